/** Finds and opens the files that hold a project's own code, within limits. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { decode } from "../../base/decode.ts"
import { wordSet } from "../../base/wordSet.ts"
import { bytesOf } from "../../machine/files.ts"
import type { SearchScope } from "../../machine/scope.ts"
import { type Folder, listFolder } from "../folder.ts"
import { isNotMainWork } from "../subfolders.ts"

export const maxFileBytes = 512 * 1024
const maxDepth = 12
const maxEntries = 50_000
export const maxCodeBytes = 100 * 2 ** 20

export const limitsInWords = "50,000 files and folders, 12 levels or 100 MiB of code"

/** Beyond the folders that hold no sub-project, these hold no code of the main work either. */
const moreToSkip = wordSet(
  "testing testsuite specs mocks __mocks__ generated __generated__ gen migrations static public assets packaging release deploy devtools xtask magefiles stories playground features integration sphinx"
)

/** Tests, generated files, and the scripts that release a project or set its tools up. */
const isSideFile =
  /(?:^|[._-])(?:tests?|spec|bench|benchmark|e2e|min|bundle|generated|pb|pb2|stories|release|publish|deploy|bump|changelog|ci|config\.\w+\.\w+)[._-]|\.d\.ts$|^(?:conftest|noxfile|fabfile|tasks|versioneer|ez_setup|get-pip|_version|setup|magefile|gulpfile|gruntfile)\.(?!sh)/i

/** In a folder of scripts, only these are on the way to a working checkout. */
const isSetUpScript = /^(?:build|setup|bootstrap|dev|start|run|check[-_]?(?:dep|req|prereq)\w*)(?:\.(?:ba)?sh)?$/

/** Such a name is taken for a file's without asking the system. A folder so named is someone else's library, as `three.js` is. */
const hasFileExtension = /\.(?:[cm]?[jt]sx?|py|rb|go|rs|[ch](?:pp)?|java|json|md|s?css|html|svg|png)$/

export interface SourceFile {
  readonly path: string
  readonly name: string
  /** The folders from the project's own down to it. */
  readonly under: ReadonlyArray<string>
}

/** A folder named `tools` is for helpers at the top of a project, and further down is a part of its code. */
const mayHoldOwnCode = (name: string, under: ReadonlyArray<string>): boolean => {
  if (/^(?:scripts?|bin)$/.test(name) || (name === "tools" && under.length > 0)) return true
  // `latest` and `contest` are not tests.
  const holdsTests = /(?<!la|con)tests?$/i.test(name)
  return !isNotMainWork(name) && !moreToSkip.has(name.toLowerCase()) && !holdsTests
}

const isLink = ({ host }: SearchScope, path: string): Effect.Effect<boolean> =>
  Effect.map(host.readLink(path), Option.isSome)

/** The files under a folder, the shallowest first. No link to a folder is followed, and another repository is left out. */
export const findSourceFiles = Effect.fnUntraced(function* (
  scope: SearchScope,
  home: Folder,
  isIgnored: (path: string) => boolean
) {
  const files: Array<SourceFile> = []
  const queue: Array<{ readonly folder: Folder; readonly under: ReadonlyArray<string> }> = [{ folder: home, under: [] }]
  let [entries, stoppedShort] = [0, false]
  for (const { folder, under } of queue) {
    const holdsScripts = /^scripts?$/.test(under.at(-1) ?? "")
    for (const name of folder.names) {
      if (++entries > maxEntries) return { files, stoppedShort: true }
      const path = scope.rules.join(folder.path, name)
      if (
        name.startsWith(".") ||
        isSideFile.test(name) ||
        (holdsScripts && !isSetUpScript.test(name)) ||
        isIgnored(path)
      )
        continue
      if (hasFileExtension.test(name) || (yield* scope.host.inspect(path, 0)) !== "directory") {
        files.push({ path, name, under })
        continue
      }
      if (!mayHoldOwnCode(name, under) || (yield* isLink(scope, path))) continue
      const child = yield* listFolder(scope, path)
      if (child.names.includes(".git") || child.names.includes("pyvenv.cfg")) continue
      if (under.length < maxDepth) queue.push({ folder: child, under: [...under, name] })
      else stoppedShort = true
    }
  }
  return { files, stoppedShort }
})

const asText = (bytes: Uint8Array): string => {
  const text = decode(bytes)
  if (text.includes("\0")) return ""
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text
}

/** The first bytes of a file as text; empty for a link, a binary file, and one that cannot be read. */
export const readStart = (scope: SearchScope, path: string, maxBytes: number): Effect.Effect<string> =>
  Effect.flatMap(isLink(scope, path), (isLinked) =>
    isLinked ? Effect.succeed("") : Effect.map(bytesOf(scope, path, maxBytes), asText)
  )

/** Whether a person wrote it: it is not huge, minified or generated. */
export const isHandWritten = (text: string): boolean => {
  const start = text.slice(0, 8000)
  const isMinified = start.length > 2000 && start.split("\n").length < start.length / 400
  return text.length < maxFileBytes * 0.99 && !isMinified && !/@generated|DO NOT EDIT/.test(start.slice(0, 600))
}
