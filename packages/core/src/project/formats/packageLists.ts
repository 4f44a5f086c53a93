/** devbox and aqua, whose files list the packages that they fetch. */
import * as Arr from "effect/Array"
import * as Predicate from "effect/Predicate"
import { bounded } from "../limits.ts"
import { implied } from "../makeStatement.ts"
import { parseJson } from "../parse/jsonAndToml.ts"
import { table, valueAt } from "../parse/values.ts"
import { parseYaml } from "../parse/yaml.ts"
import { programsOf } from "../pinNames.ts"
import type { Statement } from "../statement.ts"
import type { Reader } from "./format.ts"

/** The other programs that a package of this name holds. */
const alsoInPackage = new Map([
  ["node", ["npm"]],
  ["ruby", ["bundle"]],
  ["rustc", ["cargo"]],
  ["rustup", ["rustc", "cargo"]],
  ["jdk", ["java"]],
  ["elixir", ["erl"]]
])

/** The file implies only its manager, which supplies the programs of the packages that it lists. */
const supplying = (manager: string, packages: ReadonlyArray<unknown>): ReadonlyArray<Statement> => {
  const names = bounded(packages)
    .filter(Predicate.isString)
    .map((name) =>
      name
        .slice(0, 128)
        .replace(/@.*|_\d.*/, "")
        .replace(/^.*\//, "")
    )
  // Nix has the version in some names, as in `python311`.
  const programs = names.flatMap((name) => [name, name.replace(/\d+$/, "")]).flatMap(programsOf)
  const supplies = [...programs, ...programs.flatMap((name) => alsoInPackage.get(name) ?? [])]
  return [implied(manager, { supplies, isManager: true })]
}

export const devbox: Reader = ({ text }) => {
  const { packages = [] } = parseJson(text)
  return supplying("devbox", Array.isArray(packages) ? packages : Object.keys(table(packages)))
}

export const aqua: Reader = ({ text }) =>
  supplying(
    "aqua",
    Arr.ensure(parseYaml(text).packages).map((item) => valueAt(item, "name"))
  )
