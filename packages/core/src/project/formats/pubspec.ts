import { implied, translated } from "../makeStatement.ts"
import { textAt, valueAt } from "../parse/values.ts"
import { parseYaml } from "../parse/yaml.ts"
import type { Statement } from "../statement.ts"
import { dart, flutter } from "../syntax/pub.ts"
import type { Reader } from "./format.ts"

/** `pubspec.yaml`. */
export const pubspec: Reader = ({ text }) => {
  const { dependencies, environment } = parseYaml(text)
  const tool = (name: string, key: string, translate: (text: string) => string): Statement => {
    const range = textAt(environment, key)
    return range && range !== "any" ? translated(name, range, translate) : implied(name)
  }
  const usesFlutter = (valueAt(environment, "flutter") ?? valueAt(dependencies, "flutter")) !== undefined
  const sdk = textAt(environment, "sdk") ?? ""
  return [
    tool("dart", "sdk", dart),
    ...(usesFlutter ? [tool("flutter", "flutter", (range) => flutter(range, sdk))] : [])
  ]
}
