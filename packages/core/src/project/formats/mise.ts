import * as Arr from "effect/Array"
import * as Predicate from "effect/Predicate"
import { excerpt } from "../../base/excerpt.ts"
import { reject } from "../../base/Malformed.ts"
import { messageOf } from "../../base/Text.ts"
import { normalize } from "../../dependency/normalize.ts"
import { bounded } from "../limits.ts"
import { allowlist } from "../miseSettings.ts"
import { parseToml } from "../parse/jsonAndToml.ts"
import { at } from "../parse/place.ts"
import { type Table, toolsIn, valueAt, versionReader } from "../parse/values.ts"
import { programsOf } from "../pinNames.ts"
import { pinnedTool } from "../pins.ts"
import type { Statement } from "../statement.ts"
import type { Reader } from "./format.ts"

const systems = new Map([
  ["linux", ["linux"]],
  ["macos", ["darwin"]],
  ["darwin", ["darwin"]],
  ["windows", ["win32"]],
  ["win", ["win32"]],
  ["freebsd", ["freebsd"]],
  ["openbsd", ["openbsd"]],
  ["netbsd", ["netbsd"]],
  ["unix", ["linux", "darwin", "freebsd", "openbsd", "netbsd"]]
])

const processors = new Map([
  ["aarch64", "arm64"],
  ["x86_64", "x64"],
  ["amd64", "x64"]
])

/** A processor may follow the system, as in `linux/arm64`. To mise an unknown system is no fault, and matches nothing. */
const platformsOf = (os: string, arch: string | undefined): ReadonlyArray<string> => {
  const [system = "", processor] = os.split("/")
  const platforms = systems.get(system) ?? []
  return processor === undefined || arch === undefined || (processors.get(processor) ?? processor) === arch
    ? platforms
    : []
}

/** A table such as `{ ref = "main" }`, as the text that mise takes for the same. */
const requestedVersion = ({ path, prefix, ref, version }: Table): unknown => {
  if (version !== undefined || prefix !== undefined) return version ?? prefix
  if (ref !== undefined) return `ref:${ref}`
  return path === undefined ? "latest" : `path:${path}`
}

/** `mise.toml`, under each of its names. */
export const mise: Reader = ({ arch, text }) => {
  const versionOf = versionReader(text)
  const { alias, settings, tool_alias = alias, tools = {} } = parseToml(text)
  const [disabled, enabled] = [valueAt(settings, "disable_tools"), valueAt(settings, "enable_tools")]
  // An alias may name the program that the tool installs: `svm-rs = "ubi:alloy-rs/svm-rs[exe=svm]"`.
  const programOf = (key: string): string =>
    (Predicate.isObject(tool_alias) && /[[,]exe=([^,\]]+)/.exec(messageOf(tool_alias[key]))?.[1]) || key
  const statements = toolsIn("tools", tools).map(([key, value]) =>
    at(`tools.${key}`, () => {
      const requests = bounded(Arr.ensure(value)).map((request) =>
        Predicate.isObject(request) ? request : { version: request }
      )
      if (requests.length === 0) return reject("the list has no version")
      const versions = requests.map((request) => versionOf(requestedVersion(request)))
      if (requests.some(({ os }) => os === undefined)) return pinnedTool(programOf(key), versions)
      const wanted = bounded(requests.flatMap(({ os }) => Arr.ensure(os))).map(messageOf)
      const platforms = Arr.dedupe(wanted.flatMap((os) => platformsOf(os, arch)))
      const tool = pinnedTool(programOf(key), versions, { platforms })
      return platforms.length > 0
        ? tool
        : { ...tool, skip: `needed only on ${excerpt(wanted.join(", ")) || "no platform"}` }
    })
  )
  const programsIn = (list: unknown): ReadonlyArray<ReadonlyArray<string>> =>
    bounded(Arr.ensure(list))
      .filter(Predicate.isString)
      .map((key) => programsOf(programOf(key)))
  return [
    ...statements,
    ...programsIn(disabled).map((names): Statement => ({ ...normalize(names, {}), kind: "disable" })),
    ...(enabled === undefined ? [] : [allowlist(programsIn(enabled).flat())])
  ]
}
