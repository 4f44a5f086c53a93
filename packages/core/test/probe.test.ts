import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { describe, expect, it } from "vitest"
import * as Cliver from "../src/Cliver.ts"
import * as Recipe from "../src/catalogue/Recipe.ts"
import { allTools } from "../src/catalogue/catalogue.ts"
import { namesOfRecipe } from "../src/catalogue/recipes.ts"
import * as Testing from "../src/testing/testing.ts"
import { ask, on, versionOf } from "./support.ts"

const answers = (replies) => (run) => replies[run.args.join(" ")] ?? Testing.fails("unknown option")

describe("an unknown tool", () => {
  it("gets --version and --help, and no guess", async () => {
    const { args, problem } = await ask(
      "tool",
      answers({ "-v": "tool 1.0", "-V": "tool 1.0", version: "tool 1.0", "": "tool 1.0" })
    )
    expect(args).toEqual(["--version", "--help"])
    expect(problem).toEqual({
      kind: "no-version",
      message: "printed no version (tried --version, --help): unknown option"
    })
  })

  it("gets what its own usage names", async () => {
    const asked = await ask(
      "tool",
      answers({ "--help": "Usage: tool\n  -v  be verbose\n  -V  print the version", "-V": "2.5" })
    )
    expect(asked).toMatchObject({ version: "2.5", args: ["--version", "--help", "-V"] })
  })

  it.each([
    ["Invalid argument, type 'tool -h' for help", true],
    ["tool error: bad arguments (Use option -h for help.)", true],
    ["Try `/bin/tool -h' for more information.", true],
    ["Try 'other -h' for help", false],
    ["Use -H for help", false],
    ["Use -h to name the host", false]
  ])("gets -h after %j: %s", async (advice, isOffered) => {
    const replies = { "--version": Testing.fails(advice), "-h": "Usage: tool\n  -V  print the version", "-V": "2.5" }
    const { args } = await ask("tool", answers(replies))
    expect(args).toEqual(["--version", "--help", ...(isOffered ? ["-h", "-V"] : [])])
  })

  it.each([
    ["gizmo: [-a]", "no-version"],
    ["gizmo file [-a]", "no-version"],
    ["gizmo <in> <out>", "no-version"],
    ["/bin/gizmo -i file [-a] [--no-fail]", "no-version"],
    ["Syntax: gizmo file", "no-version"],
    ["use: gizmo file", "no-version"],
    ["gizmo: [error] out of memory", "failed"],
    ["gizmo: <stdin>: bad input", "failed"],
    ["gizmo: lost <socket>", "failed"],
    ["gizmo crashed in <module>", "failed"],
    ["gizmo: [NA]", "failed"],
    ["gizmo stopped [timeout]", "failed"],
    ["gizmo stopped [-1]", "failed"],
    ["gizmo ran out of memory [heap]", "failed"],
    ["Syntax error: gizmo line 3", "failed"],
    ["use: apt install gizmo", "failed"],
    ["other <in> <out>", "failed"]
  ])("that fails with %j has the problem %s", async (text, kind) => {
    expect((await ask("gizmo", Testing.fails(text))).problem.kind).toBe(kind)
  })

  it("has one timeout for all its attempts", async () => {
    const slow = (run) => ({ stdout: run.args[0] === "--help" ? "tool 1.0" : "", delay: "6 seconds" })
    expect((await ask("tool", slow)).problem).toEqual({ kind: "timed-out", message: "timed out after 10s" })
    expect((await ask("tool", slow, { timeout: "13 seconds" })).version).toBe("1.0")
  })
})

describe("a broken copy", () => {
  it.each([
    [
      { stdout: "No version is set for command python\npython 3.13.3", exitCode: 126 },
      "exit status 126: No version is set"
    ],
    [
      { stdout: "python 3.13.3", stderr: "No version is set for command python", exitCode: 1 },
      "exit status 1: No version is set"
    ],
    [Testing.fails("error while loading shared libraries: libfoo.so.1.2", 127), "exit status 127: error while loading"],
    [Testing.fails("python: version `GLIBC_2.34' not found (required by python)"), "GLIBC_2.34"],
    [{ stdout: "python 3.13.3", signal: "SIGSEGV" }, "signal SIGSEGV"],
    [{ stdout: "python 3.13.3", exitCode: 139 }, "exit status 139"],
    [{ stdout: "python 3.13.3", exitCode: 0xc0000135 }, "exit status 3221225781"],
    [
      Testing.fails("Python was not found; run without arguments to install from the Microsoft Store", 9009),
      "exit status 9009"
    ]
  ])("is asked once and not believed: %j", async (reply, message) => {
    for (const wanted of [undefined, { pattern: /\d+\.\d+/ }]) {
      const asked = await ask("python", reply, wanted)
      expect(asked).toMatchObject({ version: undefined, args: ["--version"], problem: { kind: "failed" } })
      expect(asked.problem.message).toContain(message)
    }
  })

  it("has its output shortened and made harmless", async () => {
    const { problem } = await ask(
      "tool",
      Testing.fails(`\u001b]0;title\u0007\u001b[2Jbad\b\u009b1m\u202e\r\n${"x".repeat(9000)}`)
    )
    expect(problem.message).toMatch(/^failed with exit status 1: bad x{150,200}…$/)
  })

  it("gives a version from endless output only if the start holds one", async () => {
    const noise = "y\n".repeat(200_000)
    expect((await ask("tool", `tool 1.2.3\n${noise}`)).version).toBe("1.2.3")
    expect((await ask("tool", `[\n  {\n    "version": "1.6.0",\n${noise}`)).version).toBeUndefined()
    expect(await ask("tool", `${noise}tool 1.2.3`)).toMatchObject({
      args: ["--version"],
      problem: { kind: "no-version" }
    })
  })
})

