/** Keeps a report on many sub-projects short. `agreeingRows.ts` merges rows too, but only in the table. */
import type { Dependency } from "@cliver/core/Dependency"
import type { Report, Row } from "@cliver/core/Report"
import { printable } from "@cliver/core/Text"
import { join } from "node:path"

const shown = 3

/** A statement from a sub-folder has that folder as its `cwd`. */
const isFromSubfolder = (dependency: Dependency | undefined): boolean =>
  dependency?.cwd !== undefined && dependency.cwd.startsWith(join(process.cwd(), "/"))

/** Merges the rows from sub-folders that came out equal to an earlier one, which then names their files. */
export const withoutRepeats = ({ ok, tools }: Report, dependencies: ReadonlyArray<Dependency>): Report => {
  const merged = new Map<string, { readonly row: Row; readonly also: Array<string> }>()
  for (const [index, row] of tools.entries()) {
    const key = JSON.stringify({ ...row, source: null })
    const earlier = merged.get(key)
    if (earlier !== undefined && isFromSubfolder(dependencies[index])) earlier.also.push(row.source ?? "")
    else merged.set(earlier === undefined ? key : String(index), { row, also: [] })
  }
  const rows = Array.from(merged.values(), ({ also, row }) => {
    const others = [...also.slice(0, shown), ...(also.length > shown ? [`${also.length - shown} more`] : [])]
    const hint = printable(`also asked for by ${others.join(", ")}, with the same result`)
    return also.length === 0 ? row : { ...row, hints: [...row.hints, hint] }
  })
  return { ok, tools: rows }
}
