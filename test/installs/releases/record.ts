// Completes a new release's fixtures with what that release really gives: `node record.ts RELEASE HOME`. See README.md.
import { appendFileSync, existsSync, readFileSync, realpathSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { anyWording, type Case, casesOf, kinds, runCase } from "./cases.ts"
import { checksumsFile, checksumsOf } from "./checksums.ts"
import { installedIn } from "./installed.ts"

const [release, home] = [process.argv[2], realpathSync(process.argv[3])]
const folder = join(import.meta.dirname, release)
if (existsSync(checksumsFile) && readFileSync(checksumsFile, "utf8").includes(`  ${release}/`)) {
  throw new Error(`${release} is recorded already, and is never recorded again`)
}

/** A fix depends on the machine's own installers. A project's candidates add nothing to those of the command lines. */
const leftOut = { commands: /^fix/, projects: /^fix|^candidates$|^hints$/ }

const answerOf = async (kind: keyof typeof leftOut, one: Case) => {
  const { status, stdout } = await runCase(process.execPath, home, one)
  if (one.storeAs) writeFileSync(join(folder, "stored", one.storeAs), stdout)
  if (stdout.startsWith("{")) {
    const lasting = (key: string, value: unknown) =>
      leftOut[kind].test(key) ? undefined : key === "hints" || key === "message" ? anyWording : value
    return { status, json: JSON.parse(stdout, lasting) }
  }
  const printsPaths = one.args[0] === "find" || one.args[0] === "which"
  return printsPaths ? { status, stdout } : { status }
}

/** One line for each key of a case. */
const written = (one: object) =>
  `    {\n${Object.entries(one)
    .map(([key, value]) => `      "${key}": ${JSON.stringify(value)}`)
    .join(",\n")}\n    }`

for (const kind of kinds) {
  const file = join(folder, `${kind}.json`)
  const { cases, tools = {} } = JSON.parse(readFileSync(file, "utf8"))
  for (const [index, one] of casesOf(release, kind).entries()) cases[index].gave = await answerOf(kind, one)
  const shared = JSON.stringify(tools, null, 2).replaceAll("\n", "\n  ")
  writeFileSync(file, `{\n  "tools": ${shared},\n  "cases": [\n${cases.map(written).join(",\n")}\n  ]\n}\n`)
}

const installed = installedIn(home)
await installed.store(release)
await installed.compile(release)
await installed.run(release)
appendFileSync(checksumsFile, `${checksumsOf(release).join("\n")}\n`)
