/** Copies in other folders. Later ones on PATH may be run, and never a file that is found elsewhere. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { toolOf } from "../catalogue/catalogue.ts"
import { homesOf } from "../installers/homes.ts"
import { shimsOf } from "../installers/kit/layout.ts"
import { couldSatisfy } from "../installers/kit/wanted.ts"
import { environmentFolders, projectFolders, usualFolders } from "../installers/places.ts"
import { provenanceOf } from "../installers/provenance.ts"
import { executables, type PathMatch } from "../lookup/matches.ts"
import { oncePerCall } from "../machine/callCache.ts"
import { expand, expandsTo } from "../machine/expand.ts"
import { exists, isRemote, listOf, queryEach, realPathOf } from "../machine/files.ts"
import type { Runner } from "../machine/Runner.ts"
import { namedEntries, type SearchScope } from "../machine/scope.ts"
import { sharedFolders } from "../machine/sharedFolders.ts"
import { judgedCopies } from "../search/copies.ts"
import { findOnPath } from "../search/findMatches.ts"
import * as Step from "../steps/step.ts"
import { unexpandedEntry } from "./cheapReasons.ts"
import type { Failure } from "./failure.ts"
import { bestOf, type Reason, type SpareCopy } from "./reason.ts"
import { certaintyOf, isRuledOut, notYetSeen } from "./weigh.ts"

const spareCopyAt = Effect.fnUntraced(function* (
  { goal, homeVariable }: Failure,
  path: string
): Effect.fn.Return<SpareCopy> {
  const { program, scope } = goal
  const { parent } = scope.rules
  const record = yield* provenanceOf(scope, path)
  const siblings = sharedFolders.includes(parent(path)) ? [] : yield* listOf(scope, parent(path))
  const shipsWithIt = (name: string): boolean =>
    toolOf(name)?.runsOn === program && toolOf(name)?.shipsWithRuntime !== undefined
  return {
    path,
    record,
    home: homeVariable && parent(parent(yield* realPathOf(scope, path))),
    isComplete: record.install !== undefined || siblings.some(shipsWithIt)
  }
})

/** A good copy on PATH behind the one that a shell would run. */
export const hiddenOnPath = Effect.fnUntraced(function* (
  failure: Failure
): Effect.fn.Return<Reason | undefined, never, Runner> {
  const { goal, result } = failure
  const { dependency, followsShell, scope, tried } = result
  const [winner] = tried
  if (!followsShell || winner === undefined) return undefined
  const later = findOnPath(result).pipe(
    Stream.dropWhile(({ path }) => path !== winner.path),
    Stream.drop(1)
  )
  // A tool that a project only implies is not run, since a later copy may be one that downloads.
  const needsProbe = ({ subcommand }: PathMatch): boolean => !dependency.checksShims || subcommand !== undefined
  const good = yield* judgedCopies(result, later, needsProbe).pipe(
    Stream.filter(({ satisfies, version }) => satisfies && couldSatisfy(goal, Option.getOrNull(version)?.text ?? "")),
    Stream.runHead
  )
  if (Option.isNone(good)) return undefined

  const { name, path } = good.value
  const version = Option.getOrUndefined(good.value.version)?.text
  const wouldDo = `${version === undefined ? "" : `${version} at `}${path} would do, but`
  if (name !== winner.name || winner.entry === undefined)
    return {
      text: `${wouldDo} the name ${winner.name} comes first; put ${name} before it, or search with "first"`,
      withoutOptions: `${wouldDo} the name ${winner.name} comes first`
    }
  if (scope.rules.parent(path) === scope.rules.parent(winner.path))
    return { text: `${wouldDo} ${scope.rules.base(winner.path)} comes first by PATHEXT` }
  if (dependency.path !== undefined) return { text: `${wouldDo} ${winner.entry} comes first in the path given` }
  const spare = yield* spareCopyAt(failure, path)
  return {
    text: `${wouldDo} ${winner.entry} comes first on PATH`,
    spare: { ...spare, record: { ...spare.record, version } },
    certainty: "sure"
  }
})

/** Most places are not there, which is quicker to learn once than for each tool. A far machine is asked about all at once anyway. */
const thoseThatExist = (scope: SearchScope, folders: ReadonlyArray<string>): Effect.Effect<ReadonlyArray<string>> =>
  isRemote(scope)
    ? Effect.succeed(folders)
    : Effect.filter(folders, (folder) => oncePerCall(scope, `exists ${folder}`, exists(scope, folder)))

