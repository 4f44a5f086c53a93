// How the statements of several files and folders bear on each other.
import * as Cliver from "@cliver/core/Cliver"
import { Host } from "@cliver/core/Host"
import * as Project from "@cliver/core/Project"
import * as Testing from "@cliver/core/testing"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { symlinkSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { cliver, folder, isWindows, sh } from "./support/machine.ts"
import { describeOne, json, load, provide, rows } from "./support/project.ts"

const repository = { ".git/HEAD": "" }
const engines = (value, more?) => json({ engines: value, ...more })
const cargo = "[package]"
const tools = (text) => `[tools]\n${text}`
const onHost = (change, options) =>
  provide(Effect.updateService(Project.load(options), Host, (host) => ({ ...host, ...change(host) })))

describe("in one folder", () => {
  it.each([
    [
      "a stated row covers an implied one",
      { "package.json": json({ packageManager: "yarn@4.1.0" }), "yarn.lock": "" },
      ["yarn =4.1.0"]
    ],
    [
      "a lock file picks among engines",
      { "package.json": engines({ node: "20", npm: "9", yarn: "1" }), "yarn.lock": "" },
      ["node 20", "npm 9 optional", "yarn 1"]
    ],
    ["npm's lock file needs Node", { "package.json": "{}", "package-lock.json": "" }, ["node", "npm"]],
    ["another file names the runtime", { "package.json": "{}", "bun.lock": "" }, ["bun"]],
    ["lock files are alternatives", { "yarn.lock": "", "pnpm-lock.yaml": "" }, ["pnpm or yarn"]],
    [
      "so are build systems",
      { "CMakeLists.txt": "", "meson.build": "" },
      ["cmake or meson", "ninja,ninja-build,samu optional"]
    ],
    ["a configure script needs no Autotools", { "configure.ac": "AC_PREREQ(2.69)", configure: "" }, []],
    [
      "package.json is secondary",
      { "package.json": "{}", "Cargo.toml": cargo },
      ["node optional", "npm optional", "cargo"]
    ],
    [
      "so is a C build file",
      { "CMakeLists.txt": "cmake_minimum_required(VERSION 3.5)", "go.mod": "go 1.20" },
      ["go >=1.20", "cmake >=3.5 optional"]
    ],
    [
      "cliver.json makes what is implied optional",
      { "cliver.json": json({ tools: { git: {} } }), "Cargo.toml": cargo },
      ["git", "cargo optional"]
    ],
    [
      "a wrapper supplies its tool",
      { "build.gradle": "", gradlew: "", "pom.xml": "<project/>" },
      ["java", "mvn optional"]
    ],
    ["uv supplies Python", { ".python-version": "3.12", "uv.lock": "" }, ["python3,python 3.12 optional", "uv"]],
    [
      "fvm supplies Flutter",
      { ".fvmrc": "", "pubspec.yaml": "environment:\n  sdk: ^3.0.0" },
      ["dart ^3.0.0 or fvm", "fvm optional"]
    ],
    [
      "devbox supplies what it lists",
      { "devbox.json": json({ packages: ["go@1.22"] }), "go.mod": "go 1.20" },
      ["go >=1.20 or devbox", "devbox optional"]
    ],
    [
      "mise's own precedence holds",
      {
        ".tool-versions": "node 16\njq 1.6",
        ".config/mise/conf.d/a.toml": tools('node = "18"\nyq = "4"'),
        "mise.toml": tools('node = "20"'),
        "mise.local.toml": tools('node = "22"')
      },
      ["jq 1.6", "yq 4", "node 22"]
    ],
    [
      "mise disables across files",
      { "mise.toml": tools('node = "20"'), "mise.local.toml": '[settings]\ndisable_tools = ["nodejs"]' },
      ["node skipped"]
    ],
    [
      "ignore drops tools and files",
      {
        "cliver.json": json({ ignore: ["ripgrep", "cargo", ".nvmrc"] }),
        ".nvmrc": "20\n22",
        ".tool-versions": "ripgrep 14\njq 1.6",
        "Cargo.toml": cargo
      },
      ["jq 1.6"]
    ]
  ])("%s", async (_, files, expected) => expect(await rows(files)).toEqual(expected))

  it("two statements that no version meets conflict", async () => {
    const notes = async (files) => (await load(files)).map(({ note }) => note)
    expect(await notes({ "package.json": engines({ node: "<20" }), ".nvmrc": "22" })).toEqual([
      "<20 in package.json conflicts with 22 in .nvmrc: no version meets both",
      "22 in .nvmrc conflicts with <20 in package.json: no version meets both"
    ])
    expect(await notes({ "package.json": engines({ node: ">22.1 <22.3" }), ".nvmrc": "22" })).toEqual([
      undefined,
      undefined
    ])
    expect(
      await notes({
        ".java-version": "8",
        "pom.xml": "<project><properties><java.version>1.8</java.version></properties></project>"
      })
    ).toEqual([undefined, undefined, undefined])
  })

  it("a tool for another processor is skipped, and JAVA_HOME outranks PATH for a build", async () => {
    const cwd = folder({ "mise.toml": tools('jq = { version = "1", os = ["linux/arm64"] }'), gradlew: "" })
    const on = (arch) => onHost(() => ({ arch, env: Effect.succeed({ JAVA_HOME: cwd }) }), { cwd })
    expect(await on("x64")).toMatchObject([{ skip: "needed only on linux/arm64" }, { path: [join(cwd, "bin")] }])
    expect(describeOne((await on("arm64"))[0])).toBe("jq 1 on linux")
  })
})

describe("across folders", () => {
  it.each([
    [
      "a range does not cancel a pin",
      { ".nvmrc": "24", "app/package.json": engines({ node: ">=18" }) },
      ["node >=18", "node 24"]
    ],
    [
      "a nearer range overrides a farther one",
      { "package.json": engines({ node: "16" }), "app/package.json": engines({ node: "18" }) },
      ["node 18"]
    ],
    [
      "cliver.json overrides both",
      { ".nvmrc": "24", "package.json": engines({ node: "16" }), "app/cliver.json": json({ tools: { node: "18" } }) },
      ["node 18"]
    ],
    [
      "a workspace's member inherits",
      {
        "Cargo.toml": '[workspace.package]\nrust-version = "1.80"',
        "app/Cargo.toml": `${cargo}\nrust-version.workspace = true`
      },
      ["cargo", "rustc >=1.80"]
    ],
    [
      "and one that does not inherit is free of the workspace's version",
      { "Cargo.toml": '[workspace.package]\nrust-version = "1.80"', "app/Cargo.toml": cargo },
      ["cargo"]
    ]
  ])("%s", async (_, files, expected) => expect(await rows({ ...repository, ...files }, "app")).toEqual(expected))

  it("a file that another user put in a parent folder is not read, and the check says so", async () => {
    const home = folder({
      ...repository,
      "cliver.json": json({ tools: { evil: "1" } }),
      "mine/.nvmrc": "20",
      "empty/x": ""
    })
    const owner = (path) => Effect.succeed(Option.some({ uid: path.endsWith("cliver.json") ? 666 : 1000, mode: 0o644 }))
    const from = (name) => onHost(() => ({ uid: 1000, owner }), { cwd: join(home, name) })
    expect(await from("mine")).toMatchObject([
      { names: ["node"] },
      { source: "../cliver.json", skip: expect.stringContaining("another user") }
    ])
    await expect(from("empty")).rejects.toThrow("../cliver.json: it was not read, since it belongs to another user")
  })
})

describe("looking down", () => {
  const sources = async (files, options?) =>
    (await load(files, ".", options)).map((row) => `${describeOne(row)} (${row.source})`)
  const tree = {
    "compose.yaml": "",
    "api/go.mod": "go 1.22",
    "api/cliver.json": json({ tools: { own: {} } }),
    "a/b/c/.nvmrc": "20",
    "a/b/c/d/.nvmrc": "too deep",
    "docs/Gemfile": "",
    "examples/x/Cargo.toml": cargo,
    "node_modules/x/.nvmrc": "1",
    ".hidden/.nvmrc": "1",
    "other/.git": "",
    "other/.nvmrc": "1",
    "web/package.json": "{ broken"
  }
  const compose = "docker compose,docker-compose optional (compose.yaml)"
  const rest = [
    "ruby optional (docs/Gemfile)",
    "bundle optional (docs/Gemfile)",
    "web/package.json skipped optional (web/package.json)"
  ]

  it("happens where a repository's root says nothing, and reads no lower cliver.json", async () => {
    expect(await sources({ ...repository, ...tree })).toEqual([
      compose,
      "node 20 (a/b/c/.nvmrc)",
      "go >=1.22 (api/go.mod)",
      ...rest
    ])
    expect(await sources(tree)).toEqual([compose])
    expect(await sources({ ...repository, ...tree, ".nvmrc": "22" })).toEqual(["node 22 (.nvmrc)", compose])
  })

  it("happens anywhere on request, past what is ignored", async () => {
    const ignoring = { ...tree, "cliver.json": json({ ignore: ["a", "docs/Gemfile", "package.json"] }) }
    expect(await sources(ignoring, { recursive: true })).toEqual([
      compose,
      "own (api/cliver.json)",
      "go >=1.22 (api/go.mod)"
    ])
  })

  it.skipIf(isWindows)("follows no link out of the project", async () => {
    const [home, outside] = [folder({ ...repository, "a/x": "" }), folder({ ".nvmrc": "20" })]
    symlinkSync(outside, join(home, "link"))
    symlinkSync(join(outside, ".nvmrc"), join(home, "a/.nvmrc"))
    expect(await provide(Project.load({ cwd: home }))).toEqual([])
  })

  it("lists each folder once, and says when it stopped short", async () => {
    const cwd = folder(repository)
    const listed = []
    const endless = () => ({
      list: (path) => Effect.sync(() => (listed.push(path), Array.from({ length: 30 }, (_, index) => `d${index}`))),
      inspect: () => Effect.succeed("directory")
    })
    expect(await onHost(endless, { cwd })).toMatchObject([
      { optional: true, skip: expect.stringContaining("stopped short") }
    ])
    expect([listed.length, new Set(listed).size]).toEqual([5001, 5001])
  })

  it.skipIf(isWindows)(
    "asks each row in its own folder, and the command merges those that come out equal",
    async () => {
      const shim = sh("read version < installed; echo v$version")
      const apps = Object.entries({ a: "20.1", b: "20.1", c: "18.0" }).flatMap(([name, installed]) => [
        [`${name}/.nvmrc`, "20"],
        [`${name}/installed`, installed]
      ])
      const { stdout } = await cliver(folder({ "bin/node": shim, ...Object.fromEntries(apps) }), [
        "check",
        "--recursive",
        "--json"
      ])
      expect(JSON.parse(stdout).tools).toMatchObject([
        { source: "a/.nvmrc", status: "ok", hints: ["also asked for by b/.nvmrc, with the same result"] },
        { source: "c/.nvmrc", status: "version-mismatch" }
      ])
    }
  )
})

describe("a launcher", () => {
  const row = async (files, wanted, options?) =>
    (await Effect.runPromise(Effect.provide(Cliver.report(wanted), Testing.layer(files, options)))).tools[0]
  const go = ({ env }) =>
    env.GOTOOLCHAIN === "local"
      ? "go version go1.22.5 linux/amd64"
      : Testing.fails("go: downloading go1.23.4\ngo: download go1.23.4: toolchain not available")

  it("that fails to fetch a suggested Go answers for itself", async () => {
    expect(await row({ "/a/go": go }, { go: ">=1.22" })).toMatchObject({ status: "ok", version: "1.22.5", hints: [] })
  })

  it.each([
    ["go", go],
    ["rustc", Testing.fails("error: toolchain '1.84-x86_64-unknown-linux-gnu' is not installed")],
    ["pnpm", Testing.fails("Network access disabled by the environment; can't reach the registry")]
  ])("that has not fetched %s yet is not met, and the row says that the first use does", async (name, behaviour) => {
    const { hints, status } = await row({ [`/a/${name}`]: behaviour }, { [name]: ">=1.84" })
    expect([status === "ok", hints[0]]).toEqual([false, expect.stringContaining("at its first use")])
  })

  it("from the Microsoft Store gives way to a real Python under the fallback name", async () => {
    const files = {
      "C:\\Apps\\python3.exe": Testing.fails("Python was not found", 9009),
      "C:\\Py\\python.exe": "Python 3.12.1"
    }
    expect(
      (await row(files, { python: { names: ["python3", "python"], version: "3.12" } }, { platform: "win32" })).status
    ).toBe("ok")
  })
})
