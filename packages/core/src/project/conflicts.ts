/** Finds the statements about one tool that no version can meet together. Pure. */
import { groupBy } from "../base/groupBy.ts"
import { specialToolOf } from "../catalogue/special.ts"
import { compile } from "../version/compile.ts"
import { type Alternatives, overlap } from "../version/ranges.ts"
import { asOptional, basisOf, type Statement } from "./statement.ts"

/** More statements about one tool than this are not compared, since each pair costs time. */
const maxCompared = 8

const isBinding = ({ alternatives, filter, optional, or, platforms, skip, version }: Statement): boolean =>
  version !== undefined && optional !== true && (alternatives ?? filter ?? or ?? platforms ?? skip) === undefined

const isBindingOrWarning = (statement: Statement): boolean =>
  isBinding(statement.onlyWarns ? { ...statement, optional: false } : statement)

const clausesOf = ({ names, version }: Statement): ReadonlyArray<Alternatives> =>
  compile(version?.sources ?? [], specialToolOf(names[0])?.recipe?.filter).clauses

/** Pairs each statement with one that no version can meet together with it. */
const opponentsIn = (
  all: ReadonlyArray<Statement>,
  counts: (statement: Statement) => boolean
): ReadonlyMap<Statement, Statement> => {
  const opponents = new Map<Statement, Statement>()
  // Two entries of cliver.json with their own `path` or `search` may well mean two different copies.
  const binding = all.filter(
    (statement) => counts(statement) && (statement.kind !== "own" || (statement.path ?? statement.search) === undefined)
  )
  for (const statements of groupBy(binding, ({ names }) => [names[0]]).values()) {
    const compared = statements.slice(0, maxCompared)
    for (const statement of compared.length > 1 ? compared : []) {
      const other = compared.find(
        (candidate) => candidate !== statement && !overlap([...clausesOf(statement), ...clausesOf(candidate)])
      )
      if (other) opponents.set(statement, other)
    }
  }
  return opponents
}

/** In a conflict the nearer statement stays required, and in one folder a range beats a pin. Of two pins either will do. */
const settled = (statement: Statement, other: Statement): Statement => {
  if (statement.kind === "own" || other.kind === "own") return statement
  // Whoever names the files wants each of them checked.
  if (statement.distance === undefined || other.distance === undefined) return statement
  const farther = statement.distance - other.distance
  if (farther !== 0) return farther > 0 ? asOptional(statement) : statement
  if (basisOf(statement) !== "pin") return statement
  return basisOf(other) === "pin" ? { ...statement, alternatives: [other] } : asOptional(statement)
}

/** Says on each of two statements that no version can meet both, and settles which counts. */
export const withConflicts = (all: ReadonlyArray<Statement>): ReadonlyArray<Statement> => {
  const opponents = opponentsIn(all, isBinding)
  // A pin that only warns takes nothing from its opponent, but the rows still say that they disagree.
  const withWarnings = all.some(({ onlyWarns }) => onlyWarns) ? opponentsIn(all, isBindingOrWarning) : opponents
  const withNote = (statement: Statement, other: Statement): Statement => {
    const note = `${statement.version} in ${statement.source} conflicts with ${other.version} in ${other.source}: no version meets both`
    return { ...statement, note: [statement.note, note].filter(Boolean).join("; ") }
  }
  return all.map((statement) => {
    const other = opponents.get(statement)
    if (other !== undefined) return settled(withNote(statement, other), withNote(other, statement))
    const disagreeing = withWarnings.get(statement)
    return disagreeing === undefined ? statement : withNote(statement, disagreeing)
  })
}
