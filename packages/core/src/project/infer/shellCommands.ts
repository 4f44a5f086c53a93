/** The commands of a shell script or a command line. Pure. */
import { wordSet } from "../../base/wordSet.ts"
import { isSign } from "../code/expressions.ts"
import { shell } from "../code/languages.ts"
import { hole, tokenize } from "../code/tokenize.ts"

export interface ShellCommand {
  /** The program and its arguments. */
  readonly words: ReadonlyArray<string>
  /** The keywords and assignments before those, such as `if` and `!`. */
  readonly prefix: ReadonlyArray<string>
  /** The signs between it and the command before, such as `||`. After `name=(` they are `=(`. */
  readonly after: string
  /** The sign that ends it. A line break counts as none. */
  readonly endsWith: string
  readonly line: number
}

const leadsToProgram = wordSet("if then else elif fi do done while until ! { } time exec env sudo nohup nice xargs")

const isPrefix = (word: string): boolean => leadsToProgram.has(word) || /^\w+\+?=/.test(word)

export const shellCommands = (text: string): ReadonlyArray<ShellCommand> => {
  const commands: Array<ShellCommand> = []
  const tokens = tokenize(text, shell)
  let words: Array<string> = []
  let [after, line] = ["", 1]
  const close = (endsWith: string): void => {
    const start = words.findIndex((word) => !isPrefix(word))
    const split = start < 0 ? words.length : start
    if (words.length > 0)
      commands.push({ prefix: words.slice(0, split), words: words.slice(split), after, endsWith, line })
    // `name=(` starts a list of values.
    after = words.length === 0 ? (after + endsWith).slice(-4) : (words.at(-1)?.endsWith("=") ? "=" : "") + endsWith
    words = []
  }
  for (const [index, token] of tokens.entries()) {
    const previous = tokens[index - 1]
    const isRedirection = isSign(token, "&") && (isSign(previous, "<>") || isSign(tokens[index + 1], ">"))
    if (token.kind === "newline") close(after.startsWith("=(") ? "=(" : "")
    else if (isSign(token, ";&|()`") && !isRedirection) close(token.text)
    else if (words.length > 0 && previous?.end === token.start && !isSign(token, "<>"))
      words.push(words.pop() + token.text)
    else {
      if (words.length === 0) line = token.line
      words.push(token.text)
    }
  }
  close("")
  return commands
}

/** Whether a command runs in the normal course: it is not a fallback after `||`, a value in a list, or a pattern of `case`. */
export const isRun = ({ after, endsWith, words }: ShellCommand): boolean =>
  !after.includes("||") &&
  !after.startsWith("=(") &&
  endsWith !== "=(" &&
  !(words.length === 1 && ")|".includes(endsWith || " ") && !after.endsWith("("))

export const programsInLine = (text: string): ReadonlyArray<string> =>
  shellCommands(text.slice(0, 2000).replaceAll(hole, "$_"))
    .filter(isRun)
    .flatMap((command) => command.words[0] ?? [])
