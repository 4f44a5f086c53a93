/** An error's message: what was wanted, what was found and where, and what to do. It may reach a program's own user. */
import * as Option from "effect/Option"
import { printable } from "../base/Text.ts"
import type { Problem } from "../dependency/problem.ts"
import { namedEntries } from "../machine/scope.ts"
import { testsCapability } from "../probe/tryArguments.ts"
import { describeCopy } from "../search/judgedCopy.ts"
import type { SearchResult } from "../search/pipeline.ts"
import { statusOf } from "./rows.ts"

export const indented = (headline: string, details: ReadonlyArray<string>): string =>
  [headline, ...details.flatMap((detail) => detail.split("\n"))].map(printable).join("\n  ")

const whereNotFound = ({ dependency: { names, path }, replacedNames, scope }: SearchResult): string => {
  if (names.every(scope.rules.isPath))
    return `there is no executable file at ${replacedNames === undefined ? "that path" : names[0]}`
  if (path === undefined) return "it was not found on PATH. Install it, or add its folder to PATH"
  const searched = namedEntries(scope).join(", ") || "an empty path"
  return `it was not found in ${searched}. Install it, or add its folder to those that are searched`
}

const whatElseWasFound = ({ dependency, replacedNames, scope, tried }: SearchResult): string => {
  const other = tried.some(({ isOtherProduct }) => isOtherProduct)
    ? "a different program of that name was found"
    : "another version was found"
  const goesByPath =
    replacedNames === undefined && dependency.path === undefined && !dependency.names.every(scope.rules.isPath)
  return goesByPath ? `${other}. Install one that fits, or put it first on PATH` : other
}

const byProblem: Readonly<Record<Problem["kind"], string>> = {
  "timed-out": "it did not answer in time",
  "could-not-start": "it could not be started",
  failed: "it failed when it was asked for its version",
  "no-version": "its version is not known"
}

const whyUnknown = ({ dependency, tried }: SearchResult): string => {
  const kind = tried[0] && Option.getOrUndefined(tried[0].problem)?.kind
  if (testsCapability(dependency) && kind === "failed") return "it reported a failure"
  if (testsCapability(dependency) && kind === "no-version") return "it did not print what was expected"
  return byProblem[kind ?? "no-version"]
}

const whatHappened = (result: SearchResult): string => {
  const status = statusOf(result)
  if (status === "not-found") return whereNotFound(result)
  return status === "version-mismatch" ? whatElseWasFound(result) : whyUnknown(result)
}

export const messageFor = (result: SearchResult, hints: ReadonlyArray<string>): string => {
  const { dependency, replacedNames, tried } = result
  // The headline names the tool, and not the file that a setting put in its place.
  const names = (replacedNames ?? dependency.names).map((name) => name || '""').join(" or ")
  const wanted = dependency.version === undefined ? names : `${names} ${dependency.version.text}`
  const copies = tried.map(describeCopy)
  const furtherHints = hints.filter((hint) => !copies.includes(hint))
  return indented(`${wanted} is needed, but ${whatHappened(result)}.`, [...copies, ...furtherHints])
}
