// What installers' records say of a copy, with nothing run.
import * as Effect from "effect/Effect"
import * as fc from "fast-check"
import { describe, expect, it } from "vitest"
import * as Cliver from "../src/Cliver.ts"
import { Host } from "../src/machine/Host.ts"
import { fails, file, link } from "../src/testing/testing.ts"
import { on, seeded, versionOf } from "./support.ts"

const home = "/home/me"
const windows = { platform: "win32", env: { USERPROFILE: "C:\\U", APPDATA: "C:\\U\\Roaming" } }

/** The first file is the program, and its folder is all of PATH. */
const recorded = async (files, { env, platform }: { env?: object; platform?: string } = {}) => {
  const [, PATH, name] = /^(.*)[\\/](.*)$/.exec(Object.keys(files)[0])
  const report = Cliver.report({ [name]: { version: "*", run: false } })
  const { ran, value } = await on(files, report, { platform, env: { HOME: home, PATH, ...env } })
  expect(ran).toEqual([])
  const { origin = null, version, versionFrom } = value.tools[0]
  expect(versionFrom).toBe(version === null ? undefined : "records")
  return [origin, version]
}

const dpkg = (name, version, path, more = "") => ({
  [path]: "",
  [`/var/lib/dpkg/info/${name}.list`]: file(`/.\n/usr\n${path}\n`),
  "/var/lib/dpkg/status": file(
    `Package: a\nStatus: install ok installed\nVersion: 9\n\nPackage: ${name}\nStatus: install ok installed\n${more}Version: ${version}\n`
  )
})

const npm = (program, manifest, prefix = "/usr/local") => ({
  [`${prefix}/bin/${program}`]: link(`../lib/node_modules/${manifest.name}/cli.js`),
  [`${prefix}/lib/node_modules/${manifest.name}/cli.js`]: "",
  [`${prefix}/lib/node_modules/${manifest.name}/package.json`]: file(JSON.stringify(manifest))
})

const pip = (prefix) => ({
  [`${prefix}/bin/black`]: { content: "#!/bin/python\nimport sys\nfrom black import patched_main\n" },
  [`${prefix}/lib/python3.12/site-packages/black-24.4.2.dist-info/RECORD`]: file("../../../bin/black,sha256=a,1\n")
})

const gem = (...versions) => ({
  "/opt/ruby/bin/rake": { content: "#!/bin/ruby\nload Gem.activate_bin_path('rake', 'rake', version)\n" },
  ...Object.fromEntries(
    versions.map((version) => [`/opt/ruby/lib/ruby/gems/3.3.0/specifications/rake-${version}.gemspec`, file("")])
  )
})

const jdk = { "/opt/jdk/bin/java": "", "/opt/jdk/release": file('IMPLEMENTOR="a"\nJAVA_VERSION="21.0.4"\n') }

