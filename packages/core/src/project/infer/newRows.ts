/** Leaves out the inferred tools that a project's rows already cover. Pure. */
import type { Discovery } from "../discover.ts"
import { identities, isAboutAny } from "../identity.ts"
import type { Statement, Statements } from "../statement.ts"

/** A program that is installed together with another, whose row then stands for both. */
const coveredByRowFor = new Map([
  ["npx", "npm"],
  ["gofmt", "go"],
  ["rustc", "cargo"],
  ["cargo", "rustc"],
  ["pip", "python"],
  ["pip3", "python"],
  ["gem", "ruby"]
])

/** The tools whose rows could stand for a candidate. */
const toolsFor = (candidate: Statement): ReadonlyArray<string> =>
  identities(candidate).flatMap((tool) => [tool, coveredByRowFor.get(tool) ?? tool])

/** A manifest's range is usually a minimum, so an inferred maximum such as `cmake <4` still adds to it. */
const settlesVersion = (row: Statement, candidate: Statement): boolean => {
  const addsMaximum = row.kind === "range" && candidate.version?.text.startsWith("<") === true
  return row.version !== undefined && !addsMaximum && isAboutAny(toolsFor(candidate))(row)
}

/** The candidates that name a tool, or a version, which neither the project's rows nor an earlier candidate does. */
export const newRows = (candidates: Statements, { rows, stated }: Discovery, mode: "warn" | "fail"): Statements => {
  // An optional row already warns. It does not cover a tool that is to fail the check, unless cliver.json made it optional.
  const covering = rows.filter(({ kind, optional }) => mode === "warn" || !optional || kind === "own")
  const namedTools = new Set([...covering.flatMap(identities), ...stated.flatMap(({ wraps }) => wraps ?? [])])
  const isSupplied = isAboutAny(stated.flatMap(({ supplies = [] }) => supplies))

  const added: Array<Statement> = []
  const isCovered = (candidate: Statement): boolean =>
    candidate.version === undefined
      ? toolsFor(candidate).some((tool) => namedTools.has(tool))
      : covering.some((row) => settlesVersion(row, candidate))

  for (const candidate of candidates) {
    if (isCovered(candidate) || isSupplied(candidate)) continue
    added.push(candidate)
    // Only its first name is taken: a row that `cc` or `gcc` meets does not cover a call of `gcc`.
    namedTools.add(identities(candidate)[0])
    // Whatever its own kind, it now settles the version as a stated one would.
    if (candidate.version !== undefined) covering.push({ ...candidate, kind: "inferred" })
  }
  return added
}
