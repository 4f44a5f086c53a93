/** Reads the project files that were found in some folders, except those that are ignored or not trusted. */
import * as Effect from "effect/Effect"
import { ownerOf } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"
import type { ProjectFile } from "./folder.ts"
import type { ParsedFile } from "./formats/format.ts"
import { npmFormat, ownFormat } from "./formats/index.ts"
import { ignoresOf, isIgnoredPath } from "./ignore.ts"
import { maxTools, tooMany } from "./limits.ts"
import { notice } from "./makeStatement.ts"
import { fileError, sourceOf } from "./projectScope.ts"
import { readFile, type Reading } from "./readFile.ts"
import type { Statements } from "./statement.ts"
import { byPrecedence } from "./withinFolder.ts"

/** As git does, this distrusts a file in a shared parent folder, such as /tmp, where anyone may have put it. */
const untrustedOwnerOf = Effect.fnUntraced(function* (scope: SearchScope, path: string) {
  const uid = (yield* ownerOf(scope, path))?.uid
  return uid === undefined || uid === 0 || uid === scope.host.uid || uid === (yield* ownerOf(scope, scope.cwd))?.uid
    ? undefined
    : uid
})

/** A fault stops the check only where the format is `strict`, and the file is in the current folder or above it. */
const readProjectFile = Effect.fnUntraced(function* (
  scope: SearchScope,
  { folder, format, path }: ProjectFile,
  isInSubfolder: boolean
): Reading<ParsedFile> {
  const asNotice = (message: string, isUntrusted = false): ParsedFile => {
    const source = sourceOf(scope, path)
    return { format, statements: [{ ...notice(source, message), source, isUntrusted }] }
  }
  const owner = yield* untrustedOwnerOf(scope, path)
  if (owner !== undefined)
    return asNotice(
      `it was not read, since it belongs to another user (${owner}); to trust it, name it with --file`,
      true
    )
  if (!format.strict && (yield* scope.host.inspect(path, 0)) === "directory") return { format, statements: [] }
  const reading = Effect.map(readFile(scope, path, format, folder.names), (statements): ParsedFile => ({
    format,
    statements
  }))
  return yield* format.strict && !isInSubfolder
    ? reading
    : Effect.catch(reading, ({ message }) => Effect.succeed(asNotice(message)))
})

/** cliver.json and package.json are read first, since they can say which other files to ignore. */
const orderOf = ({ format }: ProjectFile): number => {
  if (format === ownFormat) return 0
  return format === npmFormat ? 1 : 2
}

/** What each folder's files say. `inherited` are the `ignore` statements of the folders above. */
export const readFolders = Effect.fnUntraced(function* (
  scope: SearchScope,
  folders: ReadonlyArray<ReadonlyArray<ProjectFile>>,
  inherited: Statements,
  isInSubfolder: boolean
): Reading<ReadonlyArray<ReadonlyArray<ParsedFile>>> {
  const ignores = [...inherited]
  const parsed = new Map<ProjectFile, ParsedFile>()
  let count = 0
  for (const file of folders.flat().toSorted((left, right) => orderOf(left) - orderOf(right))) {
    if (isIgnoredPath(scope, ignores, file.path)) continue
    const { format, statements } = yield* readProjectFile(scope, file, isInSubfolder)
    parsed.set(file, { format, statements })
    ignores.push(...ignoresOf(statements))
    count += statements.filter(({ kind }) => kind === "own" || kind === "pin" || kind === "range").length
    if (count > maxTools) return yield* fileError(scope, file.path, tooMany)
  }
  return folders.map((files) => byPrecedence(files.flatMap((file) => parsed.get(file) ?? [])))
})
