/** Where a version manager lives, and how it keeps versions side by side. */
import * as Effect from "effect/Effect"
import { managedAs, toolOfFile } from "../../catalogue/catalogue.ts"
import { stems } from "../../catalogue/names.ts"
import { oncePerCall } from "../../machine/callCache.ts"
import { globIn, locate } from "../../machine/expand.ts"
import { exists, queryEach } from "../../machine/files.ts"
import { type SearchScope, slashed } from "../../machine/scope.ts"

export interface Layout {
  /** Where it lives: the first of these that is there. */
  readonly roots: ReadonlyArray<string>
  /** The folder under the root that has one for each version. `{tool}` stands for its name for the tool. */
  readonly installs: string
  /** Its one tool, or some, by their short names. Without this it has whatever the catalogue says. */
  readonly tools?: ReadonlyArray<string>
  /** Its first group is the version in such a folder's name. By default the tool's own spelling decides. */
  readonly spelt?: RegExp
  /** The folders of programs in a version's folder; `bin` by default, and on Windows also the folder itself. */
  readonly bins?: ReadonlyArray<string>
  /** Its folder of shims, under the root. */
  readonly shims?: string
  /** Its own file under the root, for where PATH does not have it. */
  readonly self?: string
  /** The variable that makes its shims run a version. `{TOOL}` stands for its name for the tool. */
  readonly variable?: string
  /** The programs that only some versions have. For those a version is added to the list in its variable, after a colon. */
  readonly listed?: RegExp
  /** Matches what its shims say when they will run nothing here, whatever the variable is. */
  readonly blocked?: RegExp
  /** The command that switches to a version which it holds, where neither a variable nor PATH is the way. */
  readonly switchesWith?: ReadonlyArray<string>
  /** The word after its name that makes shims for programs which were added to a version. */
  readonly reshim?: string
}

/** A version manager, in one of its places. */
export interface ManagerHome {
  readonly id: string
  readonly layout: Layout
  readonly root: string
}

/** The roots of a manager that follows the XDG convention. */
export const inDataHome = (name: string): ReadonlyArray<string> => [`$XDG_DATA_HOME/${name}`, `~/.local/share/${name}`]

export const variableOf = ({ variable }: Layout, tool: string): string | undefined =>
  variable?.replace("{TOOL}", tool.toUpperCase().replace(/\W/g, "_"))

/** The roots that a path lies in. PATH may lead into another user's home, as it does in many images. */
export const rootsAround = (scope: SearchScope, { roots }: Layout, path: string): ReadonlyArray<string> =>
  roots.flatMap((root) => {
    const start = root.startsWith("~/") ? `${slashed(scope, path)}/`.indexOf(`${root.slice(1)}/`) : -1
    return start < 0 ? [] : path.slice(0, start + root.length - 1)
  })

/** The roots that a manager's variables and defaults name. */
export const usualRoots = (scope: SearchScope, { roots }: Layout): ReadonlyArray<string> =>
  roots.flatMap((root) => locate(scope, root) ?? [])

/** The first of a manager's places that exists. */
export const homeOf = (scope: SearchScope, id: string, layout: Layout): Effect.Effect<ManagerHome | undefined> => {
  const onPath = scope.entries.flatMap((entry) => rootsAround(scope, layout, entry))
  const roots = [...new Set([...usualRoots(scope, layout), ...onPath])]
  return Effect.map(
    queryEach(scope, roots, (root) => oncePerCall(scope, `exists ${root}`, exists(scope, root))),
    (there) => {
      const root = roots[there.indexOf(true)]
      return root === undefined ? undefined : { id, layout, root }
    }
  )
}

export const inHome = ({ rules }: SearchScope, { root }: ManagerHome, path: string): string =>
  rules.resolve(root, `./${path}`)

export const shimsOf = (scope: SearchScope, home: ManagerHome): string | undefined =>
  home.layout.shims && inHome(scope, home, home.layout.shims)

/** Whether a manager's tool has this program, with the tool's own version. */
export const isProgramOf = (shortName: string, base: string): boolean => {
  const tool = managedAs(shortName)
  const names = stems(base)
  if (tool?.bundles?.includes(shortName)) return false
  const own = [shortName, ...(tool?.programs ?? []), ...(tool?.fallbacks ?? [])].map((name) => name.toLowerCase())
  return (
    names.some((name) => own.includes(name)) ||
    (tool !== undefined && toolOfFile(base)?.packages?.mise === (tool.packages?.mise ?? shortName))
  )
}

/** One version that a manager has installed. */
export interface Install {
  readonly home: ManagerHome
  readonly tool: string
  /** The name of its folder, which is what the manager calls the version. */
  readonly name: string
  readonly folder: string
}

/** The install that a file lies in. */
export const installOf = (scope: SearchScope, home: ManagerHome, path: string): Install | undefined => {
  const { installs, tools = [] } = home.layout
  const perTool = installs.endsWith("{tool}")
  const parent = scope.rules.join(inHome(scope, home, installs.replace("{tool}", "")), "")
  if (!scope.rules.fold(path).startsWith(scope.rules.fold(parent))) return undefined
  const steps = slashed(scope, path.slice(parent.length)).split("/")
  const [tool, name] = perTool ? steps : [tools[0], steps[0]]
  if (tool === undefined || name === undefined || steps.length < (perTool ? 3 : 2)) return undefined
  return { home, tool, name, folder: scope.rules.resolve(parent, perTool ? `./${tool}/${name}` : `./${name}`) }
}

/** A manager's folders of versions, the highest first, each with its name for the tool. */
const versionsOf = Effect.fnUntraced(function* (scope: SearchScope, home: ManagerHome) {
  const all = yield* globIn(scope, home.root, `${home.layout.installs.replace("{tool}", "*")}/*`)
  // What an alias such as `latest` stands for changes.
  const isAlias = (folder: string): number => Number(!/\d/.test(scope.rules.base(folder)))
  return all
    .toSorted((left, right) => isAlias(left) - isAlias(right))
    .map((folder) => ({ folder, tool: installOf(scope, home, scope.rules.join(folder, "file"))?.tool ?? "" }))
})

/** A manager's folders of programs, the highest version first. Odd layouts are searched only for the names' own tools. */
export const binsOf = Effect.fnUntraced(function* (
  scope: SearchScope,
  home: ManagerHome,
  names: ReadonlyArray<string>
) {
  const { bins = ["bin", ...(scope.host.platform === "win32" ? [""] : [])] } = home.layout
  const versions = yield* oncePerCall(scope, `versions ${home.id} ${home.root}`, versionsOf(scope, home))
  const found = yield* queryEach(scope, versions, ({ folder, tool }) => {
    const searched = names.some((name) => isProgramOf(tool, name)) ? bins : bins.slice(0, 1)
    return queryEach(scope, searched, (bin) => globIn(scope, folder, bin))
  })
  return found.flat(2)
})
