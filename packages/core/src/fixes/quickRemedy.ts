/**
 * What an error can say at next to no cost, and with no process: the reasons that the search has seen, and for a tool that
 * is missing, the system's package.
 *
 * @bundle on first use
 */
import * as Effect from "effect/Effect"
import { cheapReasons } from "../diagnosis/cheapReasons.ts"
import { failureOf } from "../diagnosis/failure.ts"
import { installers } from "../installers/index.ts"
import type { Fix, MachineFacts, Planner } from "../installers/kit/offer.ts"
import type { SearchResult } from "../search/pipeline.ts"
import { writeLine } from "../steps/write.ts"
import { noQuery } from "./facts.ts"
import { gatherInstallerFacts } from "./installerFacts.ts"
import { supplyFor } from "./installing.ts"
import { gatherMachineFacts } from "./machineFacts.ts"
import { installingCouldHelp } from "./rowPlan.ts"
import { type Remedy, remedyOf, targetFor } from "./rowText.ts"

const notLookedAt: MachineFacts = {
  isRoot: false,
  sudo: undefined,
  userBin: undefined,
  linkFolders: [],
  managedEntries: [],
  hidden: []
}

const systemPackage = Effect.fnUntraced(function* (result: SearchResult) {
  const { scope, tried } = result
  const failure = tried.length === 0 ? yield* failureOf(result, scope) : undefined
  if (failure === undefined || failure.homeVariable !== undefined || !installingCouldHelp(failure)) return undefined
  const { goal } = failure
  if (Object.keys(goal.packages).length === 0) return undefined
  const systems = installers.flatMap(({ suppliers = [] }) => suppliers.filter(({ isSystem }) => isSystem))
  const facts = yield* gatherInstallerFacts({
    scope,
    goals: [goal],
    suppliers: systems,
    query: noQuery,
    knownVersion: () => undefined
  })
  const machine = yield* gatherMachineFacts(scope, [], [])
  const planner: Planner = {
    machine,
    pathOf: (name) => facts.paths.get(name),
    provider: () => undefined,
    obtain: () => undefined
  }
  const target = targetFor(scope, machine)
  return { target, ...supplyFor(goal, { suppliers: facts.suppliers, planner, target, isOutOfReach: () => false }) }
})

export const quickRemedy = Effect.fnUntraced(function* (result: SearchResult): Effect.fn.Return<Remedy> {
  const { causes, remarks } = yield* cheapReasons(result)
  const { fix, notes = [], target = targetFor(result.scope, notLookedAt) } = (yield* systemPackage(result)) ?? {}
  const hasRequirement = result.dependency.version !== undefined
  // A package that may well be too old is named, and its command is not given.
  const offer: Fix | undefined =
    fix?.certainty === "perhaps" ? { text: `${fix.text}, but its version is not known` } : fix
  // Without a requirement, a file that only needs a repair is all that is wanted.
  const repair = causes.find(({ certainty, steps = [] }) => certainty !== undefined && writeLine(target, steps))
  const best = repair ?? (offer?.steps && offer)
  const isCertain = best !== undefined && (!hasRequirement || best.certainty === "sure")
  const advice = [...causes, ...notes, ...(offer ? [offer] : []), ...remarks]
  return remedyOf(
    { advice, best, followUps: [], installs: repair === undefined, needsDecision: !isCertain },
    target,
    hasRequirement
  )
})
