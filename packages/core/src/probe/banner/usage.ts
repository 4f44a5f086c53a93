/** What a tool's usage text and complaints say. Pure. */
import { isOwnSynopsis } from "./synopsis.ts"

export const hasUsage = (line: string): boolean =>
  /^\W{0,8}(?:usage|synopsis|options:|(?:available )?commands:)/i.test(line)

/** A synopsis with no "usage" before it: `gizmo [-a] [-b file]`. */
const bareSynopsis = /^\s{0,8}[\w./\\+-]{1,200} +\[ ?(?:--?[a-z]|options?\b)/i

/** Whether a line starts a usage text, with a label or without. */
export const startsUsage = (line: string, name: RegExp): boolean =>
  hasUsage(line) || bareSynopsis.test(line) || isOwnSynopsis(line, name)

const complaint =
  /(?:unknown|unrecogni[sz]ed|invalid|illegal|bad|unexpected|unsupported|undefined|wrong|not an?|no such)\b.{0,30}\b(?:option|flag|argument|switch|command|parameter|subcommand)|(?:option|flag|argument)\b.{0,40}\b(?:unrecogni[sz]ed|unknown|not (?:defined|recogni[sz]ed|expected))|-version\b|--help\b/i

/** Whether a line says that the tool did not understand its arguments, which a tool in working order may do. */
export const complainsOfOption = (line: string): boolean => complaint.test(line.slice(0, 300))

const shows =
  /^(?:(?:just |only )?(?:print|show|display|output|report|give|get|return|list)s?\b(?: [\w'.-]+){0,4}? version\b|(?:for )?version(?: (?:number|info|information|string))?\.?$)/i
const changes =
  /\b(?:bump|set|updat|upgrad|install|creat|chang|increment|manag|switch|check|latest|remote|server|verbose|(?:first|oldest|earliest) version|of (?:an?|each|all|the (?:named|given|specified))\b)/i

/** `-V, --ver   Print the version`, or `version   Show version information`. */
const described =
  /^\s*\[?((?:-{1,2}[a-z][\w-]*|version)(?:(?:, ?| ?\| ?| or | )(?:-{1,2}[a-z][\w-]*|version))*)\]?(?:\s*(?:[-:=.#]+|\sis)\s+|:?\s+)(\S.*)/i

/** In `--new-version VERSION` the last word is the flag's value, and no description. */
const takesVersion = /-[\w-]+(?:\s+VERSION| version)\]?\s*$/

/** Evens out the spaces, and drops the marks from `# -v Version` and `[-v]:`. */
const plainOption = (line: string): string =>
  line
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^# ?(?=-)/, "")
    .replace(/^\[?(-[\w-]+)\]?:?$/, "$1")

/** `gizmo version   Outputs the version.` describes `version`. */
const withoutName = (line: string, names: ReadonlyArray<string>): string =>
  line.replace(/^(?:\$ )?(\S+) (?=-|version )/, (lead, name: string) =>
    names.includes(name.toLowerCase()) ? "" : lead
  )

/** The arguments with which a usage text says that the tool shows its version, flags before a command. */
export const versionArguments = (usage: string, names: ReadonlyArray<string> = []): ReadonlyArray<string> => {
  const named = new Set<string>()
  const printed = usage.split(/[\r\n]+/).map((line) => line.slice(0, 200))
  const lines = printed.map((line) => withoutName(plainOption(line), names))
  for (const [index, own] of lines.entries()) {
    // A flag alone on its line is described on the next.
    const line =
      /^-[\w-]+(?:, ?-[\w-]+)?$/.test(own) && !lines[index + 1]?.startsWith("-") ? `${own} ${lines[index + 1]}` : own
    if (!/version/i.test(line)) continue
    const [, words, description = ""] = described.exec(line) ?? []
    const isValue = /^version$/i.test(description) && takesVersion.test(printed[index] ?? "")
    if (words !== undefined && shows.test(description) && !changes.test(description) && !isValue) {
      for (const word of words.match(/-{1,2}[\w-]+|version/g) ?? []) named.add(word)
    }
    // In a synopsis, a flag that takes no value speaks for itself.
    if (/\[-version\]/.test(line)) named.add("-version")
  }
  return [...named].toSorted((left, right) => Number(right.startsWith("-")) - Number(left.startsWith("-")))
}

const pointsToHelp =
  /\b(?:use|try|type|run|see|with) (?:option |the )?["'`]?(?:(\S{1,200}) )?-h["'`]? (?:option |flag )?(?:for|to \w+) (?:\w+ ){0,3}(?:help|usage|options|information)\b/gi

/** Whether the tool itself says to run it with `-h`: `type 'gizmo -h' for help`. */
export const offersShortHelp = (text: string, names: ReadonlyArray<string>): boolean =>
  Array.from(text.slice(0, 4096).matchAll(pointsToHelp)).some(
    ([advice, command]) =>
      advice.includes("-h") && (command === undefined || names.includes(command.replace(/.*[\\/]/, "").toLowerCase()))
  )
