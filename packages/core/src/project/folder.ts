/** Reads the project files of one folder. */
import * as Effect from "effect/Effect"
import type * as FileSystem from "effect/FileSystem"
import { exists, ownerOf } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"
import type { ProjectError } from "./error.ts"
import { matchesName } from "./formats/byName.ts"
import type { Format, ParsedFile } from "./formats/format.ts"
import { formats, npmFormat, ownFormat } from "./formats/index.ts"
import { ignoresOf, isIgnoredPath } from "./ignore.ts"
import { maxTools, tooMany } from "./limits.ts"
import { notice } from "./makeStatement.ts"
import { fileError, sourceOf } from "./projectScope.ts"
import { readFile } from "./readFile.ts"
import type { Statements } from "./statement.ts"
import { byPrecedence } from "./withinFolder.ts"

export interface Folder {
  readonly path: string
  readonly names: ReadonlyArray<string>
}

/** A file that may be a project's. */
export interface ProjectFile {
  readonly path: string
  readonly format: Format
  readonly folder: Folder
}

export const listFolder = ({ host }: SearchScope, path: string): Effect.Effect<Folder> =>
  Effect.map(host.list(path), (names) => ({ path, names: names.toSorted() }))

/** A folder above this one is never empty. If it seems so, it may be entered and not listed, so each name is tried. */
export const listParent = Effect.fnUntraced(function* (scope: SearchScope, path: string) {
  const folder = yield* listFolder(scope, path)
  if (folder.names.length > 0) return folder
  const known = new Set(formats.flatMap(({ files }) => files.map((file) => file.replace(/\/.*/, ""))))
  return { path, names: yield* Effect.filter(known, (name) => exists(scope, scope.rules.join(path, name))) }
})

/** The files that the formats name, in their order. Each folder is listed once. */
export const findProjectFiles = Effect.fnUntraced(function* (scope: SearchScope, folder: Folder) {
  const { rules } = scope
  const listed = new Map([[folder.path, folder]])
  const found: Array<ProjectFile> = []
  for (const format of formats) {
    for (const file of [...format.files, ...(format.moreFiles?.(scope) ?? [])]) {
      const steps = file.split("/")
      let holder: Folder | undefined = folder
      for (const step of steps.slice(0, -1)) {
        const path: string | undefined = holder?.names.includes(step) ? rules.join(holder.path, step) : undefined
        holder = path === undefined ? undefined : (listed.get(path) ?? (yield* listFolder(scope, path)))
        if (holder !== undefined) listed.set(holder.path, holder)
      }
      if (holder === undefined) continue
      const pattern = rules.fold(steps.at(-1) ?? "")
      const names = holder.names.filter((name) => matchesName(pattern, rules.fold(name)))
      for (const name of format.unopened ? names.slice(0, 1) : names)
        found.push({ path: rules.join(holder.path, name), format, folder })
    }
  }
  return found
})

/** As git does, this distrusts a file in a shared parent folder, such as /tmp, where anyone may have put it. */
const untrustedOwnerOf = Effect.fnUntraced(function* (scope: SearchScope, path: string) {
  const uid = (yield* ownerOf(scope, path))?.uid
  return uid === undefined || uid === 0 || uid === scope.host.uid || uid === (yield* ownerOf(scope, scope.cwd))?.uid
    ? undefined
    : uid
})

/** A fault stops the check only where the format is `strict`, and the file is `near`: in this folder or above. */
export const readProjectFile = Effect.fnUntraced(function* (
  scope: SearchScope,
  { folder, format, path }: ProjectFile,
  near: boolean
): Effect.fn.Return<ParsedFile, ProjectError, FileSystem.FileSystem> {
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
  return yield* format.strict && near
    ? reading
    : Effect.catch(reading, ({ message }) => Effect.succeed(asNotice(message)))
})

export type Reading<A> = Effect.fn.Return<A, ProjectError, FileSystem.FileSystem>

/** Reads the files of some folders, those that can say what to ignore first. */
export const readFolders = Effect.fnUntraced(function* (
  scope: SearchScope,
  folders: ReadonlyArray<ReadonlyArray<ProjectFile>>,
  inherited: Statements,
  near: boolean
): Reading<ReadonlyArray<ReadonlyArray<ParsedFile>>> {
  const ignores = [...inherited]
  const parsed = new Map<ProjectFile, ParsedFile>()
  const orderOf = ({ format }: ProjectFile): number => (format === ownFormat ? 0 : format === npmFormat ? 1 : 2)
  let count = 0
  for (const file of folders.flat().toSorted((left, right) => orderOf(left) - orderOf(right))) {
    if (isIgnoredPath(scope, ignores, file.path)) continue
    const { format, statements } = yield* readProjectFile(scope, file, near)
    parsed.set(file, { format, statements })
    ignores.push(...ignoresOf(statements))
    count += statements.filter(({ kind }) => kind === "own" || kind === "pin" || kind === "range").length
    if (count > maxTools) return yield* fileError(scope, file.path, tooMany)
  }
  return folders.map((files) => byPrecedence(files.flatMap((file) => parsed.get(file) ?? [])))
})
