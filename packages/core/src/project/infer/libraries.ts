/** The libraries that a manifest lists, and the programs that it makes itself. Pure. */
import * as Predicate from "effect/Predicate"
import { isSign, isWord } from "../code/expressions.ts"
import { python, ruby } from "../code/languages.ts"
import { tokenize } from "../code/tokenize.ts"
import { parseJson, parseToml } from "../parse/jsonAndToml.ts"
import { valueAt } from "../parse/values.ts"

export interface Libraries {
  readonly registry: string
  /** What the project depends on when it runs. */
  readonly used: ReadonlyArray<string>
  /** What it needs only for development, and its own name and programs. */
  readonly others: ReadonlyArray<string>
  /** The paths of its own programs. */
  readonly programs?: ReadonlyArray<string>
}

const keysOf = (value: unknown): ReadonlyArray<string> => (Predicate.isObject(value) ? Object.keys(value) : [])

const textsOf = (value: unknown): ReadonlyArray<string> =>
  (Predicate.isObject(value) ? Object.values(value) : [value]).flat(2).filter(Predicate.isString)

const pythonNames = (requirements: ReadonlyArray<string>): ReadonlyArray<string> =>
  requirements.flatMap((text) => /^\s{0,16}([\w.-]+)\s*(?:$|[[<>=~!;@#(])/.exec(text)?.[1]?.replaceAll("_", "-") ?? [])

const packageJson = (text: string): Libraries => {
  const { bin, dependencies, devDependencies, name, optionalDependencies } = parseJson(text)
  const others = [...[devDependencies, optionalDependencies, bin].flatMap(keysOf), ...textsOf(name)]
  return { registry: "npm", used: keysOf(dependencies), others, programs: textsOf(bin) }
}

const pyproject = (text: string): Libraries => {
  const { project, tool, "dependency-groups": groups } = parseToml(text)
  const poetry = (...keys: ReadonlyArray<string>): ReadonlyArray<string> => keysOf(valueAt(tool, "poetry", ...keys))
  const others = [
    ...[groups, valueAt(project, "optional-dependencies"), valueAt(project, "name")].flatMap(textsOf),
    ...keysOf(valueAt(project, "scripts")),
    ...poetry("scripts"),
    ...poetry("dev-dependencies"),
    ...poetry("group").flatMap((group) => poetry("group", group, "dependencies"))
  ]
  const used = [...textsOf(valueAt(project, "dependencies")), ...poetry("dependencies")]
  return { registry: "pypi", used: pythonNames(used), others: pythonNames(others) }
}

const setupPy = (text: string): Libraries => {
  const tokens = tokenize(text, python)
  const start = tokens.findIndex((token) => isWord(token, "install_requires"))
  const list = start < 0 || tokens[start + 2]?.text !== "[" ? [] : tokens.slice(start + 3)
  const end = list.findIndex((token) => isSign(token, "]"))
  const strings = list.slice(0, end).filter(({ kind }) => kind === "string")
  return { registry: "pypi", used: pythonNames(strings.map((token) => token.text)), others: [] }
}

const gems = (text: string): Libraries => {
  const tokens = tokenize(text, ruby).filter(({ kind }) => kind !== "sign")
  const after = (...words: ReadonlyArray<string>): ReadonlyArray<string> =>
    tokens.flatMap(({ kind, text }, index) => (kind === "string" && isWord(tokens[index - 1], ...words) ? text : []))
  return {
    registry: "gem",
    used: after("gem", "add_dependency", "add_runtime_dependency"),
    others: after("add_development_dependency", "name")
  }
}

const goMod = (text: string): Libraries => {
  const used = Array.from(text.matchAll(/^(?:require |\t)(\S+) v\S+$/gm), ([, path = ""]) => path)
  return { registry: "go", used, others: /^module (?:\S*\/)?([^\s/]+?)(?:\/v\d+)?$/m.exec(text)?.slice(1) ?? [] }
}

const cargoToml = (text: string): Libraries => {
  const manifest = parseToml(text)
  const used = [manifest.dependencies, manifest["build-dependencies"]].flatMap(keysOf)
  return { registry: "crate", used, others: textsOf(valueAt(manifest, "package", "name")) }
}

const requirements = (text: string): Libraries => ({
  registry: "pypi",
  used: pythonNames(text.split("\n")),
  others: []
})

const readers: ReadonlyArray<readonly [name: RegExp, read: (text: string) => Libraries]> = [
  [/^package\.json$/, packageJson],
  [/^pyproject\.toml$/, pyproject],
  [/^setup\.py$/, setupPy],
  [/^requirements\.txt$/, requirements],
  [/^requirements.+\.txt$/, (text) => ({ registry: "pypi", used: [], others: requirements(text).used })],
  [/^Gemfile$|\.gemspec$/, gems],
  [/^go\.mod$/, goMod],
  [/^Cargo\.toml$/, cargoToml]
]

export const libraryReaderFor = (name: string): ((text: string) => Libraries) | undefined =>
  readers.find(([pattern]) => pattern.test(name))?.[1]
