import * as Arr from "effect/Array"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import { excerpt } from "../base/excerpt.ts"
import { reject } from "../base/Malformed.ts"
import { attempt } from "../base/parsing.ts"
import { messageOf, quoted } from "../base/Text.ts"
import { parseTimeout } from "../base/timeout.ts"
import { allProducts, specialToolOf } from "../catalogue/special.ts"
import { compile, Compiled, type Source } from "../version/compile.ts"
import { isStrings, optionKinds } from "./optionKinds.ts"
import type { Dependency, Entry, Names, Remarks, Tools, Versions } from "./options.ts"
import { optionCalled } from "./optionTable.ts"

/** Callers in plain JavaScript have no compiler, and a misspelt `version` would accept any copy at all. */
const checkOption = (key: string, value: unknown): void => {
  const { kind } = optionCalled(key) ?? reject(`Unknown option ${quoted(key)}`)
  const { expected, holds } = optionKinds[kind]
  if (!holds(value)) reject(`Invalid ${key} ${quoted(messageOf(value))}: give ${expected}`)
}

const sourcesOf = (version: unknown): ReadonlyArray<Source> => {
  if (Array.isArray(version)) return version.flatMap(sourcesOf)
  if (version instanceof Compiled) return version.sources
  if (Predicate.isString(version)) return [version]
  return reject(`Invalid requirement ${excerpt(messageOf(version))}: give it as a string`)
}

const patternOf = (pattern: RegExp | string): RegExp => {
  try {
    return new RegExp(pattern)
  } catch (error) {
    return reject(`Invalid pattern ${quoted(String(pattern))}: ${excerpt(messageOf(error).replace(/^.*: /s, ""))}`)
  }
}

const isEntry = (wanted: unknown): wanted is Entry & Remarks =>
  Predicate.isObject(wanted) && !(wanted instanceof Compiled)

/** The ids that may be asked of these names: their own products, or any where a name says nothing. */
const productsOf = (names: ReadonlyArray<string>, given: string | ReadonlyArray<string>): ReadonlyArray<string> => {
  const known = names.flatMap((name) => specialToolOf(name.replace(/^.*[\\/]/s, ""))?.products ?? allProducts())
  const choices = [...new Set(known.map(({ id }) => id))]
  const ids = Arr.ensure<string>(given)
  const unknown = ids.find((id) => !choices.includes(id))
  return unknown === undefined
    ? ids
    : reject(`Unknown product ${quoted(unknown)}: the choices are ${choices.join(", ")}`)
}

const maxDepth = 8

const choiceOf = (names: Names, choice: unknown, index: number, depth: number): Dependency => {
  if (depth === maxDepth) return reject(`or is nested more than ${maxDepth} deep`)
  const parse = (): Dependency =>
    isEntry(choice)
      ? normalize(names, choice, depth + 1)
      : reject('give an entry, such as { names: "clang", version: ">=15" }')
  return Result.getOrElse(attempt(parse), ({ message }) => reject(`Invalid or[${index}]: ${message}`))
}

/** Checks the options and parses their text, or throws `Malformed`. `depth` counts the levels of `or`. */
export const normalize = (names: Names, wanted: Versions | (Entry & Remarks) | undefined, depth = 0): Dependency => {
  if (typeof names === "string" && typeof wanted === "string") return { names: [names], version: compile([wanted]) }
  const options: Entry & Remarks = isEntry(wanted) ? wanted : { version: wanted }
  if (wanted instanceof RegExp) return reject(`Invalid requirement ${String(wanted)}: a pattern goes in { pattern }`)
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  for (const [key, value] of given) checkOption(key, value)
  const { or, pattern, product, timeout, version, ...rest }: Entry & Remarks = Object.fromEntries(given)
  const all = Arr.ensure<string>(rest.names ?? names)
  if (!isStrings(all) || !Arr.isArrayNonEmpty(all)) return reject("Invalid names: give a name or a list of names")
  const sources = sourcesOf(version ?? [])
  return {
    ...rest,
    names: [all[0], ...[...new Set(all)].slice(1)],
    ...(sources.length > 0 && { version: compile(sources, rest.filter) }),
    ...(pattern !== undefined && { pattern: patternOf(pattern) }),
    ...(product !== undefined && { product: productsOf(all, product) }),
    ...(or !== undefined && { or: or.map((choice, index) => choiceOf(all, choice, index, depth)) }),
    ...(timeout !== undefined && { timeout: parseTimeout(timeout) })
  }
}

/** A record's dependencies, each labelled with its key. */
export const fromRecord = (tools: Tools): ReadonlyArray<Dependency & { readonly label: string }> =>
  Object.entries(tools).map(([label, wanted]) => ({ ...normalize(label, wanted), label }))
