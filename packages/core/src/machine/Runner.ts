/**
 * The one way in which Cliver starts a process. `NodeCliver.layer` and `@cliver/core/testing` provide it.
 *
 * @module
 */
import * as Cache from "effect/Cache"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type * as ChildProcess from "effect/process/ChildProcess"
import { ChildProcessSpawner } from "effect/process/ChildProcessSpawner"
import { Host } from "./Host.ts"
import { launch } from "./launch.ts"
import type { Output, Request } from "./request.ts"
import { RequestKey } from "./requestKey.ts"
import { runThrough } from "./spawner.ts"

export { builtFor } from "./binary.ts"
export type { Ending, Output, Request } from "./request.ts"

/** Runs a request. A run never fails, and whether it ends or is interrupted it leaves no process behind. */
export class Runner extends Context.Service<Runner, { readonly run: (request: Request) => Effect.Effect<Output> }>()(
  "@cliver/core/Runner"
) {}

/**
 * A Runner in which identical requests under way at once share one run. That run is interrupted only when all its callers
 * are, so each keeps its own timeout. Nothing is remembered afterwards.
 */
export const make = (run: (request: Request) => Effect.Effect<Output>): Effect.Effect<Runner["Service"]> =>
  Effect.map(
    Cache.makeWith(({ request }: RequestKey) => run(request), { capacity: Infinity, timeToLive: () => 0 }),
    (underWay) => ({ run: (request) => Cache.get(underWay, new RequestKey(request)) })
  )

/**
 * The command that carries out a request on a platform. On Windows a `.cmd` or `.bat` goes through cmd.exe, quoted so that
 * its path and arguments stay text. A line break cannot be quoted, and throws `Malformed`.
 */
export const command = (
  platform: string,
  { args, cwd, env, path }: Request,
  options?: ChildProcess.CommandOptions
): ChildProcess.StandardCommand => launch(platform, env, path, args, { cwd, env, ...options })

/**
 * A Runner over whichever `ChildProcessSpawner` is provided: one for another runtime, or one that logs or confines what
 * it starts. The output limit and the timeout hold with any spawner. What is left of a tool afterwards is the spawner's
 * to end, when its scope closes.
 *
 * @example
 * ```ts
 * import * as Runner from "@cliver/core/Runner"
 * import * as NodeCliver from "@cliver/node/NodeCliver"
 * import * as NodeServices from "@effect/platform-node/NodeServices"
 * import * as Layer from "effect/Layer"
 *
 * export const Machine = Runner.layerFromSpawner.pipe(
 *   Layer.provideMerge(NodeCliver.layerHost),
 *   Layer.provide(NodeServices.layer)
 * )
 * ```
 */
export const layerFromSpawner: Layer.Layer<Runner, never, ChildProcessSpawner | Host> = /* @__PURE__ */ Layer.effect(
  Runner,
  /* @__PURE__ */ Effect.gen(function* () {
    const { platform } = yield* Host
    const spawner = yield* ChildProcessSpawner
    return yield* make((request) =>
      runThrough(spawner, (options) => command(platform, request, options), request.maxBytes)
    )
  })
)
