// A program written for release 311b69e. It runs in an empty folder, and throws at the first wrong answer.
import * as bundledPromises from "@cliver/cli/promises"
import * as bundledSync from "@cliver/cli/sync"
import * as Cliver from "@cliver/core/Cliver"
import * as Dependency from "@cliver/core/Dependency"
import * as Fix from "@cliver/core/Fix"
import { type FileState, Host, type Ownership } from "@cliver/core/Host"
import * as Project from "@cliver/core/Project"
import * as Recipe from "@cliver/core/Recipe"
import * as Remote from "@cliver/core/Remote"
import * as Report from "@cliver/core/Report"
import * as Runner from "@cliver/core/Runner"
import * as Strategy from "@cliver/core/Strategy"
import * as Testing from "@cliver/core/testing"
import * as Text from "@cliver/core/Text"
import * as Tool from "@cliver/core/Tool"
import * as NodeCliver from "@cliver/node/NodeCliver"
import * as promises from "@cliver/node/promises"
import * as sync from "@cliver/node/sync"
import * as NodeServices from "@effect/platform-node/NodeServices"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as Stream from "effect/Stream"
import { deepStrictEqual as same, ok, rejects, throws } from "node:assert/strict"
import { mkdirSync, readFileSync, writeFileSync } from "node:fs"

const versionOf = (found: Cliver.Found) => Option.getOrUndefined(found.version)?.text

// Searches, on a machine in memory

const machine = Testing.layer(
  {
    "/old/gizmo": "gizmo 1.0.0",
    "/bin/gizmo": "gizmo 2.0.0",
    "/new/gizmo": "gizmo 3.0.0",
    "/bin/sed": "sed (GNU sed) 4.9",
    "/bin/widget-12": "widget 12.1.0",
    "/bin/widget-13": "widget 13.2.0",
    "/bin/broken": Testing.fails("cannot start", 3),
    "/bin/parts": "major=4 minor=2",
    "/bin/docker": ({ args }) => (args[0] === "compose" ? "Docker Compose version v2.27.0" : "Docker version 26.1.0"),
    "/bin/apk": "apk-tools 2.14.0",
    "/opt/encoder": "encoder 5.1",
    "/home/u/.cargo/bin/doodad": "doodad 3.0.0",
    "/home/u/.nvm/versions/node/v22.1.0/bin/node": "v22.1.0",
    "/etc/note": Testing.file("0123456789")
  },
  { env: { PATH: "/old:/bin:/new", HOME: "/home/u", ENCODER: "/opt/encoder" }, uid: 0 }
)

const secondGood: Strategy.Strategy = (copies) =>
  copies.pipe(
    Stream.filter((copy) => copy.satisfies),
    Stream.take(2)
  )
const needAll = <T extends Dependency.Tools>(tools: T) => Cliver.all<T>(tools)

await Effect.gen(function* () {
  const strategies = [Strategy.strict, Strategy.first, Strategy.newest, secondGood]
  const chosen = yield* Effect.forEach(strategies, (strategy) => Cliver.detect("gizmo", { version: ">= 1", strategy }))
  same(chosen.map(versionOf), ["1.0.0", "1.0.0", "3.0.0", "2.0.0"])

  same((yield* Cliver.detect("sed", { product: ["gnu", "busybox"] })).product, "gnu")
  same((yield* Effect.flip(Cliver.detect("sed", { product: "bsd" })))._tag, "VersionMismatch")
  same((yield* Cliver.detect("encoder", { version: "5", fromEnv: "ENCODER" })).path, "/opt/encoder")
  const other: Dependency.Choice = { names: "sed", version: "4" }
  same((yield* Cliver.detect("absent", { or: [other] })).name, "sed")
  same((yield* Cliver.detect("widget", { version: ">= 12", numbered: true })).path, "/bin/widget-13")
  same((yield* Cliver.detect("doodad", { everywhere: true })).path, "/home/u/.cargo/bin/doodad")
  same((yield* Effect.flip(Cliver.detect("broken", { run: true })))._tag, "VersionUnknown")
  const recorded = yield* Cliver.detect("node", {
    version: "22",
    run: false,
    path: "/home/u/.nvm/versions/node/v22.1.0/bin"
  })
  same([versionOf(recorded), recorded.versionFrom], ["22.1.0", "records"])
  const compose = yield* Cliver.detect("docker compose", ">= 2.20")
  same([compose.path, compose.subcommand, versionOf(compose)], ["/bin/docker", ["compose"], "2.27.0"])
  same((yield* needAll({ absent: { or: [{ names: "sed" }] } })).absent.name, "sed")

  const recipe: Recipe.Recipe = {
    names: ["parts"],
    pattern: /major=(\d+) minor=(\d+)/,
    format: "$1.$2",
    filter: (text) => text,
    filterWhen: /major/
  }
  same(versionOf(yield* Effect.provide(Cliver.detect("parts", "4"), Recipe.layer([recipe]))), "4.2")
  ok((yield* Recipe.subcommands).includes("docker compose"))
  const { noVerify, timeout } = yield* Cliver.settings
  same([noVerify, Duration.toSeconds(timeout)], [false, 10])

  const arrived: Array<number> = []
  const onRow = (_: Report.Row, index: number) => Effect.sync(() => void arrived.push(index))
  const tools: Dependency.Tools = { rg: {}, thing: { packages: { apk: "thing-cli" } }, gizmo: "1" }
  const report = yield* Cliver.report(tools, { everyCopy: true, onRow })
  same([arrived.sort(), report.tools[2]?.candidates.length], [[0, 1, 2], 3])
  same(
    report.tools.map(({ fix }) => fix),
    ["apk add ripgrep", "apk add thing-cli", undefined]
  )
  same(Fix.merge(report.tools), ["apk add ripgrep thing-cli"])

  const host = yield* Host
  const bytes = Option.getOrThrow(yield* host.read?.("/etc/note", 3, 2) ?? Effect.succeedNone)
  same([new TextDecoder().decode(bytes), host.uid], ["234", 0])
}).pipe(Effect.provide(machine), Effect.runPromise)

