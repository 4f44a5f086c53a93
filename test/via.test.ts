// `--via`, and what can go wrong with another machine.
import * as Cliver from "@cliver/core/Cliver"
import * as Remote from "@cliver/core/Remote"
import * as NodeServices from "@effect/platform-node/NodeServices"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import { execFileSync } from "node:child_process"
import { lstatSync, readdirSync, readFileSync, rmSync } from "node:fs"
import { userInfo } from "node:os"
import { join } from "node:path"
import { describe, expect, it, onTestFinished } from "vitest"
import { cliver, expectNoneLeft, folder, sh, stubborn, system, untilStarted, write } from "./support/machine.ts"
import { has } from "./support/needs.ts"
import { busyBox, sshServer, withFiles } from "./support/shells.ts"

const isLinux = process.platform === "linux"
const line = (words) => words.map((word) => `'${word}'`).join(" ")

/** A machine whose home, current folder and tools are in a folder of its own. */
const machine = (files) => {
  const home = folder({ "bin/sh": sh("exec /bin/sh"), ...files })
  return { home, via: `/usr/bin/env -i -C ${home} HOME=${home} PATH=${home}/bin` }
}

const here = (args, files?, env?) => cliver(folder(files), args, { PATH: system, ...env })

describe.runIf(isLinux)("--via", () => {
  it("puts all machines' rows in one report, each with its own fix", async () => {
    const good = machine({ "bin/rg": sh("echo ripgrep 14.1.0") })
    const bare = machine({ "bin/apk": sh("") })
    const { status, stdout } = await here(["check", "rg@14", "--via", good.via, "--via", bare.via, "--json"])
    expect([status, JSON.parse(stdout).tools]).toMatchObject([
      1,
      [
        { via: good.via, status: "ok", path: `${good.home}/bin/rg` },
        { via: bare.via, status: "not-found", fix: expect.stringMatching(/^(?:sudo )?apk add ripgrep$/) }
      ]
    ])
  })

  it("works for find, list and which", async () => {
    const { home, via } = machine({ "bin/t": sh("echo 1.0") })
    const outputs = await Promise.all(
      ["find", "which", "list"].map(async (name) => (await here([name, "t", "--via", via])).stdout)
    )
    expect(outputs).toEqual([`${home}/bin/t\n`, `${home}/bin/t\n`, `via ${via}\n✓ t  1.0  ${home}/bin/t\n`])
  })

  it("reads the project here, and takes its paths from the folder there", async () => {
    const { home, via } = machine({ "own/t": sh("echo 1.0") })
    const files = { "cliver.json": '{ "tools": { "t": { "version": "1", "path": "own" } } }', "own/t": sh("echo 2.0") }
    expect((await here(["check", "--via", via], files)).stdout).toContain(`✓ t  1.0  1  ${home}/own/t`)
  })

  it("sends none of this machine's variables, and with --no-run starts no tool", async () => {
    const path = ".nvm/versions/node/v22.1.0/bin/node"
    const { home, via } = machine({ [path]: sh("/usr/bin/env > seen; echo v22.1.0") })
    const check = (...flags) =>
      here(["check", "node@22", "--path", join(path, ".."), "--via", via, ...flags], {}, { SECRET: "x" })
    expect([(await check("--no-run")).stdout, readdirSync(home)]).toEqual([
      expect.stringContaining("by its records"),
      [".nvm", "bin"]
    ])
    await check()
    expect(readFileSync(join(home, "seen"), "utf8")).not.toMatch(/SECRET|_cv/)
  })

  it.each([
    ["", "give a command"],
    ["ssh 'a", "never closed"],
    ["ssh a | b", "no shell"]
  ])("refuses %j", async (via, cause) => {
    expect(await here(["check", "t", "--via", via])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause)
    })
  })

  it("asks a sub-project's tools in its folder there, where there is one", async () => {
    const { via } = machine({ "bin/t": sh("read v < version; echo $v"), version: "1.0\n", "a/version": "2.0\n" })
    const files = { "a/cliver.json": '{ "tools": { "t": "2" } }', "b/cliver.json": '{ "tools": { "t": "1" } }' }
    const { tools } = JSON.parse((await here(["check", "-r", "--json", "--via", via], files)).stdout)
    expect(tools.map(({ version }) => version)).toEqual(["2.0", "1.0"])
  })

  it.runIf(has("prlimit and unshare", "unshare -r prlimit --version"))(
    "runs fewer tools at once where processes are few",
    async () => {
      const alone = sh("/bin/mkdir busy && /bin/sleep 0.1 && /bin/rmdir busy && echo 1.0")
      const { via } = machine({ "bin/a": alone, "bin/b": alone, "bin/c": alone })
      // In a namespace of its own, the user's other processes do not count.
      const limited = `${userInfo().uid === 0 ? "" : "unshare -r "}prlimit --nproc=40 ${via}`
      expect((await here(["check", "a@1", "b@1", "c@1", "--via", limited])).status).toBe(0)
    }
  )

  it.runIf(has("busybox-static and unshare", "unshare -rm /bin/busybox true")).each(["/bin", "/usr/local/bin:/bin"])(
    "gives an image whose PATH is %s a fix that outlasts the shell it is pasted into",
    async (PATH) => {
      const { alone, remove, root } = busyBox()
      onTestFinished(remove)
      write(root, { "bin/fdfind": sh("echo fd 8.6.0") })
      const enter = alone.with(-1, alone.at(-1).replace("PATH=/bin", `HOME=/root PATH=${PATH}`))
      const check = (...flags) => here(["check", "fd", "--via", line(enter), ...flags])
      const { stdout: script } = await check("--format", "script")
      expect(script).toContain("ln -s")
      execFileSync(enter[0], [...enter.slice(1), "sh"], { input: script })
      expect((await check()).status).toBe(0)
    }
  )

  it("is no key of a project's file", async () => {
    const { status, stderr } = await here(["check"], { "cliver.json": '{ "tools": { "t": { "via": "env" } } }' })
    expect([status, stderr]).toEqual([2, expect.stringContaining('unknown key "via"')])
  })

  it("leaves no process there after Ctrl-C", async () => {
    const { home, via } = machine({ "bin/slow": stubborn })
    const call = here(["check", "slow@1", "--timeout", "300", "--via", via])
    await untilStarted(home, 2)
    call.child.kill("SIGINT")
    expect((await call).status).toBe(130)
    await expectNoneLeft(home)
  })
})

