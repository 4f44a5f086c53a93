/** Where a project is read from, and how its files are named in rows and errors. */
import { printable } from "../base/Text.ts"
import { ancestors } from "../machine/pathRules.ts"
import { type SearchScope, slashed } from "../machine/scope.ts"
import { ProjectError } from "./error.ts"

/** The machine and the folder from which a project's files are read. */
export interface ProjectScope extends SearchScope {
  /** The machine on which the tools will be asked, if that is another. */
  readonly there?: SearchScope | undefined
}

/** A file's path from the current folder, with `/` on every platform. A file on another drive keeps its whole path. */
export const sourceOf = (scope: SearchScope, path: string): string => {
  const { cwd, rules } = scope
  const prefixes = ancestors(rules, cwd).map((folder) => rules.join(folder, ""))
  const levelsUp = prefixes.findIndex((prefix) => rules.fold(path).startsWith(rules.fold(prefix)))
  const shared = prefixes[levelsUp]
  if (shared === undefined) return path
  return "../".repeat(levelsUp) + slashed(scope, path.slice(shared.length))
}

export const fileError = (scope: SearchScope, path: string, cause: string): ProjectError => {
  const file = sourceOf(scope, path)
  return new ProjectError({ file, message: `${printable(file)}: ${cause}` })
}