describe("a recipe", () => {
  it.each([
    ["lua5.4", "-v"],
    ["GO.EXE", "version"],
    ["/opt/x/ffmpeg-7", "-version"],
    ["go.sh", "--version"],
    ["lua54", "-v"],
    ["gm2", "--version"]
  ])("for %s is found by its base name, and asks with %s", async (name, args) => {
    expect((await ask(name, "1.2.3")).args).toEqual([args])
  })

  it("is all that is tried", async () => {
    expect((await ask("go", "Usage:\n  -V  print the version")).args).toEqual(["version"])
  })

  it("leaves the general reader a try where its pattern finds nothing", async () => {
    expect((await ask("ssh", { stderr: "Dropbear v2022.83" })).version).toBe("2022.83")
  })

  it("can refuse to run a tool, unless the caller gives arguments", async () => {
    expect(await ask("reboot", "1.0")).toMatchObject({
      args: [],
      problem: { message: "was not run: it could stop the machine" }
    })
    expect((await ask("gradlew", "Gradle 8.5", { args: ["--version"] })).version).toBe("8.5")
  })

  it("asks a tool that only goes online with the command that its help names", async () => {
    const replies = {
      "--help": "Available Commands:\n  version  Show the current version",
      version: "spacectl version 1.100.0"
    }
    expect(await ask("spacectl", answers(replies))).toMatchObject({
      version: "1.100.0",
      args: ["--version", "--help", "version"]
    })
  })

  it.each([
    ["istioctl", ["version --remote=false"]],
    ["talosctl", ["version --client --short"]],
    ["velero", ["version --client-only"]],
    ["linkerd", ["version --client"]],
    ["chrome.exe", []],
    ["MSEDGE.EXE", []]
  ])("keeps %s from its server or its window", async (name, args) => {
    expect((await ask(name, "Commands:\n  version   Print the version")).args).toEqual(args)
  })

  it.each([
    ["tofu", { TOFUENV_AUTO_INSTALL: "false" }],
    ["pulumi", { PULUMI_SKIP_UPDATE_CHECK: "true" }],
    ["dotnet", { DOTNET_CLI_TELEMETRY_OPTOUT: "1" }],
    ["gcloud", { CLOUDSDK_COMPONENT_MANAGER_DISABLE_UPDATE_CHECK: "true" }],
    ["make", { MAKEFLAGS: "-C /dev" }]
  ])("asks %s with %j", async (name, env) => expect((await ask(name, "1.0")).runs[0].env).toMatchObject(env))

  it.each([
    [
      "java",
      'openjdk version "1.8.0_322"',
      "1.8.0_322",
      [">=8", ">=1.8", "8", "1.8", "^1.8", ">=8u300"],
      [">=9", ">=1.8.0_400", "1.7"]
    ],
    ["java", 'openjdk version "21" 2023-09-19', "21", [">=8", ">=1.8", "21"], ["1.8"]],
    ["ruby", "ruby 3.1.2p20 (2022-04-12)", "3.1.2p20", ["=3.1.2", "<=3.1.2"], [">3.1.2"]],
    [
      "vim",
      "VIM - Vi IMproved 9.0 (2022 Jun 28)\nIncluded patches: 1-1378, 1499",
      "9.0p1378",
      [">=9.0.1000", "9.0"],
      [">=9.0.1400"]
    ],
    [
      "protoc",
      "libprotoc 3.21.12",
      "3.21.12",
      ["21.12", ">=3.12, <4", "^3.12", ">=21", ">=3.12, <22"],
      ["<21", ">=22"]
    ],
    ["protoc", "libprotoc 25.1", "25.1", [">=3.12", "25"], ["^21", "<4"]],
    [
      "perl",
      "This is perl 5, version 36, subversion 0 (v5.36.0)",
      "5.36.0",
      [">=5.010001", ">=5.006", "5.036", ">=5.10"],
      [">=5.038"]
    ],
    ["gnuplot", "gnuplot 5.4 patchlevel 4", "5.4p4", [">=5.4.2", "5.4"], [">=5.4.5"]],
    ["convert", "Version: ImageMagick 6.9.11-60 Q16", "6.9.11-60", [">=6.9.11-9"], [">=6.9.11-61"]],
    ["pdflatex", "pdfTeX 3.141592653-2.6-1.40.24 (TeX Live 2022)", "3.141592653-2.6-1.40.24", ["^1.40"], [">=2"]],
    ["xmllint", "xmllint: using libxml version 20914", "2.9.14", [">=2.9"], [">=2.10"]]
  ])("lets %s be compared as people mean it: %s", async (name, banner, version, good, bad) => {
    for (const requirement of [...good, ...bad]) {
      expect([requirement, await ask(name, banner, requirement)]).toMatchObject([
        requirement,
        { version, satisfies: good.includes(requirement) }
      ])
    }
  })

  it("can be added through a layer, over the built-in one", async () => {
    const recipes = Recipe.layer([
      { names: ["janky", "go"], args: ["--release"], pattern: /release (\S+)/, exitCodes: [3] }
    ])
    const tool = answers({ "--release": { stdout: "build 7.7, release 10.1", exitCode: 3 } })
    const search = Cliver.all({ janky: "10.1", go: "10.1", lua: "5" }).pipe(Effect.provide(recipes))
    const { ran } = await on({ "/bin/janky": tool, "/bin/go": tool, "/bin/lua": "Lua 5.4" }, search)
    expect(ran).toEqual(["/bin/janky --release", "/bin/go --release", "/bin/lua -v"])
  })

  const detectWith = (recipes, wanted: unknown = "1") =>
    on({ "/bin/janky": "janky 1.0" }, Effect.provide(Cliver.detect("janky", wanted), Recipe.layer(recipes)))

  it.each([
    [[{ names: ["janky"], pattern: "v(.+)" }], 'Invalid pattern "v(.+)" in the recipe for "janky": give a RegExp'],
    [[{ names: ["janky"], args: "-V" }], 'Invalid args "-V" in the recipe for "janky": give a list of strings'],
    [[{ names: ["janky"], filter: "x" }], 'Invalid filter "x" in the recipe for "janky": give a function'],
    [[{ name: "janky" }], "Invalid names in recipes[0]: give a list of strings"],
    [[null], "Invalid names in recipes[0]: give a list of strings"],
    [{ names: ["janky"] }, "Invalid recipes: give a list of recipes"]
  ])("is malformed in %j", (recipes, message) =>
    expect(detectWith(recipes)).rejects.toMatchObject({ _tag: "Malformed", message })
  )

  it.each([
    ["an unknown field", { names: ["janky"], arg: ["-V"] }, "1"],
    ["null for a field", { names: ["janky"], args: null, pattern: null }, "1"],
    ["a fault for another tool", { names: ["other"], pattern: "v(.+)" }, "1"],
    ["faults that a good answer leaves unread", { names: ["janky"], exitCodes: 3, otherArgs: ["-V"] }, "1"],
    ["a fault that an option replaces", { names: ["janky"], pattern: "v(.+)" }, { version: "1", args: ["-V"] }]
  ])("still works with %s", async (_, recipe, wanted) => {
    expect(versionOf((await detectWith([recipe], wanted)).value)).toBe("1.0")
  })

  it("adds to those of a layer that is provided to its own", async () => {
    const [inner, outer] = ["a", "b"].map((name) => Recipe.layer([{ names: [name], args: ["-V"] }]))
    const search = Effect.provide(Cliver.all({ a: "1", b: "1" }), Layer.provide(inner, outer))
    expect((await on({ "/bin/a": "1.0", "/bin/b": "1.0" }, search)).ran).toEqual(["/bin/a -V", "/bin/b -V"])
  })

  it("claims each name once", () => {
    const names = allTools()
      .flatMap((tool) => (tool.recipe ? namesOfRecipe(tool) : []))
      .map((name) => name.toLowerCase())
    expect(names).toEqual([...new Set(names)])
  })
})

