// An error's message is for whoever runs the program, and its hints and fix for whoever wrote it.
import * as Schema from "effect/Schema"
import { describe, expect, it } from "vitest"
import * as Cliver from "../src/Cliver.ts"
import { fails, hangs, notExecutable } from "../src/testing/testing.ts"
import { NotAllMet, NotMet } from "../src/verdict/NotMet.ts"
import { apt, home, machine } from "./machines.ts"
import { on } from "./support.ts"

const debian = apt({ ffmpeg: "7:5.1.6-0", "poppler-utils": "22.12.0-2", "docker.io": "20.10.24-1" })
const failure = (files, name, wanted?) => on({ ...debian, ...files }, Cliver.detect(name, wanted), machine())
const daemonIsStopped = fails("Cannot connect to the Docker daemon. Is the docker daemon running?")

describe("a message", () => {
  it("does not tell anyone to install a package that may be too old", async () => {
    for (const diagnose of [false, true]) {
      const { error } = await failure({}, "ffmpeg", { version: ">= 7", diagnose })
      expect([error.fix, error.message]).toEqual([undefined, expect.not.stringContaining("apt-get install")])
    }
  })

  it.each([false, true])(
    "has a stopped daemon's own words, and no advice to install it again (diagnose: %s)",
    async (diagnose) => {
      const { error } = await failure({ "/usr/bin/docker": daemonIsStopped }, "docker", {
        run: true,
        args: ["info"],
        diagnose
      })
      expect(error.message.split("\n")).toEqual([
        "docker is needed, but it reported a failure.",
        "  /usr/bin/docker failed with exit status 1: Cannot connect to the Docker daemon. Is the docker daemon running?"
      ])
    }
  )

  it.each([
    ["a nightly build", "ffmpeg", "ffmpeg version N-112345-gabcdef", /its version is not known[^]*N-112345/],
    ["a tool that hangs", "ffmpeg", hangs, /did not answer in time/],
    ["a tool that fails", "ffmpeg", fails("libx264.so: cannot open", 127), /it failed[^]*libx264/],
    ["another product", "yarn", "Hadoop 3.3.6", /is Hadoop's YARN/]
  ])("about %s says what happened, and names no option", async (_, name, behaviour, words) => {
    const { error } = await failure({ [`/usr/bin/${name}`]: behaviour }, name, ">= 7")
    expect(error.message).toMatch(words)
    expect(error.message).not.toMatch(/option|`args`|pattern|set product|CLIVER_|repair/i)
  })

  it.each([
    ["prints no version", "t", {}, true],
    ["prints nothing for the pattern", "t", { pattern: /v(\d+)/ }, true],
    ["may not be run", "t", { run: false }, false],
    ["is never run", "reboot", {}, false]
  ])("leaves args and pattern to the hints, for a tool that %s", async (_, name, options, isHinted) => {
    const { error } = await failure({ [`/usr/bin/${name}`]: "hello" }, name, { version: "1", ...options })
    expect(error.hints.some((hint) => hint.includes("--arg and --pattern"))).toBe(isHinted)
    expect(error.message).not.toContain("--arg")
    expect(error.message).not.toMatch(/^\s*$/m)
  })

  it("has one line for a different program of the name", async () => {
    const { error } = await failure({ "/usr/bin/awk": "mawk 1.3.4 20200120" }, "awk", { product: "gnu" })
    expect(error.message.split("\n")).toEqual([
      "awk is needed, but a different program of that name was found. Install one that fits, or put it first on PATH.",
      "  /usr/bin/awk is mawk (product mawk), and gnu is wanted"
    ])
  })

  it("says that a capability's output was not the expected one", async () => {
    const { error } = await failure({ "/usr/bin/git": "git version 2.39.5" }, "git", { run: true, pattern: /lfs/ })
    expect(error.message.split("\n")[0]).toBe("git is needed, but it did not print what was expected.")
  })

  it("speaks of PATH only where that was searched", async () => {
    expect((await failure({}, "t", { path: "/opt/bin" })).error.message).toBe(
      "t is needed, but it was not found in /opt/bin. Install it, or add its folder to those that are searched."
    )
  })

  it("leaves the advice about options to the hints", async () => {
    expect((await failure({ "/usr/bin/t": hangs }, "t", "1")).error.hints).toEqual([
      expect.stringContaining("timeout option")
    ])
  })
})

describe("an error's fix", () => {
  it.each([
    ["pdftotext", {}, undefined, "sudo apt-get install -y poppler-utils"],
    ["pdftotext", {}, ">= 20", undefined],
    ["t", { "/usr/bin/t": notExecutable }, undefined, "chmod +x /usr/bin/t"],
    ["t", { "/usr/bin/t": notExecutable }, "2", undefined]
  ])("is there without diagnose only where it is certain (%#)", async (name, files, version, fix) => {
    const { error, ran } = await failure(files, name, { version })
    expect([error.fix, ran]).toEqual([fix, []])
  })

  it("and its hints are those of a report, with diagnose", async () => {
    const files = { "/usr/bin/node": "v18.0.0", [`${home}/.nvm/versions/node/v22.1.0/bin/node`]: "" }
    const [row] = (await on({ ...debian, ...files }, Cliver.report({ node: "22" }), machine())).value.tools
    const { error } = await failure(files, "node", { version: "22", diagnose: true })
    expect([error.fix, error.hints]).toEqual([row.fix, row.hints])
    expect(error.fix).toContain("v22.1.0")
    expect(Schema.decodeUnknownSync(NotMet)(JSON.parse(JSON.stringify(Schema.encodeSync(NotMet)(error)))).fix).toBe(
      row.fix
    )
  })
})

describe("NotAllMet", () => {
  const tools = {
    video: { names: "ffmpeg", version: "5", diagnose: true },
    apt: { names: "apt-get" },
    pdf: { names: "pdftotext", diagnose: true }
  }

  it("has the key of each failure, and its entries share one query", async () => {
    const { error, ran } = await on(debian, Cliver.all(tools), machine())
    expect([error.keys, error.failures.map(({ names }) => names[0]), ran.length]).toEqual([
      ["video", "pdf"],
      ["ffmpeg", "pdftotext"],
      1
    ])
  })

  it("still decodes as it was stored before it had keys", () => {
    expect(Schema.decodeUnknownSync(NotAllMet)({ _tag: "NotAllMet", failures: [], message: "" }).keys).toBeUndefined()
  })
})
