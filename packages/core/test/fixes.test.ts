// Which command a row's `fix` is, on machines in memory. test/pasting.test.ts pastes some into a real shell.
import { describe, expect, it } from "vitest"
import * as Cliver from "../src/Cliver.ts"
import * as Dependency from "../src/dependency/Dependency.ts"
import { file, link } from "../src/testing/testing.ts"
import * as Fix from "../src/verdict/Fix.ts"
import { apt, brew, fixOf, home, mac, machine, remoteFixOf, rowsOf, sudo, windows } from "./machines.ts"
import { on } from "./support.ts"

describe("a copy that is here", () => {
  const pyenv = {
    [`${home}/.pyenv/shims/python3`]: "Python 3.11.7",
    [`${home}/.pyenv/shims/python3.12`]: "",
    [`${home}/.pyenv/versions/3.11.7/bin/python3`]: "",
    [`${home}/.pyenv/versions/3.12.1/bin/python3`]: ""
  }

  it("is switched to by its manager's variable, where that manager's shim is active", async () => {
    const [row] = await rowsOf(pyenv, { python3: "3.12" }, machine(`${home}/.pyenv/shims`))
    expect(row).toMatchObject({
      origin: "pyenv",
      fix: "export PYENV_VERSION=3.12.1",
      hints: ["pyenv has 3.12.1, which would do: export PYENV_VERSION=3.12.1"]
    })
  })

  it("is switched to by PATH, where it is not", async () => {
    expect(await fixOf(pyenv, { python3: "3.12" })).toBe(`export PATH=${home}/.pyenv/versions/3.12.1/bin:"$PATH"`)
  })

  it("is added to pyenv's list, where only some versions have the name", async () => {
    const files = {
      ...pyenv,
      [`${home}/.pyenv/shims/python2`]: { stderr: "pyenv: python2: command not found", exitCode: 127 },
      [`${home}/.pyenv/versions/2.7.18/bin/python2`]: ""
    }
    expect(
      Fix.merge(await rowsOf(files, { python2: "2.7", python3: "3.12" }, machine(`${home}/.pyenv/shims`)))
    ).toEqual(["export PYENV_VERSION=3.12.1", `export PYENV_VERSION="$(${home}/.pyenv/bin/pyenv version-name)":2.7.18`])
  })

  it("is only a hint where the copy that runs may do, and was not asked", async () => {
    const [row] = await rowsOf(pyenv, { python3: { version: "3.12", run: false } }, machine(`${home}/.pyenv/shims`))
    expect([row.fix, row.hints]).toEqual([undefined, [expect.stringContaining("export PATH=")]])
  })

  it("is reached by PATH and by its own number, where the manager's shim will run nothing", async () => {
    const root = `${home}/.local/share/mise`
    const files = {
      [`${root}/shims/node`]: { stderr: "mise ERROR Config files in mise.toml are not trusted.", exitCode: 1 },
      [`${root}/installs/node/22.1.0/bin/node`]: "",
      [`${root}/installs/node/latest`]: link("22.1.0")
    }
    expect(await fixOf(files, { node: "22" }, machine(`${root}/shims`))).toBe(
      `export PATH=${root}/installs/node/22.1.0/bin:"$PATH"`
    )
  })

  it("gets a link, where its folder would hide another row's copy", async () => {
    const files = { "/own/git": "2.1", "/own/node": "v22.0.0", "/usr/bin/git": "2.40", "/usr/bin/node": "v18.0.0" }
    const options = machine("/own:/usr/bin")
    expect(await fixOf(files, { git: ">=2.30" }, options)).toBe('export PATH=/usr/bin:"$PATH"')
    expect(await fixOf(files, { git: ">=2.30", node: "22" }, options)).toContain(
      `ln -s /usr/bin/git ${home}/.local/bin/git`
    )
  })

  it("is no fix where that would break another row for the tool", async () => {
    const rows = await rowsOf(
      pyenv,
      [Dependency.make("python3", "3.12"), Dependency.make("python3", "3.11")],
      machine(`${home}/.pyenv/shims`)
    )
    expect(rows.map(({ fix, status }) => [status, fix])).toEqual([
      ["version-mismatch", undefined],
      ["ok", undefined]
    ])
  })

  it("is never offered where it is known not to do", async () => {
    const jdk = (version) => ({
      [`/usr/lib/jvm/jdk-${version}/bin/java`]: "",
      [`/usr/lib/jvm/jdk-${version}/release`]: file(`JAVA_VERSION="${version}"\n`)
    })
    const [row] = await rowsOf(jdk("25.0.1"), { java: "21" })
    expect([row.fix, row.hints.join()]).toEqual([undefined, expect.not.stringContaining("25")])
    expect(await fixOf({ ...jdk("25.0.1"), ...jdk("21.0.4") }, { java: "21" })).toBe(
      'export PATH=/usr/lib/jvm/jdk-21.0.4/bin:"$PATH"'
    )
  })

  it("is chosen so that it meets the other rows for that tool too", async () => {
    const files = Object.fromEntries(
      ["v22.1.0", "v24.1.0"].map((name) => [`${home}/.nvm/versions/node/${name}/bin/node`, ""])
    )
    const rows = await rowsOf(files, [Dependency.make("node", ">=20"), Dependency.make("node", "22")])
    expect(Fix.merge(rows)).toEqual([`export PATH=${home}/.nvm/versions/node/v22.1.0/bin:"$PATH"`])
  })
})

