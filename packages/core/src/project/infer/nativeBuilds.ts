/** The compilers and helpers that a C or C++ build asks for. Pure. */
import { autoconfLines } from "../code/autoconfLines.ts"
import { cmakeCommands } from "../code/cmakeCommands.ts"
import { expressionAt, isSign, isWord, itemsOf, type Tokens } from "../code/expressions.ts"
import { meson } from "../code/languages.ts"
import { type Token, tokenize } from "../code/tokenize.ts"
import { cCompiler, cppCompiler, type Evidence, notWindows } from "./evidence.ts"
import { knownProgram } from "./programNames.ts"

type Names = Evidence["names"]

/** On Windows the build finds Visual Studio's compiler by itself, off PATH. */
export const onUnix = (names: Names, line?: number): Evidence => ({ names, line, platforms: notWindows })

const fortranCompiler: Names = ["gfortran", "flang", "ifx"]

const compilers = new Map<string, Names>([
  ["c", cCompiler],
  ["cxx", cppCompiler],
  ["cpp", cppCompiler],
  ["fortran", fortranCompiler],
  ["cuda", ["nvcc"]],
  ["vala", ["valac"]],
  ["rust", ["rustc"]],
  ["asm_nasm", ["nasm"]]
])

export const pkgConfig: Names = ["pkg-config", "pkgconf"]

const cmakePackages = new Map<string, Names>([
  ["pkgconfig", pkgConfig],
  ["bison", ["bison"]],
  ["flex", ["flex"]],
  ["git", ["git"]],
  ["perl", ["perl"]],
  ["python", ["python3", "python"]],
  ["python3", ["python3", "python"]],
  ["swig", ["swig"]],
  ["gettext", ["msgfmt"]]
])

const lookUp = (
  table: ReadonlyMap<string, Names>,
  words: ReadonlyArray<string>,
  line: number
): ReadonlyArray<Evidence> =>
  words.flatMap((word) => {
    const names = table.get(word.toLowerCase())
    return names === undefined ? [] : [onUnix(names, line)]
  })

/** CMake 4 refuses a project whose policies are older than 3.5. The end of `2.8...3.20` sets them. */
const isTooOldForCmake4 = (range: string): boolean => /^(?:2\.|3\.[0-4](?!\d))/.test(range.replace(/^.*\.\.\./, ""))

export const readCmake = (text: string): ReadonlyArray<Evidence> =>
  cmakeCommands(text).flatMap(({ args, isConditional, line, name }): ReadonlyArray<Evidence> => {
    if (name === "project") {
      const enabled = lookUp(compilers, args.slice(1), line)
      const byDefault = enabled.length > 0 || args.includes("NONE") ? [] : lookUp(compilers, ["c", "cxx"], line)
      return [...enabled, ...byDefault, onUnix(["make", "ninja"], line)]
    }
    if (isConditional) return []
    if (name === "enable_language") return lookUp(compilers, args, line)
    if (name === "cmake_minimum_required" && isTooOldForCmake4(args[1] ?? ""))
      return [{ names: ["cmake"], version: "<4", line }]
    if (!args.includes("REQUIRED")) return []
    if (name === "find_package") return lookUp(cmakePackages, args.slice(0, 1), line)
    if (name === "pkg_check_modules") return [onUnix(pkgConfig, line)]
    const programs = args.slice(1).filter((word) => word !== "NAMES")
    return name === "find_program" && /^[A-Z_]+$/.test(programs[1] ?? "") ? knownProgram(programs[0] ?? "", line) : []
  })

/** Meson finds these without pkg-config. */
const builtInDependency = /^(?:threads|openmp|boost|appleframeworks|intl|iconv|dl|)$/

/** A call with `required: false`, or with a fallback, lets the build go on without what it looks for. */
const isOptional = ([key, , value]: Tokens): boolean =>
  isWord(key, "fallback") || (isWord(key, "required") && !isWord(value, "true"))

const neededByCall = ({ line, text: name }: Token, args: ReadonlyArray<Tokens>): ReadonlyArray<Evidence> => {
  if (args.some(isOptional)) return []
  const positional = args.filter(([first]) => first?.kind !== "word").flat()
  const strings = positional.flatMap(({ kind, text }) => (kind === "string" ? text : []))
  const [first = ""] = strings
  if (name === "dependency") return builtInDependency.test(first) ? [] : [onUnix(pkgConfig, line)]
  if (name === "find_program") return strings.length === 1 ? knownProgram(first, line) : []
  return lookUp(compilers, name === "project" ? strings.slice(1) : strings, line)
}

export const readMeson = (text: string): ReadonlyArray<Evidence> => {
  const tokens = tokenize(text, meson)
  let openConditions = 0
  return tokens.flatMap((token, index) => {
    const isFirstOnLine = index === 0 || tokens[index - 1]?.kind === "newline"
    if (isFirstOnLine) openConditions += Number(isWord(token, "if")) - Number(isWord(token, "endif"))
    const isCall =
      isWord(token, "project", "add_languages", "dependency", "find_program") && isSign(tokens[index + 1], "(")
    return isCall && openConditions <= 0 ? neededByCall(token, itemsOf(expressionAt(tokens, index + 2, {}))) : []
  })
}

/** The last column says that only a checkout without a generated `configure` needs it. */
const macros: ReadonlyArray<readonly [macro: RegExp, names: Names, isForMaintainers?: boolean]> = [
  [/^AC_PROG_CC/, cCompiler],
  [/^AC_PROG_CXX/, cppCompiler],
  [/^AC_PROG_(?:FC|F77)/, fortranCompiler],
  [/^AC_INIT/, ["make", "gmake"]],
  [/^PKG_(?:CHECK_MODULES|PROG_PKG_CONFIG)/, pkgConfig],
  [/^AM_GNU_GETTEXT_(?:REQUIRE_)?VERSION/, ["autopoint"], true],
  [/^AC_(?:CHECK|PATH)_PROGS?\(.*\bgperf\b/, ["gperf"], true],
  [/^AC_PROG_YACC|^AC_(?:CHECK|PATH)_PROGS?\(.*\bbison\b/, ["bison", "byacc", "yacc"], true],
  [/^A[CM]_PROG_LEX|^AC_(?:CHECK|PATH)_PROGS?\(.*\bflex\b/, ["flex", "lex"], true],
  [/^(?:LT_INIT|A[CM]_PROG_LIBTOOL)/, ["libtoolize", "glibtoolize"], true]
]

export const readAutoconf = (text: string, siblings: ReadonlyArray<string>): ReadonlyArray<Evidence> => {
  const isGenerated = siblings.includes("configure")
  const wanted = macros.filter(([, , isForMaintainers]) => !(isForMaintainers && isGenerated))
  return autoconfLines(text).flatMap((line, index) =>
    wanted.filter(([macro]) => macro.test(line.slice(0, 200))).map(([, names]) => onUnix(names, index + 1))
  )
}
