/** npm's global packages. Where they go, and which versions will run, depends on the Node that the plan leaves in front. */
import * as Effect from "effect/Effect"
import { locate } from "../../machine/expand.ts"
import { exists, realPathOf, textOf } from "../../machine/files.ts"
import type { SearchScope } from "../../machine/scope.ts"
import * as Step from "../../steps/step.ts"
import { type Goal, upgradableBy } from "../kit/goal.ts"
import type { GatherInput, Installer, Supplier } from "../kit/installer.ts"
import { installerName, installText, upgradeText } from "../kit/languagePackages.ts"
import { fixesOf, lacksRoot, type Offer, type Planner, type Provider } from "../kit/offer.ts"
import { ownedByRootAmong } from "../kit/ownership.ts"
import { isOnlyAName } from "../kit/packageNames.ts"
import { reachInstalled } from "../kit/winOnPath.ts"
import { isInNixStore } from "../systems/nix.ts"
import { javaScriptPackage, npmNames } from "./nodeModules.ts"
import { isPastItsPackage, npmVersionFor } from "./npmVersion.ts"

interface NpmFacts {
  /** Where `npm install -g` goes now, without being told. */
  readonly prefix: string | undefined
  /** That does not change with the Node: the user has set it, or this is Windows. */
  readonly isFixed: boolean
  /** The prefixes in question that only root may write to. */
  readonly ownedByRoot: ReadonlyArray<string>
}

const fixedPrefix = Effect.fnUntraced(function* (scope: SearchScope) {
  const { env, rules } = scope
  const settings = locate(scope, "~/.npmrc")
  const set =
    rules.variable(env, "npm_config_prefix") ??
    rules.variable(env, "NPM_CONFIG_PREFIX") ??
    /^prefix *= *"?([^"\r\n]+)/m.exec(settings ? yield* textOf(scope, settings) : "")?.[1]
  return locate(scope, set ? set.trim() : "%APPDATA%/npm")
})

/** Node's own folder, except that Homebrew's and Debian's npm are set to use one outside it. */
const prefixOfNode = Effect.fnUntraced(function* (scope: SearchScope, node: string) {
  const prefix = scope.rules.parent(scope.rules.parent(yield* realPathOf(scope, node))).replace(/\/Cellar\/.*/, "")
  return prefix === "/usr" && (yield* exists(scope, "/usr/share/nodejs/npm")) ? "/usr/local" : prefix
})

const gather = Effect.fnUntraced(function* ({ goals, pathOf, scope }: GatherInput): Effect.fn.Return<NpmFacts> {
  const fixed = yield* fixedPrefix(scope)
  const node = pathOf("node")
  const prefix = fixed ?? (node === undefined ? undefined : yield* prefixOfNode(scope, node))
  const prefixes = [prefix, ...goals.map((goal) => upgradableBy(goal, "npm")?.prefix)]
  return { prefix, isFixed: fixed !== undefined, ownedByRoot: yield* ownedByRootAmong(scope, prefixes) }
})

/** Where a package goes. */
interface Destination {
  /** Not known where it is the folder of a Node that the plan has yet to install, which will be first on PATH. */
  readonly prefix: string | undefined
  /** npm has to be told. */
  readonly isUnusual: boolean
  readonly asRoot: boolean
}

const destinationFor = (goal: Goal, planner: Planner, facts: NpmFacts, node: Provider | undefined): Destination => {
  const at = (prefix: string | undefined): Destination => ({
    prefix,
    isUnusual: prefix !== facts.prefix,
    asRoot: prefix !== undefined && facts.ownedByRoot.includes(prefix)
  })
  const ofCopy = upgradableBy(goal, "npm")?.prefix
  if (ofCopy !== undefined) return at(ofCopy)
  if (node?.fix !== undefined && !facts.isFixed)
    return { prefix: undefined, isUnusual: false, asRoot: node.fix.gives?.ownedByRoot === true }
  const usual = at(facts.prefix)
  const isClosed = isInNixStore(usual.prefix ?? "") || (usual.asRoot && lacksRoot(planner.machine) && !goal.mustLast)
  return isClosed ? at(locate(goal.scope, "~/.local")) : usual
}

/** A copy in a project's own node_modules has no prefix, and is the project's to choose. */
const packageToUpgrade = (goal: Goal): string | undefined => {
  const record = upgradableBy(goal, "npm")
  return record?.prefix === undefined ? undefined : record.package
}

const offers = (goal: Goal, planner: Planner, facts: NpmFacts): ReadonlyArray<Offer> => {
  const successor = isPastItsPackage(goal) ? goal.tool?.quirks?.npm?.successor : undefined
  const toUpgrade = successor === undefined ? packageToUpgrade(goal) : undefined
  const name = successor ?? toUpgrade ?? (goal.products === undefined ? goal.packages.npm : undefined)
  if (name === undefined || !isOnlyAName(npmNames, name)) return []
  const npm = planner.obtain("npm")
  if (npm === undefined) return []
  const node = npm.fix === undefined ? planner.provider("node") : planner.obtain("node")
  const route = toUpgrade !== undefined ? "upgrade" : npm.isExtra ? "detour" : "language"
  const choice = npmVersionFor(goal, node)
  if (choice === undefined) return []
  if ("whyNot" in choice) return [{ by: "npm", route, text: choice.whyNot }]

  const { asRoot, isUnusual, prefix } = destinationFor(goal, planner, facts, node)
  const overwrites =
    toUpgrade === undefined && goal.tool?.replaces?.some((program) => planner.pathOf(program) !== undefined)
  const flags = [...(isUnusual && prefix !== undefined ? ["--prefix", prefix] : []), ...(overwrites ? ["--force"] : [])]
  const { host, rules } = goal.scope
  const bin = prefix === undefined || host.platform === "win32" ? prefix : rules.join(prefix, "bin")
  const reshim = node?.fix?.gives?.reshim
  const steps = [
    Step.install(["npm", "install", "-g", ...flags], [`${name}@${choice.version}`], { asRoot }),
    ...(reshim ?? []),
    ...(toUpgrade !== undefined || bin === undefined ? [] : reachInstalled(goal, planner.machine, bin))
  ]
  const text = toUpgrade === undefined ? installText(installerName(planner, "npm"), name) : upgradeText("npm")
  const gives = { folder: bin, ownedByRoot: asRoot, reshim }
  return [{ by: "npm", route, text, steps, certainty: "sure", caveat: choice.caveat, after: fixesOf(node, npm), gives }]
}

const supplier: Supplier<NpmFacts> = {
  programs: ["npm", "node", "pnpm", "yarn"],
  prerequisites: ({ packages }) => (packages.npm === undefined ? [] : ["npm", "node"]),
  gather,
  offers
}

export const npm: Installer = {
  id: "npm",
  packageNames: npmNames,
  folders: ["~/.npm-global/bin", "%APPDATA%/npm"],
  switches: { NO_UPDATE_NOTIFIER: "1" },
  records: { package: javaScriptPackage },
  suppliers: [supplier]
}
