// Machines in memory for the tests of fixes.
import * as Effect from "effect/Effect"
import * as Cliver from "../src/Cliver.ts"
import { Host } from "../src/machine/Host.ts"
import { file, link } from "../src/testing/testing.ts"
import * as Fix from "../src/verdict/Fix.ts"
import { on } from "./support.ts"

export const home = "/home/me"
export const machine = (
  PATH = "/usr/bin",
  { env, ...options }: { env?: object; uid?: number; platform?: string } = {}
) => ({
  ...options,
  env: { PATH, HOME: home, ...env }
})
export const rowsOf = async (files, tools, options = machine()) =>
  (await on(files, Cliver.report(tools), options)).value.tools
export const fixOf = async (files, tools, options?) => (await rowsOf(files, tools, options))[0].fix

/** The fix for a machine that is reached as with `--via`, which shows by its Host having `inspectAll`. */
export const remoteFixOf = async (files, tools, options) => {
  const asRemote = (host) => ({
    ...host,
    inspectAll: (paths, mode) => Effect.forEach(paths, (path) => host.inspect(path, mode))
  })
  return (await on(files, Effect.updateService(Cliver.report(tools), Host, asRemote), options)).value.tools[0].fix
}

export const sudo = { "/usr/bin/sudo": "" }

/** Debian, whose index has these versions. */
export const apt = (offers) => ({
  "/usr/bin/apt-get": "",
  "/usr/bin/apt-cache": ({ args: [, ...names] }) =>
    names.map((name) => (offers[name] ? `${name}:\n  Installed: (none)\n  Candidate: ${offers[name]}\n` : "")).join(""),
  ...sudo,
  "/var/lib/apt/lists/debian_main_Packages": file("")
})
export const brew = { "/opt/homebrew/bin/brew": "" }
export const mac = machine("/opt/homebrew/bin:/usr/bin", { platform: "darwin" })
export const windows = { platform: "win32", env: { PATH: "C:\\bin", USERPROFILE: "C:\\U" } }

/** The whole script for a report. */
export const scriptOf = async (files, tools, options?) => Fix.merge(await rowsOf(files, tools, options))

/** A package of npm's layout under `folder`, with a link to its program in `bin`. */
export const jsPackage = (bin, folder, name, program, version, behaviour = version) => ({
  [`${bin}/${program}`]: link(`${folder}/node_modules/${name}/${program}.js`),
  [`${folder}/node_modules/${name}/${program}.js`]: behaviour,
  [`${folder}/node_modules/${name}/package.json`]: file(JSON.stringify({ name, version, bin: { [program]: "" } }))
})

/** Node under a prefix, with its npm. */
export const nodeIn = (prefix, version, npm = "10.8.2") => ({
  [`${prefix}/bin/node`]: `v${version}`,
  ...jsPackage(`${prefix}/bin`, `${prefix}/lib`, "npm", "npm", npm)
})
