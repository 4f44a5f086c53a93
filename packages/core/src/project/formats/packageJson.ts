import * as Arr from "effect/Array"
import * as Predicate from "effect/Predicate"
import { reject } from "../../base/Malformed.ts"
import type { Dependency } from "../../dependency/Dependency.ts"
import { maxValueLength } from "../limits.ts"
import { implied, presenceOnly, program, skipped } from "../makeStatement.ts"
import { parseJson } from "../parse/jsonAndToml.ts"
import { at } from "../parse/place.ts"
import { table, textAt, toolsIn, valueAt, versionReader } from "../parse/values.ts"
import type { Statement } from "../statement.ts"
import { ownTools } from "./cliverJson.ts"
import { devEngines, engines, npmRange } from "./engines.ts"
import type { File, Reader } from "./format.ts"

/** A pinned version is exact. People also write `pnpm@9` and `pnpm@latest`, which can only mean what they do in npm. */
const pinned = (name: string, value: string): Dependency => {
  if (/^[a-z+]+:/i.test(value)) return program(name, presenceOnly(value))
  const exact = /^v?(\d+\.\d+\.\d+(?:-[\w.-]+)?)(?:\+\S*)?$/.exec(value)?.[1]
  return program(name, exact === undefined ? npmRange(value) : { version: `=${exact}` })
}

const packageManager = (value: unknown): Statement => {
  const text = Predicate.isString(value) && value.length <= maxValueLength ? value.trim() : ""
  const [, name, version] = /^([^@]+)@(.+)$/s.exec(text) ?? []
  return name === undefined || version === undefined
    ? reject('expected a name and a version, as in "pnpm@9.1.0"')
    : { ...pinned(name, version), kind: "pin", use: "declared", isFetched: name !== "bun" && name !== "npm" }
}

/** The `volta` key of a manifest, and the file that it extends. */
export const volta = ({
  text
}: File): { readonly tools: ReadonlyArray<Dependency>; readonly parent: string | undefined } => {
  const { volta } = parseJson(text)
  const { extends: parent, ...tools } = at("volta", () => table(volta ?? {}))
  if (parent !== undefined && !Predicate.isString(parent)) return reject("volta.extends: expected a path")
  const versionOf = versionReader(text)
  return {
    parent,
    tools: toolsIn("volta", tools).map(([name, version]) =>
      at(`volta.${name}`, () =>
        ["node", "npm", "pnpm", "yarn"].includes(name)
          ? pinned(name, versionOf(version))
          : skipped(name, `${name} is not a tool that Volta pins`)
      )
    )
  }
}

/** A package manager that the manifest declares outweighs the files beside it. */
const usesPnpm = (manifest: unknown, { siblings }: File): boolean => {
  const [listed] = Arr.ensure(valueAt(manifest, "devEngines", "packageManager"))
  const declared = textAt(manifest, "packageManager")?.split("@")[0] || textAt(listed, "name")
  return declared
    ? declared === "pnpm"
    : siblings.includes("pnpm-lock.yaml") || siblings.includes("pnpm-workspace.yaml")
}

/** package.json, but for `volta`, which may lead to other files. */
export const packageJson: Reader = (file) => {
  const manifest = parseJson(file.text)
  const versionOf = versionReader(file.text)
  return [
    ...(Predicate.isNullish(manifest.cliver) ? [] : at("cliver", () => ownTools(manifest.cliver, file))),
    ...engines(manifest.engines ?? {}, versionOf),
    ...devEngines(manifest.devEngines ?? {}, versionOf, usesPnpm(manifest, file)),
    ...(manifest.packageManager ? [at("packageManager", () => packageManager(manifest.packageManager))] : []),
    ...["node", "npm"].map((name) => implied(name, { unless: ["node", "deno", "bun", "npm", "pnpm", "yarn"] }))
  ]
}
