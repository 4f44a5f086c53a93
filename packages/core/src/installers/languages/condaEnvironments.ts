/** Where the environments of conda, mamba and micromamba are. */
import * as Effect from "effect/Effect"
import { foldersOf, locate } from "../../machine/expand.ts"
import { queryEach, textOf } from "../../machine/files.ts"
import type { SearchScope } from "../../machine/scope.ts"

/** Each is itself the environment `base`, and has the named ones in `envs`. */
const roots = [
  "$MAMBA_ROOT_PREFIX",
  "~/miniconda3",
  "~/miniforge3",
  "~/anaconda3",
  "~/mambaforge",
  "~/micromamba",
  "~/.local/share/mamba",
  "/opt/conda"
]

const places = [...roots.flatMap((root) => [root, `${root}/envs/*`]), "~/.conda/envs/*"]

const maxEnvironments = 200

/** All three write each environment that they create into one file, wherever it lies. */
const registered = Effect.fnUntraced(function* (scope: SearchScope) {
  const file = locate(scope, "~/.conda/environments.txt")
  const lines = file === undefined ? [] : (yield* textOf(scope, file)).split("\n")
  // The newest is last. A line that is no absolute path would lead into the project.
  return lines
    .map((line) => line.trim())
    .filter((line) => /^(?:\/|[a-z]:[\\/]|\\\\)/i.test(line))
    .toReversed()
})

/** The environments' folders of programs. The file may lack an environment that was copied, or made by another user. */
export const condaEnvironments = Effect.fnUntraced(function* (scope: SearchScope) {
  const { host, rules } = scope
  const lookups = [registered(scope), ...places.map((place) => foldersOf(scope, place))]
  const prefixes = new Set((yield* queryEach(scope, lookups, (lookup) => lookup)).flat())
  const bins = host.platform === "win32" ? [".", "Library/bin", "Scripts"] : ["bin"]
  return [...prefixes].slice(0, maxEnvironments).flatMap((prefix) => bins.map((bin) => rules.resolve(prefix, bin)))
})
