/** Where a project is read from, and how its files are named in rows and errors. */
import { printable } from "../base/Text.ts"
import { ancestors } from "../machine/pathRules.ts"
import type { SearchScope } from "../machine/scope.ts"
import { ProjectError } from "./error.ts"

/** A path from the current folder, with `/` on every platform. */
export const sourceOf = ({ cwd, rules }: SearchScope, path: string): string => {
  const [up, base] = ancestors(rules, cwd)
    .map((folder) => rules.join(folder, ""))
    .map((folder, depth) => [depth, folder] as const)
    .find(([, folder]) => rules.fold(path).startsWith(rules.fold(folder))) ?? [0, ""]
  const rest = path.slice(base.length)
  return base === "" ? path : "../".repeat(up) + (rules.isPath("\\") ? rest.replaceAll("\\", "/") : rest)
}

export const fileError = (scope: SearchScope, path: string, cause: string): ProjectError => {
  const file = sourceOf(scope, path)
  return new ProjectError({ file, message: `${printable(file)}: ${cause}` })
}

/** Where the files are, and `there`, where their tools will be asked if that is elsewhere. */
export interface ProjectScope extends SearchScope {
  readonly there?: SearchScope | undefined
}
