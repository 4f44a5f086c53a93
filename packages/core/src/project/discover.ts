/** Finds a project's statements: in the folders up to its root, and in those below. */
import * as Effect from "effect/Effect"
import type * as FileSystem from "effect/FileSystem"
import { printable } from "../base/Text.ts"
import { exists, realPathOf } from "../machine/files.ts"
import { ancestors } from "../machine/pathRules.ts"
import type { SearchScope } from "../machine/scope.ts"
import { nearestWins, resolveAcrossFolders } from "./acrossFolders.ts"
import type { ProjectError } from "./error.ts"
import { findProjectFiles, type Folder, listFolder, listParent, readFolders, type Reading } from "./folder.ts"
import type { ParsedFile } from "./formats/format.ts"
import { maxTools } from "./limits.ts"
import { policyOf } from "./policy.ts"
import type { ProjectScope } from "./projectScope.ts"
import type { Policy, Statements } from "./statement.ts"
import { isSpent } from "./subfolders.ts"
import { buildsInContainers, descend, stoppedShort, type SubfolderWalk } from "./subprojects.ts"
import { resolveWithinFolder } from "./withinFolder.ts"

/** The current folder and those above it up to the one with `.git`, or outside a repository the current one alone. */
const upToRoot = Effect.fnUntraced(function* (scope: SearchScope) {
  const all = ancestors(scope.rules, scope.cwd)
  for (const [index, folder] of all.entries()) {
    if (yield* exists(scope, scope.rules.join(folder, ".git")))
      return { paths: all.slice(0, index + 1), inRepository: true }
  }
  return { paths: [scope.cwd], inRepository: false }
})

export interface Discovery {
  readonly rows: Statements
  /** All that the files from here up say, also what got no row. */
  readonly stated: Statements
  /** From the current folder up. */
  readonly folders: ReadonlyArray<Folder>
  /** The nearest of those that holds a project, else the current one. */
  readonly home: Folder | undefined
  /** The rows of the projects in sub-folders, where `rows` lacks them. */
  readonly below: Effect.Effect<Statements, ProjectError, FileSystem.FileSystem>
}

export const discover = Effect.fnUntraced(function* (
  scope: ProjectScope,
  recursive: boolean,
  given: Policy
): Reading<Discovery> {
  const { inRepository, paths } = yield* upToRoot(scope)
  const folders = yield* Effect.forEach(paths, (path, index) => (index === 0 ? listFolder : listParent)(scope, path))
  const parsed = yield* readFolders(
    scope,
    yield* Effect.forEach(folders, (folder) => findProjectFiles(scope, folder)),
    [],
    true
  )
  const chain = parsed.reduceRight<ReadonlyArray<Statements>>(
    (farther, files) => [resolveWithinFolder(files, farther.flat()), ...farther],
    []
  )
  const { kept, overridden } = nearestWins(chain)
  for (const { names, source } of overridden)
    yield* Effect.logDebug(printable(`Skipped: a nearer folder overrides ${names[0]} in ${source}`))
  const policy = policyOf(given, kept)
  const rows = resolveAcrossFolders(kept, policy)

  const holdsProject = (files: ReadonlyArray<ParsedFile>): boolean =>
    files.some(({ format, statements }) =>
      statements.some(({ kind }) => kind !== "ignore" && kind !== "notice" && !format.incidental)
    )
  const [here] = folders
  const saysNothing = !parsed.some(holdsProject)
  const below = Effect.gen(function* () {
    if (here === undefined) return []
    const inside = scope.rules.join(yield* realPathOf(scope, paths.at(-1) ?? scope.cwd), "")
    const budget = { folders: 0, entries: 0 }
    const walk: SubfolderWalk = { scope, inside, readsOwn: recursive, policy, budget, rows: [] }
    yield* descend(walk, here, chain, 1, saysNothing && (yield* buildsInContainers(scope, here)))
    return isSpent(budget) || walk.rows.length >= maxTools ? [...walk.rows, stoppedShort()] : walk.rows
  })
  const found = { stated: kept, folders, home: folders[parsed.findIndex(holdsProject)] ?? here }
  return recursive || (inRepository && saysNothing)
    ? { ...found, rows: [...rows, ...(yield* below)], below: Effect.succeed([]) }
    : { ...found, rows, below }
})
