/** Lists a folder, and finds the project files in it. */
import * as Effect from "effect/Effect"
import { exists } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"
import { matchesName } from "./formats/byName.ts"
import type { Format } from "./formats/format.ts"
import { formats } from "./formats/index.ts"

export interface Folder {
  readonly path: string
  readonly names: ReadonlyArray<string>
}

/** A file that may be a project's. */
export interface ProjectFile {
  readonly path: string
  readonly format: Format
  readonly folder: Folder
}

export const listFolder = ({ host }: SearchScope, path: string): Effect.Effect<Folder> =>
  Effect.map(host.list(path), (names) => ({ path, names: names.toSorted() }))

/** A parent folder is never empty. If it seems so, the user may enter it but not list it, so each known name is tried. */
export const listParent = Effect.fnUntraced(function* (scope: SearchScope, path: string) {
  const folder = yield* listFolder(scope, path)
  if (folder.names.length > 0) return folder
  const known = new Set(formats.flatMap(({ files }) => files.map((file) => file.replace(/\/.*/, ""))))
  return { path, names: yield* Effect.filter(known, (name) => exists(scope, scope.rules.join(path, name))) }
})

/** The files that the formats name, in their order. Each folder is listed once. */
export const findProjectFiles = Effect.fnUntraced(function* (scope: SearchScope, folder: Folder) {
  const { rules } = scope
  const listed = new Map([[folder.path, folder]])
  const found: Array<ProjectFile> = []
  for (const format of formats) {
    for (const file of [...format.files, ...(format.moreFiles?.(scope) ?? [])]) {
      const steps = file.split("/")
      let holder: Folder | undefined = folder
      for (const step of steps.slice(0, -1)) {
        const path: string | undefined = holder?.names.includes(step) ? rules.join(holder.path, step) : undefined
        holder = path === undefined ? undefined : (listed.get(path) ?? (yield* listFolder(scope, path)))
        if (holder !== undefined) listed.set(holder.path, holder)
      }
      if (holder === undefined) continue
      const pattern = rules.fold(steps.at(-1) ?? "")
      const names = holder.names.filter((name) => matchesName(pattern, rules.fold(name)))
      for (const name of format.unopened ? names.slice(0, 1) : names)
        found.push({ path: rules.join(holder.path, name), format, folder })
    }
  }
  return found
})
