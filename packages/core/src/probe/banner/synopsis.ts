/** Recognises a synopsis that starts with the tool's own name, and has no "usage" before it. */

const parts = /^\s{0,8}((?:syntax|use|call|invocation) ?: *)?([^\s:]+|[a-z]:\\[^\s:]+)(:?)(?:\s+(.*))?$/i

/** `[-a]`, `[file...]` or `<in>`. */
const placeholder = /\[ ?--?[a-z][^\]]*\]+|\[[a-z][a-z _.|-]*\]|<[a-z][\w .|-]*>/gi

const optionalFlag = /\[ ?--?[a-z][^\]]*\]+/gi

/** Messages have brackets too: `gizmo failed [fatal]`, `gizmo: <stdin> is empty`. */
const messageWord =
  /\b(?:err(?:or|no)?|fatal|panic|warn(?:ing)?|info|debug|fail\w*|crash|abort|\w{4,}ed|can(?:not)?|not?|is|at|needs|requires|missing|invalid|unknown|stdin|null)\b/i

const isArgumentList = (text: string, afterColon: boolean): boolean => {
  if (text.search(placeholder) < 0 || messageWord.test(text.replace(optionalFlag, ""))) return false
  // Messages start with the name and a colon, and go on with a word.
  if (afterColon && !/^(?:[-<]|\[ ?(?:-|options?\b))/i.test(text)) return false
  const outside = text.replace(placeholder, " - ")
  const hasSentence = /(?:^|\s)(?:[a-z]+ +){3}[a-z]/i.test(outside)
  const isBanner = /\d\.\d/.test(outside)
  return /^[\w\s.|=<>[\]{}-]*$/.test(outside) && !hasSentence && !isBanner
}

/** Whether a line is like `gizmo file [-a]`, `gizmo <in> <out>` or `Syntax: gizmo file`. */
export const isOwnSynopsis = (line: string, name: RegExp): boolean => {
  const [, label, command = "", colon, rest = ""] = parts.exec(line.slice(0, 300)) ?? []
  if (command.replace(/.*[\\/]/, "").search(name) !== 0) return false
  return label !== undefined || isArgumentList(rest, colon === ":")
}
