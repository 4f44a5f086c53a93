/** The rules among the files of one folder. Pure. */
import type { ParsedFile } from "./formats/format.ts"
import { among, identities } from "./identity.ts"
import type { Statement } from "./statement.ts"

/** Of one manager's files, the last that names a tool decides. */
export const byPrecedence = (files: ReadonlyArray<ParsedFile>): ReadonlyArray<ParsedFile> =>
  files.map(({ format, statements }, index) => {
    const later =
      format.manager === undefined
        ? []
        : files.slice(index + 1).filter((other) => other.format.manager === format.manager)
    const isOverridden = among(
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

const asOptional = (statement: Statement): Statement => ({ ...statement, optional: true })

/** Beside another ecosystem's manifest, a package.json or a CMakeLists.txt serves only a part of the work. */
const withSecondaries = (files: ReadonlyArray<ParsedFile>): ReadonlyArray<Statement> => {
  const speaking = files.filter(({ statements }) => statements.some(({ kind }) => kind !== "notice"))
  const ecosystems = [...new Set(speaking.flatMap(({ format }) => format.ecosystem ?? []))]
  return files.flatMap(({ format: { ecosystem, secondary }, statements }) =>
    secondary === undefined || ecosystems.every((other) => other === ecosystem)
      ? statements
      : statements.map((statement) =>
          secondary === "all" || statement.kind === "implied" ? asOptional(statement) : statement
        )
  )
}

/** Tools of which a project needs one, the likeliest first. */
const rivals: ReadonlyArray<ReadonlyArray<string>> = [
  ["npm", "pnpm", "yarn", "bun", "deno"],
  ["uv", "poetry", "pdm", "pipenv"],
  ["cmake", "meson", "autoconf"],
  ["mvn", "gradle", "sbt", "lein", "clojure"],
  ["cabal", "stack"]
]

const strengths = { possible: 0, listed: 1, evident: 2, declared: 3 }

interface Claim {
  readonly tool: string
  readonly strength: number
}

const claimOf = ({ kind, names, unless, use, wraps }: Statement): Claim | undefined => {
  if (wraps !== undefined) return { tool: wraps, strength: strengths.declared }
  const shown = use ?? (kind === "implied" && unless === undefined ? "evident" : undefined)
  return shown && { tool: names[0], strength: strengths[shown] }
}

/** The rivals that the project uses: by the best evidence in this folder, else in those above. */
const winners = (
  group: ReadonlyArray<string>,
  own: ReadonlyArray<Statement>,
  farther: ReadonlyArray<Statement>
): ReadonlyArray<string> => {
  const claims = (statements: ReadonlyArray<Statement>): ReadonlyArray<Claim> =>
    statements.flatMap((statement) => claimOf(statement) ?? []).filter(({ tool }) => group.includes(tool))
  const firm = [own, farther].map(claims).find((all) => all.some(({ strength }) => strength >= strengths.evident))
  const pool = firm ?? claims(own)
  const best = Math.max(strengths.listed, ...pool.map(({ strength }) => strength))
  const tools = group.filter((tool) => pool.some((claim) => claim.tool === tool && claim.strength === best))
  return firm === undefined ? tools.slice(0, 1) : tools
}

/** A rival that the project does not use is optional, and several that it shows equally are alternatives. */
const amongRivals = (
  statements: ReadonlyArray<Statement>,
  group: ReadonlyArray<string>,
  farther: ReadonlyArray<Statement>
): ReadonlyArray<Statement> => {
  const contends = (statement: Statement): boolean =>
    group.includes(statement.names[0]) && claimOf(statement) !== undefined
  if (!statements.some(contends)) return statements
  const used = winners(group, statements, farther)
  const leads = used.flatMap(
    (tool) => statements.find((statement) => contends(statement) && statement.names[0] === tool) ?? []
  )
  const [lead, ...alternatives] = leads
  const either = alternatives.length > 0 && leads.every(({ use }) => use !== "declared")
  return statements.flatMap((statement) => {
    if (statement.with !== undefined && group.includes(statement.with)) {
      return used.includes(statement.with) && !either ? statement : asOptional(statement)
    }
    if (!contends(statement)) return statement
    if (!used.includes(statement.names[0])) return asOptional(statement)
    if (!either) return statement
    const supplies = leads.flatMap((other) => other.supplies ?? [])
    return statement === lead
      ? { ...statement, alternatives, supplies, optional: leads.some(({ optional }) => optional) || undefined }
      : []
  })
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
): ReadonlyArray<Statement> =>
  rivals.reduce(
    (statements, group) => amongRivals(statements, group, farther),
    withEnforcedPins(withSecondaries(files))
  )
