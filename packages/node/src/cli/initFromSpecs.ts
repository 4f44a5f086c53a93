/** `cliver init` with SPECs: writes those tools down, with the versions found as minimums. Loaded only then. */
import * as Cliver from "@cliver/core/Cliver"
import { type Dependency, make } from "@cliver/core/Dependency"
import { reject } from "@cliver/core/Malformed"
import type { Row } from "@cliver/core/Report"
import * as Requirement from "@cliver/core/Requirement"
import { quoted } from "@cliver/core/Text"
import * as Effect from "effect/Effect"
import { type Action, shellFor } from "./checkAll.ts"
import type { Input } from "./commands.ts"
import { fromSpecs } from "./dependencies.ts"
import { file, rejectIfTaken, schemaPath, writeNew } from "./initFile.ts"
import { appearanceOf, print } from "./output.ts"
import { toolTable } from "./table.ts"

/** The major and minor version found. A pre-release is below those, so it stays whole. */
const minimumOf = ({ version }: Row): string | undefined => {
  const minimum = /^\d+(?:\.\d+)?/.exec(version ?? "")?.[0]
  return version === null || minimum === undefined
    ? undefined
    : `>=${Requirement.satisfies(`>=${minimum}`, version) ? minimum : version}`
}

const entryOf = (
  { args, names, numbered, pattern, product, version }: Dependency,
  timeout: string | undefined
): unknown => {
  const options = {
    names: names.length > 1 ? names : undefined,
    args,
    pattern: pattern?.source,
    product,
    numbered,
    timeout
  }
  return version !== undefined && Object.values(options).every((value) => value === undefined)
    ? version.text
    : { version: version?.text, ...options }
}

export const init: (input: Input) => Action = Effect.fnUntraced(function* (input) {
  rejectIfTaken()
  const given = yield* fromSpecs(input)
  const twice = given.find(({ names }, index) => given.findIndex((other) => other.names[0] === names[0]) < index)
  if (twice !== undefined) return reject(`${quoted(twice.names[0])} is named twice`)
  const found = yield* Cliver.report(given.map((dependency) => make(dependency.names, { ...dependency, version: "*" })))
  const wanted = given.map((dependency, index) => {
    const row = found.tools[index]
    const version = dependency.version ?? (row && minimumOf(row))
    // The number found means something only for the product that printed it.
    const isPinnedToProduct = dependency.version === undefined && row?.status === "ok" && row.unusualProduct === true
    const product = dependency.product ?? (isPinnedToProduct ? row.product : undefined)
    return make(dependency.names, { ...dependency, version, product })
  })
  const tools = Object.fromEntries(
    wanted.map((dependency) => [dependency.names[0], entryOf(dependency, input.timeout)])
  )
  writeNew(`${JSON.stringify({ $schema: schemaPath(), tools }, null, 2)}\n`)
  if (input.quiet) return
  const report = yield* Cliver.report(wanted, { shell: shellFor(input) })
  yield* print(`Wrote ${file}.\n\n${toolTable(report.tools, appearanceOf("stdout"))}`)
})