describe("the caller's own way of asking", () => {
  it("takes a pattern's first group, else its whole match, even from a global pattern", async () => {
    const global = /release (\S+)/g
    for (const pattern of [global, global, "release (\\S+)", /10\.\d/]) {
      expect((await ask("tool", "tool 1.0 release 10.1", { pattern })).version).toBe("10.1")
    }
  })

  it("tries only the arguments given, and names a pattern that finds nothing", async () => {
    const asked = await ask("tool", "tool 1.0", { args: ["-x", "y"], pattern: /release (\S+)/ })
    expect(asked).toMatchObject({
      args: ["-x y"],
      problem: { message: "printed no version matching /release (\\S+)/ (tried -x y): tool 1.0" }
    })
  })

  it.each([
    [Effect.succeed("1.2.3\n"), { version: "1.2.3" }],
    [Effect.succeed("tool version 1.2.3"), { version: "1.2.3" }],
    [Effect.succeed("none"), { problem: { kind: "no-version", message: 'its detector gave no version: "none"' } }],
    [Effect.fail(new Error("boom")), { problem: { kind: "failed", message: "its detector failed: boom" } }],
    [Effect.never, { problem: { kind: "timed-out" } }]
  ])("runs a detector in place of the tool (%#)", async (effect, expected) => {
    const paths = []
    const asked = await ask("tool", "tool 9.9", { detector: (path) => (paths.push(path), effect) })
    expect({ ...asked, paths }).toMatchObject({ ...expected, args: [], paths: ["/bin/tool"] })
  })

  it("applies a filter to both sides", async () => {
    const filter = (version) => version.replace("r", ".")
    expect(await ask("tool", "tool 2013.4r8300", { version: "~> 2013.4r8273", filter })).toMatchObject({
      satisfies: true
    })
    expect(await ask("tool", "tool 2013.5r1", { version: "~> 2013.4r8273", filter })).toMatchObject({
      satisfies: false
    })
  })

  it("lets a filter make a version of text that is none", async () => {
    const wanted = { version: ">= R2023a", pattern: /R\d+[ab]/, filter: (version) => version.replace("R", "") }
    expect(await ask("matlab", "MATLAB R2023b", wanted)).toMatchObject({ version: "2023b", satisfies: true })
  })
})

