import { createHash } from "node:crypto"
import { readdirSync, readFileSync } from "node:fs"
import { join, relative } from "node:path"

export const checksumsFile = join(import.meta.dirname, "SHA256SUMS")

/** A line for each file of a release, as `sha256sum` writes it. */
export const checksumsOf = (release: string): Array<string> =>
  readdirSync(join(import.meta.dirname, release), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .map(
      (path) =>
        `${createHash("sha256").update(readFileSync(path)).digest("hex")}  ${relative(import.meta.dirname, path)}`
    )
