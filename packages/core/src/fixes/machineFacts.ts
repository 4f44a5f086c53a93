/** The facts about the user and PATH that many fixes depend on. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { homesAround } from "../installers/homes.ts"
import { installOf, shimsOf } from "../installers/kit/layout.ts"
import type { MachineFacts } from "../installers/kit/offer.ts"
import { candidates, firstOnPath } from "../lookup/onPath.ts"
import { locate } from "../machine/expand.ts"
import { listOf, queryEach, realPathOf } from "../machine/files.ts"
import { namedEntries, type SearchScope } from "../machine/scope.ts"
import { linkFoldersOf } from "./linkFolders.ts"

/** A copy that one of the report's rows has found. */
export interface FoundCopy {
  readonly program: string
  readonly path: string
  readonly isMet: boolean
}

const sudoOn = Effect.fnUntraced(function* (scope: SearchScope) {
  for (const program of ["sudo", "doas"] as const) {
    if ((yield* firstOnPath(scope, program)) !== undefined) return program
  }
  return undefined
})

/** fnm puts a link to an install on PATH, so links are followed. */
const managedEntries = Effect.fnUntraced(function* (scope: SearchScope) {
  const folders = namedEntries(scope).map((entry) => scope.rules.resolve(scope.cwd, entry))
  const real = yield* queryEach(scope, folders, (folder) => scope.host.realPath(folder))
  const isManaged = (folder: string): boolean =>
    homesAround(scope, folder).some(
      (home) =>
        shimsOf(scope, home) === folder || installOf(scope, home, scope.rules.join(folder, "file")) !== undefined
    )
  return folders.filter((folder, index) => isManaged(folder) || Option.exists(real[index] ?? Option.none(), isManaged))
})

const wouldHide = Effect.fnUntraced(function* (scope: SearchScope, folder: string, { path, program }: FoundCopy) {
  const other = yield* Stream.runHead(candidates([program], { ...scope, entries: [folder] }))
  return Option.isSome(other) && (yield* realPathOf(scope, other.value.path)) !== (yield* realPathOf(scope, path))
})

/** `folders` are those that a fix might put first on PATH. */
export const gatherMachineFacts = Effect.fnUntraced(function* (
  scope: SearchScope,
  folders: ReadonlyArray<string>,
  copies: ReadonlyArray<FoundCopy>
): Effect.fn.Return<MachineFacts> {
  const { env, host } = scope
  const isWindows = host.platform === "win32"
  const isRoot = host.uid === undefined ? env.USER === "root" : host.uid === 0
  const userBin = locate(scope, "~/.local/bin")
  const pairs = folders.flatMap((folder) => copies.map((copy) => ({ folder, ...copy })))
  const hides = yield* queryEach(scope, pairs, (pair) => wouldHide(scope, pair.folder, pair))
  return {
    isRoot,
    sudo: isRoot || isWindows ? undefined : yield* sudoOn(scope),
    userBin: userBin === undefined ? undefined : { folder: userBin, names: yield* listOf(scope, userBin) },
    linkFolders: yield* linkFoldersOf(scope),
    managedEntries: folders.length === 0 ? [] : yield* managedEntries(scope),
    hidden: pairs.filter((_, index) => hides[index])
  }
})
