// A program written for release 4651119. It runs in an empty folder, and throws at the first wrong answer.
import * as bundledSync from "@cliver/cli/sync"
import {
  Cliver,
  Dependency,
  Fix,
  Found,
  Host,
  Malformed,
  NotMet,
  Project,
  Report,
  Runner,
  Text,
  Tool
} from "@cliver/core"
import * as Core from "@cliver/core"
import * as Testing from "@cliver/core/testing"
import { NodeCliver, NodePlatform } from "@cliver/node"
import * as promises from "@cliver/node/promises"
import * as sync from "@cliver/node/sync"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import { ChildProcessSpawner } from "effect/process/ChildProcessSpawner"
import * as Schema from "effect/Schema"
import { deepStrictEqual as same, ok, rejects, throws } from "node:assert/strict"
import { mkdirSync, readFileSync, writeFileSync } from "node:fs"

const { ProbeCache, Recipe, Remote, Requirement, Strategy, Version } = Core
ok(
  [ProbeCache.layer, Recipe.layer, Remote.layer, Requirement.make, Strategy.first, Version.make].every(
    (value) => typeof value === "function"
  )
)
ok(Layer.isLayer(NodeCliver.layer))

// Searches, on a machine in memory

const machine = Testing.layer(
  {
    "/old/gizmo": "gizmo 1.0.0",
    "/bin/gizmo": ({ args }) => (args[0] === "greet" ? "hello" : "gizmo 2.0.0"),
    "/bin/apk": "apk-tools 2.14.0",
    "/bin/bash": Testing.loginShell("/login:/bin"),
    "/login/doodad": "doodad 3.0.0",
    "/opt/own": "gizmo 2.5.0"
  },
  { env: { PATH: "/old:/bin", HOME: "/home/u", SHELL: "/bin/bash" }, uid: 0 }
)

const needAll = <const T extends Dependency.Tools>(tools: Cliver.Checked<T>) => Cliver.all<T>(tools)

await Effect.gen(function* () {
  const found: Found.Found = yield* Cliver.detect("gizmo", { version: "2", override: "/opt/own" })
  const encoded: Found.Encoded = Schema.encodeSync(Found.Found)(found)
  same([encoded.path, encoded.version], ["/opt/own", "2.5.0"])
  same(Option.getOrThrow(Schema.decodeSync(Found.Found)(encoded).version).text, "2.5.0")
  same((yield* Cliver.detect("gizmo", { override: null })).path, "/old/gizmo")
  const doodad = yield* Cliver.detect("doodad", { loginShell: true })
  same([doodad.path, doodad.loginPath], ["/login/doodad", "/login:/bin"])

  const missing: NotMet.NotMet = yield* Effect.flip(Cliver.detect("rg", { diagnose: true }))
  same(missing.fix, "apk add ripgrep")
  const notAll: NotMet.NotAllMet = yield* Effect.flip(Cliver.all({ search: { names: "rg" }, gizmo: "1" }))
  same(notAll.keys, ["search"])
  same((yield* needAll({ gizmo: "1" })).gizmo.path, "/old/gizmo")

  const searched: Array<number> = []
  const shell: Report.Shell = "fish"
  const basis: Report.Basis = "inferred"
  const dependencies = [Dependency.make("gizmo", "2"), Dependency.make("rg", { version: ">= 14", basis, line: 7 })]
  const { tools } = yield* Cliver.report(dependencies, {
    shell,
    onSearched: (index) => Effect.sync(() => void searched.push(index))
  })
  const plan: Report.FixPlan | undefined = tools[1]?.fixPlan
  const command: Report.FixCommand | undefined = plan?.commands[0]
  same([searched.sort(), tools[1]?.basis, tools[1]?.line, tools[1]?.fixUnverified], [[0, 1], "inferred", 7, true])
  same([plan?.shell, command?.start, command?.items], ["fish", "apk add", ["ripgrep"]])
  ok(Fix.merge(tools).includes("apk add ripgrep"))
}).pipe(Effect.provide(machine), Effect.runPromise)

const stored = Schema.decodeUnknownSync(Report.Report)(
  JSON.parse(readFileSync(`${import.meta.dirname}/stored/library.report.json`, "utf8"))
)
same(
  Fix.merge(stored.tools).filter((command) => command.startsWith("apk")),
  ["apk add ripgrep thing-cli"]
)

// A Tool whose options come from a service, run by the machine's spawner

class Wanted extends Context.Service<Wanted, string>()("app/Wanted") {}
const settings: Tool.Settings<never, Wanted> = Wanted.useSync((version) => ({ version, search: "first" as const }))
class Gizmo extends Tool.Service<Gizmo>()("app/Gizmo", "gizmo", settings) {}
class Absent extends Tool.Optional<Absent>()("app/Absent", "absent", Effect.succeed(undefined)) {}
const live: Layer.Layer<Gizmo | Absent, NotMet.NotMet, Host.Host | Runner.Runner | Wanted> = Layer.merge(
  Gizmo.layer,
  Absent.layer
)
const greeting = await Effect.gen(function* () {
  same(yield* Absent, Option.none())
  return yield* (yield* ChildProcessSpawner).string((yield* Gizmo).command(["greet"]))
}).pipe(
  Effect.provide([live, Testing.layerSpawner]),
  Effect.provide(machine),
  Effect.provideService(Wanted, "2"),
  Effect.runPromise
)
same(greeting.trim(), "hello")

throws(() => Malformed.reject("bad"), Malformed.Malformed)
same([Text.messageOf(new Error("why")), Runner.builtFor(new TextEncoder().encode("#!/bin/sh"))], ["why", undefined])

// Real files and processes

const here = process.cwd()
const gizmo = `${here}/bin/gizmo`
mkdirSync("bin")
writeFileSync(gizmo, "#!/bin/sh\necho gizmo 1.4.2\n", { mode: 0o755 })
writeFileSync(".python-version", "3.11\n")
writeFileSync("main.py", 'import subprocess\nsubprocess.run(["ffmpeg", "-i", "a.mp4"])\n')
process.env["PATH"] = `${here}/bin`

await Effect.gen(function* () {
  const rows = (options: Project.Options) =>
    Effect.map(Project.load(options), (all) =>
      all.map(({ basis, names, optional }) => `${names[0]} ${basis}${optional ? " optional" : ""}`)
    )
  same(yield* rows({}), ["python3 pin"])
  same(yield* rows({ pins: "warn", inferred: "fail" }), ["python3 pin optional", "ffmpeg inferred"])
  same(yield* rows({ inferByDefault: true }), ["python3 pin", "ffmpeg inferred optional"])
  same((yield* Cliver.detect("gizmo", "1")).path, gizmo)
}).pipe(Effect.provide(NodePlatform.layer), Effect.runPromise)

const options: sync.ReportOptions = { search: "first", shell: "powershell" }
same([sync.report({ gizmo: "1" }, options).ok, (await promises.report({ gizmo: "2" }, options)).ok], [true, false])
same(bundledSync.detect("other", { override: gizmo, diagnose: false, loginShell: false }).path, gizmo)
const needAllNow = <const T extends sync.Tools>(tools: sync.Checked<T>) => sync.all<T>(tools)
same(needAllNow({ gizmo: "1" }).gizmo.version, "1.4.2")
await rejects(promises.all({ first: { names: "absent", diagnose: false }, gizmo: "1" }), {
  _tag: "NotAllMet",
  keys: ["first"]
})
