import { describe, expect, it } from "vitest"
import * as Cliver from "../src/Cliver.ts"
import * as Testing from "../src/testing/testing.ts"
import { on } from "./support.ts"

const unix = { HOME: "/home/me", USER: "me", PATH: "/usr/bin" }
const windows = {
  USERPROFILE: "C:\\Me",
  LOCALAPPDATA: "C:\\Local",
  ProgramFiles: "C:\\Programs",
  "ProgramFiles(x86)": "C:\\Older",
  PATH: "C:\\Windows"
}

const machine = (platform, env = {}) => ({ platform, env: { ...(platform === "win32" ? windows : unix), ...env } })

const rowOf = async (files, options, tools = { gizmo: {} }) => {
  const { ran, value } = await on(files, Cliver.report(tools), options)
  expect(ran.filter((run) => run.includes("gizmo"))).toEqual([])
  return value.tools[0]
}

const bundles = [
  "Docker.app/Contents/Resources/bin",
  "Visual Studio Code.app/Contents/Resources/app/bin",
  "LibreOffice.app/Contents/MacOS",
  "Google Chrome.app/Contents/MacOS"
]

it.each([
  ["linux", "/run/current-system/sw/bin/gizmo"],
  ["linux", "/etc/profiles/per-user/me/bin/gizmo"],
  ["linux", "/home/me/.rd/bin/gizmo"],
  ["linux", "/home/me/.docker/bin/gizmo"],
  ["linux", "/home/me/.claude/local/gizmo"],
  ["linux", "/home/me/.opencode/bin/gizmo"],
  ...bundles.map((bundle) => ["darwin", `/Applications/${bundle}/gizmo`]),
  ...bundles.map((bundle) => ["darwin", `/home/me/Applications/${bundle}/gizmo`]),
  ["win32", "C:\\Me\\.docker\\bin\\gizmo.exe"],
  ["win32", "C:\\Local\\Programs\\Git\\cmd\\gizmo.exe"],
  ["win32", "C:\\Local\\Programs\\Microsoft VS Code\\bin\\gizmo.cmd"],
  ["win32", "C:\\Local\\Programs\\Ollama\\gizmo.exe"],
  ["win32", "C:\\Local\\Programs\\Podman\\gizmo.exe"],
  ["win32", "C:\\Programs\\RedHat\\Podman\\gizmo.exe"],
  ["win32", "C:\\Programs\\Docker\\Docker\\resources\\bin\\gizmo.exe"],
  ["win32", "C:\\Programs\\Google\\Chrome\\Application\\gizmo.exe"],
  ["win32", "C:\\Older\\Google\\Chrome\\Application\\gizmo.exe"],
  ["win32", "C:\\Local\\Google\\Chrome\\Application\\gizmo.exe"]
])("on %s, everywhere finds %s, and a hint names it", async (platform, path) => {
  const { value } = await on({ [path]: "" }, Cliver.detect("gizmo", { everywhere: true }), machine(platform))
  expect(value.path).toBe(path)
  expect((await rowOf({ [path]: "" }, machine(platform))).hints[0]).toContain(`${path} is installed`)
})

it("finds Chrome's program on macOS, whose name has a space", async () => {
  const path = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
  const search = Cliver.detect("Google Chrome", { everywhere: true, version: ">=120" })
  const { value } = await on({ [path]: "Google Chrome 131.0.6778.86" }, search, machine("darwin"))
  expect(value.path).toBe(path)
})

describe("a copy in one of conda's environments", () => {
  const lists = {
    "/home/me/.conda/environments.txt": Testing.file("/gone\n# a comment\nrelative\n\n/data/my env\n"),
    "C:\\Me\\.conda\\environments.txt": Testing.file("D:\\env\r\n")
  }

  it.each([
    ["linux", "/data/my env/bin/gizmo"],
    ["linux", "/home/me/miniconda3/envs/a/bin/gizmo"],
    ["linux", "/home/me/.conda/envs/a/bin/gizmo"],
    ["linux", "/home/me/.local/share/mamba/envs/a/bin/gizmo"],
    ["linux", "/opt/conda/envs/a/bin/gizmo"],
    ["linux", "/mamba/bin/gizmo"],
    ["darwin", "/mamba/envs/a/bin/gizmo"],
    ["win32", "D:\\env\\gizmo.exe"],
    ["win32", "D:\\env\\Scripts\\gizmo.exe"],
    ["win32", "C:\\Me\\miniforge3\\envs\\a\\Library\\bin\\gizmo.exe"]
  ])("on %s, at %s, is named in a hint, and is neither a fix nor found by everywhere", async (platform, path) => {
    const [files, options] = [{ ...lists, [path]: "" }, machine(platform, { MAMBA_ROOT_PREFIX: "/mamba" })]
    const row = await rowOf(files, options, { gizmo: { everywhere: true } })
    expect(row.status).toBe("not-found")
    expect(row.hints).toEqual([expect.stringMatching(/not on PATH; activate that conda environment to use it$/)])
    expect(row.hints[0]).toContain(path)
    expect(row.fix).toBeUndefined()
  })

  const withVersion = (name, version) => ({
    [`/home/me/miniconda3/envs/${name}/bin/gizmo`]: "",
    [`/home/me/miniconda3/envs/${name}/conda-meta/gizmo-${version}-0.json`]: Testing.file('{"files":["bin/gizmo"]}')
  })

  it("is named only if its recorded version will do", async () => {
    const files = { ...withVersion("old", "1.0.0"), ...withVersion("new", "2.1.0") }
    const { hints } = await rowOf(files, machine("linux"), { gizmo: ">=2" })
    expect(hints).toEqual([expect.stringMatching(/^2\.1\.0 at \S+\/new\/bin\/gizmo would do/)])
  })

  it("does not displace the fix that installs the tool", async () => {
    const tools = { gizmo: { packages: { pacman: "gizmo" } } }
    const { fix } = await rowOf({ ...withVersion("a", "2.1.0"), "/usr/bin/pacman": "" }, machine("linux"), tools)
    expect(fix).toMatch(/pacman -S.* gizmo/)
  })

  it("is not looked for in the project, or beside the caller's own path", async () => {
    expect((await rowOf({ ...lists, "/work/relative/bin/gizmo": "" }, machine("linux"))).hints).toEqual([])
    expect((await rowOf(withVersion("a", "1.0.0"), machine("linux"), { gizmo: { path: "/x" } })).hints).toEqual([])
  })
})
