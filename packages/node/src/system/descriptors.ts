import { closeSync, openSync } from "node:fs"
import { codeOf } from "./errorCode.ts"

/** Two pairs of sockets, the pipe that reports a failed exec, and one to spare. */
const needed = 7

/** Throws EMFILE where `spawn` would. When that fails halfway, Node never closes the sockets that it has made. */
export const assertDescriptorsToSpawn = (): void => {
  if (process.platform === "win32") return
  const held: Array<number> = []
  try {
    while (held.length < needed) held.push(openSync("/dev/null", "r"))
  } catch (error) {
    if (/^E[MN]FILE$/.test(codeOf(error))) throw error
  } finally {
    for (const descriptor of held) closeSync(descriptor)
  }
}
