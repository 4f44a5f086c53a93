/** Says why a project gave no row, and what to do about it. */
import { printable } from "@cliver/core/Text"
import { readFileSync } from "node:fs"
import { basename, relative } from "node:path"

const nameTheTools = "Name the tools, as in cliver check 'git@>=2.30'"
const example = `\n\n  { "tools": { "git": ">=2.30", "make": {} } }`

/** Cliver's own settings in a file that the project's reader has read, as text. They may stand in package.json too. */
const settingsIn = (path: string): string | undefined => {
  if (basename(path) === "cliver.json") return readFileSync(path, "utf8")
  return basename(path) === "package.json" ? /"cliver"\s*:\s*\{[^]*/.exec(readFileSync(path, "utf8"))?.[0] : undefined
}

const aboutSettings = (path: string): string => {
  const file = printable(relative(process.cwd(), path))
  const ignoresSome = /\bignore["']?\s*:\s*\[\s*[^\s\]]/.test(settingsIn(path) ?? "")
  const [cause, remedy] = ignoresSome
    ? [`its "ignore" leaves none from other files`, `Take an entry out of "ignore", or list tools`]
    : ["no other project file here asks for one", "List the tools"]
  return `${file} lists no tool, and ${cause}.\n${remedy} in ${file}:${example}`
}

const explanation = (filesRead: ReadonlyArray<string>, wereNamed: boolean): string => {
  if (wereNamed) return `no file given asks for a tool.\n${nameTheTools}, or give --file another file.`
  const withSettings = filesRead.find((path) => settingsIn(path) !== undefined)
  return withSettings === undefined
    ? `no project file here asks for a tool.\n${nameTheTools}, or write a cliver.json:${example}`
    : aboutSettings(withSettings)
}

/** `wereNamed` says that `--file` chose the files. */
export const nothingToCheck = (filesRead: ReadonlyArray<string>, wereNamed: boolean): string =>
  `Nothing to check: ${explanation(filesRead, wereNamed)}`
