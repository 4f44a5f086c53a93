/** The files of version managers that need no reader of their own. */
import * as Arr from "effect/Array"
import * as Predicate from "effect/Predicate"
import type { Entry } from "../../dependency/options.ts"
import { bounded } from "../limits.ts"
import { implied } from "../makeStatement.ts"
import { parseJson, parseToml } from "../parse/jsonAndToml.ts"
import { code, lines } from "../parse/lines.ts"
import { at } from "../parse/place.ts"
import { table, toolsIn, valueAt, versionReader } from "../parse/values.ts"
import { parseYaml } from "../parse/yaml.ts"
import { programsOf } from "../pinNames.ts"
import { pinnedTool } from "../pins.ts"
import type { Statement } from "../statement.ts"
import type { Reader } from "./format.ts"

/** A file that holds one version of one tool, such as `.go-version`. */
export const versionFile =
  (shortName: string, options?: Entry): Reader =>
  ({ text }) =>
    lines(text)
      .slice(0, 1)
      .map(({ place, words }) => at(place, () => pinnedTool(shortName, [words[0]], options)))

/** proto's `.prototools`. Its tables are settings. */
export const prototools: Reader = ({ text }) =>
  toolsIn("tools", parseToml(text)).flatMap(([key, value]) =>
    Predicate.isString(value)
      ? at(key, () =>
          pinnedTool(key, [
            versionReader(text)(value)
              .replace(/^==?(?=\d)/, "")
              .replaceAll("&&", ",")
          ])
        )
      : []
  )

/** A manager that fetches the tools which its file lists is the only one to ask for. */
const supplying = (manager: string, packages: ReadonlyArray<unknown>): ReadonlyArray<Statement> => {
  const names = bounded(packages)
    .filter(Predicate.isString)
    .map((name) =>
      name
        .slice(0, 128)
        .replace(/@.*|_\d.*/, "")
        .replace(/^.*\//, "")
    )
  // Nix has the version in some names, as in `python311`. And a runtime comes with its package manager.
  const programs = names.flatMap((name) => [name, name.replace(/\d+$/, "")]).flatMap(programsOf)
  const supplies = [...programs, ...programs.flatMap((name) => comesWith.get(name) ?? [])]
  return [implied(manager, { supplies, isManager: true })]
}

const comesWith = new Map([
  ["node", ["npm"]],
  ["ruby", ["bundle"]],
  ["rustc", ["cargo"]],
  ["rustup", ["rustc", "cargo"]],
  ["jdk", ["java"]],
  ["elixir", ["erl"]]
])

export const devbox: Reader = ({ text }) => {
  const { packages = [] } = parseJson(text)
  return supplying("devbox", Array.isArray(packages) ? packages : Object.keys(table(packages)))
}

export const aqua: Reader = ({ text }) =>
  supplying(
    "aqua",
    Arr.ensure(parseYaml(text).packages).map((item) => valueAt(item, "name"))
  )

/** `.gitattributes`, for Git LFS. */
export const gitattributes: Reader = ({ text }) =>
  /\sfilter=lfs\b/.test(code(text, /^[^\S\n]{0,16}#.*/gm)) ? [implied("git lfs")] : []
