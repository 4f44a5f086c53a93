/** The last stage of a fix: steps become text for one shell. Pure. */
import { printable } from "../base/Text.ts"
import { commandText } from "./commands.ts"
import type { FixCommand, Shell } from "./fixPlan.ts"
import type { Activate, Install, Run, Step, Steps, Word } from "./step.ts"
import { type Syntax, syntaxes } from "./syntax.ts"

/** Where a fix will be pasted. */
export interface Target {
  readonly shell: Shell
  readonly isWindows: boolean
  /** The program that runs a command as root. There is none for root, and none where the machine lacks one. */
  readonly sudo: "sudo" | "doas" | undefined
}

export type CommandParts = Omit<FixCommand, "order">

/** Thrown inside this module where the shell has no safe way to say something. */
class CannotWrite {}

const required = <A>(part: A | undefined): A => {
  if (part === undefined) throw new CannotWrite()
  return part
}

/** A command with control characters is not written: shown safely, it would no longer be the same command. */
const quote = (how: Syntax["word"], text: string): string => required(printable(text) === text ? how(text) : undefined)

/** Git Bash spells `C:\a` as `/c/a`. */
const inShellSpelling = ({ isWindows, shell }: Target, path: string): string =>
  isWindows && (shell === "sh" || shell === "fish")
    ? path.replaceAll("\\", "/").replace(/^([a-z]):/i, (_, drive: string) => `/${drive.toLowerCase()}`)
    : path

const writeWord = (syntax: Syntax, word: Word, how = syntax.word): string => {
  if (typeof word === "string") return quote(how, word)
  if ("outputOf" in word) return required(syntax.outputOf)(writeWords(syntax, word.outputOf))
  if ("folderOf" in word) return required(syntax.folderOf)(writeWord(syntax, word.folderOf))
  return required(syntax.join)(word.joined.map((part) => writeWord(syntax, part, syntax.value)))
}

const writeWords = (syntax: Syntax, words: ReadonlyArray<Word>): string => {
  const written = words.map((word) => writeWord(syntax, word))
  const isQuoted = written[0] !== words[0]
  return isQuoted && syntax.callQuoted ? syntax.callQuoted(written.join(" ")) : written.join(" ")
}

const writeCommand = (target: Target, words: ReadonlyArray<Word>, asRoot = false): string =>
  writeWords(syntaxes[target.shell], asRoot && target.sudo ? [target.sudo, ...words] : words)

const writeRun = (target: Target, { asRoot, folder, withoutInput, words }: Run): string => {
  const syntax = syntaxes[target.shell]
  const command = writeCommand(target, words, asRoot) + (withoutInput ? required(syntax.withoutInput) : "")
  return folder === undefined ? command : syntax.inFolder(writeWord(syntax, inShellSpelling(target, folder)), command)
}

const writeInstall = (target: Target, { asRoot, command, packages, refresh }: Install): CommandParts => {
  const syntax = syntaxes[target.shell]
  const commands = refresh === undefined ? [command] : [refresh, command]
  return {
    start: commands.map((words) => writeCommand(target, words, asRoot)).join(syntax.andThen),
    items: packages.map((name) => writeWord(syntax, name))
  }
}

const writeActivation = (target: Target, { commands, tools }: Activate): CommandParts => {
  const syntax = syntaxes[target.shell]
  const [before, end] = required(syntax.evaluate)
  const start = before + writeWords(syntax, required(commands[target.shell]))
  return { start, ...(tools && { items: tools.map((tool) => writeWord(syntax, tool)) }), ...(end && { end }) }
}

const writePrepend = (target: Target, variable: "PATH" | "PATHEXT", entry: Word): string => {
  const { isWindows, shell } = target
  const syntax = syntaxes[shell]
  const isUnixShell = shell === "sh" || shell === "fish"
  const separator = variable === "PATHEXT" || (isWindows && !isUnixShell) ? ";" : ":"
  const spelt = typeof entry === "string" ? inShellSpelling(target, entry) : entry
  // A separator in a folder's name would make two entries of it.
  if (typeof spelt === "string" && spelt.includes(separator)) throw new CannotWrite()
  // PATH is a list in fish, which needs no separator.
  if (shell === "fish" && variable === "PATH") return syntax.prepend(variable, writeWord(syntax, spelt))
  if (shell === "fish") throw new CannotWrite()
  const withSeparator = typeof spelt === "string" && shell !== "sh" ? spelt + separator : { joined: [spelt, separator] }
  const name = shell === "powershell" && isWindows && variable === "PATH" ? "Path" : variable
  return syntax.prepend(name, writeWord(syntax, withSeparator, syntax.value))
}

const variableName = (name: string): string => required(/^\w+$/.exec(name)?.[0])

const writeStep = (target: Target, step: Step): CommandParts => {
  const syntax = syntaxes[target.shell]
  switch (step.kind) {
    case "install":
      return writeInstall(target, step)
    case "activate":
      return writeActivation(target, step)
    case "run":
      return { start: writeRun(target, step) }
    case "setVariable":
      return { start: syntax.setVariable(variableName(step.name), writeWord(syntax, step.value, syntax.value)) }
    case "unsetVariable":
      return { start: syntax.unsetVariable(variableName(step.name)) }
    case "prepend":
      return { start: writePrepend(target, step.variable, step.entry) }
    case "load":
      return { start: required(syntax.load)(writeWord(syntax, step.script)) }
    case "makeExecutable":
      return { start: writeWords(syntax, required(target.isWindows ? undefined : ["chmod", "+x", step.path])) }
    case "remove":
      return { start: syntax.remove(writeWord(syntax, inShellSpelling(target, step.path))) }
  }
}

/** One step in parts, or `undefined` where this shell has no safe way to say it. */
export const writeParts = (target: Target, step: Step): CommandParts | undefined => {
  try {
    return writeStep(target, step)
  } catch (error) {
    if (error instanceof CannotWrite) return undefined
    throw error
  }
}

const goesOnAfterFailure = (step: Step): boolean =>
  step.kind === "load" || (step.kind === "run" && step.mayFail === true)

/** Steps in turn on one line, or `undefined` where this shell has no safe way to say one of them. */
export const writeLine = (target: Target, steps: Steps): string | undefined => {
  const { andThen, anyway } = syntaxes[target.shell]
  let line = ""
  let separator = ""
  for (const step of steps) {
    const parts = writeParts(target, step)
    if (parts === undefined) return undefined
    line += separator + commandText(parts)
    separator = goesOnAfterFailure(step) ? anyway : andThen
  }
  return line
}