describe("a probe's surroundings", () => {
  it("are the caller's, in English, with no colour and no downloads, and `env` has the last word", async () => {
    const env = { LC_ALL: "de_DE.UTF-8", FORCE_COLOR: "1", KEPT: "yes", GONE: "soon" }
    const wanted = { version: "1", cwd: "sub", env: { NO_COLOR: "", GONE: undefined } }
    const [run] = (await on({ "/bin/tool": "1.0" }, Cliver.detect("tool", wanted), { env })).runs
    expect(run).toMatchObject({
      cwd: "/work/sub",
      env: {
        LC_ALL: "de_DE.UTF-8",
        LANGUAGE: "en",
        KEPT: "yes",
        NO_COLOR: "",
        COREPACK_ENABLE_NETWORK: "0",
        COREPACK_ENABLE_AUTO_PIN: "0",
        RUSTUP_AUTO_INSTALL: "0",
        GOPROXY: "off"
      }
    })
    expect(Object.keys(run.env).filter((name) => ["FORCE_COLOR", "GONE", "GOTOOLCHAIN"].includes(name))).toEqual([])
  })
})

describe("settings", () => {
  const withEnv = (env, effect) => Effect.provide(effect, ConfigProvider.layer(ConfigProvider.fromEnv({ env })))

  it("CLIVER_NO_VERIFY accepts the first copy without running it, and a report says so", async () => {
    const both = Effect.all([Cliver.detect("tool", ">=9"), Cliver.report({ tool: ">=9" })])
    const { ran, value } = await on({ "/a/tool": "1.0", "/b/tool": "9.0" }, withEnv({ CLIVER_NO_VERIFY: "1" }, both))
    expect([value[0].path, versionOf(value[0]), ran]).toEqual(["/a/tool", undefined, []])
    expect(value[1].tools[0]).toMatchObject({ status: "ok", hints: [expect.stringContaining("CLIVER_NO_VERIFY")] })
  })

  it.each([
    ["2s", "2s"],
    ["500ms", "500ms"],
    ["1.5", "1s 500ms"]
  ])("CLIVER_TIMEOUT=%s is %s", async (CLIVER_TIMEOUT, shown) => {
    const { error } = await on({ "/a/tool": Testing.hangs }, withEnv({ CLIVER_TIMEOUT }, Cliver.detect("tool", "1")))
    expect(error.candidates[0].problem.message).toBe(`timed out after ${shown}`)
  })

  it.each([{ CLIVER_TIMEOUT: "soon" }, { CLIVER_TIMEOUT: "0" }, { CLIVER_NO_VERIFY: "maybe" }])(
    "%j is a defect that names it",
    async (env) => {
      const [[name, value]] = Object.entries(env)
      await expect(on({ "/a/tool": "1.0" }, withEnv(env, Cliver.detect("tool", "1")))).rejects.toThrow(
        `${name} "${value}"`
      )
    }
  )
})
