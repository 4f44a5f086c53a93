/** The report for other programs to read. Text from a file or a tool stays text in each. Loaded only on request. */
import type { Row, Shell } from "@cliver/core/Report"
import { printable } from "@cliver/core/Text"
import { relative } from "node:path"
import { mergeAgreeingRows } from "./agreeingRows.ts"
import { detailsOf } from "./details.ts"
import { onOneLine } from "./layout.ts"
import { plainAppearance } from "./output.ts"
import { isUnmet, summaryOf } from "./summary.ts"
import { byMachine, citationOf, foundOf, markOf, remarksOf, toolTable } from "./table.ts"

type Rows = ReadonlyArray<Row>

const shellOf = (rows: Rows): Shell => rows.find(({ fixPlan }) => fixPlan !== undefined)?.fixPlan?.shell ?? "sh"

const notesOf = (row: Row): ReadonlyArray<string> => detailsOf(row).map(onOneLine)

// With `@` and `#` a comment on GitHub would mention people and issues.
const inMarkdown = (text: string): string =>
  printable(text)
    .replace(/[\\`*_[\]<>|~&$!]/g, "\\$&")
    .replace(/[@#](?=\w)/g, "$&<!---->")

const markdownTable = (rows: Rows): ReadonlyArray<string> =>
  [
    ["", "Tool", "Found", "Needed", "Path", "From", "Notes"],
    Array<string>(7).fill("---"),
    ...rows.map((row) => [
      ...[markOf(row)[0], row.name, foundOf(row), row.requirement ?? "", row.path ?? "", citationOf(row) ?? ""].map(
        inMarkdown
      ),
      [remarksOf(row).join(", "), ...notesOf(row)].filter(Boolean).map(inMarkdown).join("<br>")
    ])
  ].map((cells) => `| ${cells.join(" | ")} |`)

const markdown = (all: Rows, unreachable: ReadonlyArray<string>): string =>
  byMachine(all)
    .flatMap(([via, ofMachine]) => {
      const rows = mergeAgreeingRows(ofMachine)
      const { count, fixes = [], pinsNote, warnings = [] } = summaryOf(rows) ?? {}
      // A fence ends only at a line of its own, and no fix is one.
      const commands = fixes.length === 0 ? [] : [[`\`\`\`${shellOf(rows)}`, ...fixes, "```"].join("\n")]
      return [
        ...(via === undefined ? [] : [`### ${inMarkdown(via)}`]),
        markdownTable(rows).join("\n"),
        ...warnings.map(inMarkdown),
        ...(count === undefined ? [] : [count]),
        ...commands,
        ...(pinsNote === undefined ? [] : [pinsNote])
      ]
    })
    .concat(unreachable.map((message) => `✗ ${inMarkdown(message)}`))
    .join("\n\n")

const inMessage = (text: string): string => text.replaceAll("%", "%25").replaceAll("\n", "%0A")
const inProperty = (text: string): string => inMessage(printable(text)).replaceAll(":", "%3A").replaceAll(",", "%2C")

const openingOf = (row: Row, wanted: string): string => {
  const via = row.via ? ` via ${row.via}` : ""
  const found = row.status === "not-found" ? "it was not found" : `its version is ${foundOf(row)}`
  if (row.basis === "inferred")
    return `${wanted} seems to be needed${via}, but ${found}. This is inferred from ${citationOf(row)}.`
  return row.optional ? `${wanted} is optional${via}, and ${found}.` : `${wanted} is needed${via}, but ${found}.`
}

const annotation = (row: Row): string => {
  const workspace = process.env.GITHUB_WORKSPACE
  const file = row.source !== null && workspace ? relative(workspace, row.source).replaceAll("\\", "/") : row.source
  const wanted = [row.name, row.requirement].filter(Boolean).join(" ")
  const properties = [
    ...(file === null ? [] : [`file=${inProperty(file)}`]),
    ...(row.line === undefined ? [] : [`line=${row.line}`]),
    `title=${inProperty(`${wanted} is not met${row.basis === "inferred" ? " (inferred)" : ""}`)}`
  ]
  const lines = [
    printable(openingOf(row, wanted)),
    ...notesOf(row),
    ...(row.fix && !row.optional ? [...(summaryOf([row])?.warnings ?? []), `To fix: ${row.fix}`] : [])
  ]
  return `::${row.optional ? "warning" : "error"} ${properties.join(",")}::${inMessage(lines.join("\n"))}`
}

/** The runner takes a line that starts with `::`, and `##[` anywhere in another, for a command. */
const github = (rows: Rows, unreachable: ReadonlyArray<string>): string =>
  [
    toolTable(rows, plainAppearance)
      .replace(/^(\s*):(?=:)/gm, "$1: ")
      .replaceAll("##[", "## ["),
    ...rows.filter(isUnmet).map(annotation),
    ...unreachable.map((message) => `::error title=A machine is unreachable::${inMessage(printable(message))}`)
  ].join("\n")

/**
 * At its prompt zsh knows no comments, and runs such a line as a command that is not found. So a comment keeps only the
 * characters that mean nothing to any shell.
 */
const comment = (shell: Shell, text: string): string =>
  `${shell === "cmd" ? "REM" : "#"} ${text.replace(/'/g, "").replace(/[^\w .,:@+=/-]/g, "_")}`

const script = (all: Rows): string => {
  const machines = byMachine(all)
  const lines = machines.flatMap(([via = "", rows]) => {
    const { fixes = [], warnings = [] } = summaryOf(rows) ?? {}
    const comments = machines.length > 1 ? [`via ${via}`, ...warnings] : warnings
    return [...comments.map((text) => comment(shellOf(all), text)), ...fixes]
  })
  return lines.join("\n")
}

export const formats = { markdown, github, script }
