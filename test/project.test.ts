import * as Cliver from "@cliver/core/Cliver"
import { Host } from "@cliver/core/Host"
import * as Project from "@cliver/core/Project"
import * as Requirement from "@cliver/core/Requirement"
import * as Effect from "effect/Effect"
import { readdirSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { cliver, folder, isWindows, root, sh } from "./support/machine.ts"
import { describeOne, fault, json, load, provide, rows, savings } from "./support/project.ts"

const samples = [
  [
    "cliver.json",
    '{\n  // ours\n  "$schema": "x",\n  "tools": { "git": ">=2.30", "make": {}, "go": 1.21, "py": { "names": ["python3", "python"], "version": [">=3.9", "<4"], "optional": true },\n  "xcrun": { "platforms": ["darwin"] }, },\n}',
    ["git >=2.30", "make", "go 1.21", "python3,python >=3.9, <4 optional", "xcrun on darwin"]
  ],
  [
    "package.json",
    json({
      cliver: { tools: { jq: "1.6" } },
      engines: { node: ">=18", vscode: "^1.80", npm: 10 },
      packageManager: "pnpm@9.1.0+sha512.abc",
      volta: { node: "20.1.0" }
    }),
    ["jq 1.6", "node >=18", "vscode skipped", "npm 10 optional", "pnpm =9.1.0", "node =20.1.0"]
  ],
  [
    "package.json",
    json({
      devEngines: {
        runtime: [
          { name: "node", version: "^22" },
          { name: "bun", onFail: "warn" }
        ],
        packageManager: { name: "npm", onFail: "download" },
        os: { name: "linux" }
      }
    }),
    ["node ^22 optional or bun optional", "npm", "os skipped"]
  ],
  [
    "package.json",
    json({ engines: ["node >= 0.4"], packageManager: "yarn@https://example.org/yarn.js" }),
    ["node >= 0.4", "yarn presence"]
  ],
  [".nvmrc", "# pinned\n\nkey=value\nv20.11 # why", ["node 20.11"]],
  [".nvmrc", "lts/Iron", ["node 20"]],
  [".nvmrc", "lts/krypton", ["node 24"]],
  [".nvmrc", '"20"', ["node 20"]],
  [".node-version", "lts/*", ["node presence"]],
  [
    ".tool-versions",
    "# tools\nnodejs 20.1.0 18\ngolang prefix:1.19 # old\nrust stable\nripgrep v14.1.0\nelixir 1.16.0-otp-26\nerlang 26.2.1\npostgres system 15\nneovim ref:a1b2\npython 2.7.18",
    [
      "node 20.1.0 || 18",
      "go 1.19",
      "rustc presence",
      "rg 14.1.0",
      "elixir 1.16.0",
      "erl 26.2.1",
      "psql presence",
      "nvim presence",
      "python2,python 2.7.18"
    ]
  ],
  [
    ".tool-versions",
    "java temurin-21.0.5+11.0.LTS zulu-17.50.19 liberica-8u333+2 graalvm-22.3.1+java11 adoptopenjdk-openj9-16.0.1 1.7",
    ["java 21 || 17 || 8 || 11 || 16 || 7"]
  ],
  [
    "mise.toml",
    '[env]\nA = "3.10"\n[tools] # all\nnode = 22\npython = ["3.12", "3.11"]\ngo = { prefix = "1.22" }\nruby = {\n  version = "3.3",\n  os = ["macos", "linux/x64"],\n}\n"npm:left-pad" = "1"\n"core:deno" = "latest"\nzig = "{{ env.ZIG }}"\n[tools.java]\nversion = "corretto-21"',
    [
      "node 22",
      "python3,python 3.12 || 3.11",
      "go 1.22",
      "ruby 3.3 on darwin,linux",
      "left-pad 1 optional",
      "deno presence",
      "zig presence",
      "java 21"
    ]
  ],
  [".config/mise.toml", '[tools]\njq = "1.7"', ["jq 1.7"]],
  [".python-version", "3.12.1\n# older\n3.13t", ["python3,python 3.12.1 || 3.13"]],
  [".python-version", "pypy3.10-7.3.17", ["python3,python presence"]],
  [".python-version", "3.11.4/envs/app", ["python3,python presence"]],
  [".ruby-version", "ruby-3.2.2@app", ["ruby 3.2.2"]],
  [".ruby-version", "jruby-9.4", ["ruby presence"]],
  ["rust-toolchain.toml", '[toolchain]\nchannel = "1.75"\ncomponents = ["clippy"]', ["rustc 1.75"]],
  ["rust-toolchain", "1.70.0-x86_64-unknown-linux-gnu", ["rustc 1.70.0"]],
  ["rust-toolchain", '[toolchain]\nchannel = "nightly-2024-01-01"', ["rustc nightly-2024-01-01"]],
  [
    "go.mod",
    "module example.org/go\n\ngo 1.21 // least\n\ntoolchain go1.23.1\n\nrequire (\n  go.example.org/x v1.0.0\n)",
    ["go >=1.21"]
  ]
]

describe("a project file", () => {
  it.each(samples)("%s is read the same however it was saved: %j", async (name, text, expected) => {
    for (const save of savings) expect(await rows({ [name]: save(text) })).toEqual(expected)
  })

  it.each([
    [
      "package.json",
      json({ engines: { npm: "please-use-yarn", yarn: "x", bun: "latest" } }),
      ["npm skipped", "yarn x", "bun presence optional"]
    ],
    [".tool-versions", "minio 2021-03-01T04-20-55Z\nflutter 3.7.1-stable", ["minio presence", "flutter 3.7.1-stable"]],
    [".tool-versions", "java semeru-openj9-11.0.2+9_openj9-0.12.1", ["java 11"]],
    ["mise.toml", '[tools]\na\u00a0=\u00a0"1"', ["a 1"]],
    ["mise.toml", '[tools]\na = "1"\nb = "2"\n[settings]\ndisable_tools = ["b"]', ["a 1", "b skipped"]],
    ["mise.toml", '[tools]\na-pro = "1"\nb = "b/v2.0"\n[alias]\na-pro = "ubi:x/a-pro[exe=a]"', ["a 1", "b presence"]]
  ])("%s is read as real projects write it: %j", async (name, text, expected) => {
    expect(await rows({ [name]: text })).toEqual(expected)
  })

  it("gives engines npm's meaning", async () => {
    const [node] = await load({ "package.json": json({ engines: { node: "<=22" } }) })
    expect(Requirement.satisfies(node.version, "22.4.1")).toBe(true)
  })

  it.each([
    ["cliver.json", '{\n"tools": {\n"git" 1 } }', /line 3/],
    ["cliver.json", "", /it is empty/],
    ["cliver.json", "[]", /expected keys and values/],
    ["cliver.json", "{}", /"tools" is missing/],
    ["cliver.json", json({ tool: {} }), /unknown key "tool"/],
    ["cliver.json", json({ tools: { git: { verison: "2" } } }), /tools\.git: unknown key "verison"/],
    [
      "cliver.json",
      json({ tools: { git: { optional: "yes" } } }),
      /tools\.git: Invalid optional "yes": give true or false/
    ],
    ["cliver.json", json({ tools: { git: { args: "-V" } } }), /tools\.git: Invalid args "-V": give a list of strings/],
    ["cliver.json", json({ tools: { git: { pattern: 1 } } }), /Invalid pattern "1": give a regular expression in a/],
    ["cliver.json", json({ tools: { git: { env: { A: 1 } } } }), /Invalid env .*: give an object whose values are/],
    ["cliver.json", json({ tools: { git: { platforms: ["windows"] } } }), /tools\.git: .*win32/],
    ["cliver.json", json({ tools: { git: "banana" } }), /tools\.git: Invalid requirement "banana"/],
    ["cliver.json", json({ tools: { git: true } }), /tools\.git: expected a version/],
    ["cliver.json", json({ tools: { git: { pattern: "(" } } }), /tools\.git: Invalid pattern/],
    ["cliver.json", '{ "tools": { "python": 3.10 } }', /tools\.python: 3\.10 .* ambiguous.*write "3\.10"/],
    ["cliver.json", "[".repeat(100_000), /./],
    ["mise.toml", "[tools]\ngo = 1.20", /tools\.go: 1\.20 .* ambiguous/],
    [
      "cliver.json",
      Buffer.from(json({ tools: { a: { path: "café" } } }), "latin1"),
      /tools\.a: .*save the file as UTF-8/
    ],
    ["mise.toml", "[tools]\nnode = ", /line 2/],
    ["mise.toml", '[tools]\nnode = ""', /tools\.node: "" is not a version/],
    ["rust-toolchain.toml", '```toml\n[toolchain]\nchannel = "1.80"\n```', /line 1: "```toml" is not a version/],
    ["mise.toml", '[tools]\n"./evil" = "1"', /"\.\/evil" is not a bare program name/],
    ["package.json", json({ engines: { node: "new" } }), /engines\.node: Invalid requirement "new"/],
    ["package.json", json({ engines: { "../evil": "1" } }), /not a bare program name/],
    ["package.json", json({ packageManager: "./evil@1.0.0" }), /packageManager: .*not a bare program name/],
    ["package.json", json({ packageManager: "pnpm" }), /packageManager: expected a name and a version/],
    ["package.json", json({ devEngines: { runtime: { name: "C:\\evil" } } }), /devEngines\.runtime: .*not a bare/],
    ["package.json", json({ volta: { extends: "./package.json" } }), /volta\.extends: .* makes a cycle/],
    ["package.json", json({ volta: { extends: "./gone.json" } }), /volta\.extends: .* does not exist/],
    [".tool-versions", "nodejs 20\n/bin/evil 1", /line 2: "\/bin\/evil" is not a bare program name/],
    [".tool-versions", "\nnodejs", /line 2: "nodejs" has no version/],
    [".tool-versions", Array.from({ length: 1001 }, (_, index) => `t${index} 1`).join("\n"), /more than 1,000 tools/],
    [".nvmrc", "20\n22", /line 2: "22" is a second version/],
    [".nvmrc", "20..1", /line 1: Invalid requirement "20..1"/],
    [".python-version", `${"1".repeat(100_000)}/`, /line 1: it is longer than 1,024 characters/],
    [".tool-versions", "a 1\n".repeat(1_000_000), /more than 20,000 lines/],
    ["mise.toml", `[tools]\n${"a".repeat(2 ** 20)} = "1"`, /a key is longer than 1,024 characters/],
    ["mise.toml", `[${"a.".repeat(2 ** 19)}a]`, /nested more than 100 deep/],
    ["package.json", `{"a":${"[".repeat(2 ** 20)}`, /nested more than 100 deep/],
    ["package.json", `{"a":[${"[],".repeat(2 ** 20)}[]]}`, /more than 100,000 lists/],
    ["cliver.json", `{"tools":{"a":${"[".repeat(20_000)}${"]".repeat(20_000)}}}`, /nested more than 100 deep/],
    ["cliver.json", json({ ignore: "node" }), /ignore: expected a list/],
    ["cliver.json", json({ tools: { cc: { or: [{ verison: "1" }] } } }), /tools\.cc: or\[0\]: unknown key "verison"/],
    ["cliver.json", json({ tools: { tar: { product: "sun" } } }), /tools\.tar: Unknown product "sun"/],
    [".nvmrc", "# nothing", /names no version/],
    [".nvmrc", " ".repeat(4 * 2 ** 20 + 1), /larger than 4 MiB/],
    [".nvmrc", Buffer.from([0x7f, 0x45, 0, 0, 0, 0, 1, 2]), /not text/],
    ["go.mod", "module x\ngo one", /line 2: "one" is not a version/]
  ])("%s is refused with its name, place and cause (%#)", async (name, content, cause) => {
    const message = await fault({ [name]: content })
    expect(message.split(": ")[0]).toBe(name)
    expect(message).toMatch(cause)
  })

  it.skipIf(isWindows)("is refused where reading it would never end", async () => {
    const home = folder()
    symlinkSync("/dev/zero", join(home, ".nvmrc"))
    expect((await provide(Effect.flip(Project.load({ cwd: home })))).message).toBe(".nvmrc: it is not a regular file")
  })

  it("in the first released format of cliver.json opens whole", async () => {
    const fixtures = join(root, "test/fixtures")
    const dependencies = await provide(Project.load({ cwd: fixtures, files: ["format-1.cliver.json"] }))
    expect(dependencies.map(describeOne)).toEqual([
      "git >=2.30",
      "node 22",
      "python3,python >=3.9, <4",
      "janky ~> 10.1 optional on linux,darwin",
      "make"
    ])
    expect(dependencies[3]).toMatchObject({
      args: ["--release"],
      pattern: /release (\S+)/,
      path: [join(fixtures, "bins"), "*"],
      cwd: join(fixtures, "sub"),
      env: { A: "1", B: undefined },
      search: "first",
      hint: "see the wiki"
    })
    expect([dependencies[3].timeout, dependencies[4].timeout].map(String)).toEqual(["2000 millis", "500 millis"])
  })
})

describe("a project", () => {
  const sources = async (files, cwd) =>
    (await load(files, cwd)).map((dependency) => `${describeOne(dependency)} (${dependency.source})`)
  const tree = {
    ".nvmrc": "16",
    "repo/.tool-versions": "nodejs 18\npython 3.9\njq 1.6",
    "repo/app/.nvmrc": "20",
    "repo/app/.node-version": "22",
    "repo/app/.python-version": "3.12",
    "repo/app/src/x": ""
  }

  it("is read up to the repository's root, and the nearest folder that mentions a tool wins", async () => {
    expect(await sources({ ...tree, "repo/.git": "gitdir: elsewhere" }, "repo/app/src")).toEqual([
      "node 20 or node 22 (../.nvmrc)",
      "node 22 or node 20 (../.node-version)",
      "python3,python 3.12 (../.python-version)",
      "jq 1.6 (../../.tool-versions)"
    ])
  })

  it("is the current folder alone outside a repository", async () => {
    expect(await sources(tree, "repo/app/src")).toEqual([])
  })

  it("inherits Volta's pins, and overrides them", async () => {
    const files = {
      "app/package.json": json({ volta: { node: "22.0.0", extends: "../base.json" } }),
      "base.json": json({ volta: { node: "18.0.0", yarn: "1.22.0" } })
    }
    expect(await sources(files, "app")).toEqual(["node =22.0.0 (package.json)", "yarn =1.22.0 (../base.json)"])
  })

  it.skipIf(isWindows)("goes straight into a report, with its own paths taken from its own folder", async () => {
    const home = folder({
      ".git/HEAD": "",
      "cliver.json": json({ tools: { gen: { names: "./tools/gen", version: "1" } } }),
      "tools/gen": sh("echo 1.0"),
      "src/x": ""
    })
    const report = await provide(
      Effect.flatMap(Project.load({ cwd: join(home, "src") }), (dependencies) => Cliver.report(dependencies))
    )
    expect(report).toMatchObject({
      ok: true,
      tools: [{ name: "gen", source: "../cliver.json", path: join(home, "tools/gen") }]
    })
  })
})

describe.skipIf(isWindows)("cliver check with no SPEC", () => {
  const files = {
    "bin/node": sh("echo v20.20.2"),
    ".nvmrc": "lts/*",
    ".node-version": "20",
    "package.json": json({
      engines: { vscode: "^1.80" },
      cliver: { tools: { extra: { optional: true, hint: "ask the team" } } }
    })
  }

  it("shows every statement with its source, and writes nothing", async () => {
    const home = folder(files)
    const before = readdirSync(home)
    const { status, stdout } = await cliver(home, ["check"])
    expect(stdout.replaceAll(home, "").split("\n")).toEqual([
      "! extra   not found      (package.json, optional)",
      "    ask the team",
      "- vscode  skipped        (package.json)",
      "    vscode in engines is not a command-line program",
      "✓ node                   /bin/node  (.nvmrc)",
      '    "lts/*" cannot be judged offline, so only presence is checked',
      "✓ node    20.20.2    20  /bin/node  (.node-version)",
      ""
    ])
    expect([status, readdirSync(home)]).toEqual([0, before])
  })

  it("checks just the files given, and shows both of two that disagree", async () => {
    const home = folder({ ...files, "ci/next.nvmrc": "22" })
    const { status, stdout } = await cliver(home, [
      "check",
      "--json",
      "--file",
      ".node-version",
      "--file",
      "ci/next.nvmrc"
    ])
    expect([status, JSON.parse(stdout).tools]).toMatchObject([
      1,
      [
        { source: ".node-version", status: "ok" },
        { source: "ci/next.nvmrc", status: "version-mismatch" }
      ]
    ])
  })

  it.each([
    [{ "notes.txt": "" }, [], /Nothing to check[^]*cliver\.json[^]*"tools"/],
    [
      { ".nvmrc": "20", "cliver.json": '{ "ignore": ["node"] }' },
      [],
      /cliver\.json lists no tool, and its "ignore" leaves none.*\nTake an entry out/
    ],
    [
      { "package.json": '{ "cliver": { "ignore": ["node", "npm"] } }' },
      [],
      /package\.json lists no tool, and its "ignore"/
    ],
    [
      { "cliver.json": '{ "tools": {} }' },
      [],
      /no other project file here asks for one\.\nList the tools in cliver\.json/
    ],
    [{ "cliver.json": '{ "tools": {} }' }, ["--file", "cliver.json"], /no file given asks for a tool[^]*another file/],
    [{ ".nvmrc": "20..1" }, [], /^cliver: \.nvmrc: line 1/],
    [{}, ["--file", ".nvmrc"], /\.nvmrc: there is no such file/],
    [
      { "notes.txt": "" },
      ["--file", "notes.txt"],
      /notes\.txt: its name is none of a known format, such as .{0,120}\n$/
    ]
  ])("is bad input with %j and %j", async (project, args, message) => {
    expect(await cliver(folder(project), ["check", ...args])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message)
    })
  })
})

it("lists the current folder for a named file only where tools are inferred", async () => {
  const cwd = folder({ "sub/.nvmrc": "20", Makefile: "" })
  const listedWith = async (inferred) => {
    const listed = []
    const watched = (host) => ({ ...host, list: (path) => (listed.push(path), host.list(path)) })
    await provide(Effect.updateService(Project.load({ cwd, files: ["sub/.nvmrc"], inferred }), Host, watched))
    return listed
  }
  expect(await listedWith("off")).not.toContain(cwd)
  expect(await listedWith("warn")).toContain(cwd)
})
