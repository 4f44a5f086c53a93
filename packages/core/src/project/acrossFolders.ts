/** The rules among the statements of several folders. Pure. */
import { withConflicts } from "./conflicts.ts"
import { identities, isAboutAny } from "./identity.ts"
import { ignoresOf, isIgnoredTool } from "./ignore.ts"
import { skipped } from "./makeStatement.ts"
import { whyDisabled } from "./miseSettings.ts"
import { withPinsAsWarnings } from "./policy.ts"
import { asOptional, type Kind, type Policy, type Statement, type Statements } from "./statement.ts"

const isTool = ({ kind }: Statement): boolean => kind !== "ignore" && kind !== "disable" && kind !== "notice"
const isStated = (statement: Statement): boolean => isTool(statement) && statement.kind !== "implied"

/**
 * For each kind of statement, the kinds that override it from a nearer folder. Pins and ranges do not cancel each other. An
 * entry of cliver.json overrides both, and gives way to a nearer range.
 */
const overriddenBy: ReadonlyArray<readonly [kind: Kind, nearer: ReadonlyArray<Kind | undefined>]> = [
  ["own", ["own", "range"]],
  ["pin", ["own", "pin"]],
  ["range", ["own", "range"]]
]

/** Tells whether the statements of the nearer folders override a statement. */
const isOverriddenBy = (nearer: Statements): ((statement: Statement) => boolean) => {
  // An optional statement overrides nothing, unless the author wrote it in cliver.json.
  const binding = nearer.filter(({ kind, optional }) => kind === "own" || optional !== true)
  const tests = new Map<Kind | undefined, (statement: Statement) => boolean>()
  for (const [overridden, kinds] of overriddenBy)
    tests.set(overridden, isAboutAny(binding.filter(({ kind }) => kinds.includes(kind)).flatMap(identities)))
  const isLifted = isAboutAny(nearer.flatMap(({ lifts = [] }) => lifts))
  return (statement) => tests.get(statement.kind)?.(statement) || (statement.kind === "range" && isLifted(statement))
}

/** Splits the folders' statements, nearest first, into those that hold and those that a nearer folder overrides. */
export const nearestWins = (
  folders: ReadonlyArray<Statements>
): { readonly kept: Statements; readonly overridden: Statements } => {
  const kept: Array<Statement> = []
  const overridden: Array<Statement> = []
  for (const [distance, statements] of folders.entries()) {
    const isOverridden = isOverriddenBy(kept)
    for (const statement of statements) {
      if (isOverridden(statement)) overridden.push(statement)
      else kept.push({ ...statement, distance })
    }
  }
  return { kept, overridden }
}

const withoutDisabled = (all: Statements): Statements => {
  const reasonFor = whyDisabled(all)
  return all.map((statement) => {
    const reason = reasonFor(statement)
    return reason ? { ...skipped(statement.names[0], reason), source: statement.source, kind: "pin" } : statement
  })
}

/** What a wrapper fetches is not asked for, and what a manager fetches is optional. */
const withoutSupplied = (all: Statements): Statements => {
  const isWrapped = isAboutAny(all.flatMap(({ wraps }) => wraps ?? []))
  const isSupplied = isAboutAny(
    all.flatMap(({ isManager, optional, supplies = [] }) => (optional || isManager ? [] : supplies))
  )
  return all
    .filter((statement) => statement.kind === "own" || statement.kind === "pin" || !isWrapped(statement))
    .map((statement) => (statement.kind !== "own" && isSupplied(statement) ? asOptional(statement) : statement))
}

/** A tool that a version manager would fetch is also met by that manager. The manager's own row is then optional. */
const withManagersAsAlternatives = (all: Statements): Statements => {
  const managers = all.filter(({ isManager }) => isManager)
  const isNeeded = (statement: Statement): boolean =>
    isTool(statement) && statement.kind !== "own" && !statement.isManager && !statement.optional
  const hasOwnTools = all.some((statement) => isNeeded(statement) && statement.skip === undefined)
  return all.map((statement) => {
    if (statement.isManager) return hasOwnTools ? asOptional(statement) : statement
    const suppliers = managers.filter(({ supplies = [] }) => isNeeded(statement) && isAboutAny(supplies)(statement))
    const alternatives = suppliers.map(({ names, source }): Statement => ({ names, source, kind: "implied" }))
    return suppliers.length === 0
      ? statement
      : { ...statement, alternatives: [...(statement.alternatives ?? []), ...alternatives] }
  })
}

/** Drops a statement whose `unless` names a tool that one of `all` asks for outright. */
const withoutFallbacks = (statements: Statements, all: Statements): Statements => {
  const named = new Set(
    all
      .filter((statement) => isTool(statement) && statement.unless === undefined && statement.skip === undefined)
      .flatMap(identities)
  )
  return statements.filter(({ unless = [] }) => !unless.some((tool) => named.has(tool)))
}

/** An implied program gets a row only where no other row asks as much. */
const withoutCovered = (all: Statements): Statements => {
  const stated = all.filter(isStated)
  // The author's own entry has the last word, even where it is optional.
  const required = new Set(
    stated.filter(({ kind, optional }) => kind === "own" || optional !== true).flatMap(identities)
  )
  const mentioned = new Set(stated.flatMap(identities))
  const implied = all.filter(({ kind }) => kind === "implied")
  const requiredFirst = [...implied.filter(({ optional }) => !optional), ...implied.filter(({ optional }) => optional)]
  const dropped = new Set<Statement>()
  for (const statement of requiredFirst) {
    const tools = identities(statement)
    const covered = statement.optional ? mentioned : required
    if (tools.some((tool) => covered.has(tool))) dropped.add(statement)
    else for (const tool of tools) [required, mentioned].forEach((set) => set.add(tool))
  }
  return all.filter((statement) => !dropped.has(statement))
}

/** From the statements that hold to those that get a row. */
export const resolveAcrossFolders = (stated: Statements, { pins }: Policy): Statements => {
  const kept = pins === "warn" ? withPinsAsWarnings(stated) : stated
  const ignores = ignoresOf(kept)
  const isIgnored = isIgnoredTool(ignores)
  const supplied = withoutSupplied(withoutDisabled(kept)).filter(
    (statement) => statement.kind === "notice" || (isTool(statement) && !isIgnored(statement))
  )
  // Every cliver.json gives an `ignore` statement. Its author has listed what is needed, so what is only implied is optional.
  const weighed = supplied.map((statement) =>
    ignores.length > 0 && statement.kind === "implied" ? asOptional(statement) : statement
  )
  return withManagersAsAlternatives(withConflicts(withoutCovered(withoutFallbacks(weighed, kept))))
}
