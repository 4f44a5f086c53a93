// Installs and builds whatever is missing or older than its sources. Runs on Node 20 with nothing installed.
import { spawnSync } from "node:child_process"
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs"
import { delimiter, join } from "node:path"

export const root = join(import.meta.dirname, "..")
const bin = join(root, "node_modules", ".bin")

const isWindows = process.platform === "win32"

const start = (command, args, options) => {
  const env = { ...process.env, ...options.env }
  const pathKey = Object.keys(env).find((name) => name.toUpperCase() === "PATH") ?? "PATH"
  env[pathKey] = bin + delimiter + env[pathKey]
  const settings = { cwd: root, stdio: "inherit", ...options, env }
  // npx and the tools in .bin are .cmd files on Windows.
  const result = isWindows
    ? spawnSync([command, ...args.map((arg) => `"${arg}"`)].join(" "), { ...settings, shell: true })
    : spawnSync(command, args, settings)
  if (result.error) console.error(`Cannot run ${command}: ${result.error.message}`)
  return result
}

/** Runs one of the project's own tools, with the Node that the project pins, and gives its exit status. */
export const run = (command, args, options = {}) => start(command, args, options).status ?? 1

// Set-up talks on stderr, since stdout belongs to the command. A step's own output is shown only if it fails: on Node 20
// pnpm warns that packages want a newer Node, although they only ever run on the pinned one.
const step = (command, args, env) => {
  const { status, stderr, stdout } = start(command, args, {
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: Infinity,
    env
  })
  if (status === 0) return
  console.error(`${stdout ?? ""}${stderr ?? ""}\nThe set-up failed at: ${[command, ...args].join(" ")}`)
  process.exit(2)
}

const changed = (path) => {
  const stats = statSync(path, { throwIfNoEntry: false })
  const inside = stats?.isDirectory() ? readdirSync(path).map((name) => changed(join(path, name))) : []
  return Math.max(stats?.mtimeMs ?? 0, ...inside)
}

const update = (stamp, sources, products, make) => {
  const path = join(root, "node_modules", stamp)
  const current = sources.every((source) => changed(join(root, source)) <= changed(path))
  if (current && products.every((product) => existsSync(join(root, product)))) return
  make()
  writeFileSync(path, "")
}

const packages = ["packages/core", "packages/node"]
const manifests = [".", "test", "bench", ...packages].map((folder) => `${folder}/package.json`)

update(".installed", ["pnpm-lock.yaml", "pnpm-workspace.yaml", ...manifests], ["packages/node/node_modules"], () => {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))
  console.error("Installing Cliver's dependencies into node_modules…")
  step("npx", ["--yes", packageManager, "install", "--frozen-lockfile"], { CI: "true" })
})

update(
  ".built",
  [
    "node_modules/.installed",
    "tsconfig.base.json",
    "package.json",
    "scripts",
    ...packages.map((folder) => `${folder}/src`)
  ],
  ["dist/cliver.cjs", ...packages.map((folder) => `${folder}/dist`)],
  () => {
    console.error("Building Cliver…")
    for (const folder of packages) {
      rmSync(join(root, folder, "dist"), { recursive: true, force: true })
      step("tsc", ["-p", `${folder}/tsconfig.build.json`])
    }
    step("node", ["scripts/bundle.js"])
  }
)
