import { bounded } from "../limits.ts"
import { presenceOnly, program, translated } from "../makeStatement.ts"
import { lines } from "../parse/lines.ts"
import { at } from "../parse/place.ts"
import { pinnedTool } from "../pins.ts"
import { pep440 } from "../syntax/python.ts"
import type { Reader } from "./format.ts"
import { python } from "./python.ts"

/** pyenv's virtualenvs have any name, such as `2024-project` or `3.11-app`. */
const isVirtualenv = (value: string): boolean =>
  /^\d/.test(value) && !/^[23](?:\.\d+){0,2}(?:(?:a|b|rc)\d+)?[td]?(?:-dev|\+\w+)?$/.test(value)

/** pyenv's and uv's `.python-version`. */
export const pythonVersion: Reader = ({ text }) => {
  const all = lines(text)
  if (all[0] === undefined) return []
  const range = /^(?:cpython)?([<>=~!].*)/.exec(all[0].words.join(" "))?.[1]
  if (range !== undefined)
    return [translated(python, range, (written) => (/^==[\d.]+$/.test(written) ? written.slice(2) : pep440(written)))]
  const values = bounded(all.flatMap(({ words }) => words))
  const named = values.find(isVirtualenv)
  return [
    named === undefined ? at(all[0].place, () => pinnedTool("python", values)) : program(python, presenceOnly(named))
  ]
}
