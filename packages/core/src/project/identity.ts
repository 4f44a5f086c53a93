/** Decides whether two statements are about the same tool. Pure. */
import type { Dependency } from "../dependency/Dependency.ts"

/** What tells one tool from another across files, where `python`, `python3` and `python2` are one. */
const identityOf = (name: string): string => name.replace(/^python[23]$/, "python")

/** Every tool that a statement is about, its main one first. */
export const identities = ({
  alternatives = [],
  label,
  names,
  or = []
}: Dependency): readonly [string, ...Array<string>] => [
  identityOf(label ?? names[0]),
  ...names.map(identityOf),
  ...[...alternatives, ...or].flatMap(identities)
]

/** Tells whether a statement is about one of these tools. */
export const isAboutAny = (tools: Iterable<string>): ((statement: Dependency) => boolean) => {
  const set = new Set(Array.from(tools, identityOf))
  return (statement) => set.size > 0 && identities(statement).some((identity) => set.has(identity))
}
