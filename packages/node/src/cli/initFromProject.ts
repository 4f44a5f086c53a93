/** `cliver init` without a SPEC: writes down the implied and the inferred tools, and runs nothing. Loaded only then. */
import type { Dependency } from "@cliver/core/Dependency"
import { reject } from "@cliver/core/Malformed"
import { printable } from "@cliver/core/Text"
import * as Effect from "effect/Effect"
import type { Action } from "./checkAll.ts"
import type { Input } from "./commands.ts"
import { file, rejectIfTaken, schemaPath, writeNew } from "./initFile.ts"
import { print, printError } from "./output.ts"
import { loadProject } from "./project.ts"

const entryOf = ({ alternatives, names, platforms, version }: Dependency): string =>
  JSON.stringify({
    names: names.length > 1 ? names : undefined,
    version: version?.text,
    or: alternatives?.map(({ names }) => ({ names })),
    platforms
  })

/** `printable` also spells out the line separators, which would end the comment. */
const commentOf = ({ basis, line, source }: Dependency): string =>
  printable(`// ${basis === "implied" ? "Implied by" : "Inferred from"} ${source}${line ? `:${line}` : ""}`)

/** One entry for each tool. An inferred row comes after an implied one only where it adds a version, so the later wins. */
const toWrite = (all: ReadonlyArray<Dependency>): ReadonlyArray<Dependency> => {
  const needed = all.filter(({ basis, optional }) => (basis === "implied" || basis === "inferred") && !optional)
  return [...new Map(needed.map((dependency) => [dependency.names[0], dependency])).values()]
}

/** The way up to a row's file, such as `../../`. It is empty for a file in the current folder or below. */
const wayUpTo = ({ source = "" }: Dependency): string => /^(?:\.\.\/)*/.exec(source)?.[0] ?? ""

/** The project's folder, if that is above the current one: the nearest with a project file, or else with a build file. */
const projectAbove = (all: ReadonlyArray<Dependency>): string | undefined => {
  const stated = all.filter(({ basis }) => basis !== undefined && basis !== "inferred")
  const ways = stated.length > 0 ? stated.map(wayUpTo) : all.map(wayUpTo).filter(Boolean)
  return ways.toSorted()[0]?.slice(0, -1) || undefined
}

export const init: (input: Input) => Action = Effect.fnUntraced(function* ({
  arg,
  numbered,
  pattern,
  product,
  quiet,
  timeout
}) {
  if (numbered || (arg ?? pattern ?? product ?? timeout) !== undefined)
    return reject("--arg, --pattern, --product, --numbered and --timeout need a SPEC")
  rejectIfTaken()
  const all = yield* loadProject({ inferred: "fail" }, true)
  const tools = toWrite(all)
  if (all.length > 0 && all.every(({ source }) => source?.startsWith("../")))
    return reject("The project's files are in a folder above this one. Run cliver init there")
  if (tools.length === 0)
    return reject(
      "Nothing to write: the project needs no tool beyond those that its files state. Name some, as in cliver init git make"
    )
  const entries = tools.map((tool) => `    ${commentOf(tool)}\n    ${JSON.stringify(tool.names[0])}: ${entryOf(tool)}`)
  const schema = schemaPath() === undefined ? "" : `  "$schema": "${schemaPath()}",\n`
  writeNew(`{\n${schema}  "tools": {\n${entries.join(",\n")}\n  }\n}\n`)
  const above = projectAbove(all)
  if (above !== undefined) {
    yield* printError(
      `cliver: The project's files are in ${above}, and a ${file} here counts only in this folder and below. ` +
        "For the whole project, remove it and run cliver init there."
    )
  }
  if (quiet) return
  yield* print(
    `Wrote ${file} with ${tools.map(({ names }) => names[0]).join(", ")}.\n` +
      "Please read it: each of these is now required. Remove any that the project does not need." +
      (all.some(({ cwd }) => cwd !== undefined)
        ? `\nBeside a ${file}, the projects in sub-folders are checked only with --recursive.`
        : "")
  )
})
