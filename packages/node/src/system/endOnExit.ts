/** Tools run in sessions of their own, so neither this program's exit nor Ctrl-C would reach them by itself. */
import type { ChildProcess } from "node:child_process"
import { descendants, killTree } from "./processTree.ts"

const signals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const

const running = new Set<ChildProcess>()
const cutShort = new WeakSet<ChildProcess>()

const killAll = (): void => {
  for (const child of running) {
    if (child.pid !== undefined) killTree(child.pid, descendants(child.pid))
    cutShort.add(child)
  }
}

const stopListening = (): void => {
  for (const name of signals) process.off(name, onSignal)
}

/** Removes its own listeners first, so that other listeners, and the default action, meet the signal as they would have. */
const onSignal = (name: NodeJS.Signals): void => {
  stopListening()
  killAll()
  if (process.listenerCount(name) === 0) process.kill(process.pid, name)
}

const release = (): void => {
  if (running.size > 0) return
  process.off("exit", killAll)
  stopListening()
}

/** Starts a tool, and ends it if this program exits. With `onSignals` it also ends it on Ctrl-C and the like. */
export const watched = (start: () => ChildProcess, onSignals: boolean): ChildProcess => {
  // Windows ends a program's children with it.
  if (process.platform === "win32") return start()
  // The listeners come first, since the tool runs before `start` returns.
  if (running.size === 0) process.on("exit", killAll)
  if (onSignals && !process.listeners("SIGINT").includes(onSignal)) {
    for (const name of signals) process.prependListener(name, onSignal)
  }
  try {
    const child = start()
    running.add(child)
    return child
  } finally {
    release()
  }
}

export const unwatch = (child: ChildProcess): void => {
  running.delete(child)
  release()
}

/** Whether a tool was ended for a signal that this program then survived, so that its output says nothing about it. */
export const wasCutShort = (child: ChildProcess): boolean => cutShort.has(child)
