/** The Runner over `spawn`. */
import * as Runner from "@cliver/core/Runner"
import * as Effect from "effect/Effect"
import { type ChildProcess, spawn } from "node:child_process"
import { assertDescriptorsToSpawn } from "./descriptors.ts"
import { unwatch, wasCutShort, watched } from "./endOnExit.ts"
import { notStarted, spawnArguments } from "./launch.ts"
import { graceMillis, type Pipes, readPipes } from "./pipes.ts"
import { descendants, killTree, signal } from "./processTree.ts"
import { killWindowsTree } from "./windowsTree.ts"

const hasExited = (child: ChildProcess): boolean => child.exitCode !== null || child.signalCode !== null

/** Waits in real time, whichever Clock times the probe. */
const exitWithin = (child: ChildProcess, millis: number): Promise<void> =>
  new Promise((resolve) => {
    if (hasExited(child)) return resolve()
    const timer = setTimeout(resolve, millis)
    child.once("exit", () => resolve(clearTimeout(timer)))
  })

/** Ends a tool that is still running, and all that it started. */
const stop = async (child: ChildProcess, pid: number): Promise<void> => {
  if (process.platform === "win32") await killWindowsTree(pid)
  else {
    const members = descendants(pid)
    if (signal(-pid, "SIGTERM")) await exitWithin(child, graceMillis)
    killTree(pid, members)
  }
  // A process stuck in the kernel, on a dead mount say, outlasts even SIGKILL.
  await exitWithin(child, 1000)
  // Where taskkill has failed, this still ends the tool itself.
  child.kill("SIGKILL")
  child.unref()
}

interface Started {
  readonly child: ChildProcess
  readonly pipes: Pipes
}

const start = (request: Runner.Request, onSignals: boolean): Started => {
  assertDescriptorsToSpawn()
  const child = watched(() => spawn(...spawnArguments(request)), onSignals)
  return { child, pipes: readPipes(child, request.maxBytes) }
}

const end = ({ child, pipes }: Started): Effect.Effect<void> => {
  const { pid } = child
  const release = (): void => {
    pipes.destroy()
    unwatch(child)
  }
  if (pid !== undefined && !hasExited(child)) return Effect.promise(() => stop(child, pid).finally(release))
  // On Windows the id of a tool that has exited may be another process's.
  if (pid !== undefined && process.platform !== "win32") killTree(pid, pipes.closed() ? [] : descendants(pid))
  return Effect.sync(release)
}

const run = (request: Runner.Request, onSignals: boolean): Effect.Effect<Runner.Output> =>
  // After a fork, the first write to each page of memory is slow. This pause lets concurrent probes all prepare before any forks.
  Effect.promise(() => Promise.resolve()).pipe(
    Effect.andThen(
      Effect.acquireUseRelease(
        Effect.try({ try: () => start(request, onSignals), catch: notStarted }),
        ({ child, pipes }) => Effect.map(pipes.output, (output) => (wasCutShort(child) ? undefined : output)),
        end
      )
    ),
    Effect.matchEffect({
      onFailure: Effect.succeed,
      onSuccess: (output) => (output ? Effect.succeed(output) : run(request, onSignals))
    })
  )

/** `onSignals` is for programs that have no runtime to turn Ctrl-C into an interruption. */
export const makeRunner = (options: { readonly onSignals: boolean }): Effect.Effect<Runner.Runner["Service"]> =>
  Runner.make((request) => run(request, options.onSignals))
