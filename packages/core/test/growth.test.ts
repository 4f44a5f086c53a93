import * as Effect from "effect/Effect"
import { describe, expect, it } from "vitest"
import * as Cliver from "../src/Cliver.ts"
import { allTools } from "../src/catalogue/catalogue.ts"
import { Host } from "../src/machine/Host.ts"
import * as Testing from "../src/testing/testing.ts"
import { on } from "./support.ts"

const range = (length, item) => Array.from({ length }, (_, index) => item(index))

const folders = range(50, (index) => `/path/${index}`)
const files = {
  ...Object.fromEntries(folders.map((folder) => [`${folder}/other-1`, ""])),
  "/path/49/apt-get": Testing.fails("no lists"),
  "/home/me/.cargo/bin/other": "",
  "/home/me/.nvm/versions/node/v22.1.0/bin/other": ""
}
const env = { HOME: "/home/me", PATH: folders.join(":") }

/** How often a call asks the Host anything, when all of its tools are missing. */
const hostCalls = async (call, names, options) => {
  let calls = 0
  const counted = (member) =>
    typeof member === "function" ? (...args) => Effect.suspend(() => (calls++, member(...args))) : member
  const counting = (host) => Object.fromEntries(Object.entries(host).map(([name, member]) => [name, counted(member)]))
  const tools = Object.fromEntries(names.map((name) => [name, { version: ">=1", ...options }]))
  await on(files, Effect.updateService(call(tools), Host, counting), { env })
  return calls
}

const unknown = range(10, (index) => `gizmo${index}x`)
// Each other name of a tool is rightly looked for in every folder too.
const known = allTools()
  .filter(({ otherNames, packages, prefix }) => packages?.apt && otherNames === undefined && prefix === undefined)
  .slice(0, 10)
  .map(({ programs }) => programs[0])

describe.each([
  ["unknown", unknown],
  ["known", known]
])("one more missing tool of %s name costs about one look in each folder", (_, names) => {
  it.each([
    ["in a report", Cliver.report, {}],
    ["in an error", Cliver.all, {}],
    ["in an error with a diagnosis", Cliver.all, { diagnose: true }],
    ["with numbered forms", Cliver.report, { numbered: true }],
    ["with a folder and variables of its own", Cliver.report, { cwd: "/work/app", env: { A: "1" } }]
  ])("%s", async (_, call, options) => {
    const added = (await hostCalls(call, names, options)) - (await hostCalls(call, names.slice(0, 5), options))
    expect(added / 5).toBeGreaterThanOrEqual(folders.length)
    expect(added / 5).toBeLessThan(folders.length + 10)
  })
})

it("everywhere adds the same looks for a missing tool, however long PATH is", async () => {
  const added = async (path) => {
    const calls = (count) => hostCalls(Cliver.all, unknown.slice(0, count), { everywhere: true, path })
    return ((await calls(4)) - (await calls(2))) / 2
  }
  expect((await added(folders)) - (await added(folders.slice(0, 10)))).toBe(40)
})

it("searches of one call share nothing that depends on another PATH or home", async () => {
  const machine = { "/a/gizmo-2": "", "/b/gizmo-3": "", "/one/bin/widget": "", "/two/bin/widget": "" }
  const tools = {
    a: { names: ["gizmo"], numbered: true, path: "/a" },
    b: { names: ["gizmo"], numbered: true, path: "/b" },
    one: { names: ["widget"], everywhere: true, env: { HOME: "/one" } },
    two: { names: ["widget"], everywhere: true, env: { HOME: "/two" } }
  }
  const { value } = await on(machine, Cliver.all(tools), { env: { PATH: "/bin" } })
  expect(Object.values(value).map(({ path }) => path)).toEqual(Object.keys(machine))
})