const samples = [
  ["apt", "2.39.5", dpkg("git", "1:2.39.5-0+deb12u2", "/usr/bin/git")],
  ["apt", "20221122", dpkg("gizmo", "20221122+ds-2", "/usr/bin/gizmo")],
  ["apt", "2.42.2", dpkg("graphviz", "2.42.2-7", "/usr/bin/dot")],
  ["apt", "1.31.0", dpkg("kubectl", "1.31.0-1.1", "/usr/bin/kubectl")],
  ["apt", "13.0.0", dpkg("ripgrep", "13.0.0-4+b2", "/usr/bin/rg")],
  [
    "apk",
    "2.45.2",
    {
      "/usr/bin/git": "",
      "/lib/apk/db/installed": file("P:a\nV:1-r0\nF:etc\nR:git\n\nP:git\nV:2.45.2-r0\no:git\nF:usr/bin\nR:git\n")
    }
  ],
  ["pacman", "1.7.1", { "/usr/bin/jq": "", "/var/lib/pacman/local/jq-1.7.1-2/files": file("%FILES%\nusr/bin/jq\n") }],
  ["dnf", null, { "/usr/bin/git": "", "/var/lib/rpm/rpmdb.sqlite": file("") }],
  [
    "brew",
    "14.1.0",
    {
      "/opt/homebrew/bin/rg": link("../Cellar/ripgrep/14.1.0_1/bin/rg"),
      "/opt/homebrew/Cellar/ripgrep/14.1.0_1/bin/rg": ""
    }
  ],
  ["nix", "1.7.1", { [`/nix/store/${"a".repeat(32)}-jq-1.7.1-bin/bin/jq`]: "" }],
  ["npm", "10.8.2", npm("npx", { name: "npm", version: "10.8.2", bin: { npm: "a", npx: "b" } })],
  ["npm", "20.1.0", npm("ng", { name: "@angular/cli", version: "20.1.0", bin: { ng: "a" } })],
  ["pip", "24.4.2", pip("/opt/venv")],
  ["pipx", "24.4.2", pip(`${home}/.local/share/pipx/venvs/black`)],
  ["uv", "24.4.2", pip(`${home}/.local/share/uv/tools/black`)],
  ["gem", "13.1.0", gem("13.1.0")],
  [
    "cargo",
    "14.1.0",
    {
      [`${home}/.cargo/bin/rg`]: "",
      [`${home}/.cargo/.crates.toml`]: file('[v1]\n"ripgrep 14.1.0 (registry+https://example.org/index)" = ["rg"]\n')
    }
  ],
  [
    "go",
    "0.4.0",
    {
      [`${home}/go/bin/mockgen`]: {
        content: "\0\0path\tgo.uber.org/mock/mockgen\nmod\tgo.uber.org/mock\tv0.4.0\th1:a\n"
      }
    }
  ],
  [null, "21.0.4", jdk],
  [null, "1.22.5", { "/usr/local/go/bin/go": "", "/usr/local/go/VERSION": file("go1.22.5\ntime 2024-06-27\n") }]
]

