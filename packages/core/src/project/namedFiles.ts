/** Reads the files that the `files` option names, in place of discovering any. */
import * as Effect from "effect/Effect"
import { exists, withoutDots } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"
import { resolveAcrossFolders } from "./acrossFolders.ts"
import type { Discovery } from "./discover.ts"
import { listFolder } from "./folder.ts"
import { formatOf } from "./formats/byName.ts"
import type { ParsedFile } from "./formats/format.ts"
import { maxTools, tooMany } from "./limits.ts"
import { policyOf } from "./policy.ts"
import { fileError } from "./projectScope.ts"
import { readFile, type Reading } from "./readFile.ts"
import type { Policy } from "./statement.ts"
import { resolveWithinFolder } from "./withinFolder.ts"

const unknownName =
  "its name is none of a known format, such as package.json, pyproject.toml or .tool-versions. " +
  "A list of your own needs a name that ends in .json"

const readNamedFile = Effect.fnUntraced(function* (scope: SearchScope, path: string): Reading<ParsedFile> {
  const format = formatOf(path)
  if (format === undefined) return yield* fileError(scope, path, unknownName)
  if (format.unopened && !(yield* exists(scope, path))) return yield* fileError(scope, path, "there is no such file")
  const siblings = yield* scope.host.list(scope.rules.parent(path))
  return { format, statements: yield* readFile(scope, path, format, siblings) }
})

export const readNamedFiles = Effect.fnUntraced(function* (
  scope: SearchScope,
  files: ReadonlyArray<string>,
  given: Policy
): Reading<Discovery> {
  const paths = yield* Effect.forEach(files, (file) => withoutDots(scope, scope.rules.resolve(scope.cwd, file)))
  const parsed: Array<ParsedFile> = []
  let count = 0
  for (const path of new Set(paths)) {
    const file = yield* readNamedFile(scope, path)
    parsed.push(file)
    count += file.statements.filter(({ kind }) => kind !== "ignore").length
    if (count > maxTools) return yield* fileError(scope, path, tooMany)
  }
  const stated = parsed.flatMap((file) => resolveWithinFolder([file], []))
  return {
    rows: resolveAcrossFolders(stated, policyOf(given, stated)),
    stated,
    home: Effect.suspend(() => listFolder(scope, scope.cwd)),
    aboveHome: [],
    below: Effect.succeed([])
  }
})
