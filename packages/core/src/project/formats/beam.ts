import { asWritten, expressionAt, isSign, isWord, literalTexts } from "../code/expressions.ts"
import * as languages from "../code/languages.ts"
import { tokenize } from "../code/tokenize.ts"
import { atLeast, implied, translated, unreadable } from "../makeStatement.ts"
import { withoutComments } from "../parse/lines.ts"
import { elixir } from "../syntax/pessimistic.ts"
import type { Reader } from "./format.ts"

/** `mix.exs`, whose requirement may stand in a module attribute. */
export const mix: Reader = ({ text }) => {
  const tokens = tokenize(text, languages.elixir)
  const key = tokens.findIndex(
    (token, index) => isWord(token, "elixir") && isSign(tokens[index + 1], ":") && !isSign(tokens[index - 1], ":@")
  )
  if (key < 0) return [implied("elixir"), implied("erl")]
  const written = expressionAt(tokens, key + 2, { atComma: true, atNewline: true })
  const [sign, name] = written
  const isDefinition = (index: number): boolean =>
    isSign(tokens[index - 1], "@") && tokens[index]?.text === name?.text && tokens[index + 1]?.kind === "string"
  const definition = isSign(sign, "@") ? tokens.findIndex((_, index) => isDefinition(index)) : -1
  const [range] =
    literalTexts(definition < 0 ? written : expressionAt(tokens, definition + 1, { atNewline: true })) ?? []
  return [range ? translated("elixir", range, elixir) : unreadable("elixir", asWritten(text, written)), implied("erl")]
}

export const rebarConfig: Reader = ({ text }) => {
  const minimum = /\{\s?minimum_otp_vsn\s?,\s?"([^"\n]*)"/.exec(withoutComments(text, /"[^"\n]*"?|%.*/g))?.[1]
  return [minimum ? atLeast("erl", minimum) : implied("erl")]
}
