/**
 * How a search chooses among the copies of a tool.
 *
 * @module
 */
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import * as Version from "../version/Version.ts"
import type { Copy } from "./copy.ts"
import { FollowsShell } from "./followsShell.ts"

/**
 * A function from Stream to Stream. Cliver takes the last copy that it emits, and the search succeeds if that copy meets the
 * requirement. A copy is found and run only when the strategy pulls it. Give one as the `strategy` option, or apply it to
 * `Cliver.installed`.
 *
 * @example
 * ```ts
 * import * as Cliver from "@cliver/core/Cliver"
 * import * as Strategy from "@cliver/core/Strategy"
 * import * as Testing from "@cliver/core/testing"
 * import * as Effect from "effect/Effect"
 * import * as Stream from "effect/Stream"
 *
 * const [gcc] = await Cliver.installed("gcc").pipe(
 *   Strategy.newest,
 *   Stream.runCollect,
 *   Effect.provide(Testing.layer({ "/usr/bin/gcc": "gcc 12.2.0", "/opt/bin/gcc": "gcc 14.1.0" })),
 *   Effect.runPromise
 * )
 * console.log(gcc?.path) // /opt/bin/gcc
 * ```
 */
export type Strategy = <A extends Copy, R>(copies: Stream.Stream<A, never, R>) => Stream.Stream<A, never, R>

/**
 * Judges only the copy that a shell would run. Where that turns out not to be the tool at all, as the Microsoft Store's
 * `python3` does, the next name gets its turn.
 */
export const strict: Strategy = (copies) =>
  copies.pipe(
    Stream.provideService(FollowsShell, true),
    Stream.takeUntil((copy) => copy.satisfies || copy.placeholder !== true)
  )

/** Stops at the first copy that satisfies; later ones are never run. */
export const first: Strategy = (copies) => Stream.takeUntil(copies, (copy) => copy.satisfies)

const order = Option.makeOrder(Version.Order)

const isNewer = (copy: Copy, than: Copy): boolean =>
  order(copy.compared ?? copy.version, than.compared ?? than.version) > 0

/** Runs every copy, and keeps the highest that satisfies. Among equals, the earlier on PATH stays. */
export const newest: Strategy = <A extends Copy, R>(copies: Stream.Stream<A, never, R>) =>
  Stream.filter(copies, (copy) => copy.satisfies).pipe(
    Stream.runFold(
      (): ReadonlyArray<A> => [],
      (best, copy) => (best.every((kept) => isNewer(copy, kept)) ? [copy] : best)
    ),
    Stream.fromArrayEffect
  )
