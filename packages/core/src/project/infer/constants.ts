/** Constants, defaults and lists of arguments that name a program. Pure. */
import { isSign, isWord, type Tokens } from "../code/expressions.ts"
import type { Token } from "../code/tokenize.ts"
import type { Evidence } from "./evidence.ts"
import { knownProgram, unmistakableProgram } from "./programNames.ts"

/** Matches the name of a variable that holds a program, such as `FFMPEG_PATH`. */
const holdsProgram =
  /(?:^|[_@$])(?:bin|cmd|exe)(?:$|_)|(?:binary|command|executable|program|path|cmd|bin|exe|exec)(?:_?name)?$/i

/** Captures a word that is assigned to such a variable, starts a list of arguments, or is passed to a call. */
const hintsAtConstant =
  /(?:bin|binary|cmd|command|exe|executable|program|path)[^\w\n][^\n"']{0,60}(?:["']\w{1,30}["'][^\n"']{1,12})?["']([\w.+-]{2,30})["' ]|["']([\w.+-]{2,30})["'],\s{0,40}\[?["']-|(?:exec|spawn|run|shell|cmd|command)\w{0,20}\(\s{0,40}\[?f?["'`]([\w.+-]{2,30})/gi

/** A quick test on the text, which spares most files the tokenizer. */
export const mayHaveConstant = (source: string): boolean => {
  for (const [, assigned, listed, passed] of source.matchAll(hintsAtConstant))
    if (knownProgram(assigned ?? listed ?? passed ?? "", 1).length > 0) return true
  return false
}

/** The name that the string at an index is given to, also as its default: `bin = options.bin ?? "x"`, `path: str = "x"`. */
const namesGivenTo = (tokens: Tokens, index: number): ReadonlyArray<string> => {
  const previous = tokens[index - 1]
  if (!isSign(previous, "=:|?[(,") && !isWord(previous, "or")) return []
  const before = tokens.slice(Math.max(0, index - 16), index)
  const line = before.slice(before.findLastIndex((token) => token.kind === "newline" || isSign(token, ";{")) + 1)
  const isComparison = isSign(previous, "=") && isSign(tokens[index - 2], "=!")
  const sign = line.findLastIndex((token) => isSign(token, "=:"))
  if (sign < 0 || isComparison) return []
  const between = line.slice(sign + 1)
  // Of all calls, only one that reads a setting has a program as its default.
  const readsSetting = between.some(({ text }) => /^(?:get|getenv|fetch|unwrap_or\w*|which)$/i.test(text))
  if (isSign(previous, "(,") && !readsSetting) return []
  if (isSign(previous, "[") && between.length > 1) return []
  return line
    .slice(0, sign)
    .flatMap(({ kind, text }) => (kind === "sign" ? [] : text))
    .slice(-2)
}

/** `["ffmpeg", "-i", …]`, or a call of the project's own such as `run("ffmpeg", ["-i", …])`. */
const startsArguments = (tokens: Tokens, index: number): boolean => {
  const before = tokens[index - 1]?.kind === "newline" ? tokens[index - 2] : tokens[index - 1]
  const [comma, ...rest] = tokens
    .slice(index + 1, index + 6)
    .filter((token) => token.kind !== "newline" && !isSign(token, "[&"))
  return isSign(before, "[({") && isSign(comma, ",") && rest[0]?.kind === "string" && /^--?[a-z]/i.test(rest[0].text)
}

const soundsLikeLauncher =
  /^_?(?:exec|spawn|run|shell)(?:ute)?(?:$|_?(?:cmd|command|async|sync|process|program|external|check_output|shell)$)/i

/** The first argument of a function of the project's own that seems to start programs. A method `exec` is a RegExp's. */
const isPassedToLauncher = (tokens: Tokens, index: number): boolean => {
  const before = tokens
    .slice(Math.max(0, index - 5), index)
    .filter((token) => token.kind !== "newline" && !isSign(token, "["))
  const name = before.at(-2)?.text ?? ""
  return (
    isSign(before.at(-1), "(") &&
    soundsLikeLauncher.test(name) &&
    !(isSign(before.at(-3), ".") && /^(?:exec|run)$/.test(name))
  )
}

/** The default of an option that is named after it, as `--ffmpeg-path` is. */
const isDefaultOfOption = (tokens: Tokens, index: number, word: string): boolean =>
  tokens
    .slice(Math.max(0, index - 10), index)
    .some(
      ({ kind, text }) =>
        kind === "string" && text.replace(/^--|[-_](?:path|bin|binary|cmd)$/g, "") === word && text !== word
    )

const constantAt = (
  tokens: Tokens,
  index: number,
  { line, text }: Token,
  started: ReadonlySet<string>
): ReadonlyArray<Evidence> => {
  const [, word = "", rest = ""] = /^([\w.+-]{2,30})( .?|$)/.exec(text) ?? []
  if (knownProgram(word, line).length === 0) return []
  if (isPassedToLauncher(tokens, index)) return unmistakableProgram(word, line)
  const names = namesGivenTo(tokens, index)
  // A string of several words is a command line only if an option follows the program.
  if (rest !== "") return rest === " -" && names.length > 0 ? knownProgram(word, line) : []
  if (startsArguments(tokens, index)) return knownProgram(word, line)
  const isItsName = names.includes(word.toUpperCase()) && isSign(tokens[index - 1], "=|?,")
  return isItsName ||
    names.some((name) => holdsProgram.test(name) || started.has(name)) ||
    isDefaultOfOption(tokens, index, word)
    ? unmistakableProgram(word, line)
    : []
}

/** `started` are the variables that the file gives to a call as its program. */
export const constantsIn = (tokens: Tokens, started: ReadonlySet<string>): ReadonlyArray<Evidence> =>
  tokens
    .flatMap((token, index) => (token.kind === "string" ? constantAt(tokens, index, token, started) : []))
    .map((evidence) => ({ ...evidence, isIndirect: true }))
