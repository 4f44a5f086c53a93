import { inspect } from "node:util"
import { describe, expect, it } from "vitest"
import { loadSample } from "../bench/drawn/samples.js"
import { modelled, published, recordings, replay, survey } from "../bench/replay.js"
import { CurrentRecipes, recipeFor } from "../packages/core/src/catalogue/recipes.ts"

describe("the survey", () => {
  it("is read with none wrong, and only the known few unknown", async () => {
    expect(await replay(survey, { recipes: true })).toMatchObject({
      wrong: [],
      unsafe: [],
      unknown: ["cproto", "gmap", "jed", "regina", "vis", "xxd"]
    })
  })

  it("has output for each recipe that does more than give arguments", async () => {
    const book = CurrentRecipes.defaultValue()
    const { right, unknown, wrong } = await replay(modelled, { recipes: true })
    expect([...unknown, ...wrong]).toEqual([])
    const drawn = [1, 2].flatMap(loadSample).filter(({ name, runs }) => runs && recipeFor(book, name))
    right.push(...(await replay([...survey, ...drawn], { recipes: true })).right)
    // Tools that are asked in the very same way share their proof.
    const way = (recipe) => inspect(recipe)
    const proven = new Set(right.map((name) => way(recipeFor(book, name))))
    const unproven = book
      .names()
      .map((name) => book.get(name))
      .filter((recipe) => (recipe.pattern ?? recipe.filter ?? recipe.exitCodes) && !proven.has(way(recipe)))
    expect(unproven).toEqual([])
  })
})

describe.skipIf(recordings === undefined)("the whole recordings", () => {
  it("are all read right, with no unsafe argument", async () => {
    expect(await replay(recordings, { recipes: true })).toMatchObject({ wrong: [], unknown: [], unsafe: [] })
  })

  it("are mostly read, and never wrongly, by the general reader alone", async () => {
    const names = await replay(recordings, { recipes: false })
    expect(names).toMatchObject({ wrong: [], unsafe: [] })
    expect(names.right.length).toBeGreaterThanOrEqual(129)
  })
})

it.skipIf(published === undefined)("the published banners are all read right", async () => {
  expect(await replay(published, { recipes: true })).toMatchObject({ wrong: [], unknown: [] })
})
