/** Chooses among the installers' offers for one goal. Pure. */
import * as Order from "effect/Order"
import type { ToolInfo } from "../catalogue/toolInfo.ts"
import type { Goal } from "../installers/kit/goal.ts"
import { type Fix, lacksRoot, type Offer, type Planner, routes } from "../installers/kit/offer.ts"
import { isParticular, latestOf } from "../installers/kit/wanted.ts"
import { needsRoot } from "../steps/step.ts"
import { type Target, writeLine } from "../steps/write.ts"
import { satisfies } from "../version/Requirement.ts"
import type { InstallerFacts } from "./installerFacts.ts"

/** What the installers can do for a goal. */
export interface Supply {
  readonly fix: Fix | undefined
  /** Why the installers that would have come first cannot help. */
  readonly notes: ReadonlyArray<Fix>
}

export interface InstallContext {
  readonly suppliers: InstallerFacts["suppliers"]
  readonly planner: Planner
  readonly target: Target
  /** Whether a row asks for a version of this program that no fix gives. */
  readonly isOutOfReach: (program: string) => boolean
}

type Shipped = "not shipped" | "in some version" | { readonly lowest: string }

/** Whether a tool comes with a version of its runtime. An unknown version is taken for the latest. */
export const shippedWith = ({ shipsWithRuntime }: ToolInfo, runtime: string | undefined): Shipped => {
  const major = runtime === undefined ? Infinity : parseInt(runtime)
  const lowest = shipsWithRuntime?.findLast(([from]) => from <= major)?.[1]
  if (shipsWithRuntime === undefined || lowest === null) return "not shipped"
  return lowest === undefined ? "in some version" : { lowest }
}

/** Later releases of one runtime have had a tool up to two majors newer than the first, so both ends must do. */
const shippedWillDo = (goal: Goal, shipped: Shipped): boolean => {
  if (shipped === "not shipped") return false
  if (!isParticular(goal)) return true
  if (shipped === "in some version") return false
  const highest = latestOf(String(parseInt(shipped.lowest) + 2))
  return [shipped.lowest, highest].every(
    (version) => goal.requirement === undefined || satisfies(goal.requirement, version)
  )
}

/** A new Node brings its own npm, so where that npm will do, the fix is Node's. */
const withRuntime = (goal: Goal, planner: Planner): Fix | undefined => {
  const { tool } = goal
  const runtime = tool?.shipsWithRuntime && tool.runsOn ? planner.obtain(tool.runsOn) : undefined
  if (tool === undefined || runtime?.fix?.gives?.isComplete !== true) return undefined
  if (!shippedWillDo(goal, shippedWith(tool, runtime.version))) return undefined
  const { by, certainty, doubt, gives } = runtime.fix
  return {
    text: `it comes with ${tool.runsOn}`,
    steps: [],
    after: [runtime.fix],
    by,
    certainty,
    doubt,
    gives: { ...gives, version: undefined }
  }
}

/** A system's package of a tool such as npm pulls in that system's own Node, whichever Node the report wants. */
const withoutSecondRuntime = (
  goal: Goal,
  { isOutOfReach, planner }: InstallContext,
  offer: Offer
): ReadonlyArray<Offer> => {
  const runtime = goal.tool?.runsOn
  if (runtime === undefined || offer.route !== "system") return [offer]
  if (isOutOfReach(runtime)) return []
  const provider = planner.provider(runtime)
  return [provider === undefined || provider.installer === offer.by ? offer : { ...offer, route: "detour" }]
}

/** An offer that cannot be pasted into this shell is worth only a mention. */
const inThisShell = ({ planner, target }: InstallContext, offer: Offer): Offer => {
  const { after = [], by, route, steps, text } = offer
  if (after.some(({ gives }) => gives?.needsNewShell))
    return { by, route, text: `${text}; run the other fixes, and check again in a new shell` }
  // Pasted as root, it would install into root's home.
  if (lacksRoot(planner.machine) && after.some(needsRootAnywhere) && !steps?.some(needsRoot))
    return { by, route, text: `${text}, once root has installed what it needs` }
  const canBeWritten = steps === undefined || writeLine(target, steps) !== undefined
  return canBeWritten ? offer : { by, route, text: `${text}, but not with a command for ${target.shell}` }
}

const needsRootAnywhere = ({ after = [], steps = [] }: Fix): boolean =>
  steps.some(needsRoot) || after.some(needsRootAnywhere)

/** `only` keeps to one installer's offers. */
export const supplyFor = (goal: Goal, context: InstallContext, only?: string): Supply => {
  const { planner, suppliers } = context
  const shipped = withRuntime(goal, planner)
  if (shipped !== undefined) return { fix: shipped, notes: [] }

  const byRoute = Order.mapInput(Order.Number, ({ route }: Offer) => routes.indexOf(route))
  const ownInstallerFirst = Order.mapInput(Order.Boolean, ({ by }: Offer) => by !== goal.copy?.record.origin)
  const ranked = suppliers
    .flatMap(([supplier, facts]) => supplier.offers(goal, planner, facts))
    .filter(({ by }) => only === undefined || by === only)
    .flatMap((offer) => withoutSecondRuntime(goal, context, inThisShell(context, offer)))
    .toSorted(Order.combine(byRoute, ownInstallerFirst))
  const waiting = ranked.findIndex(({ needsDecision }) => needsDecision)
  const offers = waiting < 0 ? ranked : ranked.slice(0, waiting + 1)

  const fixes = offers.filter(({ certainty }) => certainty !== undefined)
  const good = fixes.filter(({ certainty }) => certainty !== "perhaps")
  const fix = good.find((offer) => !lacksRoot(planner.machine) || !needsRootAnywhere(offer)) ?? good[0] ?? fixes[0]
  const before = fix === undefined ? offers : offers.slice(0, offers.indexOf(fix))
  return { fix, notes: before.filter(({ by, certainty }) => certainty === undefined && by !== fix?.by) }
}
