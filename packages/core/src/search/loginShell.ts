/**
 * Asks the user's login shell for its PATH, which a program that a desktop starts does not inherit.
 *
 * @bundle on first use
 */
import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import { decode } from "../base/decode.ts"
import { excerpt } from "../base/excerpt.ts"
import { accountsOf } from "../machine/accounts.ts"
import { oncePerCall } from "../machine/callCache.ts"
import { home } from "../machine/expand.ts"
import { pathIn, printPath } from "../machine/markedPath.ts"
import { type Output, Runner } from "../machine/Runner.ts"
import { type SearchScope, X_OK } from "../machine/scope.ts"
import { withTimeLimit } from "../machine/timeLimit.ts"
import { environmentFor } from "../probe/environment.ts"

/** The PATH, or a sentence on why there is none. */
export type LoginPath = Result.Result<string, string>

const shellOf = Effect.fnUntraced(function* (scope: SearchScope) {
  const { env, host } = scope
  if (env.SHELL?.startsWith("/")) return env.SHELL
  const account = (yield* accountsOf(scope, host.uid)).find(({ shell }) => shell !== undefined)
  // macOS keeps its users elsewhere, and gives them zsh.
  return account?.shell ?? (host.platform === "darwin" ? "/bin/zsh" : "/bin/sh")
})

/**
 * Version managers are set up in the files of an interactive shell. Where those end or replace the shell, as `exec tmux`
 * does, the login files alone still have something to say. csh takes `-l` only by itself.
 */
const flagsToTry = (shell: string): ReadonlyArray<ReadonlyArray<string>> =>
  shell.endsWith("csh") ? [["-i"], []] : [["-l", "-i"], ["-l"]]

/** These keep a shell from touching its history, and oh-my-zsh from updating itself or starting tmux. */
const quiet = { HISTFILE: "", DISABLE_AUTO_UPDATE: "true", ZSH_TMUX_AUTOSTART: "false" }

const whyNoPath = ({ ending, stderr }: Output): string => {
  if (ending._tag === "NotStarted") return `it could not start (${ending.code})`
  if (ending._tag === "Overflowed") return "its profile printed without end"
  const said = excerpt(decode(stderr))
  return `its profile ended it early${said && `: ${said}`}`
}

const ask = Effect.fnUntraced(function* (runner: Runner["Service"], scope: SearchScope, timeout: Duration.Duration) {
  const path = yield* shellOf(scope)
  const failure = (why: string): LoginPath => Result.fail(`the login shell ${path} gave no PATH, because ${why}`)
  const tooSlow = failure(`it timed out after ${Duration.format(timeout)}`)
  // In a project's folder, a hook such as direnv's would read that project's files.
  const userHome = home(scope)
  const cwd = userHome !== undefined && (yield* scope.host.inspect(userHome, X_OK)) === "directory" ? userHome : "/"
  const request = { path, cwd, env: environmentFor(scope, quiet), maxBytes: 2 ** 24 }
  const deadline = (yield* Clock.currentTimeMillis) + Duration.toMillis(timeout)

  let why = ""
  for (const flags of flagsToTry(path)) {
    const left = Duration.millis(Math.max(1, deadline - (yield* Clock.currentTimeMillis)))
    const run = runner.run({ ...request, args: [...flags, "-c", printPath], timeout: left })
    const output = Option.getOrUndefined(yield* withTimeLimit(run, left))
    const found = output && pathIn(decode(output.stdout))
    if (found !== undefined) return Result.succeed(found)
    if (output === undefined || output.ending._tag === "TimedOut") return tooSlow
    why = whyNoPath(output)
  }
  return failure(why)
})

/** One shell serves all the searches of a call. */
export const loginPathOf = (scope: SearchScope, timeout: Duration.Duration): Effect.Effect<LoginPath, never, Runner> =>
  Runner.use((runner) => {
    const { HOME, PATH, SHELL } = scope.env
    return oncePerCall(scope, `login ${JSON.stringify([SHELL, HOME, PATH])}`, ask(runner, scope, timeout))
  })
