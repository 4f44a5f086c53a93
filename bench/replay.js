// Replays recorded tools through the whole engine, on a machine in memory.
import * as Cliver from "@cliver/core/Cliver"
import * as Recipe from "@cliver/core/Recipe"
import * as Testing from "@cliver/core/testing"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { existsSync, readFileSync } from "node:fs"

const read = (path) => {
  const file = new URL(path, import.meta.url)
  return existsSync(file)
    ? readFileSync(file, "utf8")
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line))
    : undefined
}

/** The survey that this repository keeps. */
export const survey = read("../test/fixtures/banners.jsonl")

/** Whole recordings, unsafe arguments included, which are not kept here. Used where they lie beside the checkout. */
export const recordings = read("../../shared/data/banners.jsonl")

/** Output modelled on a tool's source, for recipes whose tool could not be recorded. It counts in no figure. */
export const modelled = read("../test/fixtures/modelled-banners.jsonl")

/** A published banner has one run. It stands for what the tool prints when it is first asked, in whatever way. */
const asPublished = (banners) => banners?.map((banner) => ({ ...banner, runs: [banner], answersFirst: true }))

/** Output that people published, which is not kept here either. */
export const published = asPublished(read("../../shared/data/published-banners.jsonl"))

export const numbers = (version) =>
  version &&
  /^[\d.]*\d/
    .exec(version)[0]
    .split(".")
    .map(Number)
    .join(".")
    .replace(/(\.0)+$/, "")

/** Replays one tool, on a machine that also has `files`. Arguments that were never recorded get "unknown option". */
export const replayOne = async ({ answersFirst, name, runs }, { files = {}, recipes }) => {
  const asked = []
  const machine = Testing.layer({
    ...files,
    [`/usr/bin/${name.split(" ")[0]}`]: ({ args }) => {
      const run = answersFirst ? runs[asked.length] : runs.find((one) => one.args.join("\0") === args.join("\0"))
      asked.push({ ...run, args })
      if (run === undefined) return Testing.fails("unknown option")
      const stdout = run.overflowed ? run.stdout.padEnd(2 ** 19, "\n") : run.stdout
      return { stdout, stderr: run.stderr, exitCode: run.exit ?? 1 }
    }
  })
  const layer = Layer.merge(machine, Recipe.layer([], { builtIn: recipes }))
  const [copy] = await Effect.runPromise(Effect.provide(Stream.runCollect(Cliver.installed(name)), layer))
  return { version: Option.getOrNull(copy.version)?.text ?? null, versionFrom: copy.versionFrom, asked }
}

/** Sorts the tools' names by how they were read. */
export const replay = async (tools, { recipes }) => {
  const names = { right: [], unknown: [], wrong: [], refused: [], unsafe: [] }
  for (const tool of tools) {
    const { answersFirst, expected, name } = tool
    const { asked, version } = await replayOne(tool, { recipes })
    const unsafe = asked.filter((run) => run.timedOut || run.createdFiles)
    names.unsafe.push(...unsafe.map(({ args }) => `${name} ${args.join(" ")}`))
    if (answersFirst && asked.length === 0) names.refused.push(name)
    else names[numbers(version) === numbers(expected) ? "right" : version === null ? "unknown" : "wrong"].push(name)
  }
  return names
}
