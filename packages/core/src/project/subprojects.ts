/** The rows of the projects in the folders below the current one. */
import * as Effect from "effect/Effect"
import { realPathOf, textOf } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"
import { nearestWins, resolveAcrossFolders } from "./acrossFolders.ts"
import { findProjectFiles, type Folder, listFolder } from "./folder.ts"
import { ownFormat } from "./formats/index.ts"
import { ignoresOf, isIgnoredPath } from "./ignore.ts"
import { maxTools } from "./limits.ts"
import { notice } from "./makeStatement.ts"
import { type ProjectScope, sourceOf } from "./projectScope.ts"
import type { Reading } from "./readFile.ts"
import { readFolders } from "./readFolders.ts"
import { asOptional, type Policy, type Statement, type Statements } from "./statement.ts"
import { type Budget, childrenOf, isSpent, isUnreadable, maxLevels } from "./subfolders.ts"
import { resolveWithinFolder } from "./withinFolder.ts"

interface SubfolderWalk {
  readonly scope: ProjectScope
  /** A cliver.json can name any file to run, so one in a sub-folder is read only on request. */
  readonly readsCliverJson: boolean
  /** The real path of the project's root, with a separator at its end. */
  readonly rootPrefix: string
  readonly policy: Policy
  readonly budget: Budget
  /** The rows so far. */
  readonly rows: Array<Statement>
}

const isAtLimit = ({ budget, rows }: SubfolderWalk): boolean => isSpent(budget) || rows.length >= maxTools

/** One sub-folder's statements. A file there that links out of the project is passed over. */
const readSubfolder = Effect.fnUntraced(function* (
  { readsCliverJson, rootPrefix, scope }: SubfolderWalk,
  folder: Folder,
  above: Statements
): Reading<Statements> {
  const files = yield* Effect.filter(yield* findProjectFiles(scope, folder), ({ format, path }) =>
    format === ownFormat && !readsCliverJson
      ? Effect.succeed(false)
      : Effect.map(realPathOf(scope, path), (real) => real.startsWith(rootPrefix))
  )
  const [parsed = []] = yield* readFolders(scope, [files], ignoresOf(above), true)
  return resolveWithinFolder(parsed, above).filter(
    ({ kind }) => readsCliverJson || (kind !== "own" && kind !== "ignore")
  )
})

/** Where a sub-project's tools are asked. Another machine may have the same folder under its own current one. */
const folderOnTarget = ({ cwd, there }: ProjectScope, path: string): Effect.Effect<string | undefined> => {
  if (there === undefined) return Effect.succeed(path)
  const same = there.rules.resolve(there.cwd, `./${path.slice(cwd.length).replaceAll("\\", "/")}`)
  return Effect.map(there.host.inspect(same, 0), (state) => (state === "directory" ? same : undefined))
}

/** The rows for one sub-project's statements, given those of the folders above it. */
const rowsOf = (own: Statements, chain: ReadonlyArray<Statements>, policy: Policy): Statements => {
  const sources = new Set(own.map(({ source }) => source))
  const isOwn = ({ source }: Statement): boolean => sources.has(source)
  const { kept } = nearestWins([own, ...chain])
  // Of two statements that imply one tool the first gets the row, and the folders above have theirs already.
  const aboveFirst = [...kept.filter((statement) => !isOwn(statement)), ...kept.filter(isOwn)]
  return resolveAcrossFolders(aboveFirst, policy).filter(isOwn)
}

/** Adds the rows of the projects under a folder. `chain` has the statements from there up, nearest first. */
const descend = Effect.fnUntraced(function* (
  walk: SubfolderWalk,
  parent: Folder,
  chain: ReadonlyArray<Statements>,
  level: number,
  isParentOptional: boolean
): Reading<void> {
  const { budget, policy, rows, scope } = walk
  const above = chain.flat()
  for (const { auxiliary, path } of yield* childrenOf(scope, parent, budget)) {
    if (isAtLimit(walk)) return
    if (isIgnoredPath(scope, ignoresOf(above), path)) continue
    budget.folders++
    const folder = yield* listFolder(scope, path)
    if (folder.names.includes(".git")) continue
    if (yield* isUnreadable(scope, folder)) rows.push(notice(sourceOf(scope, path), "the folder cannot be read"))

    const stated = yield* readSubfolder(walk, folder, above)
    const cwd = stated.length > 0 ? yield* folderOnTarget(scope, path) : undefined
    const own = stated.map((statement) => (cwd === undefined ? statement : { cwd, ...statement }))
    const isOptional = isParentOptional || auxiliary
    const ownRows = own.length > 0 ? rowsOf(own, chain, policy) : []
    rows.push(...ownRows.map((row) => (isOptional && row.kind !== "own" ? asOptional(row) : row)))
    if (level < maxLevels) yield* descend(walk, folder, own.length > 0 ? [own, ...chain] : chain, level + 1, isOptional)
  }
})

/** Where a compose file builds images, the sub-folders' tools are needed in those images, and not on this machine. */
const buildsInContainers = Effect.fnUntraced(function* (scope: SearchScope, { names, path }: Folder) {
  const file = names.find((name) => /^(?:docker-)?compose\.ya?ml$/.test(name))
  return file !== undefined && /^[ \t]{1,16}build:/m.test(yield* textOf(scope, scope.rules.join(path, file)))
})

const limitMessage =
  "the look stopped short at its limit of 5,000 folders, 100,000 files or 1,000 rows; check the rest from a lower folder"

/** What has been read from the current folder up. */
interface Above extends Pick<SubfolderWalk, "policy" | "readsCliverJson"> {
  readonly here: Folder
  readonly root: string
  /** Each folder's statements, nearest first. */
  readonly chain: ReadonlyArray<Statements>
  readonly holdsProject: boolean
}

export const subprojectRows = Effect.fnUntraced(function* (
  scope: ProjectScope,
  { chain, here, holdsProject, policy, readsCliverJson, root }: Above
): Reading<Statements> {
  const rootPrefix = scope.rules.join(yield* realPathOf(scope, root), "")
  const walk: SubfolderWalk = {
    scope,
    rootPrefix,
    readsCliverJson,
    policy,
    budget: { folders: 0, entries: 0 },
    rows: []
  }
  const areOptional = !holdsProject && (yield* buildsInContainers(scope, here))
  yield* descend(walk, here, chain, 1, areOptional)
  return isAtLimit(walk) ? [...walk.rows, notice("sub-folders", limitMessage)] : walk.rows
})
