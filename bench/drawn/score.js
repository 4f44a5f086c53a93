// Holds readings against labels. Pure.
import { numbers } from "../replay.js"

/** Sorts the programs' names by how they were read. `answerOf` gives a program's `version` and `versionFrom`. */
export const score = (programs, answerOf) => {
  const names = { right: [], unknown: [], wrong: [], silent: [], recorded: [], invented: [] }
  const verdictOn = (program) => {
    const { version, versionFrom } = answerOf(program)
    if (program.expected !== null) {
      if (version === null) return "unknown"
      return numbers(version) === numbers(program.expected) ? "right" : "wrong"
    }
    if (version === null) return "silent"
    // A program that prints no version has nothing that its package's could contradict.
    return versionFrom === "records" ? "recorded" : "invented"
  }
  for (const program of programs) names[verdictOn(program)].push(program.name)
  return names
}
