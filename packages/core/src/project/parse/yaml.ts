/**
 * YAML, as people write it.
 *
 * @bundle on first use
 */
import * as Predicate from "effect/Predicate"
import { CORE_SCHEMA, loadAll, mergeTag, YAMLException } from "js-yaml"
import { excerpt } from "../../base/excerpt.ts"
import { reject } from "../../base/Malformed.ts"
import { messageOf } from "../../base/Text.ts"
import { withinOneMebibyte } from "../limits.ts"
import type { Table } from "./values.ts"

const schema = CORE_SCHEMA.withTags(mergeTag)

const documentsIn = (text: string): ReadonlyArray<unknown> => {
  try {
    return loadAll(text, { schema })
  } catch (error) {
    const place =
      error instanceof YAMLException && error.mark ? `line ${error.mark.line + 1}: ${error.reason}` : undefined
    return reject(excerpt(`invalid YAML at ${place ?? messageOf(error)}`))
  }
}

export const parseYaml = (text: string): Table => {
  const documents = documentsIn(withinOneMebibyte(text))
  const value = documents[0] ?? {}
  if (documents.length > 1) return reject("it has more than one document")
  // Aliases can make a short list stand for an enormous one, so a value is never spelt out in a message.
  return Predicate.isObject(value) ? value : reject("expected keys and values")
}
