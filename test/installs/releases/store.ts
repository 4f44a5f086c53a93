// Runs beside an installed release, in its folder of fixtures, and writes there the JSON that its users would store.
import * as Cliver from "@cliver/core/Cliver"
import * as Dependency from "@cliver/core/Dependency"
import { NotAllMet, NotMet } from "@cliver/core/NotMet"
import * as Project from "@cliver/core/Project"
import { Report } from "@cliver/core/Report"
import * as Requirement from "@cliver/core/Requirement"
import * as Testing from "@cliver/core/testing"
import * as NodeCliver from "@cliver/node/NodeCliver"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { readdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"

const stored = process.argv[2]
const store = (name: string, json: unknown) =>
  writeFileSync(join(stored, name), `${JSON.stringify(json, null, 2).replaceAll(stored, "$ROOT")}\n`)
const load = (options: Project.Options) =>
  Effect.runPromise(Effect.provide(Project.load({ cwd: stored, ...options }), [NodeCliver.layer, NodeFileSystem.layer]))
const encodeAll = Schema.encodeSync(Schema.Array(Dependency.Dependency))

for (const name of readdirSync(stored).filter((file) => file.endsWith(".cliver.json"))) {
  store(name.replace(/cliver\.json$/, "dependencies.json"), encodeAll(await load({ files: [name] })))
}

const machine = Testing.layer(
  {
    "/old/gizmo": "gizmo 1.0.0",
    "/bin/gizmo": "gizmo 2.0.0",
    "/bin/sed": "sed (GNU sed) 4.9",
    "/bin/mute": "no number",
    "/bin/broken": Testing.fails("cannot start", 3),
    "/bin/slow": Testing.hangs,
    "/bin/apk": "apk-tools 2.14.0"
  },
  { env: { PATH: "/old:/bin" }, uid: 0 }
)
const written = [
  Dependency.make(["gizmo", "gadget"], { version: ["> 1", "< 3"], source: "guide", label: "Gizmo", note: "a note" }),
  Dependency.make("sed", { version: Requirement.npm("<=4"), pattern: /SED\) (\S+)/i }),
  Dependency.make("absent", { optional: true, alternatives: [Dependency.make("mute", "1")] }),
  Dependency.make("editor", { skip: "it is no program" }),
  Dependency.make("broken", "1"),
  Dependency.make("slow", { version: "1", timeout: 10 }),
  Dependency.make("rg", ">= 14"),
  ...(await load({ files: ["every-key.cliver.json"] })).filter(({ names }) => names[0] === "thing")
]
// A release refuses the options of later ones.
const later = Dependency.parse("gizmo", {
  override: "/opt/gizmo",
  loginShell: true,
  diagnose: false,
  basis: "inferred",
  line: 7
})
store("code.dependencies.json", encodeAll([...written, ...(later._tag === "Success" ? [later.success] : [])]))

await Effect.gen(function* () {
  store("library.report.json", Schema.encodeSync(Report)(yield* Cliver.report(written)))
  const notAll = yield* Effect.flip(Cliver.all({ gizmo: "2", rg: undefined, mute: "1", broken: "1" }))
  const unreadable = yield* Effect.promise(() => load({ files: ["absent.json"] }).catch((error) => error))
  const errors = [...notAll.failures, notAll, unreadable]
  store(
    "encoded.errors.json",
    errors.map((error) => Schema.encodeSync(Schema.Union([NotMet, NotAllMet, Project.ProjectError]))(error))
  )
  store("stringified.errors.json", errors)
}).pipe(Effect.provide(machine), Effect.runPromise)
