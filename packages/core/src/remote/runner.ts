/** The Runner over a connection. */
import * as Deferred from "effect/Deferred"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { concatenate } from "../base/bytes.ts"
import { decode } from "../base/decode.ts"
import type { Env } from "../machine/Host.ts"
import type { Ending, Output, Request } from "../machine/request.ts"
import { sendRequest } from "./request.ts"
import { type Connection, damaged, heartbeat } from "./connection.ts"
import type { Message } from "./lines.ts"
import { leaderName, word } from "./script.ts"
import { sequence } from "./sequence.ts"
import { watchForStall } from "./stall.ts"

/** How long the streams may stay open after the tool's own output is in. */
const graceMillis = 100

/** The shell commands that turn the machine's environment into the request's. A shell can set no oddly named variable. */
const changesTo = (env: Request["env"], base: Env): ReadonlyArray<string> =>
  [...new Set([...Object.keys(base), ...Object.keys(env), "PATH"])].flatMap((name) => {
    const value = env[name]
    // The shell has a PATH of its own, for its helpers.
    if (!/^[a-z_]\w*$/i.test(name) || (value === base[name] && name !== "PATH")) return []
    return value === undefined ? `unset ${name}` : `export ${name}=${word(value)}`
  })

/** One of a tool's streams. The tag in it marks the end of what the tool itself wrote. */
const receiver = (tag: string, maxBytes: number) => {
  const chunks: Array<Uint8Array> = []
  let [size, recent, markAt] = [0, "", -1]
  const lines = sequence()
  return {
    /** Both `close` and `add` say whether the line was the one that was due. */
    close: (data: string): boolean => lines.text(data) !== undefined,
    add: (data: string): boolean => {
      const bytes = lines.bytes(data)
      if (bytes === undefined) return false
      chunks.push(bytes)
      size += bytes.length
      recent = recent.slice(-tag.length) + String.fromCharCode(...bytes)
      if (markAt < 0 && recent.includes(tag)) markAt = size - recent.length + recent.indexOf(tag)
      return true
    },
    isWhole: (): boolean => markAt >= 0,
    overflowed: (): boolean => size > maxBytes + tag.length,
    bytes: (): Uint8Array => {
      const all = concatenate(chunks)
      return (markAt < 0 ? all : concatenate([all.subarray(0, markAt), all.subarray(markAt + tag.length)])).subarray(
        0,
        maxBytes
      )
    }
  }
}

// A shell reports a signal as 128 more than its number. These have the same numbers everywhere, and are no tool's usage.
const signals: Readonly<Record<number, string>> = {
  132: "SIGILL",
  134: "SIGABRT",
  136: "SIGFPE",
  137: "SIGKILL",
  139: "SIGSEGV",
  143: "SIGTERM"
}

const endingOf = (status: number, stderr: Uint8Array): Ending => {
  const complaint = decode(stderr.subarray(0, 8192))
  if (status !== 0 && complaint.startsWith(`${leaderName}: `)) {
    return {
      _tag: "NotStarted",
      code: /format error|binary file/.test(complaint) ? "ENOEXEC" : /denied/.test(complaint) ? "EACCES" : "ENOENT"
    }
  }
  const signal = signals[status]
  return signal === undefined ? { _tag: "Exited", status } : { _tag: "Signaled", signal }
}

/** The machine's own limit on a run, for when the connection hangs and no word to stop can reach it. */
const secondsFor = (timeout: Duration.Duration): number => Math.min(Math.ceil(Duration.toSeconds(timeout)) + 2, 2 ** 30)

const ping = (connection: Connection): Effect.Effect<void> =>
  Effect.asVoid(sendRequest(connection, (id) => `_cv_done ${id}`, 0))

/** For each run that its caller gave up, a wait until it is known that none of its lines were lost. */
type Doubts = Set<Deferred.Deferred<void>>

