/** Small pieces of syntax that most languages share, read from tokens. Pure. */
import { hole, type Token } from "./tokenize.ts"

export type Tokens = ReadonlyArray<Token>

/** No value that Cliver reads is longer, and the bound keeps every look ahead short. */
const maxLength = 200

export const isSign = (token: Token | undefined, signs: string): boolean =>
  token?.kind === "sign" && signs.includes(token.text)

export const isWord = (token: Token | undefined, ...words: ReadonlyArray<string>): boolean =>
  token?.kind === "word" && words.includes(token.text)

export interface Ending {
  /** A comma outside any brackets ends it. */
  readonly atComma?: boolean
  /** So does a line break there, unless the line ends in a sign such as a comma. */
  readonly atNewline?: boolean
}

/** The tokens from an index on, without line breaks, up to a bracket that closes one which was opened before. */
export const expressionAt = (tokens: Tokens, from: number, { atComma, atNewline }: Ending): Tokens => {
  const found: Array<Token> = []
  let depth = 0
  for (const token of tokens.slice(from, from + maxLength)) {
    if (isSign(token, "([{")) depth++
    if (isSign(token, ")]}") && --depth < 0) break
    if (depth === 0 && (isSign(token, ";") || (atComma && isSign(token, ",")))) break
    if (token.kind !== "newline") found.push(token)
    else if (atNewline && depth === 0 && found.length > 0 && !isSign(found.at(-1), ",+=?:|&.")) break
  }
  return found
}

/** A list of tokens, split at the commas outside any brackets. */
export const itemsOf = (tokens: Tokens): ReadonlyArray<Tokens> => {
  const items: Array<Array<Token>> = [[]]
  let depth = 0
  for (const token of tokens) {
    if (isSign(token, "([{")) depth++
    if (isSign(token, ")]}")) depth--
    if (depth === 0 && isSign(token, ",")) items.push([])
    else items.at(-1)?.push(token)
  }
  return items.filter((item) => item.length > 0)
}

/**
 * The texts of a string, or of a list of strings in any brackets; `undefined` where anything else takes part. Strings side by
 * side are one. `allowedWords` may stand around them, such as Ruby's `freeze`.
 */
export const literalTexts = (
  tokens: Tokens,
  allowedWords: ReadonlyArray<string> = []
): ReadonlyArray<string> | undefined => {
  const texts: Array<string> = []
  for (const [index, token] of tokens.entries()) {
    const isPlainString = token.kind === "string" && !token.text.includes(hole)
    if (isPlainString) texts.push((tokens[index - 1]?.kind === "string" ? texts.pop() : "") + token.text)
    else if (!isSign(token, "()[],.:") && !isWord(token, ...allowedWords)) return undefined
  }
  return texts.length === 0 ? undefined : texts
}

/** Some tokens as the source spells them. */
export const asWritten = (source: string, tokens: Tokens): string =>
  source.slice(tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0)
