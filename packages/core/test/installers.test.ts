// Each installer's own spellings and limits, as its source or docs have them. test/machines tries those that can be had.
import { describe, expect, it } from "vitest"
import { fails, file, link } from "../src/testing/testing.ts"
import { apt, brew, fixOf, home, jsPackage, mac, machine, nodeIn, rowsOf, sudo } from "./machines.ts"

const from = (source, version, more?) => ({ version, source, ...more })
const inBin = (...programs) => Object.fromEntries(programs.map((name) => [`/usr/bin/${name}`, ""]))
const rowOf = async (files, tools, options?) => (await rowsOf(files, tools, options))[0]

describe("a version manager gets its own spelling, or no fix", () => {
  const asdf = machine(`${home}/.asdf/shims:/usr/bin`)
  const sdkman = { [`${home}/.sdkman/bin/sdkman-init.sh`]: file("") }
  const sdk = (words) => `. ${home}/.sdkman/bin/sdkman-init.sh; sdk ${words}`
  const uvPython = (range) =>
    `uv python install ${range} && export PATH="$(dirname "$(uv python find --system ${range})")":"$PATH"`

  it.each([
    [
      inBin("asdf"),
      { node: from(".tool-versions", "18.15") },
      'asdf plugin add nodejs; asdf install nodejs latest:18.15. && export ASDF_NODEJS_VERSION="$(asdf latest nodejs 18.15.)"',
      asdf
    ],
    [inBin("asdf"), { node: from(".tool-versions", "18.15.0") }, "asdf plugin add nodejs; asdf install nodejs", asdf],
    [
      inBin("asdf"),
      { java: "21.0.4" },
      'asdf plugin add java; asdf install java latest:temurin-21.0.4 && export ASDF_JAVA_VERSION="$(asdf latest java temurin-21.0.4)"',
      asdf
    ],
    [inBin("rbenv"), { ruby: from(".ruby-version", "3.3") }, undefined],
    [{ "/usr/bin/rbenv": "global\nrehash\n" }, { ruby: from(".ruby-version", "3.3.6") }, undefined],
    [
      { "/usr/bin/rbenv": "install\nrehash\n" },
      { ruby: from(".ruby-version", "3.3.6") },
      expect.stringMatching(/^rbenv install -s/)
    ],
    [sdkman, { java: "21.0.4" }, sdk("install java 21.0.4-tem </dev/null")],
    [sdkman, { java: "21" }, undefined],
    [sdkman, { java: from(".sdkmanrc", "21") }, sdk("env install")],
    [
      { ...sdkman, "/.sdkmanrc": file("java=21.0.4-zulu\r\n") },
      { java: from("../.sdkmanrc", "21") },
      sdk("install java 21.0.4-zulu </dev/null")
    ],
    [inBin("uv"), { python3: ">=3.12" }, uvPython("'>=3.12'")],
    [inBin("uv"), { python3: ">=3.10 <4" }, uvPython("'>=3.10,==3.*'")],
    [inBin("uv"), { python3: "3.12" }, uvPython("3.12")],
    [
      inBin("mise"),
      { node: from("web/mise.toml", "22", { cwd: "/work/web" }) },
      `mise install -C /work/web && export PATH=${home}/.local/share/mise/shims:"$PATH"`
    ]
  ])("(%#)", async (files, tools, fix, options?) => expect(await fixOf(files, tools, options)).toEqual(fix))

  it("SDKMAN's folder gives a JDK's major version", async () => {
    const jdks = Object.fromEntries(
      ["21.0.5-tem", "25.0.1-tem"].map((name) => [`${home}/.sdkman/candidates/java/${name}/bin/java`, ""])
    )
    const { fix, fixUnverified } = await rowOf(jdks, { java: "21" })
    expect([fix, fixUnverified]).toEqual([expect.stringContaining("21.0.5-tem"), undefined])
  })

  it("nvm-windows switches to a version that it holds", async () => {
    const files = { "C:\\nvm\\nvm.exe": "", "C:\\nvm\\v22.11.0\\node.exe": "", "C:\\bin\\winget.exe": "" }
    const options = { platform: "win32", env: { PATH: "C:\\bin;C:\\nvm", NVM_HOME: "C:\\nvm" } }
    expect(await fixOf(files, { node: "22" }, options)).toBe("nvm use 22.11.0")
    expect(await fixOf(files, { node: "24" }, options)).toBe("nvm install 24; nvm use 24")
  })
})

