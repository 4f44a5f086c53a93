/** The offers of a system's package manager, such as apt or Homebrew. Pure. */
import { locate } from "../../machine/expand.ts"
import * as Step from "../../steps/step.ts"
import { mixed, overlap } from "../../version/ranges.ts"
import type { Version } from "../../version/Version.ts"
import { type Goal, upgradableBy, usualProductOf } from "./goal.ts"
import { lacksRoot, type Offer, type Planner } from "./offer.ts"
import { type Package, packagesFor } from "./packageChoice.ts"
import { isOnlyAName, plainNames } from "./packageNames.ts"
import { acceptsHigherThan, asCompared, couldSatisfy, isParticular, takesLatest } from "./wanted.ts"
import { bringForward, isInFront, linkAs, toTheFront } from "./winOnPath.ts"

/** What a package manager's lists say of one package. */
export interface Listing {
  /** Whether it has the package; `undefined` where that is not known. */
  readonly exists?: boolean | undefined
  /** The version that it would install. */
  readonly version?: string | undefined
  /** Why that is not known, where there is more to say than that it was not asked. */
  readonly whyUnknown?: string | undefined
  /** The package holds a runtime together with its package manager, where this system usually splits them. */
  readonly isComplete?: boolean | undefined
}

/** A package manager that is on this machine. */
export interface SystemManager {
  readonly id: string
  readonly names?: RegExp
  readonly install: (packages: readonly [string, ...Array<string>]) => Step.Steps
  readonly upgrade: (name: string) => Step.Steps
  /** Where its programs go. Left out where each package puts its own folder on PATH. */
  readonly bin?: string
  /** A package's own folder, from which a relative `folder` in the catalogue starts. */
  readonly folderOf?: (name: string) => string
  /** Left out where it cannot be asked without the network. */
  readonly listing?: (name: string) => Listing
  /** It follows the makers' releases closely, and ships runtimes whole. */
  readonly isCurrent?: boolean
  readonly needsRoot?: boolean
  /** Its records never have a version, so the lack of one does not show that a package only wraps the program. */
  readonly recordsNoVersion?: boolean
}

/** What makes the installed program the one that runs under its usual name; `undefined` where nothing safe does. */
const afterInstalling = (
  goal: Goal,
  { machine }: Planner,
  { bin, folderOf }: SystemManager,
  { as, folder, name, pluginIn }: Package
): Step.Steps | undefined => {
  const { occupant, program, scope } = goal
  const { rules } = scope
  if (bin === undefined) return []
  if (as !== undefined) return linkAs(goal, machine, rules.join(bin, as), program)
  if (pluginIn !== undefined) {
    const [plugins, file] = [locate(scope, pluginIn), program.replace(" ", "-")]
    if (plugins === undefined) return undefined
    return [
      Step.run(["mkdir", "-p", plugins]),
      Step.run(["ln", "-sf", rules.join(bin, file), rules.join(plugins, file)])
    ]
  }
  if (folder !== undefined) {
    const own = rules.resolve(folderOf?.(name) ?? bin, folder)
    return toTheFront(goal, own).length === 0 ? [] : bringForward(goal, machine, rules.join(own, program))
  }
  return occupant === undefined || isInFront(goal, bin) ? [] : bringForward(goal, machine, rules.join(bin, program))
}

/** How sure a package of unknown version is to meet the requirement. */
const withoutVersion = (
  goal: Goal,
  { id, isCurrent }: SystemManager,
  { isOfWantedSeries }: Package,
  { whyUnknown }: Listing
): Pick<Offer, "certainty" | "doubt"> => {
  if (!isParticular(goal) || (isOfWantedSeries && whyUnknown === undefined)) return { certainty: "sure" }
  return {
    certainty: isCurrent && takesLatest(goal) ? "likely" : "perhaps",
    doubt: whyUnknown ?? `the version that ${id} would install is not known`
  }
}

const givesOtherProduct = (goal: Goal, id: string, chosen: Package): boolean => {
  const { ownPackages, products } = goal
  if (ownPackages[id] !== undefined) return false
  // Another product has numbers of its own, which a narrow requirement is not about.
  if (products === undefined) return chosen.product !== undefined && !takesLatest(goal)
  const product = chosen.product ?? usualProductOf(goal)
  return !products.some((wanted) => wanted === product)
}

const fallsShort = (goal: Goal, version: string): boolean => {
  const oldest = isParticular(goal) ? undefined : goal.tool?.oldestUseful
  return !couldSatisfy(goal, version) || (oldest !== undefined && !overlap([mixed(`>=${oldest}`), mixed(version)]))
}