describe("a version manager", () => {
  const nvm = { [`${home}/.nvm/nvm.sh`]: file("") }
  const mise = { "/usr/bin/mise": "" }

  it.each([
    [nvm, { node: "24" }, `. ${home}/.nvm/nvm.sh; nvm install 24`],
    [{ ...nvm, ...mise }, { node: { version: "24", source: ".nvmrc" } }, `. ${home}/.nvm/nvm.sh; nvm install 24`],
    [
      { ...nvm, ...mise },
      { node: { version: "24", source: "mise.toml" } },
      'mise install && eval "$(mise env -s bash)"'
    ],
    [mise, { rg: "14" }, 'mise install ripgrep@14 && eval "$(mise env -s bash ripgrep@14)"'],
    [
      { "/usr/bin/rustup": "" },
      { rustc: { version: "1.84", source: "rust-toolchain.toml" } },
      "rustup toolchain install 1.84"
    ],
    [{ "/usr/bin/rustup": "" }, { rustc: "1.84" }, "rustup toolchain install 1.84 && export RUSTUP_TOOLCHAIN=1.84"],
    [
      { "/usr/bin/corepack": "" },
      { pnpm: { version: "=9.1.0", source: "package.json" } },
      "corepack enable && corepack install"
    ],
    [
      { [`${home}/.pyenv/bin/pyenv`]: "" },
      { python3: "~3.12.1" },
      `${home}/.pyenv/bin/pyenv install -s 3.12 && export PYENV_VERSION=3.12 && export PATH=${home}/.pyenv/shims:"$PATH"`
    ]
  ])("supplies it before the system does (%#)", async (files, tools, fix) => {
    expect(await fixOf({ ...files, "/usr/bin/dnf": "" }, tools)).toBe(fix)
  })

  it("loses the variable that would win over the file", async () => {
    const options = machine("/usr/bin", { env: { RUSTUP_TOOLCHAIN: "1.70" } })
    expect(
      await fixOf({ "/usr/bin/rustup": "" }, { rustc: { version: "1.84", source: "rust-toolchain.toml" } }, options)
    ).toBe("unset RUSTUP_TOOLCHAIN && rustup toolchain install 1.84")
  })

  it("activates all its tools at once, since each activation undoes the last", async () => {
    expect(
      Fix.merge(await rowsOf(mise, { rg: "14", node: { version: "24", source: "mise.toml" }, jq: "1.7" }))
    ).toEqual(["mise install ripgrep@14 jq@1.7", "mise install", 'eval "$(mise env -s bash ripgrep@14 jq@1.7)"'])
  })
})

