/**
 * A dependency as a service, so that a program refuses to start without it.
 *
 * @module
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type * as ChildProcess from "effect/process/ChildProcess"
import * as Record from "effect/Record"
import { asIfFromCaller } from "./base/callersFrames.ts"
import { detect, type Found, optional } from "./Cliver.ts"
import type { Names, Wanted } from "./dependency/Dependency.ts"
import { normalize } from "./dependency/normalize.ts"
import { type Env, Host } from "./machine/Host.ts"
import { launch } from "./machine/launch.ts"
import { rulesFor } from "./machine/platform.ts"
import type { Runner } from "./machine/Runner.ts"
import { pathWith } from "./machine/scope.ts"
import { choicesOf } from "./search/choices.ts"
import type { NotMet } from "./verdict/NotMet.ts"
import * as Version from "./version/Version.ts"

/** A tool that was found. */
export interface Tool extends Found {
  /**
   * A command for the very file that was verified, with a sub-command's words before the arguments. On Windows a `.cmd` or
   * `.bat` goes through cmd.exe, quoted so that the arguments stay text. A line break cannot be quoted, and throws `Malformed`.
   */
  readonly command: (
    args?: ReadonlyArray<string>,
    options?: ChildProcess.CommandOptions
  ) => ChildProcess.StandardCommand
}

/** A tool made up for a test. */
export interface Fixed {
  readonly path: string
  readonly version?: string | undefined
  readonly product?: string | undefined
  readonly subcommand?: ReadonlyArray<string> | undefined
}

/** What is wanted of a tool, or an Effect that gives it, such as a `Config`. Its errors and services join the layer's. */
export type Settings<E = never, R = never> = Wanted | Effect.Effect<Wanted | undefined, E, R> | undefined

/** What `Service` gives to extend. */
export interface ServiceClass<Self, Key extends string, E = never, R = never> extends Context.ServiceClass<
  Self,
  Key,
  Tool
> {
  /** Searches once, as `Cliver.detect` does, when the layer is built. */
  readonly layer: Layer.Layer<Self, NotMet | E, Host | Runner | R>
  /** Provides this tool without searching or running anything. */
  readonly layerFixed: (tool: Fixed) => Layer.Layer<Self>
}

/** What `Optional` gives to extend. */
export interface OptionalClass<Self, Key extends string, E = never, R = never> extends Context.ServiceClass<
  Self,
  Key,
  Option.Option<Tool>
> {
  /** Searches once, as `Cliver.optional` does, when the layer is built. */
  readonly layer: Layer.Layer<Self, E, Host | Runner | R>
  /** Provides this tool, or with no argument its absence, without searching or running anything. */
  readonly layerFixed: (tool?: Fixed) => Layer.Layer<Self>
}

/** What a command needs to know of the machine and of the search. */
interface RunContext {
  readonly platform: string
  readonly env: Env
  /** The search went on to the usual places. */
  readonly everywhere: boolean
}

/** Where the search probed the tool under another PATH than this program's own, the command gets that PATH too. */
const withSearchPath = (
  { loginPath, path }: Found,
  { env, everywhere, platform }: RunContext,
  options: ChildProcess.CommandOptions | undefined
): ChildProcess.CommandOptions | undefined => {
  if (loginPath === undefined && !everywhere) return options
  const rules = rulesFor(platform)
  const extendEnv = options?.extendEnv ?? options?.env === undefined
  const given = Record.filter(options?.env ?? {}, Predicate.isString)
  // A script that was found off PATH needs the interpreter beside it.
  const added =
    loginPath === undefined
      ? pathWith(rules, rules.merge(extendEnv ? env : {}, given), rules.parent(path))
      : { PATH: given.PATH ?? loginPath }
  return added.PATH === undefined ? options : { ...options, extendEnv, env: { ...options?.env, ...added } }
}

const toTool = (found: Found, context: RunContext): Tool => ({
  ...found,
  command: (args = [], options) => {
    const words = [...(found.subcommand ?? []), ...args]
    return launch(context.platform, context.env, found.path, words, withSearchPath(found, context, options))
  }
})

const toolMaker = (names: Names, wanted: Wanted | undefined): Effect.Effect<(found: Found) => Tool, never, Host> =>
  Host.use((host) =>
    Effect.map(host.env, (env) => {
      const everywhere = choicesOf(normalize(names, wanted)).some((choice) => choice.everywhere)
      return (found: Found) => toTool(found, { platform: host.platform, env, everywhere })
    })
  )

const resolve = <E, R>(wanted: Settings<E, R>): Effect.Effect<Wanted | undefined, E, R> =>
  Effect.isEffect(wanted) ? wanted : Effect.succeed(wanted)

const fixed = (names: Names, { path, version, ...rest }: Fixed): Tool => {
  const platform = /^(?:[a-z]:|\\\\)/i.test(path) ? "win32" : "linux"
  const name = (typeof names === "string" ? names : names[0]) ?? rulesFor(platform).base(path)
  return toTool(
    { ...rest, name, path, version: Option.map(Option.fromUndefinedOr(version), Version.make) },
    { platform, env: {}, everywhere: false }
  )
}

/**
 * Declares a tool as a service. The arguments are the service's key, then those of `Cliver.detect`, the last of which may
 * come from an Effect.
 *
 * @example
 * ```ts
 * import * as Tool from "@cliver/core/Tool"
 * import * as Effect from "effect/Effect"
 *
 * class Git extends Tool.Service<Git>()("app/Git", "git", ">= 2.30") {}
 *
 * const status = Git.useSync((git) => git.command(["status"]))
 * const command = Effect.runSync(status.pipe(Effect.provide(Git.layerFixed({ path: "/usr/bin/git" }))))
 * console.log(command.command, command.args) // /usr/bin/git [ 'status' ]
 * ```
 */
export const Service =
  <Self>() =>
  <const Key extends string, E = never, R = never>(
    key: Key,
    names: Names,
    wanted?: Settings<E, R>
  ): ServiceClass<Self, Key, E, R> => {
    const service = Context.Service<Self, Tool>()(key)
    const find = Effect.flatMap(resolve(wanted), (known) =>
      Effect.zipWith(detect(names, known), toolMaker(names, known), (found, tool) => tool(found))
    )
    return Object.assign(service, {
      layer: Layer.effect(service, asIfFromCaller(key)(find)),
      layerFixed: (tool: Fixed) => Layer.sync(service, () => fixed(names, tool))
    })
  }

/** As `Service`, for a tool that the program can do without: the service is an `Option`, and its layer never fails. */
export const Optional =
  <Self>() =>
  <const Key extends string, E = never, R = never>(
    key: Key,
    names: Names,
    wanted?: Settings<E, R>
  ): OptionalClass<Self, Key, E, R> => {
    const service = Context.Service<Self, Option.Option<Tool>>()(key)
    const find = Effect.flatMap(resolve(wanted), (known) =>
      Effect.zipWith(optional(names, known), toolMaker(names, known), (found, tool) => Option.map(found, tool))
    )
    return Object.assign(service, {
      layer: Layer.effect(service, find),
      layerFixed: (tool?: Fixed) => Layer.sync(service, () => Option.fromUndefinedOr(tool && fixed(names, tool)))
    })
  }
