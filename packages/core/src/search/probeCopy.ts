/** Gets one file's version: by running it where that is allowed, and else from its installer's records. */
import * as Effect from "effect/Effect"
import { provenanceOf } from "../installers/provenance.ts"
import type { Runner } from "../machine/Runner.ts"
import { probe } from "../probe/probe.ts"
import { isZero, versionFromText } from "../probe/readVersion.ts"
import type { ProbeInput, ProbeResult } from "../probe/types.ts"

type Probing = Effect.Effect<ProbeResult, never, Runner>

const hasOwnWayToAsk = ({ dependency }: ProbeInput): boolean =>
  dependency.args !== undefined || dependency.detector !== undefined

/** A launcher such as Go's fails where it may not download the project's version. It can still say which it is itself. */
const orLauncherItself = (input: ProbeInput, result: ProbeResult): Probing => {
  const launcher = input.tool?.launcher
  if (launcher === undefined || !launcher.fails.test(result.complaint ?? "")) return Effect.succeed(result)
  const env = input.scope.rules.merge(input.env, launcher.itself)
  return Effect.map(probe({ ...input, env }), (itself) => ({ ...itself, fetches: true }))
}

/** The caller's own arguments or detector need not show the product, so the usual ones are tried for that. */
const withProduct = (input: ProbeInput, result: ProbeResult): Probing => {
  const { names, product } = input.dependency
  const isMissing = product !== undefined && result.product === undefined && result.works
  if (!isMissing || !hasOwnWayToAsk(input)) return Effect.succeed(result)
  return Effect.map(probeCopy({ ...input, dependency: { names } }), (usual) => ({ ...result, product: usual.product }))
}

/** Records cannot show that a tool works, so they only stand in for the version that it did not give. */
const orFromRecords = (input: ProbeInput, result: ProbeResult): Effect.Effect<ProbeResult> =>
  Effect.map(provenanceOf(input.scope, input.path), ({ origin, packageVersion, version }) => {
    // Any program of a package shares its version if it prints that very number.
    const confirmed = result.candidates?.find((candidate) => candidate === packageVersion)
    const probed = input.subcommand === undefined ? versionFromText(input, version ?? confirmed) : undefined
    return probed === undefined
      ? { ...result, origin }
      : { ...result, problem: undefined, probed, origin, recorded: true }
  })

const byRunning = Effect.fnUntraced(function* (input: ProbeInput): Effect.fn.Return<ProbeResult, never, Runner> {
  const result = yield* withProduct(input, yield* orLauncherItself(input, yield* probe(input)))
  // A bare 0.0.0 gives way to the records, and stands where they have no version.
  const keepsVersionToItself = result.works && (result.probed === undefined || isZero(result.probed))
  const mayUseRecords = !hasOwnWayToAsk(input) && input.dependency.pattern === undefined
  return keepsVersionToItself && mayUseRecords ? yield* orFromRecords(input, result) : result
})

const notRun = (reason: string, works: boolean): ProbeResult => ({
  problem: { kind: "no-version", message: `was not run: ${reason}` },
  works
})

/** Whoever names such a tool and a version accepts that it goes online. Someone else's project file cannot accept that for them. */
const mayGoOnline = ({ dependency: { basis = "own" }, recipe, tool }: ProbeInput): boolean =>
  basis === "own" && tool?.onlyGoesOnline === true && recipe?.refuse === tool.recipe?.refuse

/** A recipe limits a probe to the arguments that it lists. One that only refuses lists none, so the tool is asked as an unknown one is. */
const withoutRefusal = (input: ProbeInput): ProbeInput =>
  Object.keys(input.recipe ?? {}).every((key) => key === "refuse") ? { ...input, recipe: undefined } : input

export const probeCopy = (input: ProbeInput): Probing => {
  const { dependency, recipe, subcommand } = input
  if (dependency.run === false) {
    // Only a run shows that a program has a sub-command.
    const works = subcommand === undefined
    return orFromRecords(input, notRun("running is switched off, and no record has its version", works))
  }
  if (recipe?.refuse === undefined || hasOwnWayToAsk(input)) return byRunning(input)
  if (mayGoOnline(input)) return byRunning(withoutRefusal(input))
  // A pattern is about the tool's output, for which records cannot stand in.
  return dependency.pattern === undefined
    ? orFromRecords(input, notRun(recipe.refuse, true))
    : Effect.succeed(notRun(recipe.refuse, false))
}
