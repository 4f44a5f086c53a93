/** Detection's own rules for which of the files on PATH count. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { printable } from "../base/Text.ts"
import { oncePerScope } from "../machine/callCache.ts"
import { namedEntries, type SearchScope } from "../machine/scope.ts"
import { type LookupName, type PathMatch, pathMatches } from "./matches.ts"

/** Why something that is there is no candidate, as the end of a sentence about its path. */
export const whySkipped: Record<Exclude<PathMatch["state"], "usable">, string> = {
  denied: "is not executable",
  directory: "is a folder, not a program",
  special: "is not a regular file",
  "broken-link": "is a broken link",
  unreachable: "is in a folder that cannot be searched"
}

/** Whether a path is an earlier one again, by way of a linked folder, as `/bin/git` is `/usr/bin/git` on most Linux. */
const isRepeat = Effect.fnUntraced(function* (
  scope: SearchScope,
  { name, path }: PathMatch,
  earlier: ReadonlyArray<PathMatch>
) {
  const { host, rules } = scope
  const namesakes = earlier
    .filter((other) => rules.base(other.path) === rules.base(path) && (other.name === name || !other.subcommand))
    .map((other) => other.path)
  if (namesakes.length === 0) return false
  const [own, ...others] = yield* Effect.forEach([path, ...namesakes], (file) => host.realPath(rules.parent(file)))
  return own !== undefined && Option.isSome(own) && others.some(Option.contains(own.value))
})

/**
 * Whatever bears one of the names where detection looks, usable or not: each name in turn over all of PATH. The current
 * folder is left out unless an entry spells it, since a repository that one has just cloned can put anything there.
 */
export const onPath = (names: ReadonlyArray<LookupName>, scope: SearchScope): Stream.Stream<PathMatch> =>
  pathMatches(names, { ...scope, entries: namedEntries(scope) }, (match, usable) => {
    const { path, state } = match
    const skipped = (reason: string): Effect.Effect<void> => Effect.logDebug(`Skipped: ${printable(path)} ${reason}`)
    if (state !== "usable") return Effect.as(skipped(whySkipped[state]), true)
    return Effect.flatMap(isRepeat(scope, match, usable), (repeat) =>
      repeat ? Effect.as(skipped("is an earlier copy again"), false) : Effect.succeed(true)
    )
  })

/** The files that detection may run. */
export const candidates = (names: ReadonlyArray<LookupName>, scope: SearchScope): Stream.Stream<PathMatch> =>
  Stream.filter(onPath(names, scope), ({ state }) => state === "usable")

/** Where a program of that name is on PATH. Nothing is run. */
export const firstOnPath = (scope: SearchScope, name: string): Effect.Effect<string | undefined> =>
  oncePerScope(scope, `first ${name}`, () =>
    Effect.map(Stream.runHead(candidates([name], scope)), (found) => Option.getOrUndefined(found)?.path)
  )
