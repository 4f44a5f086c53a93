// The command's formats, its table on a terminal, and `cliver init`.
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { bundle, cliver, folder, isWindows, machineNode, run, sh, system } from "./support/machine.ts"

const tools = { "bin/git": sh("echo git version 2.39.5"), "bin/node": sh("echo v20.20.2"), "bin/brew": sh("") }

const brewed = (name, optional = false) => ({ packages: { brew: `${name}-tools` }, optional })

const project = {
  ...tools,
  ".tool-versions": "gizmo 2",
  ".cargo/bin/gizmo": sh("echo 2.0"),
  "cliver.json": JSON.stringify({
    tools: { git: ">=2.30", alpha: brewed("a"), beta: brewed("b"), gamma: brewed("c", true) }
  })
}

const check = async (files, ...args) => {
  const home = folder(files)
  const { status, stdout } = await cliver(home, ["check", ...args])
  return [status, ...stdout.replaceAll(home, "").trimEnd().split("\n")]
}

describe.skipIf(isWindows)("the table", () => {
  it("ends in a count and the merged fixes", async () => {
    expect(await check(project)).toEqual([
      1,
      "✓ git    2.39.5     >=2.30  /bin/git  (cliver.json)",
      "✗ alpha  not found          (cliver.json)",

      "✗ beta   not found          (cliver.json)",

      "! gamma  not found          (cliver.json, optional)",
      "    brew has it in its package c-tools: brew install c-tools",
      "✗ gizmo  not found  2       (.tool-versions, pinned)",
      "    /.cargo/bin/gizmo is installed, but /.cargo/bin is not on PATH",
      expect.stringContaining("is a guess"),
      "",
      "3 of 5 not met, and 1 of those is a pin. To fix:",
      "  brew install a-tools b-tools",
      '  export PATH=/.cargo/bin:"$PATH"',
      "",
      "Unverified for gizmo: the version of that copy is not known.",
      "A change to PATH or to a variable ends with this shell. To keep it, put that command in your shell's profile."
    ])
  })

  it("shows a tool once where several files agree, and twice where they do not", async () => {
    const files = { ...tools, ".nvmrc": "20", "package.json": '{ "engines": { "node": ">=18" } }' }
    expect(await check(files)).toEqual([0, "✓ node  20.20.2  >=18, 20  /bin/node  (package.json, .nvmrc)"])
    const lines = await check({ ...files, ".nvmrc": "22" })
    expect(lines.filter((line) => /^. node/.test(line)).map((line) => line[0])).toEqual(["✓", "✗"])
  })

  it("has one line for each of twenty tools that only need installing", async () => {
    const wanted = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`t${index}`, brewed(`t${index}`)]))
    const [, ...lines] = await check({ ...tools, "cliver.json": JSON.stringify({ tools: wanted }) })
    expect(lines.length).toBe(20 + 3)
  })

  it("follows a SHELL that is fish, where a script needs the flag", async () => {
    const home = folder({ ".cargo/bin/t": sh("") })
    const inFish = async (...args) => (await cliver(home, ["check", "t", ...args], { SHELL: "/usr/bin/fish" })).stdout
    expect(await inFish()).toContain("set -gx PATH")
    expect(await inFish("--format", "script")).toMatch(/^export PATH/)
    expect(await inFish("--format", "markdown", "--shell", "powershell")).toContain("```powershell\n$env:PATH")
  })

  it("refuses an unknown --shell, and names the choices", async () => {
    const { status, stderr } = await cliver(folder(), ["check", "t", "--shell", "tcsh"])
    expect([status, stderr]).toEqual([2, expect.stringMatching(/sh.*fish.*powershell.*cmd/)])
  })

  it("says in the script which fix is unverified, in a comment that no shell can take for more", async () => {
    const tool = { names: "t", version: "2", packages: { brew: "t" } }
    const files = { ...tools, "cliver.json": JSON.stringify({ tools: { "it's $(x); t": tool } }) }
    expect(await check(files, "--format", "script")).toEqual([
      1,
      "# Unverified for its __x__ t: the version that brew would install is not known.",
      "brew install t"
    ])
  })

  it("stands alone where all is met", async () => {
    expect(await check(tools, "git@2")).toEqual([0, "✓ git  2.39.5  2  /bin/git"])
    expect(await check(tools, "git@2", "--format", "script")).toEqual([0, ""])
  })

  it.runIf(process.platform === "linux")("keeps to a terminal's width, but breaks no command", async () => {
    const long = "a-folder-with-a-rather-long-name"
    const home = folder({ [`${long}/t`]: sh("echo 1.0"), [`${long}/${long}/t`]: sh("echo 2.0") })
    const line = `stty cols 80; PATH=${home}/${long}:${home}/${long}/${long} '${machineNode}' '${bundle}' check t@2`
    const { stdout } = await run("script", ["-qec", line, "/dev/null"], {
      cwd: home,
      env: { PATH: system, NO_COLOR: "1" }
    })
    const tooLong = stdout.split("\r\n").filter((text) => text.length > 80 && /\S /.test(text))
    expect(tooLong).toEqual([`  export PATH=${home}/${long}/${long}:"$PATH"`])
  })
})

