/** Finds a project's statements: in the folders up to its root, and in those below. */
import * as Effect from "effect/Effect"
import type * as FileSystem from "effect/FileSystem"
import { printable } from "../base/Text.ts"
import { exists, realPathOf, textOf } from "../machine/files.ts"
import { ancestors } from "../machine/pathRules.ts"
import type { SearchScope } from "../machine/scope.ts"
import { nearestWins, resolveAcrossFolders } from "./acrossFolders.ts"
import type { ProjectError } from "./error.ts"
import {
  findProjectFiles,
  type Folder,
  listFolder,
  listParent,
  type ParsedFile,
  type ProjectFile,
  readProjectFile
} from "./folder.ts"
import { npmFormat, ownFormat } from "./formats/index.ts"
import { ignoresOf, isIgnoredPath } from "./ignore.ts"
import { maxTools, tooMany } from "./limits.ts"
import { notice } from "./makeStatement.ts"
import { policyOf } from "./policy.ts"
import { fault, type ProjectScope, sourceOf } from "./readFile.ts"
import type { Policy, Statement } from "./statement.ts"
import { type Budget, childrenOf, isSpent, isUnreadable, maxLevels } from "./subfolders.ts"
import { byPrecedence, resolveWithinFolder } from "./withinFolder.ts"

type Statements = ReadonlyArray<Statement>
type Reading<A> = Effect.fn.Return<A, ProjectError, FileSystem.FileSystem>

/** The current folder and those above it up to the one with `.git`, or outside a repository the current one alone. */
const upToRoot = Effect.fnUntraced(function* (scope: SearchScope) {
  const all = ancestors(scope.rules, scope.cwd)
  for (const [index, folder] of all.entries()) {
    if (yield* exists(scope, scope.rules.join(folder, ".git")))
      return { paths: all.slice(0, index + 1), inRepository: true }
  }
  return { paths: [scope.cwd], inRepository: false }
})

/** Reads the files of some folders, those that can say what to ignore first. */
const readAll = Effect.fnUntraced(function* (
  scope: SearchScope,
  folders: ReadonlyArray<ReadonlyArray<ProjectFile>>,
  inherited: Statements,
  near: boolean
): Reading<ReadonlyArray<ReadonlyArray<ParsedFile>>> {
  const ignores = [...inherited]
  const parsed = new Map<ProjectFile, ParsedFile>()
  const turnOf = ({ format }: ProjectFile): number => (format === ownFormat ? 0 : format === npmFormat ? 1 : 2)
  let count = 0
  for (const file of folders.flat().toSorted((left, right) => turnOf(left) - turnOf(right))) {
    if (isIgnoredPath(scope, ignores, file.path)) continue
    const { format, statements } = yield* readProjectFile(scope, file, near)
    parsed.set(file, { format, statements })
    ignores.push(...ignoresOf(statements))
    count += statements.filter(({ kind }) => kind === "own" || kind === "pin" || kind === "range").length
    if (count > maxTools) return yield* fault(scope, file.path, tooMany)
  }
  return folders.map((files) => byPrecedence(files.flatMap((file) => parsed.get(file) ?? [])))
})

interface SubfolderWalk {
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
  const [parsed = []] = yield* readAll(scope, [files], ignoresOf(above), false)
  return resolveWithinFolder(parsed, above).filter(({ kind }) => readsOwn || (kind !== "own" && kind !== "ignore"))
})

/** Where a sub-project's tools are asked. Another machine may have the same folder under its own current one. */
const whereAsked = ({ cwd, there }: ProjectScope, path: string): Effect.Effect<string | undefined> => {
  if (there === undefined) return Effect.succeed(path)
  const same = there.rules.resolve(there.cwd, `./${path.slice(cwd.length).replaceAll("\\", "/")}`)
  return Effect.map(there.host.inspect(same, 0), (state) => (state === "directory" ? same : undefined))
}

/** Adds the rows of the projects under a folder. `chain` has the statements from there up, nearest first. */
const descend = Effect.fnUntraced(function* (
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
    const cwd = stated.length > 0 ? yield* whereAsked(scope, path) : undefined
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
const buildsInContainers = Effect.fnUntraced(function* (scope: SearchScope, { names, path }: Folder) {
  const file = names.find((name) => /^(?:docker-)?compose\.ya?ml$/.test(name))
  return file !== undefined && /^[ \t]{1,16}build:/m.test(yield* textOf(scope, scope.rules.join(path, file)))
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
  const parsed = yield* readAll(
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

const stoppedShort = (): Statement =>
  notice(
    "sub-folders",
    "the look stopped short at its limit of 5,000 folders, 100,000 files or 1,000 rows; check the rest from a lower folder"
  )
