import { environmentFiles } from "../miseSettings.ts"
import { mix, rebarConfig } from "./beam.ts"
import { brewfile } from "./brewfile.ts"
import { cargo } from "./cargo.ts"
import { cliverJson } from "./cliverJson.ts"
import { composerJson } from "./composerJson.ts"
import { globalJson, solution } from "./dotnet.ts"
import type { Format } from "./format.ts"
import { gitattributes } from "./gitattributes.ts"
import { goMod } from "./goMod.ts"
import { impliedByName } from "./impliedByName.ts"
import { gradle, wrapperOf } from "./java.ts"
import { prototools, sdkmanrc, versionFile } from "./managers.ts"
import { chart, description, duneProject, swiftPackage, zon } from "./minimums.ts"
import { mise } from "./mise.ts"
import { autotools, cmake, meson } from "./native.ts"
import { nvmrc } from "./nvmrc.ts"
import { packageJson } from "./packageJson.ts"
import { aqua, devbox } from "./packageLists.ts"
import { pom } from "./pom.ts"
import { pubspec } from "./pubspec.ts"
import { pipfile, pyproject, setupCfg, setupPy, uvToml } from "./python.ts"
import { pythonVersion } from "./pythonVersion.ts"
import { gemfile, gemspec } from "./ruby.ts"
import { rubyVersion } from "./rubyVersion.ts"
import { rustToolchain } from "./rustToolchain.ts"
import { terraformFile } from "./terraformFile.ts"
import { toolVersions } from "./toolVersions.ts"

/** mise's files, each of which overrides those before it. */
const miseFiles = (
  ".config/mise/conf.d/*.toml .config/mise/config.toml .config/mise/mise.toml .config/mise.toml .mise/conf.d/*.toml " +
  ".mise/config.toml mise/config.toml mise.toml .mise.toml .config/mise/config.local.toml .config/mise/mise.local.toml " +
  ".config/mise.local.toml .mise/config.local.toml mise/config.local.toml mise.local.toml .mise.local.toml"
).split(" ")

/** A tool that is only implied is never run, so a shim with nothing behind it would pass for it. */
const checkingShims = (format: Format): Format => ({
  ...format,
  read: (file) => format.read(file).map((one) => (one.kind === "implied" ? { ...one, checksShims: true } : one))
})

export const ownFormat: Format = { files: ["cliver.json"], read: cliverJson, strict: true }
export const npmFormat: Format = checkingShims({
  files: ["package.json"],
  read: packageJson,
  strict: true,
  ecosystem: "javascript",
  secondary: "implied"
})
export const miseFormat: Format = {
  files: miseFiles,
  moreFiles: environmentFiles,
  read: mise,
  strict: true,
  kind: "pin",
  manager: "mise"
}

const otherFormats: ReadonlyArray<Format> = [
  { files: [".nvmrc", ".node-version"], read: nvmrc, strict: true, kind: "pin" },
  { files: [".tool-versions"], read: toolVersions, strict: true, kind: "pin", manager: "mise" },
  miseFormat,
  { files: [".python-version"], read: pythonVersion, strict: true, kind: "pin" },
  { files: [".ruby-version"], read: rubyVersion, strict: true, kind: "pin" },
  {
    files: ["rust-toolchain.toml", "rust-toolchain"],
    read: rustToolchain,
    strict: true,
    kind: "pin",
    manager: "rustup"
  },
  { files: ["go.mod"], read: goMod, strict: true, ecosystem: "go" },

  { files: [".prototools"], read: prototools, kind: "pin" },
  { files: [".sdkmanrc"], read: sdkmanrc, kind: "pin" },
  { files: [".java-version"], read: versionFile("java"), kind: "pin" },
  { files: [".go-version"], read: versionFile("go"), kind: "pin" },
  { files: [".terraform-version"], read: versionFile("terraform"), kind: "pin" },
  { files: [".opentofu-version"], read: versionFile("opentofu"), kind: "pin" },
  { files: [".terragrunt-version"], read: versionFile("terragrunt"), kind: "pin" },
  { files: [".swift-version"], read: versionFile("swift", { optional: true }), kind: "pin" },
  {
    files: [".xcode-version"],
    read: versionFile("xcodebuild", { optional: true, platforms: ["darwin"] }),
    kind: "pin"
  },
  { files: ["global.json"], read: globalJson, kind: "pin", ecosystem: "dotnet" },

  { files: ["go.work"], read: goMod, ecosystem: "go" },
  { files: ["pyproject.toml"], read: pyproject, ecosystem: "python" },
  { files: ["uv.toml"], read: uvToml },
  { files: ["setup.cfg"], read: setupCfg, ecosystem: "python" },
  { files: ["setup.py"], read: setupPy, ecosystem: "python" },
  { files: ["Pipfile"], read: pipfile, ecosystem: "python" },
  { files: ["Cargo.toml"], read: cargo, ecosystem: "rust" },
  { files: ["*.gemspec"], read: gemspec, ecosystem: "ruby" },
  { files: ["Gemfile"], read: gemfile, ecosystem: "ruby", secondary: "implied" },
  { files: ["composer.json"], read: composerJson, ecosystem: "php" },
  { files: ["pom.xml"], read: pom, ecosystem: "jvm" },
  {
    files: ["build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts"],
    read: gradle,
    ecosystem: "jvm"
  },
  { files: ["gradlew"], read: wrapperOf("gradle"), unopened: true, ecosystem: "jvm" },
  { files: ["mvnw"], read: wrapperOf("mvn"), unopened: true, ecosystem: "jvm" },
  { files: ["sbt", "sbtx"], read: wrapperOf("sbt"), unopened: true, ecosystem: "jvm" },
  { files: ["*.sln", "*.slnx"], read: solution, ecosystem: "dotnet" },
  { files: ["CMakeLists.txt"], read: cmake, ecosystem: "c", secondary: "all" },
  { files: ["meson.build"], read: meson, ecosystem: "c", secondary: "all" },
  { files: ["configure.ac"], read: autotools, ecosystem: "c", secondary: "all" },
  { files: ["mix.exs"], read: mix, ecosystem: "beam" },
  { files: ["rebar.config"], read: rebarConfig, ecosystem: "beam" },
  { files: ["pubspec.yaml"], read: pubspec, ecosystem: "dart" },
  { files: ["Package.swift"], read: swiftPackage, ecosystem: "swift" },
  { files: ["build.zig.zon"], read: zon, ecosystem: "zig" },
  { files: ["dune-project"], read: duneProject, ecosystem: "ocaml" },
  { files: ["DESCRIPTION"], read: description, ecosystem: "r" },
  { files: ["*.tf"], read: terraformFile, ecosystem: "terraform" },
  { files: ["Chart.yaml"], read: chart },
  { files: ["devbox.json"], read: devbox },
  { files: ["aqua.yaml", "aqua.yml", ".aqua.yaml", "aqua/aqua.yaml", ".aqua/aqua.yaml"], read: aqua },
  { files: [".gitattributes"], read: gitattributes, incidental: true },
  ...impliedByName,
  { files: ["Brewfile"], read: brewfile, incidental: true }
]

/** The files that a folder may hold, in the order of their rows. */
export const formats: ReadonlyArray<Format> = [ownFormat, npmFormat, ...otherFormats.map(checkingShims)]
