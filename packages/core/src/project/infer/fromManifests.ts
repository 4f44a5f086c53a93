/** Reads a project's manifests for the programs that its libraries drive or bring. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { attempt } from "../../base/parsing.ts"
import { toolOf } from "../../catalogue/catalogue.ts"
import { bringers, wrappers } from "../../catalogue/wrappers.ts"
import type { SearchScope } from "../../machine/scope.ts"
import type { Finding } from "./evidence.ts"
import { libraryReaderFor } from "./libraries.ts"
import { maxFileBytes, readStart, type SourceFile } from "./sourceFiles.ts"

interface Manifests {
  /** The programs that the project's libraries drive. */
  readonly wrapped: ReadonlyArray<Finding>
  /** Whether the project makes or installs this program itself. */
  readonly brings: (program: string) => boolean
  /** The paths of the programs that it makes. */
  readonly ownPrograms: ReadonlySet<string>
}

const programsDrivenBy = new Map(wrappers)

/** The libraries that would install a program, each as `registry:name`. */
const librariesThatBring = (program: string): ReadonlyArray<string> => {
  const { apt, gem, npm, pip } = toolOf(program)?.packages ?? {}
  // A library that is named like a program of the system, such as `docker` or `ffmpeg`, only talks to that.
  const isOfSystem = apt !== undefined && npm === undefined && gem === undefined
  const namesakes = [`npm:${npm ?? program}`, `pypi:${program}`, `gem:${program}`, `go:${program}`, `crate:${program}`]
  return [
    ...(isOfSystem ? [] : namesakes),
    ...(pip === undefined ? [] : [`pypi:${pip}`]),
    ...bringers.flatMap(([library, brought]) => (brought === program ? library : []))
  ].filter((library) => !programsDrivenBy.has(library))
}

const lineOfLibrary = (text: string, library: string): number | undefined => {
  const index = text.split("\n").findIndex((line) => line.includes(library) && !line.includes("description"))
  return index < 0 ? undefined : index + 1
}

export const fromManifests = Effect.fnUntraced(function* (
  scope: SearchScope,
  files: ReadonlyArray<SourceFile>
): Effect.fn.Return<Manifests> {
  const { rules } = scope
  const wrapped: Array<Finding> = []
  const listed = new Set<string>()
  const ownPrograms = new Set<string>()
  for (const { name, path } of files) {
    const read = libraryReaderFor(name)
    if (read === undefined) continue
    const text = yield* readStart(scope, path, maxFileBytes)
    const libraries = attempt(() => read(text))
    if (Result.isFailure(libraries)) continue

    const { others, programs = [], registry, used } = libraries.success
    const keyOf = (library: string): string => `${registry}:${library.toLowerCase()}`
    for (const program of programs) ownPrograms.add(rules.resolve(rules.parent(path), program.replace(/^\.\//, "")))
    for (const library of [...used, ...others]) listed.add(keyOf(library))
    for (const library of used) {
      const [first, ...rest] = programsDrivenBy.get(keyOf(library))?.split(",") ?? []
      if (first !== undefined) wrapped.push({ names: [first, ...rest], path, line: lineOfLibrary(text, library) })
    }
  }
  const brings = (program: string): boolean => librariesThatBring(program).some((library) => listed.has(library))
  return { wrapped, brings, ownPrograms }
})
