/** The record of a JavaScript package, which npm, pnpm, Yarn and Bun all keep in the same way. */
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import { decode } from "../../base/decode.ts"
import { toolOfFile } from "../../catalogue/catalogue.ts"
import { stems } from "../../catalogue/names.ts"
import { bytesOf, textOf } from "../../machine/files.ts"
import { slashed } from "../../machine/scope.ts"
import { type InstalledFile, jsonAt, type RecordReader } from "../kit/records.ts"

export const npmNames = /^(?:@\w[\w.-]*\/)?\w[\w.-]*$/

/** The script that a program starts: through a link, a `.cmd` on Windows, or one of the scripts that pnpm writes. */
const scriptOf = Effect.fnUntraced(function* ({ path, real, scope }: InstalledFile) {
  const { rules } = scope
  const last = (text: string, pattern: RegExp): string => {
    const named = Array.from(text.matchAll(pattern)).at(-1)?.[1]
    return named === undefined ? real : rules.resolve(rules.parent(path), named)
  }
  if (/\.cmd$/i.test(path))
    return last(yield* textOf(scope, path, 2 ** 14), /%~?dp0%?\\((?:node_modules|global|\.\.)\\[^"\r\n]+)/g)
  if (real !== path || !/pnpm/i.test(rules.parent(path))) return real
  return last(decode(yield* bytesOf(scope, path, 2 ** 14)), /"\$basedir\/([^"\n]*node_modules\/[^"\n]+)"/g)
})

/** Who keeps packages in a folder. Debian has its own outside any node_modules. */
const keepers: ReadonlyArray<readonly [folder: RegExp, installer: string]> = [
  [/\/share\/nodejs$/, "apt"],
  [/pnpm[^/]*\/global\//i, "pnpm"],
  [/\/\.?bun\/install\/global\//, "bun"],
  [/\/yarn\/(?:data\/)?global\//i, "yarn"]
]

/** A package whose `bin` has the program's name. */
export const javaScriptPackage: RecordReader = Effect.fnUntraced(function* (file) {
  const { base, scope } = file
  const script = slashed(scope, yield* scriptOf(file))
  const [folder, holder = ""] = /^(.*\/(?:node_modules|share\/nodejs))\/(?:@[^/]+\/)?[^/]+(?=\/)/.exec(script) ?? []
  if (folder === undefined) return undefined
  const { bin, name, version } = yield* jsonAt(scope, scope.rules.resolve(scope.cwd, `${folder}/package.json`))
  if (!Predicate.isString(name) || !Predicate.isString(version)) return undefined
  const [program = ""] = stems(base)
  if (name === "corepack" && program !== name) return { origin: "corepack", shim: true, runtime: "node" }
  const isListed = Predicate.isObject(bin) ? Object.hasOwn(bin, program) : name.replace(/.*\//, "") === program
  const isOwn = isListed && !toolOfFile(base)?.quirks?.npm?.otherVersion
  const global = scope.host.platform === "win32" ? /^(.*\/npm)\/node_modules$/ : /^(.*)\/lib\/node_modules$/
  const prefix = global.exec(holder)?.[1]
  return {
    origin: keepers.find(([pattern]) => pattern.test(holder))?.[1] ?? "npm",
    package: name,
    version: isOwn ? version : undefined,
    prefix: prefix === undefined ? undefined : scope.rules.resolve(scope.cwd, prefix || "/"),
    runtime: "node"
  }
})
