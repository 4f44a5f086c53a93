/** Where a project is read from, and how its files are named in rows and errors. */
import { printable } from "../base/Text.ts"
import { ancestors } from "../machine/pathRules.ts"
import type { SearchScope } from "../machine/scope.ts"
import { ProjectError } from "./error.ts"

/** The machine and the folder from which a project's files are read. */
export interface ProjectScope extends SearchScope {
  /** The machine on which the tools will be asked, if that is another. */
  readonly there?: SearchScope | undefined
}

/** A file's path from the current folder, with `/` on every platform. A file on another drive keeps its whole path. */
export const sourceOf = ({ cwd, host, rules }: SearchScope, path: string): string => {
  const prefixes = ancestors(rules, cwd).map((folder) => rules.join(folder, ""))
  const levelsUp = prefixes.findIndex((prefix) => rules.fold(path).startsWith(rules.fold(prefix)))
  const shared = prefixes[levelsUp]
  if (shared === undefined) return path
  const rest = path.slice(shared.length)
  return "../".repeat(levelsUp) + (host.platform === "win32" ? rest.replaceAll("\\", "/") : rest)
}

export const fileError = (scope: SearchScope, path: string, cause: string): ProjectError => {
  const file = sourceOf(scope, path)
  return new ProjectError({ file, message: `${printable(file)}: ${cause}` })
}
