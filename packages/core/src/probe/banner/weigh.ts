/** The third stage: what the words before a number say about it. */
import { letter, self } from "./mask.ts"
import { chatter, fillers, keywords, logLabel, otherThings, prepositions } from "./words.ts"

/**
 * - `named`: the tool's name stands right before the version, as in `GNU Make 4.3`.
 * - `alone`: the line is a version and nothing else.
 * - `labelled`: it starts with one, or with `Version:`.
 * - `build`: it is Go's build information, which stands even where a server then fails to answer.
 * - `product`: other words lead up to it, as `rg` prints `ripgrep 13.0.0`.
 */
export type Evidence = "named" | "alone" | "labelled" | "build" | "product"

export interface Weight {
  readonly evidence: Evidence
  /** Whether the word "version" introduces it. */
  readonly announced: boolean
}

const eachWord = new RegExp(`${self}|[${letter}0-9]+`, "g")

/** `undefined` where the number is about something else. */
export const weigh = (before: string): Weight | undefined => {
  const words: ReadonlyArray<string> = before.toLowerCase().match(eachWord) ?? []
  if (words.length > 16 || words.some((word) => chatter.has(word)) || logLabel.test(before)) return undefined
  const end = words.findLastIndex((word) => !keywords.has(word) && !fillers.has(word))
  const announced = words.slice(end + 1).some((word) => keywords.has(word))
  const lastWord = words[end]
  if (lastWord === undefined) return { evidence: "labelled", announced }
  if (/^(?:build-version|\W*client version\W*) *$/i.test(before)) return { evidence: "build", announced: true }
  if (otherThings.has(lastWord)) return undefined
  if (lastWord === self && words.indexOf(self) <= 3) return { evidence: "named", announced }
  // `foo for Python 3.11`, or `foo version N-93044 libbar 1.2`.
  const keyword = words.indexOf("version")
  const aside = prepositions.has(words[end - 1] ?? "") || (keyword >= 0 && keyword < end - 1)
  return aside && !announced ? undefined : { evidence: "product", announced }
}
