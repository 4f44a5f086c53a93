/** One run of a tool. */
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Request } from "../machine/request.ts"
import { Runner } from "../machine/Runner.ts"
import type { ProbeInput, ProbeRun } from "./types.ts"
import { transcriptOf } from "./transcript.ts"

const maxBytes = 256 * 1024

/** This program has no descriptor or process to spare, which says nothing of the tool. */
export interface Exhausted {
  readonly code: string
}

let underWay = 0

/** Whether some run will end, and give back what it holds. */
export const isAnyUnderWay = (): boolean => underWay > 0

// Node gives a child sockets, which Linux cannot open again by name.
const reopensItsOutput = /\/dev\/(?:stdout|stderr|fd\/[12])\b|\/proc\/self\/fd\/[12]\b/

/** The same run behind real pipes, with its exit status. The path and arguments reach the shell as words, not as code. */
const throughPipes = (request: Request): Request => {
  const tool = '{ "$0" "$@" 2>&3 3>&- 4>&- 5>&-; echo $? >&5; }'
  const script = `exec 4>&1; exit $({ { ${tool} | command -p cat >&4; } 3>&1 | command -p cat >&2; } 5>&1)`
  return { ...request, path: "/bin/sh", args: ["-c", script, request.path, ...request.args] }
}

export const runOnce = Effect.fnUntraced(function* (
  { env, path, scope, subcommand = [] }: ProbeInput,
  args: ReadonlyArray<string>,
  deadline: number
): Effect.fn.Return<ProbeRun, Exhausted, Runner> {
  const runner = yield* Runner
  const attempt = Effect.fnUntraced(function* (way: (request: Request) => Request) {
    const timeout = Duration.millis(Math.max(1, deadline - (yield* Clock.currentTimeMillis)))
    underWay++
    const output = yield* Effect.ensuring(
      runner.run(way({ path, args: [...subcommand, ...args], cwd: scope.cwd, env, maxBytes, timeout })),
      Effect.sync(() => underWay--)
    )
    const { ending } = output
    if (ending._tag === "NotStarted" && /^E(?:[MN]FILE|AGAIN|NOMEM)$/.test(ending.code))
      return yield* Effect.fail<Exhausted>(ending)
    return { args, ending, ...transcriptOf(output) } satisfies ProbeRun
  })
  const run = yield* attempt((request) => request)
  const needsPipes =
    scope.host.platform === "linux" &&
    reopensItsOutput.test(run.stderr.slice(0, 4096)) &&
    /No such device|ENXIO/.test(run.stderr)
  return needsPipes ? yield* attempt(throughPipes) : run
})
