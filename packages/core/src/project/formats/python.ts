import type { Names } from "../../dependency/options.ts"
import { conditionalInPython } from "../code/conditions.ts"
import { asWritten, expressionAt, isSign, isWord, literalTexts, type Tokens } from "../code/expressions.ts"
import * as languages from "../code/languages.ts"
import { tokenize } from "../code/tokenize.ts"
import { bounded } from "../limits.ts"
import { implied, translated, underCondition, unreadable, withVersionIn } from "../makeStatement.ts"
import { parseToml } from "../parse/jsonAndToml.ts"
import { textAt, valueAt } from "../parse/values.ts"
import { pinnedTool } from "../pins.ts"
import type { Statement } from "../statement.ts"
import { pep440, poetry } from "../syntax/python.ts"
import type { Reader } from "./format.ts"

export const python = ["python3", "python"] as const

const stated = (names: Names, range: string | undefined, translate = pep440): ReadonlyArray<Statement> =>
  range ? [translated(names, range, translate)] : []

const uv = (range: string | undefined): ReadonlyArray<Statement> =>
  // uv takes a bare version as exact.
  stated("uv", range, (text) => pep440(text.replace(/^(?=\d)/, "=="))).map((tool) => ({
    ...tool,
    use: "declared",
    supplies: python
  }))

/** `pyproject.toml`. One that holds only other tools' settings says nothing. */
export const pyproject: Reader = ({ text }) => {
  const { project, tool, "build-system": buildSystem } = parseToml(text)
  const poetrysPython = valueAt(tool, "poetry", "dependencies", "python")
  return [
    ...stated(python, textAt(project, "requires-python")),
    ...stated(python, textAt(poetrysPython) ?? textAt(poetrysPython, "version"), poetry),
    ...stated("poetry", textAt(tool, "poetry", "requires-poetry"), poetry).map((found): Statement => ({
      ...found,
      use: "declared"
    })),
    ...uv(textAt(tool, "uv", "required-version")),
    ...((project ?? buildSystem ?? valueAt(tool, "poetry")) === undefined ? [] : [implied(python)])
  ]
}

export const uvToml: Reader = ({ text }) => uv(textAt(parseToml(text), "required-version"))

/** `setup.cfg`. A value may start on the next line, and go on over several. */
export const setupCfg: Reader = ({ text }) => {
  const sections = text.replace(/(?:^|[ \t])[#;].*/gm, "").split(/^[ \t]{0,16}(?=\[[\w.:-]+\][ \t]*$)/m)
  const options = sections.find((section) => section.startsWith("[options]"))
  if (options === undefined) return []
  // The value goes on over the lines that start with a comparison.
  const range = /^[ \t]{0,16}python[-_]requires[ \t]*[=:](.*(?:\n\s{0,64}["']?[<>=!~].*){0,20})/m.exec(options)?.[1]
  return [...stated(python, range?.replace(/["']/g, "").replace(/\s+/g, " ").trim()), implied(python)]
}

/** Where the value starts, after `python_requires=`, `"python_requires":` or `["python_requires"] =`. */
const valueStart = (tokens: Tokens, index: number): number | undefined => {
  if (tokens[index]?.text !== "python_requires") return undefined
  const sign = isSign(tokens[index + 1], "]") ? index + 2 : index + 1
  const assigns = isSign(tokens[sign], "=") || (tokens[index]?.kind === "string" && isSign(tokens[sign], ":"))
  return assigns && !isSign(tokens[sign + 1], "=") ? sign + 1 : undefined
}

export const setupPy: Reader = ({ text }) => {
  const tokens = tokenize(text, languages.python)
  const conditional = conditionalInPython(tokens)
  const settings = bounded(tokens.flatMap((_, index) => valueStart(tokens, index) ?? []))
    .map((start) => ({ start, value: expressionAt(tokens, start, { atComma: true, atNewline: true }) }))
    // `python_requires=python_requires` only hands on a variable that is among the settings.
    .filter(({ value }, _, all) => all.length === 1 || value.length !== 1 || !isWord(value[0], "python_requires"))
  const { value } = settings.at(-1) ?? {}
  if (value === undefined) return [implied(python)]
  const written = asWritten(text, value)
  const isConditional = settings.some(({ start }) => conditional[start]) || value.some((token) => isWord(token, "if"))
  if (isConditional) return [underCondition(python, written)]
  const range = literalTexts(value)?.join(", ")
  return range === undefined ? [unreadable(python, written)] : [...stated(python, range), implied(python)]
}

export const pipfile: Reader = ({ siblings, text }) => {
  const { requires } = parseToml(text)
  const version = valueAt(requires, "python_full_version") ?? valueAt(requires, "python_version")
  // Beside a manifest that pip can install from, Pipenv is only one way to work.
  const optional = siblings.some((name) => name === "setup.py" || name === "setup.cfg")
  return [
    version ? withVersionIn(text, python, version, (known) => pinnedTool("python", [known])) : implied(python),
    implied("pipenv", optional ? { optional } : {})
  ]
}
