// What one row's fix knows of the others'. test/machines pastes such fixes into real machines.
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { describe, expect, it } from "vitest"
import * as Cliver from "../src/Cliver.ts"
import * as Dependency from "../src/dependency/Dependency.ts"
import { fails, file, hangs } from "../src/testing/testing.ts"
import * as Fix from "../src/verdict/Fix.ts"
import { Report } from "../src/verdict/Report.ts"
import { apt, brew, home, jsPackage, mac, machine, nodeIn, rowsOf, scriptOf, sudo, windows } from "./machines.ts"
import { on } from "./support.ts"

const pinned = (version) => ({ version: `=${version}`, source: "package.json" })
const debian = apt({
  nodejs: "18.19.0+dfsg-6",
  npm: "9.2.0~ds1-1",
  yarnpkg: "1.22.19-2",
  pipx: "1.1.0-1",
  black: "23.1.0-1"
})
const node18 = `${home}/.nvm/versions/node/v18.20.4`
const nvm = { [`${home}/.nvm/nvm.sh`]: file(""), ...nodeIn(node18, "18.20.4") }
const withNvm = machine(`${node18}/bin:/usr/bin`)
const nvmInstall = (version) => `. ${home}/.nvm/nvm.sh; nvm install ${version}`

describe("apt", () => {
  const twenty = Object.fromEntries(
    Array.from({ length: 20 }, (_, n) => [`t${n}`, { version: "1", packages: { apt: `p${n}` } }])
  )

  it("is asked once for all rows, and not at all where nothing may run", async () => {
    const queries = async (tools) =>
      (await on(debian, Cliver.report(tools), machine())).runs.map(({ args }) => args.length)
    expect(await queries(twenty)).toEqual([21])
    expect(await queries({ jq: { run: false } })).toEqual([])
  })

  it.each([
    ["fails", { "/usr/bin/apt-cache": fails("E: broken") }],
    ["hangs", { "/usr/bin/apt-cache": hangs }],
    ["prints rubbish", { "/usr/bin/apt-cache": "\u0000Candidate: 99" }],
    [
      "has no lists",
      {
        "/usr/bin/apt-cache": "",
        "/var/lib/apt/lists/debian_main_Packages": undefined,
        "/var/lib/apt/lists/lock": file("")
      }
    ]
  ])("that %s leaves a fix unverified, where there is a requirement", async (_, files) => {
    const [node, jq] = await rowsOf({ ...debian, ...files }, { node: ">=22", jq: {} })
    expect([node.fixUnverified, jq.fixUnverified]).toEqual([true, undefined])
    expect(node.hints.join()).not.toContain("apt has it")
  })

  it("is run without sudo where there is none, and a hint asks for root", async () => {
    const [row] = await rowsOf({ ...debian, "/usr/bin/sudo": undefined }, { black: {} })
    expect([row.fix, row.hints.at(-1)]).toEqual(["apt-get install -y black", expect.stringContaining("as root")])
  })
})

describe("a runtime comes first", () => {
  it.each([
    [
      "for Corepack",
      nvm,
      withNvm,
      { pnpm: pinned("9.15.0"), node: "22" },
      [nvmInstall(22), "corepack enable && corepack install"]
    ],
    ["and brings its npm", { ...nvm, ...debian }, withNvm, { node: "24", npm: ">=11" }, [nvmInstall(24)]],
    [
      "and its npm is raised where it may fall short",
      nvm,
      withNvm,
      { node: "22", npm: ">=11" },
      [nvmInstall(22), "npm install -g npm@11"]
    ],
    [
      "and Corepack is installed for a Node that has none",
      nvm,
      withNvm,
      { yarn: pinned("4.5.3"), node: "25" },
      [nvmInstall(25), "npm install -g corepack@0.34", "corepack enable && corepack install"]
    ],
    [
      "and the met rows get back what it takes away",
      { ...nvm, ...jsPackage(`${node18}/bin`, `${node18}/lib`, "typescript", "tsc", "5.4.5") },
      withNvm,
      { node: "22", tsc: "~5.4" },
      [nvmInstall(22), "npm install -g typescript@5.4"]
    ],
    [
      "on a bare Debian",
      debian,
      machine(),
      { node: ">=18", pnpm: pinned("9.15.0") },
      ["sudo apt-get install -y nodejs npm", "sudo npm install -g pnpm@9.15.0"]
    ],
    [
      "alone, where NodeSource's has npm",
      apt({ nodejs: "22.1.0-1nodesource1", npm: "9.2.0-1" }),
      machine(),
      { node: {}, npm: {} },
      ["sudo apt-get install -y nodejs"]
    ],
    [
      "and no other Node is pulled in where the right one is out of reach",
      debian,
      machine(),
      { node: ">=22", npm: {}, pnpm: {} },
      []
    ],
    [
      "though no row asks for it",
      debian,
      machine(`${home}/.local/bin:/usr/bin`),
      { black: ">=24" },
      ["sudo apt-get install -y pipx", "pipx install 'black>=24'"]
    ],
    [
      "though the row names another of its programs",
      { "/usr/bin/rustup": "", "/usr/bin/cargo": "", [`${home}/.cargo/bin/x`]: "" },
      machine(`/usr/bin:${home}/.cargo/bin`),
      { just: {}, rustc: ">=1.84" },
      ["rustup toolchain install 1.84 && export RUSTUP_TOOLCHAIN=1.84", "cargo install --locked just"]
    ],
    [
      "and is not used where only a new shell finds it",
      { "C:\\bin\\winget.exe": "" },
      windows,
      { node: {}, tsc: {} },
      ["winget install -e --id OpenJS.NodeJS.LTS"]
    ]
  ])("%s", async (_, files, options, tools, script) => expect(await scriptOf(files, tools, options)).toEqual(script))

  it("also in the fix of the row that needs it", async () => {
    const [pnpm] = await rowsOf(nvm, { pnpm: pinned("9.15.0"), node: "22" }, withNvm)
    expect(pnpm.fix).toBe(`${nvmInstall(22)} && corepack enable && corepack install`)
  })
})

