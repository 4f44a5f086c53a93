/** Groups a fix's steps into commands, each with its place in the order of the whole plan. Pure. */
import { sharedFolders } from "../machine/sharedFolders.ts"
import { commandText, phases } from "../steps/commands.ts"
import type { FixCommand } from "../steps/fixPlan.ts"
import type { Step, Steps, Word } from "../steps/step.ts"
import { syntaxes } from "../steps/syntax.ts"
import { type CommandParts, type Target, writeLine, writeParts } from "../steps/write.ts"

const isComputed = (word: Word): boolean => typeof word !== "string"

const readsSetting = (step: Step): boolean =>
  step.kind === "activate" ||
  (step.kind === "setVariable" && isComputed(step.value)) ||
  (step.kind === "prepend" && isComputed(step.entry))

const phaseOf = (steps: Steps): number => {
  const [first] = steps
  if (first?.kind === "prepend" && sharedFolders.some((folder) => folder === first.entry)) return phases.sharedFolder
  return steps.some(readsSetting) ? phases.readsSetting : phases.other
}

/**
 * One fix's steps as commands. An install at the start, and an activation or a folder for PATH at the end, stand alone so
 * that other rows can share them. The steps between stay together on one line. A step that this shell cannot say is left
 * out, so ask `writeLine` first.
 */
export const writeCommands = (target: Target, steps: Steps, round: number): ReadonlyArray<FixCommand> => {
  const [first, last] = [steps[0], steps.at(-1)]
  const install = first?.kind === "install" ? first : undefined
  const activation = last?.kind === "activate" && last.tools !== undefined ? last : undefined
  const others = steps.filter((step) => step !== install && step !== activation)
  const lines = last?.kind === "prepend" ? [others.slice(0, -1), [last]] : [others]
  const inPhase = (phase: number, parts: CommandParts | undefined): ReadonlyArray<FixCommand> =>
    parts?.start ? [{ order: round * phases.round + phase, ...parts }] : []
  return [
    ...inPhase(phases.install, install && writeParts(target, install)),
    ...lines.flatMap((line) => inPhase(phaseOf(others), { start: writeLine(target, line) ?? "" })),
    ...inPhase(phases.activation, activation && writeParts(target, activation))
  ]
}

/** Commands in turn on one line. */
export const joinCommands = ({ shell }: Target, commands: ReadonlyArray<FixCommand>): string =>
  commands.map(commandText).join(syntaxes[shell].andThen)
