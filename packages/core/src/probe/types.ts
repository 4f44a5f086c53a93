/** What goes into a probe, and what comes out. A probe asks one file for its version. */
import type * as Duration from "effect/Duration"
import type { Product } from "../catalogue/product.ts"
import type { ToolRecipe } from "../catalogue/recipes.ts"
import type { ToolInfo } from "../catalogue/toolInfo.ts"
import type { Dependency } from "../dependency/Dependency.ts"
import type { Problem } from "../dependency/problem.ts"
import type { Ending } from "../machine/Runner.ts"
import type { SearchScope } from "../machine/scope.ts"
import type { Requirement } from "../version/Requirement.ts"
import type { Version } from "../version/Version.ts"
import type { Transcript } from "./transcript.ts"

/** One file to ask, and all that decides how. */
export interface ProbeInput {
  readonly path: string
  readonly subcommand: ReadonlyArray<string> | undefined
  readonly scope: SearchScope
  readonly dependency: Dependency
  /** The catalogue's row, for a tool that is not asked in the general way. */
  readonly tool: ToolInfo | undefined
  readonly recipe: ToolRecipe | undefined
  readonly filter: ((version: string) => string) | undefined
  /** The dependency's requirement, with the filter applied. */
  readonly requirement: Requirement | undefined
  /** The products that the file may turn out to be. */
  readonly products: ReadonlyArray<Product>
  readonly timeout: Duration.Duration
  readonly env: Readonly<Record<string, string>>
}

/** One run of the file: its arguments, how it ended and what it printed. */
export interface ProbeRun extends Transcript {
  readonly args: ReadonlyArray<string>
  readonly ending: Ending
}

/** A version as the tool spells it, and as it is compared once the filter has been applied. */
export interface ProbedVersion {
  readonly version: Version
  readonly compared: Version
}

export interface ProbeResult {
  readonly probed?: ProbedVersion | undefined
  readonly problem?: Problem | undefined
  /** The numbers in the first lines of a working tool's output, where none could be told to be its version. */
  readonly candidates?: ReadonlyArray<string> | undefined
  /** The start of what a tool printed as it failed, in its own words. */
  readonly complaint?: string | undefined
  readonly product?: Product | undefined
  /** Whether nothing is wrong with the tool, though it may have given no version. */
  readonly works: boolean
  /** The version is the one in its installer's records. */
  readonly recorded?: boolean | undefined
  readonly origin?: string | undefined
  /** The file is a launcher that would download the project's version, so it was made to answer for itself. */
  readonly fetches?: boolean | undefined
  /** The file is the Microsoft Store's offer to install the tool. */
  readonly placeholder?: boolean | undefined
  /** The program does not have the sub-command. */
  readonly lacksSubcommand?: boolean | undefined
}
