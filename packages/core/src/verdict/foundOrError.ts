/** Turns a search's result into `Found`, or into an error. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { withCallersFrames } from "../base/callersFrames.ts"
import type { Found } from "../dependency/copy.ts"
import { quickRemedy } from "../fixes/quickRemedy.ts"
import { remediesFor } from "../fixes/remedies.ts"
import type { Remedy } from "../fixes/rowText.ts"
import type { Host } from "../machine/Host.ts"
import type { Runner } from "../machine/Runner.ts"
import { namedEntries } from "../machine/scope.ts"
import { inOneBatch } from "../search/batch.ts"
import { toFound } from "../search/judgedCopy.ts"
import type { SearchResult } from "../search/pipeline.ts"
import { indented, messageFor } from "./message.ts"
import { NotAllMet, NotFound, type NotMet, VersionMismatch, VersionUnknown } from "./NotMet.ts"
import { statusOf, toCandidate } from "./rows.ts"

const notMet = (result: SearchResult, { fix, hints, plainHints }: Remedy): NotMet => {
  const { dependency, scope, tried } = result
  const { names } = dependency
  const fields = {
    names,
    requirement: dependency.version?.text ?? null,
    hints,
    message: messageFor(result, plainHints),
    ...(fix && { fix })
  }
  const status = statusOf(result)
  if (status === "not-found") {
    const searched = names.every(scope.rules.isPath) ? [] : namedEntries(scope)
    return new NotFound({ ...fields, searched })
  }
  const candidates = tried.map(toCandidate)
  return status === "version-mismatch"
    ? new VersionMismatch({ ...fields, candidates })
    : new VersionUnknown({ ...fields, candidates })
}

/** The errors of the searches that failed. Those that ask to be diagnosed share one plan, as a report's rows do. */
export const errorsOf = Effect.fnUntraced(function* (
  results: ReadonlyArray<SearchResult>
): Effect.fn.Return<ReadonlyArray<NotMet>, never, Host | Runner> {
  const failed = results.filter(({ chosen }) => chosen === undefined)
  const planned = results.filter(({ chosen, dependency }) => chosen !== undefined || dependency.diagnose === true)
  const options = { dependencies: planned.map(({ dependency }) => dependency), concurrency: 1 }
  const remedies = planned.some(({ chosen }) => chosen === undefined)
    ? yield* inOneBatch(remediesFor(planned, options))
    : undefined
  return yield* Effect.forEach(failed, (result) => {
    const remedy = remedies?.get(result)
    const known = remedy === undefined ? quickRemedy(result) : Effect.succeed(remedy)
    return Effect.flatMap(known, (one) => withCallersFrames(notMet(result, one)))
  })
})

export const foundOrError = (result: SearchResult): Effect.Effect<Found, NotMet, Host | Runner> =>
  result.chosen === undefined
    ? Effect.flatMap(errorsOf([result]), ([error]) =>
        error === undefined ? Effect.die("A failed search gave no error") : Effect.fail(error)
      )
    : Effect.succeed(toFound(result.chosen))

export const notAllMet = (
  keys: ReadonlyArray<string>,
  failures: ReadonlyArray<NotMet>
): Effect.Effect<never, NotAllMet> => {
  const headline = failures.length === 1 ? "1 tool is not met:" : `${failures.length} tools are not met:`
  const message = indented(
    headline,
    failures.map((failure) => failure.message)
  )
  return Effect.flatMap(withCallersFrames(new NotAllMet({ failures, keys, message })), Effect.fail)
}

export const foundIn = ({ chosen }: SearchResult): Option.Option<Found> =>
  Option.map(Option.fromUndefinedOr(chosen), toFound)
