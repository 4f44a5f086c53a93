/** Parses a requirement into bounds, and answers questions about those. Pure. */
import { reject } from "../base/Malformed.ts"
import { quoted } from "../base/Text.ts"
import { comparatorsOf } from "./npmRange.ts"
import { compare, floor, type Rank, Stage } from "./rank.ts"
import * as Version from "./Version.ts"

const operators = {
  "=": (order: number) => order === 0,
  "!=": (order: number) => order !== 0,
  ">": (order: number) => order > 0,
  "<": (order: number) => order < 0,
  ">=": (order: number) => order >= 0,
  "<=": (order: number) => order <= 0
}

/** `outside` is for `!= 3.10.*`: it leaves out every version that starts with the rank's parts. */
type Bound = readonly [operator: keyof typeof operators | "outside", rank: Rank]

const holds = (rank: Rank, [operator, bound]: Bound): boolean =>
  operator === "outside"
    ? bound.parts.some((part, index) => part !== (rank.parts[index] ?? 0))
    : operators[operator](compare(rank, bound))

/** Holds where every bound of any one alternative does. */
export type Alternatives = ReadonlyArray<ReadonlyArray<Bound>>

export const contains = (alternatives: Alternatives, rank: Rank): boolean =>
  alternatives.some((bounds) => bounds.every((bound) => holds(rank, bound)))

const rankOf = (text: string): Rank => {
  const version = Version.make(text)
  return /^[\d.]+-0$/.test(version.text) ? floor(version.parts) : version.rank
}

/** The floor of whatever follows all versions that start with `parts`. */
const after = (parts: ReadonlyArray<number>): Rank =>
  floor(parts.map((part, index) => (index === parts.length - 1 ? part + 1 : part)))

/** A range wholly in npm's syntax and meaning. */
export const npm = (text: string): Alternatives =>
  comparatorsOf(text)?.map((comparators) => comparators.map(([operator, version]) => [operator, rankOf(version)])) ??
  reject(`${quoted(text)} is not an npm range`)

const npmBounds = (text: string): ReadonlyArray<Bound> => npm(text).flat()
const isWildcard = (text: string): boolean => /^v?(?:\d+\.){0,2}[x*](?:\.[x*]){0,2}$/i.test(text)
const fitsNpm = (text: string): boolean => isWildcard(text) || /^v?\d+(?:\.\d+){0,2}$/.test(text)

/** A bare version accepts every version that starts with it. `22` is npm's `22.x`, pre-releases included. */
const prefix = (text: string): ReadonlyArray<Bound> => {
  const rank = rankOf(text)
  if (rank.stage !== Stage.release) return [["=", rank]]
  return [
    [">=", rank.parts.length < 3 ? floor(rank.parts) : rank],
    ["<", after(rank.parts)]
  ]
}

const bounds = (operator: string, text: string): ReadonlyArray<Bound> => {
  if (operator === "!=" && /\d\.[x*]$/i.test(text)) return [["outside", rankOf(text.slice(0, -2))]]
  if (isWildcard(text)) return npmBounds(operator + text)
  if (operator === "") return prefix(text)
  const rank = rankOf(text)
  if (Object.hasOwn(operators, operator)) return [[operator as Bound[0], rank]]
  if (operator === "~>") {
    return [
      [">=", rank],
      ["<", after(rank.parts.slice(0, Math.max(1, rank.parts.length - 1)))]
    ]
  }
  if (operator !== "^" && operator !== "~") return reject(`${quoted(operator)} is not an operator`)
  if (fitsNpm(text)) return npmBounds(operator + text)
  // semver cannot read 2.17.1.1 or 9.2p1, so it supplies only the upper end.
  return [[">=", rank], ...npmBounds(operator + rank.parts.slice(0, 3).join(".")).filter(([bound]) => bound === "<")]
}

const span = (from: string, to: string): ReadonlyArray<Bound> => [
  ...(fitsNpm(from) ? npmBounds(`${from} - *`) : bounds(">=", from)),
  ...(fitsNpm(to) ? npmBounds(`* - ${to}`) : bounds("<=", to))
]

/** An operator, a version, the other end of `a - b`, and what parts it from the next term. */
const term = /([<>=!~^]*) ?([^ ,<>=!~^][^ ,<>=!^]*)(?: - ([^ ,]+))?(?: ?, ?| |(?=[<>!])|$)/y

const conjunction = (text: string): ReadonlyArray<Bound> => {
  if (text === "") return reject("a version is missing")
  const all: Array<Bound> = []
  for (let index = 0; index < text.length;) {
    term.lastIndex = index
    const match = term.exec(text)
    if (match === null) return reject(`cannot read ${quoted(text.slice(index))}`)
    const [whole, operator = "", version = "", to] = match
    if (to !== undefined && operator !== "") return reject(`"a - b" takes no operator`)
    all.push(...(to === undefined ? bounds(operator, version) : span(version, to)))
    index += whole.length
  }
  return all
}

/** RubyGems' operators beside npm's ranges. */
export const mixed = (text: string): Alternatives =>
  text.split("||").map((alternative) => conjunction(alternative.replace(/\s+/g, " ").trim()))

/** Whether no version at all is left out, as with `*` and `>=0`. */
const takesAll = (alternatives: Alternatives): boolean =>
  alternatives.some((bounds) =>
    bounds.every(([operator, { parts }]) => operator === ">=" && parts.every((part) => part === 0))
  )

/** Whether there is a requirement that some version would not meet. */
export const leavesSomeOut = (requirement: { readonly clauses: ReadonlyArray<Alternatives> } | undefined): boolean =>
  requirement !== undefined && !requirement.clauses.every(takesAll)

/** Whether some version is in every one of these sets. If one is, then so is a bound or a version just past one. */
export const overlap = (clauses: ReadonlyArray<Alternatives>): boolean => {
  const bounds = [floor([0]), ...clauses.flat(2).map(([, rank]) => rank)]
  const justPast = (rank: Rank): Rank => ({ ...rank, segments: [...rank.segments, 0, 0, 0, 0, 1] })
  return bounds
    .flatMap((rank) => [rank, justPast(rank), after(rank.parts)])
    .some((rank) => clauses.every((clause) => contains(clause, rank)))
}