describe("the copy's own installer", () => {
  const cellar = {
    ...brew,
    "/opt/homebrew/bin/rg": link("../Cellar/ripgrep/13.0.0/bin/rg"),
    "/opt/homebrew/Cellar/ripgrep/13.0.0/bin/rg": "ripgrep 13.0.0"
  }

  it("upgrades it, unless a lower version is wanted", async () => {
    expect(await fixOf(cellar, { rg: ">=14" }, mac)).toBe("brew upgrade ripgrep")
    expect(await fixOf(cellar, { rg: "12" }, mac)).toBeUndefined()
  })

  it("is the project, for a copy among its own packages", async () => {
    const files = { "/app/node_modules/.bin/tsc": "Version 4.9.5", "/usr/bin/npm": "" }
    const [row] = await rowsOf(files, { tsc: "^5.2" }, machine("/app/node_modules/.bin:/usr/bin"))
    expect([row.fix, row.hints]).toEqual([undefined, [expect.stringContaining("package.json")]])
  })

  it("changes its version under its own prefix", async () => {
    const files = {
      "/srv/bin/tsc": link("../lib/node_modules/typescript/tsc"),
      "/srv/lib/node_modules/typescript/tsc": "Version 4.9.5",
      "/srv/lib/node_modules/typescript/package.json": file(
        '{ "name": "typescript", "version": "4.9.5", "bin": { "tsc": "" } }'
      ),
      "/usr/bin/npm": ""
    }
    expect(await fixOf(files, { tsc: "^5.2" }, machine("/srv/bin:/usr/bin"))).toBe(
      "npm install -g --prefix /srv typescript@5"
    )
  })
})

