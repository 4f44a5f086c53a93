/** The build systems of C and C++. A folder that has several needs only one. */
import { newestFirst } from "../../base/newestFirst.ts"
import { autoconfLines } from "../code/autoconfLines.ts"
import { cmakeCommands } from "../code/cmakeCommands.ts"
import { expressionAt, isSign, isWord, type Tokens } from "../code/expressions.ts"
import * as languages from "../code/languages.ts"
import { tokenize } from "../code/tokenize.ts"
import { atLeast, implied, translated } from "../makeStatement.ts"
import type { Statement } from "../statement.ts"
import { eachComparison, withPreReleases } from "../syntax/comparisons.ts"
import type { Reader } from "./format.ts"

const buildSystem = (name: string, minimum: string | undefined): Statement =>
  minimum ? { ...atLeast(name, minimum), use: "evident" } : implied(name)

/** `CMakeLists.txt`. The end of `3.8...3.28` is no maximum. */
export const cmake: Reader = ({ siblings, text }) => {
  const calls = cmakeCommands(text).filter(
    ({ args, name }) => name === "cmake_minimum_required" && args[0]?.toUpperCase() === "VERSION"
  )
  const highestFirst = (some: typeof calls): ReadonlyArray<string> =>
    some
      .slice(0, 100)
      .map(({ args }) => (args[1] ?? "").slice(0, 64).replace(/\.\.\..*/, ""))
      .toSorted(newestFirst)
  // Each call that is sure to run must hold. Of those in the branches of a condition, the lowest may be the one that applies.
  const minimum = highestFirst(calls.filter(({ isConditional }) => !isConditional))[0] ?? highestFirst(calls).at(-1)
  // A Makefile or a configure script beside it may well do without CMake.
  const optional = siblings.some((name) => /^(?:configure|(?:GNU)?makefile)$/i.test(name))
  return [{ ...buildSystem("cmake", minimum), ...(optional && { optional }) }]
}

/** What `meson_version:` is given: one string, or a list of them. */
const mesonVersionIn = (tokens: Tokens): string => {
  const key = tokens.findIndex((token, index) => isWord(token, "meson_version") && isSign(tokens[index + 1], ":"))
  if (key < 0) return ""
  const value = expressionAt(tokens, key + 2, { atComma: true })
  const literal = isSign(value[0], "[") ? value : value.slice(0, 1)
  return literal.flatMap(({ kind, text }) => (kind === "string" ? text : [])).join(", ")
}

/** `meson.build`. One without `project()` is a part of the one above it. */
export const meson: Reader = ({ text }) => {
  const tokens = tokenize(text, languages.meson).filter(({ kind }) => kind !== "newline")
  const hasProject = tokens.some((token, index) => isWord(token, "project") && isSign(tokens[index + 1], "("))
  if (tokens.length > 0 && !hasProject) return []
  const range = mesonVersionIn(tokens)
  const comparisons = (written: string): string =>
    eachComparison(written, (operator, version) => withPreReleases(operator.replace("==", "=") || "=", version))
  return [
    range ? { ...translated("meson", range, comparisons), use: "evident" } : implied("meson"),
    implied(["ninja", "ninja-build", "samu"], { with: "meson" })
  ]
}

/** `configure.ac`, unless what it generates is there already. */
export const autotools: Reader = ({ siblings, text }) => {
  if (siblings.includes("configure")) return []
  const source = autoconfLines(text).filter(Boolean).join("\n")
  const autoconf = buildSystem("autoconf", /\bAC_PREREQ\([\s[]{0,4}(\d[\d.]{0,30})/.exec(source)?.[1])
  const options = /\bAM_INIT_AUTOMAKE(?:\(([^)]{0,400}))?/.exec(source)
  if (options === null) return [autoconf]
  // With a comma it is the old form, which has the package's own version.
  const minimum = options[1]?.includes(",")
    ? undefined
    : /(?:^|[\s[])(\d+\.\d[\d.]*)(?=[\s\]]|$)/.exec(options[1] ?? "")?.[1]
  return [autoconf, { ...(minimum ? atLeast("automake", minimum) : implied("automake")), with: "autoconf" }]
}
