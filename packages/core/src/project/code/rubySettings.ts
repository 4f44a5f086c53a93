/** Finds the statements of a Ruby file that set a value, as `ruby "3.3"` does. Pure. */
import { bounded } from "../limits.ts"
import { conditionalInRuby } from "./conditions.ts"
import { expressionAt, isSign, isWord, type Tokens } from "./expressions.ts"
import { ruby } from "./languages.ts"
import { tokenize } from "./tokenize.ts"

export interface Setting {
  readonly value: Tokens
  readonly isConditional: boolean
}

/** `valueStart` gives the place of the value, for a token that starts such a statement. */
export const settingsIn = (
  text: string,
  valueStart: (tokens: Tokens, index: number) => number | undefined
): ReadonlyArray<Setting> => {
  const tokens = tokenize(text, ruby)
  const conditional = conditionalInRuby(tokens)
  const starts = tokens.flatMap((_, index) => valueStart(tokens, index) ?? [])
  return bounded(starts).map((start) => {
    const value = expressionAt(tokens, start, { atNewline: true })
    const hasCondition = value.some((token) => isWord(token, "if", "unless") || isSign(token, "?"))
    return { value, isConditional: hasCondition || conditional[start - 1] === true }
  })
}

export const startsStatement = (tokens: Tokens, index: number): boolean =>
  index === 0 ||
  tokens[index - 1]?.kind === "newline" ||
  isSign(tokens[index - 1], ";") ||
  isWord(tokens[index - 1], "then", "else")
