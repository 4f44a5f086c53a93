/** The time limit on a run. */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"

/**
 * Runs after a time limit has passed, and dies if the tool was not to blame. On another machine a slow tool and a lost
 * answer are the same silence, so `Remote` sets this.
 */
export const ConfirmTimeout: Context.Reference<Effect.Effect<void>> = Context.Reference("@cliver/core/ConfirmTimeout", {
  defaultValue: () => Effect.void
})

/** Gives none where the tool took too long. */
export const withTimeLimit = <A, E, R>(
  run: Effect.Effect<A, E, R>,
  limit: Duration.Duration
): Effect.Effect<Option.Option<A>, E, R> =>
  Effect.tap(Effect.timeoutOption(run, limit), (result) =>
    Option.isSome(result) ? Effect.void : Effect.flatten(Effect.service(ConfirmTimeout))
  )
