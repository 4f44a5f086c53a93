import { firstLine, lines } from "../parse/lines.ts"
import { at } from "../parse/place.ts"
import { pinnedTool } from "../pins.ts"
import type { Reader } from "./format.ts"

/** `.ruby-version`. */
export const rubyVersion: Reader = ({ text }) => {
  const { place, words } = firstLine(lines(text))
  return [at(place, () => pinnedTool("ruby", [words[0].replace(/@.*/, "")]))]
}
