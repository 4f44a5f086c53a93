/** The ways in which a reader makes a statement. Each reports a fault with `reject`. */
import * as Result from "effect/Result"
import { reject } from "../base/Malformed.ts"
import { attempt } from "../base/parsing.ts"
import { quoted } from "../base/Text.ts"
import type { Dependency, Entry, Names, Remarks } from "../dependency/Dependency.ts"
import { normalize } from "../dependency/normalize.ts"
import { compile } from "../version/compile.ts"
import * as Version from "../version/Version.ts"
import { maxValueLength } from "./limits.ts"
import { versionReader } from "./parse/values.ts"
import type { Precedence, Statement } from "./statement.ts"
import { withPreReleases } from "./syntax/comparisons.ts"

export const isProgramName = (name: string): boolean => /^\w[\w.+-]{0,127}$/.test(name)

/** Refuses a path as a name, since Cliver would run that file, and nobody reviews `.tool-versions` as code. */
export const program = (names: Names, options: Entry & Remarks = {}): Dependency => {
  const dependency = normalize(names, options)
  const refused = dependency.names.find((name) => !isProgramName(name))
  return refused === undefined ? dependency : reject(`${quoted(refused)} is not a bare program name`)
}

export const implied = (names: Names, precedence: Precedence & Pick<Entry, "optional" | "path"> = {}): Statement => ({
  ...normalize(names, {}),
  kind: "implied",
  ...precedence
})

export const notice = (about: string, message: string): Statement => ({
  ...skipped(about, message),
  optional: true,
  kind: "notice"
})

/** A requirement in another syntax. The row shows it as written, and what cannot be judged checks presence. */
export const translated = (
  names: Names,
  text: string,
  translate: (text: string) => string,
  options: Entry = {}
): Dependency => {
  if (text.length > maxValueLength) return reject(`${quoted(text)} is longer than 1,024 characters`)
  return Result.getOrElse(
    attempt(() => program(names, { ...options, version: compile([{ text, means: translate(text) }]) })),
    () => program(names, { ...options, ...presenceOnly(text) })
  )
}

/** A minimum, which the release's own pre-releases meet. */
export const atLeast = (names: Names, version: string, options: Entry = {}): Dependency =>
  /^\d/.test(version)
    ? translated(names, `>=${version}`, () => withPreReleases(">=", Version.make(version).text), options)
    : translated(names, version, () => reject("it is no version"), options)

export const skipped = (name: string, reason: string): Dependency => normalize(name, { skip: reason })

export const presenceOnly = (value: string): Remarks => ({
  note: `${quoted(value)} cannot be judged offline, so only presence is checked`
})

/** A tool whose requirement is there, and is no plain value. `written` is the code that stands in its place. */
export const unreadable = (names: Names, written: string, why = "is not a plain value"): Statement => ({
  ...implied(names),
  note: `the requirement ${quoted(written.replace(/\s+/g, " "))} ${why}, so only presence is checked`
})

export const underCondition = (names: Names, written: string): Statement =>
  unreadable(names, written, "stands in a condition")

/** A tool with the version in `value`. Where that was written as a number and has lost a digit, the row names the cause. */
export const withVersionIn = (
  text: string,
  names: Names,
  value: unknown,
  make: (version: string) => Statement
): Statement =>
  Result.match(
    attempt(() => versionReader(text)(value)),
    {
      onSuccess: make,
      onFailure: ({ message }) => program(names, { note: `${message}; only presence is checked` })
    }
  )
