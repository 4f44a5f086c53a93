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
import { ignoresOf, isIgnoredTool } from "../ignore.ts"
import { notice, program } from "../makeStatement.ts"
import { type ProjectScope, sourceOf } from "../projectScope.ts"
import type { Statement, Statements } from "../statement.ts"
import type { Finding } from "./evidence.ts"
import { gather } from "./gather.ts"
import { newRows } from "./newRows.ts"
import { limitsInWords, maxFileBytes, readStart } from "./sourceFiles.ts"

const maxRows = 100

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
  const manifest = yield* readStart(scope, scope.rules.join(path, "package.json"), maxFileBytes)
  return (
    /husky|lefthook|simple-git-hooks|lint-staged|commitlint/.test(manifest) &&
    !/"(?:dependencies|main|exports|bin)"\s*:/.test(manifest)
  )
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
    const inferred = newRows(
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
