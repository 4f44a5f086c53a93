/** The Runner over `spawnSync`. */
import type * as Runner from "@cliver/core/Runner"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import { spawnSync, type SpawnSyncOptionsWithBufferEncoding, type SpawnSyncReturns } from "node:child_process"
import { codeOf } from "./errorCode.ts"
import { notStarted, spawnArguments } from "./launch.ts"
import { descendants, killTree } from "./processTree.ts"
import { watchdogMark } from "./watchdog.ts"

const endingOf = (
  { error, signal, status, stderr, stdout }: SpawnSyncReturns<Buffer>,
  maxBytes: number
): Runner.Ending => {
  if (Math.max(stdout.length, stderr.length) > maxBytes) return { _tag: "Overflowed" }
  // With a status, the tool itself exited, and it was a helper holding the pipes that used up the time.
  if (status !== null) return { _tag: "Exited", status }
  return codeOf(error) === "ETIMEDOUT" ? { _tag: "TimedOut" } : { _tag: "Signaled", signal: signal ?? "unknown" }
}

const run = (request: Runner.Request): Runner.Output => {
  const [command, args, options] = spawnArguments({ ...request, env: { ...request.env, ...watchdogMark() } })
  const settings: SpawnSyncOptionsWithBufferEncoding = {
    ...options,
    timeout: Math.min(Math.ceil(Duration.toMillis(request.timeout)), 2 ** 31 - 1),
    // spawnSync would wait for ever on a tool that ignores SIGTERM.
    killSignal: "SIGKILL",
    // This limit is on both streams together.
    maxBuffer: 2 * request.maxBytes
  }
  const result = spawnSync(command, args, settings)
  if (!result.pid) return notStarted(result.error)
  if (process.platform !== "win32") killTree(result.pid, result.error === undefined ? [] : descendants(result.pid))
  return {
    stdout: result.stdout.subarray(0, request.maxBytes),
    stderr: result.stderr.subarray(0, request.maxBytes),
    ending: endingOf(result, request.maxBytes)
  }
}

const tries = 20

/** This program is blocked and frees nothing while it waits, but other programs may free processes or descriptors. */
const retryWhileExhausted = (request: Runner.Request): Runner.Output => {
  for (let left = tries; ; left--) {
    const output = Result.merge(Result.try({ try: () => run(request), catch: notStarted }))
    const { ending } = output
    if (ending._tag !== "NotStarted" || !/^E(?:[MN]FILE|AGAIN|NOMEM)$/.test(ending.code)) return output
    if (left === 0)
      throw new Error(`Cannot start a process (${ending.code}): this program has no descriptors or processes left`)
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100)
  }
}

export const blockingRunner: Runner.Runner["Service"] = {
  run: (request) => Effect.sync(() => retryWhileExhausted(request))
}
