/** Finds the folders on PATH that may take a link to a program. */
import * as Effect from "effect/Effect"
import type { LinkFolder } from "../installers/kit/offer.ts"
import { locate } from "../machine/expand.ts"
import { exists, isRemote, listOf, queryEach } from "../machine/files.ts"
import { namedEntries, type SearchScope } from "../machine/scope.ts"

const localBin = "/usr/local/bin"
const inHome = ["~/.local/bin", "~/bin"]

/** These are the package manager's, so they come last. Other systems than Linux may not let even root write there. */
const ofLinux = ["/usr/bin", "/bin", "/usr/sbin", "/sbin"]

/** On this machine a fix can change the PATH of the shell that needs the tool, which is better than a link in an odd place. */
const placesFor = (scope: SearchScope): ReadonlyArray<string> => {
  const { platform } = scope.host
  if (platform === "win32") return []
  if (!isRemote(scope)) return [localBin]
  return [localBin, ...inHome, "/usr/local/sbin", ...(platform === "linux" ? ofLinux : [])]
}

export const linkFoldersOf = (scope: SearchScope): Effect.Effect<ReadonlyArray<LinkFolder>> => {
  const onPath = namedEntries(scope).map((entry) => scope.rules.resolve(scope.cwd, entry))
  const usable = placesFor(scope).flatMap((place) => {
    const folder = locate(scope, place)
    return folder !== undefined && onPath.includes(folder) ? { folder, needsRoot: !inHome.includes(place) } : []
  })
  return queryEach(
    scope,
    usable,
    Effect.fnUntraced(function* ({ folder, needsRoot }) {
      const names = yield* listOf(scope, folder)
      return { folder, names, exists: names.length > 0 || (yield* exists(scope, folder)), needsRoot }
    })
  )
}
