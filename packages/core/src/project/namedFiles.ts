/** Reads the files that the `files` option names, in place of discovering any. */
import * as Effect from "effect/Effect"
import type * as FileSystem from "effect/FileSystem"
import { exists, withoutDots } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"
import { resolveAcrossFolders } from "./acrossFolders.ts"
import type { Discovery } from "./discover.ts"
import { ProjectError } from "./error.ts"
import { listFolder } from "./folder.ts"
import { formatOf } from "./formats/byName.ts"
import type { ParsedFile } from "./formats/format.ts"
import { formats } from "./formats/index.ts"
import { maxTools, tooMany } from "./limits.ts"
import { policyOf } from "./policy.ts"
import { fileError } from "./projectScope.ts"
import { readFile } from "./readFile.ts"
import type { Policy } from "./statement.ts"
import { resolveWithinFolder } from "./withinFolder.ts"

export const readNamedFiles = Effect.fnUntraced(function* (
  scope: SearchScope,
  files: ReadonlyArray<string>,
  given: Policy
): Effect.fn.Return<Discovery, ProjectError, FileSystem.FileSystem> {
  const parsed: Array<ParsedFile> = []
  for (const path of new Set(
    yield* Effect.forEach(files, (file) => withoutDots(scope, scope.rules.resolve(scope.cwd, file)))
  )) {
    const format = formatOf(path)
    if (format === undefined) {
      return yield* fileError(
        scope,
        path,
        `its name is none of a known format: ${formats.map((known) => known.files[0]).join(", ")}`
      )
    }
    if (format.unopened && !(yield* exists(scope, path))) return yield* fileError(scope, path, "there is no such file")
    parsed.push({
      format,
      statements: yield* readFile(scope, path, format, yield* scope.host.list(scope.rules.parent(path)))
    })
    if (parsed.flatMap(({ statements }) => statements).filter(({ kind }) => kind !== "ignore").length > maxTools)
      return yield* fileError(scope, path, tooMany)
  }
  const stated = parsed.flatMap((file) => resolveWithinFolder([file], []))
  const home = yield* listFolder(scope, scope.cwd)
  return {
    rows: resolveAcrossFolders(stated, policyOf(given, stated)),
    stated,
    folders: [home],
    home,
    below: Effect.succeed([])
  }
})
