/** Arch's package manager. */
import * as Effect from "effect/Effect"
import { listOf } from "../../machine/files.ts"
import type { Installer } from "../kit/installer.ts"
import { linuxSupplier } from "../kit/linuxSupplier.ts"
import { fromPackage, inSystemFolders, ownerAmong } from "../kit/packageDatabase.ts"
import { plainNames } from "../kit/packageNames.ts"
import type { RecordReader } from "../kit/records.ts"

const local = "/var/lib/pacman/local"

const installedPackage: RecordReader = Effect.fnUntraced(function* (file) {
  const packages = yield* listOf(file.scope, local)
  const folder = yield* ownerAmong(packages, file, (name) => `${local}/${name}/files`, [file.real.slice(1)])
  const [, name, version] = /^(.+)-([^-]+-[^-]+)$/.exec(folder ?? "") ?? []
  return name === undefined ? undefined : fromPackage("pacman", [name], version, file.base)
})

export const pacman: Installer = {
  id: "pacman",
  packageNames: plainNames,
  records: { database: inSystemFolders(installedPackage) },
  suppliers: [
    linuxSupplier("pacman", {
      program: "pacman",
      install: ["-S", "--needed", "--noconfirm"],
      // Arch supports no upgrade of one package alone.
      upgrade: ["-Syu", "--noconfirm"],
      isCurrent: true
    })
  ]
}
