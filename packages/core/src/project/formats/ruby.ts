import { excerpt } from "../../base/excerpt.ts"
import { toolsInPackage } from "../../catalogue/catalogue.ts"
import { conditionalInRuby } from "../code/conditions.ts"
import { expressionAt, isSign, isWord, itemsOf, literalTexts, sourceOf, type Tokens } from "../code/expressions.ts"
import { ruby } from "../code/languages.ts"
import { tokenize } from "../code/tokenize.ts"
import { bounded } from "../limits.ts"
import { implied, notice, translated, underCondition, unreadable } from "../makeStatement.ts"
import type { Statement } from "../statement.ts"
import { rubygems } from "../syntax/pessimistic.ts"
import type { Reader } from "./format.ts"

const needs = [implied("ruby"), implied("bundle")]

const harmless = ["Gem", "Requirement", "new", "create", "freeze"]

/** A statement that sets Ruby's version. */
interface Setting {
  readonly value: Tokens
  readonly isConditional: boolean
}

/** `valueStart` gives the place of the value, for a token that starts such a statement. */
const settingsIn = (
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

/** Of several settings the last holds, unless any depends on a condition. */
const rubyFrom = (
  text: string,
  settings: ReadonlyArray<Setting>,
  read: (value: Tokens) => Statement | undefined
): ReadonlyArray<Statement> => {
  const last = settings.at(-1)
  if (last === undefined) return needs
  const written = sourceOf(text, last.value)
  const isConditional = settings.some((setting) => setting.isConditional)
  return [isConditional ? underCondition("ruby", written) : (read(last.value) ?? unreadable("ruby", written)), ...needs]
}

const startsStatement = (tokens: Tokens, index: number): boolean =>
  index === 0 ||
  tokens[index - 1]?.kind === "newline" ||
  isSign(tokens[index - 1], ";") ||
  isWord(tokens[index - 1], "then", "else")

/** `engine: "jruby"` or `:engine => "jruby"`. */
const optionName = ([first, second]: Tokens): string | undefined => {
  if (first?.kind === "word" && isSign(second, ":") && first.text !== "Gem") return first.text
  return isSign(first, ":") ? second?.text : undefined
}

const directive = (value: Tokens): Statement | undefined => {
  const items = itemsOf(isSign(value[0], "(") && isSign(value.at(-1), ")") ? value.slice(1, -1) : value)
  const option = (name: string): string | undefined =>
    items.find((item) => optionName(item) === name)?.findLast(({ kind }) => kind === "string")?.text
  // That file is read by itself.
  const file = option("file")
  if (file !== undefined) return implied("ruby", { enforces: file })
  const ranges = items.filter((item) => optionName(item) === undefined).map((item) => literalTexts(item, harmless))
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
    const range = literalTexts(value, harmless)?.join(", ")
    return range === undefined ? undefined : translated("ruby", range, rubygems)
  })
}

const programOfFormula = (formula: string): ReadonlyArray<string> | undefined => {
  const name = formula.slice(formula.lastIndexOf("/") + 1).replace(/@.*/, "")
  const tools = [formula, name].flatMap((other) => toolsInPackage("brew", other))
  const tool = tools.find((other) => [other.programs[0], ...(other.shortNames ?? [])].includes(name)) ?? tools[0]
  return tool && [tool.programs[0], ...(tool.fallbacks ?? [])]
}

/** A `Brewfile` is Ruby, with conditions, so each formula whose program is known is optional. */
export const brewfile: Reader = ({ name, text }) => {
  const calls = settingsIn(text, (tokens, index) =>
    isWord(tokens[index], "brew") && startsStatement(tokens, index) ? index + 1 : undefined
  )
  const formulas = calls.flatMap(({ value }) => value.find(({ kind }) => kind === "string")?.text.slice(0, 128) ?? [])
  const programs = formulas.map(programOfFormula)
  const unknown = formulas.filter((_, index) => programs[index] === undefined)
  return [
    ...programs.flatMap((names) => (names === undefined ? [] : implied(names, { optional: true }))),
    ...(unknown.length === 0
      ? []
      : [notice(name, `no program is known for these formulas: ${excerpt(unknown.join(", "))}`)])
  ]
}
