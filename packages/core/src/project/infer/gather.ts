/** Collects the findings of a project's build files, code and manifests. */
import * as Effect from "effect/Effect"
import type { SearchScope } from "../../machine/scope.ts"
import type { Discovery } from "../discover.ts"
import type { Folder } from "../folder.ts"
import { ignoresOf, isIgnoredPath } from "../ignore.ts"
import { atBestPlaces } from "./bestPlace.ts"
import { fromBuildFiles, fromPlainMakefile } from "./fromBuildFiles.ts"
import { fromCode } from "./fromCode.ts"
import { fromManifests } from "./fromManifests.ts"
import { findSourceFiles, type SourceFile } from "./sourceFiles.ts"

const withoutShellExtension = (name: string): string => name.toLowerCase().replace(/\.(?:ba)?sh$/, "")

/** A file in `bin`, or one at the top that has no extension and does not set the project up. */
const isPlacedLikeProgram = ({ name, under }: SourceFile): boolean =>
  under.join() === "bin" || (under.length === 0 && !/\.|^(?:configure|install|setup)$/.test(name))

export const gather = Effect.fnUntraced(function* (
  scope: SearchScope,
  home: Folder,
  { aboveHome, rows, stated }: Discovery
) {
  const ignores = ignoresOf(stated)
  const isIgnored = (path: string): boolean => isIgnoredPath(scope, ignores, path)
  const { files, stoppedShort } = yield* findSourceFiles(scope, home, isIgnored)
  const { brings, ownPrograms, wrapped } = yield* fromManifests(scope, files)

  const projectName = withoutShellExtension(scope.rules.base(home.path))
  const requiresNothing = rows.every(({ optional }) => optional)
  /** Whether a script is what the project makes, and not one of its helpers. */
  const isOwnProgram = (file: SourceFile): boolean =>
    ownPrograms.has(file.path) ||
    (file.under.length <= 1 && withoutShellExtension(file.name) === projectName) ||
    (requiresNothing && isPlacedLikeProgram(file))

  const code = yield* fromCode(scope, files, isOwnProgram)
  const inCode = atBestPlaces(code.findings, files, projectName)
  const built = yield* Effect.forEach([home, ...aboveHome], (folder) => fromBuildFiles(scope, folder))
  const findings = [...built.flat(), ...fromPlainMakefile(home, files), ...inCode, ...wrapped].filter(
    ({ names, path, version }) => !isIgnored(path) && (version !== undefined || !brings(names[0]))
  )
  return { findings, stoppedShort: stoppedShort || code.stoppedShort }
})
