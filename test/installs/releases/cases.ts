// Runs a release's command lines and projects against an installed Cliver, among stand-in tools.
import { execFile } from "node:child_process"
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"

type Texts = Readonly<Record<string, string>>

/** In any of its texts, `$ROOT` is the folder that holds `bin`, `home` and `project`. */
export interface Case {
  readonly name: string
  /** The files of `bin`, which is all of PATH. Each is a script, or else the banner that it prints. */
  readonly tools?: Texts
  /** The files of `project`. */
  readonly files?: Texts
  /** A folder of `project` that can be entered but not listed. */
  readonly unlistable?: string
  readonly cwd?: string
  readonly env?: Texts
  readonly args: ReadonlyArray<string>
  /** The file of `stored` in which the whole output is kept. */
  readonly storeAs?: string
  readonly gave?: { readonly status: number; readonly stdout?: string; readonly json?: unknown }
}

/** Stands in `gave.json` for what is there but may be reworded. */
export const anyWording = "$WORDING"

export const kinds = ["commands", "projects"] as const

/** A file's own `tools` are there in each of its cases. */
export const casesOf = (release: string, kind: string): Array<Case> => {
  const { cases, tools } = JSON.parse(readFileSync(join(import.meta.dirname, release, `${kind}.json`), "utf8"))
  return cases.map((one: Case) => ({ ...one, tools: { ...tools, ...one.tools } }))
}

const standIn = (text: string) =>
  text.startsWith("#!") ? text : `#!/bin/sh\nprintf '%s\\n' '${text.replaceAll("'", `'\\''`)}'\n`

/** Root can list any folder, except from a namespace in which it is nobody. */
export const withoutPrivileges = process.getuid?.() === 0 ? ["/usr/bin/unshare", "--user"] : []

/** `home` is the folder where the packages are installed. */
export const runCase = async (node: string, home: string, one: Case) => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "cliver-")))
  const placed = (text: string) => text.replaceAll("$ROOT", root)
  const put = (path: string, text: string) => {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, placed(text), { mode: text.startsWith("#!") ? 0o755 : 0o644 })
  }
  const project = join(root, "project")
  const cwd = join(project, one.cwd ?? ".")
  for (const folder of [cwd, join(root, "bin"), join(root, "home")]) mkdirSync(folder, { recursive: true })
  for (const [name, text] of Object.entries(one.tools ?? {})) put(join(root, "bin", name), standIn(text))
  for (const [name, text] of Object.entries(one.files ?? {})) put(join(project, name), text)
  if (one.unlistable) chmodSync(join(project, one.unlistable), 0o311)

  const variables = Object.entries({ PATH: "$ROOT/bin", HOME: "$ROOT/home", TMPDIR: home, ...one.env })
  const env = Object.fromEntries(variables.map(([name, value]) => [name, placed(value)]))
  const command = [node, join(home, "node_modules/.bin/cliver"), ...one.args.map(placed)]
  const [file, ...args] = one.unlistable ? [...withoutPrivileges, ...command] : command
  const result = await new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(file, args, { cwd, env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? error?.signal ?? 0, stdout: stdout.replaceAll(root, "$ROOT"), stderr })
    )
  )
  if (one.unlistable) chmodSync(join(project, one.unlistable), 0o755)
  rmSync(root, { recursive: true })
  return result
}
