/** The fixes that install nothing, because a copy that will do is here already. Pure. */
import type { Failure } from "../diagnosis/failure.ts"
import type { Reason, SpareCopy } from "../diagnosis/reason.ts"
import { inHome } from "../installers/kit/layout.ts"
import type { Fix, MachineFacts } from "../installers/kit/offer.ts"
import { select } from "../installers/kit/versionManager.ts"
import { bringForward, linkAs } from "../installers/kit/winOnPath.ts"
import * as Step from "../steps/step.ts"

/** Has the spare copy's own manager switch to it, if that is the manager which decides what runs. */
const throughManager = ({ goal, result }: Failure, { record }: SpareCopy): Step.Steps | undefined => {
  if (record.install === undefined) return undefined
  const { home, name, tool } = record.install
  const { id, layout } = home
  if (layout.switchesWith !== undefined) return [Step.run([...layout.switchesWith, name.replace(/^v/, "")])]
  const { copy, scope } = goal
  const isItsShim =
    copy?.record.shim === true && copy.record.origin === id && !layout.blocked?.test(copy.complaint ?? "")
  // Without a run, no check could see the change.
  if (!isItsShim || layout.variable === undefined || result.dependency.run === false) return undefined
  const self = layout.self === undefined || copy.managerIsOnPath ? id : inHome(scope, home, layout.self)
  return select(goal, layout, { self, tool }, name)
}

const switchingFix = (failure: Failure, machine: MachineFacts, spare: SpareCopy): Pick<Fix, "steps" | "gives"> => {
  const { goal, homeVariable } = failure
  const { home, isComplete, path, record } = spare
  const { version } = record
  if (spare.linkAs !== undefined) return { steps: linkAs(goal, machine, path, spare.linkAs), gives: { version } }
  if (homeVariable !== undefined && home !== undefined)
    return { steps: [Step.setVariable(homeVariable, home), Step.prependToPath(goal.scope.rules.join(home, "bin"))] }
  const managed = throughManager(failure, spare)
  if (managed !== undefined) return { steps: managed, gives: { version, isComplete, dropsOldPackages: true } }
  const steps = bringForward(goal, machine, path)
  // A link brings the one program forward, and none of those beside it.
  return { steps, gives: { version, isComplete: isComplete && steps?.[0]?.kind === "prepend" } }
}

/** A reason as a fix, with the steps that switch to its spare copy if it has one. */
export const switchTo = (failure: Failure, machine: MachineFacts, { spare, ...advice }: Reason): Fix => ({
  ...advice,
  ...(spare && { by: spare.record.origin, ...switchingFix(failure, machine, spare) }),
  doubt: advice.certainty === "sure" ? undefined : "the version of that copy is not known"
})
