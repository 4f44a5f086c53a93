// The samples that have been drawn, each in a file that is named for its seed.
import { existsSync, readFileSync, writeFileSync } from "node:fs"

const fileOf = (seed) => new URL(`../../test/fixtures/drawn/${seed}.jsonl`, import.meta.url)

export const parseLines = (text) => text.split("\n").flatMap((line) => (line === "" ? [] : [JSON.parse(line)]))

/** `undefined` where that seed has not been drawn. */
export const loadSample = (seed) =>
  existsSync(fileOf(seed)) ? parseLines(readFileSync(fileOf(seed), "utf8")) : undefined

export const saveSample = (seed, programs) =>
  writeFileSync(fileOf(seed), programs.map((program) => `${JSON.stringify(program)}\n`).join(""))
