import { asWritten, isSign, isWord, itemsOf, literalTexts, type Tokens } from "../code/expressions.ts"
import { type Setting, settingsIn, startsStatement } from "../code/rubySettings.ts"
import { implied, translated, underCondition, unreadable } from "../makeStatement.ts"
import type { Statement } from "../statement.ts"
import { rubygems } from "../syntax/pessimistic.ts"
import type { Reader } from "./format.ts"

const rubyAndBundler = [implied("ruby"), implied("bundle")]

const wrapperWords = ["Gem", "Requirement", "new", "create", "freeze"]

/** Of several settings the last holds, unless any depends on a condition. */
const rubyFrom = (
  text: string,
  settings: ReadonlyArray<Setting>,
  read: (value: Tokens) => Statement | undefined
): ReadonlyArray<Statement> => {
  const last = settings.at(-1)
  if (last === undefined) return rubyAndBundler
  const written = asWritten(text, last.value)
  const isConditional = settings.some((setting) => setting.isConditional)
  return [
    isConditional ? underCondition("ruby", written) : (read(last.value) ?? unreadable("ruby", written)),
    ...rubyAndBundler
  ]
}

/** `engine: "jruby"` or `:engine => "jruby"`. */
const optionName = ([first, second]: Tokens): string | undefined => {
  if (first?.kind === "word" && isSign(second, ":") && first.text !== "Gem") return first.text
  return isSign(first, ":") ? second?.text : undefined
}

const directive = (value: Tokens): Statement | undefined => {
  const items = itemsOf(isSign(value[0], "(") && isSign(value.at(-1), ")") ? value.slice(1, -1) : value)
  const option = (name: string): string | undefined =>
    items.find((item) => optionName(item) === name)?.findLast(({ kind }) => kind === "string")?.text
  // `ruby file: ".ruby-version"` names a file that has a reader of its own.
  const file = option("file")
  if (file !== undefined) return implied("ruby", { enforces: file })
  const ranges = items.filter((item) => optionName(item) === undefined).map((item) => literalTexts(item, wrapperWords))
  if (ranges.length === 0 || ranges.includes(undefined)) return undefined
  const product = /^(?:jruby|truffleruby)$/.exec(option("engine") ?? "")?.[0]
  return translated("ruby", ranges.flat().join(", "), rubygems, { product })
}

export const gemfile: Reader = ({ text }) => {
  const settings = settingsIn(text, (tokens, index) => {
    const isCall = isWord(tokens[index], "ruby") && startsStatement(tokens, index) && !isSign(tokens[index + 1], "=.")
    return isCall && tokens[index + 1]?.kind !== "newline" ? index + 1 : undefined
  })
  return rubyFrom(text, settings, directive)
}

export const gemspec: Reader = ({ text }) => {
  const settings = settingsIn(text, (tokens, index) =>
    isWord(tokens[index], "required_ruby_version") && isSign(tokens[index + 1], "=") ? index + 2 : undefined
  )
  return rubyFrom(text, settings, (value) => {
    const range = literalTexts(value, wrapperWords)?.join(", ")
    return range === undefined ? undefined : translated("ruby", range, rubygems)
  })
}
