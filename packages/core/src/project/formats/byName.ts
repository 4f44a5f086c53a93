/** Tells a file's format from its name. */
import type { Format } from "./format.ts"
import { formats, miseFormat, ownFormat } from "./index.ts"

/** Whether a file's name is the last name of a format's path. */
export const matchesName = (pattern: string, name: string): boolean =>
  pattern.startsWith("*") ? name.endsWith(pattern.slice(1)) && !name.startsWith(".") : name === pattern

/**
 * The format of a file given by name. A `strict` format also goes by the end of a name, as in `ci.nvmrc`. Any other JSON
 * file is read as cliver.json, and `mise.ci.toml` is mise's.
 */
export const formatOf = (path: string): Format | undefined => {
  const full = path.replaceAll("\\", "/").toLowerCase()
  const name = full.slice(full.lastIndexOf("/") + 1)
  const listed = formats.find(({ files, strict }) =>
    files.some((file) => (strict ? full.endsWith(file) : matchesName(file.toLowerCase(), name)))
  )
  if (listed !== undefined) return listed
  if (/\.json[c5]?$/.test(name)) return ownFormat
  return /mise(?:\.[\w.-]+|\/conf\.d\/[^/]+)\.toml$/.test(full) ? miseFormat : undefined
}