describe("mise is not run on a file that is not trusted", () => {
  const files = { ...inBin("mise", "dnf"), "/work/mise.toml": file('[tools]\nnode = "22"\n[env]\nA = "b"\n') }
  const node = { node: from("mise.toml", "22") }

  it.each([
    ["by its contents", files, machine()],
    [
      "by its shim",
      { ...inBin("mise"), [`${home}/.local/share/mise/shims/node`]: fails("not trusted") },
      machine(`${home}/.local/share/mise/shims:/usr/bin`)
    ]
  ])("%s", async (_, files, options) => {
    const { fix, hints } = await rowOf(files, node, options)
    expect([fix, hints[0]]).toEqual([undefined, expect.stringContaining("mise trust")])
  })

  it("and is once the user has trusted it", async () => {
    const trusted = { [`${home}/.local/state/mise/trusted-configs/work-1`]: link("/work") }
    expect(await fixOf({ ...files, ...trusted }, node)).toContain("mise install")
  })
})

describe("Node's package managers", () => {
  const image = { ...nodeIn("/usr/local", "18.20.4"), "/usr/local/bin/corepack": "" }
  const inImage = machine("/usr/local/bin:/usr/bin")
  const manifest = (json) => ({ "/work/package.json": file(JSON.stringify(json)) })
  const store = `/nix/store/${"a".repeat(32)}-nodejs-22.1.0`

  it.each([
    [
      { "/usr/local/bin/yarn": "1.22.22" },
      { yarn: from("package.json", "=4.5.3") },
      "corepack enable yarn && corepack install"
    ],
    [
      { "/usr/local/bin/yarn": "1.22.22", "/usr/local/bin/corepack": undefined },
      { yarn: from("package.json", "=4.5.3") },
      "npm install -g --force corepack@0.33 && corepack enable yarn && corepack install"
    ],
    [
      manifest({ volta: { yarn: "1.22.19" } }),
      { yarn: from("package.json", "=1.22.19") },
      "corepack enable && corepack install -g yarn@1.22.19"
    ],
    [nodeIn("/usr/local", "18.20.4", "9.8.1"), { npm: ">=10" }, "npm install -g npm@10"],
    [{}, { wrangler: ">=3" }, "npm install -g wrangler@3"],
    [
      { "/usr/local/bin/pnpm": "10.4.1", "/usr/local/bin/corepack": undefined },
      { yarn: "4" },
      "npm install -g @yarnpkg/cli-dist@4"
    ],
    [{}, { pnpm: from("package.json", "=10.4.1"), yarn: "1" }, "corepack enable pnpm && corepack install"],
    [{}, { pnpm: from("package.json", "=11.1.0") }, undefined],
    [{}, { npm: ">=11" }, undefined],
    [{}, { pnpm: "11" }, undefined],
    [
      jsPackage("/usr/local/bin", `${home}/.bun/install/global`, "json5", "json5", "1.0.2"),
      { json5: "2" },
      "bun add -g json5@2"
    ]
  ])("on Node 18 (%#)", async (files, tools, fix) => {
    expect(await fixOf({ ...image, ...inBin("bun"), ...files }, tools, inImage)).toBe(fix)
  })

  it("write nothing to Nix's store", async () => {
    const files = { ...nodeIn(store, "22.1.0"), [`${store}/bin/corepack`]: "", ...sudo }
    const options = machine(`${home}/.local/bin:${store}/bin:/usr/bin`)
    expect(await fixOf(files, { pnpm: from("package.json", "=9.15.0") }, options)).toContain(
      `enable --install-directory ${home}/.local/bin pnpm`
    )
    expect(await fixOf(files, { tsc: {} }, options)).toBe(`npm install -g --prefix ${home}/.local typescript@latest`)
  })

  it.each([
    ["10", fails("ERR_PNPM_NO_OFFLINE_META  Failed to resolve pnpm@9.15.0")],
    ["12", { stdout: "12.1.0", stderr: "[WARN] Cannot use the pnpm version this project pins" }]
  ])("pnpm %s fetches the pinned version itself", async (major, offline) => {
    const pnpm = ({ env }) => (env.pnpm_config_pm_on_fail === "ignore" ? `${major}.1.0` : offline)
    expect(
      await rowOf({ ...image, "/usr/bin/pnpm": pnpm }, { pnpm: from("package.json", "=9.15.0") }, inImage)
    ).toMatchObject({
      version: `${major}.1.0`,
      fix: "pnpm --version"
    })
  })
})

