/**
 * Loads the bundle's chunks, and keeps V8's compiled code for the next run. Node's own compile cache is not in Node 20, and
 * holds only what is compiled as a file loads. This one is written at exit, so it has just the functions that ran.
 */
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs"
import { Script } from "node:vm"

/** The bundler's digest of all chunks. V8 itself checks no more of a source than its length. */
declare const CLIVER_BUILD: string
const build = CLIVER_BUILD

type Chunk = (exports: object, require: (id: string) => unknown) => void

const { env, versions } = process
const user = process.geteuid?.()

const cacheFolder = (): string | undefined => {
  const temporary = user === undefined ? env.TEMP : env.TMPDIR || "/tmp"
  const isOff = env.NODE_DISABLE_COMPILE_CACHE || "bun" in versions || "deno" in versions
  return isOff || !temporary ? undefined : `${temporary}/cliver-compiled-${user ?? "user"}`
}

/** Anyone can make a folder in /tmp, and what is in this one will run. */
const isPrivate = (folder: string): boolean => {
  const stats = lstatSync(folder)
  return stats.isDirectory() && (user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0))
}

/** The cache only saves time, so its faults are not reported. */
const quietly = <A>(attempt: () => A): A | undefined => {
  try {
    return attempt()
  } catch {
    return undefined
  }
}

/**
 * V8 does not check compiled code, and crashes on a damaged block. So a file holds its data twice: to compare the halves is
 * quicker than to load a library for a checksum.
 */
const readIntact = (file: string): Buffer | undefined => {
  // Reading a named pipe would wait for ever.
  if (!lstatSync(file).isFile()) return undefined
  const both = readFileSync(file)
  const first = both.subarray(0, both.length >> 1)
  return first.equals(both.subarray(first.length)) ? first : undefined
}

const writeTwice = (file: string, data: Buffer): void => {
  const draft = `${file}.${process.pid}`
  try {
    writeFileSync(draft, Buffer.concat([data, data]), { flag: "wx", mode: 0o600 })
    renameSync(draft, file)
  } finally {
    rmSync(draft, { force: true })
  }
}

/** Writes what was compiled, and drops what other builds have left. */
const saveCompiled = (folder: string, compiled: ReadonlyMap<string, Script>): void => {
  if (compiled.size === 0) return
  quietly(() => mkdirSync(folder, 0o700))
  if (!isPrivate(folder)) return
  for (const [file, script] of compiled) quietly(() => writeTwice(file, script.createCachedData()))
  for (const name of readdirSync(folder)) if (!name.startsWith(build)) rmSync(`${folder}/${name}`, { force: true })
}

/** A `require` for the chunks beside this file. Without a `purpose` nothing is kept. */
export const chunkLoader = (purpose: string | undefined): ((id: string) => unknown) => {
  const folder = purpose && cacheFolder()
  const isTrusted = folder && quietly(() => isPrivate(folder))
  const loaded = new Map<string, object>()
  const compiled = new Map<string, Script>()
  if (folder) process.on("exit", () => quietly(() => saveCompiled(folder, compiled)))
  const load = (id: string): unknown => {
    if (!id.startsWith("./")) return require(id)
    const known = loaded.get(id)
    if (known !== undefined) return known
    const filename = __dirname + id.slice(1)
    const file = `${folder}/${build}-${versions.node}-${process.arch}-${purpose}-${id.slice(2)}`
    const cachedData = isTrusted ? quietly(() => readIntact(file)) : undefined
    const source = `(function(exports,require){${readFileSync(filename, "utf8")}\n})`
    const script = new Script(source, { filename, cachedData })
    if (script.cachedDataRejected !== false) compiled.set(file, script)
    const exports = {}
    loaded.set(id, exports)
    ;(script.runInThisContext() as Chunk)(exports, load)
    return exports
  }
  return load
}
