/** Asks one file for its version, within its time. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schedule from "effect/Schedule"
import { excerpt } from "../base/excerpt.ts"
import { messageOf, printable } from "../base/Text.ts"
import { traced } from "../base/traced.ts"
import type { Dependency } from "../dependency/Dependency.ts"
import { FollowsShell } from "../dependency/followsShell.ts"
import type { Runner } from "../machine/Runner.ts"
import { withTimeLimit } from "../machine/timeLimit.ts"
import { tryArguments } from "./tryArguments.ts"
import { timedOut } from "./problems.ts"
import { matchPattern, versionFromText } from "./readVersion.ts"
import { type Exhausted, isAnyUnderWay } from "./runOnce.ts"
import type { ProbeResult, ProbeInput } from "./types.ts"

const askDetector = (input: ProbeInput, detector: NonNullable<Dependency["detector"]>): Effect.Effect<ProbeResult> =>
  // A detector may run a search of its own, which must not inherit this one's strategy.
  Effect.match(Effect.provideService(detector(input.path), FollowsShell, false), {
    onFailure: (error): ProbeResult => ({
      problem: { kind: "failed", message: `its detector failed: ${excerpt(messageOf(error))}` },
      works: false
    }),
    onSuccess: (text): ProbeResult => {
      const { pattern } = input.dependency
      // A detector in plain JavaScript may give nothing at all.
      const stdout = String(text ?? "")
      const probed = versionFromText(
        input,
        pattern === undefined ? stdout : matchPattern(pattern, { stdout, stderr: "" })
      )
      if (probed !== undefined) return { probed, works: true }
      return {
        problem: { kind: "no-version", message: `its detector gave no version: "${excerpt(stdout)}"` },
        works: true
      }
    }
  })

/** About five seconds of tries, not counting those during which other runs hold what is lacking. */
const patience = 50

const pauses = /* @__PURE__ */ Schedule.jittered(/* @__PURE__ */ Schedule.spaced("100 millis"))

/** Waits outside the tool's time, since the want of descriptors or processes is not the tool's fault. */
const retryWhileExhausted = <A, R>(asking: Effect.Effect<A, Exhausted, R>): Effect.Effect<A, never, R> => {
  let triesLeft = patience
  const mayRetry = (): boolean => isAnyUnderWay() || triesLeft-- > 0
  return Effect.retry(asking, { while: mayRetry, schedule: pauses }).pipe(
    Effect.catch(({ code }) =>
      Effect.die(new Error(`Cannot start a process (${code}): this program has no descriptors or processes left`))
    )
  )
}

/** One timeout covers every attempt. */
export const probe = (input: ProbeInput): Effect.Effect<ProbeResult, never, Runner> => {
  const { dependency, path, timeout } = input
  const asking: Effect.Effect<ProbeResult, Exhausted, Runner> =
    dependency.detector === undefined ? tryArguments(input) : askDetector(input, dependency.detector)
  return withTimeLimit(asking, timeout).pipe(
    Effect.map(Option.getOrElse((): ProbeResult => ({ problem: timedOut(timeout), works: false }))),
    // Nearly every probe starts at once, and setting up a schedule for each would show beside a quick tool.
    (attempt) => Effect.catch(attempt, () => retryWhileExhausted(attempt)),
    Effect.tap(({ probed }) =>
      probed ? Effect.annotateCurrentSpan("cliver.version", probed.version.text) : Effect.void
    ),
    (answer) => traced(answer, "Cliver.probe", () => ({ "cliver.path": printable(path) }))
  )
}
