/** A statement is what one project file says about one tool. */
import type { Dependency } from "../dependency/Dependency.ts"

/**
 * - `own`: an entry of cliver.json.
 * - `pin`: in a version manager's file.
 * - `range`: in a manifest.
 * - `implied`: a program without which the file is useless.
 * - `inferred`: concluded from code and build files.
 * - `ignore` and `disable`: no tool, but a name that cliver.json or mise leaves out.
 * - `notice`: no tool, but something to say about a file.
 */
export type Kind = "own" | "pin" | "range" | "implied" | "inferred" | "ignore" | "disable" | "notice"

/** How a project's statements count. `Project.Options` explains each. */
export interface Policy {
  readonly pins?: "fail" | "warn" | undefined
  readonly inferred?: "off" | "warn" | "fail" | undefined
}

/** How a statement bears on the others. */
export interface Precedence {
  /** By default it is the `kind` of the file's format. */
  readonly kind?: Kind | undefined
  /** How strongly it shows that the project uses this tool and not a rival, such as pnpm and not npm. */
  readonly use?: "possible" | "listed" | "evident" | "declared" | undefined
  /** It is needed only where this other tool is. */
  readonly with?: string | undefined
  /** It is dropped where another statement names one of these tools. */
  readonly unless?: ReadonlyArray<string> | undefined
  /** The tools that it fetches by itself, which are then optional. */
  readonly supplies?: ReadonlyArray<string> | undefined
  /** It is a version manager, which a machine that has the project's own tools can do without. */
  readonly isManager?: boolean | undefined
  /** The tool fetches this pin by itself, as Corepack and rustup do. */
  readonly isFetched?: boolean | undefined
  /** From this version on, the tool fetches a newer one by itself, as Go does. */
  readonly fetchesFrom?: string | undefined
  /** The tools for which the ranges of the folders above do not hold here. */
  readonly lifts?: ReadonlyArray<string> | undefined
  /** The name of a pin's file that the build itself enforces, as Bundler does for `ruby file:`. */
  readonly enforces?: string | undefined
  /** It takes the place of what the folder's other files of its format say, as Terraform's `override.tf` does. */
  readonly replacesOthers?: boolean | undefined
  /** The file is a wrapper for this tool, which is then not asked for. */
  readonly wraps?: string | undefined
}

export interface Statement extends Dependency, Precedence {
  /** The version manager whose file it stands in. */
  readonly manager?: string | undefined
  /** How many folders up it stands. A file that was given by name has no distance. */
  readonly distance?: number | undefined
  /** What a cliver.json says about the other statements. */
  readonly policy?: Policy | undefined
  /** It is a pin that would be required, had pins not been turned into warnings. */
  readonly onlyWarns?: boolean | undefined
  /** It is the notice for a file that was not read, because another user owns that. */
  readonly isUntrusted?: boolean | undefined
}

/** Why a row says that the project asks for the tool. A statement that is about no tool has no basis. */
export const basisOf = ({ basis, kind }: Statement): Statement["basis"] =>
  basis ?? (kind === "ignore" || kind === "disable" || kind === "notice" ? undefined : kind)

export type Statements = ReadonlyArray<Statement>

export const asOptional = (statement: Statement): Statement => ({ ...statement, optional: true })
