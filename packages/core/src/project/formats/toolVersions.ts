import { reject } from "../../base/Malformed.ts"
import { quoted } from "../../base/Text.ts"
import { bounded } from "../limits.ts"
import { lines } from "../parse/lines.ts"
import { at } from "../parse/place.ts"
import { pinnedTool } from "../pins.ts"
import type { Reader } from "./format.ts"

/** asdf's `.tool-versions`. */
export const toolVersions: Reader = ({ text }) =>
  bounded(lines(text)).map(({ place, words: [name, ...versions] }) =>
    at(place, () => (versions.length === 0 ? reject(`${quoted(name)} has no version`) : pinnedTool(name, versions)))
  )
