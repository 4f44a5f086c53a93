/** Turns a folder as a table or PATH spells it, with `~`, variables and `*`, into real paths. */
import * as Effect from "effect/Effect"
import { newestFirst } from "../base/newestFirst.ts"
import { listOf, queryEach } from "./files.ts"
import type { SearchScope } from "./scope.ts"

export const home = ({ env, rules }: SearchScope): string | undefined =>
  rules.variable(env, "HOME") || rules.variable(env, "USERPROFILE") || undefined

const unexpanded = /^~(?=[\\/]|$)|\$\{(\w+)\}|\$(?:env:)?(\w+)|%([\w()]+)%/g

/** A PATH entry as a shell would expand it. It is `undefined` without a `~` or a variable, and `null` where one is not set. */
export const expand = (scope: SearchScope, entry: string): string | null | undefined => {
  let known = true
  const expanded = entry.replace(unexpanded, (_, a?: string, b?: string, c?: string) => {
    const name = a ?? b ?? c
    const value = name === undefined ? home(scope) : scope.rules.variable(scope.env, name)
    known &&= value !== undefined
    return value ?? ""
  })
  return expanded === entry ? undefined : known ? expanded : null
}

/** The absolute path of a place such as `$CARGO_HOME/bin`, if its variables are set and it is meant for this platform. */
export const locate = (scope: SearchScope, place: string): string | undefined => {
  const expanded = expand(scope, place)
  if (expanded === null || (place.startsWith("%") && scope.host.platform !== "win32")) return undefined
  const path = expanded ?? place
  // A relative value, or an empty one before `/bin`, would lead into the project or to the system's own folder.
  const isAbsolute = scope.host.platform === "win32" ? /^(?:[a-z]:[\\/]|\\\\)/i.test(path) : path.startsWith("/")
  return isAbsolute && expand(scope, place.replace(/\/.*/, "")) !== ""
    ? scope.rules.resolve(scope.cwd, path)
    : undefined
}

/** The paths that a pattern under a folder stands for, where each `*` is any entry, the highest name first. */
export const globIn = (scope: SearchScope, folder: string, pattern: string): Effect.Effect<ReadonlyArray<string>> => {
  const star = pattern.indexOf("*")
  if (star < 0) return Effect.succeed([scope.rules.resolve(folder, `./${pattern}`)])
  const parent = scope.rules.resolve(folder, `./${pattern.slice(0, star)}`)
  return Effect.flatMap(listOf(scope, parent), (names) =>
    Effect.map(
      queryEach(scope, names.toSorted(newestFirst).slice(0, 500), (name) =>
        globIn(scope, scope.rules.join(parent, name), pattern.slice(star + 1))
      ),
      (found) => found.flat()
    )
  )
}

/** The folders that a place such as `/usr/lib/jvm/*` stands for. */
export const foldersOf = (scope: SearchScope, place: string): Effect.Effect<ReadonlyArray<string>> => {
  const star = place.indexOf("/*")
  const folder = locate(scope, star < 0 ? place : place.slice(0, star))
  return folder === undefined ? Effect.succeed([]) : globIn(scope, folder, star < 0 ? "" : place.slice(star + 1))
}
