/**
 * Where installers put programs without always putting the folder on PATH.
 *
 * @bundle on first use
 */
import * as Effect from "effect/Effect"
import { toolFolders } from "../catalogue/catalogue.ts"
import { oncePerScope } from "../machine/callCache.ts"
import { foldersOf } from "../machine/expand.ts"
import { queryEach } from "../machine/files.ts"
import { ancestors } from "../machine/pathRules.ts"
import type { SearchScope } from "../machine/scope.ts"
import { sharedFolders } from "../machine/sharedFolders.ts"
import { homesOf } from "./homes.ts"
import { installers } from "./index.ts"
import { binsOf } from "./kit/layout.ts"

const inBundles = [
  "Docker.app/Contents/Resources/bin",
  "Visual Studio Code.app/Contents/Resources/app/bin",
  "LibreOffice.app/Contents/MacOS",
  "Google Chrome.app/Contents/MacOS"
]

// An application's own folder under Programs is left out, since the file of that name there opens a window.
const vendors = [
  "/opt/*/bin",
  "/run/current-system/sw/bin",
  "/etc/profiles/per-user/$USER/bin",
  "~/.rd/bin",
  "~/.docker/bin",
  "~/.claude/local",
  "~/.opencode/bin",
  "%ProgramFiles%/*",
  "%ProgramFiles%/*/bin",
  "%ProgramFiles%/RedHat/Podman",
  "%ProgramFiles%/Docker/Docker/resources/bin",
  "%ProgramFiles%/Google/Chrome/Application",
  "%ProgramFiles(x86)%/Google/Chrome/Application",
  "%LOCALAPPDATA%/Google/Chrome/Application",
  "%LOCALAPPDATA%/Programs/*/cmd",
  "%LOCALAPPDATA%/Programs/*/bin",
  "%LOCALAPPDATA%/Programs/Ollama",
  "%LOCALAPPDATA%/Programs/Podman"
]

const applications = ["/Applications", "~/Applications"].flatMap((folder) =>
  inBundles.map((path) => `${folder}/${path}`)
)

const inProjects = ["node_modules/.bin", ".venv/bin", ".venv/Scripts", "vendor/bin"]

export const projectFolders = ({ cwd, rules }: SearchScope): ReadonlyArray<string> =>
  ancestors(rules, cwd).flatMap((folder) => inProjects.map((place) => rules.resolve(folder, place)))

/** Why no installer can change a copy, if it is one of a project's own packages. */
export const whyProjectDecides = (path: string): string | undefined =>
  /node_modules[\\/]\.bin[\\/]/.test(path)
    ? "it is one of the project's own packages; change its version in package.json, and install them again"
    : undefined

const installFolders = Effect.fnUntraced(function* (scope: SearchScope) {
  const places = [
    "~/bin",
    ...sharedFolders,
    ...installers.flatMap(({ folders = [] }) => folders),
    ...toolFolders(),
    ...vendors,
    ...(scope.host.platform === "darwin" ? applications : [])
  ]
  return (yield* queryEach(scope, places, (place) => foldersOf(scope, place))).flat()
})

/** The usual places, then the version managers' folders. Their shims are left out, since only some are active. */
export const usualFolders = Effect.fnUntraced(function* (scope: SearchScope, names: ReadonlyArray<string>) {
  const usual = yield* oncePerScope(scope, "usual folders", () => installFolders(scope))
  const managed = yield* queryEach(scope, yield* homesOf(scope), (home) => binsOf(scope, home, names))
  return [...new Set([...usual, ...managed.flat()])]
})

/** The folders of programs in the installers' environments, each with its installer. They are for hints only. */
export const environmentFolders = (scope: SearchScope): Effect.Effect<ReadonlyMap<string, string>> =>
  oncePerScope(
    scope,
    "environments",
    Effect.fnUntraced(function* () {
      const owners = new Map<string, string>()
      for (const { environments, id } of installers) {
        for (const folder of environments === undefined ? [] : yield* environments(scope)) owners.set(folder, id)
      }
      return owners
    })
  )
