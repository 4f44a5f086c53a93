/** Turns a folder as a table or PATH spells it, with `~`, variables and `*`, into real paths. */
import * as Effect from "effect/Effect"
import { newestFirst } from "../base/newestFirst.ts"
import { listOf, queryEach } from "./files.ts"
import type { SearchScope } from "./scope.ts"

export const home = ({ env, rules }: SearchScope): string | undefined =>
  rules.variable(env, "HOME") || rules.variable(env, "USERPROFILE") || undefined

const unexpanded = /^~(?=[\\/]|$)|\$\{(\w+)\}|\$(?:env:)?(\w+)|%([\w()]+)%/g

/** `literal` text has no `~` and no variable, and `unset` text has one without a value. */
export type Expansion =
  | { readonly kind: "literal" }
  | { readonly kind: "unset" }
  | { readonly kind: "expanded"; readonly text: string }

/** A PATH entry as a shell would expand it. */
export const expand = (scope: SearchScope, entry: string): Expansion => {
  let known = true
  const expanded = entry.replace(unexpanded, (_, a?: string, b?: string, c?: string) => {
    const name = a ?? b ?? c
    const value = name === undefined ? home(scope) : scope.rules.variable(scope.env, name)
    known &&= value !== undefined
    return value ?? ""
  })
  if (expanded === entry) return { kind: "literal" }
  return known ? { kind: "expanded", text: expanded } : { kind: "unset" }
}

/** Whether an entry has a `~` or variables, which give this text. */
export const expandsTo = (scope: SearchScope, entry: string, text: string): boolean => {
  const expansion = expand(scope, entry)
  return expansion.kind === "expanded" && expansion.text === text
}

/** The absolute path of a place such as `$CARGO_HOME/bin`, if its variables are set and it is meant for this platform. */
export const locate = (scope: SearchScope, place: string): string | undefined => {
  const expansion = expand(scope, place)
  if (expansion.kind === "unset" || (place.startsWith("%") && scope.host.platform !== "win32")) return undefined
  const path = expansion.kind === "expanded" ? expansion.text : place
  // A relative value, or an empty one before `/bin`, would lead into the project or to the system's own folder.
  const isAbsolute = scope.host.platform === "win32" ? /^(?:[a-z]:[\\/]|\\\\)/i.test(path) : path.startsWith("/")
  return isAbsolute && !expandsTo(scope, place.replace(/\/.*/, ""), "")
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
