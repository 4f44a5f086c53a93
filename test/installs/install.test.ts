import { existsSync, globSync, readFileSync, rmSync } from "node:fs"
import { dirname, join } from "node:path"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { entryPoints } from "../../scripts/entryPoints.js"
import { namedExamples, tsconfig } from "../support/docs.ts"
import { npmInstall, pack, shell } from "../support/install.ts"
import { root, run, temporary, write } from "../support/machine.ts"

describe("the tarballs", () => {
  const home = temporary()
  let tarballs
  beforeAll(() => {
    tarballs = pack(home)
    npmInstall(home, [...tarballs.map((name) => `./${name}`), "@types/node@22"])
  })
  afterAll(() => rmSync(home, { recursive: true, force: true }))

  it("give the README's first library example, with one copy of effect", async () => {
    write(home, namedExamples("README.md"))
    expect(await run(process.execPath, ["main.ts"], { cwd: home })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Using \S.*git(\.exe)?\n$|^git >= 2\.45 is needed, but another version was found/i)
    })
    expect(globSync("**/node_modules/effect/package.json", { cwd: home })).toHaveLength(1)
  })

  it.each(["core", "node"])("have the source that each map of %s names", (name) => {
    const folder = join(home, "node_modules/@cliver", name)
    const maps = globSync("dist/**/*.map", { cwd: folder }).map((file) => join(folder, file))
    const sources = maps.flatMap((map) =>
      JSON.parse(readFileSync(map, "utf8")).sources.map((source) => join(dirname(map), source))
    )
    expect(maps).toHaveLength(2 * globSync("dist/**/*.js", { cwd: folder }).length)
    expect(sources.filter((source) => !existsSync(source))).toEqual([])
  })

  it("give every entry point to a strict TypeScript project", () => {
    write(home, {
      "strict/tsconfig.json": tsconfig(),
      "strict/all.ts": entryPoints.map(({ name }, index) => `export * as module${index} from "${name}"`).join("\n"),
      "strict/required.cts":
        'import sync = require("@cliver/node/sync")\nexport const path: string = sync.detect("git").path'
    })
    expect(shell(home, "tsc -p strict")).toBe("")
  })

  it("let a project that emits declarations name every type that it infers", () => {
    const inferred = {
      Cliver: 'detect("git"), M.installed("git"), M.report([])',
      Dependency: 'make("git")',
      Found: "Found",
      NotMet: "NotFound.make",
      Project: "load()",
      Report: "Problem",
      Runner: "command",
      testing: "hangs"
    }
    write(home, {
      "emits/tsconfig.json": tsconfig({ declaration: true }),
      ...Object.fromEntries(
        Object.entries(inferred).map(([name, values]) => [
          `emits/${name}.ts`,
          `import * as M from "@cliver/core/${name}"\nexport const values = [M.${values}] as const`
        ])
      )
    })
    expect(shell(home, "tsc -p emits")).toBe("")
  })

  it.each(["promises", "sync", "compat/isexe", "compat/requires-version", "compat/detectionizr"])(
    "give %s with no Effect in its types",
    (name) => {
      write(home, { "plain/tsconfig.json": tsconfig(), "plain/main.ts": `export * from "@cliver/node/${name}"` })
      const files = shell(home, "tsc -p plain --listFiles")
      expect(files).toContain(`dist/${name}.d.ts`)
      expect(files).not.toMatch(/node_modules\/@?effect\//)
    }
  )

  it.each(["cli", "core", "node"])("pass publint and are-the-types-wrong: %s", async (name) => {
    const tarball = join(
      home,
      tarballs.find((file) => file.startsWith(`cliver-${name}-`))
    )
    const tool = (command) => shell(join(root, "test"), `${join("node_modules", ".bin", command)} "${tarball}"`)
    expect(tool("publint run --strict")).toContain("All good")
    // The libraries are ESM, which their Node can also `require`. The command's own file has no types.
    const profile = name === "cli" ? "node16 --exclude-entrypoints dist/cliver.cjs" : "esm-only"
    expect(tool(`attw --profile ${profile} --no-color`)).toContain("🟢")
  })
})
