// How the cost grows at ten times the folders and the tools. Linear is 10×; the bound leaves room for noise.
import * as promises from "@cliver/node/promises"
import * as sync from "@cliver/node/sync"
import assert from "node:assert/strict"
import { join } from "node:path"
import { must, race, range, table, time, times, workIn } from "./measure.js"

const home = workIn(
  Object.fromEntries([
    ...range(300, (index) => [`empty/${index}/other`, ""]),
    ...range(120, (index) => [`bin/tool${index}x`, `echo tool${index}x 1.${index}`])
  ])
)
const bin = join(home, "bin")

const lookUp = (count) => {
  const path = [...range(count - 1, (index) => join(home, "empty", String(index))), bin].join(":")
  return () => assert.ok(sync.which("tool0x", { path }))
}

const ask = (count) => {
  const tools = Object.fromEntries(range(count, (index) => [`tool${index}x`, { version: `1.${index}`, path: bin }]))
  return () => promises.all(tools)
}

// With the `path` option, a report would look neither in other places nor for a fix.
const explain = (count) => {
  const env = { HOME: home, PATH: range(300, (index) => join(home, "empty", String(index))).join(":") }
  const tools = Object.fromEntries(range(count, (index) => [`missing${index}x`, { version: ">=1", env }]))
  return async () => assert.equal((await promises.report(tools)).ok, false)
}

const row = async (work, task, count, { maxTime = Infinity, ...options }) => {
  const { few, many } = await race({ few: task(count), many: task(10 * count) }, options)
  return [
    work,
    `${count}: ${time(few)}`,
    must(many < maxTime, `${10 * count}: ${time(many)}`),
    must(many / few <= 15, times(many / few))
  ]
}

table(
  "Growth",
  ["Work", "Few", "Ten times as many", "Ratio"],
  [
    await row("Folders on PATH", lookUp, 30, { rounds: 100, batch: 10 }),
    await row("Tools in one call", ask, 12, { rounds: 15 }),
    await row("Missing tools, with 300 folders on PATH", explain, 100, { rounds: 3, maxTime: 10_000 })
  ]
)