describe("the records", () => {
  it.each(samples)("of %s give %s", async (origin, version, files) =>
    expect(await recorded(files)).toEqual([origin, version])
  )

  it.each([
    ["mise", "22.1.0", ".local/share/mise/installs/node/22.1.0/bin/node"],
    ["asdf", "22.1.0", ".asdf/installs/nodejs/22.1.0/bin/node"],
    ["proto", "22.1.0", ".proto/tools/node/22.1.0/bin/node"],
    ["nvm", "22.1.0", ".nvm/versions/node/v22.1.0/bin/node"],
    ["fnm", "22.1.0", ".local/share/fnm/node-versions/v22.1.0/installation/bin/node"],
    ["volta", "22.1.0", ".volta/tools/image/node/22.1.0/bin/node"],
    ["pyenv", "3.12.1", ".pyenv/versions/3.12.1/bin/python3"],
    ["uv", "3.12.1", ".local/share/uv/python/cpython-3.12.1-linux-x86_64-gnu/bin/python3"],
    ["rbenv", "3.3.0", ".rbenv/versions/3.3.0/bin/ruby"],
    ["rvm", "3.3.0", ".rvm/rubies/ruby-3.3.0/bin/ruby"],
    ["sdkman", "3.9.9", ".sdkman/candidates/maven/3.9.9/bin/mvn"],
    ["rustup", "1.84.0", ".rustup/toolchains/1.84.0-x86_64-unknown-linux-gnu/bin/rustc"],
    ["pyenv", null, ".pyenv/shims/python3"],
    ["pyenv", null, ".pyenv/versions/3.12.1/bin/pip"],
    ["mise", null, ".local/share/mise/installs/node/latest/bin/node"],
    ["mise", null, ".local/share/mise/installs/ansible/10.4.0/bin/ansible"]
  ])("of %s give %s for ~/%s", async (origin, version, path) => {
    expect(await recorded({ [`${home}/${path}`]: "" })).toEqual([origin, version])
  })

  it.each([
    ["NVM_DIR", "nvm", "/srv/versions/node/v22.1.0/bin/node"],
    ["MISE_DATA_DIR", "mise", "/srv/installs/node/22.1.0/bin/node"]
  ])("follow %s", async (variable, origin, path) => {
    expect(await recorded({ [path]: "" }, { env: { [variable]: "/srv" } })).toEqual([origin, "22.1.0"])
  })

  it.each([
    [
      ["scoop", "14.1.0"],
      {
        "C:\\U\\scoop\\shims\\rg.exe": "",
        "C:\\U\\scoop\\shims\\rg.shim": file('path = "C:\\U\\scoop\\apps\\ripgrep\\current\\rg.exe"\r\n'),
        "C:\\U\\scoop\\apps\\ripgrep\\current\\manifest.json": file('\ufeff{ "version": "14.1.0" }')
      }
    ],
    [
      ["npm", "5.5.2"],
      {
        "C:\\U\\Roaming\\npm\\tsc.cmd": { content: '"%_prog%" "%dp0%\\node_modules\\typescript\\bin\\tsc" %*\r\n' },
        "C:\\U\\Roaming\\npm\\node_modules\\typescript\\package.json": file(
          '{ "name": "typescript", "version": "5.5.2", "bin": { "tsc": "a" } }'
        )
      }
    ],
    [["winget", null], { "C:\\U\\WinGet\\Packages\\jqlang.jq_Microsoft.Winget.Source_8we\\jq.exe": "" }]
  ])("on Windows give %j", async (expected, files) => expect(await recorded(files, windows)).toEqual(expected))

  it.each([
    ["a package of many programs", "apt", dpkg("moreutils", "0.67-1", "/usr/bin/parallel")],
    ["a metapackage", "apt", dpkg("default-jdk", "2:1.17-74", "/usr/bin/javac")],
    ["a wrapper", "apt", dpkg("postgresql-client-common", "248", "/usr/bin/psql")],
    ["a vendor's own number", "apt", dpkg("kubectl", "1:528.0.0-0", "/usr/bin/kubectl")],
    ["a program that prints more parts", "apt", dpkg("ncurses-bin", "6.4-4", "/usr/bin/tput")],
    ["a build that prints another version", "apt", dpkg("yq", "3.1.0-3", "/usr/bin/yq")],
    ["a snapshot named by its date", "apt", dpkg("gizmo", "20091223cvs-1.2", "/usr/bin/gizmo")],
    ["a snapshot", "apt", dpkg("jq", "1.6+git20230101-1", "/usr/bin/jq")],
    [
      "a diverted file",
      "apt",
      { ...dpkg("jq", "1.6-2", "/usr/bin/jq"), "/var/lib/dpkg/diversions": file("/usr/bin/jq\n/usr/bin/jq.real\n:\n") }
    ],
    ["a shim of Corepack's", "corepack", npm("yarn", { name: "corepack", version: "0.29.3", bin: { yarn: "a" } })],
    ["a gem with two versions", "gem", gem("13.1.0", "13.2.1")]
  ])("give no version for %s", async (_, origin, files) => expect(await recorded(files)).toEqual([origin, null]))

  it("that are huge say nothing", async () => {
    const files = npm("a", { name: "a", version: "1.0.0", padding: " ".repeat(2 ** 21) })
    expect(await recorded(files)).toEqual([null, null])
  })

  it("that are damaged never fail a check", () =>
    fc.assert(
      fc.property(
        fc.constantFrom(...samples),
        fc.nat(120),
        fc.string({ unit: "binary" }),
        async ([, , files], at, noise) => {
          const damaged = Object.entries(files).map(([path, held]) => [
            path,
            held.content ? { ...held, content: held.content.slice(0, at) + noise } : held
          ])
          expect((await recorded(Object.fromEntries(damaged)))[1] ?? "0").toMatch(/^\d/)
        }
      ),
      { ...seeded, numRuns: 200 }
    ))
})

