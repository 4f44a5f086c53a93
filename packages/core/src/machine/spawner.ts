/** One run through Effect's ChildProcessSpawner. */
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Predicate from "effect/Predicate"
import type * as ChildProcess from "effect/process/ChildProcess"
import type { ChildProcessSpawner } from "effect/process/ChildProcessSpawner"
import * as Stream from "effect/Stream"
import { concatenate } from "../base/bytes.ts"
import { excerpt } from "../base/excerpt.ts"
import { inRealTime } from "../base/realTime.ts"
import { messageOf } from "../base/Text.ts"
import { exitOf } from "./exit.ts"
import type { Ending, Output } from "./request.ts"

/** How long the pipes may stay open after the tool exits, and how long it has to tidy up after SIGTERM. */
const grace = "100 millis"

/** Keeps the start of a stream, and stops reading once there is more than `maxBytes`. */
const collector = (maxBytes: number) => {
  const chunks: Array<Uint8Array> = []
  let size = 0
  return {
    read: (stream: Stream.Stream<Uint8Array, unknown>): Effect.Effect<void> =>
      Effect.ignore(
        Stream.runForEachWhile(stream, (chunk) =>
          Effect.sync(() => {
            chunks.push(chunk)
            return (size += chunk.length) <= maxBytes
          })
        )
      ),
    overflowed: (): boolean => size > maxBytes,
    bytes: (): Uint8Array => concatenate(chunks).subarray(0, maxBytes)
  }
}

const notStarted = (error: unknown): Output => {
  const cause = Predicate.hasProperty(error, "cause") ? error.cause : undefined
  const code = Predicate.hasProperty(cause, "code") ? String(cause.code) : excerpt(messageOf(error))
  return { stdout: new Uint8Array(), stderr: new Uint8Array(), ending: { _tag: "NotStarted", code } }
}

export const runThrough = Effect.fnUntraced(
  function* (
    spawner: ChildProcessSpawner["Service"],
    command: (options: ChildProcess.CommandOptions) => ChildProcess.StandardCommand,
    maxBytes: number
  ) {
    const handle = yield* Effect.flatMap(
      Effect.try({
        try: () => command({ stdin: "ignore", windowsHide: true, extendEnv: false, forceKillAfter: grace }),
        catch: (error) => error
      }),
      spawner.spawn
    )
    const [stdout, stderr] = [collector(maxBytes), collector(maxBytes)]
    const overflow = yield* Deferred.make<Ending>()
    const read = (kept: typeof stdout, stream: typeof handle.stdout): Effect.Effect<unknown> =>
      Effect.flatMap(kept.read(stream), () =>
        kept.overflowed() ? Deferred.succeed(overflow, { _tag: "Overflowed" }) : Effect.void
      )
    const reading = yield* Effect.forkChild(
      Effect.all([read(stdout, handle.stdout), read(stderr, handle.stderr)], { concurrency: 2 })
    )
    const ended = yield* Effect.raceFirst(exitOf(handle), Deferred.await(overflow))
    // A helper may hold the pipes. The second wait lets output that is already here be read, however late the first.
    if (ended._tag !== "Overflowed") {
      yield* Effect.raceFirst(Fiber.join(reading), Effect.andThen(Effect.sleep(grace), Effect.sleep(1)))
    }
    const ending: Ending = stdout.overflowed() || stderr.overflowed() ? { _tag: "Overflowed" } : ended
    return { stdout: stdout.bytes(), stderr: stderr.bytes(), ending } satisfies Output
  },
  Effect.scoped,
  Effect.catch((error) => Effect.succeed(notStarted(error))),
  inRealTime
)
