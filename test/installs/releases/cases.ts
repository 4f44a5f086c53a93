// Runs a release's command lines and projects against an installed Cliver, among stand-in tools.
import { chmodSync, mkdirSync, readFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { run, temporary, write } from "../../support/machine.ts"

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
  const root = temporary()
  const placed = (text: string) => text.replaceAll("$ROOT", root)
  const put = (folder: string, name: string, text: string) => write(folder, { [name]: placed(text) })
  const project = join(root, "project")
  const cwd = join(project, one.cwd ?? ".")
  for (const folder of [cwd, join(root, "bin"), join(root, "home")]) mkdirSync(folder, { recursive: true })
  for (const [name, text] of Object.entries(one.tools ?? {})) put(join(root, "bin"), name, standIn(text))
  for (const [name, text] of Object.entries(one.files ?? {})) put(project, name, text)
  if (one.unlistable) chmodSync(join(project, one.unlistable), 0o311)

  const variables = Object.entries({ PATH: "$ROOT/bin", HOME: "$ROOT/home", TMPDIR: home, ...one.env })
  const env = Object.fromEntries(variables.map(([name, value]) => [name, placed(value)]))
  const command = [node, join(home, "node_modules/.bin/cliver"), ...one.args.map(placed)]
  const [file, ...args] = one.unlistable ? [...withoutPrivileges, ...command] : command
  const result = await run(file, args, { cwd, env })
  if (one.unlistable) chmodSync(join(project, one.unlistable), 0o755)
  rmSync(root, { recursive: true })
  return { ...result, stdout: result.stdout.replaceAll(root, "$ROOT") }
}
