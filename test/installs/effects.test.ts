// The libraries beside each end of the range of Effect that they claim, and the bundle beside Effect 3.
import { cpSync, globSync, readFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { blocks, namedExamples, tsconfig } from "../support/docs.ts"
import { npmInstall, pack, shell } from "../support/install.ts"
import { root, run, temporary, write } from "../support/machine.ts"

const packed = temporary()
const homes = [packed]
let tarball
beforeAll(() => {
  const names = pack(packed)
  tarball = (name) =>
    join(
      packed,
      names.find((file) => file.startsWith(`cliver-${name}-`))
    )
})
afterAll(() => homes.forEach((home) => rmSync(home, { recursive: true, force: true })))

const installed = (specs) => {
  const home = temporary()
  homes.push(home)
  npmInstall(home, specs)
  return home
}

const manifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))
const range = manifest(join(root, "packages/core")).peerDependencies.effect
const { devDependencies } = manifest(root)

/** The tests that go through Effect and the two libraries, and need nothing else of the repository. */
const tests = [
  "packages/core/test",
  "examples/*.test.ts",
  ...["spawner", "loginShell", "remote", "formats"].map((name) => `test/${name}.test.ts`)
]

describe.each([
  ["oldest", range.replace("^", "")],
  // For a range, npm on Node 20 would pick the last platform package that claims to run there.
  ["newest", "latest"]
])("with the %s Effect in the range", (_, version) => {
  let home
  beforeAll(() => {
    const ofEffect = ["effect", "@effect/platform-node", "@effect/platform-node-shared", "@effect/vitest"].map(
      (name) => `${name}@${version}`
    )
    const forTests = ["vitest", "fast-check", "@types/node"].map((name) => `${name}@${devDependencies[name]}`)
    home = installed([tarball("core"), tarball("node"), ...ofEffect, ...forTests, "@types/semver"])
    const copied = [
      "packages/core/src",
      "test/support",
      "test/fixtures",
      "tsconfig.base.json",
      "vitest.config.js",
      "dist",
      ...tests
    ]
    for (const path of globSync(copied, { cwd: root })) cpSync(join(root, path), join(home, path), { recursive: true })
  })

  it("there is one copy of it", () => {
    const copies = globSync("**/node_modules/effect", { cwd: home }).map(
      (folder) => manifest(join(home, folder)).version
    )
    expect(copies).toHaveLength(1)
    expect(copies[0]).toMatch(version === "latest" ? /^4\./ : version)
  })

  it("the source and the manual's recipes compile", () => {
    const recipes = blocks("docs/examples.md", "ts").filter((code) => !code.includes("@cliver/cli"))
    write(home, {
      "packages/core/tsconfig.json": JSON.stringify({ extends: "../../tsconfig.base.json", include: ["src"] }),
      "recipes/tsconfig.json": tsconfig({ skipLibCheck: true }),
      ...Object.fromEntries(recipes.map((code, index) => [`recipes/${index}.ts`, code]))
    })
    expect(shell(home, "tsc -p packages/core --noEmit") + shell(home, "tsc -p recipes")).toBe("")
  })

  it("the libraries' tests pass", () => {
    expect(shell(home, "node node_modules/vitest/vitest.mjs run --no-color")).toMatch(/Test Files +\d+ passed/)
  })
})

it("a program that pins an early Effect 4, and has no platform package, can install both libraries", async () => {
  const home = installed(["--save-exact", "effect@4.1.0", tarball("core"), tarball("node")])
  write(home, namedExamples("README.md"))
  expect(await run(process.execPath, ["main.ts"], { cwd: home })).toMatchObject({ status: 0, stderr: "" })
  expect(globSync("**/node_modules/effect", { cwd: home })).toHaveLength(1)
})

it("the manual's program for Effect 3 compiles and runs there", async () => {
  const home = installed([tarball("cli"), "effect@3", "@types/node@22"])
  write(home, { "main.ts": blocks("docs/examples.md", "ts").at(-1), "tsconfig.json": tsconfig({ skipLibCheck: true }) })
  expect(shell(home, "tsc -p .")).toBe("")
  expect(await run(process.execPath, ["main.ts"], { cwd: home })).toMatchObject({
    status: 0,
    stdout: "please install no-such-tool\n"
  })
})
