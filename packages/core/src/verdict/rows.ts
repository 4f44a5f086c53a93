/** Turns one search into a row of a report. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { printable } from "../base/Text.ts"
import type { Dependency } from "../dependency/Dependency.ts"
import { settings } from "../dependency/settings.ts"
import type { Remedy } from "../fixes/rowText.ts"
import { provenanceOf } from "../installers/provenance.ts"
import { queryEach } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"
import { mustWork } from "../search/judge.ts"
import { type JudgedCopy, remarkWithAdvice } from "../search/judgedCopy.ts"
import type { SearchResult } from "../search/pipeline.ts"
import type { Candidate, Row } from "./Report.ts"

const provenanceIn = ({
  origin,
  product,
  versionFrom
}: JudgedCopy): Pick<Candidate, "product" | "origin" | "versionFrom"> => ({
  ...(product && { product }),
  ...(origin && { origin }),
  ...(versionFrom && { versionFrom })
})

export const toCandidate = (copy: JudgedCopy): Candidate => ({
  path: copy.path,
  version: Option.getOrNull(Option.map(copy.version, String)),
  satisfies: copy.satisfies,
  problem: Option.getOrNull(copy.problem),
  ...provenanceIn(copy)
})

export const statusOf = ({ chosen, tried }: SearchResult): Exclude<Row["status"], "skipped"> => {
  if (chosen !== undefined) return "ok"
  if (tried.length === 0) return "not-found"
  return tried.some(({ isOtherProduct, version }) => isOtherProduct || Option.isSome(version))
    ? "version-mismatch"
    : "version-unknown"
}

const heading = (
  dependency: Dependency,
  found?: string
): Pick<Row, "name" | "requirement" | "source" | "basis" | "line" | "optional"> => ({
  name: dependency.label ?? found ?? dependency.names[0],
  requirement: dependency.version?.text ?? null,
  source: dependency.source ?? null,
  ...(dependency.basis && { basis: dependency.basis }),
  ...(dependency.line && { line: dependency.line }),
  optional: dependency.optional ?? false
})

/** The hints for a row that is met, where less was checked than the reader may think. */
const caveats = Effect.fnUntraced(function* ({ dependency }: SearchResult, chosen: JudgedCopy) {
  const remark = remarkWithAdvice(chosen)
  if (remark !== undefined) return [printable(remark)]
  if (Option.isSome(chosen.version) || Option.isSome(chosen.problem)) return []
  if (dependency.version !== undefined || mustWork(dependency, chosen.subcommand)) {
    const what = dependency.version === undefined ? "it was not run" : "its version was not checked"
    return (yield* settings).noVerify ? [`${what}, because CLIVER_NO_VERIFY is set`] : []
  }
  const unused = [dependency.args && "arguments", dependency.pattern && "pattern"].filter(Boolean).join(" and ")
  if (unused === "") return []
  const verb = dependency.args ? "were" : "was"
  return [`it was not run, and so its ${unused} ${verb} not used; give a version, or set run to true`]
})

const withOrigin = (scope: SearchScope, copy: JudgedCopy): Effect.Effect<JudgedCopy> =>
  Effect.map(provenanceOf(scope, copy.path), ({ origin }) => ({ ...copy, origin }))

export const skippedRow = (dependency: Dependency, reason: string): Row => ({
  ...heading(dependency),
  status: "skipped",
  path: null,
  version: null,
  candidates: [],
  hints: [printable(reason)]
})

/** `remedy` is for a search that failed. `withOrigins` asks for the origin of each copy even where it did not. */
export const toRow = Effect.fnUntraced(function* (
  result: SearchResult,
  remedy: Remedy | undefined,
  withOrigins: boolean
): Effect.fn.Return<Row> {
  const { chosen, dependency, scope } = result
  // Records cost time, so they are not read where the tool itself has given a good version.
  const readsRecords = chosen === undefined || withOrigins || dependency.run === false
  const tried = readsRecords ? yield* queryEach(scope, result.tried, (copy) => withOrigin(scope, copy)) : result.tried
  const shown = chosen === undefined ? tried[0] : (tried.find(({ path }) => path === chosen.path) ?? chosen)
  const { fix, fixPlan, fixUnverified } = remedy ?? {}
  const hints = remedy?.hints ?? (chosen === undefined ? [] : yield* caveats(result, chosen))
  return {
    ...heading(dependency, shown?.name),
    status: statusOf(result),
    path: shown?.path ?? null,
    version: shown === undefined ? null : toCandidate(shown).version,
    candidates: tried.map(toCandidate),
    hints: dependency.note === undefined ? hints : [...hints, printable(dependency.note)],
    ...(shown && provenanceIn(shown)),
    ...(shown?.unusualProduct && { unusualProduct: true }),
    ...(shown?.subcommand && { subcommand: shown.subcommand }),
    ...(fix && { fix }),
    ...(fixUnverified && { fixUnverified }),
    ...(fixPlan && { fixPlan })
  }
})
