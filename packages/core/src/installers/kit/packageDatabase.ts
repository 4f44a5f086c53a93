/** What the readers of Linux's package databases share. */
import * as Effect from "effect/Effect"
import { toolOfFile } from "../../catalogue/catalogue.ts"
import { stems } from "../../catalogue/names.ts"
import { isRemote, textOf } from "../../machine/files.ts"
import { oncePerCall } from "../../machine/callCache.ts"
import type { SearchScope } from "../../machine/scope.ts"
import { type InstalledFile, isOwnPackage, plainName, type Provenance, type RecordReader } from "./records.ts"

const maxDatabase = 2 ** 25

/** `20091223cvs`. A date by itself may be a release's number, as GNU Parallel's is. */
const datedSnapshot = /^(?:\d{6,14}|\d{4}\.\d\d\.\d\d)[.+~_-]?(?:git|svn|cvs|bzr|hg|darcs|snap)/

const authorsPart = (version: string): string =>
  version
    .replace(/^\d+:/, "")
    .replace(/-[^-]*$/, "")
    .replace(/^.*really/, "")

/** The author's version in a package's: `1:2.39.5+dfsg-0+deb12u2` is 2.39.5. A snapshot has none that its program prints. */
export const upstreamOf = (version: string): string | undefined => {
  const own = authorsPart(version)
  if (/(?:git|svn|cvs|bzr|hg)\.?\d|^0~|[.+~-]\d{8}/.test(own)) return undefined
  if (datedSnapshot.test(own)) return undefined
  return /^\d+(?:\.\d+)*(?:[a-z]\d*(?![a-z])|[~_](?:alpha|beta|rc|pre)\d*|_p\d+)?/.exec(own)?.[0].replace("_p", "p")
}

/** Keeps a reader to Linux, and to the folders in which a system's packages have their programs. */
export const inSystemFolders =
  (read: RecordReader): RecordReader =>
  (file) =>
    file.scope.host.platform === "linux" && /^\/(?:usr\/(?!local\/)|s?bin\/|lib\/|opt\/)/.test(file.real)
      ? read(file)
      : Effect.succeed(undefined)

/** Where /bin is a link to /usr/bin, a database may have either. */
export const spellings = (real: string): ReadonlyArray<string> => [real, real.replace(/^\/usr(?=\/)/, "")]

/** The packages that are likely to have a program, so that most look-ups read one list of files. */
const likelyFirst = (
  packages: ReadonlyArray<string>,
  { base, real, scope }: InstalledFile
): readonly [ReadonlyArray<string>, ReadonlyArray<string>] => {
  const tool = toolOfFile(base)
  const target = scope.rules.base(real).replace(/^\w+-linux-gnu\w*-/, "")
  const guesses = [target, ...stems(base), ...Object.values(tool?.packages ?? {})].map(plainName)
  const isLikely = (name: string): boolean => guesses.some((guess) => name.startsWith(guess))
  // `python3.11` is in python3.11-minimal, and a hundred other packages start with `python`.
  const rankOf = (name: string): number => (name.startsWith(target) ? 0 : 1000) + name.length
  return [
    packages.filter(isLikely).toSorted((left, right) => rankOf(left) - rankOf(right)),
    packages.filter((name) => !isLikely(name))
  ]
}

/** The first package whose list has the file. On a machine far away only the likely ones are read. */
export const ownerAmong = Effect.fnUntraced(function* (
  packages: ReadonlyArray<string>,
  file: InstalledFile,
  listOfFiles: (name: string) => string,
  lines: ReadonlyArray<string>
) {
  const { scope } = file
  const [likely, others] = likelyFirst(packages, file)
  for (const name of isRemote(scope) || file.real.startsWith("/opt/")
    ? likely.slice(0, 8)
    : [...likely, ...others.slice(0, 10_000)]) {
    const list = yield* oncePerCall(scope, listOfFiles(name), textOf(scope, listOfFiles(name), 2 ** 22))
    if (lines.some((line) => list.includes(`\n${line}\n`) || list.startsWith(`${line}\n`))) return name
  }
  return undefined
})

export const database = (scope: SearchScope, path: string): Effect.Effect<string> =>
  oncePerCall(
    scope,
    path,
    Effect.map(textOf(scope, path, maxDatabase), (text) => `\n\n${text}\n\n`)
  )

/** The paragraph of a database that has this text. */
export const paragraphAt = (text: string, index: number): string =>
  index < 0 ? "" : text.slice(text.lastIndexOf("\n\n", index), text.indexOf("\n\n", index + 2))

/** A package as the origin of a file. The names are its own, and that of the source that it was built from. */
export const fromPackage = (
  origin: string,
  names: readonly [string, ...Array<string>],
  version: string | undefined,
  base: string
): Provenance => {
  const upstream = version !== undefined && isOwnPackage(origin, names, base) ? upstreamOf(version) : undefined
  const isVendors = toolOfFile(base)?.quirks?.[origin]?.ownVersions?.test(upstream ?? "") === false
  const packageVersion = /^\d+(?:\.\d+)+/.exec(authorsPart(version ?? ""))?.[0]
  return { origin, package: names[0], packageVersion, version: isVendors ? undefined : upstream }
}
