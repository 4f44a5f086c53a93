import type { Env } from "./Host.ts"
import type { PathRules } from "./pathRules.ts"

const defaultExtensions = [".com", ".exe", ".bat", ".cmd"]

/** `C:`, or `\\server\share`, which also covers `\\?\C:`. */
const rootOf = (path: string): string => /^(?:[a-z]:|\\\\[^\\]+\\[^\\]+)/i.exec(path)?.[0] ?? ""

const extensions = (pathExt: string | undefined): ReadonlyArray<string> => {
  const listed = (pathExt ?? "")
    .toLowerCase()
    .split(";")
    .map((extension) => extension.trim())
    .filter((extension) => extension !== "")
  return listed.length === 0 ? defaultExtensions : listed
}

// Where an environment holds both `PATH` and `Path`, Node gives a child the one that sorts first.
const byPrecedence = (env: Env): ReadonlyArray<string> => Object.keys(env).toSorted()

const variable = (env: Env, name: string): string | undefined => {
  const key = byPrecedence(env).find((key) => key.toUpperCase() === name.toUpperCase() && env[key] !== undefined)
  return key === undefined ? undefined : env[key]
}

export const windows: PathRules = {
  // Quotes protect a semicolon. A quote that is never closed protects nothing, so the entries after it survive.
  split: (path) =>
    (path.match(/(?:"[^"]*"(?=\\?\s*(?:;|$))|[^;])+/g) ?? [])
      .map((entry) => entry.replaceAll('"', "").trim())
      .filter((entry) => entry !== ""),

  separator: ";",

  implied: (env) => (variable(env, "NoDefaultCurrentDirectoryInExePath") === undefined ? [""] : []),

  isPath: (name) => /[\\/:]/.test(name),

  // The bare `npm` beside `npm.cmd` is a script for Git Bash, and the `.12` of `python3.12` is no extension.
  fileNames: (name, pathExt) => {
    const known = extensions(pathExt)
    const extended = known.map((extension) => name + extension)
    return known.some((extension) => name.toLowerCase().endsWith(extension)) ? [name] : extended
  },

  // Windows itself removes `..` from the text, before it follows any link.
  resolve: (cwd, given) => {
    const path = given.replaceAll("/", "\\")
    const root = rootOf(path)
    const rest = path.slice(root.length)
    const onThisDrive = root === "" || root.toLowerCase() === rootOf(cwd).toLowerCase()
    const start = onThisDrive && !rest.startsWith("\\") && root.length <= 2 ? cwd.slice(rootOf(cwd).length) : ""
    const segments: Array<string> = []
    for (const segment of `${start}\\${rest}`.split("\\")) {
      if (segment === "..") segments.pop()
      else if (segment !== "" && segment !== ".") segments.push(segment)
    }
    return `${root || rootOf(cwd)}\\${segments.join("\\")}`
  },

  join: (folder, name) => (folder.endsWith("\\") ? folder + name : `${folder}\\${name}`),

  parent: (path) => path.slice(0, Math.max(path.lastIndexOf("\\"), rootOf(path).length + 1)),

  base: (path) => path.slice(Math.max(path.lastIndexOf("\\"), path.lastIndexOf("/")) + 1),

  fold: (path) => path.toLowerCase(),

  variable,

  merge: (...envs) => {
    const merged = new Map<string, readonly [string, string]>()
    for (const env of envs) {
      for (const name of byPrecedence(env).toReversed()) {
        const value = env[name]
        if (value === undefined) merged.delete(name.toUpperCase())
        else merged.set(name.toUpperCase(), [name, value])
      }
    }
    return Object.fromEntries(merged.values())
  }
}
