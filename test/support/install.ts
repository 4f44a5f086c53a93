// Packs and installs as a user would.
import { execSync } from "node:child_process"
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs"
import { delimiter, dirname, join } from "node:path"
import { machineNode, root } from "./machine.ts"

// npm hands a script its own settings, this project's prefix among them.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(?:package|lifecycle|config_local_prefix)/i.test(name)
)
const [pathKey, path] = inherited.find(([name]) => name.toUpperCase() === "PATH")

/** The machine as it is without this project's tools. */
export const newUser = {
  ...Object.fromEntries(inherited),
  [pathKey]: [dirname(machineNode), ...path.split(delimiter).filter((entry) => !entry.startsWith(root))].join(delimiter)
}

/** Runs a command line, and throws with all that it said if it fails. */
export const shell = (cwd, command, env = process.env) => {
  try {
    return execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe" })
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error })
  }
}

export const npmInstall = (home, specs) => {
  writeFileSync(join(home, "package.json"), '{ "private": true, "type": "module" }')
  shell(
    home,
    `npm install --no-audit --no-fund --prefer-offline ${specs.map((spec) => `"${spec}"`).join(" ")}`,
    newUser
  )
}

/** Fills `home` with what a clone of the working tree would have. */
export const copyCheckoutTo = (home) => {
  const tracked = shell(root, "git ls-files --cached --others --exclude-standard").trim().split("\n")
  for (const file of tracked.filter((name) => existsSync(join(root, name)))) cpSync(join(root, file), join(home, file))
  return home
}

/** Packs the three packages into `home`, and gives the tarballs' names. Packing the root builds the command anew. */
export const pack = (home) => {
  for (const folder of [".", "packages/core", "packages/node"]) {
    shell(join(root, folder), `pnpm pack --pack-destination "${home}"`)
  }
  return readdirSync(home).filter((name) => name.endsWith(".tgz"))
}
