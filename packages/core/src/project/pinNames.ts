/** Which programs a version manager's name for a tool stands for, such as `nodejs` or `npm:prettier`. */
import { wordSet } from "../base/wordSet.ts"
import { toolCalled, toolOf, toolsInPackage } from "../catalogue/catalogue.ts"
import { specialToolOf } from "../catalogue/special.ts"
import type { ToolInfo } from "../catalogue/toolInfo.ts"
import type { Entry } from "../dependency/Dependency.ts"

const packageInstallers = new Map([
  ["npm", "npm"],
  ["cargo", "cargo"],
  ["go", "go"],
  ["gem", "gem"],
  ["pipx", "pip"]
])

export interface PinnedProgram {
  readonly names: ReadonlyArray<string>
  readonly tool?: ToolInfo | undefined
  readonly options?: Entry
}

/** The names by which a project's need of a tool is met. */
export const namesOf = ({ fallbacks = [], programs }: ToolInfo): ReadonlyArray<string> => [programs[0], ...fallbacks]

const mainOf = (tool: ToolInfo): PinnedProgram => ({ names: namesOf(tool), tool })

const ofShortName = (name: string): PinnedProgram => {
  const called = toolCalled(name)
  if (called !== undefined) return mainOf(called)
  const tool = toolOf(name) ?? specialToolOf(name)
  const hint = `the program's name is a guess from the short name ${name}; where it is another, ignore ${name} in cliver.json, and name the program there`
  return { names: [name], tool, ...(tool === undefined && { options: { hint } }) }
}

/**
 * The pin of a plugin that the catalogue lacks only warns. Earlier releases lack these names, so they go on warning, and a
 * check that passes there does not start to fail.
 */
const pluginsThatWarn = wordSet(
  "autopoint btrfs emcc emmake flatpak-builder setfacl v4l2-ctl wasm-opt xdpyinfo " +
    "handbrakecli aclocal amixer antiword aplay arecord asciidoctor autoheader autoreconf avifdec avifenc bsdtar " +
    "cabextract djvutxt dvipng dvisvgm espeak exiv2 fluidsynth gperf help2man img2pdf inkscape latexmk " +
    "lualatex lzip lzop makeinfo mencoder mkbitmap mkvextract mkvinfo mkvmerge mkvpropedit mockgen mpg123 " +
    "mplayer mpv msgfmt msgmerge ogg123 oggdec oggenc ogginfo opusdec opusenc opusinfo pactl " +
    "paplay parecord patchelf pdftk pigz potrace ragel re2c rsvg-convert texi2any unpaper unpigz " +
    "unrtf vagrant vips vipsheader vipsthumbnail wkhtmltoimage wkhtmltopdf wl-copy wl-paste xgettext xsel yasm " +
    "zbarimg cc1541 ec2-metadata net-server podwebserver qtest"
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

export const pinnedProgramOf = (key: string): PinnedProgram => {
  const [, backEnd = "core", rest = key] = /^(\w+):(.*)$/s.exec(key) ?? []
  return backEnd === "core" ? ofShortName(rest) : ofBackEnd(backEnd, rest)
}

/** The programs that a version manager's name stands for. */
export const programsOf = (key: string): ReadonlyArray<string> => pinnedProgramOf(key).names
