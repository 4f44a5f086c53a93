/** Where the kernel refuses a file, the C library has a shell read it as a script. A binary must not get that far. */
import * as Runner from "@cliver/core/Runner"
import * as Result from "effect/Result"
import { existsSync } from "node:fs"
import { readNow } from "./read.ts"

const start = (path: string): Buffer =>
  Result.getOrElse(
    Result.try(() => readNow(path, 64, 0)),
    () => Buffer.alloc(0)
  )

let native: string | undefined

const isForeign = (head: Buffer): boolean => {
  const target = Runner.builtFor(head)
  if (target !== undefined) return target !== (native ??= Runner.builtFor(start(process.execPath)) ?? target)
  // Anything else that is not text is no script either.
  return /^(?!#!)[^\n]*\0/.test(head.toString("latin1"))
}

/**
 * Such a binary may still run, through an emulator or WSL, so it goes to bash, which tries to run it and never reads it
 * as a script. Without bash this throws ENOEXEC.
 */
export const withoutShellFallback = (request: Runner.Request): Runner.Request => {
  if (process.platform === "win32" || process.platform === "darwin" || !isForeign(start(request.path))) return request
  const bash = ["/bin/bash", "/usr/local/bin/bash"].find((path) => existsSync(path))
  if (bash === undefined) throw Object.assign(new Error("not a program for this machine"), { code: "ENOEXEC" })
  return { ...request, path: bash, args: ["-pc", 'exec "$0" "$@"', request.path, ...request.args] }
}
