/** From what a tool printed to its version: by a pattern, else by the general reader. */
import * as Result from "effect/Result"
import { stripEscapes } from "../base/excerpt.ts"
import type { ToolRecipe } from "../catalogue/recipes.ts"
import { stems } from "../catalogue/names.ts"
import type { Product } from "../catalogue/product.ts"
import * as Version from "../version/Version.ts"
import { type File, type Printed, readBanner } from "./banner/reader.ts"
import type { ProbedVersion, ProbeInput, ProbeRun } from "./types.ts"

const parse = (text: string): Version.Version | undefined => Result.getOrUndefined(Version.parse(text))

/** A sub-command goes by the name that its own file would have: `git-lfs`. */
export const fileOf = ({ path, scope, subcommand }: ProbeInput): File => {
  const base = scope.rules.base(path)
  return { path, base: subcommand === undefined ? base : [stems(base).at(-1), ...subcommand].join("-") }
}

/** Text picked by a pattern or a detector may need the filter to become a version, or have words around it. */
export const versionFromText = (input: ProbeInput, text: string | undefined): ProbedVersion | undefined => {
  if (text === undefined) return undefined
  const { filter } = input
  const within = (stdout: string): Version.Version | undefined =>
    parse(readBanner(fileOf(input), { stdout, stderr: "" }, "answer") ?? "")
  const spelled = parse(text)
  if (filter === undefined) {
    const version = spelled ?? parse(text.trim()) ?? within(text)
    return version && { version, compared: version }
  }
  const filtered = parse(filter(spelled?.text ?? text.trim()))
  if (filtered !== undefined) return { version: spelled ?? filtered, compared: filtered }
  const version = spelled ?? within(text)
  const compared = version && parse(filter(version.text))
  return version && compared && { version, compared }
}

export const matchPattern = (pattern: RegExp, { stderr, stdout }: Printed, format?: string): string | undefined => {
  // A global or sticky pattern would remember where it last stopped.
  const stateless = new RegExp(pattern, pattern.flags.replace(/[gy]/g, ""))
  const found = stateless.exec(stripEscapes(stdout)) ?? stateless.exec(stripEscapes(stderr))
  if (found === null) return undefined
  if (format !== undefined) return format.replace(/\$(\d)/g, (_, group: string) => found[Number(group)] ?? "")
  return found.slice(1).find((group) => group !== undefined) ?? found[0]
}

export const succeeded = ({ ending }: ProbeRun, recipe: ToolRecipe | undefined): boolean =>
  ending._tag === "Exited" && (ending.status === 0 || (recipe?.exitCodes?.includes(ending.status) ?? false))

export const versionInRun = (
  input: ProbeInput,
  run: ProbeRun,
  product: Product | undefined
): ProbedVersion | undefined => {
  const { dependency, recipe } = input
  if (dependency.pattern !== undefined) return versionFromText(input, matchPattern(dependency.pattern, run))
  const asked = dependency.args === undefined && /^(?:-h|--?help)$/.test(run.args.join(" ")) ? "help" : "answer"
  const occasion = succeeded(run, recipe) || run.ending._tag === "Overflowed" ? asked : "failure"
  const pattern = dependency.args === undefined && occasion !== "failure" ? recipe?.pattern : undefined
  // Such a product also prints a number that is not the one to compare, so the general reader gets no try.
  if (product?.version !== undefined) return versionFromText(input, matchPattern(product.version, run))
  return (
    (pattern && versionFromText(input, matchPattern(pattern, run, recipe?.format))) ??
    versionFromText(input, run.banner(fileOf(input), occasion))
  )
}

/** Whether this is what a build prints when nobody gave it its number: `0.0.0-DEV`, or Go's `0.0.0-20240105…`. */
export const isUnnumbered = ({ version }: ProbedVersion): boolean =>
  /^0\.0\.0(?:\.0)?[-+._~]?(?:dev|unknown|unset|unreleased|snapshot|local|git|master|main|source|placeholder|semantic|\d{14}-)/i.test(
    version.text
  )

/** Whether this is a bare `0.0.0`, which is seldom a release and mostly a build's default. */
export const isZero = ({ version }: ProbedVersion): boolean => /^0\.0\.0(?:\.0)?$/.test(version.text)
