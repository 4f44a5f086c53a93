/** What passes between an installer and the planner. All of it is pure. */
import type { Advice } from "../../steps/advice.ts"
import type { Steps } from "../../steps/step.ts"

/**
 * The kinds of offer, the preferred one first.
 *
 * - `asked`: by the version manager whose own file asks for the tool.
 * - `launcher`: by a program that fetches the project's version, such as Corepack.
 * - `manager`: by any other version manager.
 * - `upgrade`: by the installer of the copy that falls short.
 * - `system` and `language`: a new package, from the system's package manager or from a language's.
 * - `environment`: a new package in the virtual environment that is active.
 * - `detour`: it also installs something that nobody asked for, such as a second Node.
 */
export const routes = [
  "asked",
  "launcher",
  "manager",
  "upgrade",
  "system",
  "language",
  "environment",
  "detour"
] as const

export type Route = (typeof routes)[number]

/** A way to make a goal met. */
export interface Fix extends Advice {
  /** The installer's id. There is none where the fix switches to a copy that no installer claims. */
  readonly by?: string | undefined
  /** Why the version that it gives is not known. */
  readonly doubt?: string | undefined
  /** What else may go wrong with it, though the check will pass. */
  readonly caveat?: string | undefined
  /** The fixes that must be run before it. */
  readonly after?: ReadonlyArray<Fix> | undefined
  readonly gives?: Gives | undefined
}

export interface Offer extends Fix {
  readonly by: string
  readonly route: Route
  /** The right way waits for the user to decide something, so no lesser offer is to take its place. */
  readonly needsDecision?: boolean | undefined
}

/** What later steps need to know of the copy that a fix leads to. */
export interface Gives {
  /** Its version, or the prefix that it starts with. */
  readonly version?: string | undefined
  /** It is a runtime as its makers ship it, with its own package manager, and takes the place of the one before. */
  readonly isComplete?: boolean | undefined
  /** The programs that were installed for the runtime before it stop working. */
  readonly dropsOldPackages?: boolean | undefined
  /** Only a shell that is started afterwards will find it. */
  readonly needsNewShell?: boolean | undefined
  /** The folder that will hold it. */
  readonly folder?: string | undefined
  /** Only root may add programs beside it. */
  readonly ownedByRoot?: boolean | undefined
  /** What makes programs that are added beside it show on PATH. */
  readonly reshim?: Steps | undefined
}

/** A program that a fix calls, as it will be when that fix runs. */
export interface Provider {
  readonly installer: string | undefined
  readonly version: string | undefined
  /** Where it is, if it is here already and stays. */
  readonly path: string | undefined
  /** The fix that brings it, if it is not. */
  readonly fix: Fix | undefined
  /** No row asks for it, so that fix is there only for the caller's sake. */
  readonly isExtra: boolean
}

/** A folder for programs that belongs to no one tool. */
export interface LinkFolder {
  readonly folder: string
  /** The names in it, which a link must not take. */
  readonly names: ReadonlyArray<string>
  /** PATH often lists a folder that a small image lacks. */
  readonly exists: boolean
  readonly needsRoot: boolean
}

/** Facts about the user and PATH that many fixes depend on. */
export interface MachineFacts {
  readonly isRoot: boolean
  readonly sudo: "sudo" | "doas" | undefined
  /** The user's own folder for programs, and the names in it. */
  readonly userBin: { readonly folder: string; readonly names: ReadonlyArray<string> } | undefined
  /** The folders on PATH that may take a link which is to outlast the shell, the best one first. */
  readonly linkFolders: ReadonlyArray<LinkFolder>
  /** The entries of PATH that belong to a version manager. */
  readonly managedEntries: ReadonlyArray<string>
  /** Each copy of the report's that a folder would hide, were it put first on PATH. */
  readonly hidden: ReadonlyArray<{ readonly folder: string; readonly program: string; readonly isMet: boolean }>
}

/** The user is not root, and cannot run one command as root. A fix that needs root is then pasted into another shell. */
export const lacksRoot = ({ isRoot, sudo }: MachineFacts): boolean => !isRoot && sudo === undefined

/** What an installer may ask while a plan is made. */
export interface Planner {
  readonly machine: MachineFacts
  /** Where one of a supplier's `programs` is on PATH now. */
  readonly pathOf: (program: string) => string | undefined
  /** That program after the fixes of the report's other rows, if it will be there. */
  readonly provider: (program: string) => Provider | undefined
  /** As `provider`, and else with a fix that installs it, from the one installer `by` if that is given. */
  readonly obtain: (program: string, by?: string) => Provider | undefined
}

/** The fixes that bring these programs, for an offer's `after`. */
export const fixesOf = (...providers: ReadonlyArray<Provider | undefined>): ReadonlyArray<Fix> =>
  providers.flatMap((provider) => provider?.fix ?? [])
