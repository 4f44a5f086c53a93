/**
 * In place of the `isexe` package.
 *
 * @module
 */
import * as Cliver from "@cliver/core/Cliver"
import { Host } from "@cliver/core/Host"
import * as Effect from "effect/Effect"
import { promises, type Stats, statSync } from "node:fs"
import { basename, delimiter } from "node:path"
import { codeOf } from "../system/errorCode.ts"
import { blockingHost } from "../system/host.ts"

/** As in `isexe`. */
export interface IsexeOptions {
  /** Gives `false` where the file cannot be looked at, instead of throwing. */
  readonly ignoreErrors?: boolean | undefined
  /** With any of `uid`, `gid` and `groups`, the answer comes from the mode bits. Without, the kernel is asked. */
  readonly uid?: number | undefined
  readonly gid?: number | undefined
  readonly groups?: ReadonlyArray<number> | undefined
  /** Replaces PATHEXT. An empty one, or none at all, accepts every file. */
  readonly pathExt?: string | undefined
}

/** One platform's test, in both forms. */
export interface Implementation {
  readonly isexe: (path: string, options?: IsexeOptions) => Promise<boolean>
  readonly sync: (path: string, options?: IsexeOptions) => boolean
}

const ask = (host: Host["Service"], path: string, pathExt?: string): boolean =>
  Effect.runSync(Effect.provideService(Cliver.isExecutable(path, { pathExt }), Host, host))

const implement = (judge: (path: string, stats: Stats, options: IsexeOptions) => boolean): Implementation => {
  const onError = (error: unknown, { ignoreErrors }: IsexeOptions): false => {
    if (ignoreErrors === true || codeOf(error) === "EACCES") return false
    throw error
  }
  return {
    isexe: (path, options = {}) =>
      promises.stat(path).then(
        (stats) => stats.isFile() && judge(path, stats, options),
        (error) => onError(error, options)
      ),
    sync: (path, options = {}) => {
      try {
        const stats = statSync(path)
        return stats.isFile() && judge(path, stats, options)
      } catch (error) {
        return onError(error, options)
      }
    }
  }
}

/** The POSIX test, on any platform. */
export const posix: Implementation = implement((path, stats, { gid, groups, uid }) => {
  if ((uid ?? gid ?? groups) === undefined && process.platform !== "win32") return ask(blockingHost, path)
  const user = uid ?? process.getuid?.()
  const inGroup = [gid ?? process.getgid?.(), ...(groups ?? process.getgroups?.() ?? [])].includes(stats.gid)
  return (stats.mode & (user === 0 ? 0o111 : 0o001 | (inGroup ? 0o010 : 0) | (user === stats.uid ? 0o100 : 0))) !== 0
})

// The file is known to be there, so only Windows' rule for its name is left to apply.
const byName: Host["Service"] = { ...blockingHost, platform: "win32", inspect: () => Effect.succeed("usable") }

/** The Windows test, on any platform. */
export const win32: Implementation = implement(
  (path, _, { pathExt = process.env.PATHEXT ?? "" }) =>
    pathExt.split(delimiter).includes("") || ask(byName, basename(path), pathExt.replaceAll(":", ";"))
)

const native = process.platform === "win32" ? win32 : posix

/** Whether a file is executable. A missing file rejects with ENOENT, unless `ignoreErrors`; EACCES gives `false`. */
export const isexe: Implementation["isexe"] = native.isexe

/** As `isexe`, synchronously. */
export const sync: Implementation["sync"] = native.sync
