// Why a project asks for a tool, and which of its statements fail a check.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { cliver, folder, isWindows, sh } from "./support/machine.ts"
import { fault, json, load, rows } from "./support/project.ts"

const engines = (value, more?) => json({ engines: value, ...more })

it.each([
  [{ "cliver.json": json({ tools: { git: {} } }) }, ["own"]],
  [{ "package.json": engines({ node: ">=20" }, { packageManager: "pnpm@9.1.0" }) }, ["range", "pin"]],
  [{ "global.json": json({ sdk: { version: "8.0.100" } }) }, ["range"]],
  [{ Gemfile: 'ruby file: ".ruby-version"', ".ruby-version": "3.3.0" }, ["range", "implied"]],
  [{ Gemfile: "", ".ruby-version": "3.3.0" }, ["pin", "implied"]]
])("the basis in %j", async (files, expected) =>
  expect((await load(files)).map(({ basis }) => basis)).toEqual(expected)
)

it.each([
  [{ ".nvmrc": "20", "package.json": "{}" }, ["node", "node 20 optional"]],
  [{ "package.json": json({ packageManager: "pnpm@9.1.0" }), "pnpm-lock.yaml": "" }, ["pnpm =9.1.0 optional", "pnpm"]],
  [{ "go.mod": "go 1.25.1" }, ["go >=1.21", "go >=1.25.1 optional"]],
  [{ "go.mod": "go 1.19" }, ["go >=1.19"]],
  [{ "devbox.json": "{}" }, ["devbox optional"]]
])("pins only warn in %j", async (files, expected) =>
  expect(await rows(files, ".", { pins: "warn" })).toEqual(expected)
)

describe("where no version meets two statements", () => {
  it.each([
    [{ "package.json": engines({ node: ">=22" }), "app/.nvmrc": "20" }, ["node 20", "node >=22 optional"]],
    [{ "app/package.json": engines({ node: ">=22" }), "app/.nvmrc": "20" }, ["node >=22", "node 20 optional"]],
    [{ "app/.nvmrc": "20", "app/.tool-versions": "nodejs 22" }, ["node 20 or node 22", "node 22 or node 20"]]
  ])("%j", async (files, expected) => expect(await rows({ ".git/HEAD": "", ...files }, "app")).toEqual(expected))
})

it("a version manager stands in for the tools that it fetches", async () => {
  const files = { "go.mod": "go 1.22", "devbox.json": json({ packages: ["go@1.22"] }) }
  expect(await rows(files)).toEqual(["go >=1.22 or devbox", "devbox optional"])
})

it("the sub-folders that a compose file builds are optional", async () => {
  const files = { ".git/HEAD": "", "compose.yaml": "services:\n  api:\n    build: api", "api/go.mod": "go 1.22" }
  expect(await rows(files)).toContain("go >=1.22 optional")
})

it("a plugin's pin that only warned does not fail because the catalogue has learnt its program", async () =>
  expect(await rows({ "mise.toml": '[tools]\n"asdf:vagrant" = "2"' })).toEqual(["vagrant 2 optional"]))

