/**
 * Cliver for synchronous code, with no Effect to learn. It runs the same pipeline over `spawnSync`, so it asks one tool at a
 * time, and a tool's helper that keeps the output pipe open costs the whole timeout.
 *
 * @example
 * ```ts
 * import { assert } from "@cliver/node/sync"
 *
 * console.log(assert("node", ">= 20").name) // node
 * ```
 *
 * @module
 */
import * as Cliver from "@cliver/core/Cliver"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { type Called, callSiteOf, valueOrThrow } from "./plain/callSite.ts"
import { contextWith, engine, next, type Services } from "./plain/engine.ts"
import type { Arrival, NotMet } from "./plain/errors.ts"
import type {
  Answers,
  Checked,
  Copy,
  Found,
  Names,
  Options,
  Report,
  ReportOptions,
  ToolList,
  Tools,
  Versions,
  WhichOptions
} from "./plain/types.ts"
import { blockingRunner } from "./system/blockingRunner.ts"

export * from "./plain/errors.ts"
export type * from "./plain/types.ts"

/** The second argument of a search: the versions alone, or options. */
export type Wanted = Versions | Options

const plain = engine<string>((call) => Effect.try({ try: call, catch: (error) => error }))
const runExit = Effect.runSyncExitWith(contextWith(blockingRunner))
const run = <A>(called: Called, task: Effect.Effect<A, unknown, Services>): A =>
  valueOrThrow(runExit(task), () => callSiteOf(called))

// Taking turns would count one tool's time against another's timeout.
const oneAtATime = { concurrency: 1 }

function* iterate<A>(stream: Stream.Stream<A, never, Services>): Generator<A, void, undefined> {
  const scope = Scope.makeUnsafe()
  const step = <B>(task: Effect.Effect<B, unknown, Services>): B => run(step, task)
  try {
    const pull = next(step(Scope.provide(Stream.toPull(stream), scope)))
    for (let items = step(pull); items !== undefined; items = step(pull)) yield* items
  } finally {
    step(Scope.close(scope, Exit.void))
  }
}

/** The first copy on PATH that is good enough. Throws `NotMet`. */
export const detect = (names: Names, wanted?: Wanted): Found => run(detect, plain.detect(names, wanted))

/** The copy that a shell would run, if it is good enough. Throws `NotMet`. */
export const assert = (names: Names, wanted?: Wanted): Found => run(assert, plain.assert(names, wanted))

/** That one file, if it is good enough. Throws `NotMet`. */
export const verify = (path: string, wanted?: Wanted): Found => run(verify, plain.verify(path, wanted))

/** As `detect`, but a dependency that is not met gives `undefined`. */
export const optional = (names: Names, wanted?: Wanted): Found | undefined =>
  run(optional, plain.optional(names, wanted))

/** Why `assert` would throw, or `undefined` if it would not. */
export const unmet = (names: Names, wanted?: Wanted): NotMet | undefined => run(unmet, plain.unmet(names, wanted))

/** Every copy on PATH, with its version or its problem. Each is run only when the loop reaches it. */
export const installed = (names: Names, wanted?: Wanted): IterableIterator<Copy> =>
  iterate(plain.installed(names, wanted))

/** The file that the system would run for a name. Nothing is run. */
export const which = (name: string, options?: WhichOptions): string | undefined =>
  Option.getOrUndefined(run(which, Cliver.which(name, options)))

/** Every file that the system could run for a name, in its order. */
export const whichAll = (name: string, options?: WhichOptions): IterableIterator<string> =>
  iterate(Cliver.whichAll(name, options))

/** Whether this user may run that very file. */
export const isExecutable = (path: string, options?: Omit<WhichOptions, "path">): boolean =>
  run(isExecutable, Cliver.isExecutable(path, options))

/** As `detect` for each entry of a record. Throws one `NotAllMet`, with everything that is not met. */
export const all = <const T extends Tools>(tools: Checked<T>): Answers<T> => run(all, plain.all(tools as T, oneAtATime))

/** As `all`, but gives each entry's result in turn, and throws for none. */
export const each = <const T extends Tools>(tools: Checked<T>): IterableIterator<Arrival<T>> =>
  iterate(plain.each(tools as T, oneAtATime))

/** Checks every tool, by `strict` unless told, and explains each one that is not met. */
export const report = (tools: Tools | ToolList, options?: ReportOptions): Report =>
  run(report, plain.report(tools, { ...options, ...oneAtATime }))
