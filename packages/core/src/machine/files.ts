/** Facts about files. Where the Host lacks an optional member, such as `read`, the answer is empty. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { decode } from "../base/decode.ts"
import { oncePerCall } from "./callCache.ts"
import type { Ownership } from "./Host.ts"
import { type SearchScope, X_OK } from "./scope.ts"

export const bytesOf = (
  { host }: SearchScope,
  path: string,
  maxBytes: number,
  offset?: number
): Effect.Effect<Uint8Array> =>
  Effect.map(
    host.read?.(path, maxBytes, offset) ?? Effect.succeedNone,
    Option.getOrElse(() => new Uint8Array())
  )

/** A file's text; empty where it is missing, unreadable or larger than `maxBytes`. */
export const textOf = (scope: SearchScope, path: string, maxBytes: number = 2 ** 20): Effect.Effect<string> =>
  Effect.map(bytesOf(scope, path, maxBytes + 1), (bytes) => (bytes.length > maxBytes ? "" : decode(bytes)))

export const ownerOf = ({ host }: SearchScope, path: string): Effect.Effect<Ownership | undefined> =>
  Effect.map(host.owner?.(path) ?? Effect.succeedNone, Option.getOrUndefined)

/** A path with its links resolved, or as it is where they cannot be. */
export const realPathOf = ({ host }: SearchScope, path: string): Effect.Effect<string> =>
  Effect.map(
    host.realPath(path),
    Option.getOrElse(() => path)
  )

export const isProgram = ({ host }: SearchScope, path: string): Effect.Effect<boolean> =>
  Effect.map(host.inspect(path, X_OK), (state) => state === "usable")

export const exists = ({ host }: SearchScope, path: string): Effect.Effect<boolean> =>
  Effect.map(host.inspect(path, 0), (state) => state !== "missing" && state !== "unreachable")

/** Replaces `..` with where it really leads, and leaves the rest of the path as found. */
export const withoutDots = ({ host, rules }: SearchScope, path: string): Effect.Effect<string> => {
  const end = `${path}/`.lastIndexOf("/../") + 3
  if (end < 3) return Effect.succeed(path)
  return Effect.map(
    host.realPath(path.slice(0, end)),
    Option.match({ onNone: () => path, onSome: (folder) => rules.resolve(folder, path.slice(end + 1)) })
  )
}

export const isRemote = ({ host }: SearchScope): boolean => host.inspectAll !== undefined

/** `Effect.forEach` for questions to the Host: side by side where each costs a round trip, and else in turn, which is quicker. */
export const queryEach = <A, B>(
  scope: SearchScope,
  items: Iterable<A>,
  ask: (item: A) => Effect.Effect<B>
): Effect.Effect<ReadonlyArray<B>> => Effect.forEach(items, ask, { concurrency: isRemote(scope) ? 256 : 1 })

export const listOf = (scope: SearchScope, folder: string): Effect.Effect<ReadonlyArray<string>> =>
  oncePerCall(scope, `list ${folder}`, scope.host.list(folder))
