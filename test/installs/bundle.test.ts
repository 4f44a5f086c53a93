// `@cliver/cli` alone: the command and the plain APIs, as each runtime and tool meets them.
import * as whole from "@cliver/node/sync"
import { existsSync, globSync, readdirSync, rmSync, statSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { tsconfig } from "../support/docs.ts"
import { copyCheckoutTo, newUser, npmInstall, shell } from "../support/install.ts"
import { folder, root, run, sh, temporary, write } from "../support/machine.ts"

// It goes through each chunk that is loaded on first use: npm's ranges, the catalogue, records and the diagnosis.
const program = `
  const main = async () => {
    const path = [process.cwd() + "/bin"]
    const found = await promises.detect("tool", { version: "^1.2", path })
    const error = await promises.all({ tool: { version: "2", path } }).catch((error) => error)
    const [row] = sync.report({ pdftotext: { path } }).tools
    const isShared = error instanceof sync.NotAllMet && error.failures[0] instanceof promises.VersionMismatch
    console.log(JSON.stringify([found.version, sync.assert("tool", { version: "1", path }).version, row.status, isShared, error]))
  }
  main()`

const files = {
  "bin/tool": sh("echo tool 1.2.3"),
  "imports.mjs": `import * as promises from "@cliver/cli/promises"\nimport * as sync from "@cliver/cli/sync"${program}`,
  "requires.cjs": `const promises = require("@cliver/cli/promises")\nconst sync = require("@cliver/cli/sync")${program}`
}

const denoAllows = ["--no-prompt", "--allow-env", "--allow-read", "--allow-run", "--allow-sys"]

const runIn = (home, runtime, args) =>
  run(runtime, args, { cwd: home, env: { ...newUser, HOME: home, DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" } })

const expectToWork = async (home, runtime, ...args) => {
  const { stderr, stdout } = await runIn(home, runtime, args)
  const error = await Promise.try(() => whole.all({ tool: { version: "2", path: [join(home, "bin")] } })).catch(
    (error) => error
  )
  expect(stderr).toBe("")
  expect(JSON.parse(stdout)).toEqual(["1.2.3", "1.2.3", "not-found", true, JSON.parse(JSON.stringify(error))])
}

const expectTheCommandIn = (home) => {
  const cliver = (args) => shell(home, `${join("node_modules", ".bin", "cliver")} ${args}`, newUser)
  expect(cliver('check "node@>=20"')).toMatch(/^✓ node +\d+\.\d+\.\d+ +>=20 /)
  write(home, { "cliver.json": '{ "tools": { "node": ">=20" } }' })
  const { ok, tools } = JSON.parse(cliver("check --json"))
  expect([ok, tools[0]]).toMatchObject([true, { source: "cliver.json" }])
  expect(existsSync(join(home, "node_modules/@cliver/cli/cliver.schema.json"))).toBe(true)
}

describe("the tarball", () => {
  const [home, tools] = [temporary(), temporary()]
  const tool = (name) => join(tools, "node_modules/.bin", name)
  beforeAll(() => {
    shell(root, `pnpm pack --pack-destination "${home}"`)
    npmInstall(home, [`./${readdirSync(home)[0]}`])
    write(home, files)
    npmInstall(tools, ["node@20.20.2", "bun@1.5.0", "deno@2.9.6", "esbuild@0.28.2"])
  })
  afterAll(() => [home, tools].forEach((path) => rmSync(path, { recursive: true, force: true })))

  it("gives the command", () => expectTheCommandIn(home))

  it("installs as one package of under 1.25 MB", () => {
    const sizes = globSync("node_modules/**", { cwd: home }).map((path) => statSync(join(home, path)))
    expect(globSync("node_modules/**/package.json", { cwd: home })).toHaveLength(1)
    expect(sizes.filter((stats) => stats.isFile()).reduce((sum, { size }) => sum + size, 0)).toBeLessThan(1_250_000)
  })

  describe.each(["imports.mjs", "requires.cjs"])("serves %s", (file) => {
    it("on Node 20", () => expectToWork(home, tool("node"), file))
    it("on Node 24", () => expectToWork(home, process.execPath, file))
    it("on Bun", () => expectToWork(home, tool("bun"), "--no-install", file))
    it("on Deno", () => expectToWork(home, tool("deno"), "run", ...denoAllows, file))

    it.each(["cjs", "esm"])("through esbuild, as %s", (format) => {
      const out = format === "esm" ? "out.mjs" : "out.cjs"
      const away = folder({ "bin/tool": files["bin/tool"] })
      shell(
        home,
        `"${tool("esbuild")}" ${file} --bundle --platform=node --format=${format} --outfile="${away}/${out}" --log-level=error`
      )
      return expectToWork(away, tool("node"), out)
    })
  })

  it.each(["--allow-read", "--allow-sys"])("names the permission that Deno lacks: %s", async (lacking) => {
    const args = ["run", ...denoAllows.filter((flag) => flag !== lacking), "imports.mjs"]
    const { status, stderr } = await runIn(home, tool("deno"), args)
    expect([status, stderr]).toEqual([1, expect.stringContaining(lacking)])
  })

  it("has the same names as @cliver/node, and types that need no other package", () => {
    const code = (name) =>
      `import * as api from "@cliver/cli/${name}"\nexport const found: api.Found | Promise<api.Found> = api.detect("git")`
    write(home, {
      "types/tsconfig.json": tsconfig({ types: [] }),
      "types/a.mts": code("promises"),
      "types/b.cts": code("sync")
    })
    expect(shell(home, "tsc -p types")).toBe("")
    expect(shell(home, `node -p "Object.keys(require('@cliver/cli/sync')).sort().join()"`).trim()).toBe(
      Object.keys(whole).toSorted().join()
    )
  })
})

it("npm installs it from a git URL", () => {
  const repository = copyCheckoutTo(folder())
  shell(repository, "git init -q && git add -A && git -c user.name=test -c user.email=test@localhost commit -qm test")
  const home = folder(files)
  npmInstall(home, [`git+${pathToFileURL(repository)}`])
  expectTheCommandIn(home)
  expect(existsSync(join(home, "node_modules/@cliver/cli/dist/promises.d.cts"))).toBe(true)
  return expectToWork(home, process.execPath, "imports.mjs")
})
