/**
 * How to learn whether a shim has a tool behind it, without a download and without running a project's code.
 *
 * @bundle on first use
 */
import * as Effect from "effect/Effect"
import { stems } from "../catalogue/names.ts"
import { locate } from "../machine/expand.ts"
import { exists, isProgram, listOf, queryEach, realPathOf, textOf } from "../machine/files.ts"
import { ancestors } from "../machine/pathRules.ts"
import type { SearchScope } from "../machine/scope.ts"
import { isRustupProxy } from "./managers/rustup.ts"

/** A command that fails where nothing is behind the shim. */
export interface ShimCheck {
  readonly path: string
  readonly args: ReadonlyArray<string>
}

type Finder = (scope: SearchScope, path: string) => Effect.Effect<ShimCheck | undefined>

const itself = (path: string): ShimCheck => ({ path, args: ["--version"] })

/** The files of these names in the current folder and above it. */
const filesAbove = Effect.fnUntraced(function* (scope: SearchScope, names: ReadonlyArray<string>) {
  const { cwd, rules } = scope
  const folders = new Set([cwd, yield* realPathOf(scope, cwd)].flatMap((start) => ancestors(rules, start)))
  const paths = [...folders].flatMap((folder) => names.map((name) => rules.join(folder, name)))
  const there = yield* queryEach(scope, paths, (path) => exists(scope, path))
  return paths.filter((_, index) => there[index])
})

const asdfOnPath = Effect.fnUntraced(function* (scope: SearchScope) {
  const paths = scope.entries.filter((entry) => entry.startsWith("/")).map((entry) => scope.rules.join(entry, "asdf"))
  const there = yield* queryEach(scope, paths, (path) => isProgram(scope, path))
  return paths[there.indexOf(true)]
})

const handOver = /^exec "?(asdf|\/[^"\n]*\/(?:asdf|(?:rb|py|nod|go|j)env))"? exec "/m

/** The manager is asked, and not the shim: the tool behind it may be Yarn, Bazelisk or Flutter, or one at a project's `path:`. */
const managerShim: Finder = Effect.fnUntraced(function* (scope: SearchScope, path: string) {
  const { base, parent } = scope.rules
  if (base(parent(path)) !== "shims") return undefined
  const named = handOver.exec(yield* textOf(scope, path, 16_384))?.[1]
  const manager = named === "asdf" ? yield* asdfOnPath(scope) : named
  return manager === undefined ? undefined : { path: manager, args: ["which", base(path)] }
})

const selectsToolchain = /^default_toolchain\s*=|^["'].*=/m

/** Before 1.28 rustup installs whichever toolchain is selected, and a toolchain file may name a path. So none may be selected. */
const rustupProxy: Finder = Effect.fnUntraced(function* (scope: SearchScope, path: string) {
  if (!(yield* isRustupProxy(scope, path)) || scope.rules.variable(scope.env, "RUSTUP_TOOLCHAIN")) return undefined
  const root = locate(scope, scope.rules.variable(scope.env, "RUSTUP_HOME") ? "$RUSTUP_HOME" : "~/.rustup")
  if (root === undefined) return undefined
  const files = [scope.rules.join(root, "settings.toml"), "/etc/rustup/settings.toml"]
  const settings = yield* queryEach(scope, files, (file) => textOf(scope, file))
  if (settings.some((text) => selectsToolchain.test(text))) return undefined
  return (yield* filesAbove(scope, ["rust-toolchain", "rust-toolchain.toml"])).length > 0 ? undefined : itself(path)
})

/** Only .NET's own host with no SDK beside it is asked, and not where a global.json may lead it to a project's own SDK. */
const dotnetHost: Finder = Effect.fnUntraced(function* (scope: SearchScope, path: string) {
  const { base, parent, resolve } = scope.rules
  if (stems(base(path))[0] !== "dotnet") return undefined
  const root = parent(yield* realPathOf(scope, path))
  if (!(yield* exists(scope, resolve(root, "./host/fxr")))) return undefined
  if ((yield* listOf(scope, resolve(root, "./sdk"))).some((name) => /^\d/.test(name))) return undefined
  const texts = yield* queryEach(scope, yield* filesAbove(scope, ["global.json"]), (file) => textOf(scope, file))
  // A JSON key may be spelt with escapes, and a file that is too large reads as empty.
  return texts.some((text) => text === "" || /paths|\\u/i.test(text)) ? undefined : itself(path)
})

/** The alias opens the Microsoft Store only when it gets no arguments. */
const storeAlias: Finder = (_, path) =>
  Effect.succeed(/\\Microsoft\\WindowsApps\\python3?\.exe$/i.test(path) ? itself(path) : undefined)

/** Nothing for any other file, such as a shim of Volta or mise, which may download. */
export const shimCheckFor = Effect.fnUntraced(function* (
  scope: SearchScope,
  path: string
): Effect.fn.Return<ShimCheck | undefined> {
  if (scope.host.read === undefined) return undefined
  for (const find of [storeAlias, managerShim, rustupProxy, dotnetHost]) {
    const check = yield* find(scope, path)
    if (check !== undefined) return check
  }
  return undefined
})
