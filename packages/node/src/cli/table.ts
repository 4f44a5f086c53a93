/** The report as people read it. */
import type { Row } from "@cliver/core/Report"
import { printable } from "@cliver/core/Text"
import { mergeAgreeingRows } from "./agreeingRows.ts"
import { detailsOf, hintsOf } from "./details.ts"
import { type Cell, layOut, type Line, paint } from "./layout.ts"
import type { Appearance } from "./output.ts"
import { hasSeparator } from "./spec.ts"
import { isUnmet, notesUnder, type Summary, summaryOf, summaryOfInferred } from "./summary.ts"
import { wrapIndented } from "./wrap.ts"

export const markOf = (row: Row): Cell => {
  if (!isUnmet(row)) return row.status === "ok" ? ["✓", "green"] : ["-", "dim"]
  return row.optional ? ["!", "yellow"] : ["✗", "red"]
}

const withoutVersion = {
  ok: "",
  "not-found": "not found",
  "version-mismatch": "unknown",
  "version-unknown": "unknown",
  skipped: "skipped"
}

export const foundOf = (row: Row): string => row.version ?? withoutVersion[row.status]

/** The file that asks for the tool, with the line where that is known. */
export const citationOf = ({ line, source }: Row): string | null => (line === undefined ? source : `${source}:${line}`)

/** How the row counts, and where its version comes from, in a word or two each. */
export const remarksOf = (row: Row): ReadonlyArray<string> => [
  ...(row.basis === "pin" && isUnmet(row) ? ["pinned"] : []),
  ...(row.basis === "inferred" ? ["inferred"] : []),
  ...(row.basis !== "inferred" && row.optional && isUnmet(row) ? ["optional"] : []),
  ...(row.versionFrom ? ["by its records"] : [])
]

const placeOf = (path: string | null, remarks: ReadonlyArray<unknown>): Line["place"] => {
  const said = remarks.filter(Boolean).join(", ")
  return { path, remarks: said && `(${said})` }
}

const toolLine = (row: Row): Line => ({
  mark: markOf(row),
  cells: [
    [row.name, "plain"],
    [foundOf(row), markOf(row)[1]],
    [row.requirement ?? "", "plain"]
  ],
  place: placeOf(row.path, [citationOf(row), ...remarksOf(row)]),
  // An inferred row's fix stands in a summary of its own, as a required row's does.
  details: detailsOf(row.basis === "inferred" ? { ...row, optional: false } : row)
})

/** A row has one name, where its copies may have several. */
const nameOf = ({ name, subcommand }: Row, path: string): string =>
  subcommand !== undefined || hasSeparator(name) ? name : path.replace(/^.*[\\/]|\.(?:exe|cmd|bat|com|ps1)$/gis, "")

const copyLines = (row: Row): ReadonlyArray<Line> =>
  row.candidates.map(({ origin, path, problem, product, satisfies, version, versionFrom }, index) => {
    const mark: Cell = problem !== null ? ["?", "yellow"] : satisfies ? ["✓", "green"] : ["✗", "red"]
    return {
      mark,
      cells: [
        [nameOf(row, path), "plain"],
        [version ?? "unknown", mark[1]],
        [row.requirement ?? "", "plain"]
      ],
      place: placeOf(path, [product, origin, versionFrom && "by its records"]),
      details: [
        ...(problem === null ? [] : [{ text: problem.message }]),
        ...(index === row.candidates.length - 1 ? hintsOf(row) : [])
      ]
    }
  })

/** The rows of each machine, in order. */
export const byMachine = (
  rows: ReadonlyArray<Row>
): ReadonlyArray<readonly [via: string | undefined, rows: ReadonlyArray<Row>]> =>
  Array.from(new Set(rows.map(({ via }) => via)), (via) => [via, rows.filter((row) => row.via === via)])

const summaryLines = (summary: Summary, appearance: Appearance): ReadonlyArray<string> => {
  const commands = summary.fixes.map((fix) => `  ${paint([fix, "bold"], appearance)}`)
  const notes = notesUnder(summary).flatMap((note) => wrapIndented(note, "", appearance.columns))
  return ["", summary.count, ...commands, ...(notes.length === 0 ? [] : ["", ...notes])]
}

const tableOf = (all: ReadonlyArray<Row>, linesOf: (row: Row) => ReadonlyArray<Line>, appearance: Appearance): string =>
  byMachine(all)
    .map(([via, ofMachine]) => {
      const rows = mergeAgreeingRows(ofMachine)
      const summaries = [summaryOf(rows), summaryOfInferred(rows)].filter((summary) => summary !== undefined)
      return [
        ...(via === undefined ? [] : [paint([`via ${printable(via)}`, "bold"], appearance)]),
        layOut(rows.flatMap(linesOf), appearance),
        ...summaries.flatMap((summary) => summaryLines(summary, appearance))
      ].join("\n")
    })
    .join("\n\n")

/** A line for each tool. */
export const toolTable = (rows: ReadonlyArray<Row>, appearance: Appearance): string =>
  tableOf(rows, (row) => [toolLine(row)], appearance)

/** A line for each copy. */
export const copyTable = (rows: ReadonlyArray<Row>, appearance: Appearance): string =>
  tableOf(rows, (row) => (row.candidates.length === 0 ? [toolLine(row)] : copyLines(row)), appearance)
