import { readFileSync } from "node:fs"
import * as Schema from "effect/Schema"
import { describe, expect, it } from "vitest"
import * as Cliver from "../src/Cliver.ts"
import * as Dependency from "../src/dependency/Dependency.ts"
import * as Testing from "../src/testing/testing.ts"
import { Report } from "../src/verdict/Report.ts"
import { on } from "./support.ts"

const row = async (name, behaviour, wanted) =>
  (await on({ [`/bin/${name}`]: behaviour }, Cliver.report({ [name]: wanted }))).value.tools[0]

const appleClang = "Apple clang version 15.0.0 (clang-1500.1.0.2.5)"
const bsdtar = "bsdtar 3.5.3 - libarchive 3.5.3"
const mariadb = "mysql  Ver 15.1 Distrib 10.11.6-MariaDB, for debian-linux-gnu"
const jruby = "jruby 9.1.17.0 (2.3.3) 2018-04-20 d8b1ff9 OpenJDK 64-Bit Server VM"
const pypy = "Python 3.9.16 (7.3.11+dfsg-2, Dec 30 2024)\n[PyPy 7.3.11 with GCC 12.2.0]"
const bsdSed = Testing.fails("sed: illegal option -- -\nusage: sed script [-Ealn]")

it("each recorded or published product is told from the others, with its version", async () => {
  const samples = readFileSync(new URL("../../../test/fixtures/products.jsonl", import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
  const misread = []
  for (const { expected, name, product, runs } of samples) {
    const tool = ({ args }) => {
      const run = runs.find((recorded) => String(recorded.args) === String(args))
      return run ? { ...run, exitCode: run.exit } : Testing.fails("unknown option")
    }
    const found = await row(name, tool, "*")
    const version = /^[\d.]*\d/.exec(found.version ?? "")?.[0] ?? null
    if (found.product !== product || version !== expected)
      misread.push([name, product, expected, found.product, found.version])
  }
  expect([samples.length > 100, misread]).toEqual([true, []])
})

describe("a name that one product owns", () => {
  it.each([
    ["gcc", appleClang, ">=13", "apple-clang", "Apple clang, not GCC"],
    ["gcc-13", "Debian clang version 14.0.6", ">=13", "clang", "Clang, not GCC"],
    ["openssl", "LibreSSL 3.3.6", ">=3", "libressl", "LibreSSL, not OpenSSL"],
    ["yarn", "Hadoop 3.3.6", ">=1.22", "hadoop", "Hadoop's YARN, not Yarn"],
    ["docker", "podman version 4.3.1", ">=4", "podman", "Podman, not Docker"]
  ])("%s is not met by another, unless that is allowed", async (name, banner, version, product, words) => {
    expect(await row(name, banner, version)).toMatchObject({
      status: "version-mismatch",
      product,
      hints: expect.arrayContaining([expect.stringContaining(words)])
    })
    expect(await row(name, banner, { version, product })).toMatchObject({ status: "ok", product, hints: [] })
    for (const any of ["*", ">=0"]) expect((await row(name, banner, any)).status).toBe("ok")
  })

  it("is searched past another product, and the error says what that is", async () => {
    const files = { "/a/gcc": appleClang, "/b/gcc": "gcc (GCC) 14.1.0" }
    expect((await on(files, Cliver.detect("gcc", ">=13"))).value).toMatchObject({ path: "/b/gcc", product: "gnu" })
    const { error } = await on(files, Cliver.assert("gcc", ">=13"))
    expect([error._tag, error.message]).toEqual([
      "VersionMismatch",
      expect.stringMatching(/a different program[^]*Apple clang/)
    ])
  })
})

it.each([
  ["python3", "pypy3", pypy, ">=3.10", { status: "version-mismatch", version: "3.9.16" }],
  ["gcc", "clang", "clang version 15.0.0", ">=13", { status: "version-mismatch", product: "clang" }],
  [
    "docker compose",
    "docker",
    ({ args }) => (args[0] === "compose" ? "v1.29.2" : "v28.0.0"),
    ">=2",
    { version: "1.29.2" }
  ],
  ["docker compose", "docker-compose", ({ args }) => (args[0] === "compose" ? "" : "v2.1.0"), ">=2", { status: "ok" }]
])(
  "a variable's file is judged as the %s that it replaces, though it is called %s",
  async (name, file, tool, version, expected) => {
    const report = Cliver.report({ [name]: { version, fromEnv: "TOOL" } })
    expect((await on({ [`/x/${file}`]: tool }, report, { env: { TOOL: `/x/${file}` } })).value.tools[0]).toMatchObject(
      expected
    )
  }
)

describe("a product", () => {
  it.each([
    ["ruby", jruby, ">=3.2", { status: "version-mismatch", version: "2.3.3", product: "jruby" }],
    ["ruby", jruby, ">=2.3", { status: "ok", version: "2.3.3" }],
    [
      "tar",
      bsdtar,
      ">=1.28",
      { status: "ok", product: "bsd", hints: [expect.stringContaining("set product to gnu or bsd")] }
    ],
    ["tar", bsdtar, { version: ">=1.28", product: "gnu" }, { status: "version-mismatch" }],
    ["tar", "tar (GNU tar) 1.34", ">=1.28", { status: "ok", product: "gnu", hints: [] }],
    ["mysql", mariadb, ">=8", { status: "ok", product: "mariadb" }],
    ["mysql", mariadb, { version: ">=8", product: "mysql" }, { status: "version-mismatch" }],
    ["mysql", mariadb, { product: ["mysql", "mariadb"] }, { status: "ok" }],
    ["sed", bsdSed, { product: "bsd" }, { status: "ok", version: null }],
    ["sed", bsdSed, { product: "gnu" }, { status: "version-mismatch", product: "bsd" }],
    ["sed", "sed 4.9", { product: "gnu" }, { status: "version-mismatch" }],
    ["mariadb", mariadb, ">=10", { status: "ok", product: "mariadb", hints: [] }],
    ["ld.gold", "GNU gold (GNU Binutils 2.40) 1.16\nFree Software Foundation", { product: "gold" }, { status: "ok" }],
    ["ld.gold", "GNU gold (GNU Binutils 2.40) 1.16\nFree Software Foundation", { product: "gnu" }, { product: "gold" }],
    ["pypy3", pypy, { product: "pypy" }, { status: "ok", version: "7.3.11" }],
    ["jruby", jruby, { product: "jruby", version: "9" }, { status: "ok", version: "9.1.17.0" }],
    ["my-cc", appleClang, { product: "apple-clang" }, { status: "ok" }],
    [
      "gcc",
      ({ args }) => (args[0] === "-dumpversion" ? "15.0.0" : appleClang),
      { version: "15", args: ["-dumpversion"], product: "gnu" },
      { status: "version-mismatch", product: "apple-clang" }
    ]
  ])("of %s is judged (%#)", async (name, behaviour, wanted, expected) => {
    expect(await row(name, behaviour, wanted)).toMatchObject(expected)
  })

  it.each([
    ["tar", "gnuu"],
    ["tar", "podman"]
  ])("that %s does not have is refused with the choices: %s", (name, product) => {
    expect(() => Dependency.make(name, { product })).toThrow(
      `Unknown product "${product}": the choices are gnu, busybox, toybox, uutils, bsd`
    )
  })

  it("survives a report's round trip", async () => {
    const { value } = await on({ "/a/tar": bsdtar }, Cliver.report({ tar: "3" }))
    expect(Schema.decodeSync(Report)(JSON.parse(JSON.stringify(Schema.encodeSync(Report)(value))))).toEqual(value)
  })
})

it.each([
  [{}, true],
  [{ product: ["mawk", "gnu"] }, true],
  [{ product: "mawk" }, false],
  [{ product: "mawk", or: [{ product: "busybox" }] }, false]
])("a row for awk with %j gives gawk's homepage: %s", async (wanted, isGiven) => {
  const [{ hints }] = (await on({}, Cliver.report({ awk: wanted }))).value.tools
  expect(hints.includes("see https://www.gnu.org/software/gawk/")).toBe(isGiven)
})
