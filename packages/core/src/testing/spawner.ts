/** Effect's ChildProcessSpawner over the machine in memory. */
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import { type PlatformError, systemError } from "effect/PlatformError"
import type * as ChildProcess from "effect/process/ChildProcess"
import * as Spawner from "effect/process/ChildProcessSpawner"
import * as Record from "effect/Record"
import type * as Scope from "effect/Scope"
import * as Sink from "effect/Sink"
import * as Stream from "effect/Stream"
import { toBytes } from "../base/bytes.ts"
import { Host } from "../machine/Host.ts"
import { scopeOf } from "../machine/scope.ts"
import type { Reply } from "./behaviour.ts"
import { revealed, wordsOf } from "./commandWords.ts"
import type { Processes } from "./process.ts"

type Spawning = Effect.Effect<Spawner.ChildProcessHandle, PlatformError, Scope.Scope>

const failure = (
  _tag: "NotFound" | "PermissionDenied" | "Unknown",
  method: string,
  description: string
): PlatformError => systemError({ _tag, module: "ChildProcess", method, description, cause: new Error(description) })

/** Where the system would find a command's program, with the folder and the environment that it gets. */
const resolve = Effect.fnUntraced(function* (command: ChildProcess.StandardCommand) {
  const { cwd, env: own, extendEnv = own === undefined } = command.options
  const scope = yield* scopeOf({ cwd })
  const { host, pathExt, rules } = scope
  const given = Record.map(own ?? {}, (value) => (value === undefined ? undefined : revealed(value)))
  const env = rules.merge(extendEnv ? scope.env : {}, given)
  const [name = "", ...args] = wordsOf(host.platform, command)
  const folders = rules.isPath(name) ? ["."] : rules.split(rules.variable(env, "PATH") ?? "")
  const paths = folders.flatMap((folder) =>
    rules.fileNames(name, pathExt).map((file) => rules.resolve(rules.resolve(scope.cwd, folder), file))
  )
  const states = yield* Effect.forEach(paths, (path) => host.inspect(path, scope.mode))
  const path = paths[states.indexOf("usable")]
  if (path !== undefined) return { path, args, cwd: scope.cwd, env }
  return yield* failure(states.includes("denied") ? "PermissionDenied" : "NotFound", "spawn", name)
})

let lastPid = 0

const toHandle = (running: Fiber.Fiber<Reply>): Spawner.ChildProcessHandle => {
  let killedBy = "SIGTERM"
  const reply = Effect.map(Fiber.await(running), (exit): Reply =>
    exit._tag === "Success" ? exit.value : { signal: killedBy }
  )
  const output = (channel: "stdout" | "stderr"): Stream.Stream<Uint8Array> =>
    Stream.filter(
      Stream.fromEffect(Effect.map(reply, (printed) => toBytes(printed[channel]))),
      (bytes) => bytes.length > 0
    )
  // The first releases of Effect 4 have no `exitStatus`, and ignore it here.
  const members = {
    pid: Spawner.ProcessId(++lastPid),
    exitCode: Effect.flatMap(reply, ({ exitCode = 0, signal }) =>
      signal === undefined
        ? Effect.succeed(Spawner.ExitCode(exitCode))
        : Effect.fail(failure("Unknown", "exitCode", `ended by ${signal}`))
    ),
    exitStatus: Effect.map(reply, ({ exitCode = 0, signal }) =>
      signal === undefined
        ? ({ _tag: "Exited", code: Spawner.ExitCode(exitCode) } as const)
        : ({ _tag: "Signaled", signal: signal as ChildProcess.Signal } as const)
    ),
    isRunning: Effect.sync(() => running.pollUnsafe() === undefined),
    kill: (options?: ChildProcess.KillOptions) =>
      Effect.suspend(() => {
        killedBy = options?.killSignal ?? killedBy
        return Fiber.interrupt(running)
      }),
    stdin: Sink.drain,
    stdout: output("stdout"),
    stderr: output("stderr"),
    all: Stream.concat(output("stdout"), output("stderr")),
    getInputFd: () => Sink.drain,
    getOutputFd: () => Stream.empty,
    unref: Effect.succeed(Effect.void)
  }
  return Spawner.makeHandle(members)
}

export const makeSpawner = ({ host, start }: Processes): Spawner.ChildProcessSpawner["Service"] => {
  const spawnOne = Effect.fnUntraced(function* (command: ChildProcess.StandardCommand) {
    const run = yield* Effect.provideService(resolve(command), Host, host)
    const ending = Option.fromUndefinedOr(start(run))
    if (Option.isNone(ending)) return yield* failure("NotFound", "spawn", run.path)
    return toHandle(yield* Effect.forkScoped(ending.value, { startImmediately: true }))
  })
  // A program in memory reads no input, so both sides of a pipe just run.
  const spawn = (command: ChildProcess.Command): Spawning =>
    command._tag === "StandardCommand" ? spawnOne(command) : Effect.andThen(spawn(command.left), spawn(command.right))
  return Spawner.make(spawn)
}
