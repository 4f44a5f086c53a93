/** What the files in a project's own folder show beyond what they state, as data. Pure. */
import { newestFirst } from "../../base/newestFirst.ts"
import { cCompiler, type Evidence } from "./evidence.ts"
import { readMakefile } from "./makefile.ts"
import { onUnix, pkgConfig, readAutoconf, readCmake, readMeson } from "./nativeBuilds.ts"
import { knownProgram } from "./programNames.ts"

type Read = (text: string, siblings: ReadonlyArray<string>) => ReadonlyArray<Evidence>

export interface BuildFile {
  readonly name: RegExp
  /** The file to read in its place, from the same folder. */
  readonly opens?: string
  readonly read: Read
}

/** The first group of a pattern, and its line. */
const find = (text: string, pattern: RegExp): { readonly value?: string | undefined; readonly line?: number } => {
  const match = pattern.exec(text)
  return match === null ? {} : { value: match[1], line: text.slice(0, match.index).split("\n").length }
}

/** A tool's lowest version, by what a file says about its format. */
const minimumBy =
  (tool: string, pattern: RegExp, minimums: Readonly<Record<string, string>>): Read =>
  (text) => {
    const { line, value = "" } = find(text, pattern)
    return Object.hasOwn(minimums, value) ? [{ names: [tool], version: `>=${minimums[value]}`, line }] : []
  }

/** From Java 9 on, the first Gradle that runs on each release, by Gradle's compatibility matrix. */
const firstGradleFor = "4.3 4.7 5.0 5.4 6.0 6.3 6.7 7.0 7.3 7.5 7.6 8.3 8.5 8.8 8.10 8.14 9.1".split(" ")

/** An old Gradle does not run on a newer Java, so the wrapper's version gives Java a maximum. */
const gradleWrapper: Read = (text) => {
  const { line, value } = find(text, /^distributionUrl.{1,200}gradle-(\d+\.\d+)/m)
  const index = value === undefined ? -1 : firstGradleFor.findIndex((first) => newestFirst(first, value) < 0)
  return index < 0 ? [] : [{ names: ["java"], version: `<${index + 9}`, line }]
}

/** R's `SystemRequirements: pandoc (>= 2.10.1), GNU make`. */
const systemRequirements: Read = (text) => {
  const { line, value = "" } = find(text, /^SystemRequirements:((?:.|\n[ \t]){1,2000})/m)
  return value.split(/[,;]/).flatMap((item) => {
    const [, name = "", minimum] = /^\s*(?:GNU )?([\w+-]+)(?:\s*\(>=\s*(\d+(?:\.\d+)*)\s*\))?/.exec(item) ?? []
    return /optional/i.test(item)
      ? []
      : knownProgram(name.toLowerCase(), line).map((found) => ({ ...found, version: minimum && `>=${minimum}` }))
  })
}

/** These crates ask pkg-config for the system's library, unless another builds it from source. */
const cargoLock: Read = (text) => {
  const { line } = find(
    text,
    text.includes('"openssl-src"') ? /^name = "alsa-sys"/m : /^name = "(?:openssl|alsa)-sys"/m
  )
  return line === undefined ? [] : [{ names: pkgConfig, line, platforms: ["linux"] }]
}

const needs =
  (...names: Evidence["names"]): Read =>
  () => [{ names }]

/** A Makefile beside these files is generated, so its commands say nothing about the project. */
const hasOtherBuild = (siblings: ReadonlyArray<string>): boolean =>
  siblings.includes("Makefile.in") || siblings.includes("CMakeCache.txt")

export const buildFiles: ReadonlyArray<BuildFile> = [
  { name: /^CMakeLists\.txt$/, read: readCmake },
  { name: /^meson\.build$/, read: (text, siblings) => (siblings.includes("CMakeLists.txt") ? [] : readMeson(text)) },
  {
    name: /^configure\.ac$/,
    read: (text, siblings) =>
      siblings.includes("CMakeLists.txt") || siblings.includes("meson.build") ? [] : readAutoconf(text, siblings)
  },
  {
    name: /^(?:GNUmakefile|[Mm]akefile)$/,
    read: (text, siblings) => [{ names: ["make", "gmake"] }, ...(hasOtherBuild(siblings) ? [] : readMakefile(text))]
  },
  { name: /^Cargo\.toml$/, read: () => [onUnix(cCompiler)] },
  {
    name: /^Cargo\.toml$/,
    read: minimumBy("cargo", /^edition ?= ?["'](\d+)/m, { 2018: "1.31", 2021: "1.56", 2024: "1.85" })
  },
  { name: /^(?:pom\.xml|build\.gradle(?:\.kts)?)$/, read: needs("javac") },
  { name: /^Cargo\.lock$/, read: cargoLock },
  { name: /^gradlew$/, opens: "gradle/wrapper/gradle-wrapper.properties", read: gradleWrapper },
  { name: /^(?:pnpm-lock\.yaml|yarn\.lock)$/, read: needs("node") },
  {
    name: /^pnpm-lock\.yaml$/,
    read: minimumBy("pnpm", /^lockfileVersion: ['"]?([\d.]+)/m, { "5.4": "7", "6.0": "7.24", "6.1": "8", "9.0": "9" })
  },
  {
    name: /^yarn\.lock$/,
    read: minimumBy("yarn", /^__metadata:\n +version: (\d+)/m, { 4: "2", 5: "3", 6: "3", 8: "4" })
  },
  { name: /^DESCRIPTION$/, read: systemRequirements },

  { name: /^sqlc\.(?:ya?ml|json)$/, read: needs("sqlc") },
  { name: /^buf(?:\.gen|\.work)?\.yaml$/, read: needs("buf") },
  { name: /^kustomization\.ya?ml$/, read: needs("kustomize", "kubectl") },
  { name: /\.pkr\.hcl$/, read: needs("packer") },
  { name: /^ansible\.cfg$/, read: needs("ansible") },
  { name: /^Vagrantfile$/, read: needs("vagrant") },
  { name: /^\.moon$/, read: needs("moon") },
  { name: /^Tiltfile$/, read: needs("tilt") },
  { name: /^skaffold\.yaml$/, read: needs("skaffold") },
  { name: /^helmfile\.yaml$/, read: needs("helmfile") },
  { name: /^terragrunt\.hcl$/, read: needs("terragrunt") },
  { name: /^Pulumi\.yaml$/, read: needs("pulumi") },
  { name: /^Earthfile$/, read: needs("earthly") },
  { name: /^hugo\.(?:toml|ya?ml)$/, read: needs("hugo") },
  { name: /^foundry\.toml$/, read: needs("forge") },
  { name: /^Trunk\.toml$/, read: needs("trunk") },
  { name: /^wails\.json$/, read: needs("wails") },
  { name: /^platformio\.ini$/, read: needs("pio", "platformio") },
  { name: /^SConstruct$/, read: needs("scons") }
]
