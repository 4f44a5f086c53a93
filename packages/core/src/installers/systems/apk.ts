/** Alpine's package manager. */
import * as Effect from "effect/Effect"
import type { Installer } from "../kit/installer.ts"
import { linuxSupplier } from "../kit/linuxSupplier.ts"
import { database, fromPackage, inSystemFolders, paragraphAt, spellings } from "../kit/packageDatabase.ts"
import { plainNames } from "../kit/packageNames.ts"
import type { RecordReader } from "../kit/records.ts"

const maxNamesakes = 100

/** The database has a paragraph for each package, in which a line `F:` names a folder and each `R:` after it a file there. */
const installedPackage: RecordReader = Effect.fnUntraced(function* ({ base, real, scope }) {
  const installed = yield* database(scope, "/lib/apk/db/installed")
  const fileLine = `\nR:${scope.rules.base(real)}\n`
  let index = -1
  for (let seen = 0; seen < maxNamesakes; seen++) {
    index = installed.indexOf(fileLine, index + 1)
    if (index < 0) break
    const [folder] = installed.slice(installed.lastIndexOf("\nF:", index) + 3, index + 1).split("\n", 1)
    if (!spellings(scope.rules.parent(real)).includes(`/${folder}`)) continue
    const paragraph = paragraphAt(installed, index)
    const field = (key: string): string | undefined => new RegExp(`^${key}:(\\S+)`, "m").exec(paragraph)?.[1]
    const name = field("P")
    return name === undefined ? undefined : fromPackage("apk", [name, field("o") ?? name], field("V"), base)
  }
  return undefined
})

export const apk: Installer = {
  id: "apk",
  packageNames: plainNames,
  records: { database: inSystemFolders(installedPackage) },
  suppliers: [linuxSupplier("apk", { program: "apk", install: ["add"], upgrade: ["add", "-u"] })]
}
