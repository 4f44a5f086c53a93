/**
 * Which versions will do, in RubyGems' operators or npm's ranges.
 *
 * @module
 */
import type * as Equal from "effect/Equal"
import type * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { type Malformed, reject } from "../base/Malformed.ts"
import { attempt } from "../base/parsing.ts"
import { getter } from "../base/schemaGetter.ts"
import { compile, Compiled, type Source } from "./compile.ts"
import { type Alternatives, contains } from "./ranges.ts"
import * as Version from "./Version.ts"

/** A set of versions. `String(requirement)` is its text. */
export interface Requirement extends Equal.Equal {
  /** The requirement as written, for showing to people. */
  readonly text: string
  /** @internal */
  readonly sources: ReadonlyArray<Source>
  /** @internal */
  readonly clauses: ReadonlyArray<Alternatives>
  toString(): string
}

/**
 * Reads requirements written in code, all of which must hold, and throws `Malformed` if one is none.
 *
 * `= != > < >= <= ~>` mean what they do in RubyGems, and `^`, `~`, `1.x`, `a - b` and `||` what they do in npm. A space
 * or comma means "and". A bare version is a prefix.
 *
 * @example
 * ```ts
 * import * as Requirement from "@cliver/core/Requirement"
 *
 * console.log(Requirement.satisfies(Requirement.make("~> 2.30", "!= 2.35.0"), "2.39.5")) // true
 * ```
 */
export const make = (...texts: ReadonlyArray<string>): Requirement => compile(texts)

/** As `make`, for text from outside the program. */
export const parse = (...texts: ReadonlyArray<string>): Result.Result<Requirement, Malformed> =>
  attempt(() => compile(texts))

/** Reads a range wholly as npm's `engines` check does, where `<=22` takes 22.4.1. Throws `Malformed` if it is none. */
export const npm = (range: string): Requirement => compile([{ npm: range }])

/** As `npm`, for text from outside the program. */
export const parseNpm = (range: string): Result.Result<Requirement, Malformed> => attempt(() => npm(range))

/** In `3.49-4` the last number may be a third part or a packager's revision, and nothing shows which. */
const readingsOf = (version: Version.Version): ReadonlyArray<Version.Version> =>
  /^\d+\.\d+-\d{1,3}$/.test(version.text) ? [version, Version.make(version.text.replace("-", "."))] : [version]

/**
 * Whether a version meets a requirement. Text is read as by `make` and `Version.make`. A version such as `3.49-4` meets
 * what either 3.49 or 3.49.4 meets.
 */
export const satisfies = (requirement: Requirement | string, version: Version.Version | string): boolean => {
  const { clauses } = typeof requirement === "string" ? make(requirement) : requirement
  const readings = readingsOf(typeof version === "string" ? Version.make(version) : version)
  return readings.some(({ rank }) => clauses.every((clause) => contains(clause, rank)))
}

const toText = ({ sources, text }: Requirement): string =>
  sources.every((source) => typeof source === "string" && (sources.length === 1 || !source.includes("||")))
    ? text
    : reject(`No single text for Requirement.make means the same as ${text}`)

/** A requirement, encoded as text for `make`. Encoding fails for one that no such text expresses, such as an `npm` range. */
export const FromString: Schema.Codec<Requirement, string> = /* @__PURE__ */ Schema.suspend(() =>
  Schema.String.pipe(
    Schema.decodeTo(
      Schema.declare((value): value is Requirement => value instanceof Compiled, { expected: "a Requirement" }),
      { decode: getter((text: string) => make(text)), encode: getter(toText) }
    )
  )
)
