/** What a fix consists of, as data. `write.ts` turns it into a shell's text. Import this module as `Step`. */
import type { Shell } from "./fixPlan.ts"

/** One word of a command: text, or something that the shell works out when the fix is pasted. */
export type Word =
  | string
  | { readonly outputOf: ReadonlyArray<Word> }
  | { readonly folderOf: Word }
  | { readonly joined: ReadonlyArray<Word> }

/** Runs a program. */
export interface Run {
  readonly kind: "run"
  readonly words: ReadonlyArray<Word>
  readonly asRoot?: boolean | undefined
  /** The folder to run it in, where that is not the current one. */
  readonly folder?: string | undefined
  /** The next step follows even if this one fails. */
  readonly mayFail?: boolean | undefined
  /** It would ask a question, and takes the end of input for yes. */
  readonly withoutInput?: boolean | undefined
}

/** Installs packages with a command that takes any number of them, so that several rows can share it. */
export interface Install {
  readonly kind: "install"
  readonly command: ReadonlyArray<string>
  readonly packages: ReadonlyArray<string>
  readonly asRoot?: boolean | undefined
  /** A command that must come first, such as one that fetches the lists of packages. */
  readonly refresh?: ReadonlyArray<string> | undefined
}

/** Has the shell carry out what a command prints. The command differs by shell. */
export interface Activate {
  readonly kind: "activate"
  readonly commands: Readonly<Partial<Record<Shell, ReadonlyArray<string>>>>
  /** Set where each activation undoes the last, so that the tools of all rows must go into one. */
  readonly tools?: ReadonlyArray<string> | undefined
}

export type Step =
  | Run
  | Install
  | Activate
  | { readonly kind: "setVariable"; readonly name: string; readonly value: Word }
  | { readonly kind: "unsetVariable"; readonly name: string }
  | { readonly kind: "prepend"; readonly variable: "PATH" | "PATHEXT"; readonly entry: Word }
  | { readonly kind: "load"; readonly script: string }
  | { readonly kind: "makeExecutable"; readonly path: string }
  | { readonly kind: "remove"; readonly path: string }

export type Steps = ReadonlyArray<Step>

export const run = (words: ReadonlyArray<Word>, options?: Omit<Run, "kind" | "words">): Step => ({
  kind: "run",
  words,
  ...options
})

export const install = (
  command: ReadonlyArray<string>,
  packages: ReadonlyArray<string>,
  options?: Pick<Install, "asRoot" | "refresh">
): Step => ({ kind: "install", command, packages, ...options })

export const activate = (commands: Activate["commands"], tools?: ReadonlyArray<string>): Step => ({
  kind: "activate",
  commands,
  tools
})

export const setVariable = (name: string, value: Word): Step => ({ kind: "setVariable", name, value })

export const unsetVariable = (name: string): Step => ({ kind: "unsetVariable", name })

export const prependToPath = (folder: Word): Step => ({ kind: "prepend", variable: "PATH", entry: folder })

export const prependToPathExt = (extension: string): Step => ({
  kind: "prepend",
  variable: "PATHEXT",
  entry: extension
})

/** Reads a script for sh into the shell. The next step follows whatever its status. */
export const load = (script: string): Step => ({ kind: "load", script })

export const makeExecutable = (path: string): Step => ({ kind: "makeExecutable", path })

export const remove = (path: string): Step => ({ kind: "remove", path })

export const needsRoot = (step: Step): boolean => "asRoot" in step && step.asRoot === true

/** Whether a step's effect is gone when the shell ends. */
export const isTemporary = ({ kind }: Step): boolean =>
  kind === "setVariable" || kind === "unsetVariable" || kind === "prepend" || kind === "load" || kind === "activate"
