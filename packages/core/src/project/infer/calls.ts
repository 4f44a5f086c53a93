/** The programs that a source file starts or looks for. Pure. */
import { expressionAt, isSign, isWord, itemsOf, type Tokens } from "../code/expressions.ts"
import { hole, type Token, tokenize } from "../code/tokenize.ts"
import { constantsIn } from "./constants.ts"
import type { Evidence } from "./evidence.ts"
import type { Launchers } from "./launchers.ts"
import { anyProgram, knownProgram } from "./programNames.ts"
import { programsInLine } from "./shellCommands.ts"

export interface SourceFacts {
  readonly evidence: ReadonlyArray<Evidence>
  /** It starts a program whose name is not written in the call. */
  readonly startsByVariable: boolean
}

const maxSteps = 5

/** How many tokens the `.` or `::` at an index has; 0 where there is neither. */
const separatorLengthAt = (tokens: Tokens, index: number): number => {
  if (isSign(tokens[index], ".")) return 1
  return isSign(tokens[index], ":") && isSign(tokens[index + 1], ":") ? 2 : 0
}

/** The name that starts at an index, such as `cp.spawn` or `Command::new`, and the index after it. */
const pathAt = (tokens: Tokens, from: number): { readonly steps: ReadonlyArray<string>; readonly end: number } => {
  const steps = [tokens[from]?.text ?? ""]
  let end = from + 1
  while (steps.length < maxSteps) {
    const separator = separatorLengthAt(tokens, end)
    const next = tokens[end + separator]
    if (separator === 0 || next?.kind !== "word") break
    steps.push(next.text)
    end += separator + 1
  }
  return { steps, end }
}

/** A method of some value, a symbol or a definition is no call of what was imported. */
const startsName = (tokens: Tokens, index: number): boolean => {
  const before = tokens[index - 1]
  const isAfterColon = isSign(before, ":") && before?.end === tokens[index]?.start
  return !isSign(before, ".") && !isAfterColon && !isWord(before, "def", "function", "fn", "func")
}

/** What the name at an index stands for. The bracket that ends `require("child_process")` stands for that module. */
const meaningAt = (tokens: Tokens, index: number, meanings: ReadonlyMap<string, string>): string | undefined => {
  const token = tokens[index]
  if (isSign(token, ")") && isWord(tokens[index - 3], "require")) return tokens[index - 1]?.text.replace(/^node:/, "")
  return token?.kind === "word" && startsName(tokens, index) ? meanings.get(token.text) : undefined
}

/** The imports, and the names that are given to what they bring, as in `const run = promisify(exec)`. */
const meaningsIn = (tokens: Tokens, { global = new Set(), imports }: Launchers): ReadonlyMap<string, string> => {
  const meanings = new Map([...Array.from(global, (name) => [name, name] as const), ...(imports?.(tokens) ?? [])])
  for (const [index, token] of tokens.entries()) {
    if (isWord(token, "def") && global.has(tokens[index + 1]?.text ?? ""))
      meanings.delete(tokens[index + 1]?.text ?? "")
    if (!isSign(token, "=") || tokens[index - 1]?.kind !== "word") continue
    const outer = pathAt(tokens, index + 1)
    const { end, steps } = outer.steps.at(-1) === "promisify" ? pathAt(tokens, outer.end + 1) : outer
    const meaning = meanings.get(steps[0] ?? "")
    const isWhole = isSign(tokens[end], ");") || tokens[end]?.kind === "newline"
    if (meaning !== undefined && isWhole && tokens[index + 1]?.kind === "word")
      meanings.set(tokens[index - 1]?.text ?? "", [meaning, ...steps.slice(1)].join("."))
  }
  return meanings
}

/** A call's arguments, in brackets or without them, as in Ruby and in a tagged template. `undefined` where there is no call. */
const argumentsAt = (tokens: Tokens, index: number): ReadonlyArray<Tokens> | undefined => {
  const from = isSign(tokens[index], "!") ? index + 1 : index
  if (isSign(tokens[from], "(")) return itemsOf(expressionAt(tokens, from + 1, {}))
  if (tokens[from]?.kind === "string") return [tokens.slice(from, from + 1)]
  return tokens[from]?.kind === "word" || isSign(tokens[from], "*") ? [] : undefined
}

