/** One shell on another machine, and the questions under way to it. */
import type * as Cause from "effect/Cause"
import * as Deferred from "effect/Deferred"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import * as ChildProcess from "effect/process/ChildProcess"
import { ChildProcessSpawner } from "effect/process/ChildProcessSpawner"
import * as Queue from "effect/Queue"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"
import { excerpt, shorten } from "../base/excerpt.ts"
import { inRealTime } from "../base/realTime.ts"
import { printable } from "../base/Text.ts"
import { exitOf } from "../machine/exit.ts"
import { type Message, splitter } from "./lines.ts"
import { framer, opening, ready, refused } from "./questions.ts"
import { lacksNull, prelude } from "./script.ts"
import { Unreachable } from "./unreachable.ts"

export interface Connection {
  readonly tag: string
  /**
   * Sends the line made for a new id, and hands that id's messages to `receive` until it is forgotten. About once a second
   * it also gets a `heartbeat`, which shows that the shell has got past that line.
   */
  readonly open: (line: (id: number) => string, receive: (message: Message) => void) => { readonly forget: () => void }
  readonly send: (line: string) => void
  /** Waits for an answer, and dies with `Unreachable` if the machine is lost first. */
  readonly untilLost: <A>(answer: Effect.Effect<A>) => Effect.Effect<A>
  /** Gives the machine up. */
  readonly lose: (cause: string) => void
}

export const heartbeat = "h"
export const damaged = "its answer is damaged"

/** How many seconds a machine may leave a question without any sign of life. */
const patience = 8
const maxChatter = 2 ** 20

export const connect = Effect.fnUntraced(function* (
  command: ReadonlyArray<string>,
  timeout: Duration.Duration
): Effect.fn.Return<Connection, Unreachable, ChildProcessSpawner | Scope> {
  const [program = "", ...args] = command
  const said = { stderr: "", stdout: "" }
  const unreachable = (cause: string): Unreachable => {
    const words = excerpt(said.stderr) || excerpt(said.stdout)
    return new Unreachable({
      command,
      message: `"${printable(shorten(command.join(" "), 1000))}" is unreachable: ${cause}${words && `: ${words}`}`
    })
  }
  const handle = yield* (yield* ChildProcessSpawner)
    .spawn(ChildProcess.make(program, [...args, "sh"], { forceKillAfter: "1 second", windowsHide: true }))
    .pipe(
      Effect.mapError(({ reason }) =>
        unreachable(
          reason._tag === "NotFound"
            ? `${printable(program)} is not found here`
            : `it cannot be started (${reason._tag})`
        )
      )
    )

  const tag = `cliver${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}`
  const outbox = yield* Queue.unbounded<string, Cause.Done>()
  const lost = yield* Deferred.make<never, Unreachable>()
  const receivers = new Map<number, (message: Message) => void>()
  const state = { lastId: 0, isUp: false, silence: 0, chatter: 0 }
  const listening = yield* Deferred.make<void>()
  const frame = framer()
  const send = (line: string): void => void Queue.offerUnsafe(outbox, frame(line))
  const lose = (cause: string): void => void Deferred.doneUnsafe(lost, Effect.fail(unreachable(cause)))

  const deliver = (message: Message): void => {
    if (Deferred.isDoneUnsafe(lost)) return
    if (message.kind === ready) return void Deferred.doneUnsafe(listening, Effect.void)
    if (message.kind === refused) return lose("a question was damaged on its way there")
    if (message.kind === lacksNull) return lose("its /dev/null is missing or is no working device, so mount /dev there")
    if (message.kind !== heartbeat) return receivers.get(message.id)?.(message)
    for (const [id, receive] of receivers) if (id <= message.id) receive({ ...message, id })
  }

  const split = splitter(tag)
  const read = (chunk: Uint8Array): boolean => {
    const { isDamaged, messages, other } = split(chunk)
    said.stdout = state.isUp ? "" : (said.stdout + other).slice(-200)
    state.chatter = messages.length > 0 ? 0 : state.chatter + chunk.length
    if (state.chatter > maxChatter) lose("it prints without end, and is no shell")
    if (messages.length > 0) Object.assign(state, { isUp: true, silence: 0 })
    if (isDamaged) lose(damaged)
    messages.forEach(deliver)
    return !Deferred.isDoneUnsafe(lost)
  }

  const complaints = yield* Effect.forkScoped(
    Effect.ignore(
      Stream.runForEach(Stream.decodeText(handle.stderr), (text) =>
        Effect.sync(() => (said.stderr = (said.stderr + text).slice(-200)))
      )
    )
  )
  // The end of its output is the end. Its last words and its status may take a moment longer.
  const ended = Effect.gen(function* () {
    yield* Effect.ignore(Stream.runForEachWhile(handle.stdout, (chunk) => Effect.sync(() => read(chunk))))
    const [exit] = yield* Effect.all(
      [
        Effect.option(Effect.timeout(exitOf(handle), "1 second")),
        Effect.timeoutOption(Fiber.await(complaints), "1 second")
      ],
      { concurrency: 2 }
    )
    const how = Option.match(exit, {
      onNone: () => "",
      onSome: (status) => (status._tag === "Exited" ? ` with status ${status.status}` : ` by ${status.signal}`)
    })
    const hint = how === " with status 0" ? " (Docker and kubectl pass their input on only with -i)" : ""
    lose(state.isUp ? `the connection ended${how}` : `it ended${how} before a shell answered${hint}`)
  })
  const reading = yield* Effect.forkScoped(ended)
  const questions = Stream.unwrap(Effect.as(Deferred.await(listening), Stream.fromQueue(outbox)))
  const input = Stream.encodeText(Stream.concat(Stream.succeed(opening(tag)), questions))
  yield* Effect.forkScoped(Effect.ignore(Stream.run(input, handle.stdin)))

  // Seconds are counted as they are noticed, so that this program's own stalls do not count against the machine.
  const beat = Effect.sync(() => {
    state.silence = receivers.size === 0 && state.isUp ? 0 : state.silence + 1
    if (!state.isUp && state.silence >= Duration.toSeconds(timeout))
      lose(`no shell answered within ${Duration.format(timeout)}`)
    if (state.isUp && state.silence > patience) lose(`it has not answered for ${patience} seconds`)
    if (state.isUp && state.silence > 0) send(`_cv_say ${state.lastId} ${heartbeat}`)
  })
  yield* Effect.forkScoped(Effect.forever(Effect.delay(beat, "1 second")))
  // The shell exits at the end of its input, which lets `docker run --rm` and ssh tidy up by themselves.
  // It waits for its jobs first, since in a container nobody else may reap them.
  yield* Effect.addFinalizer(() =>
    Deferred.isDoneUnsafe(lost) || !state.isUp
      ? Effect.void
      : Effect.andThen(
          Effect.andThen(Queue.offer(outbox, frame("wait")), Queue.end(outbox)),
          inRealTime(Effect.interruptible(Effect.timeoutOption(Fiber.await(reading), "2 seconds")))
        ).pipe(Effect.ensuring(Effect.sync(() => lose("the connection was closed"))))
  )

  send(prelude())
  return {
    tag,
    send,
    lose,
    open: (line, receive) => {
      const id = ++state.lastId
      receivers.set(id, receive)
      send(line(id))
      return { forget: () => receivers.delete(id) }
    },
    untilLost: (answer) => Effect.orDie(Effect.raceFirst(Deferred.await(lost), answer))
  }
}, inRealTime)
