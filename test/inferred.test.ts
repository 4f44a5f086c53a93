// The tools that a project seems to need, from its code and its build files.
import * as Project from "@cliver/core/Project"
import * as fc from "fast-check"
import { symlinkSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { readSource } from "../packages/core/src/project/infer/calls.ts"
import { launchersFor } from "../packages/core/src/project/infer/launchers.ts"
import { readMakefile } from "../packages/core/src/project/infer/makefile.ts"
import { readCmake, readMeson } from "../packages/core/src/project/infer/nativeBuilds.ts"
import { readScript } from "../packages/core/src/project/infer/scripts.ts"
import { folder, isWindows } from "./support/machine.ts"
import { json, load, provide, savings } from "./support/project.ts"

const shown = ({ names, platforms, version }) =>
  [names[0], version, platforms?.length === 1 && `on ${platforms}`].filter(Boolean).join(" ")
const inferred = async (files, inferred = "warn") =>
  (await load(files, ".", { inferred })).filter(({ basis }) => basis === "inferred").map(shown)

const node = (code) => `import { exec, execSync, spawn } from "node:child_process"\n${code}`
const npm = (...names) => json({ dependencies: Object.fromEntries(names.map((name) => [name, "*"])) })

describe("code", () => {
  it.each([
    ["a.ts", node('spawn("ffmpeg", args)'), ["ffmpeg"]],
    ["a.ts", 'import {\n  spawn as run\n} from "child_process"\nrun("my-own-tool")', ["my-own-tool"]],
    ["a.js", 'const cp = require("child_process")\ncp.execSync("pdftotext -layout " + file)', ["pdftotext"]],
    ["a.js", 'const run = util.promisify(require("child_process").exec)\nrun(`gs -q ${a} | qpdf -`)', ["gs", "qpdf"]],
    ["a.js", node('const run = promisify(exec)\nawait run("LANG=C sox a b")'), ["sox"]],
    ["a.js", 'require("node:child_process").spawn("sox"); require("other").spawn("gs")', ["sox"]],
    ["a.js", node('spawn("pwsh"); spawn("xonsh")'), []],
    ["a.js", 'import { $ } from "zx"\nawait $`pandoc ${file}`', ["pandoc"]],
    ["a.ts", 'Bun.spawn(["jq", "."]); new Deno.Command("rg")', ["jq", "rg"]],
    ["a.ts", 'import { Command } from "@effect/platform"\nCommand.make("pandoc")', ["pandoc"]],
    ["a.ts", 'import { Command } from "@effect/cli"\nCommand.make("tree")', []],
    ["a.ts", node('const bin = options.binary ?? "tesseract"\nspawn(bin)'), ["tesseract"]],
    ["a.ts", 'const bin = "tesseract"', []],
    ["a.ts", node('const command = "compare"\nspawn(command)'), []],
    ["a.ts", node('// spawn("ffmpeg")\nconst text = \'spawn("ffmpeg")\''), []],
    ["a.ts", node('pattern.exec("ffmpeg"); spawn("./ffmpeg"); spawn("gcc-" + n); spawn("sh"); spawn("rm")'), []],
    ["a.ts", 'function spawn() {}\nspawn("ffmpeg")', []],
    ["a.ts", node('spawn("open"); spawn("powershell")'), ["open on darwin", "powershell on win32"]],
    [
      "a.ts",
      node('if (process.platform === "darwin") {\n  spawn("sox")\n} else {\n  spawn("gs")\n}'),
      ["gs", "sox on darwin"]
    ],
    ["a.ts", node('if (process.platform !== "darwin") spawn("sox")'), ["sox"]],
    [
      "a.py",
      'import os, sys\nif sys.platform == "win32":\n  os.system("sox a")\n  os.system("pause")',
      ["sox on win32"]
    ],
    ["a_darwin.go", 'import "os/exec"\nexec.Command("sox")', ["sox on darwin"]],
    ["a.go", '//go:build ignore\nimport "os/exec"\nexec.Command("sox")', []],
    ["a.rs", '#[cfg(target_os = "macos")]\nfn a() {\n  std::process::Command::new("sox");\n}', ["sox on darwin"]],
    [
      "a.rs",
      'use std::process::Command;\n#[cfg(test)]\nmod tests {\n  Command::new("gs");\n}\nCommand::new("qpdf")',
      ["qpdf"]
    ],
    ["a.ts", node('spawn("sh", ["-c", "sox a"])\nconst converter = "ffmpeg"\nspawn(converter)'), ["sox", "ffmpeg"]],
    ["a.py", 'import shlex, subprocess\nsubprocess.run(shlex.split("ffmpeg -i a"))', ["ffmpeg"]],
    ["Makefile", "all: a.pdf\n%.pdf: %.md\n\tpandoc $<", ["make", "pandoc"]],
    ["scripts/release.js", node('execSync("gh release create")'), []],
    ["test/a.js", node('spawn("ffmpeg")'), []],
    ["a.test.js", node('spawn("ffmpeg")'), []],
    ["a.js", node(`spawn("ffmpeg");${"a();".repeat(2000)}`), []],
    ["a.py", 'import subprocess as sp\nsp.run(["gs", "-q"])', ["gs"]],
    ["a.py", 'from subprocess import (\n  Popen,\n)\nPopen(f"sox {a}", shell=True)', ["sox"]],
    ["a.py", 'import shutil\nshutil.which("pandoc")\nshutil.which("gawk") or shutil.which("mawk")', ["pandoc"]],
    ["a.py", 'import subprocess\n"""subprocess.run(["gs"])"""', []],
    ["a.rb", '`exiftool #{a}`\nsystem "qpdf", a\nOpen3.capture2("gs")', ["exiftool", "qpdf", "gs"]],
    ["a.rb", "text = <<~A\n  `exiftool`\nA\nconnection.exec('select 1')", []],
    ["a.go", 'import (\n"os/exec"\n)\nexec.Command("git")\nexec.CommandContext(ctx, "tmux")', ["git", "tmux"]],
    ["a.rs", 'use std::process::{Command, Stdio};\nCommand::new("ffmpeg")', ["ffmpeg"]],
    ["a.rs", 'use clap::Command;\nCommand::new("ffmpeg")', []],
    ["build.sh", "command -v packer || exit 1\njq .", ["packer"]],
    ["build.sh", "if ! command -v jq >/dev/null 2>&1; then\n echo install it\n exit 1\nfi", ["jq"]],
    ["build.sh", "command -v gsed || SED=sed\ncommand -v mdbook || cargo install mdbook\nexit", []],
    ["bin/cut", "#!/bin/sh\npandoc() { :; }\ncase $1 in\n jq) ffmpeg -i a ;;\nesac\npandoc a", ["ffmpeg"]],
    [
      "Makefile",
      "P ?= protoc\nbuild: db\n\t@$(P) a\ndb:\n\tdocker exec db psql\nlint:\n\tshellcheck a",
      ["make", "protoc", "docker"]
    ],
    ["Makefile", "all:\n\tbuf generate\ntools:\n\tgo install example.org/buf@latest", ["make"]]
  ])("%s: %j", async (name, text, expected) => expect(await inferred({ [name]: text })).toEqual(expected))

  it("reads the same however it was saved, and gives the line", async () => {
    for (const save of savings.slice(0, 6)) {
      const [row] = await load({ "src/cut.ts": save(node('\nspawn("ffmpeg")')) }, ".", { inferred: "warn" })
      expect(row).toMatchObject({ names: ["ffmpeg"], source: "src/cut.ts", line: 3, optional: true })
    }
  })

  it.skipIf(isWindows)("follows no link", async () => {
    const [outside, cwd] = [folder({ "a.js": node('spawn("ffmpeg")') }), folder({ "b.js": node('spawn("sox")') })]
    symlinkSync(outside, join(cwd, "src"))
    symlinkSync(join(outside, "a.js"), join(cwd, "a.js"))
    expect((await provide(Project.load({ cwd, inferred: "warn" }))).map(shown)).toEqual(["sox"])
  })

  it("says when it stopped short", async () => {
    const [row] = await load({ [`${"a/".repeat(14)}a.js`]: node('spawn("sox")') }, ".", { inferred: "fail" })
    expect(row).toMatchObject({ optional: true, skip: expect.stringContaining("stopped short") })
  })

  it("never fails on any text, and names only bare programs", () => {
    const pieces =
      "import from require spawn exec Command :: new use subprocess . run ( ) [ { } \" ' ` $ = : , ; \n \t | ! ffmpeg ../a all"
    const text = fc
      .array(fc.constantFrom(" ", ...pieces.split(" ")), { maxLength: 60 })
      .map((all) => node(all.join("")))
    const property = fc.property(text, (source) => {
      const code = ["js", "py", "rb", "go", "rs"].flatMap((kind) => readSource(source, launchersFor(kind)).evidence)
      const all = [
        ...code,
        ...readScript(source, true),
        ...readMakefile(source),
        ...readCmake(source),
        ...readMeson(source)
      ]
      return all.every(({ names }) => /^[\w.+-]+$/.test(names[0]))
    })
    expect(() => fc.assert(property, { seed: 1, numRuns: 500 })).not.toThrow()
  })
})

describe("libraries and build files", () => {
  it.each([
    [{ "package.json": npm("fluent-ffmpeg") }, ["ffmpeg"]],
    [{ "package.json": npm("fluent-ffmpeg", "ffmpeg-static") }, []],
    [{ "package.json": npm("prettier"), "a.js": node('spawn("prettier"); spawn("node")') }, []],
    [{ "requirements.txt": "pdf2image>=1\ngraphviz\n" }, ["pdftoppm", "dot"]],
    [{ "Cargo.toml": '[build-dependencies]\ntonic-prost-build = "0.14"\n' }, expect.arrayContaining(["protoc"])],
    [{ "requirements.txt": "yt-dlp\nhttpie\n", "a.py": 'import os\nos.system("yt-dlp a | http b | sox")' }, ["sox"]],
    [{ "CMakeLists.txt": "project(a C)\nfind_package(BISON REQUIRED)\nfind_package(FLEX)" }, ["cc", "make", "bison"]],
    [{ "CMakeLists.txt": "project(a)\nfind_program(P protoc REQUIRED)" }, ["cc", "c++", "make", "protoc"]],
    [{ "CMakeLists.txt": "cmake_minimum_required(VERSION 2.8)" }, ["cmake <4"]],
    [{ "CMakeLists.txt": "cmake_minimum_required(VERSION 2.8...3.20)" }, []],
    [{ "meson.build": "project('a', 'cpp', version: 'c')\nz = dependency('zlib')" }, ["c++", "pkg-config"]],
    [{ "meson.build": "project('a', 'c')\ndependency = 'a'" }, ["cc"]],
    [{ "configure.ac": "AC_INIT\nAC_PROG_CC\ndnl AC_PROG_CXX\nAC_PROG_LEX" }, ["make", "cc", "flex"]],
    [{ "configure.ac": "AC_INIT\nAC_PATH_PROG(PERL, perl) dnl in place of flex" }, ["make"]],
    [{ "Cargo.toml": '[package]\nedition = "2024"' }, ["cc", "cargo >=1.85"]],
    [{ Makefile: "hello: hello.o", "hello.c": "" }, ["make", "cc"]],
    [{ "pom.xml": "<project/>" }, ["javac"]],
    [{ gradlew: "", "gradle/wrapper/gradle-wrapper.properties": "distributionUrl=a/gradle-8.0-bin.zip" }, ["java <20"]],
    [{ "pnpm-lock.yaml": "lockfileVersion: '9.0'" }, ["node", "pnpm >=9"]],
    [{ DESCRIPTION: "Package: a\nSystemRequirements: C++17,\n  pandoc (>= 2.10.1)" }, ["pandoc >=2.10.1"]],
    [
      { "sqlc.yaml": "", "a.pkr.hcl": "", ".moon/workspace.yml": "", "config/database.yml": "" },
      ["sqlc", "packer", "moon"]
    ],
    [{ "package.json": json({ devDependencies: { husky: "9" } }), "apps/api/go.mod": "go 1.22" }, ["go >=1.22"]],
    [{ Makefile: "", "cliver.json": json({ ignore: ["make"] }) }, []]
  ])("%j", async (files, expected) => expect(await inferred(files)).toEqual(expected))

  it("the library reads no code unless it is asked to, or cliver.json says so", async () => {
    expect(await load({ Makefile: "" })).toEqual([])
    const files = { Makefile: "", "cliver.json": json({ inferred: "fail" }) }
    expect((await load(files)).map(({ names, optional }) => [names[0], optional])).toEqual([["make", undefined]])
    expect(await inferred(files, "off")).toEqual([])
  })
})

describe("the place that a row cites", () => {
  const call = 'import subprocess\nsubprocess.run(["gs"])'
  const constant = 'import subprocess\nGS = "gs"\nsubprocess.run([program])'

  it.each([
    [{ "misc/a.py": call, "src/ocr/exec/b.py": call }, "src/ocr/exec/b.py"],
    [{ "a.py": call, "lib/b.py": call }, "lib/b.py"],
    [{ "misc/a.py": call, "ocr/__init__.py": "", "ocr/exec/b.py": call }, "ocr/exec/b.py"],
    [{ "misc/a.py": call, "src/b.py": constant }, "src/b.py"],
    [{ "a.py": call, "src/b.py": constant }, "a.py"],
    [{ "misc/a.py": call }, "misc/a.py"]
  ])("is in the main code, if that shows the need: %j", async (files, source) =>
    expect(await load(files, ".", { inferred: "warn" })).toMatchObject([{ names: ["gs"], source }])
  )
})
