import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { describe, expect, it } from "vitest"
import * as Recipe from "../src/catalogue/Recipe.ts"
import * as Cliver from "../src/Cliver.ts"
import * as Dependency from "../src/dependency/Dependency.ts"
import * as Testing from "../src/testing/testing.ts"
import * as Tool from "../src/Tool.ts"
import { on, versionOf } from "./support.ts"

const row = async (files, tools, machine?) => (await on(files, Cliver.report(tools), machine)).value.tools[0]
const docker =
  (compose) =>
  ({ args }) =>
    args[0] !== "compose"
      ? "Docker version 24.0.5"
      : compose
        ? `Docker Compose version v${compose}`
        : Testing.fails("docker: 'compose' is not a docker command.")

describe("a sub-command", () => {
  it("is run even without a requirement, and has its words", async () => {
    const { ran, value } = await on({ "/a/docker": docker("2.20.2") }, Cliver.detect("docker compose"))
    expect([ran, versionOf(value), value]).toMatchObject([
      ["/a/docker compose version"],
      "2.20.2",
      { name: "docker compose", path: "/a/docker", subcommand: ["compose"] }
    ])
  })

  it("is not found where the program lacks it, though a later copy that a shell never runs has it", async () => {
    const files = { "/a/docker": docker(), "/b/docker": docker("2.20.2") }
    expect(await row(files, { "docker compose": {} })).toMatchObject({
      status: "not-found",
      hints: ["/a/docker has no sub-command compose", "see https://docs.docker.com/compose/"]
    })
    expect((await on(files, Cliver.detect("docker compose"))).value.path).toBe("/b/docker")
  })

  it("gives way to a fallback name, and a hint names either for the other", async () => {
    const old = { "/a/docker": docker(), "/a/docker-compose": "docker-compose version 1.29.2" }
    expect(await row(old, { compose: { names: ["docker compose", "docker-compose"], version: "1" } })).toMatchObject({
      status: "ok",
      path: "/a/docker-compose"
    })
    expect((await row({ "/a/docker": docker("2.1.0") }, { "docker-compose": {} })).hints).toContain(
      "docker-compose is here as docker compose, at /a/docker"
    )
    expect(String((await row({ "/a/docker": docker() }, { "docker-compose": {} })).hints)).not.toContain("is here as")
  })

  it("can be one's own recipe, and any other name with a space is a file's", async () => {
    const files = { "/a/kit": ({ args }) => (String(args) === "pack,-V" ? "pack 3.1" : ""), "/a/kit pack": "9.0" }
    const recipes = Recipe.layer([{ names: ["kit pack"], args: ["-V"] }])
    expect(versionOf((await on(files, Effect.provide(Cliver.detect("kit pack", "*"), recipes))).value)).toBe("3.1")
    expect(versionOf((await on(files, Cliver.detect("kit pack", "*"))).value)).toBe("9.0")
    expect((await on({ "/a/docker": docker("2.0") }, Cliver.which("docker compose"))).value._tag).toBe("None")
  })

  it("has its words first in a Tool's command", async () => {
    class Compose extends Tool.Service()("Compose", "docker compose", ">=2") {}
    const command = Effect.provide(
      Compose.useSync((tool) => tool.command(["up"])),
      Compose.layer
    )
    expect((await on({ "/a/docker": docker("2.1.0") }, command)).value).toMatchObject({
      command: "/a/docker",
      args: ["compose", "up"]
    })
  })
})

describe("fromEnv", () => {
  const files = { "/a/ffmpeg": "ffmpeg version 6.0", "/opt/static-build": "ffmpeg version 4.0" }
  const env = (FFMPEG_PATH) => ({ env: { PATH: "/a", FFMPEG_PATH } })

  it.each([
    [undefined, "/a/ffmpeg -version"],
    ["", "/a/ffmpeg -version"],
    ["/opt/static-build", "/opt/static-build -version"]
  ])("with %j asks %s", async (value, asked) => {
    expect(
      (await on(files, Cliver.detect("ffmpeg", { version: "*", fromEnv: "FFMPEG_PATH" }), env(value))).ran
    ).toEqual([asked])
  })

  it.each(["/opt/static-build", "/gone"])("does not fall back from %s, and says so", async (value) => {
    const { error } = await on(files, Cliver.detect("ffmpeg", { version: ">=5", fromEnv: "FFMPEG_PATH" }), env(value))
    expect(error.message).toContain(`FFMPEG_PATH is set to ${value}, which replaces ffmpeg`)
  })
})

