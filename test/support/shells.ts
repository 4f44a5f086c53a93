// Other machines, made of real parts of this one. Each is a command that starts its last argument, `sh`.
import { execFileSync, spawn } from "node:child_process"
import { copyFileSync, mkdirSync, rmSync, symlinkSync } from "node:fs"
import { userInfo } from "node:os"
import { join } from "node:path"
import { createServer } from "node:net"
import { vi } from "vitest"
import { run, temporary, write } from "./machine.ts"

/** This machine, with some files replaced for the shell alone. */
export const withFiles = (replaced) => {
  const mounts = Object.entries(replaced).map(([path, by]) => `mount --bind ${by} ${path} && `)
  return ["unshare", "-rm", "/bin/sh", "-c", `${mounts.join("")}exec "$0"`]
}

/**
 * A root that holds only BusyBox. `bare` enters it as it is, `alone` with this machine's /dev and /proc, and `sharing` also
 * with one more folder.
 */
export const busyBox = () => {
  const root = temporary()
  for (const name of ["bin", "usr", "dev", "proc"]) mkdirSync(join(root, name))
  copyFileSync("/bin/busybox", join(root, "bin/busybox"))
  symlinkSync("../bin", join(root, "usr/bin"))
  for (const applet of String(execFileSync("/bin/busybox", ["--list"])).split("\n")) {
    if (applet !== "" && applet !== "busybox") symlinkSync("busybox", join(root, "bin", applet))
  }
  const seeing = (folders) => {
    const steps = folders.map((path) => `mkdir -p ${root}${path} && mount --rbind ${path} ${root}${path} && `)
    return [
      "unshare",
      "-rm",
      "/bin/sh",
      "-c",
      `${steps.join("")}exec /usr/sbin/chroot ${root} /bin/env -i PATH=/bin "$0"`
    ]
  }
  return {
    root,
    bare: seeing([]),
    alone: seeing(["/dev", "/proc"]),
    sharing: (folder) => seeing(["/dev", "/proc", folder]),
    remove: () => rmSync(root, { recursive: true })
  }
}

const freePort = () =>
  new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address()
      server.close(() => resolve(port))
    })
  })

/** OpenSSH on loopback, with keys and settings of its own. It greets before the shell starts. */
export const sshServer = async () => {
  const home = temporary()
  const port = await freePort()
  for (const key of ["host", "user", "stranger"]) {
    execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", key], { cwd: home })
  }
  const settings = [
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${home}/host`,
    `AuthorizedKeysFile ${home}/user.pub`,
    "PidFile none",
    "StrictModes no",
    "PasswordAuthentication no",
    "KbdInteractiveAuthentication no",
    `SetEnv HOME=${home}`,
    "ForceCommand printf 'Welcome to version 9.9\\nno line break'; exec $SSH_ORIGINAL_COMMAND"
  ]
  write(home, { sshd_config: settings.join("\n") })
  // As root it needs this folder, which only its service makes.
  if (userInfo().uid === 0) mkdirSync("/run/sshd", { recursive: true })
  const server = spawn("/usr/sbin/sshd", ["-D", "-e", "-f", `${home}/sshd_config`], { stdio: "ignore" })
  const options = [
    "IdentitiesOnly=yes",
    "IdentityAgent=none",
    "StrictHostKeyChecking=no",
    "UserKnownHostsFile=/dev/null",
    "LogLevel=ERROR"
  ]
  const command = (key) => [
    "ssh",
    "-F",
    "none",
    ...options.map((option) => `-o${option}`),
    "-i",
    `${home}/${key}`,
    "-p",
    String(port),
    "127.0.0.1"
  ]
  const stop = () => (server.kill(), rmSync(home, { recursive: true }))
  await vi
    .waitUntil(async () => (await run("ssh", [...command("user").slice(1), "true"])).status === 0, 20_000)
    .catch((error) => {
      stop()
      throw error
    })
  return {
    command: command("user"),
    refused: command("stranger"),
    stop
  }
}
