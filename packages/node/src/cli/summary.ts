/** What stands under a table: how many rows are not met, the commands that fix them, and what to know about those. */
import * as Fix from "@cliver/core/Fix"
import type { Row } from "@cliver/core/Report"
import { printable } from "@cliver/core/Text"

export const isUnmet = ({ status }: Row): boolean => status !== "ok" && status !== "skipped"

export interface Summary {
  readonly count: string
  readonly fixes: ReadonlyArray<string>
  /** What to know before pasting them. */
  readonly warnings: ReadonlyArray<string>
  /** The tools that they leave unmet, where they fix some. */
  readonly unfixed: ReadonlyArray<string>
  /** How to pass without them, where only pins are not met. */
  readonly pinsNote: string | undefined
  /** Some of their effect ends with the shell. */
  readonly isTemporary: boolean
}

const temporaryNote =
  "A change to PATH or to a variable ends with this shell. To keep it, put that command in your shell's profile."

const shownNames = 4

const listOf = (names: ReadonlyArray<string>): string => {
  const distinct = [...new Set(names)].map(printable)
  const more = distinct.length - shownNames
  return more > 1 ? `${distinct.slice(0, shownNames).join(", ")} and ${more} more` : distinct.join(", ")
}

/** Each doubt once, with the tools that it is about. */
const doubtsOf = (rows: ReadonlyArray<Row>): ReadonlyArray<string> =>
  [...new Set(rows.flatMap(({ fixPlan }) => fixPlan?.doubt ?? []))].map((doubt) => {
    const names = rows.filter(({ fixPlan }) => fixPlan?.doubt === doubt).map(({ name }) => name)
    return `Unverified for ${listOf(names)}: ${doubt}.`
  })

const aboutRoot = (unmet: ReadonlyArray<Row>): ReadonlyArray<string> => {
  const names = unmet.filter(({ fixPlan }) => fixPlan?.asRoot !== undefined).map(({ name }) => name)
  if (names.length === 0) return []
  const isAll = names.length === unmet.filter(({ fix }) => fix !== undefined).length
  return [isAll ? "Run this as root." : `Run the commands for ${listOf(names)} as root, and the others as yourself.`]
}

const aboutPins = (unmet: ReadonlyArray<Row>): string => {
  const pins = unmet.filter(({ basis }) => basis === "pin").length
  if (pins === 0) return ""
  if (pins < unmet.length) return `, and ${pins} of those ${pins === 1 ? "is a pin" : "are pins"}`
  return pins === 1 ? ", and it is a pin" : ", and they are pins"
}

const pinsNoteFor = (unmet: ReadonlyArray<Row>): string | undefined => {
  if (unmet.some(({ basis }) => basis !== "pin")) return undefined
  const note = "Pins fail the check. To make them only warn, give --pins warn."
  const isAnyMissing = unmet.some(({ status }) => status === "not-found")
  return isAnyMissing ? `${note} A missing tool still fails if another file requires it.` : note
}

/** There is none where all is met. */
export const summaryOf = (rows: ReadonlyArray<Row>): Summary | undefined => {
  const unmet = rows.filter((row) => isUnmet(row) && !row.optional)
  if (unmet.length === 0) return undefined
  const fixed = unmet.filter(({ fix }) => fix !== undefined).length
  const count = `${unmet.length} of ${rows.filter(({ status }) => status !== "skipped").length} not met${aboutPins(unmet)}.`

  return {
    count: fixed === 0 ? count : `${count} To fix${fixed < unmet.length ? ` ${fixed} of them` : ""}:`,
    fixes: Fix.merge(rows),
    warnings: [...doubtsOf(unmet), ...aboutRoot(unmet)],
    unfixed: fixed === 0 ? [] : unmet.filter(({ fix }) => fix === undefined).map(({ name }) => name),
    pinsNote: pinsNoteFor(unmet),
    isTemporary: unmet.some(({ fixPlan }) => fixPlan?.temporary)
  }
}

/** The inferred tools that are missing and only warn. */
export const summaryOfInferred = (rows: ReadonlyArray<Row>): Summary | undefined => {
  const missing = rows.filter((row) => isUnmet(row) && row.optional && row.basis === "inferred")
  const summary = summaryOf(missing.map((row) => ({ ...row, optional: false })))
  if (summary === undefined) return undefined
  const [verb, them] = missing.length === 1 ? ["seems", "it"] : ["seem", "them"]
  const followsOthers = rows.some(({ basis }) => basis !== "inferred")
  const count = followsOthers
    ? `${missing.length} more ${verb} to be needed.`
    : `${missing.length} of ${rows.filter(({ status }) => status !== "skipped").length} inferred not met.`
  return {
    ...summary,
    count: `${count}${summary.fixes.length === 0 ? "" : ` To install ${them}:`}`
  }
}

/** The sentences that follow the commands, for a person. */
export const notesUnder = ({ isTemporary, pinsNote, unfixed, warnings }: Summary): ReadonlyArray<string> => [
  ...(unfixed.length === 0 ? [] : [`There is no fix for ${listOf(unfixed)}.`]),
  ...warnings,
  ...(isTemporary ? [temporaryNote] : []),
  ...(pinsNote === undefined ? [] : [pinsNote])
]
