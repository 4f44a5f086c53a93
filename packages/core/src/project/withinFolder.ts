/** The rules among the files of one folder. Pure. */
import type { ParsedFile } from "./formats/format.ts"
import { identities, isAboutAny } from "./identity.ts"
import { withRivalsSettled } from "./rivals.ts"
import { asOptional, type Statement } from "./statement.ts"

/** Of one manager's files, the last that pins a tool decides. A file such as `override.tf` replaces the ranges of its format. */
export const byPrecedence = (files: ReadonlyArray<ParsedFile>): ReadonlyArray<ParsedFile> =>
  files.map(({ format, statements }, index) => {
    const later =
      format.manager === undefined
        ? []
        : files.slice(index + 1).filter((other) => other.format.manager === format.manager)
    const isOverridden = isAboutAny(
      later.flatMap((other) => other.statements.filter(({ kind }) => kind === "pin").flatMap(identities))
    )
    const replacing = files.findLastIndex(
      (other) => other.format === format && other.statements.some((one) => one.replacesOthers)
    )
    const isReplaced = ({ kind }: Statement): boolean => kind === "range" && replacing >= 0 && replacing !== index
    return {
      format,
      statements: statements.filter(
        (statement) => !isReplaced(statement) && (statement.kind !== "pin" || !isOverridden(statement))
      )
    }
  })

/** Beside another ecosystem's manifest, a package.json or a CMakeLists.txt serves only a part of the work. */
const withSecondaries = (files: ReadonlyArray<ParsedFile>): ReadonlyArray<Statement> => {
  const withTools = files.filter(({ statements }) => statements.some(({ kind }) => kind !== "notice"))
  const ecosystems = [...new Set(withTools.flatMap(({ format }) => format.ecosystem ?? []))]
  return files.flatMap(({ format: { ecosystem, secondary }, statements }) =>
    secondary === undefined || ecosystems.every((other) => other === ecosystem)
      ? statements
      : statements.map((statement) =>
          secondary === "all" || statement.kind === "implied" ? asOptional(statement) : statement
        )
  )
}

/** A pin is a requirement where the build itself refuses any other version. */
const withEnforcedPins = (statements: ReadonlyArray<Statement>): ReadonlyArray<Statement> => {
  const enforced = statements.flatMap(({ enforces, names }) =>
    enforces ? { file: `/${enforces.replace(/^\.\//, "")}`, tool: names[0] } : []
  )
  const isEnforced = ({ kind, names, source }: Statement): boolean =>
    kind === "pin" && enforced.some(({ file, tool }) => `/${source}`.endsWith(file) && names.includes(tool))
  return statements.map((statement) => (isEnforced(statement) ? { ...statement, basis: "range" } : statement))
}

/** A folder's statements, given those of the folders above it. */
export const resolveWithinFolder = (
  files: ReadonlyArray<ParsedFile>,
  farther: ReadonlyArray<Statement>
): ReadonlyArray<Statement> => withRivalsSettled(withEnforcedPins(withSecondaries(files)), farther)
