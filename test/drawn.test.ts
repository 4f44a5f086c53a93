import { describe, expect, it } from "vitest"
import { draw, populationOf } from "../bench/drawn/draw.js"
import { replaySample } from "../bench/drawn/replaySample.js"
import { loadSample } from "../bench/drawn/samples.js"
import { replay, replayOne } from "../bench/replay.js"

describe("the draw", () => {
  const plain = { section: "utils", kibibytes: 1, depends: [], provides: [], programs: [] }
  const index = (packages) =>
    new Map(Object.entries(packages).map(([name, more]) => [name, { ...plain, name, source: name, ...more }]))

  it.each([
    ["takes a small program", {}, {}, 1],
    ["leaves out a game", { section: "games" }, {}, 0],
    ["leaves out a daemon", { hasService: true }, {}, 0],
    ["leaves out what needs a daemon", { depends: ["server"] }, { d: { provides: ["server"], hasService: true } }, 0],
    ["leaves out what needs a display", { depends: ["gui"] }, { gui: { depends: ["libx11-6"] }, "libx11-6": {} }, 0],
    ["leaves out what needs much room", { depends: ["big"] }, { big: { kibibytes: 2 ** 20 } }, 0],
    ["does not count the base system", { depends: ["big"] }, { big: { kibibytes: 2 ** 20, isBase: true } }, 1]
  ])("%s", (_, gizmo, others, count) => {
    expect(populationOf(index({ gizmo: { programs: ["gizmo"], ...gizmo }, ...others }))).toHaveLength(count)
  })

  it("gives one program of a source, and depends on the seed and not on the index's order", () => {
    const population = Array.from({ length: 90 }, (_, n) => ({ name: `p${n}`, package: "a", source: `s${n % 30}` }))
    const sample = draw(population, 1, 10)
    expect(new Set(sample.map(({ source }) => source)).size).toBe(10)
    expect(draw(population.toReversed(), 1, 10)).toEqual(sample)
    expect(draw(population, 2, 10)).not.toEqual(sample)
  })
})

describe("the drawn samples", () => {
  // yatm 0.9 and music123 16.6 still print the release before. Only their manuals name the flag, so the records answer.
  it.each([
    { seed: 1, wrong: ["yatm"], unknown: ["nfc-emulate-tag", "patscc", "unifdefall"] },
    { seed: 2, wrong: ["music123"], unknown: ["comet-ms", "fweave", "gzrecover", "instant", "modemtest"] }
  ])("$seed is read right but for the known few", async ({ seed, ...known }) =>
    expect(await replaySample(loadSample(seed), { records: true })).toMatchObject({ ...known, invented: [] })
  )
})

// emd prints 0.0.0, which only its records can show to be a placeholder.
it.each([
  [1, ["emd"]],
  [2, []]
])("the reader alone gives no wrong version in sample %i", async (seed, invented) => {
  expect(await replaySample(loadSample(seed), { records: false })).toMatchObject({ wrong: [], invented })
})

// netr is a monitor that draws until it is ended, which harms nothing.
it("no drawn program is asked in a way that made it write a file, start a server or go online", async () => {
  const programs = [1, 2].flatMap(loadSample).filter(({ runs }) => runs !== undefined)
  expect((await replay(programs, { recipes: true })).unsafe).toEqual(["netr --version"])

  const online = programs.filter(({ notRun }) => notRun !== undefined)
  expect(await Promise.all(online.map((program) => replayOne(program, { recipes: true })))).toMatchObject([
    { asked: [] }
  ])
})