describe("a fix spoils no other row", () => {
  const pyenv = {
    [`${home}/.pyenv/shims/python3`]: "Python 3.9.18",
    [`${home}/.pyenv/versions/3.9.18/bin/python3`]: "",
    "/usr/bin/python3": "Python 3.11.2"
  }
  const withPyenv = machine(`${home}/.pyenv/shims:/usr/bin`)

  it("by putting a shared folder before a version manager", async () => {
    const own = { [`${home}/.pyenv/versions/3.12.1/bin/python3`]: "" }
    expect(await scriptOf({ ...pyenv, ...own }, { python3: ">=3.11" }, withPyenv)).toEqual([
      "export PYENV_VERSION=3.12.1"
    ])
    expect((await scriptOf(pyenv, { python3: ">=3.11" }, withPyenv)).join()).toContain("ln -s /usr/bin/python3")
  })

  it("by putting any folder before the copy that it is met by", async () => {
    const files = { "/usr/bin/git": "2.43", "/usr/bin/jq": "1.5", "/x/git": "2.20", "/x/jq": "1.7.1" }
    expect((await scriptOf(files, { git: ">=2.40", jq: ">=1.7" }, machine("/usr/bin:/x"))).join()).toContain(
      "ln -s /x/jq"
    )
  })

  it("by choosing another version for another program of the same tool", async () => {
    expect(await scriptOf({ "/usr/bin/rustup": "" }, { rustc: "~1.84", cargo: ">=1.75" })).toEqual([
      "rustup toolchain install 1.84 && export RUSTUP_TOOLCHAIN=1.84"
    ])
  })

  it("that is needed on this platform", async () => {
    const rows = [Dependency.make("node", { version: "18", platforms: ["linux"] }), Dependency.make("node", "22")]
    expect(await scriptOf(nvm, rows, withNvm)).toEqual([])
  })

  it("whose requirement only its own filter can read", async () => {
    const rows = [
      Dependency.make("t", { version: ">=r5", filter: (text) => text.replace("r", "") }),
      Dependency.make("t", ">=2")
    ]
    expect((await rowsOf({}, rows)).map(({ status }) => status)).toEqual(["not-found", "not-found"])
  })
})

it("two installers that could each supply the other both get a fix, whichever is planned first", async () => {
  const rows = await rowsOf(debian, { ruff: {}, uv: {} })
  expect(Fix.merge(rows)).toEqual([
    "sudo apt-get install -y pipx",
    "pipx install uv",
    `export PATH=${home}/.local/bin:"$PATH"`,
    "uv tool install ruff"
  ])
})

it("a package's name leads to its program's", async () => {
  const rows = await rowsOf({}, { ripgrep: {}, typescript: {} })
  expect(rows.map(({ hints }) => hints[0].split(" ").at(-1))).toEqual(["rg", "tsc"])
})

it("a good copy of another choice comes before an install", async () => {
  const files = { ...debian, "/a/clang": "clang version 10.0.0", "/b/clang": "clang version 17.0.1" }
  const cc = { names: "gcc", version: ">=13", or: [{ names: "clang", version: ">=15" }] }
  expect(await scriptOf(files, { cc }, machine("/a:/b:/usr/bin"))).toEqual(['export PATH=/b:"$PATH"'])
})

