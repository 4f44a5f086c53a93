/** How a process of Effect's spawner ended, in any Effect 4. */
import * as Effect from "effect/Effect"
import type { PlatformError } from "effect/PlatformError"
import type { ChildProcessHandle } from "effect/process/ChildProcessSpawner"
import { messageOf } from "../base/Text.ts"
import type { Ending } from "./request.ts"

type Exit = Extract<Ending, { readonly _tag: "Exited" | "Signaled" }>

/** The first releases of Effect 4 have no `exitStatus`. */
interface Handle extends Pick<ChildProcessHandle, "exitCode"> {
  readonly exitStatus?: Effect.Effect<
    { readonly _tag: "Exited"; readonly code: number } | { readonly _tag: "Signaled"; readonly signal: string },
    PlatformError
  >
}

export const exitOf = ({ exitCode, exitStatus }: Handle): Effect.Effect<Exit, PlatformError> => {
  if (exitStatus !== undefined) {
    return Effect.map(exitStatus, (status) =>
      status._tag === "Exited" ? { _tag: "Exited", status: status.code } : { _tag: "Signaled", signal: status.signal }
    )
  }
  // There `exitCode` fails for a process that a signal has ended, and only the error's cause names the signal.
  return Effect.match(exitCode, {
    onSuccess: (status): Exit => ({ _tag: "Exited", status }),
    onFailure: ({ reason }): Exit => ({
      _tag: "Signaled",
      signal: /\bSIG[A-Z\d]+/.exec(messageOf(reason.cause))?.[0] ?? "unknown"
    })
  })
}
