import * as Effect from "effect/Effect"
import { type Env, Host } from "./Host.ts"
import type { PathRules } from "./pathRules.ts"
import { rulesFor } from "./platform.ts"

export const X_OK = 1

export interface Where {
  readonly path?: string | ReadonlyArray<string> | undefined
  readonly pathExt?: string | undefined
  readonly cwd?: string | undefined
  readonly env?: Env | undefined
  readonly mode?: number | undefined
}

/** Where one search looks: the host as it is now, under the caller's options. */
export interface SearchScope {
  readonly host: Host["Service"]
  readonly rules: PathRules
  readonly cwd: string
  readonly env: Env
  /** PATH's entries as written. An empty one is the current folder, implicitly. */
  readonly entries: ReadonlyArray<string>
  readonly pathExt: string | undefined
  readonly mode: number
}

export const scopeOf = Effect.fnUntraced(function* (where: Where): Effect.fn.Return<SearchScope, never, Host> {
  const host = yield* Host
  const rules = rulesFor(host.platform)
  const inherited = yield* host.env
  const env = where.env === undefined ? inherited : rules.merge(inherited, where.env)
  const systemPath = (): ReadonlyArray<string> => rules.split(rules.variable(env, "PATH") ?? "")
  const listed = typeof where.path === "string" ? rules.split(where.path) : where.path
  return {
    host,
    rules,
    cwd: rules.resolve(yield* host.cwd, where.cwd ?? "."),
    env,
    entries: [
      ...rules.implied(env),
      ...(listed?.flatMap((entry) => (entry === "*" ? systemPath() : entry)) ?? systemPath())
    ],
    pathExt: where.pathExt ?? rules.variable(env, "PATHEXT"),
    mode: where.mode ?? X_OK
  }
})

/** PATH's entries without the empty ones, which stand for the current folder and which detection does not trust. */
export const namedEntries = ({ entries }: SearchScope): ReadonlyArray<string> => entries.filter((entry) => entry !== "")

/** A path with forward slashes, so that one pattern serves every platform. */
export const slashed = ({ host }: SearchScope, path: string): string =>
  host.platform === "win32" ? path.replaceAll("\\", "/") : path

/** An environment's PATH with a folder at its end, so that a script there finds the interpreter beside it. */
export const pathWith = (rules: PathRules, env: Env, folder: string): Env => {
  const path = rules.variable(env, "PATH") ?? ""
  if (rules.split(path).some((entry) => rules.fold(entry) === rules.fold(folder))) return {}
  // A separator in its name would add other folders.
  if (rules.split(folder).length > 1) return {}
  return { PATH: path === "" ? folder : path + rules.separator + folder }
}
