/** Collects the findings of a project's build files, code and manifests. */
import * as Effect from "effect/Effect"
import type { SearchScope } from "../../machine/scope.ts"
import type { Discovery } from "../discover.ts"
import type { Folder } from "../folder.ts"
import { ignoresOf, isIgnoredPath } from "../ignore.ts"
import { fromBuildFiles, fromPlainMakefile } from "./fromBuildFiles.ts"
import { fromCode } from "./fromCode.ts"
import { fromManifests } from "./fromManifests.ts"
import { findSourceFiles, type SourceFile } from "./sourceFiles.ts"

export const gather = Effect.fnUntraced(function* (
  scope: SearchScope,
  home: Folder,
  { folders, rows, stated }: Discovery
) {
  const ignores = ignoresOf(stated)
  const isIgnored = (path: string): boolean => isIgnoredPath(scope, ignores, path)
  const { files, stoppedShort } = yield* findSourceFiles(scope, home, isIgnored)
  const { brings, products, wrapped } = yield* fromManifests(scope, files)
  const ownName = scope.rules.base(home.path).toLowerCase()
  const isProduct = ({ name, path, under }: SourceFile): boolean =>
    products.has(path) ||
    (under.length <= 1 && name.toLowerCase().replace(/\.(?:ba)?sh$/, "") === ownName.replace(/\.(?:ba)?sh$/, "")) ||
    (rows.every(({ optional }) => optional) &&
      (under.join() === "bin" || (under.length === 0 && !/\.|^(?:configure|install|setup)$/.test(name))))
  const code = yield* fromCode(scope, files, isProduct)
  const built = yield* Effect.forEach(folders.slice(folders.indexOf(home)), (folder) => fromBuildFiles(scope, folder))
  const findings = [...built.flat(), ...fromPlainMakefile(home, files), ...code.findings, ...wrapped].filter(
    ({ names, path, version }) => !isIgnored(path) && (version !== undefined || !brings(names[0]))
  )
  return { findings, stoppedShort: stoppedShort || code.stoppedShort }
})
