import * as ChildProcess from "effect/process/ChildProcess"
import { reject } from "../base/Malformed.ts"
import { quoted } from "../base/Text.ts"
import type { Env } from "./Host.ts"
import { windows } from "./windows.ts"

/**
 * A quote is doubled rather than escaped with a backslash, so cmd.exe stays inside quotes each time it reads the word, as
 * it does again for `%*`. Backslashes before a quote are doubled for the program behind the script.
 */
const inQuotes = (text: string): string =>
  `"${text.replace(/\\+|"/g, (run, index: number) => (run === '"' || (text[index + run.length] ?? '"') === '"' ? run + run : run))}"`

const quote = (word: string, percents: number): string => {
  if (/[\r\n\0]/.test(word)) return reject(`cmd.exe cannot pass on the line break in ${quoted(word)}`)
  if (/^[\w.:/@+-]+$/.test(word)) return word
  // cmd.exe expands %NAME% even inside quotes. With each % outside them, no name between two is a variable's.
  return percents < 2 ? inQuotes(word) : word.split("%").map(inQuotes).join("^%")
}

/** A command for exactly this file. `env` is where cmd.exe is looked up: by full path, never in the current folder. */
export const launch = (
  platform: string,
  env: Env,
  path: string,
  args: ReadonlyArray<string>,
  options: ChildProcess.CommandOptions = {}
): ChildProcess.StandardCommand => {
  if (platform !== "win32" || !/\.(?:cmd|bat)[. ]*$/i.test(path)) return ChildProcess.make(path, args, options)
  // ComSpec may name another shell, with other quoting. Node adds `/d /s /c` and the outer quotes.
  const shell = `${windows.variable(env, "SystemRoot") ?? "C:\\Windows"}\\System32\\cmd.exe`
  const words = [path, ...args]
  const percents = words.join("").split("%").length - 1
  return ChildProcess.make(words.map((word) => quote(word, percents)).join(" "), [], { ...options, shell })
}
