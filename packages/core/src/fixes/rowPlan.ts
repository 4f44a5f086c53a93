/** Chooses the fix for one failing row. Pure. */
import * as Option from "effect/Option"
import { recipeFor } from "../catalogue/recipes.ts"
import type { Failure } from "../diagnosis/failure.ts"
import type { Reason } from "../diagnosis/reason.ts"
import { type Goal, usualProductOf } from "../installers/kit/goal.ts"
import type { Fix } from "../installers/kit/offer.ts"
import { whyProjectDecides } from "../installers/places.ts"
import { testsCapability } from "../probe/tryArguments.ts"
import * as Step from "../steps/step.ts"
import { writeLine } from "../steps/write.ts"
import type { FailingRow } from "./facts.ts"
import { runtimeOf } from "./installerFacts.ts"
import { type InstallContext, type Supply, supplyFor } from "./installing.ts"
import { switchTo } from "./switching.ts"

export interface RowPlan {
  /** A hint for each, in order. */
  readonly advice: ReadonlyArray<Fix>
  /** The one of them that is best. */
  readonly best: Fix | undefined
  /** That one installs something, so its sentence says little that its command does not. */
  readonly installs: boolean
  /** It is for a person to decide, so the row gets the hint and no `fix`. */
  readonly needsDecision: boolean
}

const nothing: Supply = { fix: undefined, notes: [] }

/** A goal as it stands once a new runtime has taken the place of the one that its copy was installed for. */
export const forNewRuntime = (goal: Goal): Goal => {
  const { origin, package: name } = goal.copy?.record ?? {}
  const packages = origin === undefined || name === undefined ? goal.packages : { [origin]: name, ...goal.packages }
  return { ...goal, packages, copy: undefined, occupant: undefined }
}

const getsNewRuntime = (goal: Goal, { planner }: InstallContext): boolean => {
  const runtime = runtimeOf(goal)
  return runtime !== undefined && planner.provider(runtime)?.fix?.gives?.isComplete === true
}

/**
 * A tool that only hangs, or keeps its version to itself, would do the same when installed again. So would one that refuses
 * the caller's own test, as `docker info` does while the daemon is stopped.
 */
export const installingCouldHelp = ({ canBeSupplied, result }: Failure): boolean => {
  const [copy] = result.tried
  const problem = copy && Option.getOrUndefined(copy.problem)?.kind
  if (problem === "failed" && testsCapability(result.dependency)) return false
  return canBeSupplied && (copy?.isOtherProduct === true || (problem !== "timed-out" && problem !== "no-version"))
}

/** A launcher such as Go's downloads the project's version when it is run outside a check. */
const byLauncher = ({ goal, result }: Failure): Fix | undefined => {
  const [copy] = result.tried
  if (copy?.fetches !== true) return undefined
  const args = recipeFor(result.recipes, copy.name)?.args ?? ["--version"]
  return {
    text: `${copy.name} fetches it`,
    steps: [Step.run([copy.name, ...args], { folder: goal.folder })],
    certainty: "sure"
  }
}

/** Without its variable, a tool is found on PATH, where the new copy will be. An activation stays last, so that rows can share it. */
const alsoUnsetting = (variable: string, { steps = [], ...fix }: Fix): Fix => {
  const place = steps.at(-1)?.kind === "activate" ? steps.length - 1 : steps.length
  return { ...fix, steps: steps.toSpliced(place, 0, Step.unsetVariable(variable)) }
}

/** The catalogue has only the usual product's homepage, which is no help where another product is wanted. */
const homepageFor = (goal: Goal): string | undefined => {
  const usual = usualProductOf(goal)
  const wantsAnother = usual !== undefined && goal.products !== undefined && !goal.products.includes(usual)
  return wantsAnother ? undefined : goal.tool?.homepage
}

const supplyForFailure = (failure: Failure, context: InstallContext): Supply => {
  const { goal, homeVariable } = failure
  if (!installingCouldHelp(failure)) return nothing
  const reason = goal.copy && whyProjectDecides(goal.copy.path)
  if (reason !== undefined) return { fix: undefined, notes: [{ text: reason }] }
  const isRenewed = getsNewRuntime(goal, context)
  const launched = isRenewed ? undefined : byLauncher(failure)
  if (launched !== undefined) return { fix: launched, notes: [] }

  const { fix, notes } = supplyFor(isRenewed ? forNewRuntime(goal) : goal, context)
  const homepage = homepageFor(goal)
  if (fix === undefined) return { fix, notes: homepage === undefined ? notes : [...notes, { text: `see ${homepage}` }] }
  return { fix: homeVariable === undefined ? fix : alsoUnsetting(homeVariable, fix), notes }
}

/** The row's own tool, and failing that each entry of its `or`. */
const supplyForRow = (row: FailingRow, context: InstallContext): Supply => {
  const notes: Array<Fix> = []
  for (const failure of [row, ...row.choices]) {
    const supply = supplyForFailure(failure, context)
    notes.push(...supply.notes)
    if (supply.fix !== undefined) return { fix: supply.fix, notes }
  }
  return { fix: undefined, notes }
}

/** The copy that was not run may do, or a fix would break another row for the tool. */
const needsHumanDecision = ({ isContested, result }: Failure): boolean => {
  const [copy] = result.tried
  return (
    (isContested && result.followsShell) ||
    (result.dependency.run === false && copy !== undefined && Option.isSome(copy.problem))
  )
}

export const planRow = (row: FailingRow, context: InstallContext): RowPlan => {
  const { planner, target } = context
  const asFix = (failure: Failure, reason: Reason): Fix => {
    const fix = switchTo(failure, planner.machine, reason)
    return fix.steps !== undefined && writeLine(target, fix.steps) !== undefined
      ? fix
      : { text: fix.text, withoutOptions: fix.withoutOptions, isOnlyAboutOptions: fix.isOnlyAboutOptions }
  }
  // A copy that was installed for another runtime would bring that runtime back.
  const nearby = getsNewRuntime(row.goal, context) ? [] : row.nearby
  const goodChoices = row.choices.flatMap((choice) =>
    choice.nearby.filter(({ certainty }) => certainty === "sure").map((reason) => asFix(choice, reason))
  )
  const here = [...[...row.causes, ...nearby].map((reason) => asFix(row, reason)), ...goodChoices]
  const remarks = row.remarks.map((reason) => asFix(row, reason))
  const needsDecision = needsHumanDecision(row)

  const sure = here.find(({ certainty }) => certainty === "sure" || certainty === "likely")
  const possible = here.find(({ certainty }) => certainty === "perhaps")
  // A copy of unknown version comes before an install only where PATH has no copy at all.
  const ready = sure ?? (row.result.tried.length === 0 ? possible : undefined)
  if (ready !== undefined) return { advice: [...here, ...remarks], best: ready, installs: false, needsDecision }

  const { fix, notes } = supplyForRow(row, context)
  const advice = [...here, ...notes, ...(fix === undefined ? [] : [fix]), ...remarks]
  return { advice, best: fix ?? possible, installs: fix !== undefined, needsDecision }
}
