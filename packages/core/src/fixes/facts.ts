/** The first stage of a plan, and the only one that looks at the machine: all facts for all failing rows, once. */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { decode } from "../base/decode.ts"
import type { Dependency } from "../dependency/Dependency.ts"
import { diagnose, type Diagnosis } from "../diagnosis/diagnose.ts"
import { type Failure, failureOf } from "../diagnosis/failure.ts"
import { installers } from "../installers/index.ts"
import type { Goal } from "../installers/kit/goal.ts"
import type { GatherInput } from "../installers/kit/installer.ts"
import type { MachineFacts } from "../installers/kit/offer.ts"
import { Runner } from "../machine/Runner.ts"
import type { SearchScope } from "../machine/scope.ts"
import { sharedFolders } from "../machine/sharedFolders.ts"
import { withTimeLimit } from "../machine/timeLimit.ts"
import { environmentFor } from "../probe/environment.ts"
import type { SearchResult } from "../search/pipeline.ts"
import { gatherInstallerFacts, type InstallerFacts, runtimeOf } from "./installerFacts.ts"
import { type FoundCopy, gatherMachineFacts } from "./machineFacts.ts"
import { switchTo } from "./switching.ts"

export interface FailingRow extends Diagnosis {
  /** The entries of its `or`, which may be installed in its place. */
  readonly choices: ReadonlyArray<Diagnosis>
  /** The met rows whose copies were installed for this row's copy, as pnpm is for one Node. */
  readonly dependents: ReadonlyArray<Goal>
}

export interface Facts extends InstallerFacts {
  readonly rows: ReadonlyArray<FailingRow>
  readonly machine: MachineFacts
}

export interface FactsInput {
  /** The scope of the shell that the fixes will be pasted into. */
  readonly shell: SearchScope
  /** The search of every row, met or not. */
  readonly results: ReadonlyArray<SearchResult>
  readonly dependencies: ReadonlyArray<Dependency>
  readonly concurrency: number
}

const timeout = Duration.seconds(5)

const queryWith =
  (runner: Runner["Service"], scope: SearchScope): GatherInput["query"] =>
  (path, args) => {
    const env = environmentFor(scope, { LC_ALL: "C" })
    const cwd = scope.host.platform === "win32" ? scope.cwd : "/"
    return Effect.map(
      withTimeLimit(runner.run({ path, args, cwd, env, maxBytes: 2 ** 20, timeout }), timeout),
      (run) => {
        const output = Option.getOrUndefined(run)
        return output?.ending._tag === "Exited" && output.ending.status === 0 ? decode(output.stdout) : undefined
      }
    )
  }

export const noQuery: GatherInput["query"] = () => Effect.succeed(undefined)

const dependentsOf = Effect.fnUntraced(function* ({ dependencies, results, shell }: FactsInput, { goal }: Failure) {
  const { parent } = shell.rules
  const folder = goal.copy && parent(goal.copy.path)
  if (folder === undefined || sharedFolders.includes(folder)) return []
  const beside = results.filter(
    ({ chosen, dependency }) => !dependency.optional && chosen && parent(chosen.path) === folder
  )
  const others = yield* Effect.forEach(beside, (result) => failureOf(result, shell, dependencies))
  return others.map((other) => other.goal).filter((other) => runtimeOf(other) === goal.program)
})

const failingRow = Effect.fnUntraced(function* (
  input: FactsInput,
  result: SearchResult
): Effect.fn.Return<FailingRow, never, Runner> {
  const failure = yield* failureOf(result, input.shell, input.dependencies)
  return {
    ...(yield* diagnose(failure)),
    choices: yield* Effect.forEach(result.others, (other) => Effect.flatMap(failureOf(other, input.shell), diagnose)),
    dependents: yield* dependentsOf(input, failure)
  }
})

const maxCopies = 100

const copiesIn = (results: ReadonlyArray<SearchResult>): ReadonlyArray<FoundCopy> =>
  results.slice(0, maxCopies).flatMap(({ chosen, tried }) => {
    const copy = chosen ?? tried[0]
    return copy?.entry === undefined ? [] : { program: copy.name, path: copy.path, isMet: chosen !== undefined }
  })

/** A spare copy's folder, and where a copy is in the way, a folder that a package manager installs into. */
const foldersToPutFirst = (rows: ReadonlyArray<FailingRow>, { rules }: SearchScope): ReadonlyArray<string> => {
  const ofSpares = rows
    .flatMap((row) => [row, ...row.choices])
    .flatMap(({ nearby }) => nearby.flatMap(({ spare }) => (spare ? rules.parent(spare.path) : [])))
  const isAnyInTheWay = rows.some(({ goal }) => goal.occupant !== undefined)
  return [...new Set([...ofSpares, ...(isAnyInTheWay ? ["/usr/local/bin", "/usr/bin"] : [])])]
}

/** No installer need be asked about a tool of which a good copy is here, unless its runtime is to change too. */
const goalsToAskAbout = (row: FailingRow, machine: MachineFacts): ReadonlyArray<Goal> => {
  const canSwitch = row.nearby.some(
    (reason) => reason.certainty === "sure" && switchTo(row, machine, reason).steps !== undefined
  )
  const own =
    canSwitch && runtimeOf(row.goal) === undefined ? [] : [row, ...row.choices].filter((one) => one.canBeSupplied)
  return [...own.map(({ goal }) => goal), ...row.dependents]
}

export const gatherFacts = Effect.fnUntraced(function* (input: FactsInput): Effect.fn.Return<Facts, never, Runner> {
  const { concurrency, results, shell } = input
  const failed = results.filter(({ chosen }) => chosen === undefined)
  const rows = yield* Effect.forEach(failed, (result) => failingRow(input, result), { concurrency })
  const machine = yield* gatherMachineFacts(shell, foldersToPutFirst(rows, shell), copiesIn(results))
  const mayRun = failed.some(({ dependency }) => dependency.run !== false)
  const installerFacts = yield* gatherInstallerFacts({
    scope: shell,
    goals: rows.flatMap((row) => goalsToAskAbout(row, machine)),
    suppliers: installers.flatMap(({ suppliers = [] }) => suppliers),
    query: mayRun ? queryWith(yield* Runner, shell) : noQuery,
    knownVersion: (program) => {
      const copy = results.flatMap(({ tried }) => tried.slice(0, 1)).find(({ name }) => name === program)
      return copy && Option.getOrUndefined(copy.version)?.text
    }
  })
  return { ...installerFacts, rows, machine }
})
