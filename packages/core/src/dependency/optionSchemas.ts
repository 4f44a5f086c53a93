/** The JSON forms of each kind of option. They are made on demand, so that a search does not pay for effect/Schema. */
import * as Schema from "effect/Schema"
import { bases, type OptionKind, optionKinds, platforms, searches } from "./optionKinds.ts"

type Plain = Schema.Codec<unknown, unknown>

export interface JsonForms {
  /** In an encoded Dependency. A kind without this cannot be encoded. */
  readonly stored?: Plain
  /** In `cliver.json`, where people write it. */
  readonly written?: Plain
}

/** `entry` is the Schema of the entries that `or` and `alternatives` hold. */
export const jsonFormsOf = (entry: Plain): Readonly<Record<OptionKind, JsonForms>> => {
  const alike = (schema: Plain): JsonForms => ({ stored: schema, written: schema })
  const strings = Schema.Array(Schema.String)
  const oneOrSeveral = Schema.Union([Schema.String, strings])
  const textOrNumber = Schema.Union([Schema.String, Schema.Finite])
  const source = Schema.Union([
    Schema.String,
    Schema.Struct({ npm: Schema.String }),
    Schema.Struct({ text: Schema.String, means: Schema.String })
  ])
  return {
    text: alike(Schema.String),
    words: alike(strings),
    switch: alike(Schema.Boolean),
    basis: { stored: Schema.Literals(bases) },
    line: { stored: Schema.Int },
    function: {},
    names: { stored: Schema.NonEmptyArray(Schema.String), written: oneOrSeveral },
    folders: alike(oneOrSeveral),
    versions: { stored: Schema.Array(source), written: Schema.Union([textOrNumber, Schema.Array(textOrNumber)]) },
    duration: alike(textOrNumber),
    pattern: { stored: Schema.Struct({ source: Schema.String, flags: Schema.String }), written: Schema.String },
    // JSON has no `undefined`, so `null` removes a variable.
    variables: alike(Schema.Record(Schema.String, Schema.NullOr(Schema.String))),
    variableName: alike(Schema.String),
    setting: alike(Schema.NullOr(Schema.String)),
    search: alike(Schema.Literals(searches)),
    products: { stored: strings, written: oneOrSeveral },
    packages: alike(Schema.Record(Schema.String, Schema.String)),
    platforms: { stored: strings, written: Schema.Array(Schema.Literals(platforms)) },
    choices: alike(Schema.Array(entry)),
    dependencies: alike(Schema.Array(entry))
  }
}

/** The kinds for which `cliver.json` takes other values than code does. */
const writtenDifferently: Partial<Record<OptionKind, string>> = {
  duration: 'a string such as "2s", or a number of milliseconds',
  pattern: "a regular expression in a string",
  variables: "an object whose values are strings or null"
}

/** What `cliver.json` takes for a kind of option. It ends the sentence "give …". */
export const expectedInFile = (kind: OptionKind): string => writtenDifferently[kind] ?? optionKinds[kind].expected
