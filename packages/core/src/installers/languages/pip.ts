/** pip and pipx, and the record of a Python package, which uv keeps in the same way. */
import * as Effect from "effect/Effect"
import { decode } from "../../base/decode.ts"
import { toolOfFile } from "../../catalogue/catalogue.ts"
import { stems } from "../../catalogue/names.ts"
import { locate } from "../../machine/expand.ts"
import { bytesOf, isProgram, listOf, textOf } from "../../machine/files.ts"
import { type SearchScope, slashed } from "../../machine/scope.ts"
import * as Step from "../../steps/step.ts"
import { type Goal, upgradableBy } from "../kit/goal.ts"
import type { GatherInput, Installer, Supplier } from "../kit/installer.ts"
import { installText, languageSupplier, upgradeText, versionToAskFor } from "../kit/languagePackages.ts"
import type { Offer } from "../kit/offer.ts"
import { isOnlyAName, plainNames } from "../kit/packageNames.ts"
import { isOwnPackage, type RecordReader } from "../kit/records.ts"
import { openRange } from "../kit/wanted.ts"
import { isInFront } from "../kit/winOnPath.ts"

const canonical = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, "_")

const sitesIn = Effect.fnUntraced(function* (scope: SearchScope, prefix: string) {
  const { host, rules } = scope
  if (host.platform === "win32")
    return ["Lib/site-packages", "site-packages"].map((site) => rules.resolve(prefix, site))
  const pythons = (yield* listOf(scope, rules.join(prefix, "lib"))).filter((name) => /^(?:python|pypy)\d/.test(name))
  return pythons.flatMap((name) =>
    ["site", "dist"].map((kind) => rules.resolve(prefix, `lib/${name}/${kind}-packages`))
  )
})

/** pipx and uv give each tool a virtual environment of its own. */
const installerOf = (path: string): string => {
  if (path.includes("/pipx/venvs/")) return "pipx"
  return /\/uv\/(?:data\/)?tools\//.test(path) ? "uv" : "pip"
}

/** A `dist-info` whose RECORD lists the script. The script's own import names the one to look at. */
const distInfo: RecordReader = Effect.fnUntraced(function* ({ base, real, scope }) {
  const { rules } = scope
  const prefix = rules.parent(rules.parent(real))
  if (prefix === "/usr" || prefix === "/" || !/^(?:bin|scripts)$/i.test(rules.base(rules.parent(real))))
    return undefined
  const module = /^from (\w+)/m.exec(decode(yield* bytesOf(scope, real, 1024)))?.[1]
  const guesses = [...stems(base), toolOfFile(base)?.packages?.pip, module].flatMap((name) =>
    name ? canonical(name) : []
  )
  for (const site of yield* sitesIn(scope, prefix)) {
    for (const entry of yield* listOf(scope, site)) {
      const [, spelt, version] = /^([\w.]+)-(.+)\.dist-info$/.exec(entry) ?? []
      if (spelt === undefined || !guesses.includes(canonical(spelt))) continue
      const files = yield* textOf(scope, rules.resolve(site, `${entry}/RECORD`), 2 ** 23)
      if (!files.includes(`/${rules.base(real)},`)) continue
      const name = spelt.replaceAll("_", "-")
      const own = isOwnPackage("pip", [name], base) ? version : undefined
      return { origin: installerOf(slashed(scope, real)), package: name, prefix, version: own }
    }
  }
  return undefined
})

/** A minimum is spelt out, since under an old Python pip would take an old release for the latest without a word. */
export const pipSpecifier = (name: string, prefix: string | undefined, goal: Goal): ReadonlyArray<string> => [
  name + (prefix === undefined ? openRange(goal) : `==${prefix}.*`)
]

interface PipFacts {
  /** The prefixes in question that have a Python of their own. */
  readonly withPython: ReadonlyArray<string>
  /** The virtual environment that is active, if it has pip. One that uv made does not. */
  readonly active: string | undefined
}

const gather = Effect.fnUntraced(function* ({ goals, scope }: GatherInput): Effect.fn.Return<PipFacts> {
  const has = (prefix: string, program: string): Effect.Effect<boolean> =>
    isProgram(scope, scope.rules.resolve(prefix, `bin/${program}`))
  const environment = locate(scope, "$VIRTUAL_ENV")
  const active = environment !== undefined && (yield* has(environment, "pip")) ? environment : undefined
  const prefixes = [active, ...goals.map((goal) => upgradableBy(goal, "pip")?.prefix)].flatMap((prefix) => prefix ?? [])
  return { active, withPython: yield* Effect.filter(prefixes, (prefix) => has(prefix, "python3")) }
})

/** pip has no folder of its own: it installs for the Python beside it. A system's Python may forbid that. */
const installFor = (goal: Goal, facts: PipFacts, prefix?: string, name?: string): Step.Steps | undefined => {
  const wanted = versionToAskFor(goal)
  if (prefix === undefined || prefix === "/usr" || prefix === "/usr/local" || !facts.withPython.includes(prefix))
    return undefined
  if (name === undefined || wanted === undefined || !isOnlyAName(plainNames, name)) return undefined
  const python = goal.scope.rules.resolve(prefix, "bin/python3")
  return [Step.run([python, "-m", "pip", "install", "-U", ...pipSpecifier(name, wanted.prefix, goal)])]
}

const supplier: Supplier<PipFacts> = {
  programs: [],
  gather,
  offers: (goal, _, facts): ReadonlyArray<Offer> => {
    const offer = { by: "pip", certainty: "sure" } as const
    const record = upgradableBy(goal, "pip")
    const upgrade = installFor(goal, facts, record?.prefix, record?.package)
    if (upgrade !== undefined) return [{ ...offer, route: "upgrade", text: upgradeText("pip"), steps: upgrade }]
    const { active } = facts
    const name = goal.products === undefined ? goal.packages.pip : undefined
    if (active === undefined || name === undefined || !isInFront(goal, goal.scope.rules.join(active, "bin"))) return []
    const steps = installFor(goal, facts, active, name)
    return steps === undefined ? [] : [{ ...offer, route: "environment", text: installText("pip", name), steps }]
  }
}

export const pip: Installer = {
  id: "pip",
  packageNames: plainNames,
  folders: [
    "~/.local/bin",
    "~/Library/Python/*/bin",
    "%APPDATA%/Python/*/Scripts",
    "%LOCALAPPDATA%/Programs/Python/*/Scripts"
  ],
  records: { package: distInfo },
  suppliers: [supplier]
}

export const pipx: Installer = {
  id: "pipx",
  suppliers: [
    languageSupplier({
      id: "pipx",
      key: "pip",
      install: ["install"],
      upgrade: ["install", "--force"],
      // Before 1.4 it takes one package at a time.
      isSingle: true,
      at: pipSpecifier,
      bin: ["$PIPX_BIN_DIR", "~/.local/bin"],
      isWorthInstalling: true
    })
  ]
}