describe("the records stand in for a run", () => {
  const git = (behaviour) => ({ ...dpkg("git", "1:2.39.5-1", "/usr/bin/git"), "/usr/bin/git": behaviour })
  const machine = { env: { PATH: "/usr/bin:/b" } }

  it("where a working tool prints no version, and not where it is broken", async () => {
    const { value } = await on(git(""), Cliver.assert("git", "2"), machine)
    expect([versionOf(value), value.versionFrom]).toEqual(["2.39.5", "records"])
    expect((await on(git(fails("no library", 127)), Cliver.assert("git", "2"), machine)).error._tag).toBe(
      "VersionUnknown"
    )
  })

  it.each([
    ["is a build without its number", "gizmo version 0.0.0-DEV", "2.5"],
    ["prints a bare 0.0.0", "gizmo version 0.0.0", "2.5"],
    ["prints a bare synopsis", fails("gizmo [-a] [-b file]", 1), "2.5"],
    ["prints a synopsis with no flag", fails("gizmo <in> <out>", 1), "2.5"],
    ["has a usage only for --help", ({ args }) => (args[0] === "--help" ? "Usage: gizmo file" : fails("no", 1)), "2.5"],
    ["fails whatever it is asked", fails("no", 1), undefined]
  ])("or not, for a tool that %s", async (_, behaviour, expected) => {
    const files = { ...dpkg("gizmo", "2.5-1", "/usr/bin/gizmo"), "/usr/bin/gizmo": behaviour }
    const { value } = await on(files, Cliver.assert("gizmo", "2"), machine)
    expect(value && versionOf(value)).toBe(expected)
  })

  it.each([
    ["prints the package's version", "gizmo draws\nIt is part of the acme 1.60 package.", "1.60"],
    ["prints another", "gizmo draws\nIt is part of the acme 1.60.1 package.", undefined],
    ["prints none", "Usage: gizmo", undefined],
    ["has that number as a default", "Usage: gizmo\n  -s  Scale, normally 1.60", undefined],
    ["has that number in a path", "Usage: gizmo\nSee /usr/share/acme/1.60/README", undefined],
    ["has that number far down", `Usage: gizmo\n${"It draws.\n".repeat(4)}It is part of acme 1.60.`, undefined],
    ["prints it and is broken", fails("It is part of the acme 1.60 package.", 127), undefined]
  ])("or not, for one of a package's many programs that %s", async (_, behaviour, expected) => {
    const files = { ...dpkg("acme", "2:1.60+dfsg-1", "/usr/bin/gizmo"), "/usr/bin/gizmo": behaviour }
    const { value } = await on(files, Cliver.assert("gizmo", "*"), machine)
    expect(value && versionOf(value)).toBe(expected)
  })

  it("never where the tool gives its own, and are then not read", async () => {
    const { lookups, value } = await on(git("git version 2.50.0"), Cliver.report({ git: "2" }), machine)
    expect([value.tools[0].version, value.tools[0].origin, lookups]).toEqual(["2.50.0", undefined, ["/usr/bin/git"]])
  })

  it("under run: false, whatever else asks for a process", async () => {
    const files = { ...git("2.39.5"), "/b/git": "3.0", "/usr/bin/apt-get": "", "/usr/bin/apt-cache": "" }
    const wanted = [
      { version: "3" },
      { product: "gnu" },
      { search: "newest" },
      { version: "9", or: [{ version: "3", run: true }] },
      { names: "git lfs" },
      { names: "rg" }
    ]
    const report = Cliver.report(wanted.map((options) => ({ names: "git", ...options, run: false })))
    const { ran, value } = await on(files, report, machine)
    expect([ran, value.tools.map(({ status }) => status === "ok")]).toEqual([
      [],
      [false, false, true, false, false, false]
    ])
  })

  it("not on a Host that cannot read files", async () => {
    const search = Effect.updateService(Cliver.assert("git", { version: "2", run: false }), Host, (host) => ({
      ...host,
      read: undefined
    }))
    expect((await on(git(""), search, machine)).error._tag).toBe("VersionUnknown")
  })
})

describe("everywhere", () => {
  const files = {
    "/usr/bin/node": "v18.0.0",
    [`${home}/.nvm/versions/node/v20.1.0/bin/node`]: "v20.1.0",
    [`${home}/.nvm/versions/node/v22.1.0/bin/node`]: "v22.1.0",
    "/work/node_modules/.bin/node": "v24.0.0"
  }
  const detect = (version) =>
    on(files, Cliver.optional("node", { version, everywhere: true }), { env: { HOME: home, PATH: "/usr/bin" } })

  it("looks no further than PATH where that will do", async () => {
    expect((await detect("18")).lookups).toEqual(["/usr/bin/node"])
  })

  it("goes on through the managers' folders, highest first, and asks with that folder on PATH", async () => {
    const { runs } = await detect(">=20")
    const folder = `${home}/.nvm/versions/node/v22.1.0/bin`
    expect(runs.map(({ env, path }) => [path, env.PATH])).toEqual([
      ["/usr/bin/node", "/usr/bin"],
      [`${folder}/node`, `/usr/bin:${folder}`]
    ])
  })

  it("leaves out the project's own", async () => expect((await detect("24")).value._tag).toBe("None"))
})