/** Installs one package, or says why that would not do. */
const installOffer = (goal: Goal, planner: Planner, manager: SystemManager, chosen: Package): Offer | undefined => {
  const { id } = manager
  const { name } = chosen
  const listing = manager.listing?.(name) ?? {}
  const note = (text: string): Offer => ({ by: id, route: "system", text })
  if (listing.exists === false) return goal.ownPackages[id] === name ? note(`${id} has no package ${name}`) : undefined
  if ((chosen.mustBeListed && listing.exists !== true) || givesOtherProduct(goal, id, chosen)) return undefined

  const listed = chosen.otherVersion ? undefined : listing.version
  const version = listed === undefined ? undefined : asCompared(goal, listed)
  const atBest = version ?? chosen.stuckAt
  if (atBest !== undefined && fallsShort(goal, atBest)) return note(`${id} has only ${atBest}, in its package ${name}`)

  const alsoNeeded = goal.files.length > 0 ? (chosen.forProjects ?? []) : []
  const install = manager.install([name, ...alsoNeeded.filter((other) => manager.listing?.(other).exists !== false)])
  if (chosen.numbered) {
    const text = `${id}'s package ${name} has it under a name with its version, which the numbered option finds`
    return { ...note(text), isOnlyAboutOptions: true, steps: install }
  }
  const mustLast = goal.mustLast || (manager.needsRoot === true && lacksRoot(planner.machine))
  const afterwards = afterInstalling({ ...goal, mustLast }, planner, manager, chosen)
  const { certainty, doubt } =
    version === undefined ? withoutVersion(goal, manager, chosen, listing) : ({ certainty: "sure" } as const)
  const text =
    doubt === undefined ? `${id} has ${version ?? "it"} in its package ${name}` : `${id}'s package ${name} may do`
  if (afterwards === undefined) return note(text)
  const steps = [...install, ...afterwards]
  const gives = {
    version: version ?? chosen.series,
    isComplete: listing.isComplete ?? (manager.isCurrent && !manager.needsRoot),
    ownedByRoot: manager.needsRoot,
    needsNewShell: manager.bin === undefined
  }
  return steps.length === 0 ? undefined : { ...note(text), steps, certainty, doubt, gives }
}

/** Whether the next version of an installed package may do. */
const upgradeCouldHelp = (
  goal: Goal,
  id: string,
  name: string,
  found: Version,
  { exists, version }: Listing
): boolean => {
  if (exists === false || !acceptsHigherThan(goal, found)) return false
  if (version !== undefined) return couldSatisfy(goal, version) && !found.text.startsWith(version)
  // Where there is a package for the series wanted, the latest would overshoot it.
  if (!takesLatest(goal) && goal.tool?.series?.[id] !== undefined) return false
  // A formula such as `python@3.11` stays within its number.
  const series = /@([\d.]+)$/.exec(name)?.[1] ?? goal.tool?.quirks?.[id]?.stuckAt
  return series === undefined || couldSatisfy(goal, series)
}

/** Upgrades the package that the copy came in. */
const upgradeOffer = (goal: Goal, manager: SystemManager): Offer | undefined => {
  const { id } = manager
  const record = upgradableBy(goal, id)
  const found = goal.copy?.version
  const name = record && (record.package ?? goal.packages[id])
  if (name === undefined || found === undefined || !isOnlyAName(manager.names ?? plainNames, name)) return undefined
  const onlyWraps = record?.package !== undefined && record.version === undefined && !manager.recordsNoVersion
  const listing = manager.listing?.(name) ?? {}
  if (onlyWraps || !upgradeCouldHelp(goal, id, name, found, listing)) return undefined
  const { version } = listing
  return {
    by: id,
    route: "upgrade",
    text: `${id} installed it, and can upgrade it`,
    steps: manager.upgrade(name),
    ...(version === undefined ? withoutVersion(goal, manager, { name }, listing) : { certainty: "sure" }),
    gives: { version, ownedByRoot: manager.needsRoot, isComplete: listing.isComplete }
  }
}

/** Installing what is installed changes nothing. */
const holdsTheCopy = ({ copy }: Goal, id: string, { name }: Package): boolean =>
  copy !== undefined && copy.canBeUpgraded && copy.record.origin === id && (copy.record.package ?? name) === name

export const systemOffers = (goal: Goal, planner: Planner, manager: SystemManager): ReadonlyArray<Offer> => {
  const installs = packagesFor(goal, manager.id, manager.listing !== undefined)
    .filter(({ name }) => isOnlyAName(manager.names ?? plainNames, name))
    .flatMap((chosen) => {
      const offer = installOffer(goal, planner, manager, chosen)
      return offer === undefined || (offer.steps !== undefined && holdsTheCopy(goal, manager.id, chosen)) ? [] : offer
    })
  const upgrade = upgradeOffer(goal, manager)
  return upgrade === undefined ? installs : [upgrade, ...installs]
}
