/** The offers of a version manager, such as mise or pyenv. */
import * as Effect from "effect/Effect"
import { exists } from "../../machine/files.ts"
import type { SearchScope } from "../../machine/scope.ts"
import * as Step from "../../steps/step.ts"
import type { Goal } from "./goal.ts"
import type { GatherInput, Supplier } from "./installer.ts"
import {
  homeOf,
  inHome,
  isProgramOf,
  type Layout,
  type ManagerHome,
  shimsOf,
  usualRoots,
  variableOf
} from "./layout.ts"
import { fixesOf, type Offer, type Planner } from "./offer.ts"
import { isOnlyAName, plainNames } from "./packageNames.ts"
import { prefixFor, takesLatest } from "./wanted.ts"
import { isInFront, toTheFront } from "./winOnPath.ts"

/** What a version manager is asked to do. */
export interface Request {
  /** Its program, or the script that loads it. */
  readonly self: string
  /** Its name for the tool. */
  readonly tool: string
  /** As it spells versions. This is empty where it is to read the version from its own file. */
  readonly version: string
  /** Where to run it, if it is to read a file that does not count in the shell's folder. */
  readonly folder: string | undefined
}

export interface VersionManager {
  readonly id: string
  readonly layout: Layout
  /** Its program, where that is not its id. */
  readonly program?: string
  /** It is a function of the shell, which a script defines, and installing a version also switches to it. */
  readonly isLoaded?: boolean
  /** Matches the paths of the project files that it reads. */
  readonly reads?: RegExp
  /** Installs all that such a file asks for. It gives `undefined` where the manager would refuse the file's spelling. */
  readonly installAll?: (request: Request, goal: Goal) => Step.Steps | undefined
  readonly install: (request: Request) => Step.Steps
  /** Its spelling of a version that will do, if it has one. */
  readonly versionFor: (goal: Goal, tool: string) => string | undefined
  /** The value that selects the installed version in its variable, where that is not the same spelling. */
  readonly selection?: (request: Request) => Step.Word
  /** Makes the version the one that runs, where no shim does. */
  readonly activate?: (request: Request) => Step.Steps
}

/** A manager that can be called. */
export interface ManagerFacts {
  readonly self: string
  /** It has none before its first install. */
  readonly home: ManagerHome | undefined
  /** The folder of its own program, which for rustup also has the shims. */
  readonly folder: string
}

/** The usual `versionFor`: a prefix of at least these many parts, or else the manager's word for the latest. */
export const prefixOrLatest =
  (leastParts: number, latest?: string): VersionManager["versionFor"] =>
  (goal) =>
    prefixFor(goal, leastParts) ?? (takesLatest(goal) ? latest : undefined)

export const findManager = Effect.fnUntraced(function* (
  { id, isLoaded, layout, program = id }: VersionManager,
  { pathOf, scope }: GatherInput
): Effect.fn.Return<ManagerFacts | undefined> {
  const existing = yield* homeOf(scope, id, layout)
  const path = isLoaded ? undefined : pathOf(program)
  if (path !== undefined) {
    const [root] = usualRoots(scope, layout)
    const home = existing ?? (root === undefined ? undefined : { id, layout, root })
    return { self: program, home, folder: scope.rules.parent(path) }
  }
  const file = existing && layout.self && inHome(scope, existing, layout.self)
  return file && (yield* exists(scope, file))
    ? { self: file, home: existing, folder: scope.rules.parent(file) }
    : undefined
})

/** Makes a manager's shims run a version, in this shell. */
export const select = (
  goal: Goal,
  layout: Layout,
  { self, tool }: Pick<Request, "self" | "tool">,
  version: Step.Word
): Step.Steps => {
  const variable = variableOf(layout, tool)
  if (variable === undefined) return []
  // Adding `python2` must not take `python3` away.
  const joinsList = layout.listed?.test(goal.program) && goal.copy?.version === undefined
  return [
    Step.setVariable(variable, joinsList ? { joined: [{ outputOf: [self, "version-name"] }, ":", version] } : version)
  ]
}

