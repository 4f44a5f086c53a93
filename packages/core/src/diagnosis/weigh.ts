/** Which of the copies that a diagnosis comes upon are worth offering, as far as their records show. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import * as Stream from "effect/Stream"
import type { Goal } from "../installers/kit/goal.ts"
import type { Provenance } from "../installers/kit/records.ts"
import { couldSatisfy } from "../installers/kit/wanted.ts"
import type { PathMatch } from "../lookup/matches.ts"
import { candidates } from "../lookup/onPath.ts"
import { realPathOf } from "../machine/files.ts"
import { lookupNameFor } from "../search/context.ts"
import type { SearchResult } from "../search/pipeline.ts"
import type { Certainty } from "../steps/advice.ts"
import * as Version from "../version/Version.ts"

const maxCopies = 200

/** Those of `found` that are not, behind their links, a file that PATH already offers under a wanted name. */
export const notYetSeen = Effect.fnUntraced(function* (result: SearchResult, found: Stream.Stream<PathMatch>) {
  const { dependency, scope } = result
  const realPath = ({ path }: PathMatch): Effect.Effect<string> => realPathOf(scope, path)
  const names = dependency.names.map((name) => lookupNameFor(result, name))
  // Most often nothing is found, and then PATH need not be gone through again.
  const seenFiles = yield* Effect.cached(
    Effect.map(Stream.runCollect(Stream.mapEffect(candidates(names, scope), realPath)), (files) => new Set(files))
  )
  const isNew = (match: PathMatch): Effect.Effect<boolean> =>
    Effect.zipWith(seenFiles, realPath(match), (seen, file) => {
      const wasSeen = seen.has(file)
      seen.add(file)
      return !wasSeen
    })
  return yield* found.pipe(Stream.filterEffect(isNew), Stream.take(maxCopies), Stream.runCollect)
})

/** A shim that is not active may run any version, so it is out wherever the version matters. */
export const isRuledOut = (goal: Goal, { series, shim, version = series }: Provenance): boolean =>
  shim ? goal.requirement !== undefined : version !== undefined && !couldSatisfy(goal, version)

/** Whether every version of a major will do, from its first on. */
const acceptsWholeMajor = (goal: Goal, major: string): boolean =>
  couldSatisfy(goal, `${major}.0.0`) && couldSatisfy(goal, `${major}.99999.0`)

/** How sure a copy that is not ruled out is to do. A shim is never a fix, and a nightly build is the last resort. */
export const certaintyOf = (goal: Goal, { series, shim, version = "" }: Provenance): Certainty | undefined => {
  if (shim) return undefined
  const wholeSeriesDoes = series !== undefined && acceptsWholeMajor(goal, series)
  const isKnownToFit = goal.requirement === undefined || Result.isSuccess(Version.parse(version)) || wholeSeriesDoes
  return isKnownToFit && goal.products === undefined && !/nightly|alpha|beta|dev/.test(version) ? "sure" : "perhaps"
}
