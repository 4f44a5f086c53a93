/** Whether pins and inferred rows fail a check. Pure. */
import { reject } from "../base/Malformed.ts"
import { identities, isAboutAny } from "./identity.ts"
import { atLeast } from "./makeStatement.ts"
import { asOptional, basisOf, type Policy, type Statements } from "./statement.ts"

export const policies = { pins: ["fail", "warn"], inferred: ["off", "warn", "fail"] } as const

const choice = <A extends string>(key: string, value: unknown, choices: ReadonlyArray<A>): A | undefined =>
  value === undefined
    ? undefined
    : (choices.find((known) => known === value) ?? reject(`${key}: expected ${choices.join(" or ")}`))

export const policyFrom = (given: { readonly pins?: unknown; readonly inferred?: unknown }): Policy => ({
  pins: choice("pins", given.pins, policies.pins),
  inferred: choice("inferred", given.inferred, policies.inferred)
})

/** The caller's options win over the nearest cliver.json, and that wins over those above it. */
export const policyOf = (given: Policy, statements: Statements): Policy => {
  const all = [given, ...statements.flatMap(({ policy }) => policy ?? [])]
  return { pins: all.find(({ pins }) => pins)?.pins, inferred: all.find(({ inferred }) => inferred)?.inferred }
}

/** Makes pins and version managers optional, and the ranges that a tool meets by fetching. An implied tool stays required. */
export const withPinsAsWarnings = (all: Statements): Statements => {
  const pins = all.filter((statement) => basisOf(statement) === "pin")
  const isPinned = isAboutAny(pins.flatMap(identities))
  const isFetched = isAboutAny(
    pins.filter(({ isFetched, manager }) => isFetched || manager === "rustup").flatMap(identities)
  )
  return all.flatMap((statement): Statements => {
    const { cwd, fetchesFrom, isManager, kind, names, optional, source } = statement
    const warning = asOptional(statement)
    if (basisOf(statement) === "pin") return [{ ...warning, onlyWarns: optional !== true }]
    if (isManager) return [warning]
    if (kind === "implied") return [isPinned(statement) ? { ...statement, unless: undefined } : statement]
    if (kind !== "range" || optional) return [statement]
    if (fetchesFrom !== undefined)
      return [{ ...atLeast(names, fetchesFrom), kind, source, ...(cwd && { cwd }) }, warning]
    return [isFetched(statement) ? warning : statement]
  })
}
