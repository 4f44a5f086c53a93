/** The folders under a project that may hold projects of their own. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { wordSet } from "../base/wordSet.ts"
import type { SearchScope } from "../machine/scope.ts"
import type { Folder } from "./folder.ts"

/** Dependencies, build output, examples and fixtures. */
const skippedFolders = wordSet(
  "node_modules bower_components vendor vendors vendored third_party third-party thirdparty 3rdparty external extern deps " +
    "subprojects pods carthage venv env site-packages __pycache__ build _build builddir dist out target obj bin coverage tmp " +
    "example examples sample samples demo demos template templates fixture fixtures __fixtures__ testdata test-data test tests " +
    "__tests__ spec kotlin-js-store"
)

/** The tools of a project in one of these are optional, since the main work does without them. */
const auxiliary = wordSet(
  "doc docs documentation site website www tools scripts contrib bench benchmark benchmarks e2e fuzz hack ci " +
    "extensions editors android ios"
)

export const isNotMainWork = (name: string): boolean =>
  skippedFolders.has(name.toLowerCase()) || auxiliary.has(name.toLowerCase())

export const maxLevels = 3
const maxFolders = 5000
const maxEntries = 100_000

export interface Child {
  readonly path: string
  readonly auxiliary: boolean
}

/** How much the walk over sub-folders has looked at so far. */
export interface Budget {
  folders: number
  entries: number
}

export const isSpent = ({ entries, folders }: Budget): boolean => folders >= maxFolders || entries >= maxEntries

/** The real folders in a folder. No link is followed: it leads out of the project, or to what is seen anyway. */
export const childrenOf = Effect.fnUntraced(function* ({ host, rules }: SearchScope, folder: Folder, budget: Budget) {
  const children: Array<Child> = []
  for (const name of folder.names) {
    if (name.startsWith(".") || skippedFolders.has(name.toLowerCase())) continue
    if (budget.entries++ >= maxEntries) break
    const path = rules.join(folder.path, name)
    if ((yield* host.inspect(path, 0)) === "directory" && Option.isNone(yield* host.readLink(path))) {
      children.push({ path, auxiliary: auxiliary.has(name.toLowerCase()) })
    }
  }
  return children
})

/** A Host lists a folder that it cannot read as empty. Every folder has the entry `.`, unless it may not be entered. */
export const isUnreadable = ({ host, rules }: SearchScope, { names, path }: Folder): Effect.Effect<boolean> =>
  names.length > 0 || host.uid === undefined
    ? Effect.succeed(false)
    : Effect.map(host.inspect(`${rules.join(path, "")}.`, 0), (state) => state !== "directory")
