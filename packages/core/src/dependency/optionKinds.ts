/** The kinds of value that an option may have, and how each is checked. `optionSchemas.ts` has their JSON forms. */
import * as Predicate from "effect/Predicate"
import { isPackageName } from "../installers/isPackageName.ts"
import { packageKeys } from "../installers/packageKeys.ts"

export const searches = ["strict", "first", "newest"] as const

export const platforms = [
  "linux",
  "darwin",
  "win32",
  "freebsd",
  "openbsd",
  "netbsd",
  "sunos",
  "aix",
  "android"
] as const

export const isStrings = (value: unknown): value is ReadonlyArray<string> =>
  Array.isArray(value) && value.every(Predicate.isString)

interface Check {
  /** Ends the sentence "give …". */
  readonly expected: string
  readonly holds: (value: unknown) => boolean
}

const check = (expected: string, holds: Check["holds"]): Check => ({ expected, holds })

const oneOrSeveral = check("a string or a list of strings", (value) => Predicate.isString(value) || isStrings(value))

/** For a value that `normalize` parses, since the parser has a better message than a check could give. */
const parsedLater = check("", () => true)

const isPackages = (value: unknown): boolean =>
  Predicate.isObject(value) &&
  Object.entries(value).every(([key, name]) => Predicate.isString(name) && isPackageName(key, name))

export const bases = ["own", "range", "pin", "implied", "inferred"] as const

export const optionKinds = {
  basis: check(bases.join(" or "), (value) => bases.some((basis) => basis === value)),
  line: check("a line's number", (value) => Number.isInteger(value) && Number(value) > 0),
  text: check("a string", Predicate.isString),
  words: check("a list of strings", isStrings),
  switch: check("true or false", Predicate.isBoolean),
  function: check("a function", Predicate.isFunction),
  names: oneOrSeveral,
  folders: oneOrSeveral,
  versions: parsedLater,
  duration: parsedLater,
  pattern: check("a RegExp or a string", (value) => value instanceof RegExp || Predicate.isString(value)),
  variables: check("an object", Predicate.isObject),
  variableName: check(
    "a variable's name, such as FFMPEG_PATH",
    (value) => Predicate.isString(value) && /^[a-z_][\w.()-]{0,127}$/i.test(value)
  ),
  setting: check(
    "a path or a name, or null",
    (value) => value === null || (Predicate.isString(value) && !value.includes("\0"))
  ),
  search: check(searches.join(" or "), (value) => searches.some((search) => search === value)),
  products: check(
    "a product's id or a list of them",
    (value) => Predicate.isString(value) || (isStrings(value) && value.length > 0)
  ),
  packages: check(`a plain package name for any of ${Object.keys(packageKeys).join(", ")}`, isPackages),
  platforms: check(
    `a list out of ${platforms.join(", ")}`,
    (value) => isStrings(value) && value.every((name) => platforms.some((platform) => platform === name))
  ),
  choices: check("a list of at most 100 entries", (value) => Array.isArray(value) && value.length <= 100),
  dependencies: check("a list", Array.isArray)
}

export type OptionKind = keyof typeof optionKinds
