import * as fc from "fast-check"
import { describe, expect, it } from "vitest"
import { readBanner } from "../src/probe/banner/reader.ts"
import { versionArguments } from "../src/probe/banner/usage.ts"
import * as Version from "../src/version/Version.ts"
import { ask, seeded } from "./support.ts"

const options = "  -a  Does a thing\n".repeat(40)
const refusal = (title) => ({ stderr: `${title}\nUsage: gizmo\n${options}`, exitCode: 1 })
const warnings = "Warning: no config\n".repeat(3)

describe("the general reader", () => {
  it.each([
    ["a warning on stderr", "tool", { stderr: "warn: needs runtime 18.17.0", stdout: "10.9.0" }, "10.9.0"],
    ["a warning before", "tool", "WARNING: Python 3.7 is deprecated\ntool 1.2.3", "1.2.3"],
    ["a warning before a bare version", "tool", "(node:12) [DEP0040] DeprecationWarning: punycode 2.1\n4.5.6", "4.5.6"],
    ["a warning in another language", "tool", "Warnung: benötigt Laufzeit 18.17.0\n10.9.0", "10.9.0"],
    ["a warning of two lines", "tool", "Warning: this will end\n  Python 3.7 support\nAcme Suite 1.0.0", "1.0.0"],
    ["only a library below the copyright", "tool", "Copyright Acme\nlibfoo 1.2", undefined],
    ["a timestamped log line", "tool", "2024-01-05 10:00:00.123 INFO: agent 7.7\ntool 1.2.3", "1.2.3"],
    ["a notice before", "tool", "A new release of tool is available: 1.0.0 -> 2.0.0\ntool 1.0.0", "1.0.0"],
    ["a notice that starts with the name", "tool", "tool 2.0.0 is available!\ntool 1.0.0", "1.0.0"],
    ["a notice that starts with a version", "tool", "v2.0.0 available, please upgrade\n1.0.0", "1.0.0"],
    ["a notice after", "tool", "Acme Suite 1.0.0\nUpdate available 1.0.0 → 2.0.0\nRun npm i -g tool@2.0.0", "1.0.0"],
    ["a notice in the same line", "tool", "tool 1.0.0 (latest: 2.0.0)", "1.0.0"],
    ["a JVM's remark", "java", { stderr: 'Picked up JAVA_TOOL_OPTIONS: -Dx=1.2\nopenjdk version "17.0.6"' }, "17.0.6"],
    [
      "the same with no recipe",
      "tool",
      { stderr: 'Picked up JAVA_TOOL_OPTIONS: -Dx=1.2\nopenjdk version "17.0.6"' },
      "17.0.6"
    ],
    ["a whole number and a date", "tool", 'openjdk version "21" 2023-09-19', "21"],
    ["a version in its path", "tool", "/store/r01x-tools-5.19.12/bin/tool v6.8.0", "6.8.0"],
    ["a space in its path", "/opt/My Tools 2.0/tool", "/opt/My Tools 2.0/tool 6.8.0", "6.8.0"],
    ["a Windows path", "tool", "C:\\tools-5.1\\tool.exe 6.8.0", "6.8.0"],
    ["a number in its name", "tool-123", "tool-123 1.1.0", "1.1.0"],
    ["a number in its real name", "tool", "tool-123 1.1.0", "1.1.0"],
    ["a version in its real name", "tool", "tool-1.2 3.4.5", "3.4.5"],
    ["a name that is the banner", "jq-1.6", "jq-1.6", "1.6"],
    ["a vendor in brackets", "git", "git version 2.21.0 (Apple Git-122.2)", "2.21.0"],
    ["a vendor's number first", "cc", "cc (Debian 12.2.0-14) 12.3.0", "12.3.0"],
    [
      "Apple's clang",
      "gcc",
      "Apple clang version 15.0.0 (clang-1500.1.0.2.5)\nTarget: arm64-apple-darwin23.2.0",
      "15.0.0"
    ],
    ["Git for Windows", "git", "git version 2.43.0.windows.1\r\n", "2.43.0.windows.1"],
    ["a full stop", "tool", "tool version 1.2.3.", "1.2.3"],
    ["a pre-release in words", "tool", "tool 2.0 beta 3", "2.0-beta3"],
    ["another language", "tool", "tool バージョン 1.2.3", "1.2.3"],
    ["a legacy code page", "tool", { stdout: Buffer.from("Outil générique version 1.2.3", "latin1") }, "1.2.3"],
    ["colours", "tool", "\u001b[1;32mtool\u001b[0m \u001b[1m1.\u001b[0m2.3", "1.2.3"],
    [
      "UTF-16 with no mark",
      "wsl",
      { stdout: Buffer.from("WSL version: 2.0.9.0\r\nKernel version: 5.15", "utf16le") },
      "2.0.9.0"
    ],
    ["big-endian UTF-16", "tool", { stdout: Buffer.from("\ufefftool 1.2.3", "utf16le").swap16() }, "1.2.3"],
    ["a snapshot of ffmpeg", "ffmpeg", "ffmpeg version N-93044-g2e2b44baba\nbuilt with gcc 8.2.1", undefined],
    ["a dated snapshot", "ffmpeg", "ffmpeg version 2023-03-05-git-912ac82a3c Copyright\nlibavutil 58.3.100", undefined],
    ["a tag and a commit", "ffmpeg", "ffmpeg version n7.1.1-56-gc2184b65d2", "7.1.1"],
    ["a branch", "tmux", "tmux next-3.4", "3.4"],
    [
      "a runtime first",
      "elixir",
      "Erlang/OTP 25 [erts-13.1.5]\n\nElixir 1.14.0 (compiled with Erlang/OTP 24)",
      "1.14.0"
    ],
    ["a runtime first in the line", "tool", "Python 3.11.2 / tool 1.2.3", "1.2.3"],
    ["only a library's version", "sassc", "sassc: [NA]\nlibsass: 3.6.5\nsass: 3.5", undefined],
    ["no version of its own", "tool", "tool version dev (go1.21.3)", undefined],
    ["an unknown version", "tool", "tool version unknown, libfoo 1.2", undefined],
    ["only what it is for", "tool", "tool for Python 3.11", undefined],
    ["only a licence", "tool", "tool, under the Apache License, Version 2.0", undefined],
    ["only an address", "tool", "tool at 10.0.0.1:8080, see https://example.org/v1.2", undefined],
    ["only a date", "tool", "tool 2024-01-05", undefined],
    ["only a size", "tool", "tool 1.5GB", undefined],
    ["only its usage", "tool", "Usage: tool [--tls 1.2]\nWrites PDF 1.4", undefined],
    ["JSON", "tool", '{\n  "version": "1.2.3",\n  "go": "1.21"\n}', "1.2.3"],
    [
      "a notice that runs on",
      "x",
      "Your version of X is out of date! The latest version\nis 1.0.1.\nX v0.13.0",
      "0.13.0"
    ],
    ["a notice that ends in a colon", "tool", "A newer version is available:\n2.0.0\n1.0.0", "1.0.0"],
    ["a notice that runs on into the name", "tool", "Please upgrade to\ntool 2.0.0\ntool 1.0.0", "1.0.0"],
    ["a warning that only seems to run on", "tool", "WARNING: this goes in a future release\n1.0.0", "1.0.0"],
    [
      "only a table of libraries",
      "tool",
      "compile  org.example.libfoo  0.3.18\ncompile  org.example.libbar  0.2.0",
      undefined
    ],
    [
      "its own row of a table",
      "tool",
      "compile  org.example.libfoo  0.3.18\nruntime  com.acme.apps.tool  1.9.2",
      "1.9.2"
    ],
    ["a list of components", "tool", "Components:\n  - runtime: 2.1.0\n  - tool: 4.7.0", "4.7.0"],
    [
      "a build on the way to a release",
      "go",
      "go version devel go1.21-02d8ebda83 Mon Feb 6 22:13:07 2023 +0000",
      "1.21-devel"
    ],
    ["Go's build information", "tool", "tool: signs things\n\nGitVersion:    v3.0.2\nGoVersion:     go1.25.1", "3.0.2"],
    ["the same in braces", "tool", 'version.Info{Major:"1", GitVersion:"v1.28.0", GoVersion:"go1.20.7"}', "1.28.0"],
    [
      "the same before a server fails",
      "tool",
      {
        stdout: 'Client: &version.Version{SemVer:"v2.13.0", GitCommit:"79d0"}',
        stderr: "Error: could not find tiller",
        exitCode: 1
      },
      "2.13.0"
    ],
    [
      "a client's version before a server fails",
      "tool",
      { stdout: "Client Version: v1.4.2", stderr: "connection refused", exitCode: 1 },
      "1.4.2"
    ],
    ["only a server's build information", "tool", 'Server: &version.Version{SemVer:"v2.13.0"}', undefined],
    ["a banner behind a log label", "gizmo", "INFO: Gizmo 4.7.0", "4.7.0"],
    [
      "the same after a time",
      "gizmo",
      "12:00:01.123 [INFO] Scanner configuration 2.0\n12:00:01.124 [INFO] Gizmo 4.7.0",
      "4.7.0"
    ],
    ["a banner beside ASCII art", "gizmo", "  ___ _\n / __(_)___   Gizmo v4.7.0\n \\___|_/__|   by Acme", "4.7.0"],
    ["a label beside ASCII art", "gizmo", "  ___ _\n | (_ | |_ / _ \\  version 4.7.0", "4.7.0"],
    ["a banner from a failed run", "tool", { stdout: "tool 1.2.3\n", exitCode: 1 }, "1.2.3"],
    [
      "a banner above the usage",
      "tool",
      { stderr: "unknown option --version\ntool 1.2.3\nusage: tool", exitCode: 2 },
      "1.2.3"
    ],
    ["a description", "gizmo", "gizmo 0.99 is a program that draws", "0.99"],
    ["a copyright sentence", "gizmo", "Gizmo 0.6.2 is copyright 2004 Acme", "0.6.2"],
    ["only another product's description", "gizmo", "Python 3.11 is a language", undefined],
    ["only a notice that looks like a description", "gizmo", "gizmo 2.0 is a recommended update", undefined],
    ["a banner below such a notice", "gizmo", "gizmo 2.0 is a big step\ngizmo 1.0", "1.0"],
    ["a banner below the usage", "gizmo", `Usage: gizmo\n${options}\n  gizmo version 2.5.2\n  by Acme`, "2.5.2"],
    ["the same with no label", "gizmo", { stderr: `gizmo [-a]\n${options}gizmo version 2.5.2`, exitCode: 1 }, "2.5.2"],
    ["only an example below the usage", "gizmo", `Usage: gizmo\n${options}Examples:\n  gizmo version 2.5.2`, undefined],
    ["a numbered pre-release in words", "gizmo", "gizmo 1.0 beta7", "1.0-beta7"],
    ["a build without its number", "gizmo", "gizmo version 0.0.0-DEV\nlibfoo version 1.2", undefined],
    ["a client's warning", "gizmo", "gizmo version is 0.6.0\nWarning: client version is 0.5.11", "0.5.11"],
    [
      "the same on stderr",
      "gizmo",
      { stdout: "gizmo version is 0.6.0", stderr: "Warning: client version is 0.5.11" },
      "0.5.11"
    ],
    ["a warning of another client", "gizmo", "gizmo 0.6.0\nWarning: Docker client version is 20.10.1", "0.6.0"],
    [
      "its core package",
      "gizmo",
      "Selected packages...\nlibfoo     : 8.1.0\ngizmo_client : 7.0.0\ngizmo_core : 5.5.0",
      "5.5.0"
    ],
    ["the same with no title", "gizmo", "libfoo     : 8.1.0\ngizmo_core : 5.5.0", "5.5.0"],
    ["a product above its core package", "gizmo", "Acme Suite 2.0\ngizmo_core : 5.5.0", "2.0"],
    ["a banner between warnings and the usage", "gizmo", `${warnings}gizmo 1.2.3\nusage: gizmo`, "1.2.3"],
    ["a banner below warnings in a failed run", "gizmo", { stderr: `${warnings}gizmo 1.2.3`, exitCode: 1 }, "1.2.3"],
    ["only the rest of a warning", "gizmo", { stderr: "Warning: conflicts\n  gizmo 2.0", exitCode: 1 }, undefined],
    ["only what it imitates", "gizmo", "Acme Version 3.1.20 compatible gizmo-lite", undefined],
    ["a banner that says what it works with", "gizmo", "gizmo 1.2, compatible with Acme 3.1", "1.2"],
    ["a usage's title", "gizmo", refusal("Acme encoder utility ver 2.0"), "2.0"],
    ["a title with a comma", "gizmo", refusal("   The Acme Sandbox,  version 3.2.05"), "3.2.05"],
    ["a title with a copyright", "gizmo", refusal("Acme Encoder 1.30.1 (C) 2009 Acme"), "1.30.1"],
    ["only a title with no mark of a banner", "gizmo", refusal("Portable Document 1.4"), undefined],
    ["only a title that says what it does", "gizmo", refusal("Converts text to PDF version 1.4"), undefined],
    ["only a title that goes on", "gizmo", refusal("Acme PDF version 1.4 toolkit"), undefined],
    ["only a title about a protocol", "gizmo", refusal("Acme protocol version 1.4"), undefined],
    ["only a title with no usage", "gizmo", { stderr: "Python version 3.11\nIt went wrong", exitCode: 1 }, undefined],
    ["only a list of releases", "gizmo", "Acme::List has info on these versions:\n5\n5.001\n5.002\n5.00307", undefined],
    ["only a list with no heading", "gizmo", "5\n5.001\n5.002\n5.003", undefined],
    ["only a list with bullets", "gizmo", "Known releases\n  - v1.0\n  * v2.0 (default)", undefined],
    ["only a list in one line", "gizmo", "Supported versions: 1.0, 1.1, 2.0", undefined],
    ["only a library below a list", "gizmo", "1.0\n1.1\n2.0\nlibfoo 3.0", undefined],
    ["a label below a list", "gizmo", "Known releases\n1.0\n2.0\nVersion: 3.1", "3.1"],
    ["a product above a list", "gizmo", "Acme Suite 3.1\nKnown releases\n1.0\n2.0", "3.1"],
    ["a version above its build's number", "gizmo", "Acme Suite\n1.2.3\n4567", "1.2.3"],
    ["a version above that of a part", "gizmo", "1.2.3\n4.5.6", "1.2.3"],
    ["its core package below another of its own", "gizmo", "gizmo_client : 7.4.9\ngizmo_core : 5.5.0", "5.5.0"],
    ["the same in columns", "gizmo", "gizmo-client  7.4.9\ngizmo-core    5.5.0", "5.5.0"],
    ["its own row above its core package", "gizmo", "gizmo : 7.4.9\ngizmo_core : 5.5.0", "7.4.9"],
    ["a client below its server", "gizmo", "Server version: 0.6.0\nClient version: 0.5.11", "0.5.11"],
    ["the same with short labels", "gizmo", "Server: v0.6.0\nClient: v0.5.11", "0.5.11"],
    ["the same with its name", "gizmo", "gizmo daemon 0.6.0\ngizmo client 0.5.11", "0.5.11"],
    ["the same in sections", "gizmo", "Server:\n Version: 0.6.0\nClient:\n Version: 0.5.11", "0.5.11"],
    ["the same in one line", "gizmo", "Server version: 0.6.0, client version: 0.5.11", "0.5.11"],
    [
      "the same on two streams",
      "gizmo",
      { stdout: "Server version: 0.6.0", stderr: "Client version: 0.5.11" },
      "0.5.11"
    ],
    ["only the server of a client with no number", "gizmo", "Server version: 0.6.0\nClient version: dev", undefined],
    ["a server with no client", "gizmo", "Server version: Acme/2.4.57\nClient library: 1.0", "2.4.57"],
    ["a server that is called one", "gizmo-server", "Server version: 0.6.0\nClient version: 0.5.11", "0.6.0"],
    ["a numbered pre-release in brackets", "gizmo", "gizmo 1.0 (beta7)", "1.0-beta7"],
    ["the same with a space", "gizmo", "gizmo 1.0 [rc 2]", "1.0-rc2"],
    ["a channel in brackets", "gizmo", "gizmo 1.0 (beta)", "1.0"],
    ["a boast", "gizmo", "gizmo 2.1 is the best way to draw", "2.1"],
    ["its terms", "gizmo", "gizmo 2.1 is distributed under the GPL version 3", "2.1"],
    ["its licence", "gizmo", "gizmo 2.1 is licensed under the Apache License 2.0", "2.1"],
    ["its copyright mark", "gizmo", "gizmo 2.1 is (c) 2004 Acme", "2.1"],
    ["only the latest release", "gizmo", "gizmo 2.1 is the latest", undefined],
    ["only a release that is singled out", "gizmo", "gizmo 2.1 is the last to run on this system", undefined],
    ["only another product's terms", "gizmo", "libfoo 2.1 is licensed under the GPL", undefined],
    ["a plain banner below the usage", "gizmo", `Usage: gizmo\n${options}gizmo 2.5.2`, "2.5.2"],
    ["the same with a date", "gizmo", `Usage: gizmo\n${options}gizmo v2.5.2 (2020-01-05)`, "2.5.2"],
    ["a label below the usage", "gizmo", `Usage: gizmo\n${options}Author: Acme\nVersion: 2.5.2`, "2.5.2"],
    ["only an indented command below the usage", "gizmo", `Usage: gizmo\n${options}  gizmo 2.5.2`, undefined],
    ["only a command that is introduced", "gizmo", `Usage: gizmo\n${options}To switch, type:\ngizmo 2.5.2`, undefined],
    ["only a command with more words", "gizmo", `Usage: gizmo\n${options}gizmo 2.5 in.txt`, undefined],
    ["only an option's label", "gizmo", `Usage: gizmo\n${options}      Version: 1.2`, undefined],
    ["only a library's label", "gizmo", `Usage: gizmo\n${options}Library: libfoo\nVersion: 1.2`, undefined],
    ["a bare 0.0.0 that no record corrects", "gizmo", "gizmo version 0.0.0", "0.0.0"],
    ["a bare number from a failed run", "tool", { stdout: "1.2.3", exitCode: 1 }, undefined],
    [
      "a crash of its runtime",
      "tool",
      { stderr: "Error: boom\n  at main.js:1:2\n\nNode.js v20.1.0", exitCode: 1 },
      undefined
    ]
  ])("reads %s", async (_, name, behaviour, expected) => {
    expect((await ask(name, behaviour)).version).toBe(expected)
  })

  it.each([
    "W: no config",
    "[W] no config",
    "W0105 10:00:00.123 main.go:12] no config",
    "Gtk-WARNING **: no theme",
    "(gizmo:123): Gtk-WARNING **: 10:00:00.123: theme 3.0 is missing",
    "** (gizmo:123): CRITICAL **: no bus",
    "Gtk-Message: 10:00:00.123: no theme"
  ])("reads a failed run's banner below three lines of %j", async (warning) => {
    const stderr = `${`${warning}\n`.repeat(3)}gizmo 1.2.3`
    expect((await ask("gizmo", { stderr, exitCode: 1 })).version).toBe("1.2.3")
  })

  it("reads a version that is all the output as the stages would", () => {
    const parts = fc.array(fc.stringMatching(/^\d{1,4}$/), { minLength: 2, maxLength: 3 })
    return fc.assert(
      fc.property(fc.constantFrom("", "v"), parts, (prefix, numbers) => {
        const stdout = `${prefix}${numbers.join(".")}\n`
        const read = (text) => readBanner({ path: "/bin/tool", base: "tool" }, { stdout: text, stderr: "" }, "answer")
        expect([read(stdout), read(`\n${stdout}`)]).toEqual([numbers.join("."), numbers.join(".")])
      }),
      seeded
    )
  })

  it("gives a valid version or none, for any output", () => {
    const pieces = fc.constantFrom(
      ..."tool version v 1 2.3 . - + ~ _ ( ) [ ] / : rc \n \u001b[ \ue000 usage".split(" "),
      " "
    )
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.array(pieces, { maxLength: 25 }).map((parts) => parts.join(""))
    )
    const name = fc.oneof(fc.constant("tool"), fc.string({ minLength: 1 }))
    return fc.assert(
      fc.property(name, text, text, fc.constantFrom("answer", "help", "failure"), (base, stdout, stderr, occasion) => {
        versionArguments(stdout)
        const version = readBanner({ path: `/bin/${base}`, base }, { stdout, stderr }, occasion)
        expect(version === undefined || Version.parse(version)._tag === "Success").toBe(true)
      }),
      { ...seeded, numRuns: 4000 }
    )
  })
})

