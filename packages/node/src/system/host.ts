import type { Host } from "@cliver/core/Host"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import { accessSync, lstatSync, promises, readdirSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs"
import { codeOf } from "./errorCode.ts"
import { type Attempt, inspector } from "./inspect.ts"
import { readLater, readNow } from "./read.ts"

/** A deleted folder has no name but the one that the shell remembers. */
export const currentFolder = (): string => {
  try {
    return process.cwd()
  } catch {
    return process.env.PWD ?? "/"
  }
}

/** Deno throws where it has no permission to tell. */
const currentUser = (): number | undefined => Result.getOrUndefined(Result.try(() => process.geteuid?.()))

const live = {
  platform: process.platform,
  arch: process.arch,
  env: Effect.sync(() => process.env),
  cwd: Effect.sync(currentFolder),
  uid: currentUser()
}

const headBytes = 256

type Call<A> = Effect.Effect<A, { readonly cause?: unknown }>

/** What cannot be read is absent, unless it is this program that has run out of descriptors. */
const orNone = <A>(call: Call<A>): Effect.Effect<Option.Option<A>> =>
  Effect.matchEffect(call, {
    onSuccess: Effect.succeedSome,
    onFailure: ({ cause }) => (/^E[MN]FILE$/.test(codeOf(cause)) ? Effect.die(cause) : Effect.succeedNone)
  })

/** The same calls, on the event loop or off it. */
const reader = (calls: {
  readonly realPath: (path: string) => Call<string>
  readonly readLink: (path: string) => Call<string | undefined>
  readonly list: (path: string) => Call<ReadonlyArray<string>>
  readonly read: (path: string, maxBytes: number, offset: number) => Call<Buffer>
  readonly stat: (path: string) => Call<Stats>
}): Omit<Host["Service"], keyof typeof live | "inspect"> => ({
  realPath: (path) => orNone(calls.realPath(path)),
  readLink: (path) => Effect.map(orNone(calls.readLink(path)), Option.flatMap(Option.fromUndefinedOr)),
  list: (folder) =>
    Effect.map(
      orNone(calls.list(folder)),
      Option.getOrElse(() => [])
    ),
  head: (path) =>
    Effect.map(orNone(calls.read(path, headBytes, 0)), Option.match({ onNone: () => "", onSome: String })),
  read: (path, maxBytes, offset = 0) => orNone(calls.read(path, maxBytes, offset)),
  // Windows has no such owners.
  ...(process.platform !== "win32" && {
    owner: (path) => orNone(Effect.map(calls.stat(path), ({ mode, uid }) => ({ uid, mode: mode & 0o7777 })))
  })
})

/** Deno's refusal is about this program's permissions, and says nothing of the file. */
const faultOfFile = (error: unknown): string => {
  if (error instanceof Error && error.name === "NotCapable") throw error
  return codeOf(error)
}

const now = <A>(call: () => A): Attempt<A> =>
  Effect.sync(() => {
    try {
      return call()
    } catch (error) {
      return faultOfFile(error)
    }
  })

/** Checks files on the event loop, which on a local disk is several times faster than leaving it. */
export const blockingHost: Host["Service"] = {
  ...live,
  inspect: inspector(process.platform, {
    lstat: (path) => now(() => lstatSync(path, { throwIfNoEntry: false }) ?? "ENOENT"),
    stat: (path) => now(() => statSync(path)),
    access: (path, mode) => now(() => accessSync(path, mode))
  }),
  ...reader({
    realPath: (path) => Effect.try(() => realpathSync.native(path)),
    // Most files are no links, and to ask first is far cheaper than an exception for each.
    readLink: (path) => Effect.try(() => (lstatSync(path).isSymbolicLink() ? readlinkSync(path) : undefined)),
    list: (folder) => Effect.try(() => readdirSync(folder)),
    read: (...range) => Effect.try(() => readNow(...range)),
    stat: (path) => Effect.try(() => statSync(path))
  })
}

const later = <A>(call: () => Promise<A>): Attempt<A> => Effect.promise(() => call().catch(faultOfFile))

/** Checks files in libuv's thread pool, so that a stalled mount does not stall the program. */
export const nonBlockingHost: Host["Service"] = {
  ...live,
  inspect: inspector(process.platform, {
    lstat: (path) => later(() => promises.lstat(path)),
    stat: (path) => later(() => promises.stat(path)),
    access: (path, mode) => later(() => promises.access(path, mode))
  }),
  ...reader({
    realPath: (path) => Effect.tryPromise(() => promises.realpath(path)),
    readLink: (path) => Effect.tryPromise(() => promises.readlink(path)),
    list: (folder) => Effect.tryPromise(() => promises.readdir(folder)),
    read: (...range) => Effect.tryPromise(() => readLater(...range)),
    stat: (path) => Effect.tryPromise(() => promises.stat(path))
  })
}
