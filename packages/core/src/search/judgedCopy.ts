/** What a search makes of each thing that it sees. */
import * as Option from "effect/Option"
import { printable } from "../base/Text.ts"
import type { Copy, Found } from "../dependency/copy.ts"
import type { PathMatch } from "../lookup/matches.ts"
import type { Steps } from "../steps/step.ts"

/** A copy, with what only a verdict needs to know of it. */
export interface JudgedCopy extends Copy {
  /** The PATH entry that led to it; `undefined` where the name is a path. */
  readonly entry: string | undefined
  /** It is not the product that was asked for, whatever its version. */
  readonly isOtherProduct?: boolean | undefined
  /** It will do as a product, and is not the one that its name usually means. */
  readonly unusualProduct?: boolean | undefined
  /** The start of what it printed as it failed. */
  readonly complaint?: string | undefined
  readonly origin?: string | undefined
  /** It fetches the version that the project asks for, when it is next run outside a check. */
  readonly fetches?: boolean | undefined

  /** What a person should know of it, met or not. */
  readonly remark?: string | undefined
  /** How to allow or rule out such a copy with an option. It follows the remark, for the programmer alone. */
  readonly optionAdvice?: string | undefined
  /** What would make it work. */
  readonly repair?: Steps | undefined
}

/** What bore a name and is no copy: a file that cannot be run, or a program that lacks the sub-command. */
export interface SkippedMatch extends Omit<PathMatch, "state"> {
  readonly state: Exclude<PathMatch["state"], "usable"> | "lacks-subcommand"
}

export type Examined = JudgedCopy | SkippedMatch

export const isCopy = (examined: Examined): examined is JudgedCopy => "satisfies" in examined

/** A copy that is taken as it is. */
export const acceptWithoutProbing = ({ entry, loginPath, name, path, subcommand }: PathMatch): JudgedCopy => {
  const none = Option.none()
  return {
    name,
    path,
    entry,
    version: none,
    compared: none,
    problem: none,
    satisfies: true,
    ...(loginPath && { loginPath }),
    ...(subcommand && { subcommand })
  }
}

export const remarkWithAdvice = ({ optionAdvice, remark }: JudgedCopy): string | undefined =>
  optionAdvice === undefined ? remark : `${remark}; ${optionAdvice}`

/** A problem's message has the tool's own words. Of a different program, only what it is matters, and not its version. */
export const describeCopy = ({ isOtherProduct, path, problem, remark, version }: JudgedCopy): string =>
  isOtherProduct === true && remark !== undefined
    ? printable(remark)
    : `${printable(path)} ${Option.getOrNull(problem)?.message ?? `is ${Option.getOrNull(version) ?? "of unknown version"}`}`

export const toFound = ({ loginPath, name, path, product, subcommand, version, versionFrom }: JudgedCopy): Found => ({
  name,
  path,
  version,
  ...(product && { product }),
  ...(subcommand && { subcommand }),
  ...(versionFrom && { versionFrom }),
  ...(loginPath && { loginPath })
})

export const toCopy = (copy: JudgedCopy): Copy => ({
  ...toFound(copy),
  satisfies: copy.satisfies,
  problem: copy.problem,
  compared: copy.compared,
  ...(copy.placeholder && { placeholder: true })
})

/** Whether a file that a shell would run turned out not to be the tool at all. */
export const isNotTheTool = (examined: Examined): boolean =>
  isCopy(examined) ? examined.placeholder === true : examined.state === "lacks-subcommand"
