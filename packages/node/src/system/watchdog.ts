/**
 * While `spawnSync` blocks, no handler can run, and Ctrl-C ends this program alone. So a shell waits beside it for its
 * end, and then ends whatever bears its mark. One serves all calls until the event loop next turns.
 */
import { constVoid } from "effect/Function"
import { type ChildProcess, spawn } from "node:child_process"

const name = "CLIVER_PROBE"
const value = `${process.pid}-${Date.now()}`

// The mark is put together inside the shell, so that `ps` does not show it in the shell's own arguments.
const script = `
read line
if [ -r /proc/self/environ ]; then ids=$(grep -lsF "$0=$1" /proc/[0-9]*/environ | cut -d/ -f3)
else ids=$(ps axeww -o pid= -o command= | grep -F "$0=$1" | awk '{ print $1 }'); fi
for id in $ids; do kill -9 -$id; kill -9 $id; done`

let watchdog: ChildProcess | undefined

const dismiss = (): void => {
  process.off("exit", dismiss)
  watchdog?.kill("SIGKILL")
  watchdog?.stdin?.destroy()
  watchdog = undefined
}

/** Makes sure that the watchdog is there, and gives the variable that marks a tool for it. */
export const watchdogMark = (): Readonly<Record<string, string>> => {
  if (process.platform === "win32") return {}
  if (watchdog === undefined) {
    const env = { PATH: "/usr/bin:/bin:/run/current-system/sw/bin" }
    watchdog = spawn("/bin/sh", ["-c", script, name, value], {
      cwd: "/",
      env,
      detached: true,
      stdio: ["pipe", "ignore", "ignore"]
    })
    watchdog.on("error", constVoid).unref()
    process.on("exit", dismiss)
    setImmediate(dismiss)
  }
  return { [name]: value }
}
