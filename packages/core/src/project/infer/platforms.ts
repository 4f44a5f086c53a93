/** Code that runs on one system only, by its file's name or by a condition around it. Pure. */
import { type Evidence, maxPerFile } from "./evidence.ts"

const systems = "darwin|macos|windows|win32|linux|freebsd|openbsd|netbsd|android"

const inName = new RegExp(`(?:^|[\\\\/_])(${systems})\\.\\w+$`)
const inBuildTag = new RegExp(`^//go:build (${systems}|ignore)$`, "m")
const inCondition = new RegExp(
  `(?:(?:platform|system)(?:\\(\\))?|GOOS|target_os)(?: ?={1,3} ?|\\.startswith\\()["'](${systems})["']|^case ["'](${systems})["']|cfg!?\\((windows)\\)`,
  "i"
)

const asPlatform = (system: string): string =>
  system.toLowerCase().replace("macos", "darwin").replace("windows", "win32")

const maxLookBack = 60

/** The heads of the blocks around a line, going by indentation, each with Rust's `#[cfg]` above it. */
const enclosingLines = (lines: ReadonlyArray<string>, line: number): ReadonlyArray<string> => {
  const heads: Array<string> = []
  let indent = Infinity
  for (let index = line - 1; index >= Math.max(0, line - maxLookBack); index--) {
    const text = (lines[index] ?? "").slice(0, 200)
    const own = text.search(/\S/)
    if (own < 0 || own >= indent) continue
    indent = own
    const above = (lines[index - 1] ?? "").slice(0, 200).trim()
    heads.push(text.trim(), above.startsWith("#[cfg") ? above : "")
  }
  return heads
}

/** A condition with a negation or an alternative says nothing sure. */
const systemOf = (head: string): string | undefined =>
  /\bnot\b|\|\||\bor\b|\belse\b(?! if)|any\(|\?|, ?["']\w+["']:/.test(head.replace(/(?:\) ?\{|\) \w).*/, ""))
    ? undefined
    : inCondition.exec(head)?.slice(1).find(Boolean)

export const withPlatforms = (path: string, text: string, all: ReadonlyArray<Evidence>): ReadonlyArray<Evidence> => {
  if (all.length === 0) return all
  const ofFile = inBuildTag.exec(text.slice(0, 2000))?.[1] ?? inName.exec(path)?.[1]
  if (ofFile === "ignore") return []
  const lines = text.split("\n")
  return all.slice(0, maxPerFile).map((evidence) => {
    const system =
      ofFile ??
      enclosingLines(lines, evidence.line ?? 0)
        .map(systemOf)
        .find(Boolean)
    return system === undefined ? evidence : { ...evidence, platforms: [asPlatform(system)] }
  })
}
