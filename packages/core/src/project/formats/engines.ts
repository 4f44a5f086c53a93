import * as Arr from "effect/Array"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import { reject } from "../../base/Malformed.ts"
import { quoted } from "../../base/Text.ts"
import { wordSet } from "../../base/wordSet.ts"
import type { Dependency, Entry, Remarks } from "../../dependency/Dependency.ts"
import * as Requirement from "../../version/Requirement.ts"
import { bounded } from "../limits.ts"
import { presenceOnly, program, skipped } from "../makeStatement.ts"
import { at } from "../parse/place.ts"
import { table, toolsIn } from "../parse/values.ts"
import type { Statement } from "../statement.ts"
import { python } from "./python.ts"

type VersionOf = (value: unknown) => string

/** Applications and platforms whose extensions are npm packages. */
const applications = wordSet(
  "vscode vscodium cursor positron azdata theia atom pulsar brackets coc nova electron nw node-webkit homebridge " +
    "node-red kibana ghost ghost-api directus backstage cordova cordovadependencies titanium-sdk adobe browser " +
    "browsers chrome firefox fennec thunderbird safari edge ie opera ios android iojs teleport narwhal ringojs rhino " +
    "ecmascript v8 napi"
)

const managers = ["npm", "pnpm", "yarn", "bun"]

const tag = /^(?:lts(?:\/.*)?|latest|stable|current|system)$/i

export const npmRange = (range: string): Entry & Remarks =>
  tag.test(range) ? presenceOnly(range) : { version: Requirement.npm(range) }

/** `"npm": "please-use-yarn"` is a range that nothing meets, on purpose: it stops that package manager with a message. */
const forbidsManager = (name: string, range: string): boolean =>
  managers.includes(name) &&
  /[a-z]{2}/i.test(range) &&
  !tag.test(range) &&
  Result.isFailure(Requirement.parseNpm(range))

// Early packages wrote a list, such as ["node >= 0.4"], or one such text alone.
const entriesOf = (value: unknown): unknown => {
  const list = Predicate.isString(value) && /^node\b/.test(value) ? [value] : value
  if (!Array.isArray(list) || !list.every(Predicate.isString)) return value
  return Object.fromEntries(list.map((item) => [item.replace(/[\s<>=~^].*/s, ""), item.replace(/^[^\s<>=~^]*/, "")]))
}

const onFails = ["error", "warn", "ignore", "download"]

const devEngine = (value: unknown, versionOf: VersionOf, isDownloaded: boolean): Dependency => {
  const { name, onFail = "error", version } = table(value)
  if (!Predicate.isString(name)) return reject('the key "name" is missing')
  if (!onFails.includes(String(onFail)))
    return reject(`onFail is ${quoted(String(onFail))}, not ${onFails.join(" or ")}`)
  const optional = onFail === "warn" || onFail === "ignore" || (onFail === "download" && isDownloaded)
  return program(name.trim(), { optional, ...(version !== undefined && npmRange(versionOf(version))) })
}

/** A list means any one, and its last item says what a failure means. */
const anyEngine = (wanted: unknown, versionOf: VersionOf, isDownloaded: boolean): Dependency | undefined => {
  const choices = bounded(Arr.ensure(wanted)).map((choice) => devEngine(choice, versionOf, isDownloaded))
  const optional = choices.at(-1)?.optional
  const [first, ...alternatives] = choices.map((choice) => ({ ...choice, optional }))
  return first && { ...first, ...(alternatives.length > 0 && { alternatives }) }
}

/** Only pnpm reads `engines.runtime`, and without `onFail` it lets any version pass. */
const pnpmRuntime = (wanted: unknown, versionOf: VersionOf): Dependency => {
  const choices = bounded(Arr.ensure(wanted)).map((choice) => ({ onFail: "ignore", ...table(choice) }))
  return anyEngine(choices, versionOf, true) ?? skipped("runtime", "the list of engines.runtime is empty")
}

const oneVersion = /^=? ?v?\d+\.\d+\.\d+(?:-[\w.-]+)?(?:\+[\w.-]+)?$/

/** `engines` in package.json. */
export const engines = (value: unknown, versionOf: VersionOf): ReadonlyArray<Statement> =>
  toolsIn(
    "engines",
    at("engines", () => entriesOf(value))
  ).map(([name, range], _, all) =>
    at(`engines.${name}`, (): Statement => {
      if (applications.has(name.toLowerCase())) return skipped(name, `${name} in engines is not a command-line program`)
      if (name === "runtime" && Predicate.isObjectOrArray(range)) return pnpmRuntime(range, versionOf)
      const text = versionOf(range)
      if (forbidsManager(name, text))
        return skipped(name, `${quoted(text)} says that this project does not use ${name}`)
      const tool: Statement = {
        ...program(name === "python" ? python : name, npmRange(text)),
        ...(oneVersion.test(text) && { basis: "pin" })
      }
      // A package lists every runtime and manager that it works with, and a contributor needs one of each.
      const besideNode = (name === "bun" || name === "deno") && all.some(([other]) => other === "node")
      if (managers.includes(name)) return { ...tool, use: besideNode ? "possible" : "listed" }
      return besideNode ? { ...tool, optional: true } : tool
    })
  )

/** `devEngines` in package.json. For `onFail: "download"` pnpm fetches the runtime, and npm fails. */
export const devEngines = (value: unknown, versionOf: VersionOf, usesPnpm: boolean): ReadonlyArray<Statement> =>
  toolsIn("devEngines", value).map(([key, wanted]) =>
    at(`devEngines.${key}`, (): Statement => {
      if (key !== "runtime" && key !== "packageManager") return skipped(key, `${key} in devEngines is not a program`)
      const tool = anyEngine(wanted, versionOf, key === "runtime" && usesPnpm)
      if (tool === undefined) return skipped(key, `the list of devEngines.${key} is empty`)
      return key === "packageManager" ? { ...tool, use: "declared" } : tool
    })
  )
