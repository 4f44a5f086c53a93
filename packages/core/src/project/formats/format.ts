/** What a format is, and what its reader gets. A reader is pure, and reports a fault with `reject`. */
import type { Env } from "../../machine/Host.ts"
import type { PathRules } from "../../machine/pathRules.ts"
import type { SearchScope } from "../../machine/scope.ts"
import type { Kind, Statement } from "../statement.ts"

/** One kind of project file. */
export interface Format {
  /** Paths from a project's folder. The last name may start with `*`. */
  readonly files: ReadonlyArray<string>
  /** The paths that the environment adds after those. */
  readonly moreFiles?: (scope: SearchScope) => ReadonlyArray<string>
  readonly read: Reader
  /** The reader needs the file's name alone, so it is not opened. */
  readonly unopened?: boolean
  /** What its statements are, unless they say otherwise; `range` by default. */
  readonly kind?: Kind
  /** The ecosystem whose manifest it is. */
  readonly ecosystem?: string
  /** Beside another ecosystem's manifest, the tools that it implies are optional, or with `all`, every tool in it. */
  readonly secondary?: "implied" | "all"
  /** It does not show what a project is made with, so it does not keep a check from looking in the folders below. */
  readonly incidental?: boolean
  /** Of one manager's files in a folder, a later one overrides an earlier one. */
  readonly manager?: string
  /** A fault in it is an error, and not just a row. */
  readonly strict?: boolean
}

export interface File {
  /** Decoded, with `\n` for every line break. */
  readonly text: string
  readonly name: string
  readonly folder: string
  /** The names in that folder. */
  readonly siblings: ReadonlyArray<string>
  /** The rest is about the machine on which the tools are asked. `base` is what a relative path starts from. */
  readonly base: string
  readonly env: Env
  readonly arch: string | undefined
  readonly home: string | undefined
  readonly rules: PathRules
}

export type Reader = (file: File) => ReadonlyArray<Statement>

/** What one file says. */
export interface ParsedFile {
  readonly format: Format
  readonly statements: ReadonlyArray<Statement>
}
