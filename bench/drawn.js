// Reads the versions of programs drawn at random from Debian 12, beside binary-version. It needs what the tests in
// test/machines need, root included, so `npm run bench` leaves it out.
//
//   npm run bench:drawn -- SEED [--record]
//
// A new seed draws a sample that shares no source package with those of lower seeds. `--record` keeps what the programs
// printed. Each program then needs a label, `expected`: the version that it prints as its own, or null. Where only its
// manual says how to make it print that, `documentedArgs` has the arguments. A program that should not be run
// again has the reason in `notRun`.
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { parseArgs } from "node:util"
import { cacheFolder } from "../test/machines/support/cache.ts"
import { readIndex } from "./drawn/debianIndex.js"
import { draw, populationOf } from "./drawn/draw.js"
import { readSample } from "./drawn/readSample.js"
import { loadSample, saveSample } from "./drawn/samples.js"
import { score } from "./drawn/score.js"
import { shorten } from "./drawn/shorten.js"
import { range, table } from "./measure.js"
import { survey } from "./replay.js"

const sampleSize = 200

const drawSample = async (seed) => {
  const population = populationOf(await readIndex())
  // The reader was developed on the survey, so its programs would flatter it.
  const surveyed = new Set(survey.map(({ name }) => name))
  const earlier = range(seed, (lower) => loadSample(lower) ?? []).flat()
  const seen = new Set([...earlier, ...population.filter(({ name }) => surveyed.has(name))].map(({ source }) => source))
  const unseen = population.filter(({ source }) => !seen.has(source))
  console.log(`Drawing from ${unseen.length} programs of ${new Set(unseen.map(({ source }) => source)).size} sources.`)
  return draw(unseen, seed, sampleSize)
}

const readers = {
  Cliver: ({ cliver, versionFrom }) => ({ version: cliver, versionFrom }),
  "Cliver without records or recipes": ({ alone }) => ({ version: alone }),
  "binary-version": ({ binaryVersion }) => ({ version: binaryVersion })
}

const report = (title, programs, readingOf) => {
  const printing = programs.filter(({ expected }) => expected !== null).length
  const scores = Object.entries(readers).map(([reader, answerIn]) => ({
    reader,
    ...score(programs, (program) => answerIn(readingOf(program)))
  }))
  table(
    `${title}: ${printing} programs that print a version, and ${programs.length - printing} that print none`,
    ["Reader", "Right", "Unknown", "Wrong", "Prints none: from records", "Prints none: wrong"],
    scores.map(({ invented, reader, recorded, right, unknown, wrong }) => [
      reader,
      `${right.length} (${((100 * right.length) / printing).toFixed(1)}%)`,
      ...[unknown, wrong, recorded, invented].map(({ length }) => length)
    ])
  )
  const [{ invented, unknown, wrong }] = scores
  console.log(
    `\nUnknown to Cliver: ${unknown.join(", ") || "none"}. Wrong: ${[...wrong, ...invented].join(", ") || "none"}.`
  )
}

const { positionals, values } = parseArgs({ allowPositionals: true, options: { record: { type: "boolean" } } })
if (positionals.length !== 1 || !/^\d{1,4}$/.test(positionals[0])) {
  console.error("Give one seed, a whole number below 10000: npm run bench:drawn -- 1")
  process.exit(2)
}
const seed = Number(positionals[0])

if (loadSample(seed) === undefined) saveSample(seed, await drawSample(seed))
const results = new Map((await readSample(seed, loadSample(seed))).map((result) => [result.name, result]))
const wholeOutput = join(cacheFolder, `drawn-${seed}.json`)
writeFileSync(wholeOutput, JSON.stringify([...results.values()], undefined, 2))

const withRecording = (program) => {
  if (!results.has(program.name)) return program
  const { packageVersion, reading, runs } = results.get(program.name)
  return { ...program, packageVersion, firstReading: program.firstReading ?? reading, runs: runs.map(shorten) }
}
const programs = loadSample(seed).map(withRecording)
if (values.record) saveSample(seed, programs)

const labelled = programs.filter(({ expected }) => expected !== undefined)
console.log(`Drew ${programs.length}, ran ${results.size}, labelled ${labelled.length}. See ${wholeOutput}.`)
if (labelled.length > 0) {
  const ran = labelled.filter(({ name }) => results.has(name))
  report("The first reading", labelled, ({ firstReading }) => firstReading)
  report("This reading", ran, ({ name }) => results.get(name).reading)
}
