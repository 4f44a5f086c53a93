/** Reads a project's build files for signs of the programs that it needs. */
import * as Effect from "effect/Effect"
import type { SearchScope } from "../../machine/scope.ts"
import type { Folder } from "../folder.ts"
import { buildFiles } from "./buildFiles.ts"
import { cCompiler, cppCompiler, type Finding, inFile } from "./evidence.ts"
import { libraryReaderFor } from "./libraries.ts"
import { onUnix } from "./nativeBuilds.ts"
import { maxFileBytes, readStart, type SourceFile } from "./sourceFiles.ts"

export const isManifest = (name: string): boolean =>
  libraryReaderFor(name) !== undefined || /^(?:CMakeLists\.txt|meson\.build|configure\.ac)$/.test(name)

export const fromBuildFiles = Effect.fnUntraced(function* (scope: SearchScope, { names, path: folder }: Folder) {
  const findings: Array<Finding> = []
  // Several rows are about one file, and a lock file is large.
  const texts = new Map<string, string>()
  for (const { name: pattern, opens, read } of buildFiles) {
    const name = names.find((one) => pattern.test(one))
    if (name === undefined) continue
    const path = (opens ?? name).split("/").reduce((parent, step) => scope.rules.join(parent, step), folder)
    const text = texts.get(path) ?? (yield* readStart(scope, path, maxFileBytes))
    texts.set(path, text)
    findings.push(...inFile(path, read(text, names)))
  }
  return findings
})

/** Make has rules of its own for C and C++, so a Makefile need not name the compiler. */
export const fromPlainMakefile = ({ names }: Folder, files: ReadonlyArray<SourceFile>): ReadonlyArray<Finding> => {
  const isPlain = names.some((name) => /^(?:GNU)?makefile$|^configure$/i.test(name)) && !names.some(isManifest)
  if (!isPlain) return []
  const kinds = [
    [/\.c$/, cCompiler],
    [/\.(?:cc|cpp|cxx)$/, cppCompiler]
  ] as const
  return kinds.flatMap(([extension, compiler]) => {
    const file = files.find(({ name, under }) => under.length <= 2 && extension.test(name))
    return file === undefined ? [] : inFile(file.path, [onUnix(compiler)])
  })
}
