import * as Runner from "@cliver/core/Runner"
import type { SpawnOptions } from "node:child_process"
import { codeOf } from "./errorCode.ts"
import { withoutShellFallback } from "./foreignBinary.ts"
import { currentFolder } from "./host.ts"

/** The arguments of `spawn` and `spawnSync` for a request. */
export const spawnArguments = (
  request: Runner.Request
): [command: string, args: ReadonlyArray<string>, options: SpawnOptions] => {
  const { args, command, options } = Runner.command(process.platform, withoutShellFallback(request))
  return [
    command,
    args as ReadonlyArray<string>,
    {
      // Inheriting the folder works where it has been deleted, or cannot be entered again.
      cwd: request.cwd === currentFolder() ? undefined : request.cwd,
      env: request.env,
      shell: options.shell,
      stdio: ["ignore", "pipe", "pipe"],
      windowsHide: true,
      // A group of its own, to end afterwards. Node documents this for `spawn` alone, and passes it on for both.
      detached: process.platform !== "win32"
    }
  ]
}

export const notStarted = (error: unknown): Runner.Output => ({
  stdout: new Uint8Array(),
  stderr: new Uint8Array(),
  ending: {
    _tag: "NotStarted",
    code: codeOf(error) === "UNKNOWN" && error instanceof Error ? error.message : codeOf(error)
  }
})
