/**
 * Cliver with Promises, and no Effect to learn. No tool outlives Ctrl-C or `process.exit()`.
 *
 * @example
 * ```ts
 * import { detect } from "@cliver/node/promises"
 *
 * console.log((await detect("node", ">= 20")).name) // node
 * ```
 *
 * @module
 */
import * as Cliver from "@cliver/core/Cliver"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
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
import { makeRunner } from "./system/runner.ts"

export * from "./plain/errors.ts"
export type * from "./plain/types.ts"

/** What a detector may return. */
export type Text = string | PromiseLike<string>

/** Lets a call be cancelled. */
export interface Abortable {
  /** Aborting it ends every process that the call started, and then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined
}

/** The second argument of a search: the versions alone, or options. */
export type Wanted = Versions | (Options<Text> & Abortable)

/** Options for checking several tools. */
export interface ManyOptions extends Abortable {
  /** How many tools are asked at once; 16 by default. */
  readonly concurrency?: number | undefined
}

const plain = engine<Text>((call) => Effect.tryPromise({ try: async () => call(), catch: (error) => error }))

// There is one Runner, so that concurrent calls share processes.
const runExit = Effect.runPromiseExitWith(contextWith(Effect.runSync(makeRunner({ onSignals: true }))))

const run = async <A>(
  called: Called,
  task: Effect.Effect<A, unknown, Services>,
  { signal }: Abortable = {}
): Promise<A> => {
  signal?.throwIfAborted()
  const site = callSiteOf(called)
  const exit = await runExit(task, { signal })
  if (Exit.hasInterrupts(exit)) signal?.throwIfAborted()
  return valueOrThrow(exit, () => site)
}

async function* iterate<A>(
  stream: Stream.Stream<A, never, Services>,
  options?: Abortable
): AsyncGenerator<A, void, undefined> {
  const scope = Scope.makeUnsafe()
  try {
    const step = <B>(task: Effect.Effect<B, unknown, Services>): Promise<B> => run(step, task, options)
    const pull = next(await step(Scope.provide(Stream.toPull(stream), scope)))
    for (let items = await step(pull); items !== undefined; items = await step(pull)) yield* items
  } finally {
    await run(iterate, Scope.close(scope, Exit.void))
  }
}

/** Takes the signal out of a search's options. */
const split = (wanted: Wanted | undefined): readonly [Wanted | undefined, Abortable] => {
  if (!Predicate.hasProperty(wanted, "signal")) return [wanted, {}]
  const { signal, ...options } = wanted as Options<Text> & Abortable
  return [options, { signal }]
}

const search = <N, A>(
  called: Called,
  task: (names: N, wanted?: Wanted) => Effect.Effect<A, unknown, Services>,
  names: N,
  wanted: Wanted | undefined
): Promise<A> => {
  const [options, abortable] = split(wanted)
  return run(called, task(names, options), abortable)
}

/** The first copy on PATH that is good enough. Rejects with `NotMet`. */
export const detect = (names: Names, wanted?: Wanted): Promise<Found> => search(detect, plain.detect, names, wanted)

/** The copy that a shell would run, if it is good enough. Rejects with `NotMet`. */
export const assert = (names: Names, wanted?: Wanted): Promise<Found> => search(assert, plain.assert, names, wanted)

/** That one file, if it is good enough. Rejects with `NotMet`. */
export const verify = (path: string, wanted?: Wanted): Promise<Found> => search(verify, plain.verify, path, wanted)

/** As `detect`, but a dependency that is not met gives `undefined`. */
export const optional = (names: Names, wanted?: Wanted): Promise<Found | undefined> =>
  search(optional, plain.optional, names, wanted)

/** Why `assert` would reject, or `undefined` if it would not. */
export const unmet = (names: Names, wanted?: Wanted): Promise<NotMet | undefined> =>
  search(unmet, plain.unmet, names, wanted)

/** Every copy on PATH, with its version or its problem. Each is run only when the loop reaches it. */
export const installed = (names: Names, wanted?: Wanted): AsyncIterableIterator<Copy> => {
  const [options, abortable] = split(wanted)
  return iterate(plain.installed(names, options), abortable)
}

/** The file that the system would run for a name. Nothing is run. */
export const which = (name: string, options?: WhichOptions & Abortable): Promise<string | undefined> =>
  run(which, Effect.map(Cliver.which(name, options), Option.getOrUndefined), options)

/** Every file that the system could run for a name, in its order. */
export const whichAll = (name: string, options?: WhichOptions & Abortable): AsyncIterableIterator<string> =>
  iterate(Cliver.whichAll(name, options), options)

/** Whether this user may run that very file. */
export const isExecutable = (path: string, options?: Omit<WhichOptions, "path"> & Abortable): Promise<boolean> =>
  run(isExecutable, Cliver.isExecutable(path, options), options)

/** As `detect` for each entry of a record, concurrently. Rejects with one `NotAllMet`, with everything that is not met. */
export const all = <const T extends Tools<Text>>(tools: Checked<T, Text>, options?: ManyOptions): Promise<Answers<T>> =>
  run(all, plain.all(tools as T, options), options)

/** As `all`, but gives each entry's result as it arrives, and rejects for none. */
export const each = <const T extends Tools<Text>>(
  tools: Checked<T, Text>,
  options?: ManyOptions
): AsyncIterableIterator<Arrival<T>> => iterate(plain.each(tools as T, options), options)

/** Checks every tool concurrently, by `strict` unless told, and explains each one that is not met. */
export const report = (tools: Tools<Text> | ToolList<Text>, options?: ManyOptions & ReportOptions): Promise<Report> =>
  run(report, plain.report(tools, options), options)
