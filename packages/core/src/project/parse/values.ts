/** Reads values out of parsed JSON, TOML or YAML, whose shape is not yet known. */
import * as Predicate from "effect/Predicate"
import { excerpt } from "../../base/excerpt.ts"
import { reject } from "../../base/Malformed.ts"
import { messageOf, quoted } from "../../base/Text.ts"
import { bounded, maxValueLength } from "../limits.ts"
import { at } from "./place.ts"

export type Table = Readonly<Record<string, unknown>>

export const table = (value: unknown): Table =>
  Predicate.isObject(value) ? value : reject(`expected keys and values, got ${excerpt(messageOf(value))}`)

// Strings and comments are matched only to be passed over.
const numerals = /"[^"\n]*"|'[^'\n]*'|(?:#|\/\/).*|(?<![\w.])(\d{1,30}\.\d{1,30})(?![\w.])/g

/** Reads a version that may have been written as a number. `3.10` is the number 3.1, so only the file's text can tell. */
export const versionReader = (text: string): ((value: unknown) => string) => {
  let lossy: ReadonlyMap<number, string> | undefined
  return (value) => {
    if (Predicate.isString(value))
      return value.length > maxValueLength ? reject("it is longer than 1,024 characters") : value.trim()
    if (!Predicate.isNumber(value)) return reject(`expected a version as a string, got ${excerpt(messageOf(value))}`)
    lossy ??= new Map(
      Array.from(text.matchAll(numerals), ([, literal = ""]) => [Number(literal), literal] as const).filter(
        ([number, literal]) => literal !== "" && String(number) !== literal
      )
    )
    const literal = lossy.get(value)
    return literal === undefined
      ? String(value)
      : reject(`${literal} without quotes is the number ${value}, which is ambiguous as a version; write "${literal}"`)
  }
}

/** The tools under a key. */
export const toolsIn = (key: string, value: unknown): ReadonlyArray<readonly [string, unknown]> =>
  at(key, () =>
    bounded(Object.entries(table(value))).map((entry) =>
      entry[0].length > maxValueLength ? reject(`the name ${quoted(entry[0])} is longer than 1,024 characters`) : entry
    )
  )

/** What stands under a path of keys, if anything does. */
export const valueAt = (value: unknown, ...keys: ReadonlyArray<string>): unknown =>
  keys.reduce((found, key) => (Predicate.isObject(found) && Object.hasOwn(found, key) ? found[key] : undefined), value)

/** The same where only text or a number is of use. */
export const textAt = (value: unknown, ...keys: ReadonlyArray<string>): string | undefined => {
  const found = valueAt(value, ...keys)
  return Predicate.isString(found) ? found.trim() : Predicate.isNumber(found) ? String(found) : undefined
}