describe.skipIf(isWindows)("--format", () => {
  const hostile = {
    "bin/t": sh("printf '%s\\n' '| <b>x</b> [a](b) @me 100% ##[error]x' '::add-mask::x' >&2; exit 126"),
    "cliver.json": JSON.stringify({ tools: { t: { version: "1 || 2", hint: "::stop-commands::x\n$(touch harm)" } } })
  }

  it("markdown is a table, and then the fixes", async () => {
    const lines = await check(project, "--format", "markdown")
    expect([...lines.slice(0, 4), ...lines.slice(-6)]).toEqual([
      1,
      "|  | Tool | Found | Needed | Path | From | Notes |",
      "| --- | --- | --- | --- | --- | --- | --- |",
      "| ✓ | git | 2.39.5 | \\>=2.30 | /bin/git | cliver.json |  |",
      "3 of 5 not met, and 1 of those is a pin. To fix:",
      "",
      "```sh",
      "brew install a-tools b-tools",
      'export PATH=/.cargo/bin:"$PATH"',
      "```"
    ])
  })

  it("markdown shows a tool once where the table does", async () => {
    const [, ...lines] = await check({ ...tools, ".nvmrc": "18", ".node-version": "20" }, "--format", "markdown")
    expect(lines.slice(2)).toEqual([expect.stringContaining("conflicts with 18 in .nvmrc")])
  })

  it("markdown keeps a tool's and a file's text as text", async () => {
    const row = (await check(hostile, "--format", "markdown"))[3].replace(/\\.|<br>/g, "")
    expect([row.split("|").length, row]).toEqual([9, expect.not.stringMatching(/<b|\[a|@me/)])
  })

  it("github annotates each row that is not met, on its file", async () => {
    const annotations = (await check(project, "--format", "github")).filter((line) => String(line).startsWith("::"))
    expect(annotations.map((line) => line.slice(0, line.lastIndexOf("::")))).toEqual([
      "::error file=cliver.json,title=alpha is not met",
      "::error file=cliver.json,title=beta is not met",
      "::warning file=cliver.json,title=gamma is not met",
      "::error file=.tool-versions,title=gizmo 2 is not met"
    ])
    expect(annotations[0]).toMatch(/%0ATo fix: brew install a-tools$/)
  })

  it("github lets no text become a command of the runner's", async () => {
    const [, ...lines] = await check(hostile, "--format", "github")
    expect(lines.filter((line) => /^\s*::|##\[/.test(line))).toEqual([expect.stringMatching(/^::error .* 100%25 /)])
  })

  it("script has no text but fixes", async () => expect(await check(hostile, "--format", "script")).toEqual([1, ""]))

  it("json is what --json prints", async () => {
    expect(await check(project, "--format", "json")).toEqual(await check(project, "--json"))
  })
})

describe.skipIf(isWindows)("records", () => {
  const nvm = { ".nvm/versions/node/v22.1.0/bin/node": sh(": > ran; echo v22.1.0") }
  const path = ["--path", ".nvm/versions/node/v22.1.0/bin"]

  it("give each copy's origin in a list", async () => {
    expect((await cliver(folder(nvm), ["list", "node", ...path])).stdout).toMatch(/^✓ node {2}22\.1\.0 .*\(nvm\)\n$/)
  })

  it("are all that --no-run goes by, whatever cliver.json says", async () => {
    const tools = {
      node: { version: "22", run: true, or: [{ names: "./own", run: true }] },
      "./own": { version: "1", run: true }
    }
    const home = folder({ ...nvm, own: sh(": > ran; echo 1"), "cliver.json": JSON.stringify({ tools }) })
    expect(JSON.parse((await cliver(home, ["check", "--no-run", "--json", ...path])).stdout).tools).toMatchObject([
      { status: "ok", origin: "nvm", versionFrom: "records" },
      { status: "version-unknown" }
    ])
    expect(readdirSync(home)).not.toContain("ran")
  })
})

describe.skipIf(isWindows)("cliver init", () => {
  it("takes the major and minor version found as the minimum, and the check then passes", async () => {
    const home = folder({ ...tools, "bin/mute": sh(""), "bin/rc": sh("echo 2.0.0-rc.1") })
    expect((await cliver(home, ["init", "git", "nodejs,node@^20", "mute", "rc"])).status).toBe(0)
    expect(JSON.parse(readFileSync(join(home, "cliver.json"), "utf8"))).toEqual({
      tools: { git: ">=2.39", nodejs: { names: ["nodejs", "node"], version: "^20" }, mute: {}, rc: ">=2.0.0-rc.1" }
    })
    expect((await cliver(home, ["check"])).status).toBe(0)
  })

  it("leaves a file that is there as it is", async () => {
    const home = folder({ ...tools, "cliver.json": "mine" })
    expect(await cliver(home, ["init", "git"])).toMatchObject({ status: 2, stderr: expect.stringContaining("already") })
    expect(readFileSync(join(home, "cliver.json"), "utf8")).toBe("mine")
  })

  it.each([[[]], [["git@banana"]], [["git", "git@2"]]])("writes nothing for %j", async (specs) => {
    const home = folder(tools)
    expect([(await cliver(home, ["init", ...specs])).status, existsSync(join(home, "cliver.json"))]).toEqual([2, false])
  })
})
