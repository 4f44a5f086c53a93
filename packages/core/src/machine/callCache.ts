/** What the searches of one call learn about the machine, and share. Nothing is kept beyond that call. */
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import type { Host } from "./Host.ts"
import type { SearchScope } from "./scope.ts"

type Answers = Map<string, Effect.Effect<unknown>>

interface CallCache {
  readonly ofMachine: Answers
  readonly byScope: Map<string, Answers>
}

const caches = new WeakMap<Host["Service"], CallCache>()

/** A Host, made for one call, whose searches share the answers of `oncePerCall` and `oncePerScope`. */
export const withCallCache = (host: Host["Service"]): Host["Service"] => {
  if (caches.has(host)) return host
  const copy = { ...host }
  caches.set(copy, { ofMachine: new Map(), byScope: new Map() })
  return copy
}

const answerFrom = <A>(answers: Answers | undefined, key: string, find: Effect.Effect<A>): Effect.Effect<A> => {
  if (answers === undefined) return find
  const known = answers.get(key) as Effect.Effect<A> | undefined
  return (
    known ??
    Effect.flatMap(Effect.cached(find), (once) => {
      answers.set(key, once)
      return once
    })
  )
}

/** Runs `find` once for each key. With a Host that has no cache it runs every time. */
export const oncePerCall = <A>({ host }: SearchScope, key: string, find: Effect.Effect<A>): Effect.Effect<A> =>
  Effect.suspend(() => answerFrom(caches.get(host)?.ofMachine, key, find))

const answersFor = memoize(({ cwd, entries, env, host, mode, pathExt }: SearchScope): Answers => {
  const byScope = caches.get(host)?.byScope
  if (byScope === undefined) return new Map()
  const key = JSON.stringify([cwd, entries, env, mode, pathExt])
  const answers: Answers = byScope.get(key) ?? new Map()
  byScope.set(key, answers)
  return answers
})

/** For what depends on where a search looks. The searches of a call that have the same folder, PATH and variables share it. */
export const oncePerScope = <A>(scope: SearchScope, key: string, find: () => Effect.Effect<A>): Effect.Effect<A> =>
  Effect.suspend(() => answerFrom(answersFor(scope), key, Effect.suspend(find)))
