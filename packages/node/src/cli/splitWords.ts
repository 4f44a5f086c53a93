import { reject } from "@cliver/core/Malformed"
import { quoted } from "@cliver/core/Text"

const piece = /\s+|'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|([^\s'"\\|&;<>`]+)/y

/** Splits a command into words as sh would. Nothing is expanded, and what only a shell could do is refused. */
export const splitWords = (command: string): ReadonlyArray<string> => {
  const invalid = (cause: string): never => reject(`Invalid --via ${quoted(command)}: ${cause}`)
  const words: Array<string> = []
  let isInWord = false
  for (let index = 0; index < command.length; index = piece.lastIndex) {
    piece.lastIndex = index
    const match = piece.exec(command)
    const sign = command.charAt(index)
    if (match === null)
      return invalid(
        /['"\\]/.test(sign) ? `its ${sign} is never closed` : `it runs with no shell, so put ${sign} in quotes`
      )
    const [, single, double, escaped, bare] = match
    if (escaped === "\n") continue
    const text = single ?? double?.replace(/\\(["\\$`])|\\\n/g, "$1") ?? escaped ?? bare
    if (text !== undefined) words.push((isInWord ? words.pop() : "") + text)
    isInWord = text !== undefined
  }
  return words[0] ? words : invalid("give a command, such as 'ssh build-7'")
}
