/** A Host over a map of paths. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { toBytes } from "../base/bytes.ts"
import type { Env, FileState, Host } from "../machine/Host.ts"
import { ancestors } from "../machine/pathRules.ts"
import { rulesFor } from "../machine/platform.ts"
import { X_OK } from "../machine/scope.ts"
import type { Behaviour, Stored } from "./behaviour.ts"

export interface Files {
  readonly host: Host["Service"]
  readonly lookups: ReadonlyArray<string>
  readonly set: (path: string, behaviour: Behaviour | undefined) => void
  /** What is at the end of a path's links. */
  readonly at: (path: string) => Behaviour | undefined
}

const maxLinks = 40

const fieldsOf = (behaviour: Behaviour | undefined): Stored & { readonly state?: FileState; readonly link?: string } =>
  typeof behaviour === "object" ? behaviour : {}

export const makeFiles = (platform: string, uid: number, cwd: string, env: Env): Files => {
  const rules = rulesFor(platform)
  const entries = new Map<string, readonly [path: string, behaviour: Behaviour]>()
  const lookups: Array<string> = []
  const get = (path: string): Behaviour | undefined => entries.get(rules.fold(path))?.[1]

  /** `undefined` for a loop. */
  const follow = (path: string, budget: number): string | undefined => {
    const parent = rules.parent(path)
    if (parent === path) return path
    const folder = follow(parent, budget)
    if (folder === undefined) return undefined
    if (rules.base(path) === "..") return rules.parent(folder)
    const here = rules.join(folder, rules.base(path))
    const { link } = fieldsOf(get(here))
    if (link === undefined) return here
    return budget === 0 ? undefined : follow(rules.resolve(folder, link), budget - 1)
  }

  const children = (folder: string): ReadonlyArray<string> => [
    ...new Set(
      Array.from(entries.values()).flatMap(([path]) =>
        ancestors(rules, path)
          .filter((step) => step !== rules.parent(step) && rules.fold(rules.parent(step)) === rules.fold(folder))
          .map(rules.base)
      )
    )
  ]

  const folders = new Set(ancestors(rules, cwd).map(rules.fold))

  const inspect = (path: string, mode: number): FileState => {
    const real = follow(path, maxLinks)
    if (
      ancestors(rules, real ?? path).some((step, depth) => depth > 0 && fieldsOf(get(step)).state === "unreachable")
    ) {
      return "unreachable"
    }
    const behaviour = real === undefined ? undefined : get(real)
    if (behaviour === undefined) {
      if (real !== undefined && folders.has(rules.fold(real))) return "directory"
      return fieldsOf(get(path)).link === undefined ? "missing" : "broken-link"
    }
    const { state = "usable" } = fieldsOf(behaviour)
    if (state === "denied") return mode & X_OK ? state : "usable"
    return state === "unreachable" ? "directory" : state
  }

  const at = (path: string): Behaviour | undefined => get(follow(path, maxLinks) ?? path)
  const content = (path: string): Uint8Array => toBytes(fieldsOf(at(path)).content)

  return {
    lookups,
    at,
    set: (given, behaviour) => {
      const path = rules.resolve(cwd, given)
      if (behaviour === undefined) return void entries.delete(rules.fold(path))
      entries.set(rules.fold(path), [path, behaviour])
      for (const folder of ancestors(rules, rules.parent(path))) folders.add(rules.fold(folder))
    },
    host: {
      platform,
      env: Effect.succeed(env),
      cwd: Effect.succeed(cwd),
      inspect: (path, mode) => Effect.sync(() => (lookups.push(path), inspect(path, mode))),
      realPath: (path) => Effect.sync(() => Option.fromUndefinedOr(follow(path, maxLinks))),
      readLink: (path) => Effect.sync(() => Option.fromUndefinedOr(fieldsOf(get(path)).link)),
      list: (folder) =>
        Effect.sync(() => {
          const real = follow(folder, maxLinks)
          return real !== undefined && folders.has(rules.fold(real)) ? children(real) : []
        }),
      head: (path) => Effect.sync(() => new TextDecoder().decode(content(path).subarray(0, 256))),
      read: (path, maxBytes, offset = 0) =>
        Effect.sync(() => {
          lookups.push(path)
          return inspect(path, 0) === "usable"
            ? Option.some(content(path).subarray(offset, offset + maxBytes))
            : Option.none()
        }),
      owner: (path) =>
        Effect.sync(() => {
          const { state, owner = uid, mode = state === "denied" ? 0o644 : 0o755 } = fieldsOf(at(path))
          return inspect(path, 0) === "missing" ? Option.none() : Option.some({ uid: owner, mode })
        }),
      uid
    }
  }
}
