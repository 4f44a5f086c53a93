/** Which arguments a tool gets, and when the asking stops. */
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { stripEscapes } from "../base/excerpt.ts"
import { stems } from "../catalogue/names.ts"
import { identify, type Product } from "../catalogue/product.ts"
import type { Dependency } from "../dependency/Dependency.ts"
import type { Runner } from "../machine/Runner.ts"
import { namePattern } from "./banner/mask.ts"
import { openingVersions } from "./banner/opening.ts"
import { offersShortHelp, versionArguments } from "./banner/usage.ts"
import { isBroken, lacks, misunderstood, showsUsage } from "./classifyRun.ts"
import { noMatch, noVersion, problemOf, timedOut } from "./problems.ts"
import { fileOf, isUnnumbered, matchPattern, versionInRun, versionFromText, succeeded } from "./readVersion.ts"
import { type Exhausted, runOnce } from "./runOnce.ts"
import type { ProbeResult, ProbeInput, ProbeRun } from "./types.ts"

/** What the tool's answers so far say to run: the arguments that show its version, and then `-h`. */
const namedArguments = (input: ProbeInput, runs: ReadonlyArray<ProbeRun>): ReadonlyArray<string> => {
  const names = stems(fileOf(input).base)
  const texts = runs
    .filter(({ args }, index) => index < 2 || args[0] === "-h")
    .map(({ stderr, stdout }) => stripEscapes(`${stdout}\n${stderr}`))
  const shortHelp = texts.some((text) => offersShortHelp(text, names)) ? ["-h"] : []
  return [...texts.flatMap((text) => versionArguments(text, names)), ...shortHelp]
}

/** The next arguments to try. An unknown tool gets `--version`, `--help`, and only what its own usage names. */
const nextArgs = (input: ProbeInput, runs: ReadonlyArray<ProbeRun>): ReadonlyArray<string> | undefined => {
  const { dependency, recipe } = input
  if (dependency.args !== undefined) return [dependency.args][runs.length]
  if (recipe !== undefined)
    return runs.length === 0 ? (recipe.args ?? ["--version"]) : [...(recipe.otherArgs ?? [])][runs.length - 1]
  if (runs.length < 2) return [runs.length === 0 ? "--version" : "--help"]
  if (runs.length === 4) return undefined
  const untried = namedArguments(input, runs).find((word) => !runs.some(({ args }) => args[0] === word))
  return untried === undefined ? undefined : [untried]
}

const productOf = ({ products }: ProbeInput, { stderr, stdout }: ProbeRun): Product | undefined =>
  products.length === 0
    ? undefined
    : identify(products, stripEscapes(`${stdout.slice(0, 2048)}\n${stderr.slice(0, 2048)}`))

const ownWords = ({ stderr, stdout }: ProbeRun): string =>
  stripEscapes(`${stderr.slice(0, 2048)}\n${stdout.slice(0, 2048)}`)

const broken = (input: ProbeInput, run: ProbeRun): Effect.Effect<ProbeResult> =>
  Effect.map(problemOf(input.scope, input.path, run), (problem) => ({
    problem,
    complaint: ownWords(run),
    works: false,
    placeholder: run.ending._tag === "Exited" && run.ending.status === 9009
  }))

/** With `run: true` and no requirement, the caller's arguments and pattern test a capability, and need show no version. */
export const testsCapability = ({ args, pattern, run, version }: Dependency): boolean =>
  run === true && version === undefined && (args !== undefined || pattern !== undefined)

const capability = (input: ProbeInput, run: ProbeRun): Effect.Effect<ProbeResult> => {
  const { dependency, recipe } = input
  if (!succeeded(run, dependency.args ? undefined : recipe) && run.ending._tag !== "Overflowed")
    return broken(input, run)
  if (dependency.pattern !== undefined && matchPattern(dependency.pattern, run) === undefined) {
    return Effect.succeed({ problem: noMatch(run, dependency.pattern), works: false })
  }
  return Effect.succeed({ probed: versionFromText(input, run.banner(fileOf(input), "help")), works: true })
}

/** What runs that gave no version say of the tool. */
const withoutVersion = (input: ProbeInput, runs: ReadonlyArray<ProbeRun>): Effect.Effect<ProbeResult> => {
  const { dependency, recipe } = input
  const [first] = runs
  // A tool that merely does not know `--version` is in working order, unless these arguments were known to be right.
  const guessed = dependency.args === undefined && (recipe === undefined || recipe.otherArgs !== undefined)
  const name = namePattern(stems(fileOf(input).base))
  const onlyRefused =
    first !== undefined && guessed && (misunderstood(first) || runs.some((run) => showsUsage(run, name)))
  return first?.ending._tag === "Exited" && !succeeded(first, recipe) && !onlyRefused
    ? broken(input, first)
    : Effect.succeed({
        problem: noVersion(runs, dependency.pattern),
        candidates: runs.flatMap(openingVersions),
        works: true
      })
}

export const tryArguments = Effect.fnUntraced(function* (
  input: ProbeInput
): Effect.fn.Return<ProbeResult, Exhausted, Runner> {
  const { dependency, recipe, subcommand, timeout } = input
  const deadline = (yield* Clock.currentTimeMillis) + Duration.toMillis(timeout)
  const runs: Array<ProbeRun> = []
  let product: Product | undefined
  for (let args = nextArgs(input, runs); args !== undefined; args = nextArgs(input, runs)) {
    const run = yield* runOnce(input, args, deadline)
    runs.push(run)
    if (run.ending._tag === "TimedOut") return { problem: timedOut(timeout), works: false }
    if (!succeeded(run, recipe)) {
      if (subcommand !== undefined && lacks(run, subcommand)) return { lacksSubcommand: true, works: false }
      if (isBroken(run)) return yield* broken(input, run)
    }
    product = productOf(input, run) ?? product
    if (testsCapability(dependency)) return { ...(yield* capability(input, run)), product }
    const probed = versionInRun(input, run, product)
    if (probed !== undefined && dependency.pattern === undefined && isUnnumbered(probed)) {
      return { problem: noVersion([run], undefined), product, works: true }
    }
    // A launcher may say that it could not fetch the project's version, and then answer for itself all the same.
    if (probed !== undefined) return { probed, product, works: true, complaint: input.tool?.launcher && ownWords(run) }
    if (run.ending._tag === "Overflowed") break
  }
  return { ...(yield* withoutVersion(input, runs)), product }
})
