/** The general reader: picks a tool's own version out of what it printed. Pure. */
import { stripEscapes } from "../../base/excerpt.ts"
import { stems } from "../../catalogue/names.ts"
import { afterWarnings, belowUsage, inCoreRow, inDescription, inTitle } from "./lastResorts.ts"
import { type Claim, isChatter, readLine } from "./line.ts"
import { withoutLists } from "./lists.ts"
import { anyWord, namePattern } from "./mask.ts"
import { withoutServer } from "./servers.ts"
import { complainsOfOption, hasUsage } from "./usage.ts"
import { clientWarning, columnRow, dangling, keyedRow, tableRow } from "./words.ts"

export interface Printed {
  readonly stdout: string
  readonly stderr: string
}

/** A tool's path, and the file name that ends it. */
export interface File {
  readonly path: string
  readonly base: string
}

/** `answer`: the tool was asked for its version and succeeded. `help`: it was asked for help. `failure`: it failed. */
export type Occasion = "answer" | "help" | "failure"

// No banner needs more, and the bound keeps every pattern's time linear in the output.
const maxLineLength = 300

/** Leaves out each line that finishes a notice: `The latest version` ⏎ `is 1.0.1.` */
const withoutRunOns = (lines: ReadonlyArray<string>, name: RegExp): ReadonlyArray<string> =>
  lines.filter((line, index) => {
    const above = lines[index - 1]
    return (
      above === undefined ||
      !((dangling.test(above) || /^\W*(?:is|to) /.test(line)) && isChatter(above, name) && !isBanner(above, name))
    )
  })

const isBanner = (line: string, name: RegExp): boolean => readLine(line, name) !== undefined

/** Whether a line and the next are rows of one table, of which the first is no more the tool's than any other. */
const startsTable = (line: string, next = ""): boolean => tableRow.test(line) && tableRow.test(next)

const linesOf = (text: string, path: string, base: string): ReadonlyArray<string> =>
  stripEscapes(text)
    .split(/[\r\n]+/)
    // A path may hold spaces, which only its known spelling can bridge.
    .map((line) => line.replaceAll(path, () => base).slice(0, maxLineLength))
    .filter((line) => anyWord.test(line))

/** The tool's name beats a version alone on a line, which beats a product in the first line, which beats a label. */
const fromAnswer = (all: ReadonlyArray<string>, names: ReadonlyArray<string>): string | undefined => {
  const name = namePattern(names)
  // Nearly every banner starts with the tool's name and version, and then the licence below need not be read.
  const opening = readLine(all[0] ?? "", name)
  if (opening?.evidence === "named") return opening.version
  const lines = withoutLists(withoutRunOns(all, name))
  const best: Partial<Record<Claim["evidence"], string>> = {}
  const core = firstVersion(lines, (line) => inCoreRow(line, name))
  let title: string | undefined
  for (const [index, line] of lines.entries()) {
    const claim = readLine(line, name)
    // An indented line continues the warning above it.
    const first =
      title === undefined && (index === 0 || /^\S/.test(line)) && (claim !== undefined || !isChatter(line, name))
    if (first) title = line
    if (claim === undefined) continue
    if (claim.evidence === "named" || (first && claim.evidence !== "product")) return claim.version
    const isOtherPackage = core !== undefined && (keyedRow.test(line) || columnRow.test(line))
    const counts = {
      product: first && !startsTable(line, lines[index + 1]) && !isOtherPackage,
      build: true,
      labelled: claim.announced,
      alone: claim.version.includes(".")
    }
    if (counts[claim.evidence]) best[claim.evidence] ??= claim.version
  }
  const version = best.alone ?? best.product ?? best.build ?? best.labelled ?? core
  if (version !== undefined) return version
  // A first line with no version may name the product that a later line gives one for, as LLVM's tools do.
  const product = /^\W*(?!server)([a-z][\w+-]{2,})/i.exec(title ?? "")?.[1]
  const byProduct = product === undefined ? undefined : namePattern([product])
  return byProduct && lines.map((line) => readLine(line, byProduct)).find(isAnnouncedByName)?.version
}

const isAnnouncedByName = (claim: Claim | undefined): boolean => claim?.evidence === "named" && claim.announced

/** Help and error messages are full of other numbers, so only a banner counts: the tool's name or a label, up front. */
const unmistakable = (all: ReadonlyArray<string>, names: ReadonlyArray<string>, usage: boolean): string | undefined => {
  const name = namePattern(names)
  const lines = withoutRunOns(all, name).filter((line) => !complainsOfOption(line))
  const built = usage
    ? undefined
    : lines
        .slice(0, 12)
        .map((line) => readLine(line, name))
        .find((claim) => claim?.evidence === "build")
  for (const [index, line] of lines.slice(0, usage ? undefined : 1).entries()) {
    const claim = readLine(line, name)
    if (claim === undefined || !(claim.announced || claim.version.includes("."))) continue
    if (claim.evidence === "named" && index < 3) return claim.version
    if (isAnnouncedByName(claim) && /^\S/.test(line)) return claim.version
    if (usage && claim.evidence === "labelled" && claim.announced && index < 6) return claim.version
  }
  return built?.version
}

const fromLines = (
  lines: ReadonlyArray<string>,
  names: ReadonlyArray<string>,
  occasion: Occasion
): string | undefined => {
  if (lines.length === 0) return undefined
  // Some tools answer whatever they do not understand with their usage, and succeed.
  const usage = occasion === "help" || lines.some(hasUsage)
  const plain = occasion === "answer" ? lines.slice(0, usage ? lines.findIndex(hasUsage) : undefined) : []
  return (
    fromAnswer(usage ? plain.slice(0, 1) : plain, names) ??
    (occasion === "answer" && !usage ? undefined : unmistakable(lines, names, usage))
  )
}

const asLastResort = (
  all: ReadonlyArray<string>,
  names: ReadonlyArray<string>,
  occasion: Occasion,
  bothStreams: ReadonlyArray<string>
): string | undefined => {
  const name = namePattern(names)
  const lines = withoutRunOns(all, name)
  const body = afterWarnings(lines)
  const belowWarnings = body.length < lines.length ? fromLines(body, names, occasion) : undefined
  const opening = body.find((line) => !complainsOfOption(line)) ?? ""
  return belowWarnings ?? inDescription(opening, name) ?? belowUsage(body, name) ?? inTitle(opening, bothStreams, name)
}

const firstVersion = <A>(items: ReadonlyArray<A>, read: (item: A) => string | undefined): string | undefined =>
  items.reduce<string | undefined>((found, item) => found ?? read(item), undefined)

/** The tool's version, or `undefined` where that is in doubt. */
export const readBanner = (tool: File, printed: Printed, occasion: Occasion): string | undefined => {
  // Many tools print nothing else, and compiling the stages' patterns takes 3% of a check.
  const bare = occasion === "answer" ? /^v?(\d{1,4}(?:\.\d{1,4}){1,2})\r?\n?$/.exec(printed.stdout)?.[1] : undefined
  if (bare !== undefined) return bare
  const names = stems(tool.base)
  const whole = [printed.stdout, printed.stderr].map((text) => linesOf(text, tool.path, tool.base))
  const streams = withoutServer(whole, tool.base)
  return (
    firstVersion(streams.flat(), (line) => clientWarning.exec(line)?.[1]) ??
    firstVersion(streams, (lines) => fromLines(lines, names, occasion)) ??
    firstVersion(streams, (lines) => asLastResort(lines, names, occasion, streams.flat()))
  )
}
