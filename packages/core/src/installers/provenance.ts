/**
 * Who put a file there, and which version it is, without running it.
 *
 * @bundle on first use
 */
import * as Effect from "effect/Effect"
import { managedAs } from "../catalogue/catalogue.ts"
import { stems } from "../catalogue/names.ts"
import { oncePerCall } from "../machine/callCache.ts"
import { realPathOf } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"
import { homesAround } from "./homes.ts"
import { installers } from "./index.ts"
import type { Records } from "./kit/installer.ts"
import { type Install, installOf, isProgramOf, shimsOf } from "./kit/layout.ts"
import { firstOf, type InstalledFile, type Provenance, type RecordReader } from "./kit/records.ts"
import { versionInHome } from "./runtimeFolders.ts"

const readersOf = (kind: keyof Records): ReadonlyArray<RecordReader> =>
  installers.flatMap(({ records }) => records?.[kind] ?? [])

const [shims, packages, stores, databases] = [
  readersOf("shim"),
  readersOf("package"),
  readersOf("store"),
  readersOf("database")
]

/** A file in a manager's folder of shims, a link to a program that serves as one, or a file in any other such folder. */
const asShim = ({ base, path, real, scope }: InstalledFile): Provenance | undefined => {
  const { rules } = scope
  const [[name], [target]] = [stems(base), stems(rules.base(real))]
  const folder = rules.parent(path)
  const home = homesAround(scope, path).find((one) => shimsOf(scope, one) === folder && one.id !== name)
  const linked = target === name ? undefined : installers.find(({ shimTarget }) => shimTarget === target)
  const origin = home?.id ?? linked?.id
  // Scoop's shims each start one fixed program, whose record says more.
  const isUnknownShim = rules.base(folder) === "shims" && !/scoop/i.test(folder)
  return origin !== undefined || isUnknownShim ? { origin, shim: true } : undefined
}

/** What an install's folder says of the version. Its name may be an alias such as `20` or `latest`, or a JDK vendor's own number. */
const versionIn = ({ home, name, tool }: Install): Pick<Provenance, "version" | "series"> => {
  const { spelt } = home.layout
  if (spelt !== undefined) return { version: spelt.exec(name)?.[1] }
  const version = (managedAs(tool)?.spelling?.(name) ?? name).replace(/^v/, "")
  if (/^\d+\.\d+/.test(version)) return { version }
  return { series: /^\d+$/.test(version) ? version : /^(\d+)\.\d/.exec(name)?.[1] }
}

const inManager = ({ base, path, real, scope }: InstalledFile): Provenance | undefined => {
  // A link inside a virtualenv leads to the install that it was made from.
  const [install] = [real, path].flatMap((file) =>
    homesAround(scope, file).flatMap((home) => installOf(scope, home, file) ?? [])
  )
  return install && { origin: install.home.id, install, ...(isProgramOf(install.tool, base) && versionIn(install)) }
}

const find = Effect.fnUntraced(function* (scope: SearchScope, path: string): Effect.fn.Return<Provenance> {
  if (scope.host.read === undefined) return {}
  const file: InstalledFile = { scope, path, real: yield* realPathOf(scope, path), base: scope.rules.base(path) }
  // A language's package may lie inside a runtime's folder, as npm does in Node's, so it is looked for first.
  const own = asShim(file) ?? (yield* firstOf(shims, file)) ?? (yield* firstOf(packages, file))
  if (own?.shim) return own
  if (own !== undefined) {
    // Where Homebrew or conda put that package there, it is theirs to upgrade.
    const { version: _, ...owner } = (yield* firstOf(stores, file)) ?? {}
    return { ...own, ...owner }
  }
  const holder = inManager(file) ?? (yield* firstOf(stores, file)) ?? (yield* firstOf(databases, file))
  return { ...holder, version: (yield* versionInHome(file)) ?? holder?.version }
})

export const provenanceOf = (scope: SearchScope, path: string): Effect.Effect<Provenance> =>
  oncePerCall(scope, `provenance ${path}`, find(scope, path))
