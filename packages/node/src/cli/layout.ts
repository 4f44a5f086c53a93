/** Lines in columns, within a terminal's width. */
import { printable } from "@cliver/core/Text"
import { displayWidth } from "effect/cli/CliOutput"
import { type Appearance, plainAppearance } from "./output.ts"
import { wrapIndented } from "./wrap.ts"

const codes = { green: 32, red: 31, yellow: 33, bold: 1, dim: 2, plain: undefined } as const

export type Cell = readonly [text: string, style: keyof typeof codes]

/** Something to say under a line. A command is never broken, so that it can be pasted. */
export interface Detail {
  readonly text: string
  readonly command?: string | undefined
}

export const onOneLine = ({ command, text }: Detail): string =>
  printable(command === undefined ? text : `${text}: ${command}`)

export interface Line {
  readonly mark: Cell
  readonly cells: ReadonlyArray<Cell>
  /** The last cell: where the copy is, and remarks such as who asks for it. */
  readonly place: { readonly path: string | null; readonly remarks: string }
  readonly details: ReadonlyArray<Detail>
}

export const paint = ([text, style]: Cell, { color }: Appearance): string =>
  color && style !== "plain" && text !== "" ? `\u001b[${codes[style]}m${text}\u001b[0m` : text

// Setting up the Unicode segmenter takes longer than asking a tool.
const widthOf = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : displayWidth(text))

/** A wider cell does not widen its column, so it shifts only its own line. */
const maxWidthOf = (column: number): number => (column === 0 ? 18 : 12)

const indent = "    "

const detailLines = (detail: Detail, columns: number): ReadonlyArray<string> => {
  const { command, text } = detail
  const whole = onOneLine(detail)
  if (indent.length + whole.length <= columns) return [indent + whole]
  const lines = wrapIndented(printable(command === undefined ? text : `${text}:`), indent, columns)
  return command === undefined ? lines : [...lines, `${indent}  ${printable(command)}`]
}

/** A line's cells as they are shown, without the empty ones at its end. */
const shownCells = ({ cells }: Line, place: ReadonlyArray<string | null>): ReadonlyArray<Cell> => {
  const all: ReadonlyArray<Cell> = [...cells, [place.filter(Boolean).join("  "), "dim"]]
  return all.slice(0, all.findLastIndex(([text]) => text !== "") + 1).map(([text, style]) => [printable(text), style])
}

/** A row's last cell has nothing to line up with, so "not found" does not widen the versions. */
const columnWidths = (rows: ReadonlyArray<ReadonlyArray<Cell>>): ReadonlyArray<number> => {
  const widths: Array<number> = []
  for (const row of rows) {
    for (const [column, [text]] of row.slice(0, -1).entries()) {
      if (widthOf(text) <= maxWidthOf(column)) widths[column] = Math.max(widths[column] ?? 0, widthOf(text))
    }
  }
  return widths
}

const inColumns = (row: ReadonlyArray<Cell>, widths: ReadonlyArray<number>, appearance: Appearance): string => {
  const padded = row.map((cell, column) => {
    const [[text], width = 0] = [cell, widths[column]]
    const needsGap = column < row.length - 1 && (text !== "" || width > 0)
    return paint(cell, appearance) + (needsGap ? " ".repeat(Math.max(0, width - widthOf(text)) + 2) : "")
  })
  return padded.join("").trimEnd()
}

/** Where a line is too wide, its path moves to the next one, and then its remarks do too. */
const textLines = (line: Line, widths: ReadonlyArray<number>, appearance: Appearance): ReadonlyArray<string> => {
  const { columns } = appearance
  const { path, remarks } = line.place
  const fits = (place: ReadonlyArray<string | null>): boolean =>
    "✓ ".length + widthOf(inColumns(shownCells(line, place), widths, plainAppearance)) <= columns
  const kept = [[path, remarks], [remarks]].find(fits) ?? []
  const moved = [kept.includes(path) ? "" : path && `at ${path}`, kept.includes(remarks) ? "" : remarks]
    .filter(Boolean)
    .join("  ")
  return [
    `${paint(line.mark, appearance)} ${inColumns(shownCells(line, kept), widths, appearance)}`,
    ...(moved === ""
      ? []
      : wrapIndented(printable(moved), indent, columns).map((text) => paint([text, "dim"], appearance))),
    ...line.details.flatMap((detail) => detailLines(detail, columns))
  ]
}

export const layOut = (lines: ReadonlyArray<Line>, appearance: Appearance): string => {
  const widths = columnWidths(lines.map((line) => shownCells(line, [line.place.path, line.place.remarks])))
  return lines.flatMap((line) => textLines(line, widths, appearance)).join("\n")
}
