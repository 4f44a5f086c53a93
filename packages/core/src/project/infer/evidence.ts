/** A sign that a project needs a program. Pure. */
import { platforms } from "../../dependency/optionKinds.ts"

export interface Evidence {
  /** Any one of them will do. */
  readonly names: readonly [string, ...Array<string>]
  readonly line?: number | undefined
  readonly version?: string | undefined
  readonly platforms?: ReadonlyArray<string> | undefined
  /** It is only a constant, and counts only in a project that starts a program whose name is not written in the call. */
  readonly isIndirect?: boolean | undefined
}

export const notWindows: ReadonlyArray<string> = platforms.filter((platform) => platform !== "win32")

/** A build takes any of these. A call that names one of them works with no other. */
export const cCompiler = ["cc", "gcc", "clang"] as const
export const cppCompiler = ["c++", "g++", "clang++"] as const

export interface Finding extends Evidence {
  readonly path: string
}

export const maxPerFile = 200

export const inFile = (path: string, all: ReadonlyArray<Evidence>): ReadonlyArray<Finding> =>
  all.slice(0, maxPerFile).map((evidence) => ({ ...evidence, path }))