describe("the system's package manager", () => {
  it.each([
    [apt({ ripgrep: "13.0.0-4" }), machine(), "sudo apt-get install -y ripgrep"],
    [apt({ ripgrep: "13.0.0-4" }), machine("/usr/bin", { uid: 0 }), "apt-get install -y ripgrep"],
    [{ "/usr/bin/dnf": "", ...sudo }, machine(), "sudo dnf install -y ripgrep"],
    [{ "/usr/bin/apk": "", "/usr/bin/doas": "" }, machine(), "doas apk add ripgrep"],
    [{ "/usr/bin/pacman": "", ...sudo }, machine(), "sudo pacman -S --needed --noconfirm ripgrep"],
    [brew, mac, "brew install ripgrep"],
    [{ "C:\\bin\\scoop.cmd": "" }, windows, "scoop install ripgrep"],
    [{ "C:\\bin\\winget.exe": "" }, windows, "winget install -e --id BurntSushi.ripgrep.MSVC"]
  ])("installs it (%#)", async (files, options, fix) => expect(await fixOf(files, { rg: ">=13" }, options)).toBe(fix))

  it("is updated first where it has no lists yet", async () => {
    const files = { "/usr/bin/apt-get": "", "/usr/bin/apt-cache": "", "/var/lib/apt/lists/lock": file(""), ...sudo }
    expect(Fix.merge(await rowsOf(files, { rg: {}, jq: {} }))).toEqual([
      "sudo apt-get update && sudo apt-get install -y ripgrep jq"
    ])
  })

  it("gives way to the homepage where its version falls short", async () => {
    const [row] = await rowsOf(apt({ ripgrep: "13.0.0-4" }), { rg: "14" })
    expect([row.fix, row.hints]).toEqual([
      undefined,
      ["apt has only 13.0.0, in its package ripgrep", "see https://github.com/BurntSushi/ripgrep"]
    ])
  })

  it.each(["yq", "task", "delta", "unheard-of"])(
    "is never asked for a package because it is called %s",
    async (name) => {
      expect(await fixOf(apt({ [name]: "9.0-1" }), { [name]: {} })).toBeUndefined()
    }
  )

  it("is not offered where the name would still mean another product", async () => {
    expect(await fixOf({ ...brew, "/usr/bin/gcc": "Apple clang version 15.0.0" }, { gcc: ">=13" }, mac)).toBeUndefined()
    expect(await fixOf(apt({ "default-mysql-client": "1.1.0" }), { mysql: { product: "mysql" } })).toBeUndefined()
  })

  it.each([
    [brew, mac, { node: "20" }, 'brew install node@20 && export PATH=/opt/homebrew/opt/node@20/bin:"$PATH"'],
    [
      { ...brew, "/usr/bin/sed": { stderr: "sed: illegal option -- -\nusage: sed script [-Ealn]", exitCode: 1 } },
      mac,
      { sed: { product: "gnu" } },
      'brew install gnu-sed && export PATH=/opt/homebrew/opt/gnu-sed/libexec/gnubin:"$PATH"'
    ],
    [
      apt({ "clang-format": "1:14.0-55", "clang-format-16": "1:16.0.6-15" }),
      machine(),
      { "clang-format": "16" },
      'sudo apt-get install -y clang-format-16 && export PATH=/usr/lib/llvm-16/bin:"$PATH"'
    ],
    [
      apt({ gcc: "4:12.2.0-3", "gcc-11": "11.3.0-12" }),
      machine(),
      { gcc: "11" },
      `sudo apt-get install -y gcc-11 && mkdir -p ${home}/.local/bin && ln -s /usr/bin/gcc-11 ${home}/.local/bin/gcc && export PATH=${home}/.local/bin:"$PATH"`
    ],
    [
      apt({ "fd-find": "8.6.0-3" }),
      machine(),
      { fd: {} },
      `sudo apt-get install -y fd-find && mkdir -p ${home}/.local/bin && ln -s /usr/bin/fdfind ${home}/.local/bin/fd && export PATH=${home}/.local/bin:"$PATH"`
    ]
  ])("is followed by what makes the name run it (%#)", async (files, options, tools, fix) => {
    expect(await fixOf(files, tools, options)).toBe(fix)
  })

  it("is named in an error, where that costs no process", async () => {
    const { error, ran } = await on(apt({}), Cliver.detect("pdftotext"), machine())
    expect([error.message, ran]).toEqual([expect.stringContaining("sudo apt-get install -y poppler-utils"), []])
  })
})

describe("the packages option", () => {
  it("names the package of a tool that the catalogue lacks", async () => {
    const janky = { packages: { apt: "janky-tools", brew: "acme/tap/janky" } }
    expect(await fixOf(apt({ "janky-tools": "1.0-1" }), { janky })).toBe("sudo apt-get install -y janky-tools")
    expect(await fixOf(brew, { janky }, mac)).toBe("brew install acme/tap/janky")
  })

  it("says where apt lacks that package", async () => {
    const [row] = await rowsOf(apt({}), { janky: { packages: { apt: "janky" } } })
    expect([row.fix, row.hints]).toEqual([undefined, ["apt has no package janky"]])
  })

  it("serves pip, in a virtual environment that is active", async () => {
    const files = { "/v/bin/python3": "", "/v/bin/pip": "" }
    const tools = { janky: { packages: { pip: "janky" } } }
    expect(await fixOf(files, tools, machine("/v/bin", { env: { VIRTUAL_ENV: "/v" } }))).toBe(
      "/v/bin/python3 -m pip install -U janky"
    )
    expect(await fixOf(files, tools, machine("/v/bin"))).toBeUndefined()
  })

  it.each([{ npm: "someone/repository" }, { npm: "a@b" }, { pip: "a/b" }, { apt: "a/sid" }, { pip: "a.tar.gz" }])(
    "refuses %j, which is more than a name there",
    (packages) => expect(() => Dependency.make("t", { packages })).toThrow("Invalid packages")
  )

  it.each(["-y", "--root=/", "a b", "a;b", "$(a)", "./a.deb", "a-", "https://a/b", ""])(
    "refuses the name %j",
    (apt) => {
      expect(() => Dependency.make("t", { packages: { apt } })).toThrow("Invalid packages")
    }
  )
})

