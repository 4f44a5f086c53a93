// What each file of each ecosystem says.
import * as Requirement from "@cliver/core/Requirement"
import { describe, expect, it } from "vitest"
import { json, load, rows, savings } from "./support/project.ts"

const pom = (body) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<project xmlns="http://maven.apache.org/POM/4.0.0">\n${body}\n</project>`
const enforcer = (rules) =>
  `<build><plugins><plugin><artifactId>maven-enforcer-plugin</artifactId>\n<executions><execution><configuration><rules>${rules}</rules></configuration></execution></executions></plugin></plugins></build>`

describe("a file", () => {
  it.each([
    [
      "pyproject.toml",
      '[project]\nname = "a"\nrequires-python = "~=3.9"\n[tool.mypy]\npython_version = "3.7"',
      ["python3,python ~=3.9"]
    ],
    [
      "pyproject.toml",
      '[tool.poetry]\nrequires-poetry = ">=2.0"\n[tool.poetry.dependencies]\npython = "^3.8"',
      ["python3,python ^3.8", "poetry >=2.0"]
    ],
    [
      "pyproject.toml",
      '[project]\nrequires-python = ">=3.9"\n[tool.uv]\nrequired-version = ">=0.5"',
      ["python3,python >=3.9 optional", "uv >=0.5"]
    ],
    ["pyproject.toml", '[project]\nrequires-python = "three"', ["python3,python presence"]],
    ["pyproject.toml", "[tool.ruff]\nline-length = 100", []],
    [
      "setup.cfg",
      "[metadata]\nname = a\n[options]\ninstall_requires =\n  b\npython_requires =\n  >=3.7, !=3.9.* # why",
      ["python3,python >=3.7, !=3.9.*"]
    ],
    ["setup.cfg", "[flake8]\nmax-line-length = 100", []],
    ["setup.py", '# python_requires=">=2"\nsetup(\n  python_requires=">=3.8",\n)', ["python3,python >=3.8"]],
    ["Pipfile", '[requires]\npython_version = "3.11"', ["python3,python 3.11", "pipenv"]],
    [".python-version", "cpython@3.12", ["python3,python 3.12"]],
    [".python-version", "cpython-3.12.3-macos-aarch64-none", ["python3,python 3.12.3"]],
    [".python-version", "2024-project", ["python3,python presence"]],
    [".python-version", "# none", []],
    [".nvmrc", "work", ["node presence"]],
    ["package.json", json({ name: "a" }), ["node", "npm"]],
    ["package.json", json({ engines: { node: "20", npm: "please use pnpm 9" } }), ["node 20", "npm skipped"]],
    [
      "package.json",
      json({ engines: { node: "20", yarn: "1", npm: "9", bun: "1" } }),
      ["node 20", "yarn 1 optional", "npm 9", "bun 1 optional"]
    ],
    ["Cargo.toml", '[workspace.package]\nrust-version = "1.80"', ["rustc >=1.80", "cargo"]],
    ["Cargo.toml", "[package]\nrust-version.workspace = true", ["cargo"]],
    ["go.work", "go 1.22.1\n\nuse ./a", ["go >=1.22.1"]],
    [".go-version", "1.22.5", ["go 1.22.5"]],
    [
      "Gemfile",
      'source "https://example.org"\n# ruby "2.0"\nruby "~> 3.2", ">= 3.2.1"\ngem "ruby-lsp"',
      ["ruby ~> 3.2, >= 3.2.1", "bundle"]
    ],
    ["Gemfile", '=begin\nruby "2.0"\n=end', ["ruby", "bundle"]],
    ["Gemfile", 'ruby file: ".ruby-version"', ["ruby", "bundle"]],
    ["Gemfile", 'ruby "3.2.0" if ENV["CI"]', ["ruby presence", "bundle"]],
    ["Gemfile", 'if ENV["CI"]\n  ruby "3.2.0"\nelse\n  ruby "3.3.0"\nend', ["ruby presence", "bundle"]],
    ["Gemfile", 'ruby ">= 3.1",\n  "< 3.4"', ["ruby >= 3.1, < 3.4", "bundle"]],
    ["Gemfile", 'ruby [">= 3.1", "< 3.4"]', ["ruby >= 3.1, < 3.4", "bundle"]],
    ["a.gemspec", 's.required_ruby_version =\n  ">= 3.0"', ["ruby >= 3.0", "bundle"]],
    ["CMakeLists.txt", "cmake_minimum_required(VERSION 3.10)\ncmake_minimum_required(VERSION 3.28)", ["cmake >=3.28"]],
    ["main.tf", 'locals {\n  required_version = ">= 9"\n}', ["terraform,tofu"]],
    [
      "a.gemspec",
      'Gem::Specification.new do |s|\n  s.required_ruby_version = Gem::Requirement.new(">= 2.7".freeze)\nend',
      ["ruby >= 2.7", "bundle"]
    ],
    [
      "composer.json",
      json({ require: { php: "^7.4|~8.1" }, config: { platform: { php: "5.6" } } }),
      ["php ^7.4|~8.1", "composer"]
    ],
    [
      "pom.xml",
      pom(
        `<properties><jdk>17</jdk></properties>${enforcer("<!-- <requireJavaVersion><version>8</version></requireJavaVersion> --><requireJavaVersion><version>[${jdk},22)</version></requireJavaVersion><requireMavenVersion><version>3.6</version></requireMavenVersion>")}`
      ),
      ["java [17,22)", "mvn 3.6"]
    ],
    [
      "pom.xml",
      pom("<name>Bj&oslash;rn</name><properties><maven.compiler.source>1.8</maven.compiler.source></properties>"),
      ["java >=1.8", "mvn"]
    ],
    [
      "pom.xml",
      pom(enforcer("<requireJavaVersion><version>${inherited}</version></requireJavaVersion>")),
      ["java presence", "mvn"]
    ],
    [
      "build.gradle.kts",
      "// JavaLanguageVersion.of(8)\njava { toolchain { languageVersion = JavaLanguageVersion.of(17) } }",
      ["java", "java 17 optional", "gradle"]
    ],
    [".sdkmanrc", "# ours\njava=21.0.4-tem\nmaven=3.9.9", ["java 21", "mvn 3.9.9"]],
    [".java-version", "corretto64-17.0.1", ["java 17"]],
    ["global.json", '{\n// ours\n"sdk": { "version": "8.0.102" } }', ["dotnet 8.0.102"]],
    ["a.sln", 'Project("{8BC9}") = "a", "a\\a.csproj"', ["dotnet"]],
    ["a.sln", 'Project("{8BC9}") = "a", "a\\a.vcxproj"', []],
    ["dune-project", "; (lang dune 1.0)\n(lang dune 3.11)", ["dune >=3.11"]],
    ["meson.build", "executable('a', 'a.c')", []],
    [
      "CMakeLists.txt",
      "if(WIN32)\ncmake_minimum_required(VERSION 3.20)\nelse()\ncmake_minimum_required(VERSION 3.5)",
      ["cmake >=3.5"]
    ],
    [".swift-version", "6.0-DEVELOPMENT-SNAPSHOT-2024-04-04-a", ["swift presence optional"]],
    ["a.csproj", "<Project/>", ["dotnet"]],
    [
      "CMakeLists.txt",
      "# cmake_minimum_required(VERSION 2.0)\nCMAKE_MINIMUM_REQUIRED (\n  VERSION 3.8...3.28 FATAL_ERROR)",
      ["cmake >=3.8"]
    ],
    ["meson.build", "project('a', 'c',\n  meson_version : '>= 0.59.0')", ["meson >= 0.59.0", "ninja,ninja-build,samu"]],
    [
      "configure.ac",
      "dnl AC_PREREQ([9])\nAC_PREREQ([2.69])\nAM_INIT_AUTOMAKE([foreign 1.11.2 -Wall])",
      ["autoconf >=2.69", "automake >=1.11.2"]
    ],
    ["mix.exs", '@least "~> 1.15"\ndef project, do: [app: :a, elixir: @least]', ["elixir ~> 1.15", "erl"]],
    ["rebar.config", '% {minimum_otp_vsn, "20"}.\n{minimum_otp_vsn, "26"}.', ["erl >=26"]],
    ["Package.swift", "// swift-tools-version: 5.9\nimport PackageDescription", ["swift >=5.9"]],
    [".swift-version", "6.0", ["swift 6.0 optional"]],
    [".xcode-version", "16.1", ["xcodebuild 16.1 optional on darwin"]],
    ["build.zig.zon", '.{\n  .minimum_zig_version = "0.17.0-dev.39+abc",\n}', ["zig >=0.17.0-dev.39+abc"]],
    ["DESCRIPTION", "Package: a\nDepends:\n    methods,\n    R (>= 4.1)\nImports: b (>= 9)", ["R >=4.1"]],
    ["DESCRIPTION", "Some words.", []],
    ["a.cabal", "cabal-version: 3.0", ["cabal"]],
    [
      "main.tf",
      'terraform {\n  # required_version = "0.11"\n  required_version = "~> 1.5"\n  required_providers { a = { version = "9" } }\n}',
      ["terraform,tofu ~> 1.5"]
    ],
    [".terraform-version", "min-required", ["terraform presence"]],
    [".prototools", 'node = "~24"\ncue = "=0.16.1"\n[settings]\nauto-install = true', ["node ~24", "cue 0.16.1"]],
    [
      "Brewfile",
      'brew "ripgrep"\nbrew "some-library"\ncask "firefox"\nbrew "jq" if OS.mac?',
      ["rg optional", "jq optional", "Brewfile skipped optional"]
    ],
    [".gitattributes", "# *.a filter=lfs\n*.png filter=lfs diff=lfs -text", ["git lfs"]],
    [".gitattributes", "# *.a filter=lfs", []],
    [".gitattributes", "tests/data/a.tar filter=lfs\n/docs/**/*.png filter=lfs\n*.sh text", ["git lfs optional"]],
    [".gitattributes", "tests/data/a.tar filter=lfs\nvendor/lib.a filter=lfs", ["git lfs"]],
    [".gitattributes", "tests filter=lfs", ["git lfs"]],
    ["compose.yaml", "", ["docker compose,docker-compose optional"]],
    [".bazelversion", "7.1.0", ["bazel,bazelisk"]],
    [
      ".tool-versions",
      "flux2 2.1.0\naws-cdk 2.1.0\nleiningen 2.9\nsolidity 0.8.1\nansible 10.4.0\nbazelisk 1.19.0",
      ["flux 2.1.0", "cdk 2.1.0", "lein 2.9", "solc 0.8.1", "ansible presence", "bazelisk presence"]
    ],
    [
      "mise.toml",
      '[tools]\n"npm:prettier" = "3"\n"aqua:orhun/git-cliff" = "2"\n"cargo:ripgrep" = "14"\n"aqua:cli/cli" = "2"\n"go:example.org/x/cmd/gizmo/v2" = "2"',
      ["prettier 3", "git-cliff 2", "rg 14", "gh 2", "gizmo 2 optional"]
    ]
  ])("%s is read the same however it was saved: %j", async (name, text, expected) => {
    for (const save of savings) expect(await rows({ [name]: save(text) })).toEqual(expected)
  })

  it.each([
    [
      "pubspec.yaml",
      "environment:\n  sdk: '>=2.12.0 <3.0.0'\n  flutter: ^3.7.0\n",
      ["dart >=2.12.0 <3.0.0", "flutter ^3.7.0"]
    ],
    ["Chart.yaml", "apiVersion: v2\nkubeVersion: '>=1.20'\n", ["helm >=3"]],
    ["aqua.yaml", "packages:\n  - name: cli/cli@v2.0.0\n", ["aqua"]]
  ])("%s is read the same in each encoding", async (name, text, expected) => {
    // The last way of saving indents with tabs, which YAML forbids.
    for (const save of savings.slice(0, -1)) expect(await rows({ [name]: save(text) })).toEqual(expected)
  })

  it.each([
    ["Cargo.toml", '[package]\nrust-version = "1.96"', ["1.96.0-nightly", "1.97.0"], ["1.95.9"]],
    ["go.mod", "go 1.26", ["1.26rc1", "1.26.0"], ["1.25.9"]],
    ["go.mod", "go 1.26.0", ["1.26.0"], ["1.26rc1"]],
    ["global.json", json({ sdk: { version: "8.0.102" } }), ["8.0.102", "8.0.199"], ["8.0.101", "8.0.200"]],
    ["Gemfile", 'ruby "3.2.2"', ["3.2.2"], ["3.2.3"]]
  ])("%s means what its own tool takes it for: %j", async (name, text, good, bad) => {
    const [{ version }] = await load({ [name]: text })
    expect([...good, ...bad].filter((found) => Requirement.satisfies(version, found))).toEqual(good)
  })

  it.each([
    ["Cargo.toml", "[package", /line 1/],
    ["composer.json", "[".repeat(200), /nested more than 100 deep/],
    ["pom.xml", "<project><a></project>", /pom\.xml: ./],
    ["pom.xml", "<a>".repeat(200), /depth|nest/i],
    ["pubspec.yaml", "a: [", /pubspec\.yaml: ./],
    ["pyproject.toml", `[project]\nrequires-python = "${"1".repeat(2000)}"`, /longer than 1,024/],
    ["Gemfile", " ".repeat(4 * 2 ** 20 + 1), /larger than 4 MiB/]
  ])("%s is an optional row when broken, and an error when given by name (%#)", async (name, text, cause) => {
    expect(await load({ [name]: text })).toMatchObject([
      { optional: true, source: name, skip: expect.stringMatching(cause) }
    ])
    await expect(load({ [name]: text }, ".", { files: [name] })).rejects.toThrow(cause)
  })

  it("names a product, and says where a program's name is a guess", async () => {
    expect(await load({ ".ruby-version": "jruby-9.4.5.0" })).toMatchObject([{ product: ["jruby"] }])
    expect(await load({ ".tool-versions": "no-such-plugin 1\njq 1" })).toMatchObject([
      { hint: expect.stringContaining("guess") },
      expect.not.objectContaining({ hint: expect.anything() })
    ])
  })
})

it.each([
  [{ "build.sbt": "", sbt: "#!/bin/sh" }, ["java"]],
  [{ "Package.swift": "// swift-tools-version:5.0", Makefile: "" }, ["swift >=5.0 optional"]],
  [{ "Package.swift": "// swift-tools-version:5.0", Makefile: "", "Sources/a.swift": "" }, ["swift >=5.0"]]
])("a file beside it changes what one asks for: %j", async (files, expected) =>
  expect(await rows(files)).toEqual(expected)
)
