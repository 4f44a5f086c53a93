/**
 * The outcome of checking several tools, as plain data. `cliver --json` prints it as it is.
 *
 * @module
 */
import * as Schema from "effect/Schema"
import { bases } from "../dependency/optionKinds.ts"
import type { Basis } from "../dependency/options.ts"
import { Problem } from "../dependency/problem.ts"
import type { FixPlan } from "../steps/fixPlan.ts"
import { shells } from "../steps/shell.ts"

export type { Basis } from "../dependency/options.ts"
export { Problem } from "../dependency/problem.ts"
export type { FixCommand, FixPlan, Shell } from "../steps/fixPlan.ts"

/** A copy that a search tried. Both `version` and `problem` are null where it was not run. */
export interface Candidate {
  readonly path: string
  readonly version: string | null
  readonly satisfies: boolean
  readonly problem: Problem | null
  /** Which product answered, where several go by that name. */
  readonly product?: string | undefined
  /** The installer, such as `apt` or `nvm`, where records were looked at: after a failure, in a list and under `run: false`. */
  readonly origin?: string | undefined
  /** Set where the tool did not print its version itself. */
  readonly versionFrom?: "records" | undefined
}

const provenance = {
  product: Schema.optional(Schema.String),
  origin: Schema.optional(Schema.String),
  versionFrom: Schema.optional(Schema.Literal("records"))
}

/** The Schema of a `Candidate`. */
export const Candidate: Schema.Codec<Candidate> = Schema.Struct({
  path: Schema.String,
  version: Schema.NullOr(Schema.String),
  satisfies: Schema.Boolean,
  problem: Schema.NullOr(Problem),
  ...provenance
})

/** One dependency's outcome. `path` and `version` are those of the copy chosen, else of the first one tried. */
export interface Row {
  readonly name: string
  readonly requirement: string | null
  readonly source: string | null
  /** Why the project asks for it. Only a project's rows have this. */
  readonly basis?: Basis | undefined
  /** The line of `source`, where that is known. */
  readonly line?: number | undefined
  readonly optional: boolean
  readonly status: "ok" | "not-found" | "version-mismatch" | "version-unknown" | "skipped"
  readonly path: string | null
  readonly version: string | null
  readonly candidates: ReadonlyArray<Candidate>
  /** Why it is not met and what to do, or why it was skipped. */
  readonly hints: ReadonlyArray<string>
  readonly product?: string | undefined
  /** Set where that is not the product which the name usually means, as BusyBox's `sed` is not. */
  readonly unusualProduct?: true | undefined
  readonly origin?: string | undefined
  readonly versionFrom?: "records" | undefined
  /** The one best command that would make it met, for the shell that the user is likely to be in. */
  readonly fix?: string | undefined
  /** Set where the row has a requirement, and the version that its fix gives is not known. */
  readonly fixUnverified?: true | undefined
  readonly fixPlan?: FixPlan | undefined
  /** The command's `--via`, where the row is about another machine. */
  readonly via?: string | undefined
  /** The words that follow the path, such as `["compose"]`. */
  readonly subcommand?: ReadonlyArray<string> | undefined
}

/** `ok` holds when every tool is met, optional or skipped. */
export interface Report {
  readonly ok: boolean
  readonly tools: ReadonlyArray<Row>
}

const fixPlan = (): Schema.Codec<FixPlan> =>
  Schema.Struct({
    shell: Schema.Literals(shells),
    commands: Schema.Array(
      Schema.Struct({
        order: Schema.Finite,
        start: Schema.String,
        items: Schema.optional(Schema.Array(Schema.String)),
        end: Schema.optional(Schema.String)
      })
    ),
    hint: Schema.Finite,
    installs: Schema.optional(Schema.Boolean),
    temporary: Schema.optional(Schema.Boolean),
    asRoot: Schema.optional(Schema.String),
    doubt: Schema.optional(Schema.String)
  })

/** The Schema of a `Report`. */
export const Report: Schema.Codec<Report> = Schema.suspend(() =>
  Schema.Struct({
    ok: Schema.Boolean,
    tools: Schema.Array(
      Schema.Struct({
        name: Schema.String,
        requirement: Schema.NullOr(Schema.String),
        source: Schema.NullOr(Schema.String),
        basis: Schema.optional(Schema.Literals(bases)),
        line: Schema.optional(Schema.Int),
        optional: Schema.Boolean,
        status: Schema.Literals(["ok", "not-found", "version-mismatch", "version-unknown", "skipped"]),
        path: Schema.NullOr(Schema.String),
        version: Schema.NullOr(Schema.String),
        candidates: Schema.Array(Candidate),
        hints: Schema.Array(Schema.String),
        ...provenance,
        unusualProduct: Schema.optional(Schema.Literal(true)),
        fix: Schema.optional(Schema.String),
        fixUnverified: Schema.optional(Schema.Literal(true)),
        fixPlan: Schema.optional(fixPlan()),
        via: Schema.optional(Schema.String),
        subcommand: Schema.optional(Schema.Array(Schema.String))
      })
    )
  })
)