/** A manager that has a variable and no folder of shims, as rustup does, keeps its shims beside its own program. */
const shimFolder = (scope: SearchScope, layout: Layout, { folder, home }: ManagerFacts): string | undefined => {
  if (layout.shims !== undefined) return home && shimsOf(scope, home)
  return layout.variable === undefined ? undefined : folder
}

/** What makes the new version the one that runs; `undefined` where the manager has no way here. */
const switchSteps = (
  goal: Goal,
  manager: VersionManager,
  facts: ManagerFacts,
  request: Request,
  goesByFile: boolean
): { readonly before: Step.Steps; readonly after: Step.Steps } | undefined => {
  const { activate, isLoaded, layout } = manager
  const { scope } = goal
  if (isLoaded) return { before: [], after: [] }
  const shims = shimFolder(scope, layout, facts)
  // An activation holds for one folder, and a shim looks at each folder's files.
  const needsShims = shims !== undefined && (isInFront(goal, shims) || goal.folder !== undefined)
  if (activate !== undefined && !needsShims) return { before: [], after: activate(request) }
  if (shims === undefined) return undefined
  const toShims = toTheFront(goal, shims)
  if (!goesByFile) {
    return {
      before: [],
      after: [...select(goal, layout, request, manager.selection?.(request) ?? request.version), ...toShims]
    }
  }
  // The variable wins over the file.
  const variable = variableOf(layout, request.tool)
  const isSet = variable !== undefined && Boolean(scope.rules.variable(scope.env, variable))
  return { before: isSet ? [Step.unsetVariable(variable)] : [], after: toShims }
}

const isAskedByFile = ({ files }: Goal, { reads }: VersionManager): boolean =>
  files.some((file) => reads?.test(file.replaceAll("\\", "/")))

/** The manager's name for the goal's tool, if it has that tool. */
const toolNameFor = (goal: Goal, { id, layout }: VersionManager, isAsked: boolean): string | undefined =>
  layout.tools === undefined
    ? // The file itself has the manager's name for a tool that the catalogue lacks.
      (goal.packages[id] ?? (isAsked ? goal.program : undefined))
    : layout.tools.find((tool) => isProgramOf(tool, goal.program))

export const managerOffers = (
  goal: Goal,
  planner: Planner,
  manager: VersionManager,
  facts: ManagerFacts | undefined
): ReadonlyArray<Offer> => {
  const { id, layout } = manager
  const isAsked = isAskedByFile(goal, manager)
  const tool = toolNameFor(goal, manager, isAsked)
  if (facts === undefined || tool === undefined || !isOnlyAName(plainNames, tool)) return []

  const fromFile: Request = { self: facts.self, tool, version: "", folder: goal.folder }
  const installAll = isAsked ? manager.installAll?.(fromFile, goal) : undefined
  // A manager installs the usual product, unless its own file names another.
  if (installAll === undefined && goal.products !== undefined) return []
  const version = installAll === undefined ? manager.versionFor(goal, tool) : ""
  if (version === undefined) return []
  const request = installAll === undefined ? { ...fromFile, version, folder: undefined } : fromFile

  // Where the file spells a version in the manager's own way, the shims will find it once it is installed.
  const goesByFile = installAll !== undefined || (isAsked && manager.installAll === undefined)
  const switching = switchSteps(goal, manager, facts, request, goesByFile)
  if (switching === undefined) return []
  return [
    {
      by: id,
      route: isAsked ? "asked" : "manager",
      text: `${id} can install it`,
      steps: [...switching.before, ...(installAll ?? manager.install(request)), ...switching.after],
      certainty: "sure",
      // A row may ask for a newer version of the manager itself.
      after: manager.isLoaded ? [] : fixesOf(planner.provider(manager.program ?? id)),
      gives: {
        version: prefixFor(goal),
        isComplete: true,
        dropsOldPackages: true,
        reshim: layout.reshim === undefined ? undefined : [Step.run([facts.self, layout.reshim])]
      }
    }
  ]
}

/** The supplier of a manager that needs no facts but where it is. */
export const managerSupplier = (manager: VersionManager): Supplier<ManagerFacts | undefined> => ({
  programs: manager.isLoaded ? [] : [manager.program ?? manager.id],
  gather: (input) => findManager(manager, input),
  offers: (goal, planner, facts) => managerOffers(goal, planner, manager, facts)
})