/** The caller's own `path` says where to look, so a copy elsewhere is beside the point. */
const usualPlaces = Effect.fnUntraced(function* ({ canBeSupplied, goal, homeVariable, names }: Failure) {
  if (!canBeSupplied) return []
  const { scope } = goal
  const shims = (yield* homesOf(scope)).flatMap((home) => shimsOf(scope, home) ?? [])
  const onPath = homeVariable === undefined ? [] : namedEntries(scope)
  const elsewhere = [...projectFolders(scope), ...(yield* usualFolders(scope, names)), ...shims]
  return [...onPath, ...(yield* thoseThatExist(scope, elsewhere))]
})

/** Under `strict` a fallback name counts only where the names before it are absent. */
const namesThatCount = ({ names, result }: Failure): ReadonlyArray<string> => {
  const index = result.followsShell ? names.indexOf(result.tried[0]?.name ?? "") : -1
  return index < 0 ? names : names.slice(0, index + 1)
}

const describe = ({ result }: Failure, { entry = "" }: PathMatch, { home, path, record }: SpareCopy): string => {
  const { scope, tried } = result
  const written = scope.entries.find((one) => expandsTo(scope, one, entry))
  if (written !== undefined && tried.length === 0) return unexpandedEntry(written)
  const version = record.version ?? record.series
  if (version !== undefined && record.install !== undefined) return `${record.origin} has ${version}, which would do`
  if (home !== undefined)
    return version === undefined ? `${home} has one of unknown version` : `${version} in ${home} would do`
  const notOnPath = `but ${scope.rules.parent(path)} is not on PATH`
  if (version !== undefined) return `${version} at ${path} would do, ${notOnPath}`
  return `${path} ${tried.length === 0 ? "is installed" : "is another copy, of unknown version"}, ${notOnPath}`
}

const aboutMatch = Effect.fnUntraced(function* (
  failure: Failure,
  match: PathMatch
): Effect.fn.Return<ReadonlyArray<Reason>> {
  const { goal, result } = failure
  const { entry = "", path } = match
  if (entry === "") {
    const text = `${path} is in the current folder, which counts only where PATH spells it out`
    return [{ text, steps: [Step.prependToPath(goal.scope.rules.parent(path))] }]
  }
  const spare = yield* spareCopyAt(failure, path)
  // A stub or a wrapper in /usr/bin belongs to no home that the variable could name.
  const hasNoHome = spare.home === "/usr" || spare.home === "/"
  if (hasNoHome || isRuledOut(goal, spare.record) || result.tried.some((copy) => copy.path === path)) return []
  return [{ text: describe(failure, match, spare), spare, certainty: certaintyOf(goal, spare.record) }]
})

/** An environment's folder on PATH would hide many other programs and skip its set-up, so such a copy is no fix. */
const inEnvironmentOf = (installer: string, { text }: Reason): Reason => ({
  text: `${text}; activate that ${installer} environment to use it`
})

const noEnvironments: ReadonlyMap<string, string> = new Map()

/** Copies in a usual place or an environment, behind an unexpanded entry, or in the current folder, which no search trusts. */
export const offPath = Effect.fnUntraced(function* (failure: Failure): Effect.fn.Return<ReadonlyArray<Reason>> {
  const { goal, result } = failure
  const { scope } = result
  const meant = scope.entries
    .map((entry) => expand(scope, entry))
    .flatMap((expansion) => (expansion.kind === "expanded" ? expansion.text : []))
  const plain = [...meant, ...scope.entries.filter((entry) => entry === ""), ...(yield* usualPlaces(failure))]
  const environments = failure.canBeSupplied ? yield* environmentFolders(goal.scope) : noEnvironments
  const entries = [...plain, ...(yield* thoseThatExist(scope, [...environments.keys()]))]
  const matches = yield* notYetSeen(result, executables(namesThatCount(failure), { ...scope, entries }))
  const about = (match: PathMatch): Effect.Effect<ReadonlyArray<Reason>> => {
    const { entry = "" } = match
    const installer = plain.includes(entry) ? undefined : environments.get(entry)
    return Effect.map(aboutMatch(failure, match), (found) =>
      installer === undefined ? found : found.map((reason) => inEnvironmentOf(installer, reason))
    )
  }
  const reasons = (yield* queryEach(scope, matches, about)).flat()
  // The manager of the copy that runs can switch with the least change.
  const origin = goal.copy?.record.origin
  const isSameManagers = ({ spare }: Reason): boolean =>
    spare?.record.install !== undefined && spare.record.origin === origin
  return bestOf([...reasons.filter(isSameManagers), ...reasons.filter((reason) => !isSameManagers(reason))])
})
