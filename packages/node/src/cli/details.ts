/** What is said under a row: why it is not met, and nothing that the summary says anyway. */
import type { Candidate, Row } from "@cliver/core/Report"
import type { Detail } from "./layout.ts"

const aboutCandidate = (row: Row, { path, problem, version }: Candidate): ReadonlyArray<Detail> => {
  if (problem !== null) return [{ text: `${path} ${problem.message}` }]
  return row.status === "ok" || path === row.path ? [] : [{ text: `${path} is ${version}` }]
}

/** The summary has the fixes of the required rows. An optional row shows its own fix here, with any doubt about it. */
export const hintsOf = ({ fix = "", fixPlan, hints, optional }: Row): ReadonlyArray<Detail> =>
  hints.flatMap((hint, index): ReadonlyArray<Detail> => {
    if (hint === fixPlan?.doubt) return []
    if (index !== fixPlan?.hint) return optional || hint !== fixPlan?.asRoot ? [{ text: hint }] : []
    const text = hint.slice(0, -`: ${fix}`.length)
    if (!optional) return fixPlan.installs ? [] : [{ text }]
    return [{ text, command: fix }, ...(fixPlan.doubt === undefined ? [] : [{ text: `unverified: ${fixPlan.doubt}` }])]
  })

export const detailsOf = (row: Row): ReadonlyArray<Detail> => [
  ...row.candidates.flatMap((candidate) => aboutCandidate(row, candidate)),
  ...hintsOf(row)
]
