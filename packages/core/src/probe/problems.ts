/** Words the Problem of a run that gave no version. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { toBytes } from "../base/bytes.ts"
import { excerpt } from "../base/excerpt.ts"
import { printable } from "../base/Text.ts"
import type { Problem } from "../dependency/problem.ts"
import { bytesOf } from "../machine/files.ts"
import { type SearchScope, X_OK } from "../machine/scope.ts"
import { builtFor, isElf } from "../machine/binary.ts"
import { missingSdk } from "./classifyRun.ts"
import type { ProbeRun } from "./types.ts"

export const timedOut = (timeout: Duration.Duration): Problem => ({
  kind: "timed-out",
  message: `timed out after ${Duration.format(timeout)}`
})

const describe = (args: ReadonlyArray<string>): string =>
  args.length === 0 ? "no arguments" : printable(args.join(" "))

const printedNone = "printed no version"

/** Whether the tool ran and its output gave no version, so that other arguments or a pattern could help. */
export const printedNoVersion = ({ message }: Problem): boolean => message.startsWith(printedNone)

export const noVersion = (runs: ReadonlyArray<ProbeRun>, pattern: RegExp | undefined): Problem => {
  const matching = pattern === undefined ? "" : ` matching ${printable(String(pattern))}`
  const tried = runs.map(({ args }) => describe(args)).join(", ")
  const endless = runs.some(({ ending }) => ending._tag === "Overflowed") ? "; stopped at the output limit" : ""
  const said = excerpt(runs[0]?.stdout ?? "") || excerpt(runs[0]?.stderr ?? "")
  return {
    kind: "no-version",
    message: `${printedNone}${matching} (tried ${tried}${endless})${said && `: ${said}`}`
  }
}

export const noMatch = ({ args }: ProbeRun, pattern: RegExp): Problem => ({
  kind: "no-version",
  message: `printed nothing that matches ${printable(String(pattern))} (tried ${describe(args)})`
})

const notStarted = (cause: string): Problem => ({ kind: "could-not-start", message: `could not start: ${cause}` })

const missingInterpreter = (interpreter: string): Problem =>
  notStarted(
    interpreter.endsWith("\r")
      ? `its #! line ends in a Windows line break, so the interpreter ${printable(interpreter.trim())} is not found`
      : `its #! interpreter ${printable(interpreter)} is not found`
  )

const cannotExecute =
  /^(?:ENOEXEC|EBADARCH|EFTYPE|Unknown system error -86|spawn UNKNOWN)$|Exec format error|cannot execute binary|Bad CPU type/

const foreign = (target: string): Problem => notStarted(`it is built for ${target}, which this machine cannot run`)

/** The system reports a missing folder, interpreter or loader alike, as if the file itself were missing. */
const whyNotStarted = Effect.fnUntraced(function* (scope: SearchScope, path: string, code: string) {
  const { cwd, host } = scope
  if ((yield* host.inspect(cwd, X_OK)) !== "directory") return notStarted(`there is no folder ${printable(cwd)}`)
  const head = yield* host.head(path)
  const interpreter = /^#![ \t]*([^ \t\n]+)/.exec(head)?.[1]
  if (interpreter !== undefined && code === "ENOENT") return missingInterpreter(interpreter)
  if (interpreter !== undefined) return notStarted(`${code}, with the #! interpreter ${printable(interpreter)}`)
  const target = builtFor(yield* bytesOf(scope, path, 1024))
  if (code === "ENOENT" && isElf(toBytes(head))) {
    return notStarted(`its loader is not found, so it may be built for another system${target ? ` (${target})` : ""}`)
  }
  return target !== undefined && cannotExecute.test(code) ? foreign(target) : notStarted(printable(code))
})

export const problemOf = Effect.fnUntraced(function* (scope: SearchScope, path: string, run: ProbeRun) {
  const { ending } = run
  if (ending._tag === "NotStarted") return yield* whyNotStarted(scope, path, ending.code)
  if (ending._tag === "Exited" && ending.status === 127 && /^\S*env: /.test(run.stderr)) {
    const interpreter = /^#![ \t]*\S*env[ \t]+(?:-\S+[ \t]+)*([^ \t\n]+)/.exec(yield* scope.host.head(path))?.[1]
    if (interpreter !== undefined && run.stderr.includes(interpreter.trim())) return missingInterpreter(interpreter)
  }
  if (ending._tag === "Exited" && ending.status === 126 && cannotExecute.test(run.stderr)) {
    const target = builtFor(yield* bytesOf(scope, path, 1024))
    if (target !== undefined) return foreign(target)
  }
  const how =
    ending._tag === "Signaled" ? `signal ${ending.signal}` : ending._tag === "Exited" && `exit status ${ending.status}`
  const sdk = missingSdk(run)
  const said =
    sdk === undefined
      ? excerpt(run.stderr) || excerpt(run.stdout)
      : `the .NET SDK ${printable(sdk)} that global.json asks for is missing`
  return { kind: "failed", message: `failed with ${how}${said && `: ${said}`}` } satisfies Problem
})
