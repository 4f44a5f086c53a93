/**
 * The tools that a project seems to need and does not state. Nothing is run.
 *
 * @bundle on first use
 */
import * as Effect from "effect/Effect"
import type * as FileSystem from "effect/FileSystem"
import type { SearchScope } from "../../machine/scope.ts"
import type { Discovery } from "../discover.ts"
import type { ProjectError } from "../error.ts"
import type { Folder } from "../folder.ts"
import { among, identities } from "../identity.ts"
import { ignoresOf, isIgnoredPath, isIgnoredTool } from "../ignore.ts"
import { notice, program } from "../makeStatement.ts"
import { type ProjectScope, sourceOf } from "../projectScope.ts"
import type { Statement } from "../statement.ts"
import { fromCode } from "./code.ts"
import { type Finding, fromBuildFiles, fromManifests, fromPlainMakefile } from "./gather.ts"
import { findSourceFiles, limitsInWords, maxFileBytes, type SourceFile, startOf } from "./sourceFiles.ts"

type Statements = ReadonlyArray<Statement>

const maxRows = 100

/** A program that is installed together with another, whose row then stands for both. */
const comesWith = new Map([
  ["npx", "npm"],
  ["gofmt", "go"],
  ["rustc", "cargo"],
  ["cargo", "rustc"],
  ["pip", "python"],
  ["pip3", "python"],
  ["gem", "ruby"]
])

/** The findings that add something to the rows so far, each tool once. */
const withoutKnown = (candidates: Statements, { rows, stated }: Discovery, isRequired: boolean): Statements => {
  // Where inferred rows only warn, a second warning says nothing new.
  const covering = rows.filter(({ kind, optional }) => !isRequired || !optional || kind === "own")
  const covered = new Set([...covering.flatMap(identities), ...stated.flatMap(({ wraps }) => wraps ?? [])])
  const isSupplied = among(stated.flatMap(({ supplies = [] }) => supplies))
  const hasVersion = (tool: string, { version }: Statement): boolean =>
    covering.some(
      (row) =>
        row.version !== undefined && among([tool])(row) && (row.kind !== "range" || !version?.text.startsWith("<"))
    )
  return candidates.filter((candidate) => {
    const tools = identities(candidate).flatMap((tool) => [tool, comesWith.get(tool) ?? tool])
    const isNew =
      candidate.version === undefined
        ? !tools.some((tool) => covered.has(tool))
        : !tools.some((tool) => hasVersion(tool, candidate))
    if (!isNew || isSupplied(candidate)) return false
    for (const tool of identities(candidate).slice(0, 1)) covered.add(tool)
    if (candidate.version !== undefined) covering.push({ ...candidate, kind: "pin" })
    return true
  })
}

/** A JDK's programs are looked for where the project's build looks for Java. */
const toStatement = (
  scope: SearchScope,
  { line, names, path, platforms, version }: Finding,
  rows: Statements
): Statement => ({
  ...program(names, { version, platforms, line }),
  ...(/^javac?$/.test(names[0]) && { path: rows.find((row) => row.names[0] === "java")?.path }),
  source: sourceOf(scope, path)
})

/** A package.json that is there only for git hooks hides the real projects in the folders below. */
const onlyInstallsHooks = Effect.fnUntraced(function* (scope: SearchScope, { path }: Folder) {
  const manifest = yield* startOf(scope, scope.rules.join(path, "package.json"), maxFileBytes)
  return (
    /husky|lefthook|simple-git-hooks|lint-staged|commitlint/.test(manifest) &&
    !/"(?:dependencies|main|exports|bin)"\s*:/.test(manifest)
  )
})

const gather = Effect.fnUntraced(function* (scope: SearchScope, home: Folder, { folders, rows, stated }: Discovery) {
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

export const inferredRows = (
  scope: ProjectScope,
  found: Discovery,
  mode: "warn" | "fail"
): Effect.Effect<Statements, ProjectError, FileSystem.FileSystem> =>
  Effect.gen(function* () {
    const { home, rows, stated } = found
    if (home === undefined) return []
    const { findings, stoppedShort } = yield* gather(scope, home, found)
    const below = (yield* onlyInstallsHooks(scope, home)) ? yield* Effect.orElseSucceed(found.below, () => []) : []
    const isIgnored = isIgnoredTool(ignoresOf(stated))
    // What every platform needs hides what only one does.
    const everywhereFirst = findings.toSorted(
      (left, right) => Number(left.platforms?.length === 1) - Number(right.platforms?.length === 1)
    )
    const candidates = [
      ...below.filter(({ optional }) => !optional),
      ...everywhereFirst.map((finding) => toStatement(scope, finding, rows))
    ]
    const inferred = withoutKnown(
      candidates.filter((candidate) => !isIgnored(candidate)),
      found,
      mode === "fail"
    )
    const limit = `reading stopped short at its limit of ${inferred.length > maxRows ? `${maxRows} inferred tools` : limitsInWords}`
    return [
      ...inferred.slice(0, maxRows).map((row) => ({ ...row, ...(mode === "warn" && { optional: true }) })),
      ...(stoppedShort || inferred.length > maxRows ? [notice("code", limit)] : [])
    ].map((row): Statement => ({ ...row, kind: "inferred", basis: "inferred" }))
  })
