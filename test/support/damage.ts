// A connection that damages what passes through it, in either direction.
import * as Effect from "effect/Effect"
import { ChildProcessSpawner } from "effect/process/ChildProcessSpawner"
import * as Sink from "effect/Sink"
import * as Stream from "effect/Stream"

/** Takes each line in turn, with its line break, and gives what arrives in its place. One serves one connection. */
export type Damage = (line: string) => string

export interface Faults {
  readonly sent?: Damage
  readonly received?: Damage
}

const intact: Damage = (line) => line
const linesOf = (bytes: Uint8Array) => String(Buffer.from(bytes)).split(/(?<=\n)/)

/** In what a Damage gives, this closes the connection. */
export const hangUp = "\uffff"

export const withFaults = ({ received = intact, sent = intact }: Faults) =>
  Effect.updateService(ChildProcessSpawner, (spawner) => ({
    ...spawner,
    spawn: (command) =>
      Effect.map(spawner.spawn(command), (handle) => {
        const untilHangUp = (lines: Stream.Stream<string, unknown>) =>
          lines.pipe(
            Stream.takeUntil((line) => line.includes(hangUp)),
            Stream.map((line) => line.split(hangUp)[0]),
            Stream.encodeText
          )
        const answers = Stream.map(Stream.splitLines(Stream.decodeText(handle.stdout)), (line) => received(`${line}\n`))
        const stdin = Sink.make<Uint8Array>()((chunks) =>
          Stream.run(untilHangUp(Stream.map(chunks, (bytes) => linesOf(bytes).map(sent).join(""))), handle.stdin)
        )
        return Object.create(handle, { stdin: { value: stdin }, stdout: { value: untilHangUp(answers) } })
      })
  }))

/** Replaces `length` characters, from `start` on, with `added`. */
export const splice = (start: number, length: number, added: string): Damage => {
  let seen = 0
  return (line) => {
    const at = start - seen
    seen += line.length
    if (at >= line.length) return line
    return line.slice(0, Math.max(0, at)) + (at >= 0 ? added : "") + line.slice(Math.max(0, at + length))
  }
}

/** Has the line that holds the character at `position` arrive so many times. */
export const repeatLine = (position: number, times: number): Damage => {
  let seen = 0
  return (line) => {
    const at = position - seen
    seen += line.length
    return at >= 0 && at < line.length ? line.repeat(times) : line
  }
}

export const dropLines =
  (pattern: RegExp): Damage =>
  (line) =>
    pattern.test(line) ? "" : line

export const replaceOnce = (text: string, by: string): Damage => {
  let isDone = false
  return (line) => {
    if (isDone || !line.includes(text)) return line
    isDone = true
    return line.replace(text, by)
  }
}
