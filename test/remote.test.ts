// Remote, over real shells.
import * as Cliver from "@cliver/core/Cliver"
import { Host } from "@cliver/core/Host"
import * as Remote from "@cliver/core/Remote"
import { Runner } from "@cliver/core/Runner"
import * as NodeCliver from "@cliver/node/NodeCliver"
import * as NodeServices from "@effect/platform-node/NodeServices"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as Stream from "effect/Stream"
import { createHash } from "node:crypto"
import { readdirSync, rmSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest"
import { folder, sh, system, temporary } from "./support/machine.ts"
import { itCopesWithTools } from "./support/misbehaving.ts"
import { has } from "./support/needs.ts"
import { busyBox, sshServer, withFiles } from "./support/shells.ts"

const isLinux = process.platform === "linux"
const canUnshare = isLinux && has("unshare", "unshare -rm true")
const noSetsid = { "/usr/bin/setsid": "/dev/null" }

const machines = [
  { title: "this machine's sh", usable: isLinux, start: () => ({ command: ["env"] }) },
  {
    title: "dash with no setsid and no base64",
    usable: canUnshare,
    ends: "tool",
    start: () => ({ command: withFiles({ ...noSetsid, "/usr/bin/base64": "/dev/null" }) })
  },
  {
    title: "bash with no setsid",
    usable: canUnshare,
    ends: "group",
    start: () => ({ command: withFiles({ ...noSetsid, "/bin/sh": "/bin/bash" }) })
  },
  {
    title: "BusyBox",
    usable: canUnshare && has("busybox-static", "ldd /bin/busybox 2>&1 | grep -q 'not a dynamic'"),
    ends: "group",
    start: () => {
      const { remove, sharing } = busyBox()
      // The tests make their tools in the temporary folder, so they get one of their own that the root can see.
      const tools = temporary()
      vi.stubEnv("TMPDIR", tools)
      const stop = () => {
        vi.unstubAllEnvs()
        rmSync(tools, { recursive: true })
        remove()
      }
      return { command: sharing(tools), stop }
    }
  },
  { title: "OpenSSH", usable: isLinux && has("openssh-server", "test -x /usr/sbin/sshd"), start: sshServer }
]

for (const { ends, start, title, usable } of machines) {
  describe.runIf(usable)(`over ${title}`, () => {
    let machine, runtime
    beforeAll(async () => {
      machine = await start()
      runtime = ManagedRuntime.make(Layer.provide(Remote.layer(machine.command), NodeServices.layer))
    })
    afterAll(async () => {
      await runtime.dispose()
      machine.stop?.()
    })
    const there = (effect) => runtime.runPromise(effect)

    itCopesWithTools(
      async (name, options) => {
        const [{ problem, version }] = await there(Stream.runCollect(Cliver.installed(name, options)))
        return { version: version.value?.text, problem: problem.value }
      },
      { ends }
    )

    it("carries bytes intact, from several tools side by side", async () => {
      const bytes = (seed) => createHash("shake256", { outputLength: 30_000 }).update(seed).digest()
      const seeds = ["a", "b", "c", "d"]
      const cwd = folder({
        tool: sh('cat "$1"; cat "$1" >&2'),
        ...Object.fromEntries(seeds.map((seed) => [seed, bytes(seed)]))
      })
      const request = {
        path: `${cwd}/tool`,
        cwd,
        env: { PATH: system },
        maxBytes: 2 ** 18,
        timeout: Duration.minutes(1)
      }
      const outputs = await there(
        Effect.forEach(seeds, (seed) => Runner.use(({ run }) => run({ ...request, args: [seed] })), { concurrency: 4 })
      )
      const isIntact = ({ stderr, stdout }, index) =>
        bytes(seeds[index]).equals(stdout) && bytes(seeds[index]).equals(stderr)
      expect(outputs.map(isIntact)).toEqual([true, true, true, true])
    })

    it("keeps names, paths and variables as text, and writes nothing", async () => {
      const odd = 'it\'s $(touch harm) `x` "é"\n*'
      const home = folder({ [`${odd}/-${odd}`]: sh('[ "$ODD" = "$1" ] && echo 1.2.3') })
      const options = { version: "1", path: [join(home, odd)], cwd: home, args: [odd], env: { ODD: odd } }
      expect((await there(Cliver.detect(`-${odd}`, options))).path).toBe(`${home}/${odd}/-${odd}`)
      expect(readdirSync(home)).toEqual([odd])
    })

    it("carries every character of an argument intact", async () => {
      const odd = `${String.fromCodePoint(...Array.from({ length: 255 }, (_, index) => index + 1))} 1.\n\n \\\n`
      const cwd = folder({ tool: sh('printf %s "$1"') })
      const request = { path: `${cwd}/tool`, args: [odd], cwd, env: {}, maxBytes: 1024, timeout: Duration.minutes(1) }
      expect(String(Buffer.from((await there(Runner.use(({ run }) => run(request)))).stdout))).toBe(odd)
    })

    it("tells the same of files as the Host here", async () => {
      const home = folder({ program: sh(""), text: "12345", "folder/.hidden": "" })
      symlinkSync("program", join(home, "link"))
      symlinkSync("nowhere", join(home, "broken"))
      const facts = Host.use((host) =>
        Effect.forEach(["program", "text", "folder", "link", "broken", "missing"], (name) => {
          const path = join(home, name)
          const read = Effect.map(host.read(path, 3, 1), (bytes) => bytes.value && [...bytes.value])
          return Effect.all([
            host.inspect(path, 1),
            host.realPath(path),
            host.readLink(path),
            host.list(path),
            host.head(path),
            read
          ])
        })
      )
      expect(await there(facts)).toEqual(await Effect.runPromise(Effect.provide(facts, NodeCliver.layerHost)))
    })
  })
}
