import { implied, translated } from "../makeStatement.ts"
import { parseJson } from "../parse/jsonAndToml.ts"
import { textAt } from "../parse/values.ts"
import { composer } from "../syntax/composer.ts"
import type { Reader } from "./format.ts"

/** `composer.json`. `config.platform.php` is what Composer pretends to have, and no requirement. */
export const composerJson: Reader = ({ text }) => {
  const manifest = parseJson(text)
  const range = textAt(manifest, "require", "php") ?? textAt(manifest, "require", "php-64bit")
  return [range ? translated("php", range, composer) : implied("php"), implied("composer")]
}
