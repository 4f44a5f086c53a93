/** What `"ignore"` in cliver.json drops. */
import type { SearchScope } from "../machine/scope.ts"
import { isAboutAny } from "./identity.ts"
import { programsOf } from "./pinNames.ts"
import type { Statement } from "./statement.ts"

/** Every cliver.json gives at least one, with an empty name that matches nothing. */
export const ignoresOf = (statements: ReadonlyArray<Statement>): ReadonlyArray<Statement> =>
  statements.filter(({ kind }) => kind === "ignore")

/** An entry matches a file's own name, or the path of the file or of a folder above it, from cliver.json's folder. */
export const isIgnoredPath = ({ rules }: SearchScope, ignores: ReadonlyArray<Statement>, path: string): boolean =>
  ignores.some(({ cwd = "", names: [name] }) => {
    if (name === "" || path === cwd) return false
    const full = rules.resolve(cwd, name)
    return rules.base(path) === name || path === full || path.startsWith(rules.join(full, ""))
  })

/** A tool is named by its program, or as a version manager names it. */
export const isIgnoredTool = (ignores: ReadonlyArray<Statement>): ((statement: Statement) => boolean) => {
  const isNamed = isAboutAny(ignores.flatMap(({ names: [name] }) => (name === "" ? [] : [name, ...programsOf(name)])))
  return (statement) => statement.kind !== "own" && isNamed(statement)
}
