/** The last stage: a row's plan as its hints and its fix, for one shell. Pure. */
import * as Predicate from "effect/Predicate"
import { printable } from "../base/Text.ts"
import { type Fix, lacksRoot, type MachineFacts } from "../installers/kit/offer.ts"
import type { SearchScope } from "../machine/scope.ts"
import { likelyShell } from "../steps/shell.ts"
import type { Advice } from "../steps/advice.ts"
import { mergeCommands } from "../steps/commands.ts"
import type { FixPlan } from "../steps/fixPlan.ts"
import { isTemporary, needsRoot, type Steps } from "../steps/step.ts"
import { type Target, writeLine } from "../steps/write.ts"
import { joinCommands, writeCommands } from "./orderCommands.ts"
import type { Plan } from "./plan.ts"

/** What a failing row, or an error, gets from the plan. */
export interface Remedy {
  readonly hints: ReadonlyArray<string>
  /** The hints as an error's message has them, without the advice about options. */
  readonly plainHints: ReadonlyArray<string>
  readonly fix?: string
  readonly fixUnverified?: true
  readonly fixPlan?: FixPlan
}

export interface RowTarget extends Target {
  /** The user is not root, and has no way to run one command as root. */
  readonly lacksRoot: boolean
}

export const targetFor = (scope: SearchScope, machine: MachineFacts, shell = likelyShell(scope)): RowTarget => {
  const isWindows = scope.host.platform === "win32"
  return { shell, isWindows, sudo: machine.sudo, lacksRoot: !isWindows && lacksRoot(machine) }
}

const rootHint = "run the fix as root"

const hintText = (text: string, command: string | undefined): string =>
  command ? `${printable(text)}: ${command}` : printable(text)

/** The hints for a list of advice. `linesOf` has those of the fix itself. */
const hintsFor = (
  target: Target,
  advice: ReadonlyArray<Advice>,
  linesOf: (one: Advice) => ReadonlyArray<string> | undefined = () => undefined
): Pick<Remedy, "hints" | "plainHints"> => {
  const hintsOf = (said: ReadonlyArray<Advice>, textOf: (one: Advice) => string): ReadonlyArray<string> => [
    ...new Set(said.flatMap((one) => linesOf(one) ?? hintText(textOf(one), one.steps && writeLine(target, one.steps))))
  ]
  const forAnyone = advice.filter(({ isOnlyAboutOptions }) => isOnlyAboutOptions !== true)
  return {
    hints: hintsOf(advice, ({ text }) => text),
    plainHints: hintsOf(forAnyone, ({ text, withoutOptions = text }) => withoutOptions)
  }
}

/** A fix, after all that it needs. */
const withPrerequisites = (fix: Fix): ReadonlyArray<Fix> => [...(fix.after ?? []).flatMap(withPrerequisites), fix]

const roundOf = ({ after = [] }: Fix): number => Math.max(0, ...after.map((earlier) => roundOf(earlier) + 1))

/** A fix's own steps, without putting a folder on PATH that a prerequisite has just put there. */
const ownSteps = ({ after = [], steps = [] }: Fix): Steps => {
  const done = after.flatMap(withPrerequisites).flatMap((earlier) => earlier.steps?.at(-1) ?? [])
  return steps.filter(
    (step) => step.kind !== "prepend" || !done.some((one) => one.kind === "prepend" && one.entry === step.entry)
  )
}

export const remedyOf = (plan: Omit<Plan, "row">, target: RowTarget, hasRequirement: boolean): Remedy => {
  const { advice, best, followUps, installs, needsDecision } = plan
  if (best === undefined) return hintsFor(target, advice)
  const fixes = [best, ...followUps].flatMap(withPrerequisites)
  const commands = mergeCommands(fixes.flatMap((fix) => writeCommands(target, ownSteps(fix), roundOf(fix))))
  const fix = joinCommands(target, commands)
  const steps = fixes.flatMap((one) => one.steps ?? [])
  const asRoot = target.lacksRoot && steps.some(needsRoot)
  const doubt = hasRequirement && best.doubt !== undefined ? printable(best.doubt) : undefined

  const ownHint = hintText(best.text, fix)
  // The sentence about a spare copy says itself that its version is not known.
  const ownHints = [ownHint, best.caveat && printable(best.caveat), installs && doubt, asRoot && rootHint].filter(
    Predicate.isString
  )
  const { hints, plainHints } = hintsFor(target, advice, (one) => (one === best ? ownHints : undefined))
  if (needsDecision) return { hints, plainHints }
  const fixPlan: FixPlan = {
    shell: target.shell,
    commands,
    hint: hints.indexOf(ownHint),
    ...(installs && { installs }),
    ...(steps.some(isTemporary) && { temporary: true }),
    ...(asRoot && { asRoot: rootHint }),
    ...(doubt && { doubt })
  }
  return { hints, plainHints, fix, ...(doubt && { fixUnverified: true }), fixPlan }
}
