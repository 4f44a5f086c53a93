/** The Effect API with plain data going in and out. `promises` and `sync` differ only in how they run it. */
import * as Cliver from "@cliver/core/Cliver"
import type * as Dependency from "@cliver/core/Dependency"
import { Host } from "@cliver/core/Host"
import { Runner } from "@cliver/core/Runner"
import * as Cause from "effect/Cause"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Record from "effect/Record"
import * as References from "effect/References"
import * as Result from "effect/Result"
import * as Stream from "effect/Stream"
import { blockingHost } from "../system/host.ts"
import type { Arrival, NotMet } from "./errors.ts"
import type * as Plain from "./types.ts"

export type Services = Host | Runner
type Task<A> = Effect.Effect<A, unknown, Services>
type Items<A> = Stream.Stream<A, never, Services>

// Effect's default provider reads the environment once.
const liveEnv = ConfigProvider.make((path) =>
  Effect.sync(() => {
    const value = process.env[path.join("_")]
    return value ? ConfigProvider.makeValue(value) : undefined
  })
)

export const contextWith = (runner: Runner["Service"]): Context.Context<Services> =>
  Context.make(Host, blockingHost).pipe(
    Context.add(Runner, runner),
    Context.add(ConfigProvider.ConfigProvider, liveEnv),
    Context.add(References.TracerEnabled, false)
  )

/** A stream's next items, or `undefined` at its end. */
export const next = <A>(
  pull: Effect.Effect<ReadonlyArray<A>, Cause.Done>
): Effect.Effect<ReadonlyArray<A> | undefined> => Effect.orElseSucceed(pull, () => undefined)

const withPlainVersion = <A extends Cliver.Found>(found: A): Omit<A, "version"> & Plain.Found => ({
  ...found,
  version: Option.getOrUndefined(found.version)?.text
})

const toCopy = ({ compared: _, placeholder: __, ...copy }: Cliver.Copy): Plain.Copy => ({
  ...withPlainVersion(copy),
  problem: Option.getOrUndefined(copy.problem)
})

const toAnswer = (answer: Cliver.Found | Option.Option<Cliver.Found>): Plain.Found | undefined =>
  Option.isOption(answer) ? Option.getOrUndefined(Option.map(answer, withPlainVersion)) : withPlainVersion(answer)

export interface Engine<Text> {
  readonly detect: (names: Plain.Names, wanted?: Wanted<Text>) => Task<Plain.Found>
  readonly assert: (names: Plain.Names, wanted?: Wanted<Text>) => Task<Plain.Found>
  readonly verify: (path: string, wanted?: Wanted<Text>) => Task<Plain.Found>
  readonly optional: (names: Plain.Names, wanted?: Wanted<Text>) => Task<Plain.Found | undefined>
  readonly unmet: (names: Plain.Names, wanted?: Wanted<Text>) => Task<NotMet | undefined>
  readonly installed: (names: Plain.Names, wanted?: Wanted<Text>) => Items<Plain.Copy>
  readonly all: <T extends Plain.Tools<Text>>(tools: T, options?: Cliver.ManyOptions) => Task<Plain.Answers<T>>
  readonly each: <T extends Plain.Tools<Text>>(tools: T, options?: Cliver.ManyOptions) => Items<Arrival<T>>
  readonly report: (
    tools: Plain.Tools<Text> | Plain.ToolList<Text>,
    options?: Cliver.ReportOptions
  ) => Task<Plain.Report>
}

type Unshared<Left, Right> = Exclude<keyof Left, keyof Right> | Exclude<keyof Right, keyof Left>

type None<Keys extends never> = Keys

/** The compiler names here any option that core has and the plain types lack, or the other way round. A strategy needs Effect. */
export type OptionsAgree = None<Unshared<Plain.Entry, Omit<Dependency.Entry, "strategy">>>

type Wanted<Text> = Plain.Versions | Plain.Entry<Text> | undefined

/** Deeper than core allows `or` to go. */
const maxDepth = 10

/** `lift` turns a call of the user's detector into an Effect. */
export const engine = <Text>(lift: (call: () => Text) => Effect.Effect<string, unknown>): Engine<Text> => {
  // Whatever is no entry passes through, for core to name the fault.
  const convertAt = (wanted: Wanted<Text>, depth: number): Dependency.Entry => {
    const { detector, or } = (wanted ?? {}) as Plain.Entry<Text>
    const hasChoices = Array.isArray(or) && depth < maxDepth
    if (typeof detector !== "function" && !hasChoices) return wanted as Dependency.Entry
    return {
      ...(wanted as Dependency.Entry),
      ...(typeof detector === "function" && { detector: (path: string) => lift(() => detector(path)) }),
      ...(hasChoices && { or: or.map((choice: Plain.Choice<Text>) => convertAt(choice, depth + 1)) })
    }
  }
  const convert = (wanted: Wanted<Text>): Dependency.Versions | Dependency.Entry | undefined => convertAt(wanted, 0)
  return {
    detect: (names, wanted) => Effect.map(Cliver.detect(names, convert(wanted)), withPlainVersion),
    assert: (names, wanted) => Effect.map(Cliver.assert(names, convert(wanted)), withPlainVersion),
    verify: (path, wanted) => Effect.map(Cliver.verify(path, convert(wanted)), withPlainVersion),
    optional: (names, wanted) => Effect.map(Cliver.optional(names, convert(wanted)), toAnswer),
    unmet: (names, wanted) => Effect.map(Cliver.unmet(names, convert(wanted)), Option.getOrUndefined),
    installed: (names, wanted) => Stream.map(Cliver.installed(names, convert(wanted)), toCopy),
    all: <T extends Plain.Tools<Text>>(tools: T, options?: Cliver.ManyOptions) =>
      Effect.map(
        Cliver.all(Record.map(tools, convert), options),
        (answers) => Record.map(answers, toAnswer) as Plain.Answers<T>
      ),
    each: <T extends Plain.Tools<Text>>(tools: T, options?: Cliver.ManyOptions) =>
      Stream.map(
        Cliver.each(Record.map(tools, convert), options),
        ({ key, result }) =>
          (Result.isSuccess(result)
            ? { key, found: toAnswer(result.success), error: undefined }
            : { key, found: undefined, error: result.failure }) as Arrival<T>
      ),
    report: (tools, options) =>
      Cliver.report(
        // `report` parses each item of a list again, so an entry with names is as good as a Dependency.
        Array.isArray(tools)
          ? (tools.map(convert) as Array<Dependency.Dependency>)
          : Record.map(tools as Plain.Tools<Text>, convert),
        options
      )
  }
}
