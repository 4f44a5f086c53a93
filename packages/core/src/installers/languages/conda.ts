/** conda, mamba, micromamba and pixi. Their environments all have one record for each package, in `conda-meta`. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import { toolOfFile } from "../../catalogue/catalogue.ts"
import { stems } from "../../catalogue/names.ts"
import { oncePerCall } from "../../machine/callCache.ts"
import { locate } from "../../machine/expand.ts"
import { isRemote, listOf, textOf } from "../../machine/files.ts"
import { slashed } from "../../machine/scope.ts"
import * as Step from "../../steps/step.ts"
import { type Goal, upgradableBy } from "../kit/goal.ts"
import type { Installer, Supplier } from "../kit/installer.ts"
import { installText, upgradeText, versionToAskFor } from "../kit/languagePackages.ts"
import type { Offer, Planner } from "../kit/offer.ts"
import { isOnlyAName, plainNames } from "../kit/packageNames.ts"
import { type InstalledFile, isOwnPackage, plainName, type RecordReader } from "../kit/records.ts"
import { countParts, openRange } from "../kit/wanted.ts"
import { isInFront } from "../kit/winOnPath.ts"
import { condaEnvironments } from "./condaEnvironments.ts"

/** The environment that a file would be in, and its path there. On Windows, Python lies at the top. */
const placeOf = ({ scope }: InstalledFile, path: string): readonly [prefix: string, inside: string] => {
  const [inside = ""] = /(?:(?:Library\/)?(?:bin|Scripts)\/)?[^/]+$/.exec(slashed(scope, path)) ?? []
  return [path.slice(0, -inside.length - 1), inside]
}

const maxRecords = 1000

/** The records that are likely to list the program come first. On a machine far away only those are read. */
const recordsToRead = ({ base, scope }: InstalledFile, files: ReadonlyArray<string>): ReadonlyArray<string> => {
  const guesses = [...stems(base), ...Object.values(toolOfFile(base)?.packages ?? {})].map(plainName)
  const isLikely = (file: string): boolean => guesses.some((guess) => file.includes(guess))
  const records = files.filter((file) => file.endsWith(".json"))
  const others = isRemote(scope) ? [] : records.filter((file) => !isLikely(file))
  return [...records.filter(isLikely), ...others].slice(0, maxRecords)
}

const packageAt = Effect.fnUntraced(function* (file: InstalledFile, path: string) {
  const { base, scope } = file
  const [prefix, inside] = placeOf(file, path)
  if (prefix === "" || prefix === "/usr") return undefined
  const meta = scope.rules.join(prefix, "conda-meta")
  for (const record of recordsToRead(file, yield* listOf(scope, meta))) {
    const text = yield* oncePerCall(scope, `${meta} ${record}`, textOf(scope, scope.rules.join(meta, record), 2 ** 25))
    const [, name, version] = /^(.+)-([^-]+)-[^-]+\.json$/.exec(record) ?? []
    if (name === undefined || !text.includes(`"${inside}"`)) continue
    const source = /"channel": ?"[^"]*\bconda-forge\b/.test(text) ? "conda-forge" : undefined
    return {
      origin: "conda",
      package: name,
      version: isOwnPackage("conda", [name], base) ? version : undefined,
      prefix,
      source
    }
  }
  return undefined
})

/** A link in an environment may lead out of its `bin`, and one from outside may lead into it. */
const condaMeta: RecordReader = Effect.fnUntraced(function* (file) {
  const ofTarget = yield* packageAt(file, file.real)
  return ofTarget ?? (file.path === file.real ? undefined : yield* packageAt(file, file.path))
})

const programs = ["micromamba", "mamba", "conda"]

const specifier = (goal: Goal, name: string): string | undefined => {
  const wanted = versionToAskFor(goal)
  if (wanted === undefined || !isOnlyAName(plainNames, name)) return undefined
  if (wanted.prefix !== undefined) return `${name}==${wanted.prefix}${countParts(wanted.prefix) < 3 ? ".*" : ""}`
  return name + openRange(goal)
}

/** pixi keeps an environment in step with a manifest, so only pixi may change one of its own. */
const installStep = (
  goal: Goal,
  planner: Planner,
  prefix: string,
  name: string,
  channel?: string
): Step.Step | undefined => {
  const spec = specifier(goal, name)
  if (spec === undefined) return undefined
  const { env, rules } = goal.scope
  const [, project, environment = ""] = /^(.*)[\\/]\.pixi[\\/]envs[\\/]([^\\/]+)$/.exec(prefix) ?? []
  if (project !== undefined) {
    if (planner.pathOf("pixi") === undefined) return undefined
    const isGlobal = project === locate(goal.scope, "~/.")
    return Step.run(
      isGlobal
        ? ["pixi", "global", "install", "-e", environment, spec]
        : ["pixi", "add", "--manifest-path", project, spec]
    )
  }
  // An activated shell has the program as a function, and its file in a variable.
  const program =
    programs.find((one) => planner.pathOf(one) !== undefined) ??
    (rules.variable(env, "MAMBA_EXE") || rules.variable(env, "CONDA_EXE"))
  return program
    ? Step.install([program, "install", "-y", "-p", prefix, ...(channel ? ["-c", channel] : [])], [spec])
    : undefined
}

const upgrade = (goal: Goal, planner: Planner): Offer | undefined => {
  const { package: name, prefix, source } = upgradableBy(goal, "conda") ?? {}
  // The requirement says nothing of a package that only has the program in it, as `nodejs` has npm.
  if (name === undefined || prefix === undefined || !isOwnPackage("conda", [name], goal.program)) return undefined
  const step = installStep(goal, planner, prefix, name, source)
  return step && { by: "conda", route: "upgrade", text: upgradeText("conda"), steps: [step], certainty: "sure" }
}

const installInActive = (goal: Goal, planner: Planner): Offer | undefined => {
  const { packages, products, scope } = goal
  const [name, prefix] = [packages.conda, locate(scope, "$CONDA_PREFIX")]
  if (name === undefined || prefix === undefined || products !== undefined) return undefined
  // The catalogue's names are those of conda-forge.
  const step = isInFront(goal, scope.rules.join(prefix, "bin"))
    ? installStep(goal, planner, prefix, name, "conda-forge")
    : undefined
  const gives = { isComplete: true, version: versionToAskFor(goal)?.prefix }
  return (
    step && {
      by: "conda",
      route: "environment",
      text: installText("conda", name),
      steps: [step],
      certainty: "sure",
      gives
    }
  )
}

const supplier: Supplier = {
  programs: [...programs, "pixi"],
  offers: (goal, planner) => Arr.fromNullishOr(upgrade(goal, planner) ?? installInActive(goal, planner))
}

export const conda: Installer = {
  id: "conda",
  packageNames: plainNames,
  folders: ["~/miniconda3/bin", "~/miniforge3/bin", "~/anaconda3/bin", "~/.pixi/bin"],
  environments: condaEnvironments,
  records: { store: condaMeta },
  suppliers: [supplier]
}
