/** The part of Effect's FileSystem that `Project.load` uses. */
import * as Effect from "effect/Effect"
import { type File, FileSystem } from "effect/FileSystem"
import { type PlatformError, systemError } from "effect/PlatformError"
import { readFileSync, statSync } from "node:fs"

const call = <A>(method: string, run: () => A): Effect.Effect<A, PlatformError> =>
  Effect.try({
    try: run,
    catch: (cause) => {
      const { code = "" } = cause as NodeJS.ErrnoException
      const _tag = ({ ENOENT: "NotFound", EACCES: "PermissionDenied" } as const)[code] ?? "Unknown"
      return systemError({ _tag, module: "FileSystem", method, cause })
    }
  })

// Node's whole FileSystem would load `node:crypto` and a glob matcher at every start.
const reading: Pick<FileSystem, "stat" | "readFile"> = {
  stat: (path) =>
    Effect.map(
      call("stat", () => statSync(path, { bigint: true })),
      (stats) => ({ type: stats.isFile() ? "File" : "Unknown", size: stats.size }) as File.Info
    ),
  readFile: (path) => call("readFile", () => readFileSync(path))
}

export const fileSystem = reading as FileSystem
