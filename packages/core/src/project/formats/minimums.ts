/** Manifests that give one minimum. */
import { newestFirst } from "../../base/newestFirst.ts"
import { atLeast, implied } from "../makeStatement.ts"
import { withoutComments } from "../parse/lines.ts"
import { textAt } from "../parse/values.ts"
import { parseYaml } from "../parse/yaml.ts"
import { asOptional, type Statement } from "../statement.ts"
import type { Reader } from "./format.ts"

const orImplied = (name: string, minimum: string | undefined): ReadonlyArray<Statement> => [
  minimum ? atLeast(name, minimum) : implied(name)
]

/** `Package.swift`. An older Swift takes a `Package@swift-5.9.swift` beside it instead. */
export const swiftPackage: Reader = ({ siblings, text }) => {
  const own = /^[^\S\n]{0,16}\/\/ ?swift-tools-version ?: ?(\d[\d.]{0,30})/im.exec(text)?.[1]
  const older = siblings.flatMap((name) => /^Package@swift-(\d[\d.]*)\.swift$/.exec(name)?.[1] ?? [])
  const statements = orImplied("swift", own && [own, ...older].toSorted(newestFirst).at(-1))
  // A C library may offer itself to Swift's users as well.
  const isCLibrary =
    siblings.some((name) => /^(?:makefile|CMakeLists\.txt|meson\.build)$/i.test(name)) &&
    !siblings.some((name) => /^Sources?$/.test(name))
  return isCLibrary ? statements.map(asOptional) : statements
}

export const zon: Reader = ({ text }) =>
  orImplied("zig", /\.minimum_zig_version ?= ?"([^"\n]*)"/.exec(withoutComments(text, /"[^"\n]*"?|\/\/.*/g))?.[1])

export const duneProject: Reader = ({ text }) =>
  orImplied("dune", /^\(lang dune (\d[\d.]{0,30}) ?\)/m.exec(withoutComments(text, /;.*/g))?.[1])

/** An R package's `DESCRIPTION`, where a field goes on over indented lines. */
export const description: Reader = ({ text }) => {
  const fields = text.split(/\n(?=[^\S\n]{0,8}[\w@/.-]{1,64}:(?!\/))/).map((field) => field.replace(/\s+/g, " ").trim())
  if (!fields.some((field) => field.startsWith("Package:"))) return []
  const depends = fields.find((field) => field.startsWith("Depends:")) ?? ""
  return orImplied("R", /[ ,:]R ?\( ?>=? ?(\d[\d.-]{0,30}) ?\)/.exec(depends)?.[1]?.replaceAll("-", "."))
}

/** Helm's `Chart.yaml`. `kubeVersion` is about the cluster. */
export const chart: Reader = ({ text }) =>
  orImplied("helm", textAt(parseYaml(text), "apiVersion") === "v2" ? "3" : undefined)