describe("a usage text", () => {
  it.each([
    ["  -V   print version and exit", ["-V"]],
    ["  -v, -ver  Show the program's version number", ["-v", "-ver"]],
    ["  -version ..... print version number", ["-version"]],
    [" -version\n  Prints the version number.", ["-version"]],
    ["usage: tool [-h] [-version] file", ["-version"]],
    ["Commands:\n  version   Print the version\nFlags:\n  -V  version", ["-V", "version"]],
    ["  version   Bump the package version", []],
    ["  version   Print or set the version", []],
    ["  version   Show the client and server version", []],
    ["  - version\n  - versions", []],
    ["  -v   verbose, shows version conflicts", []],
    ["  -V NUM   output version 4 of the format", []],
    ["  tool version   Outputs the version.", ["version"]],
    ["  other version   Outputs the version.", []],
    ["  --new-version VERSION\n      The number to write", []],
    ["  --utils\n      lists the first version of perl that has each utility", []],
    ["  -q   print the version of the given file", []],
    ["  -t version\n      The release to target", []],
    ["\t-V   for version info", ["-V"]],
    ["#\t-v\t\tVersion", ["-v"]],
    ["  [-v]:\n      Show the version of tool.", ["-v"]],
    ["  [-v]:\n  [-w]:\n      Show the version.", ["-w"]],
    ["  tool plugin version   Outputs the version.", []]
  ])("%j names %j", (usage, expected) => expect(versionArguments(usage, ["tool"])).toEqual(expected))
})

it.each([
  [">=3.49.4", true],
  ["= 3.49", true],
  ["<3.49.1", true],
  [">=3.49.5", false],
  [">=3.49.2, <3.49.3", false]
])("3.49-4 against %s is %s", async (requirement, expected) => {
  expect(await ask("gizmo", "Gizmo version 3.49-4", requirement)).toMatchObject({
    version: "3.49-4",
    satisfies: expected
  })
})

it.each([145, 155, 0x80008091])("dotnet's status %i is put down to the missing SDK", async (exitCode) => {
  const stderr = [
    "The command could not be loaded, possibly because:",
    "  * You intended to execute a .NET application:",
    "      The application '--version' does not exist.",
    "  * You intended to execute a .NET SDK command:",
    "      A compatible .NET SDK was not found.",
    "",
    "Requested SDK version: 9.0.100"
  ].join("\n")
  const { problem, version } = await ask("dotnet", { stdout: "8.0.119 [/usr/lib/dotnet/sdk]", stderr, exitCode })
  expect([version, problem.kind]).toEqual([undefined, "failed"])
  expect(problem.message).toContain("the .NET SDK 9.0.100 that global.json asks for is missing")
})
