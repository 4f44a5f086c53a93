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
import { asOptional, type Statement, type Statements } from "../statement.ts"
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

const onlyInstallsHooks = Effect.fnUntraced(function* (scope: SearchScope, { path }: Folder) {
  const manifest = yield* readStart(scope, scope.rules.join(path, "package.json"), maxFileBytes)
  return (
    /husky|lefthook|simple-git-hooks|lint-staged|commitlint/.test(manifest) &&
    !/"(?:dependencies|main|exports|bin)"\s*:/.test(manifest)
  )
})

/** The required rows of the sub-projects that a package.json for git hooks has kept the check from looking for. */
const hiddenSubprojects = Effect.fnUntraced(function* (scope: SearchScope, home: Folder, { below }: Discovery) {
  if (!(yield* onlyInstallsHooks(scope, home))) return []
  const rows = yield* Effect.orElseSucceed(below, (): Statements => [])
  return rows.filter(({ optional }) => !optional)
})

/** Of two findings for one tool only the first gets a row, so those for one platform alone go last. */
const everyPlatformFirst = (findings: ReadonlyArray<Finding>): ReadonlyArray<Finding> =>
  findings.toSorted((left, right) => Number(left.platforms?.length === 1) - Number(right.platforms?.length === 1))

const limitNotice = (limit: string): Statement => notice("code", `reading stopped short at its limit of ${limit}`)

export const inferredRows = (
  scope: ProjectScope,
  found: Discovery,
  mode: "warn" | "fail"
): Effect.Effect<Statements, ProjectError, FileSystem.FileSystem> =>
  Effect.gen(function* () {
    const { rows, stated } = found
    const home = yield* found.home
    const { findings, stoppedShort } = yield* gather(scope, home, found)
    const isIgnored = isIgnoredTool(ignoresOf(stated))
    const candidates = [
      ...(yield* hiddenSubprojects(scope, home, found)),
      ...everyPlatformFirst(findings).map((finding) => toStatement(scope, finding, rows))
    ].filter((candidate) => !isIgnored(candidate))

    const all = newRows(candidates, found, mode)
    const shown = all.slice(0, maxRows).map((row) => (mode === "warn" ? asOptional(row) : row))
    if (all.length > maxRows) shown.push(limitNotice(`${maxRows} inferred tools`))
    else if (stoppedShort) shown.push(limitNotice(limitsInWords))
    return shown.map((row): Statement => ({ ...row, kind: "inferred", basis: "inferred" }))
  })
