/** Where the version managers of this machine live. */
import * as Effect from "effect/Effect"
import { oncePerScope } from "../machine/callCache.ts"
import { queryEach } from "../machine/files.ts"
import type { Env } from "../machine/Host.ts"
import type { SearchScope } from "../machine/scope.ts"
import { installers } from "./index.ts"
import { homeOf, type ManagerHome, rootsAround, usualRoots } from "./kit/layout.ts"

const managers = installers.flatMap(({ id, layout }) => (layout === undefined ? [] : { id, layout }))

// The searches of one call share a frozen environment, and working out the usual roots is most of a look at the records.
const usualByEnv = new WeakMap<Env, ReadonlyArray<ManagerHome>>()

const usualHomes = (scope: SearchScope): ReadonlyArray<ManagerHome> => {
  const homes =
    usualByEnv.get(scope.env) ??
    managers.flatMap((manager) => usualRoots(scope, manager.layout).map((root) => ({ ...manager, root })))
  if (Object.isFrozen(scope.env)) usualByEnv.set(scope.env, homes)
  return homes
}

/** The managers' places that a path lies in. Nothing is looked at. */
export const homesAround = (scope: SearchScope, path: string): ReadonlyArray<ManagerHome> => {
  const folded = scope.rules.fold(path)
  return [
    ...usualHomes(scope).filter(({ root }) => folded.startsWith(scope.rules.fold(root))),
    ...managers.flatMap((manager) => rootsAround(scope, manager.layout, path).map((root) => ({ ...manager, root })))
  ]
}

/** The managers that are here, each in its first place that exists. */
export const homesOf = (scope: SearchScope): Effect.Effect<ReadonlyArray<ManagerHome>> =>
  oncePerScope(scope, "homes", () =>
    Effect.map(
      queryEach(scope, managers, ({ id, layout }) => homeOf(scope, id, layout)),
      (homes) => homes.flatMap((home) => home ?? [])
    )
  )
