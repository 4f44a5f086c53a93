/** What `check`, `find` and `list` share: from dependencies to a Report, on each machine. */
import * as Cliver from "@cliver/core/Cliver"
import type { Dependency } from "@cliver/core/Dependency"
import type { Host } from "@cliver/core/Host"
import { reject } from "@cliver/core/Malformed"
import type { Report } from "@cliver/core/Report"
import type { Runner } from "@cliver/core/Runner"
import * as Effect from "effect/Effect"
import type { Input } from "./commands.ts"
import { onEachMachine } from "./onEachMachine.ts"
import { complain, exitWith, print, printableLines, Status } from "./output.ts"
import { withProgress } from "./progress.ts"
import { withoutRepeats } from "./repeatedRows.ts"

export type Action = Effect.Effect<void, unknown, Host | Runner>

export interface CheckOptions {
  readonly dependencies: (
    target: Host["Service"] | undefined
  ) => Effect.Effect<ReadonlyArray<Dependency>, unknown, Host>
  readonly everyCopy?: boolean
  /** Shows the report for people, where no other format is asked for. */
  readonly show: (report: Report) => Effect.Effect<void>
}

const formatOf = ({ format, json }: Input): NonNullable<Input["format"]> => format ?? (json ? "json" : "table")

/** A person reads the table, in their own shell. A script may be meant for any shell, so only the flag changes its syntax. */
export const shellFor = (input: Input): Input["shell"] => {
  const isForThisShell = formatOf(input) === "table" && input.via === undefined
  return input.shell ?? (isForThisShell && /(?:^|\/)fish$/.test(process.env.SHELL ?? "") ? "fish" : undefined)
}

/** Rows that are only inferred are no ground for saying that a machine is ready, unless `--inferred` asked for them. */
const areOnlyInferred = (dependencies: ReadonlyArray<Dependency>): boolean =>
  dependencies.length > 0 && dependencies.every(({ basis = "inferred", optional }) => basis === "inferred" && optional)

const onlyInferred =
  "Every tool here is only inferred, and guesses alone cannot pass a check. " +
  "To make them count, give --inferred fail, or list them in cliver.json. Where there is none, cliver init writes it."

/** Checks concurrently, sets the exit status, and shows the report. */
export const checkAll = Effect.fnUntraced(function* (input: Input, { dependencies, everyCopy, show }: CheckOptions) {
  if (input.json && input.format !== undefined && input.format !== "json")
    return reject(`--json and --format ${input.format} do not go together`)
  // Bad input is found before anything is run or connected to, and a bad CLIVER_TIMEOUT even where nothing needs it.
  yield* Cliver.settings
  const own = yield* dependencies(undefined)
  const waiting = new Map<unknown, string>(
    input.via?.map((via) => [via, via]) ?? own.map(({ label, names }, index) => [index, label ?? names[0]])
  )
  const arrived = (key: unknown): Effect.Effect<void> => Effect.sync(() => waiting.delete(key))
  const options = { everyCopy, shell: shellFor(input) }
  const visits = onEachMachine(
    input,
    Effect.fnUntraced(function* (machine) {
      if (machine === undefined)
        return withoutRepeats(yield* Cliver.report(own, { ...options, onSearched: arrived }), own)
      const { host, provide, via } = machine
      const theirs = yield* dependencies(host)
      const { ok, tools } = withoutRepeats(yield* provide(Cliver.report(theirs, options)), own)
      yield* arrived(via)
      return { ok, tools: tools.map((row) => ({ ...row, via })) }
    })
  )
  const { results, unreachable } = yield* input.quiet ? visits : withProgress(() => [...waiting.values()], visits)
  const isGuess = input.inferred === undefined && areOnlyInferred(own)
  const report = {
    ok: unreachable.length === 0 && !isGuess && results.every(({ ok }) => ok),
    tools: results.flatMap(({ tools }) => tools)
  }
  const complaints = isGuess ? [...unreachable, onlyInferred] : unreachable
  const verdict = report.ok ? Status.met : Status.notMet
  yield* exitWith(complaints.length > 0 ? Status.badInput : verdict)
  const format = formatOf(input)
  if (format === "json") yield* print(printableLines(JSON.stringify(report, null, 2)))
  else if (format !== "table")
    yield* print((yield* Effect.promise(() => import("./formats.ts"))).formats[format](report.tools, unreachable))
  else if (!input.quiet && results.length > 0) yield* show(report)
  yield* Effect.forEach(complaints, complain)
})
