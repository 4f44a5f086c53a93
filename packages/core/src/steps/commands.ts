/** The commands of several fixes, as few as will do and in the order that they need. Pure. */
import type { FixCommand } from "./fixPlan.ts"

/** The order of commands that do not need each other. One that needs another comes a whole `round` later. */
export const phases = {
  install: 0,
  /** A folder of many programs goes on PATH first, so that it ends up behind any one tool's own. */
  sharedFolder: 1,
  other: 2,
  /** A command that reads a setting follows those that set it. */
  readsSetting: 3,
  activation: 4,
  round: 10
} as const

export const commandText = ({ end = "", items = [], start }: Omit<FixCommand, "order">): string =>
  [start, ...items].join(" ") + end

export const mergeCommands = (commands: ReadonlyArray<FixCommand>): ReadonlyArray<FixCommand> => {
  const merged = new Map<string, FixCommand>()
  for (const command of commands) {
    const key = JSON.stringify([command.order, command.start, command.end, command.items === undefined])
    const items = command.items && [...new Set([...(merged.get(key)?.items ?? []), ...command.items])]
    merged.set(key, items === undefined ? command : { ...command, items })
  }
  return [...merged.values()].toSorted((left, right) => left.order - right.order)
}
