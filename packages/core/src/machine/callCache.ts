/** What the searches of one call learn about the machine, and share. Nothing is kept beyond that call. */
import * as Effect from "effect/Effect"
import type { Host } from "./Host.ts"
import type { SearchScope } from "./scope.ts"

const caches = new WeakMap<Host["Service"], Map<string, Effect.Effect<unknown>>>()

/** A copy of the Host for one call, under which `oncePerCall` keeps its answers. A Host that has a cache keeps it. */
export const withCallCache = (host: Host["Service"]): Host["Service"] => {
  if (caches.has(host)) return host
  const copy = { ...host }
  caches.set(copy, new Map())
  return copy
}

/** Runs `find` once for each key. With a Host that has no cache it runs every time. */
export const oncePerCall = <A>({ host }: SearchScope, key: string, find: Effect.Effect<A>): Effect.Effect<A> =>
  Effect.suspend(() => {
    const cache = caches.get(host)
    if (cache === undefined) return find
    const known = cache.get(key) as Effect.Effect<A> | undefined
    return (
      known ??
      Effect.flatMap(Effect.cached(find), (once) => {
        cache.set(key, once)
        return once
      })
    )
  })
