import * as Effect from "effect/Effect"
import { textOf } from "./files.ts"
import type { SearchScope } from "./scope.ts"

/** A line of /etc/passwd. */
export interface Account {
  readonly name: string
  /** The login shell, if the line gives it as an absolute path. */
  readonly shell: string | undefined
}

/** The accounts that have a user's id, in the file's order. There may be several, as with BSD's `root` and `toor`. */
export const accountsOf = (scope: SearchScope, uid: number | undefined): Effect.Effect<ReadonlyArray<Account>> =>
  Effect.map(textOf(scope, "/etc/passwd"), (text) =>
    Array.from(text.matchAll(new RegExp(`^([^:\n]+):[^:\n]*:${uid}:(.*)`, "gm")), ([, name = "", rest = ""]) => ({
      name,
      shell: /:(\/[^:]+)$/.exec(rest)?.[1]
    }))
  )
