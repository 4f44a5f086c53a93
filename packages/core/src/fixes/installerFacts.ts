/** Asks every installer, once, what it needs to know about all the goals of a report. */
import * as Effect from "effect/Effect"
import { toolOf } from "../catalogue/catalogue.ts"
import type { Goal } from "../installers/kit/goal.ts"
import type { GatherInput, Supplier } from "../installers/kit/installer.ts"
import { provenanceOf } from "../installers/provenance.ts"
import { firstOnPath } from "../lookup/onPath.ts"
import { queryEach } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"

/** A runtime that is on PATH. */
export interface Runtime {
  readonly installer: string | undefined
  readonly version: string | undefined
}

export interface InstallerFacts {
  /** Each supplier, with what its `gather` gave. */
  readonly suppliers: ReadonlyArray<readonly [supplier: Supplier, facts: unknown]>
  /** Where the suppliers' programs and the goals' runtimes are on PATH. */
  readonly paths: ReadonlyMap<string, string>
  readonly runtimes: ReadonlyMap<string, Runtime>
  /** A goal for each program that no row asks for, and that a fix may have to install first. */
  readonly extras: ReadonlyMap<string, Goal>
}

export interface InstallerInput extends Pick<GatherInput, "scope" | "goals" | "query"> {
  readonly suppliers: ReadonlyArray<Supplier>
  /** The version of a program, where one of the report's rows has read it. */
  readonly knownVersion: (program: string) => string | undefined
}

/** The program that runs a goal's tool, if it needs one. */
export const runtimeOf = ({ copy, tool }: Goal): string | undefined => tool?.runsOn ?? copy?.record.runtime

const anyVersionOf = (scope: SearchScope, program: string): Goal => ({
  program,
  tool: toolOf(program),
  packages: toolOf(program)?.packages ?? {},
  ownPackages: {},
  products: undefined,
  requirement: undefined,
  filter: undefined,
  files: [],
  scope,
  folder: undefined,
  mustLast: false,
  copy: undefined,
  occupant: undefined
})

const prerequisitesOf = (goal: Goal, suppliers: ReadonlyArray<Supplier>): ReadonlyArray<string> => [
  ...(goal.tool?.shipsWithRuntime && goal.tool.runsOn ? [goal.tool.runsOn] : []),
  ...suppliers.flatMap((supplier) => supplier.prerequisites?.(goal) ?? [])
]

const locateAll = Effect.fnUntraced(function* (scope: SearchScope, programs: Iterable<string>) {
  const found = yield* queryEach(scope, programs, (name) =>
    Effect.map(firstOnPath(scope, name), (path) => [name, path] as const)
  )
  return new Map(found.flatMap(([name, path]) => (path === undefined ? [] : [[name, path] as const])))
})

/** The runtime is asked for its version only where that decides which version of a tool to install. */
const describeRuntime = Effect.fnUntraced(function* (
  input: InstallerInput,
  name: string,
  path: string,
  matters: boolean
) {
  const record = yield* provenanceOf(input.scope, path)
  const known = input.knownVersion(name) ?? record.version

  const printed = known === undefined && matters ? yield* input.query(path, ["--version"]) : undefined
  return {
    installer: record.origin,
    version: known ?? /^v?(\d+\.\d+\.\d+)\s*$/.exec(printed ?? "")?.[1]
  } satisfies Runtime
})

export const gatherInstallerFacts = Effect.fnUntraced(function* (
  input: InstallerInput
): Effect.fn.Return<InstallerFacts> {
  const { query, scope } = input
  const suppliers = input.goals.length === 0 ? [] : input.suppliers
  const prerequisites = new Set(input.goals.flatMap((goal) => prerequisitesOf(goal, suppliers)))
  const possibleExtras = Array.from(prerequisites, (program) => anyVersionOf(scope, program))
  const runtimeNames = new Set([
    ...[...input.goals, ...possibleExtras].flatMap((goal) => runtimeOf(goal) ?? []),
    ...suppliers.flatMap(({ describes = [] }) => describes)
  ])
  const paths = yield* locateAll(
    scope,
    new Set([...suppliers.flatMap(({ programs }) => programs), ...prerequisites, ...runtimeNames])
  )

  // One that is here may still go away, along with the runtime that it came with.
  const isNeeded = (extra: Goal): boolean =>
    !paths.has(extra.program) || input.goals.some(({ program }) => program === runtimeOf(extra))
  const extras = possibleExtras.filter(isNeeded)
  const goals = [...input.goals, ...extras]

  const runtimes = new Map<string, Runtime>()
  for (const [name, path] of paths) {
    const matters = prerequisites.has(name)
    if (runtimeNames.has(name)) runtimes.set(name, yield* describeRuntime(input, name, path, matters))
  }
  const gatherInput: GatherInput = { scope, goals, query, pathOf: (program) => paths.get(program) }
  const facts = yield* queryEach(scope, suppliers, (supplier) => supplier.gather?.(gatherInput) ?? Effect.void)
  return {
    suppliers: suppliers.map((supplier, index) => [supplier, facts[index]]),
    paths,
    runtimes,
    extras: new Map(extras.map((goal) => [goal.program, goal]))
  }
})