describe("a language's installer", () => {
  const bins = machine(`${home}/.cargo/bin:${home}/go/bin:${home}/.local/bin:/usr/bin`)
  const lint = "github.com/golangci/golangci-lint"
  const builtByGo = { stdout: "1.64.8", content: `path\t${lint}/cmd/golangci-lint\nmod\t${lint}\tv1.64.8\t` }
  const rubocop = { stdout: "1.60.0", content: "load Gem.activate_bin_path('rubocop', 'rubocop', version)" }

  it.each([
    [
      { [`${home}/go/bin/golangci-lint`]: builtByGo },
      { "golangci-lint": ">=2" },
      `go install ${lint}/v2/cmd/golangci-lint@latest`
    ],
    [{}, { "golangci-lint": "1.64" }, `go install ${lint}/cmd/golangci-lint@v1.64`],
    [{}, { just: "=1.25.0" }, "cargo install --locked 'just@=1.25.0'"],
    [{}, { "cargo-insta": {} }, "cargo install --locked cargo-insta"],
    [{}, { "ansible-playbook": {} }, "uv tool install ansible-core"],
    [{}, { ruff: ">=0.4 !=0.14.3" }, "uv tool install 'ruff>=0.4,!=0.14.3'"],
    [
      { [`${home}/.local/bin/uv`]: "uv 0.4.0", [`${home}/.config/uv/uv-receipt.json`]: file("{}") },
      { uv: ">=0.5" },
      "uv self update"
    ],
    [{ [`${home}/.local/bin/rubocop`]: rubocop }, { rubocop: ">=1.70" }, "gem install rubocop"],
    [{ [`${home}/.local/bin/rubocop`]: rubocop }, { rubocop: "~1.50" }, undefined]
  ])("(%#)", async (files, tools, fix) => {
    expect(await fixOf({ ...inBin("go", "cargo", "uv", "gem"), ...files }, tools, bins)).toBe(fix)
  })

  it("is unverified where its compiler may be too old", async () => {
    const [lint] = await rowsOf(apt({ "golang-go": "2:1.19~1" }), { "golangci-lint": ">=2", go: {} })
    expect([lint.fixUnverified, lint.hints.at(-1)]).toEqual([true, "this go may be too old to build it"])
  })

  it("pip serves a virtual environment under /usr", async () => {
    const venv = "/usr/src/app/.venv"
    const files = { [`${venv}/bin/python3`]: "", [`${venv}/bin/pip`]: "" }
    expect(await fixOf(files, { tox: {} }, machine(`${venv}/bin`, { env: { VIRTUAL_ENV: venv } }))).toContain(
      "-m pip install -U tox"
    )
  })
})

describe("conda", () => {
  const environment = (prefix) => ({
    [`${prefix}/bin/black`]: { stdout: "black, 23.1.0", content: "from black import patched_main" },
    [`${prefix}/lib/python3.12/site-packages/black-23.1.0.dist-info/RECORD`]: file("../../../bin/black,,\n"),
    [`${prefix}/bin/rg`]: "",
    [`${prefix}/conda-meta/black-23.1.0-py312_0.json`]: file('{ "channel": "conda-forge", "files": ["bin/black"] }'),
    [`${prefix}/conda-meta/ripgrep-14.1.1-h8_1.json`]: file('{ "files": ["bin/rg"] }'),
    ...inBin("conda", "pixi")
  })
  const active = (prefix) => machine(`${prefix}/bin:/usr/bin`, { env: { CONDA_PREFIX: prefix } })

  it("is the origin, and gives versions without a run", async () => {
    const rows = await rowsOf(
      environment("/env"),
      { black: { version: "23", run: false }, rg: { version: "14", run: false } },
      active("/env")
    )
    expect(rows.map(({ origin, version }) => `${origin} ${version}`)).toEqual(["conda 23.1.0", "conda 14.1.1"])
  })

  it.each([
    ["/env", { black: ">=24" }, "conda install -y -p /env -c conda-forge 'black>=24'"],
    ["/env", { fd: "10" }, "conda install -y -p /env -c conda-forge 'fd-find==10.*'"],
    ["/work/.pixi/envs/default", { black: ">=24" }, "pixi add --manifest-path /work 'black>=24'"],
    [`${home}/.pixi/envs/black`, { black: ">=24" }, "pixi global install -e black 'black>=24'"]
  ])("installs into %s", async (prefix, tools, fix) =>
    expect(await fixOf(environment(prefix), tools, active(prefix))).toBe(fix)
  )
})

