import { implied, translated } from "../makeStatement.ts"
import { parseJson } from "../parse/jsonAndToml.ts"
import { textAt } from "../parse/values.ts"
import { rollForward } from "../syntax/dotnet.ts"
import type { Reader } from "./format.ts"

/** .NET's `global.json`. */
export const globalJson: Reader = ({ text }) => {
  const { sdk, "msbuild-sdks": others } = parseJson(text)
  const version = textAt(sdk, "version")
  if (!version) return (sdk ?? others) === undefined ? [] : [implied("dotnet")]
  const policy = textAt(sdk, "rollForward")
  const written = policy ? `${version} ${policy}` : version
  // The SDK refuses to build with any other, so it is more than a pin.
  return [{ ...translated("dotnet", written, () => rollForward(version, policy ?? "patch")), basis: "range" }]
}

/** A solution. One of C++ projects alone is built without `dotnet`. */
export const solution: Reader = ({ text }) =>
  /\.vcx?proj\b/.test(text) && !/\.(?:cs|fs|vb)proj\b/.test(text) ? [] : [implied("dotnet")]
