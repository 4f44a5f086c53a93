// The built command, on the machine's own Node.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { stripVTControlCharacters } from "node:util"
import { describe, expect, it } from "vitest"
import { readCommandLine } from "../packages/node/src/cli/commandLine.ts"
import { parseQuickly } from "../packages/node/src/cli/quickParser.ts"
import {
  bundle,
  cliver,
  expectNoneLeft,
  folder,
  isWindows,
  machineNode,
  root,
  run,
  sh,
  stubborn,
  system,
  untilStarted,
  write
} from "./support/machine.ts"

const tools = {
  "bin/git": sh("echo git version 2.39.5"),
  "bin/python": sh("echo Python 3.11.7"),
  "bin/node": sh("echo v20.20.2"),
  "opt/node": sh("echo v22.12.0"),
  "bin/mute": sh("")
}

const machine = (more = {}) => {
  const home = folder({ ...tools, ...more })
  const call = async (args, env?) => {
    const { status, stderr, stdout } = await cliver(home, args, { PATH: `${home}/bin:${home}/opt`, ...env })
    return { status, stdout: stdout.replaceAll(home, ""), stderr: stderr.replaceAll(home, "") }
  }
  return Object.assign((...args) => call(args), { home, call })
}

describe.skipIf(isWindows)("the command", () => {
  it("checks tools, in an aligned and plain table", async () => {
    expect(await machine()("check", "git@>=2.30", "python3,python@^3.9", "node ^22", "mute@1", "no-such-tool")).toEqual(
      {
        status: 1,
        stderr: "",
        stdout: [
          "✓ git           2.39.5   >=2.30  /bin/git",
          "✓ python        3.11.7   ^3.9    /bin/python",
          "✗ node          20.20.2  ^22     /bin/node",
          "    22.12.0 at /opt/node would do, but /bin comes first on PATH",
          "✗ mute          unknown  1       /bin/mute",
          "    /bin/mute printed no version (tried --version, --help)",
          "    if it can print its version, say how with the args and pattern options, or --arg and --pattern",
          "✗ no-such-tool  not found",
          "",
          "3 of 5 not met. To fix 1 of them:",
          '  export PATH=/opt:"$PATH"',
          "",
          "There is no fix for mute, no-such-tool.",
          "A change to PATH or to a variable ends with this shell. To keep it, put that command in your shell's profile.",
          ""
        ].join("\n")
      }
    )
  })

  it("asks tools concurrently", async () => {
    const meet = (own, other) => sh(`: > ${own}; until [ -e ${other} ]; do /bin/sleep 0.05; done; echo 1.0`)
    expect((await machine({ "bin/a": meet("a", "b"), "bin/b": meet("b", "a") })("check", "a@1", "b@1")).status).toBe(0)
  })

  it.each([
    [["find", "node@22"], 0, "/opt/node\n"],
    [["find", "node", "--search", "newest"], 0, "/opt/node\n"],
    [["find", "node@22", "--search", "strict"], 1, ""],
    [["find", "node", "--path", "opt:*"], 0, "/opt/node\n"],
    [["check", "node@22", "--search", "first", "--quiet"], 0, ""],
    [["check", "node@22", "-q"], 1, ""],
    [
      ["list", "node", "mute"],
      0,
      "✓ node  20.20.2  /bin/node\n✓ node  22.12.0  /opt/node\n? mute  unknown  /bin/mute\n    printed no version (tried --version, --help)\n"
    ],
    [["list", "no-such-tool"], 1, "✗ no-such-tool  not found\n\n1 of 1 not met.\n"],
    [["which", "node", "git"], 0, "/bin/node\n/bin/git\n"],
    [["which", "-a", "node", "absent"], 1, "/bin/node\n/opt/node\n"],
    [["which", "-as", "node"], 0, ""]
  ])("%j exits with %i", async (args, status, stdout) => {
    expect(await machine()(...args)).toMatchObject({ status, stdout })
  })

  it.each(["git >= 2.30", "git>=2.30", "git 2", " git @ >=2 <3 ", "absent, git@~> 2.1", "bin/git@2", "./bin/git >= 2"])(
    "reads the SPEC %j",
    async (spec) => {
      expect(JSON.parse((await machine()("check", spec, "--json")).stdout).tools).toMatchObject([
        { status: "ok", version: "2.39.5" }
      ])
    }
  )

  it.each([
    ["py@3.12/bin/t", "", null],
    ["py@3.12/bin/t", "@>=1", ">=1"],
    ["@scope/t", "@1", "1"],
    ["a, b~1/t@2", "", null],
    ["a, b~1/t@2", "@1", "1"]
  ])("takes the path %s as a name, before %j", async (path, suffix, requirement) => {
    const { stdout } = await machine({ [path]: sh("echo 1.0") })("find", path + suffix, "--json")
    expect(JSON.parse(stdout).tools).toMatchObject([{ status: "ok", path: `/${path}`, requirement }])
  })

  it("prints one JSON shape for check, find and list", async () => {
    const copy = (path, version, satisfies) => ({ path, version, satisfies, problem: null })
    const row = {
      name: "node",
      requirement: "22",
      source: null,
      optional: false,
      status: "ok",
      path: "/opt/node",
      version: "22.12.0",
      hints: []
    }
    const expected = {
      ok: true,
      tools: [{ ...row, candidates: [copy("/bin/node", "20.20.2", false), copy("/opt/node", "22.12.0", true)] }]
    }
    for (const args of [["check", "--search", "first"], ["find"], ["list"]]) {
      expect(JSON.parse((await machine()(...args, "node@22", "--json")).stdout)).toStrictEqual(expected)
    }
  })

  it("passes --arg to the tool, even --version and --help", async () => {
    const janky = sh('[ "$*" = "--version --help -- -x" ] && echo build 7.7 -release 10.1')
    const args = ["--arg", "--version", "--arg", "--help", "--arg", "--", "--arg=-x", "--pattern", "-release (\\S+)"]
    expect((await machine({ "bin/janky": janky })("check", "janky@~>10.1", ...args)).stdout).toContain("✓ janky  10.1")
  })

  it("takes a sub-command, a product, --run and --numbered", async () => {
    const command = machine({
      "bin/docker": sh('[ "$*" = "compose version" ] && echo Docker Compose version v2.20.2'),
      "bin/tar": sh("echo bsdtar 3.5.3 - libarchive 3.5.3"),
      "bin/dead": sh("exit 127"),
      "bin/fmt-17": sh("echo 17.0")
    })
    expect((await command("find", "docker compose,docker-compose@>=2")).stdout).toBe("/bin/docker compose\n")
    const calls = [
      ["docker compose >= 2"],
      ["tar", "--product", "bsd"],
      ["tar", "--product", "gnu"],
      ["dead"],
      ["dead", "--run"],
      ["fmt@17", "--numbered"]
    ]
    const results = await Promise.all(calls.map((args) => command("check", ...args)))
    expect(results.map(({ status }) => status)).toEqual([0, 0, 1, 0, 1, 0])
  })

  it.each([
    [["check", "tar", "--product", "solaris"], "the choices are gnu"],
    [["check", "git@banana"], '"banana"'],
    [["check", "git@"], '"git@"'],
    [["check", "@1"], '"@1"'],
    [["check", "git,,hg"], '"git,,hg"'],
    [["check", "git latest"], '"git latest"'],
    [["check", ""], 'SPEC ""'],
    [["check", `git@${"1 ".repeat(600)}`], "1,024"],
    [["check", "git@\u001b[2J"], "\\u001b[2J"],
    [["find", "git", "--pattern", "(a"], '"(a"'],
    [["list", "git", "--timeout", "soon"], '"soon"'],
    [["check", "git", "--timeout", "0"], '"0"'],
    [["check", "git", "--search", "best"], "best"],
    [["check", "--arg", "-v"], "need a SPEC"],
    [["check", "--wizard"], "--wizard"],
    [["find"], "SPEC"],
    [["find", "git", "node"], "node"],
    [["which"], "NAME"],
    [["chek"], "chek"]
  ])("%j is bad input, and says %s", async (args, fault) => {
    const { status, stderr, stdout } = await machine()(...args)
    expect([status, stdout]).toEqual([2, ""])
    expect(stderr).toContain(fault)
    expect(stderr).not.toMatch(/\n\s+at |[^\P{Cc}\n]/u)
  })

  it("reads its settings from the environment", async () => {
    const { call } = machine({ "bin/slow": sh("exec /bin/sleep 300") })
    expect((await call(["check", "slow@1"], { CLIVER_TIMEOUT: "200ms" })).stdout).toContain("timed out after 200ms")
    expect((await call(["check", "slow@1"], { CLIVER_NO_VERIFY: "1" })).status).toBe(0)
    expect(await call(["check", "git"], { CLIVER_TIMEOUT: "soon" })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('CLIVER_TIMEOUT "soon"')
    })
  })

  it.each(["", "check", "find", "list", "which", "init"])("lays out the help of '%s' for 80 columns", async (name) => {
    const lines = (await cliver(folder(), [name, "--help"].filter(Boolean))).stdout.split("\n")
    const beforeHeadings = lines.filter((_, index) => /^[A-Z ]+$/.test(lines[index + 1] ?? ""))
    expect(lines.filter((line) => line.length > 80)).toEqual([])
    expect(beforeHeadings).toEqual(["", "", "", ""])
  })

  it("has help with examples, a version and completions", async () => {
    const command = machine()
    const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))
    expect(await command("--version")).toEqual({ status: 0, stdout: `cliver ${version}\n`, stderr: "" })
    for (const name of ["check", "find", "list", "which"])
      expect((await command(name, "--help")).stdout).toMatch(new RegExp(`EXAMPLES[^]*cliver ${name}`))
    expect((await command("--completions", "bash")).stdout).toMatch(/--timeout[^]*complete -o default /)
    expect(await command("help", "find")).toEqual(await command("find", "--help"))
  })

  // Only effect/cli knows --log-level, so that flag takes the line away from the quick parser.
  it.each([
    ["check git@2 node@22 -q", true],
    ["check --search=first node@22 --format markdown", true],
    ["check --no-run git@2 --json", true],
    ["check git@2 --timeout -1", true],
    ["check git@2 --arg=a=b --arg -x --pattern=(\\d+)", true],
    ["which -a node", true],
    ["check --run --no-run git", false],
    ["check git@2 --timeout 1 --timeout=2", false],
    ["check git@2 --search best", false],
    ["check git@2 --json=false", false],
    ["check --json no", false],
    ["check git@2 --path", false],
    ["find git node", false],
    ["which -as node", false]
  ])("reads `%s` the same with either parser, where the quick one takes it: %s", async (line, isQuick) => {
    const [command, [name, ...args]] = [machine(), line.split(" ")]
    const takesIt = (...words) => parseQuickly(readCommandLine(words)) !== undefined
    expect([takesIt(name, ...args), takesIt(name, "--log-level=error", ...args)]).toEqual([isQuick, false])
    expect(await command(name, ...args)).toEqual(await command(name, "--log-level=error", ...args))
  })

  it.each([
    ["check -q n git", 1, ""],
    ["check git --no-run yes -q", 1, ""],
    ["check --log-level error -q n git", 1, ""],
    ["which -as n git", 1, ""],
    ["which -a true", 0, "/bin/true\n"],
    ["check --json false git", 0, "✓ git  /bin/git\n"],
    ["--quiet check git --quiet", 0, ""],
    ["check git -r", 0, "✓ git  /bin/git\n"],
    ["check git --version >=99", 2, ""],
    ["check git@99 --args --version", 2, ""],
    ["check -qv git@99", 2, ""],
    ["check git --path", 2, ""],
    ["list git,python", 0, "✓ git     2.39.5  /bin/git\n✓ python  3.11.7  /bin/python  (cpython)\n"]
  ])("takes no tool for a flag's value, nor the reverse: %s", async (line, status, stdout) => {
    expect(await machine({ "bin/true": sh("") })(...line.split(" "))).toMatchObject({ status, stdout })
  })

  it("says at debug level why a candidate was skipped", async () => {
    expect(await machine()("find", "node@22", "--log-level", "debug")).toMatchObject({
      stdout: "/opt/node\n",
      stderr: expect.stringContaining("Skipped: /bin/node is 20.20.2, and 22 is wanted")
    })
  })

  it("is quiet in a closed pipe", async () => {
    const call = cliver(machine().home, ["check", "git@2"])
    call.child.stdout.destroy()
    expect(await call).toMatchObject({ status: 0, stderr: "" })
  })

  it("writes a long report whole into a pipe that is full and does not block", async () => {
    const names = Array.from({ length: 1500 }, (_, index) => `tool${index}x`)
    const home = folder(Object.fromEntries(names.map((name) => [`bin/${name}`, sh("")])))
    // Once Node has made its stream for a pipe, writes to that pipe no longer block.
    write(home, { "unblock.cjs": "process.stdout" })
    const line = `"$0" -r ./unblock.cjs "$@" | { sleep 1; cat; }`
    const args = [process.execPath, bundle, "check", "--json", "--path", "bin", ...names]
    const { stdout } = await run("/bin/sh", ["-c", line, ...args], { cwd: home })
    expect(JSON.parse(stdout).tools.map(({ name }) => name)).toEqual(names)
  })

  it.runIf(existsSync("/dev/full"))("says so where the output cannot be written", async () => {
    const line = `"$0" "$1" check sh > /dev/full`
    expect(await run("/bin/sh", ["-c", line, process.execPath, bundle])).toMatchObject({
      status: 2,
      stderr: "cliver: cannot write the output: ENOSPC\n"
    })
  })

  it.runIf(existsSync("/dev/full"))("keeps its status where its errors cannot be written", async () => {
    const line = `exec "$0" "$1" find no-such-tool 2> /dev/full`
    const options = { timeout: 20_000, killSignal: "SIGKILL" }
    expect((await run("/bin/sh", ["-c", line, machineNode, bundle], options)).status).toBe(1)
  })

  it("works in a folder that has been deleted, and where no compile cache can be written", async () => {
    const { home } = machine({ "gone/x": "" })
    const line = `cd gone && rm -r ../gone && TMPDIR=/dev/null "$0" "$1" check 'git@2' --path ${home}/bin`
    expect(await run("/bin/sh", ["-c", line, process.execPath, bundle], { cwd: home })).toMatchObject({
      status: 0,
      stderr: ""
    })
  })

  it("keeps its compiled code in a private folder, and uses no other", async () => {
    const { call, home } = machine()
    const cache = join(home, `cliver-compiled-${process.geteuid()}`)
    const check = async (env?) => (await call(["check", "git@2"], { TMPDIR: home, ...env })).status
    expect([await check({ NODE_DISABLE_COMPILE_CACHE: "1" }), existsSync(cache)]).toEqual([0, false])
    expect([await check(), await check(), statSync(cache).mode & 0o777]).toEqual([0, 0, 0o700])
    const files = readdirSync(cache).map((name) => join(cache, name))
    expect(files).not.toEqual([])
    const spoil = () => files.forEach((file) => writeFileSync(file, "spoilt"))
    const spoilt = () => files.filter((file) => statSync(file).size === 6).length
    spoil()
    expect([await check(), spoilt()]).toEqual([0, 0])
    spoil()
    chmodSync(cache, 0o777)
    expect([await check(), spoilt()]).toEqual([0, files.length])
  })

  it("drops compiled code that is damaged, or of another build", async () => {
    const { call, home } = machine()
    const cache = join(home, `cliver-compiled-${process.geteuid()}`)
    const check = async () => (await call(["check", "git@2"], { TMPDIR: home })).status
    await check()
    for (const file of readdirSync(cache).map((name) => join(cache, name))) {
      const bytes = readFileSync(file)
      writeFileSync(file, bytes.fill(0, bytes.length >> 3, Math.min(bytes.length >> 1, (bytes.length >> 3) + 4096)))
    }
    writeFileSync(join(cache, "other-build"), "")
    expect([await check(), await check(), existsSync(join(cache, "other-build"))]).toEqual([0, 0, false])
  })

  it("does not wait for compiled code that is a named pipe", async () => {
    const { call, home } = machine()
    const cache = join(home, `cliver-compiled-${process.geteuid()}`)
    await call(["check", "git@2"], { TMPDIR: home })
    const files = readdirSync(cache).map((name) => join(cache, name))
    for (const file of files) rmSync(file)
    expect((await run("mkfifo", files)).status).toBe(0)
    expect((await call(["check", "git@2"], { TMPDIR: home })).status).toBe(0)
  })

  it("init leaves nothing where the file cannot be written", async () => {
    const { home } = machine()
    const limited = `trap '' XFSZ; ulimit -f 0; exec "$0" "$1" init git`
    const { status, stderr } = await run("/bin/sh", ["-c", limited, machineNode, bundle], {
      cwd: home,
      env: { PATH: join(home, "bin") }
    })
    expect([status, stderr, existsSync(join(home, "cliver.json"))]).toEqual([
      2,
      expect.stringContaining("EFBIG"),
      false
    ])
  })

  it("runs a tool that goes online where the user names it, and not for another file", async () => {
    const { call } = machine({
      "bin/doctl": sh("echo doctl version 1.100.0"),
      "go/.tool-versions": "doctl 1.100.0",
      "own.json": '{"tools":{"doctl":">=1"}}'
    })
    const versionFor = async (...args) => JSON.parse((await call(["check", "--json", ...args])).stdout).tools[0].version
    expect([await versionFor("doctl@>=1"), await versionFor("--file", "own.json")]).toEqual(["1.100.0", "1.100.0"])
    expect(await versionFor("--file", "go/.tool-versions", "--run")).toBeNull()
  })

  it("says nothing on stderr at its first run, however many chunks that loads", async () => {
    const { call, home } = machine({ "package.json": '{ "engines": { "node": "^99" } }', ".tool-versions": "jq 1" })
    expect(await call(["check", "--format", "markdown"], { TMPDIR: home })).toMatchObject({ status: 1, stderr: "" })
    expect(readdirSync(join(home, `cliver-compiled-${process.geteuid()}`)).length).toBeGreaterThan(10)
  })

  it.each(["SIGINT", "SIGTERM", "SIGHUP"])("leaves no process after %s", async (signal) => {
    const { home } = machine({ "bin/slow": stubborn })
    const call = cliver(home, ["check", "slow@1", "--timeout", "300"])
    await untilStarted(home, 2)
    call.child.kill(signal)
    expect(await call).toEqual({ status: 130, stdout: "", stderr: "" })
    await expectNoneLeft(home)
  })

  it.runIf(process.platform === "linux")(
    "on a terminal has colour unless NO_COLOR is set, and shows what it waits for",
    async () => {
      const { home } = machine({ "bin/slow": sh("/bin/sleep 1.5; echo 1.0") })
      symlinkSync(machineNode, join(home, "runtime"))
      const onTerminal = async (specs, env) =>
        (
          await run("script", ["-qec", `./runtime '${bundle}' check ${specs} --path bin`, "/dev/null"], {
            cwd: home,
            env: { PATH: system, TERM: "xterm", ...env }
          })
        ).stdout
      const coloured = await onTerminal("git@2 slow@1", {})
      expect(coloured).toContain("waiting for slow…\r\u001b[K\u001b[32m✓")
      const plain = await onTerminal("git", { NO_COLOR: "1" })
      expect([plain[0], stripVTControlCharacters(plain)]).toEqual(["✓", plain])
    }
  )
})
