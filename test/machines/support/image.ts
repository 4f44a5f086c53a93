// Builds an image of ../images.ts: Debian's base system, and a layer of changes for each script that was run on it.
import { cached } from "./cache.ts"
import { boot } from "./machine.ts"
import { debianMirror, runOutside } from "./outside.ts"

const debootstrap = `debootstrap --variant=minbase bookworm . ${debianMirror}`

/** Gives the folder of Debian's base system, which is every image's lowest layer. */
export const baseFolder = () => cached("debian", debootstrap, (folder) => runOutside(debootstrap, folder))

const baseSystem = async () => ({ layers: [await baseFolder()], mounts: {} })

/** Gives the image's layers, lowest first, and the folders that are mounted in it. An `offline` image's script has no network. */
export const build = async (image) => {
  const parent = image.from === undefined ? await baseSystem() : await build(image.from)
  const mounts = { ...parent.mounts }
  for (const [target, source] of Object.entries(image.mounts ?? {})) mounts[target] = await source()

  const layer = await cached(image.name, [parent.layers, mounts, image.script], async (folder) => {
    const machine = await boot({ layers: parent.layers, mounts }, { online: !image.offline })
    try {
      await machine.prepare("root", image.script)
    } finally {
      await machine.stop({ keepChangesIn: folder })
    }
  })
  return { layers: [...parent.layers, layer], mounts }
}
