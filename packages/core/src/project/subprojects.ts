/** The rows of the projects in the folders below the current one. */
import * as Effect from "effect/Effect"
import { realPathOf, textOf } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"
import { nearestWins, resolveAcrossFolders } from "./acrossFolders.ts"
import { findProjectFiles, type Folder, listFolder, readFolders, type Reading } from "./folder.ts"
import { ownFormat } from "./formats/index.ts"
import { ignoresOf, isIgnoredPath } from "./ignore.ts"
import { maxTools } from "./limits.ts"
import { notice } from "./makeStatement.ts"
import { type ProjectScope, sourceOf } from "./projectScope.ts"
import type { Policy, Statement, Statements } from "./statement.ts"
import { type Budget, childrenOf, isSpent, isUnreadable, maxLevels } from "./subfolders.ts"
import { resolveWithinFolder } from "./withinFolder.ts"

export interface SubfolderWalk {
  readonly scope: ProjectScope
  /** A lower cliver.json can run things, so it is read only on request. */
  readonly readsOwn: boolean
  /** How the real path of each of the project's files starts. */
  readonly inside: string
  readonly policy: Policy
  readonly budget: Budget
  readonly rows: Array<Statement>
}

/** One sub-folder's statements. A file there that links out of the project is passed over. */
const readSubfolder = Effect.fnUntraced(function* (
  { inside, readsOwn, scope }: SubfolderWalk,
  folder: Folder,
  above: Statements
): Reading<Statements> {
  const files = yield* Effect.filter(yield* findProjectFiles(scope, folder), ({ format, path }) =>
    format === ownFormat && !readsOwn
      ? Effect.succeed(false)
      : Effect.map(realPathOf(scope, path), (real) => real.startsWith(inside))
  )
  const [parsed = []] = yield* readFolders(scope, [files], ignoresOf(above), false)
  return resolveWithinFolder(parsed, above).filter(({ kind }) => readsOwn || (kind !== "own" && kind !== "ignore"))
})

/** Where a sub-project's tools are asked. Another machine may have the same folder under its own current one. */
const folderOnTarget = ({ cwd, there }: ProjectScope, path: string): Effect.Effect<string | undefined> => {
  if (there === undefined) return Effect.succeed(path)
  const same = there.rules.resolve(there.cwd, `./${path.slice(cwd.length).replaceAll("\\", "/")}`)
  return Effect.map(there.host.inspect(same, 0), (state) => (state === "directory" ? same : undefined))
}

/** Adds the rows of the projects under a folder. `chain` has the statements from there up, nearest first. */
export const descend = Effect.fnUntraced(function* (
  walk: SubfolderWalk,
  parent: Folder,
  chain: ReadonlyArray<Statements>,
  level: number,
  optional: boolean
): Reading<void> {
  const { budget, rows, scope } = walk
  const above = chain.flat()
  for (const { auxiliary, path } of yield* childrenOf(scope, parent, budget)) {
    if (isSpent(budget) || rows.length >= maxTools) return
    if (isIgnoredPath(scope, ignoresOf(above), path)) continue
    budget.folders++
    const folder = yield* listFolder(scope, path)
    if (folder.names.includes(".git")) continue
    if (yield* isUnreadable(scope, folder)) rows.push(notice(sourceOf(scope, path), "the folder cannot be read"))
    const stated = yield* readSubfolder(walk, folder, above)
    const cwd = stated.length > 0 ? yield* folderOnTarget(scope, path) : undefined
    const own = stated.map((statement) => (cwd === undefined ? statement : { cwd, ...statement }))
    if (own.length > 0) {
      const sources = new Set(own.map(({ source }) => source))
      // What the folders above imply already has its row, so it goes first.
      const { kept } = nearestWins([own, ...chain])
      const isOwn = ({ source }: Statement): boolean => sources.has(source)
      const combined = resolveAcrossFolders(
        [...kept.filter((statement) => !isOwn(statement)), ...kept.filter(isOwn)],
        walk.policy
      ).filter(isOwn)
      rows.push(
        ...combined.map((row) => ((optional || auxiliary) && row.kind !== "own" ? { ...row, optional: true } : row))
      )
    }
    if (level < maxLevels)
      yield* descend(walk, folder, own.length > 0 ? [own, ...chain] : chain, level + 1, optional || auxiliary)
  }
})

/** A compose file that builds images needs the sub-folders' tools in those, and not on this machine. */
export const buildsInContainers = Effect.fnUntraced(function* (scope: SearchScope, { names, path }: Folder) {
  const file = names.find((name) => /^(?:docker-)?compose\.ya?ml$/.test(name))
  return file !== undefined && /^[ \t]{1,16}build:/m.test(yield* textOf(scope, scope.rules.join(path, file)))
})

export const stoppedShort = (): Statement =>
  notice(
    "sub-folders",
    "the look stopped short at its limit of 5,000 folders, 100,000 files or 1,000 rows; check the rest from a lower folder"
  )
