/**
 * Versions as tools spell them: any number of numeric parts, then perhaps a suffix.
 *
 * A pre-release (`1.0-rc.1`, `3.13.0a1`) sorts before its release, a patch level (`9.2p1`, `1.1.1w`) after it, and a
 * vendor's label (`10.11.6-MariaDB`) as the release.
 *
 * @module
 */
import * as Equal from "effect/Equal"
import * as Hash from "effect/Hash"
import * as Inspectable from "effect/Inspectable"
import * as Order_ from "effect/Order"
import type * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { type Malformed, reject } from "../base/Malformed.ts"
import { attempt } from "../base/parsing.ts"
import { getter } from "../base/schemaGetter.ts"
import { quoted } from "../base/Text.ts"
import { compare, type Rank, rank } from "./rank.ts"

/** A version. `String(version)` and its JSON are its spelling; `Equal` compares spellings, and `Order` compares age. */
export interface Version extends Equal.Equal {
  /** The spelling, without a leading `v`. */
  readonly text: string
  /** The numeric parts: `[17, 3, 1]` for `17.03.1-ce`. */
  readonly parts: ReadonlyArray<number>
  /** @internal */
  readonly rank: Rank
  toString(): string
}

class VersionImpl implements Version {
  readonly text: string
  readonly parts: ReadonlyArray<number>
  readonly rank: Rank
  constructor(numbers: string, suffix: string) {
    this.text = numbers + suffix
    this.parts = numbers.split(".").map(Number)
    this.rank = rank(this.parts, suffix)
  }
  toString(): string {
    return this.text
  }
  toJSON(): string {
    return this.text
  }
  [Inspectable.NodeInspectSymbol](): string {
    return `Version(${this.text})`
  }
  [Equal.symbol](that: Equal.Equal): boolean {
    return that instanceof VersionImpl && that.text === this.text
  }
  [Hash.symbol](): number {
    return Hash.string(this.text)
  }
}

const maxLength = 256
const syntax = /^v?(\d+(?:\.\d+)*)(?!\.?\d)((?:[-._+~]?[a-z\d][-._+~a-z\d]*)?\+?)$/i

/**
 * Reads a version written in code, and throws `Malformed` if it is none.
 *
 * @example
 * ```ts
 * import * as Version from "@cliver/core/Version"
 *
 * console.log(Version.make("v17.03.1-ce").parts) // [ 17, 3, 1 ]
 * ```
 */
export const make = (text: string): Version => {
  const match = text.length > maxLength ? null : syntax.exec(text.trim())
  if (match === null || /\.\.|[-._~]$/.test(match[0])) return reject(`${quoted(text)} is not a version, such as 1.2.3`)
  return new VersionImpl(match[1] ?? "", match[2] ?? "")
}

/** Reads a version from outside the program. */
export const parse = (text: string): Result.Result<Version, Malformed> => attempt(() => make(text))

/** Orders versions from oldest to newest. `1.2` and `1.2.0` have the same place. */
export const Order: Order_.Order<Version> = Order_.make((left, right) => compare(left.rank, right.rank))

/** A version, encoded as its spelling. */
export const FromString: Schema.Codec<Version, string> = /* @__PURE__ */ Schema.suspend(() =>
  Schema.String.pipe(
    Schema.decodeTo(
      Schema.declare((value): value is Version => value instanceof VersionImpl, { expected: "a Version" }),
      { decode: getter(make), encode: getter((version: Version) => version.text) }
    )
  )
)
