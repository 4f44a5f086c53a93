/** Part of a regular file. */
import { closeSync, constants, fstatSync, openSync, promises, readSync, type Stats } from "node:fs"

// A pipe in a file's place would otherwise keep `open` waiting for a writer.
const flags = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0)

const bufferFor = (stats: Stats, maxBytes: number, offset: number): Buffer => {
  if (!stats.isFile()) throw new Error("not a regular file")
  // The files in /proc claim to be empty.
  return Buffer.allocUnsafe(
    stats.size === 0 ? Math.min(maxBytes, 2 ** 20) : Math.max(0, Math.min(maxBytes, stats.size - offset))
  )
}

export const readNow = (path: string, maxBytes: number, offset: number): Buffer => {
  const file = openSync(path, flags)
  try {
    const buffer = bufferFor(fstatSync(file), maxBytes, offset)
    let size = 0
    for (let more = 1; more > 0 && size < buffer.length; size += more) {
      more = readSync(file, buffer, size, buffer.length - size, offset + size)
    }
    return buffer.subarray(0, size)
  } finally {
    closeSync(file)
  }
}

export const readLater = async (path: string, maxBytes: number, offset: number): Promise<Buffer> => {
  const file = await promises.open(path, flags)
  try {
    const buffer = bufferFor(await file.stat(), maxBytes, offset)
    let size = 0
    for (let more = 1; more > 0 && size < buffer.length; size += more) {
      more = (await file.read(buffer, size, buffer.length - size, offset + size)).bytesRead
    }
    return buffer.subarray(0, size)
  } finally {
    await file.close()
  }
}
