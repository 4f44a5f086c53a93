/** Reads one project file, within limits, and the files that it extends. */
import * as Effect from "effect/Effect"
import * as FileSystem from "effect/FileSystem"
import type { PlatformError } from "effect/PlatformError"
import { decode } from "../base/decode.ts"
import { attempt } from "../base/parsing.ts"
import { printable } from "../base/Text.ts"
import { home } from "../machine/expand.ts"
import { realPathOf } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"
import { ProjectError } from "./error.ts"
import type { File, Format } from "./formats/format.ts"
import { npmFormat } from "./formats/index.ts"
import { volta } from "./formats/packageJson.ts"
import { fileError, type ProjectScope, sourceOf } from "./projectScope.ts"
import type { Statement } from "./statement.ts"

/** What a generator that reads project files returns. */
export type Reading<A> = Effect.fn.Return<A, ProjectError, FileSystem.FileSystem>

const maxBytes = 4 * 1024 * 1024

const causeOf = ({ reason }: PlatformError): string =>
  reason._tag === "NotFound" ? "there is no such file" : `it cannot be read (${reason._tag})`

const fileAt = (scope: ProjectScope, path: string, siblings: ReadonlyArray<string>, text: string): File => {
  const target = scope.there ?? scope
  const folder = scope.rules.parent(path)
  const { env, host, rules } = target
  return {
    text,
    name: scope.rules.base(path),
    folder,
    base: scope.there?.cwd ?? folder,
    siblings,
    env,
    arch: host.arch,
    home: home(target),
    rules
  }
}

const load = Effect.fnUntraced(function* (
  scope: SearchScope,
  path: string,
  siblings: ReadonlyArray<string> = []
): Reading<File> {
  const fs = yield* FileSystem.FileSystem
  const orFault = Effect.mapError((error: PlatformError) => fileError(scope, path, causeOf(error)))
  const { size, type } = yield* orFault(fs.stat(path))
  // Reading a pipe or a device might never end.
  if (type !== "File") return yield* fileError(scope, path, "it is not a regular file")
  if (Number(size) > maxBytes) return yield* fileError(scope, path, "it is larger than 4 MiB")
  const text = decode(yield* orFault(fs.readFile(path))).replace(/\r\n?/g, "\n")
  if (text.includes("\0")) return yield* fileError(scope, path, "it is not text in UTF-8 or UTF-16")
  return fileAt(scope, path, siblings, text)
})

const parse = <A>(scope: SearchScope, path: string, read: () => A): Effect.Effect<A, ProjectError> =>
  Effect.mapError(Effect.fromResult(attempt(read)), ({ message }) => fileError(scope, path, message))

const withSource = (source: string, dependencies: ReadonlyArray<Statement>): ReadonlyArray<Statement> =>
  dependencies.map((dependency) => ({
    ...dependency,
    source,
    ...(dependency.alternatives && { alternatives: withSource(source, dependency.alternatives) })
  }))

/** A manifest's own pins win over those of the files that it extends. */
const voltaChain = Effect.fnUntraced(function* (scope: SearchScope, start: string, manifest: File) {
  const pins = new Map<string, Statement>()
  const visited = new Set([yield* realPathOf(scope, start)])
  for (let [path, file] = [start, manifest]; ; file = yield* load(scope, path)) {
    const { parent, tools } = yield* parse(scope, path, () => volta(file))
    for (const tool of withSource(sourceOf(scope, path), tools))
      if (!pins.has(tool.names[0])) pins.set(tool.names[0], { ...tool, kind: "pin" })
    if (parent === undefined) return [...pins.values()]
    const next = yield* realPathOf(scope, scope.rules.resolve(file.folder, parent))
    const badParent = (cause: string): ProjectError =>
      fileError(scope, path, `volta.extends: ${printable(parent)} ${cause}`)
    if (visited.has(next)) return yield* badParent("makes a cycle")
    if ((yield* scope.host.inspect(next, 0)) === "missing") return yield* badParent("does not exist")
    visited.add(next)
    path = next
  }
})

export const readFile = Effect.fnUntraced(function* (
  scope: SearchScope,
  path: string,
  format: Format,
  siblings: ReadonlyArray<string>
): Reading<ReadonlyArray<Statement>> {
  const file = format.unopened ? fileAt(scope, path, siblings, "") : yield* load(scope, path, siblings)
  const own = withSource(sourceOf(scope, path), yield* parse(scope, path, () => format.read(file)))
  const all =
    format === npmFormat && file.text.includes("volta") ? [...own, ...(yield* voltaChain(scope, path, file))] : own
  return all.map((statement) => ({ kind: format.kind ?? "range", manager: format.manager, ...statement }))
})