it("a project whose only file is broken cannot be checked", async () =>
  expect(await cliver(folder({ "pyproject.toml": "[project" }), ["check"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("pyproject.toml")
  }))

it("a wrong value in cliver.json is named", async () =>
  expect(await fault({ "cliver.json": json({ pins: "off" }) })).toContain("pins: expected fail or warn"))

describe.skipIf(isWindows)("the command", () => {
  const code = { "src/cut.js": '\nconst { spawn } = require("child_process")\nspawn("video-cutter")' }
  const run = (cwd, ...args) => cliver(cwd, args)

  it("tells a pin from what seems to be needed", async () => {
    const cwd = folder({ ...code, ".tool-versions": "jq 1.7", "bin/jq": sh("echo jq-1.6") })
    const { status, stdout } = await run(cwd, "check")
    expect(status).toBe(1)
    expect(stdout).toMatch(/! video-cutter .*\(src\/cut.js:3, inferred\)[^]*it is a pin[^]*1 more seems to be needed/)
    expect((await run(cwd, "check", "--pins", "warn")).status).toBe(0)
    expect((await run(cwd, "check", "--pins", "warn", "--inferred", "fail")).status).toBe(1)
  })

  it("names --pins warn where only pins fail, and not in a script", async () => {
    const cwd = folder({ ".tool-versions": "jq 1.7", "bin/jq": sh("echo jq-1.6") })
    const namesFlag = async (...args) => (await run(cwd, "check", ...args)).stdout.includes("give --pins warn")
    expect([await namesFlag(), await namesFlag("--format", "markdown")]).toEqual([true, true])
    expect([await namesFlag("--format", "script"), await namesFlag("-r", "absent-tool")]).toEqual([false, false])
  })

  it.each(["warn", "fail"])("marks a guess and its line in each format, with --inferred %s", async (mode) => {
    const shown = async (format) => (await run(folder(code), "check", "--inferred", mode, "--format", format)).stdout
    expect(await shown("markdown")).toContain("| src/cut.js:3 | inferred")
    expect(await shown("github")).toContain(
      "line=3,title=video-cutter is not met (inferred)::video-cutter seems to be needed, but it was not found. This is inferred from src/cut.js:3."
    )
  })

  it.each(["fail", "warn"])("says that two pins disagree, with --pins %s", async (mode) => {
    const cwd = folder({ ".nvmrc": "18", ".node-version": "20", "bin/node": sh("echo v20.1.0") })
    expect(await run(cwd, "check", "--pins", mode)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("20 in .node-version conflicts with 18 in .nvmrc")
    })
  })

  it("gives an inferred row's fix once", async () => {
    const cwd = folder({ ...code, ".local/bin/video-cutter": sh("true") })
    const { stdout } = await run(cwd, "check", "--inferred", "warn")
    expect(stdout.match(/export PATH/g)).toHaveLength(1)
    expect(stdout).toMatch(/To install it:\n {2}export PATH/)
  })

  it("does not pass on inferred rows alone, unless it is told to", async () => {
    const cwd = folder(code)
    expect(await run(cwd, "check")).toMatchObject({
      status: 2,
      stdout: expect.stringMatching(/video-cutter[^]*1 of 1 inferred not met/),
      stderr: expect.stringMatching(/^cliver: Every tool here is only inferred.*--inferred fail/)
    })
    expect(JSON.parse((await run(cwd, "check", "--json")).stdout).ok).toBe(false)
    expect((await run(cwd, "check", "--inferred", "warn")).status).toBe(0)
  })

  it("init says where a cliver.json would hide other projects, or stand in the wrong folder", async () => {
    const cwd = folder({ ".git/HEAD": "", "api/Cargo.toml": "[package]", "api/src/main.rs": "" })
    expect(await run(join(cwd, "api/src"), "init")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("above")
    })
    expect((await run(cwd, "init")).stdout).toContain("--recursive")
  })

  it("init warns in a sub-folder whose own code needs a tool", async () => {
    const cwd = folder({ ...code, ".git/HEAD": "", "Cargo.toml": "[package]" })
    expect(await run(join(cwd, "src"), "init", "--quiet")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("The project's files are in .., and")
    })
    expect(await run(cwd, "init")).toMatchObject({ status: 0, stderr: "" })
  })

  it("init writes them down as required", async () => {
    const cwd = folder({ ...code, "Cargo.toml": '[package]\nedition = "2021"' })
    expect((await run(cwd, "init")).stdout).toContain("Please read it")
    expect(readFileSync(join(cwd, "cliver.json"), "utf8")).toContain("// Inferred from src/cut.js:3")
    const { tools } = JSON.parse((await run(cwd, "check", "--json")).stdout)
    expect(tools.filter(({ basis }) => basis === "own").map(({ name, requirement }) => [name, requirement])).toEqual([
      ["cargo", ">=1.56"],
      ["cc", null],
      ["video-cutter", null]
    ])
  })
})
