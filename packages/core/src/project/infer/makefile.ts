/** What the main targets of a Makefile run. Pure. */
import { cCompiler, cppCompiler, type Evidence, notWindows } from "./evidence.ts"
import { knownProgram } from "./programNames.ts"
import { installedBy, lookUpsIn } from "./scripts.ts"
import { isRun, type ShellCommand, shellCommands } from "./shellCommands.ts"

interface Rule {
  readonly targets: ReadonlyArray<string>
  readonly prerequisites: ReadonlyArray<string>
  readonly recipe: Array<ShellCommand>
}

const mainTargets = ["all", "build", "default", "run", "dev", "start"]

/** A first target of such a name says nothing about the main work. */
const sideTarget = /help|usage|clean|lint|test|check|release|publish|deploy|doc|fmt|format/

const maxLine = 2000

const expand = (text: string, variables: ReadonlyMap<string, string>): string =>
  text.replace(/\$[({](\w{1,64})[)}]/g, (_, name: string) => variables.get(name) ?? "$_").slice(0, maxLine)

/** Lines that end in a backslash are joined to the next. Empty lines take their places, so that the numbers hold. */
const logicalLines = (text: string): ReadonlyArray<string> => {
  const lines = text.split("\n")
  const joined = lines.map(() => "")
  let start = 0
  for (const [index, line] of lines.entries()) {
    joined[start] += line.replace(/\\$/, " ")
    if (!line.endsWith("\\")) start = index + 1
  }
  return joined.map((line) => line.slice(0, maxLine))
}

const rulesOf = (text: string): ReadonlyArray<Rule> => {
  const lines = logicalLines(text)
  const variables = new Map([
    ["CC", "cc"],
    ["CXX", "c++"]
  ])
  const defined = new Set<string>()
  for (const line of lines) {
    const [, name, value = ""] = /^(?:export )?(\w+)\s*[:?]?=([^#]*)/.exec(line) ?? []
    if (name === undefined || defined.has(name)) continue
    variables.set(name, expand(value.trim(), variables))
    defined.add(name)
  }
  const rules: Array<Rule> = []
  const words = (list: string): ReadonlyArray<string> => expand(list, variables).split(/\s+/).filter(Boolean)
  for (const [index, line] of lines.entries()) {
    const [, targets, prerequisites = ""] = /^([^\s#:=][^#:=]*)::?(?!=)([^#;=]*)(?:$|[#;])/.exec(line) ?? []
    if (targets !== undefined) rules.push({ targets: words(targets), prerequisites: words(prerequisites), recipe: [] })
    if (!line.startsWith("\t")) continue
    // Make ignores the failure of a line that starts with a minus.
    const command = expand(line, variables)
      .replace(/^[\s@+]+/, "")
      .replace(/^-.*/, "")
      .replaceAll("$$", "$")
    rules.at(-1)?.recipe.push(...shellCommands(command).map((one) => ({ ...one, line: index + 1 })))
  }
  return rules
}

/** The rules that the main targets reach. A pattern such as `%.pdf` is reached through a file of its kind. */
const mainRules = (rules: ReadonlyArray<Rule>): ReadonlyArray<Rule> => {
  const byTarget = new Map<string, Array<Rule>>()
  for (const rule of rules)
    for (const target of rule.targets) byTarget.set(target, byTarget.get(target)?.slice(0, 8).concat(rule) ?? [rule])
  const first = [...byTarget.keys()].find((target) => !/^\.|%/.test(target)) ?? ""
  const reached = new Set([...mainTargets, "%.o", ".c.o", ...(sideTarget.test(first) ? [] : [first])])
  for (const target of reached)
    for (const { prerequisites } of byTarget.get(target) ?? [])
      for (const next of prerequisites) reached.add(next).add(next.replace(/^.*\./, "%."))
  return rules.filter(({ targets }) => targets.some((target) => reached.has(target)))
}

const withAnyCompiler = (evidence: Evidence): Evidence => {
  const names = [cCompiler, cppCompiler].find(([usual]) => usual === evidence.names[0])
  return names === undefined ? evidence : { ...evidence, names, platforms: notWindows }
}

export const readMakefile = (text: string): ReadonlyArray<Evidence> => {
  const rules = rulesOf(text)
  const everything = rules.flatMap(({ recipe }) => recipe)
  const main = mainRules(rules).flatMap(({ recipe }) => recipe)
  const { needed, spared } = lookUpsIn(main)
  const unneeded = new Set([...spared, ...installedBy(everything)])
  const run = main.filter(isRun).flatMap(({ line, words: [name = ""] }) => knownProgram(name, line))
  return [...needed, ...run].filter(({ names }) => !unneeded.has(names[0])).map(withAnyCompiler)
}
