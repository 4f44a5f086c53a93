import type { Ordering } from "effect/Ordering"

/** Where a suffix puts a version beside its release. Nothing real is at `floor`: it bounds a range below all pre-releases. */
export const Stage = { floor: -2, preRelease: -1, release: 0, patchLevel: 1 } as const

type Segment = number | string

/** All that decides a version's place in the order. */
export interface Rank {
  readonly parts: ReadonlyArray<number>
  readonly stage: (typeof Stage)[keyof typeof Stage]
  readonly segments: ReadonlyArray<Segment>
}

const preReleaseWords =
  "alpha|beta|rc|cr|pre|preview|prerelease|dev|devel|develop|development|nightly|snapshot|ea|canary|next|insiders?" +
  "|experimental|unstable|milestone"

// A lone letter is a pre-release after a dot (6.8.a) or before a number (3.13.0a1, 4.0-M2), else a patch level (3.3a).
// Java's build numbers (-b06) and the ends of commit hashes (-a1f3) look alike, and are neither.
const preRelease = new RegExp(
  `^(?:[-._~]?(?:${preReleaseWords})(?![a-z])|(?!-b0\\d)[-._]?[abcm]\\d{1,3}(?![a-z\\d])|\\.(?!p\\d)[a-z](?![a-z])|-[ab](?:$|\\.))`
)
const patchLevel = /^(?:[a-z]{1,2}(?![a-z])\d*|_\d+|[-._]?(?:p|pl|patch|post)\.?\d+)/

const segmentsOf = (text: string): Array<Segment> =>
  (text.match(/\d+|[a-z]+/g) ?? []).map((segment) => (/^\d/.test(segment) ? Number(segment) : segment))

/** Classifies what follows the numeric parts. What is neither pre-release nor patch level is a vendor's label. */
export const rank = (parts: ReadonlyArray<number>, suffix: string): Rank => {
  const text = suffix.toLowerCase().replace(/\+.*/, "")
  if (preRelease.test(text)) return { parts, stage: Stage.preRelease, segments: segmentsOf(text) }
  const level = patchLevel.exec(text)
  return level === null
    ? { parts, stage: Stage.release, segments: [] }
    : { parts, stage: Stage.patchLevel, segments: segmentsOf(level[0]) }
}

/** The point below `parts` and all its pre-releases: npm's `1.2.0-0`. */
export const floor = (parts: ReadonlyArray<number>): Rank => ({ parts, stage: Stage.floor, segments: [] })

// Missing segments count as zero, as in RubyGems; numbers sort before words, as in npm.
const compareSegments = (left: ReadonlyArray<Segment>, right: ReadonlyArray<Segment>): Ordering => {
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const a = left[index] ?? 0
    const b = right[index] ?? 0
    if (a !== b) return (typeof a === typeof b ? a < b : typeof a === "number") ? -1 : 1
  }
  return 0
}

export const compare = (left: Rank, right: Rank): Ordering =>
  compareSegments(left.parts, right.parts) ||
  compareSegments([left.stage], [right.stage]) ||
  compareSegments(left.segments, right.segments)
