/** The rules among the statements of several folders. Pure. */
import { withConflicts } from "./conflicts.ts"
import { identities, isAboutAny } from "./identity.ts"
import { ignoresOf, isIgnoredTool } from "./ignore.ts"
import { skipped } from "./makeStatement.ts"
import { whyDisabled } from "./miseSettings.ts"
import { withPinsAsWarnings } from "./policy.ts"
import type { Kind, Policy, Statement, Statements } from "./statement.ts"

const isTool = ({ kind }: Statement): boolean => kind !== "ignore" && kind !== "disable" && kind !== "notice"
const isStated = (statement: Statement): boolean => isTool(statement) && statement.kind !== "implied"

/** Pins and ranges do not cancel each other. An entry of cliver.json overrides both, and gives way to a nearer range. */
const overriders: Partial<Record<Kind, ReadonlyArray<Kind | undefined>>> = {
  own: ["own", "range"],
  pin: ["own", "pin"],
  range: ["own", "range"]
}

/** Splits the folders' statements, nearest first, into those that hold and those that a nearer folder overrides. */
export const nearestWins = (
  folders: ReadonlyArray<Statements>
): { readonly kept: Statements; readonly overridden: Statements } => {
  const kept: Array<Statement> = []
  const overridden: Array<Statement> = []
  for (const [distance, statements] of folders.entries()) {
    // A preference does not lift a requirement.
    const nearer = kept.filter(({ kind, optional }) => kind === "own" || optional !== true)
    const tests = new Map(
      Object.entries(overriders).map(([overridden, kinds]) => [
        overridden,
        isAboutAny(nearer.filter(({ kind }) => kinds.includes(kind)).flatMap(identities))
      ])
    )
    const isLifted = isAboutAny(kept.flatMap(({ lifts = [] }) => lifts))
    for (const statement of statements) {
      const isOverridden =
        tests.get(statement.kind ?? "")?.(statement) || (statement.kind === "range" && isLifted(statement))
      if (isOverridden) overridden.push(statement)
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
    .map((statement) =>
      statement.kind !== "own" && isSupplied(statement) ? { ...statement, optional: true } : statement
    )
}

/** Each tool that a version manager would fetch is met by itself or by that manager, which is then not needed for its own sake. */
const withManagersAsAlternatives = (all: Statements): Statements => {
  const managers = all.filter(({ isManager }) => isManager)
  const isNeeded = (statement: Statement): boolean =>
    isTool(statement) && statement.kind !== "own" && !statement.isManager && !statement.optional
  const hasOwnTools = all.some((statement) => isNeeded(statement) && statement.skip === undefined)
  return all.map((statement) => {
    if (statement.isManager) return hasOwnTools ? { ...statement, optional: true } : statement
    const suppliers = managers.filter(({ supplies = [] }) => isNeeded(statement) && isAboutAny(supplies)(statement))
    const alternatives = suppliers.map(({ names, source }): Statement => ({ names, source, kind: "implied" }))
    return suppliers.length === 0
      ? statement
      : { ...statement, alternatives: [...(statement.alternatives ?? []), ...alternatives] }
  })
}

/** An implied program gets a row only where no other row asks as much. */
const withoutCovered = (all: Statements, settled: Statements): Statements => {
  const named = new Set(
    settled
      .filter((statement) => isTool(statement) && statement.unless === undefined && statement.skip === undefined)
      .flatMap(identities)
  )
  const standing = all.filter(({ unless = [] }) => !unless.some((tool) => named.has(tool)))
  const stated = standing.filter(isStated)
  // The author's own entry has the last word, even where it is optional.
  const required = new Set(
    stated.filter(({ kind, optional }) => kind === "own" || optional !== true).flatMap(identities)
  )
  const mentioned = new Set(stated.flatMap(identities))
  const dropped = new Set<Statement>()
  const implications = standing.filter(({ kind }) => kind === "implied")
  for (const statement of implications.toSorted(
    (left, right) => Number(left.optional === true) - Number(right.optional === true)
  )) {
    const tools = identities(statement)
    if (tools.some((tool) => (statement.optional ? mentioned : required).has(tool))) dropped.add(statement)
    else for (const tool of tools) [required, mentioned].forEach((set) => set.add(tool))
  }
  return standing.filter((statement) => !dropped.has(statement))
}

/** From the statements that hold to those that get a row. */
export const resolveAcrossFolders = (stated: Statements, { pins }: Policy): Statements => {
  const kept = pins === "warn" ? withPinsAsWarnings(stated) : stated
  const ignores = ignoresOf(kept)
  const isIgnored = isIgnoredTool(ignores)
  const supplied = withoutSupplied(withoutDisabled(kept)).filter(
    (statement) => statement.kind === "notice" || (isTool(statement) && !isIgnored(statement))
  )
  // The author of a cliver.json has said what is needed.
  const weighed = supplied.map((statement) =>
    ignores.length > 0 && statement.kind === "implied" ? { ...statement, optional: true } : statement
  )
  return withManagersAsAlternatives(withConflicts(withoutCovered(weighed, kept)))
}
