/** The first stage of a search: everything that bears one of the dependency's names, in order. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Stream from "effect/Stream"
import { settings } from "../dependency/settings.ts"
import { usualFolders } from "../installers/places.ts"
import type { PathMatch } from "../lookup/matches.ts"
import { numberedForms } from "../lookup/numbered.ts"
import { onPath } from "../lookup/onPath.ts"
import { oncePerCall } from "../machine/callCache.ts"
import { queryEach, realPathOf } from "../machine/files.ts"
import type { Runner } from "../machine/Runner.ts"
import type { SearchScope } from "../machine/scope.ts"
import { lookupNameFor, mayAskLoginShell, type SearchContext } from "./context.ts"
import type { SearchLog } from "./copies.ts"
import { loginPathOf } from "./loginShell.ts"

/** The matches in a scope's folders. With `numbered`, each name is followed by its forms such as `gcc-13`. */
const matchesIn = (
  context: SearchContext,
  scope: SearchScope,
  names: ReadonlyArray<string>
): Stream.Stream<PathMatch> => {
  const named = (some: ReadonlyArray<string>): Stream.Stream<PathMatch> =>
    onPath(
      some.map((name) => lookupNameFor(context, name)),
      scope
    )
  if (context.dependency.numbered !== true) return named(names)
  const numbered = (name: string): Stream.Stream<PathMatch> =>
    Stream.unwrap(
      Effect.map(numberedForms(scope, name), (forms) =>
        named(forms.map((form) => form.name).filter((form) => !names.includes(form)))
      )
    )
  return Stream.flatMap(Stream.fromArray(names), (name) => Stream.concat(named([name]), numbered(name)))
}

/** The usable files in some more folders, except in those that have been searched already. */
const matchesBeyond = Effect.fnUntraced(function* (
  context: SearchContext,
  searched: ReadonlyArray<string>,
  folders: ReadonlyArray<string>
) {
  const { scope } = context
  const { cwd, rules } = scope
  const realFolder = (folder: string): Effect.Effect<string> =>
    oncePerCall(scope, `real ${folder}`, realPathOf(scope, rules.resolve(cwd, folder)))
  const seenFolders = yield* Effect.cached(queryEach(scope, searched, realFolder))
  const isNew = ({ path, state }: PathMatch): Effect.Effect<boolean> =>
    Effect.zipWith(
      seenFolders,
      realFolder(rules.parent(path)),
      (seen, folder) => state === "usable" && !seen.includes(folder)
    )
  const spelt = new Set(searched)
  const entries = folders.filter((folder) => !spelt.has(folder))
  return Stream.filterEffect(matchesIn(context, { ...scope, entries }, bareNames(context)), isNew)
}, Stream.unwrap)

const bareNames = ({ dependency, scope }: SearchContext): ReadonlyArray<string> =>
  dependency.names.filter((name) => !scope.rules.isPath(name))

/** A relative entry meant another folder to that shell. */
const loginFolders = ({ loginPath }: SearchLog): ReadonlyArray<string> =>
  loginPath !== undefined && Result.isSuccess(loginPath)
    ? loginPath.success.split(":").filter((entry) => entry.startsWith("/"))
    : []

const matchesOnLoginPath = Effect.fnUntraced(function* (context: SearchContext, log: SearchLog) {
  const { dependency, scope } = context
  const answer = yield* loginPathOf(scope, dependency.timeout ?? (yield* settings).timeout)
  log.loginPath = answer
  const loginPath = Result.getOrUndefined(answer)
  return Stream.map(matchesBeyond(context, scope.entries, loginFolders(log)), (match) => ({ ...match, loginPath }))
}, Stream.unwrap)

const matchesInUsualPlaces = Effect.fnUntraced(function* (context: SearchContext, log: SearchLog) {
  const { scope } = context
  return matchesBeyond(
    context,
    [...scope.entries, ...loginFolders(log)],
    yield* usualFolders(scope, bareNames(context))
  )
}, Stream.unwrap)

/** The matches on PATH alone. */
export const findOnPath = (context: SearchContext): Stream.Stream<PathMatch> =>
  matchesIn(context, context.scope, context.dependency.names)

/** No folder is looked at before the stream gets there. */
export const findMatches = (context: SearchContext, log: SearchLog): Stream.Stream<PathMatch, never, Runner> => {
  const { dependency } = context
  const asksShell = mayAskLoginShell(context)
  if ((!asksShell && dependency.everywhere !== true) || bareNames(context).length === 0) return findOnPath(context)
  return findOnPath(context).pipe(
    Stream.concat(asksShell ? matchesOnLoginPath(context, log) : Stream.empty),
    Stream.concat(dependency.everywhere === true ? matchesInUsualPlaces(context, log) : Stream.empty)
  )
}
