// Runs beside an installed Cliver. Opens each file of a `stored` folder, and prints all that it holds as JSON again.
import { Dependency } from "@cliver/core/Dependency"
import { NotAllMet, NotMet } from "@cliver/core/NotMet"
import * as Project from "@cliver/core/Project"
import { Report } from "@cliver/core/Report"
import * as NodeCliver from "@cliver/node/NodeCliver"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"

const stored = process.argv[2]
const schemas = {
  report: Report,
  errors: Schema.Array(Schema.Union([NotMet, NotAllMet, Project.ProjectError])),
  dependencies: Schema.Array(Dependency)
}

const reopen = async (name: string) => {
  const kind = name.split(".").at(-2)
  if (kind === "cliver") {
    const load = Effect.provide(Project.load({ cwd: stored, files: [name] }), [NodeCliver.layer, NodeFileSystem.layer])
    return Schema.encodeSync(schemas.dependencies)(await Effect.runPromise(load))
  }
  const json = JSON.parse(readFileSync(join(stored, name), "utf8"))
  return Schema.encodeSync(schemas[kind])(Schema.decodeUnknownSync(schemas[kind])(json))
}

const entries = readdirSync(stored).map(async (name) => [name, await reopen(name).catch(String)])
console.log(JSON.stringify(Object.fromEntries(await Promise.all(entries))).replaceAll(stored, "$ROOT"))
