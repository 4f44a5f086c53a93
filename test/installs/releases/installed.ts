// What is done with a release's folder of fixtures beside an installed Cliver, whether that release or the current build.
import { execFile } from "node:child_process"
import { cpSync, mkdtempSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { promisify } from "node:util"
import { tsconfig } from "../../support/docs.ts"

const tsc = join(import.meta.dirname, "../../../node_modules/.bin/tsc")

/** Gives the output, and throws with all of it where the program fails. */
const outputOf = (file: string, args: Array<string>, options = {}) =>
  promisify(execFile)(file, args, options).then(
    ({ stdout }) => stdout,
    (error) => Promise.reject(new Error(`${error.message}${error.stdout}`))
  )

/** Copies this folder into `home`, so that its programs import the packages that are installed there. */
export const installedIn = (home: string) => {
  const copy = join(home, "releases")
  cpSync(import.meta.dirname, copy, { recursive: true })
  const node = (file: string, ...args: Array<string>) => {
    const cwd = mkdtempSync(join(home, "empty-"))
    return outputOf(process.execPath, [join(copy, file), ...args], { cwd, env: { HOME: cwd } })
  }
  const storedOf = (release: string) => join(copy, release, "stored")
  return {
    compile: (release: string) => {
      writeFileSync(join(copy, release, "tsconfig.json"), tsconfig({ skipLibCheck: true }))
      return outputOf(tsc, ["-p", join(copy, release)])
    },
    run: (release: string) => node(`${release}/program.ts`),
    reopen: async (release: string) => JSON.parse(await node("reopen.ts", storedOf(release))),
    store: async (release: string) => {
      await node("store.ts", storedOf(release))
      cpSync(storedOf(release), join(import.meta.dirname, release, "stored"), { recursive: true })
    }
  }
}
