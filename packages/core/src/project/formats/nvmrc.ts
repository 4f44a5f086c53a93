import { reject } from "../../base/Malformed.ts"
import { quoted } from "../../base/Text.ts"
import { nodeMajor } from "../../catalogue/spellings.ts"
import { presenceOnly, program } from "../makeStatement.ts"
import { firstLine, lines } from "../parse/lines.ts"
import { at } from "../parse/place.ts"
import type { Reader } from "./format.ts"

// nvm lets people name versions as they like.
const alias = /^(?!v\d|x$)[a-z]\S*$/i

/** `.nvmrc` and `.node-version`. */
export const nvmrc: Reader = ({ text }) => {
  const all = lines(text).filter(({ words }) => !/^[a-z_][\w-]* ?=/i.test(words.join(" ")))
  const { place, words } = firstLine(all)
  if (all[1] !== undefined) return reject(`${all[1].place}: ${quoted(all[1].words.join(" "))} is a second version`)
  const value = nodeMajor(words.join(" "))
  const version = alias.test(value) ? undefined : value.replace(/^v(?=\d)/i, "")
  return [at(place, () => program("node", version === undefined ? presenceOnly(value) : { version }))]
}
