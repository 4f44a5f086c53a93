/** Says why a run gave no version. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { toBytes } from "../base/bytes.ts"
import { excerpt } from "../base/excerpt.ts"
import { printable } from "../base/Text.ts"
import type { Problem } from "../dependency/problem.ts"
import { bytesOf } from "../machine/files.ts"
import type { Ending } from "../machine/Runner.ts"
import { type SearchScope, X_OK } from "../machine/scope.ts"
import type { Printed } from "./banner/reader.ts"
import { complainsOfOption, hasUsage, startsUsage } from "./banner/usage.ts"
import { builtFor, isElf } from "../machine/binary.ts"
import type { Transcript } from "./transcript.ts"

export interface ProbeRun extends Transcript {
  readonly args: ReadonlyArray<string>
  readonly ending: Ending
}

const firstLines = ({ stderr, stdout }: Printed): ReadonlyArray<string> =>
  [stderr, stdout].flatMap((text) => text.slice(0, 4096).split(/[\r\n]+/, 12))

/** Whether a run only shows that the tool does not know its arguments. */
export const misunderstood = (run: ProbeRun): boolean =>
  firstLines(run).some((line) => complainsOfOption(line) || hasUsage(line))

/** Whether a run printed a usage text, as a tool in working order does. */
export const showsUsage = (run: ProbeRun, name: RegExp): boolean =>
  run.ending._tag === "Exited" && firstLines(run).some((line) => startsUsage(line, name))

const sdkRequest =
  /^Requested SDK version: (\S{1,64})|compatible installed \.NET (?:Core )?SDK for global\.json version:? \[([^\]\s]{1,64})\]/m

/** The SDK that .NET's host could not find. Its message opens by blaming `--version`, and its status varies by release. */
const missingSdk = ({ stderr, stdout }: Printed): string | undefined => {
  const found = sdkRequest.exec(`${stderr.slice(0, 4096)}\n${stdout.slice(0, 4096)}`)
  return found?.[1] ?? found?.[2]
}

const absence =
  /is not an? [\w-]+ command|(?:unknown|unrecogni[sz]ed|no such) (?:sub)?command|is not (?:installed|available)|provider failed/i

/** Whether a failed run says that the program has no such sub-command. */
export const lacks = (run: ProbeRun, subcommand: ReadonlyArray<string>): boolean =>
  run.ending._tag === "Exited" &&
  firstLines(run).some((line) => absence.test(line) && subcommand.some((word) => line.includes(word)))

const breakage =
  /no (?:preset )?version (?:is )?(?:set|installed)|is not installed|(?:command|module|version \S+) not found|not found \(required by|error while loading|library not loaded|symbol lookup error|cannot find module|Traceback \(most recent|Exception in thread|^panic:|segmentation fault/i

/**
 * Whether the tool itself is out of order, so that no number it printed can be trusted and no other argument will help.
 * 126 and 127 are how shells, loaders and shims say "cannot run"; above 128 a wrapper reports a signal; 9009 is
 * cmd.exe's and the Microsoft Store stubs' "not found"; and Windows reports crashes as statuses from 0xC0000000.
 */
export const isBroken = (run: ProbeRun): boolean => {
  if (run.ending._tag !== "Exited") return run.ending._tag !== "Overflowed"
  const { status } = run.ending
  if (status === 126 || status === 127 || status === 9009 || (status >= 0xc0000000 && status < 0xd0000000)) return true
  if (status !== 0 && missingSdk(run) !== undefined) return true
  if (status > 128 && status < 160 && !misunderstood(run)) return true
  return status !== 0 && firstLines(run).some((line) => breakage.test(line) && !/--version/.test(line))
}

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
