import * as Predicate from "effect/Predicate"
import { atLeast, implied, withVersionIn } from "../makeStatement.ts"
import { parseToml } from "../parse/jsonAndToml.ts"
import { valueAt } from "../parse/values.ts"
import type { Reader } from "./format.ts"

/** `Cargo.toml`. A `rust-version` that is inherited stands in the workspace's own file, which is read too. */
export const cargo: Reader = ({ text }) => {
  const manifest = parseToml(text)
  const own = valueAt(manifest, "package", "rust-version")
  const inherits = Predicate.isObject(own)
  const minimum = (inherits ? undefined : own) ?? valueAt(manifest, "workspace", "package", "rust-version")
  if (minimum) return [withVersionIn(text, "rustc", minimum, (version) => atLeast("rustc", version)), implied("cargo")]
  // A member that does not ask for the workspace's minimum has none.
  return [implied("cargo", manifest.package === undefined || inherits ? {} : { lifts: ["rustc"] })]
}