it("a met row arrives at once, and a failing one when the plan is made", async () => {
  const events = []
  const note = (event) => Effect.sync(() => void events.push(event))
  const files = { ...debian, "/usr/bin/slow": { stdout: "1.0", delay: "1 second" } }
  const options = { onSearched: (index) => note(`searched ${index}`), onRow: (row, index) => note([index, row]) }
  const { value } = await on(files, Cliver.report({ black: {}, slow: "1" }, options), machine())
  expect(events).toEqual(["searched 0", "searched 1", [1, value.tools[1]], [0, value.tools[0]]])
})

describe("merging", () => {
  const tools = { rg: {}, node: "20", jq: {} }

  it("gives the same after a round trip through JSON, and for rows stored without a plan", async () => {
    const rows = await rowsOf(brew, tools, mac)
    const stored = Schema.decodeUnknownSync(Report)(JSON.parse(JSON.stringify({ ok: false, tools: rows })))
    expect(stored.tools).toEqual(rows)
    expect(Fix.merge(rows.map(({ fixPlan, ...row }) => row))).toEqual(Fix.merge(rows))
  })

  it("takes a stored fix apart as the release that wrote it did", () => {
    const fixes = [
      'mise install jq@1.7 && eval "$(mise env -s bash jq@1.7)"',
      'export V="$(pyenv version-name)":2',
      "sudo apt-get install -y a && ln -s a b",
      'export PATH=/usr/bin:"$PATH"',
      "sudo apt-get install -y c",
      'mise install && eval "$(mise env -s bash)"'
    ]
    expect(Fix.merge(fixes.map((fix) => ({ fix })))).toEqual([
      "mise install jq@1.7",
      "sudo apt-get install -y a c",
      'export PATH=/usr/bin:"$PATH"',
      "ln -s a b",
      "mise install",
      'export V="$(pyenv version-name)":2',
      'eval "$(mise env -s bash jq@1.7)"'
    ])
  })

  it("goes by a fix that a program has changed, and not by its old plan", async () => {
    const [row] = await rowsOf(brew, tools, mac)
    expect(Fix.merge([{ ...row, fix: `arch -arm64 ${row.fix}` }])).toEqual(["arch -arm64 brew install ripgrep"])
  })

  it("puts a folder on PATH once", async () => {
    expect(await scriptOf({ "/usr/bin/pipx": "", ...sudo }, { tox: {}, mypy: {} })).toEqual([
      "pipx install tox",
      `export PATH=${home}/.local/bin:"$PATH"`,
      "pipx install mypy"
    ])
  })
})

describe("the shell option", () => {
  const fixIn = async (shell, files) =>
    (await on(files, Cliver.report({ node: "22" }, { shell }), machine())).value.tools[0]

  it("passes over a manager that the shell cannot load", async () => {
    const row = await fixIn("fish", { ...nvm, "/usr/bin/fnm": "" })
    expect([row.fix, row.hints[0]]).toEqual([
      "fnm install 22 && fnm env --shell fish | source && fnm use 22",
      "nvm can install it, but not with a command for fish"
    ])
  })

  it("is refused where it is unknown", () =>
    expect(fixIn("tcsh", {})).rejects.toThrow("give sh or fish or powershell or cmd"))
})

describe("a required row beside a pin that only warns", () => {
  const warning = (version) => ({ version, source: "package.json", basis: "pin", optional: true })
  const fixesOf = async (files, options, ...rows) => {
    const dependencies = rows.map(([name, row]) => Dependency.make(name, row))
    return (await rowsOf({ ...debian, ...files }, dependencies, options)).map(({ fix }) => fix)
  }

  it.each([
    ["is missing", "yarn", {}, "=1.22.22", "npm install -g yarn@1.22.22"],
    ["is too old", "node", { version: ">=20" }, "22", nvmInstall(22)]
  ])("shares the pin's fix where the tool %s", async (_, name, required, version, fix) =>
    expect(await fixesOf(nvm, withNvm, [name, required], [name, warning(version)])).toEqual([fix, fix])
  )

  it("keeps its own fix where the pin has none", async () =>
    expect(await fixesOf({}, machine(), ["node", {}], ["node", warning("22")])).toEqual([
      "sudo apt-get install -y nodejs",
      undefined
    ]))

  it("keeps its own fix where the pinned version would not meet it", async () => {
    const [fix] = await fixesOf(nvm, withNvm, ["node", { version: "24" }], ["node", warning("22")])
    expect(fix).toBe(nvmInstall(24))
  })
})
