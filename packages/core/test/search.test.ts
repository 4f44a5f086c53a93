import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as Option from "effect/Option"
import * as References from "effect/References"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import * as Tracer from "effect/Tracer"
import { describe, expect, it } from "vitest"
import * as Cliver from "../src/Cliver.ts"
import * as Dependency from "../src/dependency/Dependency.ts"
import { NotAllMet, NotMet } from "../src/verdict/NotMet.ts"
import { Report } from "../src/verdict/Report.ts"
import * as Testing from "../src/testing/testing.ts"
import * as Requirement from "../src/version/Requirement.ts"
import { on, versionOf } from "./support.ts"

const four = { "/a/t": "t 1.0", "/b/t": "t 2.0", "/c/t": "t 3.0", "/d/t": "t 2.5" }
const paths = (...folders) => folders.map((folder) => `/${folder}/t`)

describe("laziness", () => {
  it.each([
    ["detect stops at the first good copy", Cliver.detect("t", ">=2"), "/b/t", paths("a", "b"), paths("a", "b")],
    ["assert judges only the first", Cliver.assert("t", ">=2"), undefined, paths("a"), paths("a")],
    [
      "detect can be strict",
      Cliver.detect("t", { version: ">=2", search: "strict" }),
      undefined,
      paths("a"),
      paths("a")
    ],
    [
      "newest asks all",
      Cliver.detect("t", { version: "<3", search: "newest" }),
      "/d/t",
      Object.keys(four),
      Object.keys(four)
    ],
    [
      "newest needs no requirement",
      Cliver.detect("t", { search: "newest" }),
      "/c/t",
      Object.keys(four),
      Object.keys(four)
    ],
    ["nothing runs without a requirement", Cliver.detect("t"), "/a/t", paths("a"), []],
    ["nor with an empty list of them", Cliver.assert("t", []), "/a/t", paths("a"), []],
    ["a fallback name is not looked at", Cliver.detect(["t", "u"], "1"), "/a/t", paths("a"), paths("a")],
    ["verify searches nothing", Cliver.verify("/c/t", "3"), "/c/t", paths("c"), paths("c")],
    [
      "installed goes as far as it is pulled",
      Effect.map(Stream.runLast(Stream.take(Cliver.installed("t"), 2)), Option.getOrThrow),
      "/b/t",
      paths("a", "b"),
      paths("a", "b")
    ]
  ])("%s", async (_, search, found, looked, started) => {
    const { lookups, runs, value } = await on(four, search)
    expect([value?.path, lookups, runs.map(({ path }) => path)]).toEqual([found, looked, started])
  })
})

describe("a search", () => {
  it("gives the name, the path as found, and the version", async () => {
    const { value } = await on(
      { "/shims/python": Testing.link("/volta"), "/volta": ({ path }) => `${path} 3.12.1` },
      Cliver.detect(["python3", "python"], [">= 3.10", Requirement.make("< 4")])
    )
    expect([value.name, value.path, versionOf(value)]).toEqual(["python", "/shims/python", "3.12.1"])
  })

  it("prefers the first name anywhere to the second, and under strict falls back only where it is absent", async () => {
    const files = { "/a/second": "2.0", "/b/first": "1.0" }
    expect((await on(files, Cliver.detect(["first", "second"], ">=1"))).value.path).toBe("/b/first")
    expect((await on(files, Cliver.detect(["first", "second"], ">=2"))).value.path).toBe("/a/second")
    expect((await on(files, Cliver.assert(["first", "second"], ">=2"))).error._tag).toBe("VersionMismatch")
    expect((await on(files, Cliver.assert(["absent", "second"], ">=2"))).value.path).toBe("/a/second")
  })

  it("goes on past copies that hang or break", async () => {
    const { running, value } = await on(
      { "/a/t": Testing.hangs, "/b/t": { signal: "SIGSEGV" }, "/c/t": "t 2.0" },
      Cliver.detect("t", "2")
    )
    expect([value.path, running]).toEqual(["/c/t", 0])
  })

  it("keeps the earlier of two newest copies, and prefers any version to none", async () => {
    const files = { "/a/t": Testing.fails("no"), "/b/t": "2.0", "/c/t": "2.0.0" }
    expect((await on(files, Cliver.detect("t", { search: "newest" }))).value.path).toBe("/b/t")
  })

  it.each([["./bins/:*"], [["bins", "*"]]])("takes * in the path %j for PATH", async (path) => {
    const files = { "/usr/bin/t": "1.0", "/work/bins/t": "2.0" }
    const { value } = await on(files, Stream.runCollect(Cliver.installed("t", { path })), { env: { PATH: "/usr/bin" } })
    expect(value.map((copy) => copy.path)).toEqual(["/work/bins/t", "/usr/bin/t"])
  })

  it("verifies a bare file name in the current folder, not on PATH", async () => {
    expect((await on({ "/bin/t": "1.0", "/work/t": "2.0" }, Cliver.verify("t"))).value.path).toBe("/work/t")
  })

  it("gives None from optional where detect fails, and from unmet where assert does not", async () => {
    const { value } = await on(
      four,
      Effect.all([Cliver.optional("t", "2"), Cliver.optional("t", "9"), Cliver.unmet("t", "1"), Cliver.unmet("t", "2")])
    )
    expect(value.map((option) => option.value?.path ?? option.value?._tag)).toEqual([
      "/b/t",
      undefined,
      undefined,
      "VersionMismatch"
    ])
  })

  it.each([
    ["banana", 'Invalid requirement "banana"'],
    [18, "Invalid requirement 18: give it as a string"],
    [/1/, "a pattern goes in { pattern }"],
    [{ pattern: "(" }, 'Invalid pattern "("'],
    [{ timeout: -1 }, "Invalid timeout -1"],
    [{ timeout: NaN }, "Invalid timeout NaN"],
    [{ search: "best" }, 'Invalid search "best"'],
    [{ args: "--version" }, "give a list of strings"],
    [{ platforms: ["windows"] }, "win32"],
    [{ verison: ">=2" }, 'Unknown option "verison"']
  ])("dies of %j, before it looks at anything", async (wanted, message) => {
    const search = Cliver.optional("absent", wanted)
    await expect(on({}, search)).rejects.toThrow(message)
  })
})

