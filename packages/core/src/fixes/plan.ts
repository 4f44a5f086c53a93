/**
 * The plan: a pure function from the facts to a fix for each failing row.
 *
 * Rows are not planned in their own order. When an installer asks for a program, as npm asks for Node, the row for that
 * program is planned first, and its fix becomes a prerequisite of the installer's.
 */
import { groupBy } from "../base/groupBy.ts"
import { familyOf, toolOf } from "../catalogue/catalogue.ts"
import type { Goal } from "../installers/kit/goal.ts"
import type { Fix, Planner, Provider } from "../installers/kit/offer.ts"
import type { Target } from "../steps/write.ts"
import { makeCircleGuard } from "./circleGuard.ts"
import type { Facts, FailingRow } from "./facts.ts"
import { type InstallContext, shippedWith, supplyFor } from "./installing.ts"
import { forNewRuntime, planRow, type RowPlan } from "./rowPlan.ts"
import { pinsBeside, withFixOfPin } from "./sharedWithPin.ts"

export interface Plan extends RowPlan {
  readonly row: FailingRow
  /** The fixes that give the met rows back what the best fix takes from them. */
  readonly followUps: ReadonlyArray<Fix>
}

const broughtBy = (fix: Fix, isExtra: boolean): Provider => ({
  installer: fix.by,
  version: fix.gives?.version,
  path: undefined,
  fix,
  isExtra
})

export const makePlans = (facts: Facts, target: Target): ReadonlyArray<Plan> => {
  const circles = makeCircleGuard()
  const rowPlans = circles.cache<FailingRow, RowPlan>()
  const extraFixes = circles.cache<string, Fix | undefined>()
  const requiredRows = groupBy(facts.rows, ({ names, result }) => (result.dependency.optional === true ? [] : names))
  const families = groupBy(facts.rows, ({ goal }) => [familyOf(goal.program)])

  const planOf = (row: FailingRow): RowPlan | undefined =>
    rowPlans(row, () => {
      const own = planRow(row, contextFor(row.goal))
      const shared = pinsBeside(row, families.get(familyOf(row.goal.program)) ?? []).flatMap(
        (pin) => withFixOfPin(own, planOf(pin), pin.goal.program === row.goal.program) ?? []
      )
      return shared[0] ?? own
    })

  const fixOf = (row: FailingRow | undefined): Fix | undefined => {
    const plan = row && planOf(row)
    return plan?.needsDecision ? undefined : plan?.best
  }

  /** The required row that fails for a program. A version manager answers by folder, so one in the asker's folder counts first. */
  const rowFor = (asker: Goal, program: string): FailingRow | undefined => {
    const rows = requiredRows.get(program) ?? []
    return rows.find(({ goal }) => goal.folder === asker.folder) ?? (facts.paths.has(program) ? undefined : rows[0])
  }

  /** A new Rust is also a new cargo, though no row asks for cargo. */
  const familyFix = (asker: Goal, program: string): Fix | undefined => {
    const relative = families.get(familyOf(program))?.find(({ goal }) => goal.program !== program)
    const fix = relative && fixOf(rowFor(asker, relative.goal.program))
    return fix?.gives?.isComplete ? fix : undefined
  }

  const currentProvider = (program: string): Provider | undefined => {
    const path = facts.paths.get(program)
    const { installer, version } = facts.runtimes.get(program) ?? {}
    return path === undefined ? undefined : { installer, version, path, fix: undefined, isExtra: false }
  }

  const provider = (asker: Goal, program: string): Provider | undefined => {
    const fix = fixOf(rowFor(asker, program))
    if (fix !== undefined) return broughtBy(fix, false)
    const ofFamily = familyFix(asker, program)
    if (ofFamily !== undefined) return broughtBy(ofFamily, false)
    const tool = toolOf(program)
    const runtime = tool?.shipsWithRuntime && tool.runsOn ? provider(asker, tool.runsOn) : undefined
    if (tool === undefined || runtime?.fix?.gives?.isComplete !== true) return currentProvider(program)
    return shippedWith(tool, runtime.version) === "not shipped" ? undefined : { ...runtime, version: undefined }
  }

  const obtain = (asker: Goal, program: string, by?: string): Provider | undefined => {
    const known = provider(asker, program)
    const extra = facts.extras.get(program)
    // Where a row wants a version that cannot be had, any other version would be the wrong one.
    if (known !== undefined || extra === undefined || rowFor(asker, program) !== undefined) return known
    const fix = extraFixes(program, () => supplyFor(extra, contextFor(asker), by).fix)
    return fix && broughtBy(fix, true)
  }

  const contextFor = (asker: Goal): InstallContext => {
    const planner: Planner = {
      machine: facts.machine,
      pathOf: (program) => facts.paths.get(program),
      provider: (program) => provider(asker, program),
      obtain: (program, by) => obtain(asker, program, by)
    }
    const isOutOfReach = (program: string): boolean => {
      const row = rowFor(asker, program)
      return row !== undefined && fixOf(row) === undefined
    }
    return { suppliers: facts.suppliers, planner, target, isOutOfReach }
  }

  return facts.rows.flatMap((row) => {
    const plan = planOf(row)
    if (plan === undefined) return []
    const dropped = plan.best?.gives?.dropsOldPackages ? row.dependents : []
    return {
      ...plan,
      row,
      followUps: dropped.flatMap((goal) => supplyFor(forNewRuntime(goal), contextFor(goal)).fix ?? [])
    }
  })
}
