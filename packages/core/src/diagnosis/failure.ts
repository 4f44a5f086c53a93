/** A search as something to put right. A met row is seen so too, where another row's fix would take its copy away. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import * as Option from "effect/Option"
import { groupBy } from "../base/groupBy.ts"
import { familyOf, toolOf } from "../catalogue/catalogue.ts"
import { filterFor } from "../catalogue/recipes.ts"
import { specialToolOf } from "../catalogue/special.ts"
import type { Dependency } from "../dependency/Dependency.ts"
import type { Goal } from "../installers/kit/goal.ts"
import { provenanceOf } from "../installers/provenance.ts"
import { firstOnPath } from "../lookup/onPath.ts"
import { isRemote } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"
import { whyNotNeeded } from "../search/choices.ts"
import type { JudgedCopy } from "../search/judgedCopy.ts"
import type { SearchResult } from "../search/pipeline.ts"
import { compile } from "../version/compile.ts"
import { overlap } from "../version/ranges.ts"
import type { Requirement } from "../version/Requirement.ts"

export interface Failure {
  readonly result: SearchResult
  readonly goal: Goal
  /** The dependency's names that are no paths. */
  readonly names: ReadonlyArray<string>
  /** No version meets both this row and the report's others for the tool. */
  readonly isContested: boolean
  /** The tool's variable, such as JAVA_HOME, where the search went by that alone. */
  readonly homeVariable: string | undefined
  /** PATH or that variable decides, so that installing or switching can help. The caller's own `path` may rule that out. */
  readonly canBeSupplied: boolean
}

const maxRowsPerTool = 8

const filterOf = ({ filter, names, version }: Dependency): Goal["filter"] =>
  filter ?? filterFor(specialToolOf(names[0])?.recipe, version?.text)

const byFamily = memoize((all: ReadonlyArray<Dependency>) => groupBy(all, ({ names }) => [familyOf(names[0])]))

/** The required rows that one install has to serve along with this one. Requirements under different filters cannot be compared. */
const rowsOfSameFamily = (
  { dependency, scope }: SearchResult,
  all: ReadonlyArray<Dependency>
): ReadonlyArray<Dependency> => {
  const family = byFamily(all).get(familyOf(dependency.names[0])) ?? []
  const isSameSearch = ({ cwd, filter, path }: Dependency): boolean =>
    cwd === dependency.cwd && String(path) === String(dependency.path) && filter === dependency.filter
  const isRequired = (other: Dependency): boolean =>
    other.optional !== true && whyNotNeeded(other, scope.host.platform) === undefined
  return family.filter((other) => isSameSearch(other) && isRequired(other)).slice(0, maxRowsPerTool)
}

const requirementOf = (dependencies: ReadonlyArray<Dependency>, filter: Goal["filter"]): Requirement | undefined => {
  const sources = Arr.dedupe(dependencies.flatMap(({ version }) => version?.sources ?? []))
  return sources.length === 0 ? undefined : compile(sources, filter)
}

const searchesPath = ({ dependency: { path }, replacedNames, scope }: SearchResult): boolean =>
  replacedNames === undefined &&
  (path === undefined || (typeof path === "string" ? scope.rules.split(path) : path).includes("*"))

const homeVariableOf = ({ dependency, scope }: SearchResult, variable: string | undefined): string | undefined => {
  const folder = variable && scope.rules.variable(scope.env, variable)
  return folder && String(dependency.path) === scope.rules.join(folder, "bin") ? variable : undefined
}

const currentCopy = Effect.fnUntraced(function* (scope: SearchScope, copy: JudgedCopy): Effect.fn.Return<Goal["copy"]> {
  const record = yield* provenanceOf(scope, copy.path)
  const manager = record.shim ? record.origin : undefined
  return {
    path: copy.path,
    version: Option.getOrUndefined(copy.version),
    record,
    managerIsOnPath: manager !== undefined && (yield* firstOnPath(scope, manager)) !== undefined,
    complaint: copy.complaint,
    canBeUpgraded: copy.isOtherProduct !== true && copy.subcommand === undefined
  }
})

/** `shell` is the scope of the shell that a fix will be pasted into, and `all` are the report's dependencies. */
export const failureOf = Effect.fnUntraced(function* (
  result: SearchResult,
  shell: SearchScope,
  all: ReadonlyArray<Dependency> = []
): Effect.fn.Return<Failure> {
  const { chosen, dependency, scope, tried } = result
  const names = dependency.names.filter((name) => name !== "" && !scope.rules.isPath(name))
  const [program = ""] = names
  const tool = toolOf(program)
  const filter = filterOf(dependency)
  const canAllBeMet = (rows: ReadonlyArray<Dependency>): boolean => overlap(requirementOf(rows, filter)?.clauses ?? [])
  // Two programs of a family may also come from different installs, as `python` 2 and `python3` do.
  const family = [...rowsOfSameFamily(result, all), dependency]
  const namesakes = family.filter((other) => other.names[0] === dependency.names[0])
  const isContested = !canAllBeMet(namesakes)
  const served = [family, namesakes].find(canAllBeMet) ?? [dependency]
  const homeVariable = homeVariableOf(result, tool?.homeVariable)
  const found = chosen ?? tried[0]
  const goal: Goal = {
    program,
    tool,
    packages: { ...tool?.packages, ...dependency.packages },
    ownPackages: dependency.packages ?? {},
    products: dependency.product,
    requirement: requirementOf(served, filter),
    filter,
    // A project's files are on this machine, and another machine's installers cannot read them.
    files: isRemote(scope)
      ? []
      : served.flatMap(({ source }) => (source ? scope.rules.resolve(shell.cwd, source) : [])),
    scope: homeVariable === undefined ? scope : { ...scope, entries: shell.entries },
    folder: scope.cwd === shell.cwd ? undefined : scope.cwd,
    mustLast: isRemote(scope),
    copy: found && (yield* currentCopy(scope, found)),
    occupant: homeVariable === undefined ? found?.path : yield* firstOnPath(shell, program)
  }
  const canBeSupplied = names.length > 0 && (homeVariable !== undefined || searchesPath(result))
  return { result, goal, names, isContested, homeVariable, canBeSupplied }
})
