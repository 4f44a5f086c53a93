import { reject } from "../../base/Malformed.ts"
import * as Version from "../../version/Version.ts"
import { atLeast, program } from "../makeStatement.ts"
import { lines } from "../parse/lines.ts"
import { at } from "../parse/place.ts"
import type { Reader } from "./format.ts"

/** `go.mod` and `go.work`, whose `go` line is a minimum. */
export const goMod: Reader = ({ env, text }) => {
  // A long list of modules is no reason to refuse the file.
  const all = lines(text.replace(/^(?![^\S\n]*(?:go|toolchain)\s).+/gm, ""), /\/\/.*/)
  const [go, again] = all.filter(({ words }) => words[0] === "go")
  if (again !== undefined) return reject(`${again.place}: this is a second go line`)
  if (go === undefined) return [program("go", { note: "there is no go line, so only presence is checked" })]
  const toolchain = all.find(({ words }) => words[0] === "toolchain")?.words[1]
  const note = toolchain && `toolchain ${toolchain} is only a suggestion, and is not checked`
  const { parts, text: version } = at(go.place, () => Version.make(go.words.slice(1).join(" ")))
  // In Go's own order 1.26 names the language, and comes before 1.26rc1, which comes before 1.26.0.
  const minimum = parts.length === 2 ? atLeast("go", version) : program("go", { version: `>=${version}` })
  const canFetch = Number(parts[1]) >= 21 && env.GOTOOLCHAIN !== "local"
  return [{ ...minimum, ...(note && { note }), ...(canFetch && { fetchesFrom: "1.21" }) }]
}
