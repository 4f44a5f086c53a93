/** Reads a project's manifests for the programs that its libraries drive or bring. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { attempt } from "../../base/parsing.ts"
import { toolOf } from "../../catalogue/catalogue.ts"
import { bringers, wrappers } from "../../catalogue/wrappers.ts"
import type { SearchScope } from "../../machine/scope.ts"
import type { Finding } from "./evidence.ts"
import { type Libraries, libraryReaderFor } from "./libraries.ts"
import { maxFileBytes, readStart, type SourceFile } from "./sourceFiles.ts"

export interface Manifests {
  /** The programs that its libraries drive. */
  readonly wrapped: ReadonlyArray<Finding>
  /** Whether the project makes or installs this program itself. */
  readonly brings: (program: string) => boolean
  /** The paths of the programs that it makes. */
  readonly products: ReadonlySet<string>
}

export const fromManifests = Effect.fnUntraced(function* (
  scope: SearchScope,
  files: ReadonlyArray<SourceFile>
): Effect.fn.Return<Manifests> {
  const programOf = new Map(wrappers)
  const wrapped: Array<Finding> = []
  const listed = new Set<string>()
  const products = new Set<string>()
  for (const { name, path } of files) {
    const read = libraryReaderFor(name)
    if (read === undefined) continue
    const text = yield* readStart(scope, path, maxFileBytes)
    const broken = (): Libraries => ({ registry: "", used: [], others: [] })
    const {
      others,
      programs = [],
      registry,
      used
    } = Result.getOrElse(
      attempt(() => read(text)),
      broken
    )
    for (const program of programs)
      products.add(scope.rules.resolve(scope.rules.parent(path), program.replace(/^\.\//, "")))
    for (const library of [...used, ...others]) listed.add(`${registry}:${library.toLowerCase()}`)
    for (const library of used) {
      const [first, ...rest] = programOf.get(`${registry}:${library.toLowerCase()}`)?.split(",") ?? []
      if (first === undefined) continue
      const line = text.split("\n").findIndex((one) => one.includes(library) && !one.includes("description")) + 1
      wrapped.push({ names: [first, ...rest], path, line: line || undefined })
    }
  }
  const brings = (program: string): boolean => {
    const packages = toolOf(program)?.packages ?? {}
    const { apt, npm = program, pipx = program } = packages
    // A library that is named like a program of the system, such as `docker` or `ffmpeg`, only talks to that.
    const isOfSystem = apt !== undefined && !["npm", "pipx", "gem"].some((key) => packages[key] !== undefined)
    const own = isOfSystem ? [] : [`npm:${npm}`, `pypi:${pipx}`, `gem:${program}`, `go:${program}`, `crate:${program}`]
    return [...own, ...bringers.flatMap(([library, brought]) => (brought === program ? library : []))].some(
      (library) => listed.has(library) && !programOf.has(library)
    )
  }
  return { wrapped, brings, products }
})
