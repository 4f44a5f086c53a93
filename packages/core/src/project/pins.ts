/** Turns a version manager's pin into a requirement. */
import * as Arr from "effect/Array"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import { reject } from "../base/Malformed.ts"
import { attempt } from "../base/parsing.ts"
import { quoted } from "../base/Text.ts"
import type { Dependency, Entry } from "../dependency/Dependency.ts"
import { isProgramName, presenceOnly, program, skipped } from "./makeStatement.ts"
import { type PinnedProgram, pinnedProgramOf } from "./pinNames.ts"

/** A commit, a date, a template or a word is not what any program prints as its version. */
const isJudgeable = (version: string): boolean =>
  !/^\d{4}-\d\d-\d\d|snapshot-\d{4}-/i.test(version) &&
  /^(?:[<>=^~]+ ?)?v?\d+(?!\d|[\da-f]{6,}$|[a-z]{3})[^{}:/]*$/i.test(version)

/** Why a pin's version says nothing that its program could show. */
const whyNotJudged = (key: string, { names, tool }: PinnedProgram): string | undefined => {
  if (tool?.bundles?.includes(key))
    return `the version is that of ${key} as a whole, not the one that ${names[0]} prints, so only presence is checked`
  return tool?.recipe?.refuse && `${names[0]} is not run, since ${tool.recipe.refuse}, so only presence is checked`
}

/** A tool of which any of `values` will do, each a prefix. */
export const pinnedTool = (key: string, values: ReadonlyArray<string>, given: Entry = {}): Dependency => {
  const meaning = pinnedProgramOf(key)
  const { names, tool } = meaning
  if (key.includes(":") && !names.every(isProgramName))
    return skipped(key, `${quoted(key)} names a package of a back end, not a program`)
  const garbled = values.find((value) => !/^[\p{L}\w<>=^~{*./]/u.test(value))
  if (garbled !== undefined) return reject(`${quoted(garbled)} is not a version`)
  const options = { ...meaning.options, ...given }
  const note = whyNotJudged(key, meaning)
  if (note !== undefined) return program(names, { ...options, note })
  // `jruby-9.4.5.0` names a product, and its own number is not the one that a requirement is held against.
  const products = values.map((value) => tool?.products?.slice(1).find(({ id }) => value.startsWith(id))?.id)
  const versions = values.map((value) => {
    const version = value.replace(/^prefix:/, "")
    return version.includes(":") ? version : (tool?.spelling?.(version) ?? version)
  })
  const unjudgeable = values.find((_, index) => !isJudgeable(versions[index] ?? ""))
  const product = products.every(Predicate.isString) ? Arr.dedupe(products) : undefined
  if (unjudgeable !== undefined) return program(names, { ...options, product, ...presenceOnly(unjudgeable) })
  const version = [...new Set(versions.map((text) => text.replace(/^v/i, "")))].join(" || ")
  const { byVersion } = tool ?? {}
  const chosen = byVersion && versions.every((text) => byVersion[0].test(text)) ? byVersion[1] : names
  return Result.getOrElse(
    attempt(() => program(chosen, { ...options, version })),
    () => program(chosen, { ...options, ...presenceOnly(values.join(" ")) })
  )
}
