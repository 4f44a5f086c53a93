import { program, translated } from "../makeStatement.ts"
import { parseToml } from "../parse/jsonAndToml.ts"
import { firstLine, lines } from "../parse/lines.ts"
import { at } from "../parse/place.ts"
import { table, versionReader } from "../parse/values.ts"
import { pinnedTool } from "../pins.ts"
import type { Statement } from "../statement.ts"
import type { Reader } from "./format.ts"

const sixWeeks = 42 * 24 * 60 * 60 * 1000

/**
 * The versions that a day's nightly may have. Rust has had a release every six weeks since 1.1, and nightly is two ahead
 * of stable, or three in the days before a release.
 */
const nightliesOf = (date: string): string => {
  const stable = 1 + Math.floor((Date.parse(date) - Date.parse("2015-06-25")) / sixWeeks)
  return [2, 3].map((ahead) => `=1.${stable + ahead}.0-nightly`).join(" || ")
}

const ofChannel = (channel: string): Statement => {
  const options = { hint: `with rustup, run: rustup toolchain install ${channel}` }
  const [, date] = /^nightly-(\d{4}-\d\d-\d\d)(?:-[\w.-]+)?$/.exec(channel) ?? []
  if (date !== undefined) return translated("rustc", `nightly-${date}`, () => nightliesOf(date), options)
  // `1.85-beta` is whichever beta of that release came last.
  const [, beta] = /^(\d+\.\d+(?:\.\d+)?-beta)(?:-[\w.-]+)?$/.exec(channel) ?? []
  if (beta !== undefined) return translated("rustc", beta, () => `>=${beta}, <${beta}.1000`, options)
  return pinnedTool("rust", [channel])
}

/** `rust-toolchain.toml`, and `rust-toolchain`, which may hold the same or a bare channel. */
export const rustToolchain: Reader = ({ text }) => {
  const { place, words } = firstLine(lines(text))
  if (!/[[=]/.test(words.join(""))) return [at(place, () => ofChannel(words[0]))]
  const { toolchain } = parseToml(text)
  const { channel } = at("toolchain", () => table(toolchain))
  if (channel === undefined) return [program("rustc", { note: "no channel is named, so only presence is checked" })]
  return [at("toolchain.channel", () => ofChannel(versionReader(text)(channel)))]
}
