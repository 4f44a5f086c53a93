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

/** The findings that add something to the rows so far, each tool once. */
export const newRows = (candidates: Statements, { rows, stated }: Discovery, isRequired: boolean): Statements => {
  // Where inferred rows only warn, a second warning says nothing new.
  const covering = rows.filter(({ kind, optional }) => !isRequired || !optional || kind === "own")
  const covered = new Set([...covering.flatMap(identities), ...stated.flatMap(({ wraps }) => wraps ?? [])])
  const isSupplied = isAboutAny(stated.flatMap(({ supplies = [] }) => supplies))
  const hasVersion = (tool: string, { version }: Statement): boolean =>
    covering.some(
      (row) =>
        row.version !== undefined && isAboutAny([tool])(row) && (row.kind !== "range" || !version?.text.startsWith("<"))
    )
  return candidates.filter((candidate) => {
    const tools = identities(candidate).flatMap((tool) => [tool, coveredByRowFor.get(tool) ?? tool])
    const isNew =
      candidate.version === undefined
        ? !tools.some((tool) => covered.has(tool))
        : !tools.some((tool) => hasVersion(tool, candidate))
    if (!isNew || isSupplied(candidate)) return false
    for (const tool of identities(candidate).slice(0, 1)) covered.add(tool)
    if (candidate.version !== undefined) covering.push({ ...candidate, kind: "pin" })
    return true
  })
}
