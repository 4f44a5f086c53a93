import * as Result from "effect/Result"
import { reject } from "../../base/Malformed.ts"
import { attempt } from "../../base/parsing.ts"
import { printable } from "../../base/Text.ts"

/** Names the line or key in any fault that `read` finds. */
export const at = <A>(place: string, read: () => A): A =>
  Result.getOrElse(attempt(read), ({ message }) => reject(`${printable(place)}: ${message}`))
