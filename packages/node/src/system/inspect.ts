import type { FileState } from "@cliver/core/Host"
import * as Effect from "effect/Effect"
import type { Stats } from "node:fs"

/** A call's result, or the errno name with which it failed. */
export type Attempt<A> = Effect.Effect<A | string>

export interface StatCalls {
  readonly lstat: (path: string) => Attempt<Stats>
  readonly stat: (path: string) => Attempt<Stats>
  readonly access: (path: string, mode: number) => Attempt<void>
}

/** What is at a path. A missing file, which is the usual answer, costs one call. */
export const inspector = (
  platform: string,
  calls: StatCalls
): ((path: string, mode: number) => Effect.Effect<FileState>) => {
  const classify = Effect.fnUntraced(function* (
    path: string,
    mode: number,
    own: Stats | string
  ): Effect.fn.Return<FileState> {
    const isLink = typeof own !== "string" && own.isSymbolicLink()
    const stats = isLink ? yield* calls.stat(path) : own
    if (typeof stats !== "string" && !stats.isFile()) return stats.isDirectory() ? "directory" : "special"
    // Only the kernel knows of groups, ACLs and noexec mounts. And a Windows app execution alias, which `stat`
    // cannot follow, does answer to `access`.
    const mayBeAlias = platform === "win32" && (stats === "EACCES" || stats === "UNKNOWN")
    if ((typeof stats !== "string" || mayBeAlias) && typeof (yield* calls.access(path, mode)) !== "string")
      return "usable"
    if (typeof stats !== "string") return "denied"
    if (isLink) return "broken-link"
    return stats === "EACCES" || stats === "EPERM" ? "unreachable" : "missing"
  })
  const missing = Effect.succeed<FileState>("missing")
  return (path, mode) =>
    Effect.flatMap(calls.lstat(path), (own) => (own === "ENOENT" ? missing : classify(path, mode, own)))
}
