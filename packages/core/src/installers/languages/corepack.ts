/** Corepack, whose shims fetch the pnpm or Yarn that a project pins. It is also the usual source of Yarn 2 and later. */
import * as Effect from "effect/Effect"
import { queryEach, realPathOf } from "../../machine/files.ts"
import type { SearchScope } from "../../machine/scope.ts"
import * as Step from "../../steps/step.ts"
import type { Goal } from "../kit/goal.ts"
import type { GatherInput, Installer, Supplier } from "../kit/installer.ts"
import { installerName } from "../kit/languagePackages.ts"
import { fixesOf, lacksRoot, type Offer, type Planner, type Provider } from "../kit/offer.ts"
import { ownedByRootAmong } from "../kit/ownership.ts"
import { jsonAt } from "../kit/records.ts"
import { exactVersion, prefixFor, takesLatest } from "../kit/wanted.ts"
import { isInFront, reachInstalled } from "../kit/winOnPath.ts"
import { isInNixStore } from "../systems/nix.ts"
import { isPastItsPackage, npmVersionFor } from "./npmVersion.ts"

const launched = ["pnpm", "yarn"]

interface CorepackFacts {
  /** Who may put shims beside the Corepack that is on PATH. */
  readonly writer: "user" | "root" | "nobody"
  /** The `packageManager` of each package.json that could be read, or an empty text where it has none. */
  readonly pins: ReadonlyMap<string, string>
  /** Those of pnpm and Yarn that are on PATH, or that a row asks for. */
  readonly inUse: ReadonlyArray<string>
}

const manifestsOf = ({ files, scope }: Goal): ReadonlyArray<string> =>
  files.filter((file) => scope.rules.base(file) === "package.json")

const writerBeside = Effect.fnUntraced(function* (scope: SearchScope, path: string | undefined) {
  if (path === undefined) return "user"
  if (isInNixStore(yield* realPathOf(scope, path))) return "nobody"
  return (yield* ownedByRootAmong(scope, [scope.rules.parent(path)])).length > 0 ? "root" : "user"
})

const usesTheOther = ({ program }: Goal, { inUse }: CorepackFacts): boolean => inUse.some((name) => name !== program)

const gather = Effect.fnUntraced(function* ({ goals, pathOf, scope }: GatherInput): Effect.fn.Return<CorepackFacts> {
  const files = [...new Set(goals.flatMap(manifestsOf))]
  const manifests = yield* queryEach(scope, files, (file) =>
    Effect.map(jsonAt(scope, file), (json) => ({ file, json }))
  )
  const readable = manifests.filter(({ json }) => Object.keys(json).length > 0)
  const pins = new Map(readable.map(({ file, json }) => [file, String(json.packageManager ?? "")]))
  const inUse = launched.filter((name) => pathOf(name) !== undefined || goals.some(({ program }) => program === name))
  return { writer: yield* writerBeside(scope, pathOf("corepack")), pins, inUse }
})

/** `corepack install` reads `packageManager` alone. For `volta` or `engines` it has to be given the version. */
const fetchStep = (goal: Goal, { pins }: CorepackFacts, version: string): Step.Step => {
  const { folder, program } = goal
  const pinsIt = (file: string): boolean => pins.get(file)?.trim().startsWith(`${program}@`) ?? true
  if (exactVersion(goal) !== undefined && manifestsOf(goal).some(pinsIt))
    return Step.run(["corepack", "install"], { folder })

  return Step.run(["corepack", "install", "-g", `${program}@${version}`])
}

/** Puts the shims on PATH: beside Corepack, or in the user's own folder where they could not be written or would be hidden. */
const enableSteps = (
  goal: Goal,
  planner: Planner,
  facts: CorepackFacts,
  corepack: Provider
): Step.Steps | undefined => {
  // Without a name it would also replace the other of the two programs.
  const names = usesTheOther(goal, facts) || goal.occupant !== undefined ? [goal.program] : []
  const gives = corepack.fix?.gives
  const folder = corepack.path === undefined ? gives?.folder : goal.scope.rules.parent(corepack.path)
  const writer = corepack.path === undefined ? (gives?.ownedByRoot ? "root" : "user") : facts.writer
  const wouldBeHidden = goal.occupant !== undefined && folder !== undefined && !isInFront(goal, folder)
  // Pasted as root, the whole fix would fetch the version into root's own cache.
  const isClosed = writer === "nobody" || (writer === "root" && lacksRoot(planner.machine))
  if (!isClosed && !wouldBeHidden)
    return [Step.run(["corepack", "enable", ...names], { asRoot: writer === "root" }), ...(gives?.reshim ?? [])]
  const own = planner.machine.userBin?.folder
  if (own === undefined || goal.scope.host.platform === "win32") return undefined
  return [
    Step.run(["mkdir", "-p", own]),
    Step.run(["corepack", "enable", "--install-directory", own, goal.program]),
    ...reachInstalled(goal, planner.machine, own)
  ]
}

const needsCorepack = (goal: Goal): boolean => launched.includes(goal.program) && isPastItsPackage(goal)

/** The Corepack to use for a tool that has no shim yet, if Corepack is the way to get it. */
const corepackFor = (goal: Goal, planner: Planner, facts: CorepackFacts): Provider | undefined => {
  // Installing Corepack from npm overwrites both pnpm and Yarn with its shims.
  if (needsCorepack(goal))
    return usesTheOther(goal, facts) ? planner.provider("corepack") : planner.obtain("corepack", "npm")
  const isPinned = launched.includes(goal.program) && exactVersion(goal) !== undefined && manifestsOf(goal).length > 0
  return isPinned && goal.copy === undefined ? planner.provider("corepack") : undefined
}

/** These two have no shim for the Corepack in their Node, and install pnpm and Yarn themselves. */
const isReachable = ({ installer }: Provider): boolean => installer !== "volta" && installer !== "proto"

const offers = (goal: Goal, planner: Planner, facts: CorepackFacts): ReadonlyArray<Offer> => {
  if (prefixFor(goal) === undefined && !takesLatest(goal)) return []
  const hasShim = goal.copy?.record.origin === "corepack"
  const corepack = hasShim ? undefined : corepackFor(goal, planner, facts)
  const enable = hasShim
    ? []
    : corepack && isReachable(corepack)
      ? enableSteps(goal, planner, facts, corepack)
      : undefined
  if (enable === undefined) return []
  const node = planner.provider("node")
  const choice = npmVersionFor(goal, node)
  if (choice !== undefined && "whyNot" in choice) return [{ by: "corepack", route: "launcher", text: choice.whyNot }]
  const steps = [...enable, fetchStep(goal, facts, prefixFor(goal) ?? choice?.version ?? "latest")]
  const text = `${hasShim ? "corepack" : installerName(planner, "corepack")} can install it`
  return [{ by: "corepack", route: "launcher", text, steps, certainty: "sure", after: fixesOf(node, corepack) }]
}

const supplier: Supplier<CorepackFacts> = {
  programs: ["corepack", "node", ...launched],
  prerequisites: (goal) => (needsCorepack(goal) ? ["corepack", "npm", "node"] : []),
  gather,
  offers
}

export const corepack: Installer = {
  id: "corepack",
  unfetched: /Network access disabled|corepack.*(?:network|download)/i,
  // Without the last, some releases ask the registry for a default version even where the pinned one is at hand.
  switches: { COREPACK_ENABLE_NETWORK: "0", COREPACK_ENABLE_AUTO_PIN: "0", COREPACK_DEFAULT_TO_LATEST: "0" },
  suppliers: [supplier]
}
