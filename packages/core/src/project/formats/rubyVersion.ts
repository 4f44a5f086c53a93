import { firstLine, lines } from "../parse/lines.ts"
import { pinnedTool } from "../pins.ts"
import { at, type Reader } from "../statement.ts"

/** `.ruby-version`. */
export const rubyVersion: Reader = ({ text }) => {
  const { place, words } = firstLine(lines(text))
  return [at(place, () => pinnedTool("ruby", [words[0].replace(/@.*/, "")]))]
}
