/** Reads the project's files, for `check` and `init` without a SPEC. Loaded only then. */
import { Malformed } from "@cliver/core/Malformed"
import * as Project from "@cliver/core/Project"
import { printable } from "@cliver/core/Text"
import * as Effect from "effect/Effect"
import { FileSystem } from "effect/FileSystem"
import { fileSystem } from "./fileSystem.ts"
import { nothingToCheck } from "./nothingToCheck.ts"

export const loadProject = Effect.fnUntraced(function* (options: Project.Options, mayBeEmpty: boolean) {
  const filesRead: Array<string> = []
  const readFile: FileSystem["readFile"] = (path) =>
    Effect.tap(fileSystem.readFile(path), () => Effect.sync(() => filesRead.push(path)))
  const dependencies = yield* Effect.provideService(Project.load(options), FileSystem, { ...fileSystem, readFile })
  if (mayBeEmpty || dependencies.some(({ basis }) => basis !== undefined)) return dependencies
  // What is left only says that a file could not be read.
  const causes = dependencies.map(({ names: [name], skip = "" }) =>
    printable(skip.startsWith(name) ? skip : `${name}: ${skip}`)
  )
  if (causes.length > 0) return yield* new Malformed({ message: `Nothing was checked. ${causes.join("\n")}` })
  return yield* new Malformed({ message: nothingToCheck(filesRead, options.files !== undefined) })
})
