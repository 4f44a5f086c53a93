/** The version managers' files that are only a list of pins. */
import * as Predicate from "effect/Predicate"
import { reject } from "../../base/Malformed.ts"
import type { Entry } from "../../dependency/options.ts"
import { bounded } from "../limits.ts"
import { parseToml } from "../parse/jsonAndToml.ts"
import { lines } from "../parse/lines.ts"
import { at } from "../parse/place.ts"
import { toolsIn, versionReader } from "../parse/values.ts"
import { pinnedTool } from "../pins.ts"
import type { Reader } from "./format.ts"

/** A file that holds one version of one tool, such as `.go-version`. */
export const versionFile =
  (shortName: string, options?: Entry): Reader =>
  ({ text }) =>
    lines(text)
      .slice(0, 1)
      .map(({ place, words }) => at(place, () => pinnedTool(shortName, [words[0]], options)))

/** proto's `.prototools`. Its tables are settings. */
export const prototools: Reader = ({ text }) => {
  const versionOf = versionReader(text)
  const inOwnSyntax = (version: string): string => version.replace(/^==?(?=\d)/, "").replaceAll("&&", ",")
  return toolsIn("tools", parseToml(text))
    .filter(([, value]) => Predicate.isString(value))
    .map(([key, value]) => at(key, () => pinnedTool(key, [inOwnSyntax(versionOf(value))])))
}

/** SDKMAN's `.sdkmanrc`. */
export const sdkmanrc: Reader = ({ text }) =>
  bounded(lines(text)).map(({ place, words }) => {
    const [, name, version] = /^([\w-]+) ?= ?(\S+)$/.exec(words.join(" ")) ?? []
    return at(place, () =>
      name && version ? pinnedTool(name, [version]) : reject("expected a name and a version, as in java=21.0.4-tem")
    )
  })
