// A program written for release 7b5cec5. It runs in an empty folder, and throws at the first wrong answer.
import * as Cliver from "@cliver/core/Cliver"
import * as Dependency from "@cliver/core/Dependency"
import { type FileState, Host } from "@cliver/core/Host"
import { Malformed } from "@cliver/core/Malformed"
import { NotAllMet, NotFound, NotMet, VersionMismatch, VersionUnknown } from "@cliver/core/NotMet"
import * as ProbeCache from "@cliver/core/ProbeCache"
import * as Project from "@cliver/core/Project"
import * as Recipe from "@cliver/core/Recipe"
import * as Report from "@cliver/core/Report"
import * as Requirement from "@cliver/core/Requirement"
import * as Runner from "@cliver/core/Runner"
import * as Testing from "@cliver/core/testing"
import * as Tool from "@cliver/core/Tool"
import * as Version from "@cliver/core/Version"
import detectionizr from "@cliver/node/compat/detectionizr"
import * as isexe from "@cliver/node/compat/isexe"
import { EQUAL, GREATER, LESS, requires, VersionException } from "@cliver/node/compat/requires-version"
import * as NodeCliver from "@cliver/node/NodeCliver"
import * as promises from "@cliver/node/promises"
import * as sync from "@cliver/node/sync"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Equal from "effect/Equal"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { deepStrictEqual as same, ok, rejects, throws } from "node:assert/strict"
import { mkdirSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"

const versionOf = (found: Cliver.Found) => Option.getOrUndefined(found.version)?.text

// Versions and requirements

const version: Version.Version = Version.make("9.2p1")
same([version.text, version.parts.slice(0, 2), String(version)], ["9.2p1", [9, 2], "9.2p1"])
same(Version.Order(version, Version.make("9.2")), 1)
ok(Equal.equals(Schema.decodeSync(Version.FromString)("9.2p1"), version))
ok(Result.isFailure(Version.parse("none")))
const range: Requirement.Requirement = Requirement.make(">= 2", "< 4")
same([Requirement.satisfies(range, "3.1"), Requirement.satisfies("~> 2.30", Version.make("3.0"))], [true, false])
same(
  [Requirement.satisfies("<= 22", "22.4.1"), Requirement.satisfies(Requirement.npm("<= 22"), "22.4.1")],
  [false, true]
)
same([Requirement.parse("^1"), Requirement.parseNpm("^1"), Requirement.parse("what")].map(Result.isSuccess), [
  true,
  true,
  false
])
same(Schema.encodeSync(Requirement.FromString)(Requirement.make("^3.9")), "^3.9")
throws(() => Requirement.make("what"), Malformed)
same(new Malformed({ message: "bad" })._tag, "Malformed")

// Searches, on a machine in memory

const janky: Testing.Behaviour = ({ args, cwd, env }: Testing.Run): Testing.Reply =>
  args[0] === "--release"
    ? { stderr: `build 7 in ${cwd}, release ${env["EDITION"] ?? "10.1"}` }
    : Testing.fails("no", 2)
const machine = Testing.layer(
  {
    "/old/gizmo": "gizmo 1.0.0",
    "/bin/gizmo": "gizmo 2.0.0",
    "/new/gizmo": { stdout: "gizmo 3.0.0", exitCode: 0 },
    "/bin/alias": Testing.link("/bin/gizmo"),
    "/bin/janky": janky,
    "/bin/mute": "no number",
    "/bin/slow": Testing.hangs,
    "/bin/text": Testing.notExecutable,
    "/bin/folder": Testing.directory,
    "/bin/hidden": Testing.unreadable
  },
  { platform: "linux", env: { PATH: "/old:/bin:/new" }, cwd: "/work" }
)

const summary = (error: NotMet): string => {
  switch (error._tag) {
    case "NotFound":
      return `${error.names.join()} is not in ${error.searched.join()}`
    case "VersionMismatch":
      return `${error.candidates[0]?.version} is not ${error.requirement}`
    case "VersionUnknown":
      return `${error.candidates[0]?.problem?.kind}`
  }
}
const failure = (search: Effect.Effect<Cliver.Found, NotMet, Host | Runner.Runner>) =>
  Effect.map(Effect.flip(search), summary)

// Functions of the program's own, which pass on whichever tools they are given.
const needAll = <const T extends Dependency.Tools>(tools: T) => Cliver.all(tools, { concurrency: 2 })
const needEach = <const T extends Dependency.Tools>(
  tools: T
): Stream.Stream<Cliver.Arrival<T>, never, Host | Runner.Runner> => Cliver.each(tools)

await Effect.gen(function* () {
  const found: Cliver.Found = yield* Cliver.detect(["absent", "gizmo"], [">= 2", Requirement.make("< 4")])
  same([found.name, found.path, versionOf(found)], ["gizmo", "/bin/gizmo", "2.0.0"])
  same(versionOf(yield* Cliver.detect("gizmo", { search: "newest" })), "3.0.0")
  same(versionOf(yield* Cliver.verify("/new/gizmo", "3")), "3.0.0")
  same(yield* failure(Cliver.assert("gizmo", "2")), "1.0.0 is not 2")
  same(yield* failure(Cliver.detect("absent")), "absent is not in /old,/bin,/new")
  same(yield* failure(Cliver.detect("mute", "1")), "no-version")
  same(yield* failure(Cliver.detect("slow", { version: "1", timeout: Duration.millis(10) })), "timed-out")
  same(yield* Cliver.optional("gizmo", "9"), Option.none())
  same(Option.getOrThrow(yield* Cliver.unmet("absent", { hint: "see the wiki" })).hints.includes("see the wiki"), true)

  const options: Dependency.Options = {
    version: "~> 10.2",
    args: ["--release"],
    pattern: /release (\S+)/,
    path: ["/nowhere", "*"],
    cwd: "/work",
    env: { EDITION: "10.4", UNWANTED: undefined },
    timeout: "20s",
    search: "first"
  }
  same(versionOf(yield* Cliver.detect("janky", options)), "10.4")
  const own: Dependency.Wanted = {
    version: "5",
    detector: () => Effect.succeed("0.5"),
    filter: (text) => text.replace(/^0\./, "")
  }
  same((yield* Cliver.detect("mute", own)).path, "/bin/mute")

  const copies: ReadonlyArray<Cliver.Copy> = yield* Stream.runCollect(Cliver.installed("gizmo", ">= 2"))
  same(
    copies.map((copy) => [copy.satisfies, Option.isSome(copy.problem)]),
    [
      [false, false],
      [true, false],
      [true, false]
    ]
  )
  const where: Cliver.WhichOptions = { path: "/bin:/new", cwd: "/work", mode: 1 }
  same(yield* Stream.runCollect(Cliver.whichAll("gizmo", where)), ["/bin/gizmo", "/new/gizmo"])
  same(yield* Cliver.which("alias"), Option.some("/bin/alias"))
  same(yield* Effect.forEach(["gizmo", "text", "folder", "hidden"], (name) => Cliver.isExecutable(`/bin/${name}`)), [
    true,
    false,
    false,
    false
  ])

  const tools = yield* Cliver.all({
    gizmo: "1",
    other: { names: "mute" },
    absent: { optional: true },
    away: { platforms: ["aix"] }
  })
  const typed: [Cliver.Found, Cliver.Found, Option.Option<Cliver.Found>, Option.Option<Cliver.Found>] = [
    tools.gizmo,
    tools.other,
    tools.absent,
    tools.away
  ]
  same([typed[0].path, typed[1].path, typed[2], typed[3]], ["/old/gizmo", "/bin/mute", Option.none(), Option.none()])
  same((yield* needAll({ gizmo: "1" })).gizmo.path, "/old/gizmo")
  const notAll: NotAllMet = yield* Effect.flip(Cliver.all({ gizmo: "9", absent: undefined }))
  same(
    notAll.failures.map(({ _tag }) => _tag),
    ["VersionMismatch", "NotFound"]
  )
  const arrivals = yield* Stream.runCollect(needEach({ gizmo: "1", absent: {} }))
  same(arrivals.map(({ key, result }) => `${key} ${result._tag}`).sort(), ["absent Failure", "gizmo Success"])

  const dependencies: ReadonlyArray<Dependency.Dependency> = [
    Dependency.make("gizmo", { version: "2", source: "guide", label: "Gizmo", note: "a note" }),
    Dependency.make("absent", { alternatives: [Dependency.make("mute")] }),
    Dependency.make("editor", { skip: "it is no program" }),
    Result.getOrThrow(Dependency.parse("absent", { optional: true })),
    { names: ["gizmo"], version: Requirement.make("3"), timeout: Duration.seconds(20) }
  ]
  const report: Report.Report = yield* Cliver.report(dependencies, { search: "first", concurrency: 1 })
  same([report.ok, report.tools.map(({ status }) => status)], [true, ["ok", "ok", "skipped", "not-found", "ok"]])
  same([report.tools[0]?.name, report.tools[0]?.source, report.tools[0]?.version], ["Gizmo", "guide", "2.0.0"])
  same((yield* Cliver.report({ gizmo: "2" })).ok, false)

  const recipe: Recipe.Recipe = {
    names: ["janky"],
    args: ["-x"],
    otherArgs: [["--release"]],
    pattern: /release (\S+)/,
    exitCodes: [0]
  }
  same(
    versionOf(yield* Effect.provide(Cliver.detect("janky", "10"), Recipe.layer([recipe], { builtIn: false }))),
    "10.1"
  )
  const refusing = Recipe.layer([{ names: ["gizmo"], refuse: "it opens a window" }])
  same((yield* Effect.flip(Effect.provide(Cliver.detect("gizmo", "1"), refusing)))._tag, "VersionUnknown")

  const { lookups, running, set } = yield* Testing.Machine
  yield* set("/bin/absent", "absent 1.0")
  same([(yield* Cliver.detect("absent", "1")).path, yield* running], ["/bin/absent", 0])
  ok((yield* lookups).includes("/bin/absent"))
}).pipe(Effect.provide(machine), Effect.runPromise)

await Effect.gen(function* () {
  const cache = yield* ProbeCache.ProbeCache
  const search = Cliver.detect("gizmo", "1")
  yield* Effect.all([search, search, cache.invalidate("/bin/gizmo"), search, cache.invalidateAll, search])
  same((yield* (yield* Testing.Machine).runs).length, 3)
}).pipe(
  Effect.provide(
    Layer.provideMerge(
      ProbeCache.layer({ capacity: 8, timeToLive: "1 minute" }),
      Testing.layer({ "/bin/gizmo": "gizmo 1.0" })
    )
  ),
  Effect.runPromise
)

// Tools as services

class Gizmo extends Tool.Service<Gizmo>()("app/Gizmo", "gizmo", ">= 1") {}
class Absent extends Tool.Optional<Absent>()<"app/Absent">("app/Absent", "nowhere") {}
const asClass: Tool.ServiceClass<Gizmo, "app/Gizmo"> = Gizmo
const live: Layer.Layer<Gizmo | Absent, NotMet, Host | Runner.Runner> = Layer.merge(asClass.layer, Absent.layer)
const use = Effect.gen(function* () {
  const gizmo: Tool.Tool = yield* Gizmo
  const { args, command } = gizmo.command(["-x"])
  return [command, ...args, Option.isSome(yield* Absent)]
})
same(await Effect.runPromise(Effect.provide(use, Layer.provide(live, machine))), ["/old/gizmo", "-x", false])
const fixed: Tool.Fixed = { path: "/fixed", version: "1.0" }
same(Effect.runSync(Effect.provide(use, [Gizmo.layerFixed(fixed), Absent.layerFixed(fixed)])), ["/fixed", "-x", true])

// A Host and a Runner of the program's own

const ownHost = Layer.succeed(Host, {
  platform: "linux",
  env: Effect.succeed({ PATH: "/own" }),
  cwd: Effect.succeed("/"),
  inspect: (path) => Effect.succeed<FileState>(path === "/own/gizmo" ? "usable" : "missing"),
  realPath: (path) => Effect.succeedSome(path),
  readLink: () => Effect.succeedNone,
  list: () => Effect.succeed([]),
  head: () => Effect.succeed("")
})
const answer = (request: Runner.Request): Effect.Effect<Runner.Output> => {
  const ending: Runner.Ending = { _tag: "Exited", status: 0 }
  same(Runner.command("linux", request).command, "/own/gizmo")
  return Effect.succeed({ stdout: new TextEncoder().encode("gizmo 4.2"), stderr: new Uint8Array(), ending })
}
const ownReport = await Cliver.report({ gizmo: "4", old: { names: "gizmo", version: "5" }, ffmpeg: {} }).pipe(
  Effect.provide([ownHost, Layer.effect(Runner.Runner, Runner.make(answer))]),
  Effect.runPromise
)
same(
  ownReport.tools.map(({ status }) => status),
  ["ok", "version-mismatch", "not-found"]
)

// Errors and rows that the program builds

const problem: Report.Problem = Schema.decodeSync(Report.Problem)({ kind: "failed", message: "it failed" })
const candidate: Report.Candidate = Schema.decodeSync(Report.Candidate)({
  path: "/a",
  version: null,
  satisfies: false,
  problem
})
const row: Report.Row = {
  name: "a",
  requirement: null,
  source: null,
  optional: false,
  status: "version-unknown",
  path: "/a",
  version: null,
  candidates: [candidate],
  hints: []
}
same(Schema.encodeSync(Report.Report)({ ok: false, tools: [row] }), { ok: false, tools: [row] })
const fields = { names: ["a"], requirement: null, hints: [], message: "no a" }
const failures = [
  new NotFound({ ...fields, searched: [] }),
  new VersionMismatch({ ...fields, candidates: [] }),
  new VersionUnknown({ ...fields, candidates: [candidate] })
]
ok(failures.every((error) => Schema.is(NotMet)(error) && error instanceof Error))
same(new NotAllMet({ failures, message: "none" }).failures.length, 3)

// Real files and processes

const here = process.cwd()
const gizmo = `${here}/bin/gizmo`
mkdirSync("bin")
writeFileSync(gizmo, "#!/bin/sh\necho gizmo 1.4.2\n", { mode: 0o755 })
writeFileSync("cliver.json", '{ "tools": { "gizmo": "^1" } }')
process.env["PATH"] = `${here}/bin`

for (const layer of [
  NodeCliver.layer,
  NodeCliver.layerAsync,
  Layer.merge(NodeCliver.layerHost, NodeCliver.layerRunner)
]) {
  same(versionOf(await Effect.runPromise(Effect.provide(Cliver.detect("gizmo", "1"), layer))), "1.4.2")
}
await Effect.gen(function* () {
  same(
    (yield* Project.load()).map(({ names, source, version }) => [names, source, version?.text]),
    [[["gizmo"], "cliver.json", "^1"]]
  )
  const error: Project.ProjectError = yield* Effect.flip(Project.load({ cwd: here, files: ["missing.json"] }))
  ok(error instanceof Project.ProjectError && error.file.endsWith("missing.json"))
  const kinds: ReadonlyArray<NodeCliver.ModuleOrCommand> = yield* Stream.runCollect(
    NodeCliver.modulesOrCommands(["node:fs", "gizmo", "absent"])
  )
  same(
    kinds.map(({ _tag }) => _tag),
    ["Module", "Command", "Missing"]
  )
}).pipe(Effect.provide([NodeCliver.layerHostAsync, NodeFileSystem.layer]), Effect.runPromise)

const collect = async <A>(items: AsyncIterable<A>) => {
  const all: Array<A> = []
  for await (const item of items) all.push(item)
  return all
}
const brief = (found: sync.Found | undefined) => found && [found.name, found.path, found.version]
const expected = ["gizmo", gizmo, "1.4.2"]

const needAllLater = <const T extends promises.Tools<promises.Text>>(tools: T): Promise<promises.Answers<T>> =>
  promises.all(tools)
const needEachLater = <const T extends promises.Tools<promises.Text>>(tools: T) => promises.each(tools)
same(
  brief(await promises.detect("gizmo", { version: "1", timeout: 20_000, signal: new AbortController().signal })),
  expected
)
same(
  [brief(await promises.assert("gizmo", ["1", "< 2"])), (await promises.verify(gizmo, "1")).version],
  [expected, "1.4.2"]
)
same((await promises.detect("gizmo", { version: "7", detector: async () => "7.0" })).version, "7.0")
same([await promises.optional("absent"), (await promises.unmet("gizmo", "2"))?._tag], [undefined, "VersionMismatch"])
same(
  (await collect(promises.installed("gizmo", "2"))).map(({ problem, satisfies }) => [satisfies, problem]),
  [[false, undefined]]
)
same(
  [await promises.which("gizmo"), await collect(promises.whichAll("gizmo")), await promises.isExecutable(gizmo)],
  [gizmo, [gizmo], true]
)
same(brief((await needAllLater({ gizmo: "1" })).gizmo), expected)
same(
  (await collect(needEachLater({ absent: {} }))).map(({ error, found, key }) => [key, found, error?._tag]),
  [["absent", undefined, "NotFound"]]
)
same((await promises.report([{ names: "gizmo", version: "1" }], { search: "first", concurrency: 1 })).ok, true)
await rejects(promises.detect("absent"), promises.NotFound)
await rejects(promises.all({ gizmo: "2" }), promises.NotAllMet)
await rejects(promises.detect("gizmo", { version: "1", signal: AbortSignal.abort() }), { name: "AbortError" })

const needAllNow = <const T extends sync.Tools>(tools: T): sync.Answers<T> => sync.all(tools)
const needEachNow = <const T extends sync.Tools>(tools: T): Array<sync.Arrival<T>> => [...sync.each(tools)]
same([sync.detect("gizmo", "1"), sync.assert("gizmo", "1")].map(brief), [expected, expected])
same(sync.verify(gizmo, "1").version, "1.4.2")
same(
  [sync.optional("absent"), sync.unmet("gizmo", "1"), [...sync.installed("gizmo")].map(brief)],
  [undefined, undefined, [expected]]
)
same([sync.which("gizmo"), [...sync.whichAll("gizmo")], sync.isExecutable("cliver.json")], [gizmo, [gizmo], false])
const answers: { gizmo: sync.Found; absent: sync.Found | undefined } = sync.all({
  gizmo: "1",
  absent: { optional: true }
})
same([brief(answers.gizmo), answers.absent, brief(needAllNow({ gizmo: "1" }).gizmo)], [expected, undefined, expected])
same(
  needEachNow({ gizmo: "1" }).map(({ found }) => brief(found)),
  [expected]
)
same(
  sync.report({ gizmo: "2" }, { search: "newest" }).tools.map(({ status }: sync.Row) => status),
  ["version-mismatch"]
)
throws(() => sync.detect("gizmo", "2"), sync.VersionMismatch)
throws(() => sync.detect("gizmo", { version: "1", pattern: "none (\\d)" }), sync.VersionUnknown)
throws(() => sync.detect("gizmo", "what"), sync.Malformed)

same(
  [await isexe.isexe(gizmo), isexe.sync("absent", { ignoreErrors: true }), isexe.posix.sync(gizmo)],
  [true, false, true]
)
same(await isexe.win32.isexe("cliver.json", { pathExt: ".JSON" }), true)
same([requires("gizmo", "1.4.2", EQUAL), requires("gizmo", "1.0.0", GREATER | EQUAL), LESS], [true, true, 2])
throws(() => requires("absent", "1.0.0"), VersionException)
const seen = await new Promise((resolve) =>
  detectionizr.on("detect", (name, exists) => resolve([name, exists])).detect(["gizmo"])
)
same(seen, ["gizmo", true])

const { resolve } = createRequire(import.meta.url)
for (const file of ["cli/dist/cliver.cjs", "cli/cliver.schema.json", "cli/package.json", "core/cliver.schema.json"])
  ok(resolve(`@cliver/${file}`))
