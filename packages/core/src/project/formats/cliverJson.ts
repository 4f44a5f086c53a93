import * as Arr from "effect/Array"
import * as Predicate from "effect/Predicate"
import * as Record from "effect/Record"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { reject } from "../../base/Malformed.ts"
import { messageOf, quoted } from "../../base/Text.ts"
import type { Dependency } from "../../dependency/Dependency.ts"
import { normalize } from "../../dependency/normalize.ts"
import type { Entry } from "../../dependency/options.ts"
import { expectedInFile, jsonFormsOf } from "../../dependency/optionSchemas.ts"
import { optionCalled, type OptionRow, optionTable } from "../../dependency/optionTable.ts"
import { bounded } from "../limits.ts"
import { parseJson } from "../parse/jsonAndToml.ts"
import { at } from "../parse/place.ts"
import { table, toolsIn, versionReader } from "../parse/values.ts"
import { policies, policyFrom } from "../policy.ts"
import type { Statement } from "../statement.ts"
import type { File, Reader } from "./format.ts"

const key = <S extends Schema.Top>(schema: S, description: string): Schema.optionalKey<S["Rebuild"]> =>
  Schema.optionalKey(schema.annotate({ description }))

type Fields = Readonly<Record<string, Schema.optionalKey<Schema.Codec<unknown, unknown>>>>

/** The keys that the table of options gives this file. `choice` is the Schema of an entry of `or`. */
const keysWhere = (isIncluded: (option: OptionRow) => boolean, choice: Schema.Codec<unknown, unknown>): Fields => {
  const forms = jsonFormsOf(choice)
  const keys = Object.entries(optionTable).flatMap(([name, option]) => {
    const { written } = forms[option.kind]
    return written && option.inFile && isIncluded(option) ? [[name, key(written, option.inFile)] as const] : []
  })
  return Object.fromEntries(keys)
}

const Choice = Schema.Struct(keysWhere(({ notInChoices }) => !notInChoices, Schema.Never))

const Options = Schema.Struct(keysWhere(() => true, Choice))

/** A tool may be given by its `version` alone. */
const Versions = Options.fields.version?.schema ?? Schema.Never

/** The whole file, from which `cliver.schema.json` is generated. */
export const CliverJson = Schema.Struct({
  $schema: Schema.optionalKey(Schema.String),
  tools: key(
    Schema.Record(Schema.String, Schema.Union([Versions, Options])),
    "The command-line tools that this project needs, by name."
  ),
  ignore: key(Schema.Array(Schema.String), "Tools, files or folders whose statements in other files are dropped."),
  pins: key(Schema.Literals(policies.pins), "Whether a pin that is not met fails the check, or only warns."),
  inferred: key(
    Schema.Literals(policies.inferred),
    "Whether to read code and build files for more tools, and how those count."
  )
}).annotate({ title: "cliver.json" })

const withKnownKeys = (value: unknown, fields: object): Readonly<Record<string, unknown>> => {
  const unknown = Object.keys(table(value)).find((name) => !Object.hasOwn(fields, name))
  return unknown === undefined
    ? table(value)
    : reject(`unknown key ${quoted(unknown)}; the keys are ${Object.keys(fields).join(", ")}`)
}

const resolve = ({ base, home, rules }: File, path: string): string =>
  rules.resolve(base, home === undefined ? path : path.replace(/^~(?=[\\/]|$)/, () => home))

const asName = (file: File, name: string): string => (file.rules.isPath(name) ? resolve(file, name) : name)

// `version` and `or` are read apart, for better messages.
const decodeOptions = Schema.decodeUnknownResult(Options.mapFields(({ or: _, version: __, ...fields }) => fields))

/** Names the option that the Schema refused, in the words that the library uses for it. */
const rejectOptions = (given: Readonly<Record<string, unknown>>): never => {
  const [name = "", value] =
    Object.entries(given).find(([key, one]) => Result.isFailure(decodeOptions({ [key]: one }))) ?? []
  const { kind = "text" } = optionCalled(name) ?? {}
  return reject(`Invalid ${name} ${quoted(messageOf(value))}: give ${expectedInFile(kind)}`)
}

/** What the Schema lets through. */
interface Written extends Omit<Entry, "env"> {
  readonly env?: Readonly<Record<string, string | null>> | undefined
}

/** Paths are taken from the file's folder, so that the answer is the same from anywhere below it. */
const entry = (wanted: unknown, fields: object, file: File, versionOf: (value: unknown) => string): Entry => {
  const { or, version = [], ...given } = withKnownKeys(wanted, fields)
  const { cwd, env, names, path, ...rest }: Written = Result.getOrElse(decodeOptions(given), () => rejectOptions(given))
  if (or !== undefined && !Array.isArray(or)) return reject("or: expected a list of entries")
  const entries = typeof path === "string" ? file.rules.split(path) : path
  return {
    ...rest,
    names: names && Arr.ensure(names).map((name) => asName(file, name)),
    version: Arr.ensure(version).map(versionOf),
    // An entry that starts with a variable stays as it is, for the diagnosis to point out.
    path: entries?.map((folder) => (/^(?:\*?$|[$%])/.test(folder) ? folder : resolve(file, folder))),
    cwd: cwd && resolve(file, cwd),
    env: env && Record.map(env, (value) => value ?? undefined),
    or: or?.map((choice, index) => at(`or[${index}]`, () => entry(choice, Choice.fields, file, versionOf)))
  }
}

const tool = (label: string, wanted: unknown, file: File, versionOf: (value: unknown) => string): Dependency => {
  if (JSON.stringify([label, wanted]).includes("\ufffd"))
    return reject("it has letters in an unknown code page; save the file as UTF-8")
  const options = Predicate.isObject(wanted) ? wanted : { version: wanted }
  return normalize(asName(file, label), { ...entry(options, Options.fields, file, versionOf), label })
}

/** Cliver's own settings, whether they fill a file or stand under `"cliver"` in package.json. */
export const ownTools = (settings: unknown, file: File): ReadonlyArray<Statement> => {
  const { ignore, inferred, pins, tools } = withKnownKeys(settings, CliverJson.fields)
  const policy = policyFrom({ inferred, pins })
  if ([tools, ignore, inferred, pins].every(Predicate.isUndefined)) return reject('the key "tools" is missing')
  const ignored = ignore ?? []
  if (!Array.isArray(ignored) || !ignored.every(Predicate.isString))
    return reject("ignore: expected a list of tool or file names")
  const versionOf = versionReader(file.text)
  return [
    // The empty name marks a project that has settings of its own, even where they list nothing.
    ...["", ...at("ignore", () => bounded(ignored))].map((name): Statement => ({
      names: [name],
      cwd: file.folder,
      kind: "ignore",
      policy
    })),
    ...toolsIn("tools", tools === undefined ? {} : tools).map(([label, wanted]) =>
      at(`tools.${label}`, (): Statement => ({ ...tool(label, wanted, file, versionOf), kind: "own" }))
    )
  ]
}

/** `cliver.json`. */
export const cliverJson: Reader = (file) => ownTools(parseJson(file.text), file)