/** The text that an argument starts with. Where more is joined on, its last word may be only a part of a name. */
const textOf = (argument: Tokens): Token | undefined => {
  const start = argument.findIndex((token) => !isSign(token, "([&*.") && !isWord(token, "args", "shlex", "split"))
  const [token, next] = argument.slice(isSign(argument[start], "=") ? start + 2 : start)
  if (token?.kind !== "string" || isWord(next, "if")) return undefined
  return isSign(next, "+") ? { ...token, text: token.text + hole } : token
}

/** Whether a look-up is one of several, as in `which("gawk") or which("mawk")`. No single one of those is needed. */
const hasFallback = (tokens: Tokens, start: number, end: number): boolean => {
  const after = end + expressionAt(tokens, end + 1, {}).length + 2
  return [tokens[start - 1], tokens[after]].some((token) => isSign(token, "|?") || isWord(token, "or", "elif"))
}

/** Rust keeps a module of tests inside the file. It ends at the first brace that is not indented. */
const withoutRustTests = (source: string, tokens: Tokens): Tokens => {
  const from = source.search(/^#\[cfg\(test\)\]\s{1,8}mod \w+ \{\n/m)
  if (from < 0) return tokens
  const to = source.indexOf("\n}", from)
  return tokens.filter(({ start }) => start < from || (to >= 0 && start > to))
}

/** What a call runs: its program, or the command line that it gives to `sh -c`. */
const commandOf = (given: ReadonlyArray<Tokens>): Token | undefined => {
  const command = textOf(given[0] ?? [])
  const [, option, line] = given.flat().filter(({ kind }) => kind === "string")
  return /^(?:\/bin\/)?(?:ba)?sh$/.test(command?.text ?? "") && option?.text === "-c" ? (line ?? command) : command
}

/** The first word of a command line is sure to be a program. Those after a pipe or `&&` count only if the catalogue has them. */
const programsRunBy = ({ line, text }: Token): ReadonlyArray<Evidence> =>
  programsInLine(text).flatMap((name, index) => (index === 0 ? anyProgram(name, line) : knownProgram(name, line)))

export const readSource = (source: string, launchers: Launchers): SourceFacts => {
  const tokens = withoutRustTests(source, tokenize(source, launchers.syntax))
  const meanings = meaningsIn(tokens, launchers)
  const evidence: Array<Evidence> = []
  const started = new Set<string>()
  let startsByVariable = false

  const addCommand = (command: Token | undefined): void => {
    if (command === undefined || command.text.startsWith(hole)) startsByVariable = true
    else evidence.push(...programsRunBy(command))
  }
  for (const [index, token] of tokens.entries()) {
    if (token.kind === "command") addCommand(token)
    const meaning = meaningAt(tokens, index, meanings)
    if (meaning === undefined) continue
    const { end, steps } = pathAt(tokens, index)
    const name = [meaning, ...steps.slice(1)].join(".")
    const isSecond = launchers.startsSecond?.has(name) === true
    const isLookUp = launchers.looksUp.has(name)
    const given = isSecond || isLookUp || launchers.starts.has(name) ? argumentsAt(tokens, end) : undefined
    if (given === undefined) continue
    const command = commandOf(given.slice(isSecond ? 1 : 0))
    const [variable, ...more] = given[isSecond ? 1 : 0] ?? []
    if (variable?.kind === "word" && more.length === 0) started.add(variable.text)
    if (!isLookUp) addCommand(command)
    else if (command === undefined) startsByVariable = true
    else if (!hasFallback(tokens, index, end)) evidence.push(...knownProgram(command.text, command.line))
  }
  return { evidence: [...evidence, ...constantsIn(tokens, started)], startsByVariable }
}
