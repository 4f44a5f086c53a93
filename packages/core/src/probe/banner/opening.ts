/** The numbers that a tool shows where a banner would stand, though the reader cannot tell whose they are. Pure. */
import { stripEscapes } from "../../base/excerpt.ts"
import { isOption } from "./lastResorts.ts"
import { hideNonVersions } from "./mask.ts"
import { findNumbers } from "./numbers.ts"
import type { Printed } from "./reader.ts"

const openingLines = (text: string): ReadonlyArray<string> =>
  stripEscapes(text.slice(0, 2048))
    .trim()
    .split(/\s*[\r\n]/, 4)
    .map((line) => line.slice(0, 300))

export const openingVersions = ({ stderr, stdout }: Printed): ReadonlyArray<string> =>
  [stdout, stderr]
    .flatMap(openingLines)
    .filter((line) => !isOption(line))
    .flatMap((line) => findNumbers(hideNonVersions(line)))
    .map(({ version }) => version)
