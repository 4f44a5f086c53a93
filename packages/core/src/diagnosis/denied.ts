/** Why a file may not be run. `chmod +x` helps only with one of the three causes. */
import * as Effect from "effect/Effect"
import { whySkipped } from "../lookup/onPath.ts"
import { accountsOf } from "../machine/accounts.ts"
import { ownerOf, realPathOf, textOf } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"
import * as Step from "../steps/step.ts"
import type { Reason } from "./reason.ts"

/** The mount that holds a file, if it forbids running anything. Only Linux shows that without running a program. */
const noexecMount = Effect.fnUntraced(function* (scope: SearchScope, path: string) {
  const real = yield* realPathOf(scope, path)
  const mounts = (yield* textOf(scope, "/proc/self/mounts")).split("\n").map((line) => {
    const [, folder = "", , options = ""] = line.split(" ")
    return {
      folder: folder.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8))),
      options
    }
  })
  const holding = mounts.filter(({ folder }) => folder === "/" || (folder !== "" && real.startsWith(`${folder}/`)))
  const mount = holding.toSorted((left, right) => left.folder.length - right.folder.length).at(-1)
  return mount?.options.split(",").includes("noexec") ? mount.folder : undefined
})

const userName = (scope: SearchScope, uid: number): Effect.Effect<string> =>
  Effect.map(accountsOf(scope, uid), ([account]) => account?.name ?? `the user ${uid}`)

export const whyDenied = Effect.fnUntraced(function* (scope: SearchScope, path: string): Effect.fn.Return<Reason> {
  const mount = yield* noexecMount(scope, path)
  if (mount !== undefined)
    return { text: `${path} cannot be run, because ${mount} is mounted noexec; move it elsewhere` }
  const file = yield* ownerOf(scope, path)
  const { uid } = scope.host
  if (file !== undefined && uid !== undefined && uid !== 0 && file.uid !== uid) {
    const mode = file.mode.toString(8).padStart(4, "0")
    return {
      text: `${path} belongs to ${yield* userName(scope, file.uid)}, and its mode ${mode} does not let you run it`
    }
  }
  if (file !== undefined && file.mode & 0o100)
    return { text: `${path} is marked executable, and its mount or an ACL forbids running it` }
  return { text: `${path} ${whySkipped.denied}`, steps: [Step.makeExecutable(path)], certainty: "perhaps" }
})