describe("an error", () => {
  it("NotFound says what was wanted, where it looked, and the dependency's hint", async () => {
    const { error } = await on(four, Cliver.detect(["x", "y"], { version: ">=1", hint: "apt install x" }))
    expect(error).toMatchObject({
      _tag: "NotFound",
      names: ["x", "y"],
      requirement: ">=1",
      searched: ["/a", "/b", "/c", "/d"]
    })
    expect(error.message).toBe(
      "x or y >=1 is needed, but it was not found on PATH. Install it, or add its folder to PATH.\n  apt install x"
    )
    expect(error.stack).toContain("is needed")
  })

  it("VersionMismatch lists every copy tried", async () => {
    const { error } = await on({ "/a/t": Testing.hangs, "/b/t": "t 1.0" }, Cliver.detect("t", ">=2"))
    expect(error._tag).toBe("VersionMismatch")
    expect(error.candidates).toEqual([
      { path: "/a/t", version: null, satisfies: false, problem: { kind: "timed-out", message: "timed out after 10s" } },
      { path: "/b/t", version: "1.0", satisfies: false, problem: null }
    ])
    expect(error.message).toContain("\n  /a/t timed out after 10s\n  /b/t is 1.0")
  })

  it("VersionUnknown is for where no copy gave a version", async () => {
    expect((await on({ "/a/t": "hello" }, Cliver.detect("t", ">=2"))).error._tag).toBe("VersionUnknown")
  })

  it("has no control characters from a name or a path", async () => {
    const { error } = await on({ "/\u001b[2J/t\n": "1.0" }, Cliver.detect("t\n", "2"))
    expect(error.message.split("\n")).toEqual([expect.stringContaining("t\\u000a 2"), "  /\\u001b[2J/t\\u000a is 1.0"])
  })
})

describe("a round trip through JSON", () => {
  const roundTrip = (schema, value) => {
    const codec = Schema.fromJsonString(Schema.toCodecJson(schema))
    return Schema.decodeSync(codec)(Schema.encodeSync(codec)(value))
  }
  const files = { "/a/old": "1.0", "/a/mute": "" }
  const tools = { absent: "1", old: "2", mute: "1" }

  it("keeps every error", async () => {
    const { error } = await on(files, Cliver.all(tools))
    for (const [schema, original] of [[NotAllMet, error], ...error.failures.map((failure) => [NotMet, failure])]) {
      const copy = roundTrip(schema, original)
      expect(copy).toBeInstanceOf(original.constructor)
      expect([copy.message, { ...copy }]).toEqual([original.message, { ...original }])
    }
  })

  it("keeps a report", async () => {
    const { value } = await on(files, Cliver.report(tools))
    expect(roundTrip(Report, value)).toEqual(value)
  })

  it("keeps a dependency, and refuses one that holds a function", () => {
    const dependency = Dependency.make(["a", "b"], {
      version: ["1 || 2", Requirement.npm("<=22")],
      args: ["-v"],
      pattern: /v(\d+)/i,
      env: { A: "1", B: undefined },
      timeout: "2 seconds",
      search: "newest",
      platforms: ["linux"],
      source: ".nvmrc",
      alternatives: [Dependency.make("c", { version: "3", timeout: Infinity })]
    })
    expect(roundTrip(Dependency.Dependency, dependency)).toStrictEqual(dependency)
    expect(() => roundTrip(Dependency.Dependency, Dependency.make("a", { filter: String }))).toThrow(
      /cannot be encoded/
    )
  })
})

describe("what a service can observe", () => {
  it("a span for the search, holding one for each probe", async () => {
    const spans = []
    const tracer = Tracer.make({ span: (options) => spans[spans.push(new Tracer.NativeSpan(options)) - 1] })
    await on(four, Effect.withTracer(Effect.andThen(Cliver.detect("t", ">=2"), Cliver.assert("t")), tracer))
    expect(spans.map((span) => [span.name, span.parent.value?.name, Object.fromEntries(span.attributes)])).toEqual([
      ["Cliver.detect", undefined, { "cliver.names": "t", "cliver.requirement": ">=2" }],
      ["Cliver.probe", "Cliver.detect", { "cliver.path": "/a/t", "cliver.version": "1.0" }],
      ["Cliver.probe", "Cliver.detect", { "cliver.path": "/b/t", "cliver.version": "2.0" }],
      ["Cliver.assert", undefined, { "cliver.names": "t", "cliver.requirement": "" }]
    ])
  })

  it("a debug log for each candidate skipped", async () => {
    const logs = []
    const files = { "/a/t": Testing.notExecutable, "/b/t": Testing.hangs, "/c/t": "1.0", "/d/t": "2.0" }
    const logger = Logger.layer([Logger.make(({ message }) => logs.push(...message))])
    await on(
      files,
      Cliver.detect("t", ">=2").pipe(Effect.provide(logger), Effect.provideService(References.MinimumLogLevel, "Debug"))
    )
    expect(logs).toEqual([
      "Skipped: /a/t is not executable",
      "Skipped: /b/t timed out after 10s, and >=2 is wanted",
      "Skipped: /c/t is 1.0, and >=2 is wanted",
      "Read: /d/t is 2.0"
    ])
  })
})