it("fixes are merged into as few commands as will do, without the optional ones", async () => {
  const tools = { rg: {}, node: "20", pdftotext: {}, pdfinfo: {}, jq: { optional: true }, "unheard-of": {} }
  expect(Fix.merge(await rowsOf(brew, tools, mac))).toEqual([
    "brew install ripgrep node@20 poppler",
    'export PATH=/opt/homebrew/opt/node@20/bin:"$PATH"'
  ])
})

describe("a hint says whether its installer is here", () => {
  const debian = apt({ pipx: "1.1.0-1", nodejs: "18.19.0", npm: "9.2.0" })

  it.each([
    ["uv", { "/usr/bin/pipx": "" }, "pipx has it in its package uv"],
    ["uv", {}, "pipx (not installed yet) has it in its package uv"],
    ["prettier", {}, "npm (not installed yet) has it in its package prettier"]
  ])("for %s with %j", async (name, files, text) => {
    const [{ fix, hints }] = await rowsOf({ ...debian, ...files }, { [name]: {} })
    expect(hints[0]).toBe(`${text}: ${fix}`)
  })
})

describe("on another machine, where a change to PATH would be lost", () => {
  const files = { ...sudo, "/usr/bin/fdfind": "", "/usr/local/bin/other": "", "/usr/local/sbin/other": "" }
  const ln = "ln -s /usr/bin/fdfind"

  it.each([
    ["/usr/local/sbin:/usr/local/bin:/usr/bin", `sudo ${ln} /usr/local/bin/fd`],
    ["/usr/local/sbin:/usr/bin", `sudo ${ln} /usr/local/sbin/fd`],
    ["/opt/tool/bin:/usr/sbin:/usr/bin", `sudo ${ln} /usr/bin/fd`],
    [`/usr/bin:${home}/bin`, `mkdir -p ${home}/bin && ${ln} ${home}/bin/fd`]
  ])("a link goes in the best folder of %s", async (PATH, fix) => {
    expect(await remoteFixOf(files, { fd: {} }, machine(PATH))).toBe(fix)
  })

  it("a copy that is off PATH is linked", async () => {
    expect(await remoteFixOf({ ...sudo, "/opt/x/bin/jq": "" }, { jq: {} }, machine())).toBe(
      "sudo ln -s /opt/x/bin/jq /usr/bin/jq"
    )
  })

  const pipx = { "/usr/bin/pipx": "", "/usr/local/bin/other": "" }

  it.each([
    ["is linked", sudo, "/usr/local/bin:/usr/bin", ` && sudo ln -s ${home}/.local/bin/black /usr/local/bin/black`],
    ["needs no link on PATH", sudo, `/usr/local/bin:/usr/bin:${home}/.local/bin`, ""],
    ["is not linked without root", {}, "/usr/local/bin:/usr/bin", ` && export PATH=${home}/.local/bin:"$PATH"`]
  ])("what a language's installer adds %s", async (_, root, PATH, rest) => {
    expect(await remoteFixOf({ ...pipx, ...root }, { black: {} }, machine(PATH))).toBe(`pipx install black${rest}`)
  })

  it("PATH is changed after all where the old copy comes before every fit folder", async () => {
    const copies = { ...sudo, "/old/jq": "jq-1.5", "/new/jq": "jq-1.7" }
    expect(await remoteFixOf(copies, { jq: ">=1.7" }, machine("/old:/usr/bin:/new"))).toBe('export PATH=/new:"$PATH"')
  })

  it("macOS's own folders take no link", async () => {
    expect(await remoteFixOf(files, { fd: {} }, machine("/usr/bin", { platform: "darwin" }))).toContain("export PATH=")
  })
})
