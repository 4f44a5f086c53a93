/** The first stage: hides what only looks like a version, and marks the tool's name. */
import { escape } from "effect/RegExp"

/** Stands for the tool's name. A private-use character, so that it is a word of its own. */
export const self = "\ue000"

/** The blocks that hold letters, for a character class. Each pattern with `\p{L}` takes a millisecond to compile. */
export const letter = String.raw`a-zA-Z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff\u3040-\ud7ff`

export const anyWord: RegExp = new RegExp(`[${letter}0-9${self}]`)

const notVersions = new RegExp(
  Object.values({
    url: String.raw`\b[a-z][a-z+]{1,10}://\S+`,
    email: String.raw`(?<!\S)[\w.+-]+@[a-z][\w.-]+`,
    date: String.raw`\b\d{4}[-/]\d\d?[-/]\d\d?\S*`,
    dateBeforeTime: String.raw`(?<![\d.])\d\d?[./]\d\d?[./](?:19|20)\d\d(?=[ ,]+\d\d?:\d\d)`,
    time: String.raw`(?<![\d.])\d\d?:\d\d:\d\d\S*`,
    address: String.raw`(?<![\d.])(?:127\.0\.0|192\.168\.\d+)\.\d+|(?<![\d.])0\.0\.0\.0|(?<![\d.])(?:\d{1,3}\.){3}\d{1,3}:\d+`,
    library: String.raw`(?<!\S)\S*\.(?:so|dylib|dll|jar)\b\S*`,
    flag: String.raw`(?<!\S)-\w\S*=\S+`
  }).join("|"),
  "gi"
)
const paths = /(?<![^\s"'=(])(?:[.~]{0,2}\/|[a-z]:\\)[^\s"':,)]+/gi

/** A line without its paths, addresses, dates and the like. */
export const hideNonVersions = (line: string): string => line.replace(paths, "path").replace(notVersions, " other ")

/** Finds the tool's name as a word, however it is cased or hyphenated. */
export const namePattern = (names: ReadonlyArray<string>): RegExp => {
  const spellings = names.map(
    (name) => escape(name).replace(/\\?[-_]/g, "[-_ ]?") + (/\d$/.test(name) ? String.raw`(?!\.?\d)` : "")
  )
  return new RegExp(String.raw`(?<![\w-])(?:${spellings.join("|")})(?=v?\d+\.\d|[^a-z\d]|$)`, "gi")
}

/** Unusual ways to put a version, each turned into a usual one. They see the line with the tool's name marked. */
const rewrites: ReadonlyArray<readonly [RegExp, string]> = [
  // A part's own number, before that of the release which it ships in.
  [/\bVer [\d.]+ Distrib\b/, "version"],
  // A build on the way to a release: `devel go1.21-02d8ebda83`.
  [/\bdevel (\ue000|[a-z]{0,9})(\d+\.\d+)-[\da-f]{7,}/, "$1$2-devel"],
  // A numbered pre-release in brackets: `1.0 (beta7)`. A bare `(beta)` may be a channel, or the state of the project.
  [/(\d\.\d+) ?[([]((?:alpha|beta|rc|pre|preview)[-.]?\d{1,3}|(?:alpha|beta|rc) \d{1,2})[)\]]/i, "$1 $2"],
  // The tool's own banner behind a log label: `12:00:01 INFO: Gizmo 4.7.0`.
  [/^(?:\W|other|\d){0,60}?(?:INFO?|info)(?:\[\d+\])?\W+(?=\ue000[ ,:]+(?:version:? )?v?\d+\.\d)/, ""],
  // A component in reverse domain order: `org.example.gizmo`.
  [/\b(?:[a-z]+\.){2,4}(?=\ue000)/, ""],
  // Go's build information, of the server.
  [/^\W*server\b[^{]{0,40}\{.*/i, ""],
  // The tool's own, also as one value in braces.
  [
    /^\W*(?:(?:client|\ue000)[^{]{0,40}|&?[\w.]+)?\{.*?\b(?:GitVersion|SemVer|Version)"?: ?"([^"]+)".*/i,
    "\ue000 version $1"
  ],
  [/^\W*(?:Git ?Tag|GitVersion|SemVer)"?:?\s/, "build-version "]
]

const firstWord = new RegExp(String.raw`[${letter}]{2}(?<![oO0dbPY]{2})|\d\.\d|$`)

/** Drops ASCII art from the start of a line: all up to the last gap before the first word or version. */
const withoutArt = (line: string): string => {
  const lead = line.slice(0, line.search(firstWord)).replace(/\S*$/, "")
  return (lead.match(/[|\\/_#\u2500-\u259f]/g)?.length ?? 0) >= 2 ? line.slice(lead.length) : line
}

export const mask = (line: string, name: RegExp): string => {
  const masked = withoutArt(line)
    .replace(paths, (path) => (path.replace(name, self).match(/[\\/]\ue000(?:\.\w{1,3})?$/) ? self : "path"))
    .replace(notVersions, " other ")
    // `jq-1.6` may be all that a file of that name prints.
    .replace(name, (word) => (word === line.trim() && /\d\.\d/.test(word) ? word : self))
  return rewrites.reduce((text, [unusual, usual]) => text.replace(unusual, usual), masked)
}

export const brackets = /\([^()]*\)|\[[^[\]]*\]/g

/** A line without its brackets, and what they held: builds, vendors and platforms, as in `2.21.0 (Apple Git-122.2)`. */
export const setAside = (line: string): { readonly outer: string; readonly asides: ReadonlyArray<string> } => {
  const asides: Array<string> = []
  const innermost = (text: string): string =>
    text.replace(brackets, (aside) => {
      asides.push(aside.slice(1, -1))
      return " "
    })
  return { outer: innermost(innermost(line)), asides }
}
