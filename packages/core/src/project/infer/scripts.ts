/** What a shell script needs. Pure. */
import type { Evidence } from "./evidence.ts"
import { knownProgram, unmistakableProgram } from "./programNames.ts"
import { isRun, type ShellCommand, shellCommands } from "./shellCommands.ts"

type Commands = ReadonlyArray<ShellCommand>

/** The program of `command -v x` and its like. */
const lookedUpBy = ({ words: [first, ...rest] }: ShellCommand): string | undefined =>
  first === "which" || first === "type" || first === "hash" || (first === "command" && rest[0] === "-v")
    ? rest.find((word) => !word.startsWith("-"))
    : undefined

const maxReaction = 10

/** Whether the script gives up where the look-up at an index fails, and neither installs the tool nor tries another. */
const givesUp = (commands: Commands, index: number): boolean => {
  const [test, ...following] = commands.slice(index, index + maxReaction)
  const opener = test?.after.endsWith("(") ? commands[index - 1] : test
  const isNegated = opener?.prefix.includes("!") || opener?.words.some((word) => word === "!" || word === "-z")
  const isOr = following[0]?.after.includes("||")
  if (!isNegated && !isOr) return false
  const isOneCommand = isOr && !isNegated && following[0]?.prefix[0] !== "{" && !following[0]?.after.endsWith("(")
  const end = following.findIndex(({ prefix }) => prefix.some((word) => /^(?:fi|else|elif|\})$/.test(word)))
  const reaction = following.slice(0, isOneCommand ? 1 : end < 0 ? undefined : end)
  const hasWayOut = reaction.some(
    (command) => installedBy([command]).length > 0 || (!isOr && command.after === "&&" && lookedUpBy(command))
  )
  return !hasWayOut && reaction.some(({ words }) => /^exit$|^false$|die$|err|fail|fatal|abort/.test(words[0] ?? ""))
}

/** The programs that a script cannot do without by its own test, and those for which it has another way. */
export const lookUpsIn = (
  commands: Commands
): { readonly needed: ReadonlyArray<Evidence>; readonly spared: ReadonlySet<string> } => {
  const needed: Array<Evidence> = []
  const spared = new Set<string>()
  for (const [index, command] of commands.entries()) {
    const program = lookedUpBy(command)
    if (program !== undefined && givesUp(commands, index)) needed.push(...knownProgram(program, command.line))
    else if (program !== undefined) spared.add(program)
  }
  return { needed, spared }
}

/** The last names of what the commands install: `mockgen` for `go install example.org/mockgen@latest`. */
export const installedBy = (commands: Commands): ReadonlyArray<string> =>
  commands.flatMap(({ words }) =>
    words[0] !== "echo" && words.slice(1, 4).includes("install")
      ? words.slice(2).map((word) => word.replace(/(?!^)[@=].*/, "").replace(/^.*\//, ""))
      : []
  )

/** Of any script its own tests count, and of one that is the product itself also its commands. */
export const readScript = (text: string, isOwnProgram: boolean): ReadonlyArray<Evidence> => {
  const commands = shellCommands(text)
  const { needed, spared } = lookUpsIn(commands)
  if (!isOwnProgram) return needed
  const functions = commands.flatMap(({ endsWith, words }) =>
    words[0] === "function" ? words.slice(1, 2) : endsWith === "(" && words.length === 1 ? words : []
  )
  const unneeded = new Set([...spared, ...functions, ...installedBy(commands)])
  const run = commands
    .filter(isRun)
    .flatMap(({ line, words: [name = "", next = ""] }) =>
      unneeded.has(name) ? [] : (next.startsWith("-") ? knownProgram : unmistakableProgram)(name, line)
    )
  return [...needed, ...run]
}
