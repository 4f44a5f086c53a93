/**
 * JSON with comments and trailing commas. Most files are plain JSON, and never need this.
 *
 * @bundle on first use
 */
import * as Predicate from "effect/Predicate"
import JSON5 from "json5"
import { excerpt } from "../../base/excerpt.ts"
import { reject } from "../../base/Malformed.ts"
import { messageOf } from "../../base/Text.ts"

export const parseJson5 = (text: string): unknown => {
  try {
    // The parser would print a warning about a line separator in a string.
    return JSON5.parse(text.replace(/[\u2028\u2029]/g, " "))
  } catch (error) {
    if (!Predicate.hasProperty(error, "lineNumber")) throw error
    const fault = messageOf(error).replace(/^JSON5: (.*) at (\d+):(\d+)$/s, "line $2, column $3: $1")
    return reject(excerpt(`invalid JSON at ${fault}`))
  }
}
