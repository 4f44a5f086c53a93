/** What version managers' names and versions mean as programs and requirements. */
import * as Arr from "effect/Array"
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import { reject } from "../base/Malformed.ts"
import { attempt } from "../base/parsing.ts"
import { quoted } from "../base/Text.ts"
import { wordSet } from "../base/wordSet.ts"
import { toolCalled, toolOf, toolsInPackage } from "../catalogue/catalogue.ts"
import { specialToolOf } from "../catalogue/special.ts"
import type { ToolInfo } from "../catalogue/toolInfo.ts"
import type { Dependency, Entry } from "../dependency/Dependency.ts"
import { isProgramName, presenceOnly, program, skipped } from "./makeStatement.ts"

/** A commit, a date, a template or a word is not what any program prints as its version. */
const isJudgeable = (version: string): boolean =>
  !/^\d{4}-\d\d-\d\d|snapshot-\d{4}-/i.test(version) &&
  /^(?:[<>=^~]+ ?)?v?\d+(?!\d|[\da-f]{6,}$|[a-z]{3})[^{}:/]*$/i.test(version)

const packageInstallers = new Map([
  ["npm", "npm"],
  ["cargo", "cargo"],
  ["go", "go"],
  ["gem", "gem"],
  ["pipx", "pip"]
])

interface PinnedProgram {
  readonly names: ReadonlyArray<string>
  readonly tool?: ToolInfo | undefined
  readonly options?: Entry
}

const mainOf = (tool: ToolInfo): PinnedProgram => ({ names: [tool.programs[0], ...(tool.fallbacks ?? [])], tool })

const ofShortName = (name: string): PinnedProgram => {
  const called = toolCalled(name)
  if (called !== undefined) return mainOf(called)
  const tool = toolOf(name) ?? specialToolOf(name)
  const hint = `the program's name is a guess from the short name ${name}; where it is another, ignore ${name} in cliver.json, and name the program there`
  return { names: [name], tool, ...(tool === undefined && { options: { hint } }) }
}

/** Released versions of Cliver only warn about a plugin of one of these names, and a check that passes must go on passing. */
const pluginsThatWarn = wordSet(
  "autopoint btrfs emcc emmake flatpak-builder setfacl v4l2-ctl wasm-opt xdpyinfo " +
    "handbrakecli aclocal amixer antiword aplay arecord asciidoctor autoheader autoreconf avifdec avifenc bsdtar " +
    "cabextract djvutxt dvipng dvisvgm espeak exiv2 fluidsynth gperf help2man img2pdf inkscape latexmk " +
    "lualatex lzip lzop makeinfo mencoder mkbitmap mkvextract mkvinfo mkvmerge mkvpropedit mockgen mpg123 " +
    "mplayer mpv msgfmt msgmerge ogg123 oggdec oggenc ogginfo opusdec opusenc opusinfo pactl " +
    "paplay parecord patchelf pdftk pigz potrace ragel re2c rsvg-convert texi2any unpaper unpigz " +
    "unrtf vagrant vips vipsheader vipsthumbnail wkhtmltoimage wkhtmltopdf wl-copy wl-paste xgettext xsel yasm " +
    "zbarimg"
)

/** `npm:prettier`, `aqua:orhun/git-cliff` or `go:go.uber.org/mock/mockgen`. */
const ofBackEnd = (backEnd: string, rest: string): PinnedProgram => {
  const name = rest.replace(/\[.*/s, "").replace(/\/v\d+$|\.git$/, "")
  const last = name.slice(name.lastIndexOf("/") + 1).replace(/^(?:asdf|mise|vfox)-/, "")
  const exe = /[[,]exe=([^,\]]+)/.exec(rest)?.[1]
  if (exe !== undefined) return { names: [exe], tool: toolOf(exe) }
  const packaged = toolsInPackage(packageInstallers.get(backEnd) ?? "github", name)
  const tool = packaged.find(({ programs }) => programs[0] === last) ?? packaged[0]
  if (tool !== undefined) return mainOf(tool)
  const guess = ofShortName(last)
  const isPlugin = (backEnd === "asdf" || backEnd === "vfox") && !pluginsThatWarn.has(last.toLowerCase())
  if (guess.tool !== undefined && isPlugin) return guess
  return { ...guess, options: { optional: true, hint: `the program's name is a guess from ${backEnd}:${name}` } }
}

const meaningOf = (key: string): PinnedProgram => {
  const [, backEnd = "core", rest = key] = /^(\w+):(.*)$/s.exec(key) ?? []
  return backEnd === "core" ? ofShortName(rest) : ofBackEnd(backEnd, rest)
}

/** The programs that a version manager's name stands for. */
export const programsOf = (key: string): ReadonlyArray<string> => meaningOf(key).names

/** Why a pin's version says nothing that its program could show. */
const whyNotJudged = (key: string, { names, tool }: PinnedProgram): string | undefined => {
  if (tool?.bundles?.includes(key))
    return `the version is that of ${key} as a whole, not the one that ${names[0]} prints, so only presence is checked`
  return tool?.recipe?.refuse && `${names[0]} is not run, since ${tool.recipe.refuse}, so only presence is checked`
}

/** A tool of which any of `values` will do, each a prefix. */
export const pinnedTool = (key: string, values: ReadonlyArray<string>, given: Entry = {}): Dependency => {
  const meaning = meaningOf(key)
  const { names, tool } = meaning
  if (key.includes(":") && !names.every(isProgramName))
    return skipped(key, `${quoted(key)} names a package of a back end, not a program`)
  const garbled = values.find((value) => !/^[\p{L}\w<>=^~{*./]/u.test(value))
  if (garbled !== undefined) return reject(`${quoted(garbled)} is not a version`)
  const options = { ...meaning.options, ...given }
  const note = whyNotJudged(key, meaning)
  if (note !== undefined) return program(names, { ...options, note })
  // `jruby-9.4.5.0` names a product, and its own number is not the one that a requirement is held against.
  const products = values.map((value) => tool?.products?.slice(1).find(({ id }) => value.startsWith(id))?.id)
  const versions = values.map((value) => {
    const version = value.replace(/^prefix:/, "")
    return version.includes(":") ? version : (tool?.spelling?.(version) ?? version)
  })
  const open = values.find((_, index) => !isJudgeable(versions[index] ?? ""))
  const product = products.every(Predicate.isString) ? Arr.dedupe(products) : undefined
  if (open !== undefined) return program(names, { ...options, product, ...presenceOnly(open) })
  const version = [...new Set(versions.map((text) => text.replace(/^v/i, "")))].join(" || ")
  const { byVersion } = tool ?? {}
  const chosen = byVersion && versions.every((text) => byVersion[0].test(text)) ? byVersion[1] : names
  return Result.getOrElse(
    attempt(() => program(chosen, { ...options, version })),
    () => program(chosen, { ...options, ...presenceOnly(values.join(" ")) })
  )
}
