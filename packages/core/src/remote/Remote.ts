/**
 * Another machine: a container, a server or a pod. Every search runs there as it does here, over one connection to its `sh`.
 *
 * @module
 */
import * as Context from "effect/Context"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import type { ChildProcessSpawner } from "effect/process/ChildProcessSpawner"
import * as Semaphore from "effect/Semaphore"
import { reject } from "../base/Malformed.ts"
import { parseTimeout } from "../base/timeout.ts"
import { Host } from "../machine/Host.ts"
import { Runner } from "../machine/Runner.ts"
import { ConfirmTimeout } from "../machine/timeLimit.ts"
import { connect } from "./connection.ts"
import { remoteHost } from "./host.ts"
import { remoteRunner } from "./runner.ts"
import { processesPerRun } from "./script.ts"
import { Unreachable } from "./unreachable.ts"

export { Unreachable } from "./unreachable.ts"

/** How to connect. */
export interface Options {
  /** How long the shell may take to answer at first, such as `"30s"`; 10 seconds by default. */
  readonly timeout?: Duration.Input | string | undefined
}

/**
 * Host and Runner for the machine on which `command` starts its last argument, `sh`. The command runs once, with no shell,
 * and ends with the layer. A machine that is lost later is an `Unreachable` defect, and never "not found".
 *
 * @example
 * ```ts
 * import * as Cliver from "@cliver/core/Cliver"
 * import * as Remote from "@cliver/core/Remote"
 * import * as Effect from "effect/Effect"
 *
 * export const ffmpeg = Cliver.detect("ffmpeg", ">= 5").pipe(Effect.provide(Remote.layer(["ssh", "build-7"])))
 * ```
 */
export const layer = (
  command: ReadonlyArray<string>,
  options?: Options
): Layer.Layer<Host | Runner, Unreachable, ChildProcessSpawner> =>
  Layer.effectContext(
    Effect.gen(function* () {
      if (!Array.isArray(command) || !command[0] || !command.every(Predicate.isString))
        return reject('Invalid command: give its words, such as ["ssh", "build-7"]')
      const connection = yield* connect(command, parseTimeout(options?.timeout ?? "10 seconds"))
      const { host, maxProcesses } = yield* Effect.catchDefect(remoteHost(connection), (defect) =>
        defect instanceof Unreachable ? Effect.fail(defect) : Effect.die(defect)
      )
      const { confirmTimeout, run } = remoteRunner(connection, yield* host.env)
      const turns = yield* Semaphore.make(Math.max(1, Math.floor(maxProcesses / processesPerRun) - 1))
      return Context.make(Host, host).pipe(
        Context.add(Runner, { run: (request) => turns.withPermit(run(request)) }),
        Context.add(ConfirmTimeout, confirmTimeout)
      )
    })
  )
