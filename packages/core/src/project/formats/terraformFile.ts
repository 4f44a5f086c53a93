import { asWritten, expressionAt, isSign, isWord, literalTexts, type Tokens } from "../code/expressions.ts"
import * as languages from "../code/languages.ts"
import { tokenize } from "../code/tokenize.ts"
import { bounded } from "../limits.ts"
import { implied, translated, unreadable } from "../makeStatement.ts"
import { terraform } from "../syntax/pessimistic.ts"
import type { Reader } from "./format.ts"

const programs = ["terraform", "tofu"]

/** The places of the values of `required_version`, where that stands right in a `terraform` block. */
const valueStarts = (tokens: Tokens): ReadonlyArray<number> => {
  const starts: Array<number> = []
  let [depth, isInBlock] = [0, false]
  for (const [index, token] of tokens.entries()) {
    if (isSign(token, "{") && depth++ === 0) isInBlock = isWord(tokens[index - 1], "terraform")
    if (isSign(token, "}")) depth = Math.max(0, depth - 1)
    if (isInBlock && depth === 1 && isWord(token, "required_version") && isSign(tokens[index + 1], "="))
      starts.push(index + 2)
  }
  return starts
}

/** A `.tf` file. A provider's `version` is no requirement of the program. */
export const terraformFile: Reader = ({ name, text }) => {
  const tokens = text.includes("required_version") ? tokenize(text, languages.terraform) : []
  const isOverride = /(?:^|_)override\.tf$/.test(name)
  const stated = bounded(valueStarts(tokens)).map((start) => {
    const value = expressionAt(tokens, start, { atNewline: true })
    const [range] = literalTexts(value) ?? []
    const statement =
      range === undefined ? unreadable(programs, asWritten(text, value)) : translated(programs, range, terraform)
    return isOverride ? { ...statement, replacesOthers: true } : statement
  })
  return [...stated, implied(programs)]
}
