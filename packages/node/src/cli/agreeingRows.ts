/** Shows a tool once where several project files ask for it, and their rows came out the same. */
import type { Row } from "@cliver/core/Report"

/** Rows that fail for different requirements agree only if one fix serves them all. */
const keyOf = (
  { basis, fix, name, optional, path, requirement, source, status, version }: Row,
  index: number
): string =>
  source === null || basis === "inferred" || status === "skipped"
    ? String(index)
    : JSON.stringify([
        name,
        status !== "ok" && optional,
        status,
        path,
        version,
        fix ?? (status === "ok" ? null : requirement)
      ])

const joined = (texts: ReadonlyArray<string | null>): string | null =>
  [...new Set(texts.flatMap((text) => text ?? []))].join(", ") || null

const asOne = (first: Row, others: ReadonlyArray<Row>): Row => {
  const all = [first, ...others]
  return {
    ...first,
    requirement: joined(all.map(({ requirement }) => requirement)),
    // The merged row counts as a pin only if all its rows are pins.
    basis: all.find(({ basis }) => basis !== "pin")?.basis ?? first.basis,
    source: joined(all.map(({ source }) => source)),
    // The first row's hints keep their places, to which its `fixPlan` points.
    hints: [...new Set(all.flatMap(({ hints }) => hints))]
  }
}

export const mergeAgreeingRows = (rows: ReadonlyArray<Row>): ReadonlyArray<Row> => {
  const groups = new Map<string, { readonly first: Row; readonly others: Array<Row> }>()
  for (const [index, row] of rows.entries()) {
    const group = groups.get(keyOf(row, index))
    if (group === undefined) groups.set(keyOf(row, index), { first: row, others: [] })
    else group.others.push(row)
  }
  return Array.from(groups.values(), ({ first, others }) => (others.length === 0 ? first : asOne(first, others)))
}
