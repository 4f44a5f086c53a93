/** Measures the shape of JSON or TOML before a parser sees it. */
import { reject } from "../../base/Malformed.ts"
import { maxDepth, maxValueLength, tooDeep } from "../limits.ts"

const maxCollections = 100_000

/** Where a string that starts at `start` ends. Only triple quotes span lines. */
const endOfString = (text: string, start: number, escapes: boolean): number => {
  const single = text.charAt(start)
  const quote = text.startsWith(single.repeat(3), start) ? single.repeat(3) : single
  for (let index = start + quote.length; index < text.length; index++) {
    if (text.startsWith(quote, index)) return index + quote.length
    if (text[index] === "\n" && quote === single) return index
    if (text[index] === "\\" && escapes) index++
  }
  return text.length
}

/** Refuses JSON or TOML that would take its parser too long: brackets that are too deep or too many, or a very long key. */
export const withinNestingLimits = (text: string, syntax: "json" | "toml"): string => {
  const marks = syntax === "json" ? /["'[\]{}]|\/[/*]/g : /["'[\]{}#.=,\n]/g
  const skipTo = (end: string): number => text.indexOf(end, marks.lastIndex) + 1 || text.length
  let [depth, collections, dots, keyStart] = [0, 0, 0, 0]
  for (let mark = marks.exec(text); mark !== null; mark = marks.exec(text)) {
    const { 0: sign, index } = mark
    if (sign === '"' || sign === "'") marks.lastIndex = endOfString(text, index, syntax === "json" || sign === '"')
    else if (sign === "/*") marks.lastIndex = skipTo("*/")
    else if (sign === "#" || sign === "//") keyStart = marks.lastIndex = skipTo("\n")
    else if (sign === ".") [dots, collections] = [dots + 1, collections + 1]
    else {
      if (sign === "=" && index - keyStart > maxValueLength) return reject("a key is longer than 1,024 characters")
      if (sign === "[" || sign === "{") [depth, collections] = [depth + 1, collections + 1]
      if (sign === "]" || sign === "}") depth = Math.max(0, depth - 1)
      ;[dots, keyStart] = [0, index]
    }
    if (depth + dots > maxDepth) return reject(tooDeep)
    if (collections > maxCollections) return reject("it has more than 100,000 lists and tables")
  }
  return text
}
