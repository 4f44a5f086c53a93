/** JSON and TOML, as people write them. */
import * as Result from "effect/Result"
import * as Toml from "smol-toml"
import { excerpt } from "../../base/excerpt.ts"
import { reject } from "../../base/Malformed.ts"
import { parseJson5 } from "./json5.ts"
import { withinNestingLimits } from "./nesting.ts"
import { type Table, table } from "./values.ts"

/** JSON5, for comments and trailing commas. */
export const parseJson = (text: string): Table => {
  if (text.trim() === "") return reject("it is empty")
  const checked = withinNestingLimits(text, "json")
  const strict = Result.try((): unknown => JSON.parse(checked))
  return table(Result.getOrElse(strict, () => parseJson5(checked)))
}

/** Text pasted from a web page brings no-break spaces, which nobody can see. */
export const parseToml = (text: string): Table => {
  const checked = withinNestingLimits(text, "toml").replaceAll("\u00a0", " ")
  try {
    return Toml.parse(checked, { integersAsBigInt: "asNeeded" })
  } catch (error) {
    if (!(error instanceof Toml.TomlError)) throw error
    const fault = error.message.replace(/^Invalid TOML document: |\n.*/gs, "")
    return reject(excerpt(`invalid TOML at line ${error.line}: ${fault}`))
  }
}