describe("on Linux", () => {
  const asRoot = machine("/usr/local/bin:/usr/bin", { uid: 0 })

  it.each([
    [
      { ...apt({ "fd-find": "8.6.0-3" }), "/usr/local/bin/other": "" },
      { fd: {} },
      "apt-get install -y fd-find && ln -s /usr/bin/fdfind /usr/local/bin/fd"
    ],
    [
      apt({ python3: "3.11.2-1", "python3-venv": "3.11.2-1" }),
      { python3: { source: "requirements.txt" } },
      "apt-get install -y python3 python3-venv"
    ],
    [apt({ "default-mysql-client": "1.1.0" }), { mysql: "8" }, undefined],
    [apt({ gradle: "4.4.1-18" }), { gradle: {} }, undefined],
    [apt({ yarnpkg: "1.22.19-2" }), { yarn: "4" }, undefined],
    [{ ...apt({ gawk: "1:5.2.1-2" }), ...inBin("awk") }, { gawk: {} }, "apt-get install -y gawk"],
    [
      apt({ "docker-compose-plugin": "2.29.1-1~debian.12" }),
      { "docker compose": {} },
      "apt-get install -y docker-compose-plugin"
    ],
    [apt({}), { "docker compose": {} }, undefined],
    [
      inBin("dnf"),
      { java: "8" },
      'dnf install -y java-1.8.0-openjdk-devel && export PATH=/usr/lib/jvm/java-1.8.0-openjdk/bin:"$PATH"'
    ],
    [{ ...inBin("dnf"), "/run/ostree-booted": file("") }, { jq: {} }, undefined]
  ])("(%#)", async (files, tools, fix) => expect(await fixOf(files, tools, asRoot)).toBe(fix))

  describe("a JAVA_HOME that has no Java", () => {
    const java = { java: { version: "17", path: ["/typo/bin"] } }
    const options = machine("/usr/bin", { uid: 0, env: { JAVA_HOME: "/typo" } })

    it("is named, and set to a JDK's real home", async () => {
      const jdk = {
        "/usr/bin/java": link("/jdk/bin/java"),
        "/jdk/bin/java": "",
        "/jdk/release": file('JAVA_VERSION="17.0.9"')
      }
      const { fix, hints } = await rowOf(jdk, java, options)
      expect([hints[0], fix]).toEqual([
        expect.stringContaining("JAVA_HOME is set to /typo"),
        'export JAVA_HOME=/jdk && export PATH=/jdk/bin:"$PATH"'
      ])
    })

    it("is unset where a JDK has to be installed", async () => {
      expect(await fixOf(apt({ "default-jdk": "2:1.17-74" }), java, options)).toBe(
        "apt-get install -y default-jdk && unset JAVA_HOME"
      )
    })
  })
})

describe("on a Mac", () => {
  const tools = "/Library/Developer/CommandLineTools/usr/bin"
  const stubs = { ...inBin("xcode-select", "python3", "xcodebuild"), [`${tools}/python3`]: "" }
  const keg = (name, program, version, more?) => ({
    [`/opt/homebrew/bin/${program}`]: link(`../Cellar/${name}/${version}/bin/${program}`),
    [`/opt/homebrew/Cellar/${name}/${version}/bin/${program}`]: version,
    ...more
  })
  const onPath = (folder) => `export PATH=/opt/homebrew/opt/${folder}:"$PATH"`
  const plugins = `${home}/.docker/cli-plugins`
  const receipt = {
    "/opt/homebrew/opt/terraform/INSTALL_RECEIPT.json": file('{ "source": { "tap": "hashicorp/tap" } }')
  }

  it.each([
    [stubs, { python: {} }, `brew install python && ${onPath("python/libexec/bin")}`, undefined],
    [
      keg("docker-compose", "docker-compose", "2.29.1"),
      { "docker compose": {} },
      `mkdir -p ${plugins} && ln -sf /opt/homebrew/bin/docker-compose ${plugins}/docker-compose`,
      undefined
    ],
    [
      keg("terraform", "terraform", "1.5.7"),
      { terraform: ">=1.9" },
      "brew uninstall terraform && brew install hashicorp/tap/terraform",
      true
    ],
    [keg("terraform", "terraform", "1.8.0", receipt), { terraform: ">=1.9" }, "brew upgrade terraform", true],
    [{}, { java: "8" }, expect.stringContaining("brew install --cask zulu@8"), undefined],
    [
      { "/usr/bin/xmllint": "xmllint: using libxml version 20913" },
      { xmllint: ">=2.12" },
      `brew install libxml2 && ${onPath("libxml2/bin")}`,
      true
    ],
    [stubs, { xcodebuild: {} }, undefined, undefined],
    [
      { ...inBin("gem", "sudo"), "/opt/homebrew/bin/brew": undefined },
      { pod: {} },
      "sudo gem install cocoapods",
      undefined
    ],
    [{}, { helm: "3" }, `brew install helm@3 && ${onPath("helm@3/bin")}`, undefined],
    [{}, { mysql: "8.0" }, `brew install mysql@8.0 && ${onPath("mysql@8.0/bin")}`, undefined],
    [{}, { mysql: "5.6" }, expect.stringContaining("mysql@5.6"), true],
    [{}, { terraform: "1.5.7" }, "brew install hashicorp/tap/terraform", true]
  ])("(%#)", async (files, wanted, fix, isUnverified) => {
    const row = await rowOf({ ...brew, ...files }, wanted, mac)
    expect([row.fix, row.fixUnverified]).toEqual([fix, isUnverified])
  })

  it("xcodebuild says that Xcode is needed", async () => {
    expect((await rowOf(stubs, { xcodebuild: {} }, mac)).hints[0]).toContain("Xcode is needed")
  })
})