const runOver = (
  connection: Connection,
  base: Env,
  doubts: Doubts,
  { args, cwd, env, maxBytes, path, timeout }: Request
): Effect.Effect<Output> =>
  Effect.callback<Output>((resume) => {
    const [stdout, stderr] = [receiver(connection.tag, maxBytes), receiver(connection.tag, maxBytes)]
    const run: {
      leader?: string
      tool?: string
      status?: number
      open: number
      isStopped: boolean
      timer?: ReturnType<typeof setTimeout>
    } = { open: 2, isStopped: false }
    const accountedFor = Deferred.makeUnsafe<void>()
    const watch = watchForStall(connection)
    const endLeader = (): void => {
      if (run.leader !== undefined) connection.send(`kill ${run.leader} 2>/dev/null`)
    }
    const stop = (): void => {
      if (!run.isStopped) endLeader()
      run.isStopped = true
    }
    const close = (): void => {
      clearTimeout(run.timer)
      // Until its leader has reported, the run is listened to for that alone.
      if (run.leader !== undefined || run.open === 0) forget()
      doubts.delete(accountedFor)
      Deferred.doneUnsafe(accountedFor, Effect.void)
    }
    const finish = (ending: Ending): void => {
      stop()
      close()
      resume(Effect.succeed({ stdout: stdout.bytes(), stderr: stderr.bytes(), ending }))
    }
    // The question goes before the word to stop, so it finds the tool as it was when its time ran out.
    const giveUp = (): void => {
      if (run.isStopped) return
      doubts.add(accountedFor)
      watch.check(run.tool, close)
      stop()
    }
    const isInOrder = ({ data, kind }: Message): boolean => {
      if (kind === "o" || kind === "e") return (kind === "o" ? stdout : stderr).add(data)
      if (kind === "c" || kind === "d") return (kind === "c" ? stdout : stderr).close(data)
      return kind !== "x" || run.leader !== undefined
    }
    const receive = (message: Message): void => {
      const { data, kind } = message
      if (kind === heartbeat) return watch.check(run.tool)
      watch.sawNews()
      const [, leader, tool] = /^([1-9]\d+|[2-9]) (\d+)$/.exec(kind === "p" ? data : "") ?? []
      if (leader !== undefined) Object.assign(run, { leader, tool })
      if (kind === "c" || kind === "d") run.open--
      if (leader !== undefined && run.isStopped) {
        // The run was over before its leader could be told.
        endLeader()
        return close()
      }
      if (Deferred.isDoneUnsafe(accountedFor)) return close()
      if (!isInOrder(message)) return connection.lose(damaged)
      if (kind === "x") run.status = Number(data)
      const { status } = run
      if (stdout.overflowed() || stderr.overflowed()) finish({ _tag: "Overflowed" })
      else if (status !== undefined && stdout.isWhole() && stderr.isWhole()) {
        const exited = (): void => finish(endingOf(status, stderr.bytes()))
        if (run.open === 0) exited()
        else run.timer ??= setTimeout(exited, graceMillis)
      }
      // The status is sent before the marks, so it was lost on the way.
      else if (run.open === 0 && stdout.isWhole() && stderr.isWhole()) connection.lose(damaged)
      // Output that may be cut short is never taken for whole.
      else if (run.open === 0) finish({ _tag: "Signaled", signal: "SIGKILL" })
    }
    const setup = [`cd ${word(cwd)}`, ...changesTo(env, base)].join(" && ")
    const { forget } = connection.open(
      (id) => `_cv_run ${id} ${secondsFor(timeout)} ${[setup, path, ...args].map(word).join(" ")}`,
      receive
    )
    return Effect.sync(giveUp)
  }).pipe(
    connection.untilLost,
    // The watchdog also ends a tool when the shell has gone, which says nothing of the tool.
    Effect.tap(({ ending }) => (ending._tag === "Signaled" ? ping(connection) : Effect.void))
  )

export interface RemoteRunner {
  readonly run: (request: Request) => Effect.Effect<Output>
  /** Dies with `Unreachable` unless every run that was given up was really too slow. */
  readonly confirmTimeout: Effect.Effect<void>
}

export const remoteRunner = (connection: Connection, base: Env): RemoteRunner => {
  const doubts: Doubts = new Set()
  const settled = Effect.suspend(() => Effect.forEach([...doubts], Deferred.await, { discard: true }))
  return {
    run: (request) => runOver(connection, base, doubts, request),
    confirmTimeout: Effect.andThen(connection.untilLost(settled), ping(connection))
  }
}
