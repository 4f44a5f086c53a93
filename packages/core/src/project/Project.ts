/**
 * The tools that a project's files already ask for or imply: `cliver.json`, manifests, lock files and version managers'
 * pins. Nothing is run or written.
 *
 * @module
 */
import * as Effect from "effect/Effect"
import type * as FileSystem from "effect/FileSystem"
import { attempt } from "../base/parsing.ts"
import { printable } from "../base/Text.ts"
import type { Dependency } from "../dependency/Dependency.ts"
import { optionCalled } from "../dependency/optionTable.ts"
import { exists, withoutDots } from "../machine/files.ts"
import { Host } from "../machine/Host.ts"
import { scopeOf } from "../machine/scope.ts"
import { discover } from "./discover.ts"
import { ProjectError } from "./error.ts"
import { inferredRows } from "./infer/inferredRows.ts"
import { readNamedFiles } from "./namedFiles.ts"
import { policyFrom, policyOf } from "./policy.ts"
import type { ProjectScope } from "./projectScope.ts"
import { basisOf, type Statement } from "./statement.ts"

export { ProjectError } from "./error.ts"

/** What to read. */
export interface Options {
  /** Whether a pin that is not met fails the check. `fail` by default, unless a `cliver.json` says otherwise. */
  readonly pins?: "fail" | "warn" | undefined
  /** Whether to read code and build files for more tools, and whether those fail the check. This wins over `cliver.json`. */
  readonly inferred?: "off" | "warn" | "fail" | undefined
  /** Takes `inferred` to be `warn` in a project without a `cliver.json`, as the command does. Otherwise it is `off` by default. */
  readonly inferByDefault?: boolean | undefined
  /** The folder to start from, and in which the tools are then asked. The current one by default. */
  readonly cwd?: string | undefined
  /** Read just these files. A file's name says its format; any other `.json` file is read as `cliver.json`. */
  readonly files?: ReadonlyArray<string> | undefined
  /** Also reads the projects in sub-folders, three levels down, with their `cliver.json`. */
  readonly recursive?: boolean | undefined
  /** The machine on which the tools will be asked, if that is another. A relative path is taken from its current folder. */
  readonly target?: Host["Service"] | undefined
}

/** A version manager's shim answers by folder, so a statement's alternatives are asked in the same folder as it is. */
const toDependency = (statement: Statement, folder: string | undefined): Dependency => {
  // A statement's other fields only say how it bears on the rest, and a Dependency refuses them.
  const options = Object.entries(statement).filter(([key]) => optionCalled(key) !== undefined)
  const { alternatives, optional, or, ...dependency }: Dependency = {
    ...Object.fromEntries(options),
    names: statement.names,
    ...(basisOf(statement) && { basis: basisOf(statement) })
  }
  return {
    ...(folder !== undefined && { cwd: folder }),
    ...dependency,
    ...(optional !== undefined && { optional }),
    ...(or && { or: or.map((choice) => toDependency(choice, folder)) }),
    ...(alternatives && { alternatives: alternatives.map((choice) => toDependency(choice, statement.cwd ?? folder)) })
  }
}

/**
 * Reads each folder from the current one up to the one that holds `.git`, or outside a repository the current one alone.
 * Where those say nothing, it looks in the folders below. Each statement has its `source`, and one from a sub-folder that
 * folder as its `cwd`. The list goes straight into `Cliver.report`.
 *
 * @example
 * ```ts
 * import * as Cliver from "@cliver/core/Cliver"
 * import * as Project from "@cliver/core/Project"
 * import * as Effect from "effect/Effect"
 *
 * export const checkProject = Effect.flatMap(Project.load(), (dependencies) => Cliver.report(dependencies))
 * ```
 */
export const load: (
  options?: Options
) => Effect.Effect<ReadonlyArray<Dependency>, ProjectError, FileSystem.FileSystem | Host> = Effect.fn("Project.load")(
  function* ({ cwd, files, inferByDefault, recursive = false, target, ...options }: Options = {}) {
    const given = yield* Effect.mapError(
      Effect.fromResult(attempt(() => policyFrom(options))),
      ({ message }) => new ProjectError({ file: ".", message })
    )
    const here = yield* scopeOf({ cwd })
    const there = target && (yield* Effect.provideService(scopeOf({}), Host, target))
    const scope: ProjectScope = { ...here, cwd: yield* withoutDots(here, here.cwd), there }
    if (scope.cwd.includes("\ufffd") && !(yield* exists(scope, scope.cwd))) {
      return yield* new ProjectError({
        file: ".",
        message: `${printable(scope.cwd)}: the folder cannot be read, because its name is not UTF-8`
      })
    }
    const found = yield* files === undefined ? discover(scope, recursive, given) : readNamedFiles(scope, files, given)
    const [first] = found.rows
    // A check that has read nothing must not pass.
    if (first !== undefined && found.rows.every(({ isUntrusted }) => isUntrusted)) {
      return yield* new ProjectError({ file: first.names[0], message: printable(`${first.names[0]}: ${first.skip}`) })
    }
    const infers = inferByDefault && files === undefined && !found.stated.some(({ policy }) => policy)
    const { inferred = infers ? "warn" : "off" } = policyOf(given, found.stated)
    const statements =
      inferred === "off" ? found.rows : [...found.rows, ...(yield* inferredRows(scope, found, inferred))]
    return statements.map((statement) => toDependency(statement, cwd === undefined || there ? undefined : scope.cwd))
  }
)
