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

/** How many commands after a look-up are read for what the script does when it fails. */
const maxReaction = 10

/**
 * The commands that run where the look-up at an index fails, as in `command -v x || die` and `if ! command -v x; then …`.
 * There are none where the script does not test for that.
 */
const reactionTo = (commands: Commands, index: number): Commands => {
  const [test, ...following] = commands.slice(index, index + maxReaction)
  const [next] = following
  // In `[ -z $(which x) ]` the negation stands in the command around the look-up.
  const outer = test?.after.endsWith("(") ? commands[index - 1] : test
  const isNegated = outer?.prefix.includes("!") || outer?.words.some((word) => word === "!" || word === "-z")
  if (!isNegated && !next?.after.includes("||")) return []
  const opensGroup = next?.prefix[0] === "{" || next?.after.endsWith("(")
  if (!isNegated && !opensGroup) return following.slice(0, 1)
  const end = following.findIndex(({ prefix }) => prefix.some((word) => /^(?:fi|else|elif|\})$/.test(word)))
  return end < 0 ? following : following.slice(0, end)
}

/** Whether the script ends where the look-up at an index fails, and neither installs the tool nor tries another. */
const givesUp = (commands: Commands, index: number): boolean => {
  const reaction = reactionTo(commands, index)
  const installs = installedBy(reaction).length > 0
  // `if ! command -v curl && ! command -v wget` is content with either.
  const triesAnother =
    !reaction[0]?.after.includes("||") && reaction.some((command) => command.after === "&&" && lookedUpBy(command))
  const ends = reaction.some(({ words }) => /^exit$|^false$|die$|err|fail|fatal|abort/.test(words[0] ?? ""))
  return ends && !installs && !triesAnother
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

/** Every script's own look-ups count. The commands that it runs count only if the script is the project's own program. */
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
