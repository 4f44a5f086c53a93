/** Reads the files that need no parser: a few words on each line, or one value somewhere in code. */
import { reject } from "../../base/Malformed.ts"
import { maxValueLength } from "../limits.ts"

export interface Line {
  readonly place: string
  readonly words: readonly [string, ...Array<string>]
}

const maxLines = 20_000

/** The lines that say something, as words. cmd.exe's `echo "20" > file` leaves the quotes in. */
export const lines = (text: string, comment: RegExp = /#.*/): ReadonlyArray<Line> => {
  const all: Array<Line> = []
  for (const [index, line] of text.split("\n").entries()) {
    const content = line.replace(comment, "").trim()
    if (content.length > maxValueLength) return reject(`line ${index + 1}: it is longer than 1,024 characters`)
    const [first, ...rest] = content.replace(/^(["'])(.*)\1$/, "$2").match(/\S+/g) ?? []
    if (first !== undefined) all.push({ place: `line ${index + 1}`, words: [first, ...rest] })
    if (all.length > maxLines) return reject("it has more than 20,000 lines")
  }
  return all
}

export const firstLine = (all: ReadonlyArray<Line>): Line => all[0] ?? reject("it names no version")

/**
 * Code without its comments and with single spaces, for a short pattern to search. `comment` may also match strings, which
 * are kept.
 */
export const withoutComments = (text: string, comment: RegExp): string =>
  text
    .replace(comment, (found) => (/^["']/.test(found) ? found : ""))
    .replace(/[^\S\n]+/g, " ")
    .replace(/ ?\n\s*/g, "\n")
    .trim()

// Strings are matched only to be passed over. Every closing mark is optional, which keeps the search linear.
export const slashComments = /"[^"\n]*"?|'[^'\n]*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g