describe("or", () => {
  const files = { "/a/gcc": "gcc (GCC) 9.4.0", "/a/clang": "clang version 16.0.0" }
  const wanted = (version) => ({ version: ">=13", or: [{ names: "icx" }, { names: "clang", version }] })

  it("takes the first entry that is met, by that entry's requirement", async () => {
    expect((await on(files, Cliver.assert("gcc", wanted(">=15")))).value.path).toBe("/a/clang")
    expect(await row(files, { gcc: { ...wanted(">=15"), source: "here" } })).toMatchObject({
      status: "ok",
      requirement: ">=15",
      source: "here"
    })
    expect((await on(files, Cliver.assert("gcc", { ...wanted(">=15"), version: "9" }))).ran).toEqual([
      "/a/gcc --version"
    ])
  })

  it("fails as the first does, and names the others", async () => {
    expect((await on(files, Cliver.assert("gcc", wanted(">=17")))).error).toMatchObject({
      _tag: "VersionMismatch",
      hints: [
        "icx would also do, and is not met either",
        "clang >=17 would also do, and is not met either (/a/clang is 16.0.0)"
      ]
    })
  })

  it.each([
    [{ product: "apple-clang", version: ">=15" }, "gcc (product apple-clang) >=15", "apple-clang"],
    [{ product: ["apple-clang", "clang"] }, "gcc (product apple-clang or clang)", "apple-clang or clang"]
  ])("names the product of %j, and the one that was found", async (entry, named, products) => {
    const gnu = { "/a/gcc": "gcc (GCC) 9.4.0\nCopyright (C) 2019 Free Software Foundation, Inc." }
    const { error } = await on(gnu, Cliver.assert("gcc", { version: ">=13", or: [entry] }))
    expect(error.hints).toEqual([
      `${named} would also do, and is not met either (/a/gcc is GCC (product gnu), and ${products} is wanted)`
    ])
  })

  it("keeps the names where an entry has none", async () => {
    const either = { version: ">=13", or: [{ product: "apple-clang", version: ">=15" }] }
    expect((await on({ "/a/gcc": "Apple clang version 15.0.0" }, Cliver.assert("gcc", either))).value.product).toBe(
      "apple-clang"
    )
  })

  it("is listed by installed", async () => {
    const { value } = await on(files, Stream.runCollect(Cliver.installed("gcc", wanted("16"))))
    expect(value.map(({ path, satisfies }) => [path, satisfies])).toEqual([
      ["/a/gcc", false],
      ["/a/clang", true]
    ])
  })
})

describe("numbered", () => {
  const files = {
    "/a/clang-format-9": "9.0.1",
    "/a/clang-format-17": "17.0.1",
    "/b/clang-format-15": "15.0.1",
    "/b/clang-format": "14.0.1"
  }

  it.each([
    [">=14", "/b/clang-format", 1],
    [">=15", "/a/clang-format-17", 2],
    ["<10", "/a/clang-format-9", 4]
  ])("tries the name, then its forms from the highest: %s", async (version, path, runs) => {
    const { ran, value } = await on(files, Cliver.detect("clang-format", { version, numbered: true }))
    expect([value.path, ran.length]).toEqual([path, runs])
  })

  it("finds python3.12 for python3, and not bzip2 for bzip", async () => {
    const some = { "/a/python3.12": "Python 3.12.1", "/a/python3.9": "Python 3.9.1", "/a/bzip2": "1.0" }
    expect((await on(some, Cliver.detect("python3", { numbered: true }))).value.name).toBe("python3.12")
    expect((await on(some, Cliver.detect("bzip", { numbered: true }))).error._tag).toBe("NotFound")
  })
})

describe("run: true", () => {
  const compose = { names: ["docker"], args: ["compose", "version"] }
  const encoders = (pattern) => ({ run: true, args: ["-encoders"], pattern })

  it.each([
    ["a dead shim", Testing.fails("no version is set", 126), { run: true }, "version-unknown"],
    ["a tool without a version", Testing.fails("unknown option --version"), { run: true }, "ok"],
    ["arguments that fail", docker(), { ...compose, run: true }, "version-unknown"],
    ["arguments that succeed", docker("2.1.0"), { ...compose, run: true }, "ok"],
    ["a capability that is there", " V libx264 H.264", encoders("libx264"), "ok"],
    ["a capability that is not", " V libx264 H.264", encoders("libx265"), "version-unknown"],
    ["a match from a run that failed", Testing.fails("no libx264"), encoders("libx264"), "version-unknown"]
  ])("judges %s", async (_, behaviour, wanted, status) => {
    expect((await row({ "/a/docker": behaviour }, { docker: wanted })).status).toBe(status)
  })

  it("is needed for arguments without a version, and the row says so", async () => {
    const { ran, value } = await on({ "/a/docker": docker() }, Cliver.report({ compose }))
    expect([ran, value.tools[0]]).toMatchObject([
      [],
      { status: "ok", hints: [expect.stringContaining("arguments were not used")] }
    ])
  })
})

describe("the options", () => {
  const endless = { names: "a" }
  endless.or = [endless]

  it.each([
    [{ or: ["clang"] }, "Invalid or[0]: give an entry"],
    [{ or: [{ names: "a", version: "banana" }] }, 'Invalid or[0]: Invalid requirement "banana"'],
    [{ or: Array.from({ length: 101 }, () => ({})) }, "at most 100"],
    [endless, "nested more than 8 deep"],
    [{ fromEnv: "$CC" }, "Invalid fromEnv"],
    [{ product: [] }, "Invalid product"],
    [{ run: "yes" }, "Invalid run"]
  ])("refuse bad input (%#)", (wanted, message) => expect(() => Dependency.make("t", wanted)).toThrow(message))

  it("survive a round trip", () => {
    const made = Dependency.make("gcc", {
      product: "gnu",
      fromEnv: "CC",
      numbered: true,
      run: true,
      or: [{ names: "clang", version: ">=15", pattern: /x/ }]
    })
    const json = JSON.stringify(Schema.encodeSync(Dependency.Dependency)(made))
    expect(Schema.decodeUnknownSync(Dependency.Dependency)(JSON.parse(json))).toEqual(made)
  })
})
