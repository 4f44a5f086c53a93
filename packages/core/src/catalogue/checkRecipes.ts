/**
 * Checks the recipes of callers in plain JavaScript, who have no compiler. Only what would crash a search is refused, and
 * only when it would, so a faulty field that no search reads does no harm.
 */
import * as Predicate from "effect/Predicate"
import { reject } from "../base/Malformed.ts"
import { messageOf, quoted } from "../base/Text.ts"
import type { Recipe } from "./recipeType.ts"

interface Check {
  /** Ends the sentence "give …". */
  readonly expected: string
  readonly holds: (value: unknown) => boolean
}

/** `null` passes for a field that is left out, except where the engine would call it. */
const orNull =
  (holds: Check["holds"]): Check["holds"] =>
  (value) =>
    value === null || holds(value)

const checks: Readonly<Record<Exclude<keyof Recipe, "names">, Check | undefined>> = {
  args: { expected: "a list of strings", holds: orNull(Array.isArray) },
  otherArgs: {
    expected: "a list of lists of strings",
    holds: orNull((value) => Predicate.isIterable(value) && Array.from(value).every(Array.isArray))
  },
  // `instanceof` would refuse a RegExp from another realm, such as a test runner's sandbox.
  pattern: { expected: "a RegExp", holds: orNull((value) => Predicate.hasProperty(value, "flags")) },
  format: { expected: "a string", holds: Predicate.isString },
  exitCodes: {
    expected: "a list of numbers",
    holds: orNull((value) => Predicate.isString(value) || Predicate.hasProperty(value, "includes"))
  },
  filter: { expected: "a function", holds: Predicate.isFunction },
  filterWhen: undefined,
  refuse: undefined
}

const isIterable = (value: unknown): value is Iterable<unknown> =>
  Predicate.isString(value) || Predicate.isIterable(value)

const hasNames = (recipe: unknown): boolean =>
  Predicate.hasProperty(recipe, "names") &&
  isIterable(recipe.names) &&
  Array.from(recipe.names).every(Predicate.isString)

const titleOf = ({ names }: Recipe): string => `the recipe for ${quoted(String(names))}`

/** The recipe, in which each faulty field throws `Malformed` when it is read. */
const guarded = (recipe: Recipe): Recipe => {
  const faults = Object.entries(checks).flatMap(([key, check]) => {
    const value: unknown = Reflect.get(recipe, key)
    if (value === undefined || check === undefined || check.holds(value)) return []
    const message = `Invalid ${key} ${quoted(messageOf(value))} in ${titleOf(recipe)}: give ${check.expected}`
    return [[key, { get: () => reject(message) }] as const]
  })
  return faults.length === 0 ? recipe : Object.defineProperties({ ...recipe }, Object.fromEntries(faults))
}

/** Throws `Malformed` for recipes that cannot be listed by name. */
export const checkRecipes = (recipes: ReadonlyArray<Recipe>): ReadonlyArray<Recipe> => {
  if (!isIterable(recipes)) return reject("Invalid recipes: give a list of recipes")
  return Array.from(recipes, (recipe, index) =>
    hasNames(recipe) ? guarded(recipe) : reject(`Invalid names in recipes[${index}]: give a list of strings`)
  )
}

/** What searches ignore in a recipe, and its author probably did not mean. */
export const ignoredIn = (recipe: Recipe): ReadonlyArray<string> =>
  Object.keys(recipe)
    .filter((key) => key !== "names" && !Object.hasOwn(checks, key))
    .map((key) => `Ignored: the unknown field ${quoted(key)} in ${titleOf(recipe)}`)