describe.runIf(isLinux)("a machine that is unreachable", () => {
  const expectUnreachable = async (via, words) => {
    const good = machine({ "bin/t": sh("") })
    const { status, stderr, stdout } = await here(["check", "t", "--via", via, "--via", good.via])
    expect([status, stdout]).toEqual([2, `via ${good.via}\n✓ t  ${good.home}/bin/t\n`])
    expect(stderr).toMatch(/is unreachable/)
    expect(stderr).toMatch(words)
  }

  it.each([
    ["no-such-command", /is not found here/],
    [`sh -c 'printf "no \\033[2Jroute" >&2; exit 255'`, /status 255 .*: no route\n$/],
    ["yes", /prints without end/],
    ["true", /status 0 before a shell answered/]
  ])("through %s gives status 2 and what was said, after the others' rows", expectUnreachable)

  it.each([
    ["markdown", /^✗ "true" is unreachable/],
    ["github", /^::error title=A machine is unreachable::"true" is/m]
  ])("is named in the format %s", async (format, words) => {
    expect((await here(["check", "t", "--via", "true", "--format", format])).stdout).toMatch(words)
  })

  it.runIf(has("openssh-server", "test -x /usr/sbin/sshd"))("for a refused key", async () => {
    const server = await sshServer()
    onTestFinished(server.stop)
    await expectUnreachable(line(server.refused), /Permission denied \(publickey\)/)
  })

  it.runIf(has("busybox-static and unshare", "unshare -rm /bin/busybox true"))("for an image with no sh", async () => {
    const { alone, remove, root } = busyBox()
    onTestFinished(remove)
    write(root, { "bin/t": sh("echo 1.0") })
    expect((await here(["check", "t@1", "--via", line(alone)])).status).toBe(0)
    rmSync(join(root, "bin/sh"))
    await expectUnreachable(
      line([...alone.slice(0, -1), alone.at(-1).replace("/bin/env -i PATH=/bin ", "")]),
      /No such file/
    )
  })

  it.runIf(has("busybox-static and unshare", "unshare -rm /bin/busybox true")).each([
    ["an empty /dev", () => {}],
    ["no /dev", (root) => rmSync(join(root, "dev"), { recursive: true })],
    ["a file as /dev/null", (root) => write(root, { "dev/null": "kept" })]
  ])("for an image with %s, in which nothing is written", async (_, prepare) => {
    const { bare, remove, root } = busyBox()
    onTestFinished(remove)
    prepare(root)
    const files = () =>
      readdirSync(root, { recursive: true }).map((name) => [name, lstatSync(join(root, name)).mtimeMs])
    const before = files()
    await expectUnreachable(line(bare), /its \/dev\/null is missing or is no working device/)
    expect(files()).toEqual(before)
  })

  it.runIf(has("unshare", "unshare -rm true"))("for a shell that lacks a helper", () =>
    expectUnreachable(line(withFiles({ "/usr/bin/dd": "/dev/null" })), /such as dd/)
  )

  const over = (command, search, options?) =>
    Effect.runPromiseExit(
      search.pipe(Effect.provide(Remote.layer(command, options)), Effect.provide(NodeServices.layer))
    )

  it("fails the layer where no shell answers in time", async () => {
    const { cause } = await over(["sh", "-c", "exec sleep 300"], Cliver.optional("t"), { timeout: "1s" })
    expect(cause.reasons).toMatchObject([
      { _tag: "Fail", error: { _tag: "Unreachable", message: expect.stringContaining("within 1s") } }
    ])
  })

  it.each([
    ["is lost", "SIGKILL", /connection ended/],
    ["hangs", "SIGSTOP", /has not answered/]
  ])("is a defect where it %s later, and the tool's group goes", async (_, signal, words) => {
    const home = folder({ tool: stubborn })
    const search = Cliver.optional("tool", { version: "1", path: home, cwd: home, timeout: "1 hour" })
    const exit = over(["sh", "-c", `echo $$ > ${home}/shell; exec sh`], search)
    await untilStarted(home, 2)
    process.kill(Number(readFileSync(join(home, "shell"), "utf8")), signal)
    const { cause } = await exit
    expect([Cause.hasDies(cause), Cause.squash(cause)]).toMatchObject([
      true,
      { _tag: "Unreachable", message: expect.stringMatching(words) }
    ])
    await expectNoneLeft(home)
  })
})
