/** Where a required row and a pin that only warns both fail for one tool, the pin's fix serves both if it can. Pure. */
import type { FailingRow } from "./facts.ts"
import type { RowPlan } from "./rowPlan.ts"

const isWarningPin = ({ result: { dependency } }: FailingRow): boolean =>
  dependency.basis === "pin" && dependency.optional === true

/** A pin's goal takes in the requirements of the required rows for its tool, unless no version meets them all. */
const hasGoalOf = (pin: FailingRow, { goal, homeVariable }: FailingRow): boolean =>
  pin.goal.folder === goal.folder &&
  pin.homeVariable === homeVariable &&
  (goal.requirement?.sources ?? []).every((source) => pin.goal.requirement?.sources.includes(source))

/** The pins of this row's family whose fix may also be its own. A row that names its own product or package keeps its own fix. */
export const pinsBeside = (row: FailingRow, family: ReadonlyArray<FailingRow>): ReadonlyArray<FailingRow> => {
  const { optional, packages, product } = row.result.dependency
  if (optional === true || !row.canBeSupplied || (packages ?? product) !== undefined) return []
  return family.filter((other) => isWarningPin(other) && hasGoalOf(other, row))
}

/** The row's plan with the pin's fix in place of its own, unless that would leave the row less surely met. */
export const withFixOfPin = (own: RowPlan, ofPin: RowPlan | undefined, isSameProgram: boolean): RowPlan | undefined => {
  if (ofPin?.best === undefined || ofPin.needsDecision || own.needsDecision) return undefined
  const { best } = ofPin
  const isLessSure = best.certainty === "perhaps" && own.best !== undefined && own.best.certainty !== "perhaps"
  if (isLessSure || !(isSameProgram || best.gives?.isComplete)) return undefined
  return { ...ofPin, advice: [...own.advice.filter((one) => one !== own.best), best] }
}
