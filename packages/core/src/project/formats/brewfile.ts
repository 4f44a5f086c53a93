import { excerpt } from "../../base/excerpt.ts"
import { toolsInPackage } from "../../catalogue/catalogue.ts"
import { isWord } from "../code/expressions.ts"
import { settingsIn, startsStatement } from "../code/rubySettings.ts"
import { implied, notice } from "../makeStatement.ts"
import { namesOf } from "../pinNames.ts"
import type { Reader } from "./format.ts"

const programOfFormula = (formula: string): ReadonlyArray<string> | undefined => {
  const name = formula.slice(formula.lastIndexOf("/") + 1).replace(/@.*/, "")
  const tools = [formula, name].flatMap((other) => toolsInPackage("brew", other))
  const tool = tools.find((other) => [other.programs[0], ...(other.shortNames ?? [])].includes(name)) ?? tools[0]
  return tool && namesOf(tool)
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
