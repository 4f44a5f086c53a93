/** Finds a project's statements: in the folders up to its root, and in those below. */
import * as Effect from "effect/Effect"
import type * as FileSystem from "effect/FileSystem"
import { printable } from "../base/Text.ts"
import { exists } from "../machine/files.ts"
import { ancestors } from "../machine/pathRules.ts"
import type { SearchScope } from "../machine/scope.ts"
import { nearestWins, resolveAcrossFolders } from "./acrossFolders.ts"
import type { ProjectError } from "./error.ts"
import { findProjectFiles, type Folder, listFolder, listParent } from "./folder.ts"
import type { ParsedFile } from "./formats/format.ts"
import { policyOf } from "./policy.ts"
import type { ProjectScope } from "./projectScope.ts"
import type { Reading } from "./readFile.ts"
import { readFolders } from "./readFolders.ts"
import type { Policy, Statements } from "./statement.ts"
import { subprojectRows } from "./subprojects.ts"
import { resolveWithinFolder } from "./withinFolder.ts"

/** The nearest folder that holds `.git`, from the current one up, and the folders on the way to it. */
const upToRepository = Effect.fnUntraced(function* (scope: SearchScope) {
  const all = ancestors(scope.rules, scope.cwd)
  for (const [index, root] of all.entries()) {
    if (yield* exists(scope, scope.rules.join(root, ".git"))) return { root, parents: all.slice(1, index + 1) }
  }
  return undefined
})

const showsProject = (files: ReadonlyArray<ParsedFile>): boolean =>
  files.some(
    ({ format, statements }) =>
      !format.incidental && statements.some(({ kind }) => kind !== "ignore" && kind !== "notice")
  )

export interface Discovery {
  readonly rows: Statements
  /** All that the files from here up say, also what got no row. */
  readonly stated: Statements
  /** The nearest folder that holds a project, else the current one. Only the inference of tools needs it listed. */
  readonly home: Effect.Effect<Folder>
  /** The folders above that one, up to the repository's root. */
  readonly aboveHome: ReadonlyArray<Folder>
  /** The rows of the projects in sub-folders, where `rows` lacks them. */
  readonly below: Effect.Effect<Statements, ProjectError, FileSystem.FileSystem>
}

export const discover = Effect.fnUntraced(function* (
  scope: ProjectScope,
  recursive: boolean,
  given: Policy
): Reading<Discovery> {
  const repository = yield* upToRepository(scope)
  const here = yield* listFolder(scope, scope.cwd)
  const folders = [here, ...(yield* Effect.forEach(repository?.parents ?? [], (path) => listParent(scope, path)))]
  const files = yield* Effect.forEach(folders, (folder) => findProjectFiles(scope, folder))
  const parsed = yield* readFolders(scope, files, [], false)

  const chain = parsed.reduceRight<ReadonlyArray<Statements>>(
    (farther, own) => [resolveWithinFolder(own, farther.flat()), ...farther],
    []
  )
  const { kept, overridden } = nearestWins(chain)
  for (const { names, source } of overridden)
    yield* Effect.logDebug(printable(`Skipped: a nearer folder overrides ${names[0]} in ${source}`))
  const policy = policyOf(given, kept)
  const rows = resolveAcrossFolders(kept, policy)

  const nearestProject = parsed.findIndex(showsProject)
  const holdsProject = nearestProject >= 0
  const [home = here, ...aboveHome] = holdsProject ? folders.slice(nearestProject) : folders
  const found = { stated: kept, home: Effect.succeed(home), aboveHome }

  const root = repository?.root ?? scope.cwd
  const below = subprojectRows(scope, { here, root, chain, holdsProject, policy, readsCliverJson: recursive })
  return recursive || (repository !== undefined && !holdsProject)
    ? { ...found, rows: [...rows, ...(yield* below)], below: Effect.succeed([]) }
    : { ...found, rows, below }
})
