/** Turns a match on PATH into a judged copy: probe, then judge. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import { debug } from "../base/debug.ts"
import { printable } from "../base/Text.ts"
import { settings } from "../dependency/settings.ts"
import { shimCheckFor } from "../installers/shimChecks.ts"
import { emptyStub, type Stub } from "../installers/stubs.ts"
import type { PathMatch } from "../lookup/matches.ts"
import type { Runner } from "../machine/Runner.ts"
import { probe } from "../probe/probe.ts"
import type { ProbeInput, ProbeResult } from "../probe/types.ts"
import { mayAskLoginShell, type SearchContext } from "./context.ts"
import { loginPathOf } from "./loginShell.ts"
import { judge } from "./judge.ts"
import { acceptWithoutProbing, type Examined, type JudgedCopy } from "./judgedCopy.ts"
import { probeCopy } from "./probeCopy.ts"
import { probeInputFor } from "./probeInput.ts"

const asStub = (match: PathMatch, stub: Stub): JudgedCopy => ({
  ...acceptWithoutProbing(match),
  satisfies: false,
  problem: Option.some({ kind: "could-not-start", message: `was not run: it is only a stub, and ${stub.lacking}` }),
  remark: `${match.path} does nothing but offer to install the tool, since ${stub.lacking}`,
  repair: stub.repair
})

const debugLine = ({ dependency, path, requirement }: ProbeInput, result: ProbeResult, satisfies: boolean): string => {
  const fact = `${printable(path)} ${result.problem?.message ?? `is ${result.probed?.version ?? "in working order"}`}`
  if (satisfies) return `Read: ${fact}`
  const wanted = [dependency.product?.join(" or "), requirement].filter(Boolean).join(" ")
  return `Skipped: ${fact}, and ${wanted || "a working one"} is wanted`
}

const probeAndJudge: (context: SearchContext, match: PathMatch) => Effect.Effect<Examined, never, Runner> =
  Effect.fnUntraced(function* (context: SearchContext, match: PathMatch): Effect.fn.Return<Examined, never, Runner> {
    const input = probeInputFor(context, match, context.dependency.timeout ?? (yield* settings).timeout)
    const result = yield* probeCopy(input)
    if (result.lacksSubcommand === true) return { ...match, state: "lacks-subcommand" }
    // A script may be in reach, and its interpreter only on the login shell's PATH.
    if (result.problem?.kind === "could-not-start" && match.loginPath === undefined && mayAskLoginShell(context)) {
      const loginPath = Result.getOrUndefined(yield* loginPathOf(context.scope, input.timeout))
      if (loginPath !== undefined) return yield* probeAndJudge(context, { ...match, loginPath })
    }
    const copy = judge(match, input, result)
    yield* debug(() => debugLine(input, result, copy.satisfies))
    return copy
  })

/** Accepts a file unless it is a shim whose check fails outright. A slow answer shows nothing. */
const acceptUnlessEmptyShim = Effect.fnUntraced(function* (
  context: SearchContext,
  match: PathMatch
): Effect.fn.Return<Examined, never, Runner> {
  const { names, run, timeout } = context.dependency
  const defaults = yield* settings
  const check = run === false || defaults.noVerify ? undefined : yield* shimCheckFor(context.scope, match.path)
  if (check === undefined) return acceptWithoutProbing(match)
  const input: ProbeInput = {
    ...probeInputFor(context, match, timeout ?? defaults.timeout),
    path: check.path,
    dependency: { names, args: check.args, run: true },
    products: []
  }
  const result = yield* probe(input)
  if (result.works || result.problem?.kind === "timed-out") return acceptWithoutProbing(match)
  yield* debug(() => debugLine(input, result, false))
  return judge(match, input, result)
})

const withoutProbing = (context: SearchContext, match: PathMatch): Effect.Effect<Examined, never, Runner> =>
  context.dependency.checksShims ? acceptUnlessEmptyShim(context, match) : Effect.succeed(acceptWithoutProbing(match))

/** Without `needsProbe`, a usable file is accepted as it is, but for the shims of a tool that a project implies. */
export const examine = (
  context: SearchContext,
  match: PathMatch,
  needsProbe: boolean
): Effect.Effect<Examined, never, Runner> => {
  const { state } = match
  if (state !== "usable") return Effect.succeed({ ...match, state })
  const copy = needsProbe ? probeAndJudge(context, match) : withoutProbing(context, match)
  if (context.scope.host.platform !== "darwin") return copy
  return Effect.flatMap(emptyStub(context.scope, match.path), (stub) =>
    stub ? Effect.succeed(asStub(match, stub)) : copy
  )
}
