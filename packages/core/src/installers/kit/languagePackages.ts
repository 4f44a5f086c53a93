/** The offers of a language's own package manager, such as cargo or pipx. Pure. */
import { locate } from "../../machine/expand.ts"
import * as Step from "../../steps/step.ts"
import { make } from "../../version/Requirement.ts"
import { type Goal, upgradableBy } from "./goal.ts"
import type { Supplier } from "./installer.ts"
import { fixesOf, type Offer, type Planner, type Provider } from "./offer.ts"
import { isOnlyAName, plainNames } from "./packageNames.ts"
import { couldSatisfy, prefixFor, takesLatest } from "./wanted.ts"
import { reachInstalled } from "./winOnPath.ts"

export interface LanguageManager {
  readonly id: string
  /** Its program, where that is not its id. */
  readonly program?: string
  /** The key of its packages in the catalogue, where that is not its id. */
  readonly key?: string
  /** Another program whose fix must come first, if it has one. */
  readonly comesAfter?: string
  readonly names?: RegExp
  /** The words between the program and a package. */
  readonly install: ReadonlyArray<string>
  readonly upgrade?: ReadonlyArray<string>
  /** Each package needs a command of its own. */
  readonly isSingle?: boolean
  /** The words that ask for a package: the latest that starts with `prefix`, or without one the latest of all. */
  readonly at: (name: string, prefix: string | undefined, goal: Goal) => ReadonlyArray<string>
  /** Where the programs go: the first of these whose variables are set. */
  readonly bin?: ReadonlyArray<string>
  /** It is small, and worth installing for the sake of one package. */
  readonly isWorthInstalling?: boolean
  /** It builds from source, and current packages need at least this version of it. */
  readonly buildsFrom?: string
  readonly asRoot?: boolean
}

/** The prefix to ask for, which is `undefined` for the latest. There is no answer where no prefix will do. */
export const versionToAskFor = (goal: Goal): { readonly prefix: string | undefined } | undefined => {
  if (takesLatest(goal)) return { prefix: undefined }
  const prefix = prefixFor(goal)
  return prefix === undefined ? undefined : { prefix }
}

export const upgradeText = (id: string): string => `${id} installed it, and can change its version`

/** An installer as a hint names it, which must not read as if one that a fix has yet to install were here. */
export const installerName = ({ pathOf }: Planner, program: string): string =>
  pathOf(program) === undefined ? `${program} (not installed yet)` : program

export const installText = (installer: string, name: string): string => `${installer} has it in its package ${name}`

/** A distribution's own compiler is often years old. */
const ageOf = (
  { buildsFrom, id }: LanguageManager,
  { installer, version }: Provider
): Pick<Offer, "certainty" | "doubt" | "caveat"> => {
  if (buildsFrom === undefined) return { certainty: "sure" }
  const isOld =
    version === undefined
      ? installer === "apt"
      : !couldSatisfy({ requirement: make(`>=${buildsFrom}`), filter: undefined }, version)
  const doubt = `this ${id} may be too old to build it`
  return isOld ? { certainty: "perhaps", doubt, caveat: doubt } : { certainty: "sure" }
}

export const languageOffers = (goal: Goal, planner: Planner, manager: LanguageManager): ReadonlyArray<Offer> => {
  const { asRoot, comesAfter, id, key = id, program = id } = manager
  const record = upgradableBy(goal, id)
  const mayInstall = goal.products === undefined && goal.program !== program
  const name = record?.package ?? (mayInstall ? goal.packages[key] : undefined)
  const wanted = versionToAskFor(goal)
  if (name === undefined || wanted === undefined || !isOnlyAName(manager.names ?? plainNames, name)) return []
  const provider = manager.isWorthInstalling ? planner.obtain(program) : planner.provider(program)
  if (provider === undefined) return []

  const isUpgrade = record?.package !== undefined
  const command = [program, ...(isUpgrade ? (manager.upgrade ?? manager.install) : manager.install)]
  const words = manager.at(name, wanted.prefix, goal)
  const install = manager.isSingle
    ? Step.run([...command, ...words], { asRoot })
    : Step.install(command, words, { asRoot })
  const offer = {
    by: id,
    ...ageOf(manager, provider),
    after: fixesOf(provider, comesAfter === undefined ? undefined : planner.provider(comesAfter))
  } as const
  if (isUpgrade) return [{ ...offer, route: "upgrade", text: upgradeText(id), steps: [install] }]
  const [bin] = manager.bin?.flatMap((place) => locate(goal.scope, place) ?? []) ?? []
  const steps = [install, ...(bin === undefined ? [] : reachInstalled(goal, planner.machine, bin))]
  const text = installText(installerName(planner, program), name)
  return [{ ...offer, route: provider.isExtra ? "detour" : "language", text, steps }]
}

/** The supplier of a manager that needs no facts of its own. */
export const languageSupplier = (manager: LanguageManager): Supplier => {
  const { id, isWorthInstalling, key = id, program = id } = manager
  return {
    programs: [program],
    prerequisites: ({ packages }) => (isWorthInstalling && packages[key] !== undefined ? [program] : []),
    describes: manager.buildsFrom === undefined ? [] : [program],
    offers: (goal, planner) => languageOffers(goal, planner, manager)
  }
}
