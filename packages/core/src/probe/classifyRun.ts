/** What a run without a version shows of the tool: that it is broken, or only did not understand. Pure. */
import type { Printed } from "./banner/reader.ts"
import { complainsOfOption, hasUsage, startsUsage } from "./banner/usage.ts"
import type { ProbeRun } from "./types.ts"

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
export const missingSdk = ({ stderr, stdout }: Printed): string | undefined => {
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
