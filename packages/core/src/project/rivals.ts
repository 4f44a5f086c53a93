/** Chooses among tools of which a project needs only one, such as npm and pnpm. Pure. */
import { asOptional, type Statement } from "./statement.ts"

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
  const strongClaims = [own, farther]
    .map(claims)
    .find((all) => all.some(({ strength }) => strength >= strengths.evident))
  const pool = strongClaims ?? claims(own)
  const best = Math.max(strengths.listed, ...pool.map(({ strength }) => strength))
  const tools = group.filter((tool) => pool.some((claim) => claim.tool === tool && claim.strength === best))
  return strongClaims === undefined ? tools.slice(0, 1) : tools
}

/** A rival that the project does not use is optional, and several that it shows equally are alternatives. */
const amongRivals = (
  statements: ReadonlyArray<Statement>,
  group: ReadonlyArray<string>,
  farther: ReadonlyArray<Statement>
): ReadonlyArray<Statement> => {
  const isRival = (statement: Statement): boolean =>
    group.includes(statement.names[0]) && claimOf(statement) !== undefined
  if (!statements.some(isRival)) return statements
  const used = winners(group, statements, farther)
  const leads = used.flatMap(
    (tool) => statements.find((statement) => isRival(statement) && statement.names[0] === tool) ?? []
  )
  const [lead, ...alternatives] = leads
  const areAlternatives = alternatives.length > 0 && leads.every(({ use }) => use !== "declared")
  return statements.flatMap((statement) => {
    if (statement.with !== undefined && group.includes(statement.with)) {
      return used.includes(statement.with) && !areAlternatives ? statement : asOptional(statement)
    }
    if (!isRival(statement)) return statement
    if (!used.includes(statement.names[0])) return asOptional(statement)
    if (!areAlternatives) return statement
    const supplies = leads.flatMap((other) => other.supplies ?? [])
    return statement === lead
      ? { ...statement, alternatives, supplies, optional: leads.some(({ optional }) => optional) || undefined }
      : []
  })
}

/** Settles each group of rivals among a folder's statements. `farther` are those of the folders above it. */
export const withRivalsSettled = (
  statements: ReadonlyArray<Statement>,
  farther: ReadonlyArray<Statement>
): ReadonlyArray<Statement> => rivals.reduce((settled, group) => amongRivals(settled, group, farther), statements)