// Rows that the program builds or stored, as this release wrote them

const failing = (name: string, fix: string): Report.Row => ({
  name,
  requirement: null,
  source: null,
  optional: false,
  status: "not-found",
  path: null,
  version: null,
  candidates: [],
  hints: [],
  fix
})
same(Fix.merge([failing("rg", "apk add ripgrep"), failing("jq", "apk add jq")]), ["apk add ripgrep jq"])
const stored = Schema.decodeUnknownSync(Report.Report)(
  JSON.parse(readFileSync(`${import.meta.dirname}/stored/library.report.json`, "utf8"))
)
same(
  Fix.merge(stored.tools).filter((command) => command.startsWith("apk")),
  ["apk add ripgrep thing-cli"]
)

same([Text.printable("a\u001b[2Jb").includes("\u001b"), Text.quoted("a b")], [false, '"a b"'])

class Compose extends Tool.Service<Compose>()("app/Compose", "docker compose", { version: "2" }) {}
const up = Compose.useSync((compose) => compose.command(["up"]).args)
same(await Effect.runPromise(Effect.provide(up, Layer.provide(Compose.layer, machine))), ["compose", "up"])
same(
  Effect.runSync(
    Effect.provide(up, Compose.layerFixed({ path: "/docker", product: "docker", subcommand: ["compose"] }))
  ),
  ["compose", "up"]
)

// A Host of the program's own, with all that is optional

const stateOf = (path: string): FileState => (path === "/own/gizmo" ? "usable" : "missing")
const ownHost: Host["Service"] = {
  platform: "linux",
  arch: "x64",
  uid: 1000,
  env: Effect.succeed({ PATH: "/other:/own" }),
  cwd: Effect.succeed("/"),
  inspect: (path) => Effect.succeed(stateOf(path)),
  inspectAll: (paths) => Effect.succeed(paths.map(stateOf)),
  realPath: (path) => Effect.succeedSome(path),
  readLink: () => Effect.succeedNone,
  list: () => Effect.succeed([]),
  head: () => Effect.succeed(""),
  read: () => Effect.succeedNone,
  owner: () => Effect.succeedSome<Ownership>({ uid: 1000, mode: 0o755 })
}
same(await Effect.runPromise(Effect.provideService(Cliver.which("gizmo"), Host, ownHost)), Option.some("/own/gizmo"))

// Real files and processes

const here = process.cwd()
const gizmo = `${here}/bin/gizmo`
for (const folder of ["bin", "app"]) mkdirSync(folder)
writeFileSync(gizmo, "#!/bin/sh\necho gizmo 1.4.2\n", { mode: 0o755 })
writeFileSync("cliver.json", '{ "tools": { "gizmo": "^1" } }')
writeFileSync("app/go.mod", "module app\n\ngo 1.21\n")
writeFileSync("app/main.go", 'package main\nimport "os/exec"\nfunc main() { exec.Command("ffmpeg") }\n')
process.env["PATH"] = `${here}/bin`

await Effect.gen(function* () {
  const spawning = Layer.provideMerge(Runner.layerFromSpawner, NodeCliver.layerHost)
  same(versionOf(yield* Effect.provide(Cliver.detect("gizmo", "1"), spawning)), "1.4.2")

  const options: Remote.Options = { timeout: "1 minute" }
  const there = Remote.layer(["/usr/bin/env", "-i", `PATH=${here}/bin:/bin`], options)
  const [found, target] = yield* Effect.provide(Effect.all([Cliver.detect("gizmo", "1"), Effect.service(Host)]), there)
  same([found.path, target.platform], [gizmo, process.platform])
  const error: Remote.Unreachable = yield* Effect.flip(
    Effect.provide(Cliver.which("gizmo"), Remote.layer([`${here}/absent`]))
  )
  same([error instanceof Remote.Unreachable, error._tag, error.command], [true, "Unreachable", [`${here}/absent`]])

  const loaded = yield* Effect.provide(Project.load({ recursive: true, target: ownHost }), NodeCliver.layerHost)
  same(
    loaded.map(({ names, source }) => [names[0], source]),
    [
      ["gizmo", "cliver.json"],
      ["go", "app/go.mod"]
    ]
  )
}).pipe(Effect.provide(NodeServices.layer), Effect.runPromise)

const wanted = {
  absent: { or: [{ names: "gizmo", version: "1" }], run: true, numbered: true, packages: { apt: "a" } }
} as const
const needAllLater = <T extends bundledPromises.Tools<bundledPromises.Text>>(tools: T) => bundledPromises.all(tools)
const needAllNow = <T extends bundledSync.Tools>(tools: T) => bundledSync.all(tools)
const answers = [await promises.all(wanted), sync.all(wanted), await needAllLater(wanted), needAllNow(wanted)]
same(
  answers.map(({ absent }) => [absent.path, absent.version]),
  Array(4).fill([gizmo, "1.4.2"])
)
const [row]: ReadonlyArray<bundledSync.Row> = bundledSync.report({ gizmo: { version: "1", run: false } }).tools
same([row?.status, row?.versionFrom], ["version-unknown", undefined])
await rejects(bundledPromises.detect("gizmo", "2"), bundledPromises.VersionMismatch)
throws(() => bundledSync.detect("absent"), bundledSync.NotFound)
