/** `--via`. Loaded only then. */
import * as Cliver from "@cliver/core/Cliver"
import { make } from "@cliver/core/Dependency"
import { Host } from "@cliver/core/Host"
import * as Remote from "@cliver/core/Remote"
import type { Runner } from "@cliver/core/Runner"
import * as NodeChildProcessSpawner from "@effect/platform-node/NodeChildProcessSpawner"
import * as Arr from "effect/Array"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { FileSystem } from "effect/FileSystem"
import * as Layer from "effect/Layer"
import { Path } from "effect/Path"
import * as Result from "effect/Result"
import type { MachineResults, RemoteFlags, Work } from "./machines.ts"
import { splitWords } from "./splitWords.ts"

// The spawner needs these only for a command with a folder of its own.
const spawner = Layer.provide(NodeChildProcessSpawner.layer, [
  Layer.succeed(FileSystem, {} as FileSystem),
  Layer.succeed(Path, {} as Path)
])

const concurrency = 16

export const onRemoteMachines = Effect.fnUntraced(function* <A>(
  { timeout, via = [] }: RemoteFlags,
  work: Work<A>
): Effect.fn.Return<MachineResults<A>, unknown, Host | Runner> {
  const commands = [...new Set(via)].map((text) => [text, splitWords(text)] as const)
  // A longer time for tools is also one for connecting, as for an image that has to be pulled.
  const connectTimeout = Duration.max(
    Duration.seconds(10),
    make("", { timeout }).timeout ?? (yield* Cliver.settings).timeout
  )
  const results = yield* Effect.forEach(
    commands,
    ([text, words]) =>
      Layer.build(Layer.provide(Remote.layer(words, { timeout: connectTimeout }), spawner)).pipe(
        Effect.flatMap((context) =>
          work({
            via: text,
            host: Context.get(context, Host),
            provide: (search) => Effect.provideContext(search, context)
          })
        ),
        Effect.scoped,
        Effect.map((result): Result.Result<A, string> => Result.succeed(result)),
        Effect.catchCause((cause) => {
          const error = Cause.squash(cause)
          return error instanceof Remote.Unreachable
            ? Effect.succeed(Result.fail(error.message))
            : Effect.failCause(cause)
        })
      ),
    { concurrency }
  )
  return { results: Arr.getSuccesses(results), unreachable: Arr.getFailures(results) }
})
