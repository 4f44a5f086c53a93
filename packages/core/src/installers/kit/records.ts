/** What the readers of installers' records share. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import { managedAs, toolOfFile } from "../../catalogue/catalogue.ts"
import { stems } from "../../catalogue/names.ts"
import { textOf } from "../../machine/files.ts"
import { type SearchScope, slashed } from "../../machine/scope.ts"
import type { Install } from "./layout.ts"

/** What an installer's records say of one file. */
export interface Provenance {
  /** The installer's id. */
  readonly origin?: string | undefined
  readonly package?: string | undefined
  /** Only where that is the program's own. */
  readonly version?: string | undefined
  /** The version of its package, which may hold programs with numbers of their own. */
  readonly packageVersion?: string | undefined
  /** The start of its version, where no more is known. */
  readonly series?: string | undefined
  /** It only hands over to a version that is chosen at each run. */
  readonly shim?: boolean | undefined
  /** The folder that its package manager installed it under. */
  readonly prefix?: string | undefined
  /** Where the installer got the package from, in its own terms: a Go module, a conda channel. */
  readonly source?: string | undefined
  /** The program that runs it, such as `node`. */
  readonly runtime?: string | undefined
  /** The version manager's folder that it lies in. */
  readonly install?: Install | undefined
}

/** A file as found, and with its links resolved. */
export interface InstalledFile {
  readonly scope: SearchScope
  readonly path: string
  readonly real: string
  /** The program's name. */
  readonly base: string
}

/** Reads one kind of record. Records are other programs' files, so one that is missing, huge or damaged says nothing. */
export type RecordReader = (file: InstalledFile) => Effect.Effect<Provenance | undefined>

export const jsonAt = (scope: SearchScope, path: string): Effect.Effect<Readonly<Record<string, unknown>>> =>
  Effect.map(textOf(scope, path), (text) => {
    const value = text === "" ? undefined : Result.getOrUndefined(Result.try((): unknown => JSON.parse(text)))
    return Predicate.isObject(value) ? value : {}
  })

/** A package's name without its version, and without the words that say which part of a program it holds. */
export const plainName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^(?:gnu-|python3?-(?=\w{3})|ruby-|node-)/, "")
    .replace(/(?:-(?:minimal|bin|base|core|clients?|utils|cli|tools|nox|tiny))+$/, "")
    .replace(/[-@]?\d+(?:\.\d+)+$|[-@]\d+$/, "")

/**
 * Whether a package's version is a program's own: the package has the program's name, or the catalogue lists it for that
 * program and not as another tool, as Homebrew's `ruby` is for `gem`.
 */
export const isOwnPackage = (installer: string, names: ReadonlyArray<string>, base: string): boolean => {
  const tool = toolOfFile(base)
  if (
    tool?.quirks?.[installer]?.otherVersion ||
    names.some((name) => /^default-|-(?:common|defaults|wrappers?)$/.test(name))
  )
    return false
  const own = [...stems(base), ...(tool?.fallbacks ?? [])]
  const listed = Object.values(tool?.packages ?? {}).map(plainName)
  return names.map(plainName).some((name) => {
    const namesake = managedAs(name)
    if (tool?.bundles?.includes(name)) return false
    return own.includes(name) || (listed.includes(name) && (namesake === undefined || namesake === tool))
  })
}

/** What the first of these kinds of record that knows the file says. */
export const firstOf = Effect.fnUntraced(function* (readers: ReadonlyArray<RecordReader>, file: InstalledFile) {
  for (const read of readers) {
    const found = yield* read(file)
    if (found !== undefined) return found
  }
  return undefined
})

/** Reads a store whose paths name the package. The pattern gets a real path with `/`, and has the groups `package` and `version`. */
export const storePaths =
  (origin: string, pattern: RegExp): RecordReader =>
  ({ base, real, scope }) => {
    const { package: name, version } = pattern.exec(slashed(scope, real))?.groups ?? {}
    return Effect.succeed(
      name === undefined
        ? undefined
        : { origin, package: name, version: isOwnPackage(origin, [name], base) ? version : undefined }
    )
  }
