import { existsSync, globSync, mkdirSync, rmSync, symlinkSync } from "node:fs"
import { dirname, join } from "node:path"
import { afterAll, describe, expect, it } from "vitest"
import { declarations } from "../scripts/surface.js"
import { blocks, fileNameOf, outputOf, pages, read, tsconfig } from "./support/docs.ts"
import { shell } from "./support/install.ts"
import { cliver, folder, root, run, write } from "./support/machine.ts"

// Each page or source file has a folder of its own, so that its examples can import each other by name.
const examples = [...pages, ...globSync("packages/*/src/**/*.ts", { cwd: root })].flatMap((file) =>
  blocks(file, "ts").map((code, index) => ({
    code,
    path: `${file.replace(/\W/g, "-")}/${fileNameOf(code) ?? `${index + 1}.ts`}`,
    output: outputOf(file, code)
  }))
)
const tests = examples.filter(({ path }) => path.endsWith(".test.ts"))
const programs = examples.filter((example) => !tests.includes(example))

describe("the examples in the docs", () => {
  // Inside the workspace, so that they find its packages; outside node_modules, where Node would not run TypeScript.
  const home = join(root, "test/dist/examples")
  rmSync(home, { recursive: true, force: true })
  mkdirSync(join(home, "node_modules/@cliver"), { recursive: true })
  symlinkSync(root, join(home, "node_modules/@cliver/cli"), "junction")
  write(home, Object.fromEntries(examples.map(({ code, path }) => [path, code])))
  write(home, {
    "tsconfig.json": tsconfig({ skipLibCheck: true, allowImportingTsExtensions: true }),
    "vitest.config.js": "export default { test: { exclude: ['**/node_modules/**'] } }"
  })
  afterAll(() => rmSync(dirname(home), { recursive: true, force: true }))

  it("compile", () => expect(shell(home, "tsc -p .")).toBe(""))

  // A comment after `console.log` is what it prints, unless it starts with "e.g.".
  it.concurrent.each(programs)("run and print what they say: $path", async ({ code, output, path }) => {
    const said = Array.from(code.matchAll(/console\.log\(.*\) \/\/ (?!e\.g\.)(.*)/g), ([, line]) => line)
    const { status, stderr, stdout } = await run(process.execPath, [path], { cwd: home })
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" })
    expect(stdout.split("\n")).toEqual(expect.arrayContaining(said))
    expect(stdout).toBe(output ?? stdout)
  })

  it("pass, where they are tests", () => {
    expect(shell(home, "vitest run --no-color")).toMatch(new RegExp(`Test Files +${tests.length} passed`))
  })
})

it("every cliver.json in the docs loads", async () => {
  const samples = pages.flatMap((page) => blocks(page, "jsonc")).filter((text) => /"tools": \{/.test(text))
  expect(samples).not.toEqual([])
  for (const text of samples) {
    expect(await cliver(folder({ "cliver.json": text }), ["check", "--quiet"])).toMatchObject({ status: 1, stderr: "" })
  }
})

it.each(pages)("%s links only to what exists", (page) => {
  const anchors = (file) =>
    Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-")
    )
  const broken = Array.from(read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)).filter(
    ([, file, anchor]) => {
      const target = file === "" ? page : join(dirname(page), file)
      return !existsSync(join(root, target)) || (anchor !== undefined && !anchors(target).includes(anchor))
    }
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

it("every export has JSDoc", () => {
  const undocumented = declarations().flatMap(({ text, title }) =>
    Array.from(
      text.matchAll(/(?<!\*\/\n)^export (?:declare|interface|type(?! [*{])) .*/gm),
      ([line]) => `${title}: ${line}`
    )
  )
  expect(undocumented).toEqual([])
})
