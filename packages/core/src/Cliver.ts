/**
 * Is a good enough tool installed, and where?
 *
 * Every search is one pipeline: the files on PATH as a lazy Stream, each asked for its version within a timeout and
 * judged, under a strategy that says when to stop. Nothing past the answer is looked at, and a tool is run only
 * where the answer depends on it. A malformed requirement or option is a defect.
 *
 * @module
 */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Result from "effect/Result"
import * as Stream from "effect/Stream"
import { reject } from "./base/Malformed.ts"
import { traced } from "./base/traced.ts"
import type { Copy, Found } from "./dependency/copy.ts"
import type { Dependency, Entry, Names, Search, Tools, Wanted } from "./dependency/Dependency.ts"
import { fromRecord, normalize } from "./dependency/normalize.ts"
import { settings as knownSettings } from "./dependency/settings.ts"
import { first, type Strategy, strict } from "./dependency/Strategy.ts"
import { executables } from "./lookup/matches.ts"
import { withCallCache } from "./machine/callCache.ts"
import { Host } from "./machine/Host.ts"
import { rulesFor } from "./machine/platform.ts"
import type { Runner } from "./machine/Runner.ts"
import { scopeOf } from "./machine/scope.ts"
import { batch, inOneBatch } from "./search/batch.ts"
import { choicesOf, whyNotNeeded } from "./search/choices.ts"
import { contextFor } from "./search/context.ts"
import { emptyLog, judgedCopies } from "./search/copies.ts"
import { findMatches } from "./search/findMatches.ts"
import { toCopy } from "./search/judgedCopy.ts"
import { search, type SearchResult } from "./search/pipeline.ts"
import type { Shell } from "./steps/fixPlan.ts"
import { checkShell } from "./steps/shell.ts"
import { errorsOf, foundIn, foundOrError, notAllMet } from "./verdict/foundOrError.ts"
import { makeReport } from "./verdict/makeReport.ts"
import type { NotAllMet, NotMet } from "./verdict/NotMet.ts"
import type { Report, Row } from "./verdict/Report.ts"
import type { Requirement } from "./version/Requirement.ts"

export type { Copy, Found } from "./dependency/copy.ts"

// The PURE annotations let a bundler drop the searches that a program does not call, and with them effect/Schema.

const attributesOf = ({ names, version }: Dependency): Record<string, string> => ({
  "cliver.names": names.join(","),
  "cliver.requirement": version?.text ?? ""
})

const runSearch = /* @__PURE__ */ Effect.fnUntraced(function* (
  names: Names,
  wanted: Wanted | undefined,
  strategy: Strategy
) {
  const dependency = normalize(names, wanted)
  yield* Effect.annotateCurrentSpan(attributesOf(dependency))
  const searching = search(dependency, strategy)
  // Several copies, or the entries of `or`, may each need the login shell, which is to be asked only once.
  return yield* dependency.or === undefined && dependency.loginShell !== true ? searching : inOneBatch(searching)
})

const find = (
  names: Names,
  wanted: Wanted | undefined,
  strategy: Strategy
): Effect.Effect<Found, NotMet, Host | Runner> => Effect.flatMap(runSearch(names, wanted, strategy), foundOrError)

/**
 * The first copy on PATH that is good enough.
 *
 * @example
 * ```ts
 * import * as Cliver from "@cliver/core/Cliver"
 * import * as Testing from "@cliver/core/testing"
 * import * as Effect from "effect/Effect"
 *
 * const machine = Testing.layer({ "/usr/bin/git": "git version 2.20.1", "/opt/bin/git": "git version 2.43.0" })
 * const git = await Effect.runPromise(Cliver.detect("git", ">= 2.30").pipe(Effect.provide(machine)))
 * console.log(git.path) // /opt/bin/git
 * ```
 */
export const detect: (names: Names, wanted?: Wanted) => Effect.Effect<Found, NotMet, Host | Runner> =
  /* @__PURE__ */ Effect.fn("Cliver.detect")((names: Names, wanted?: Wanted) => find(names, wanted, first))

/** The copy that a shell would run, if it is good enough. A fallback name counts only where those before it are absent. */
export const assert: (names: Names, wanted?: Wanted) => Effect.Effect<Found, NotMet, Host | Runner> =
  /* @__PURE__ */ Effect.fn("Cliver.assert")((names: Names, wanted?: Wanted) => find(names, wanted, strict))

/** A bare file name is a file in the current folder, and no name to search for. */
const asPath = (path: string): Effect.Effect<string, never, Host> =>
  Host.useSync(({ platform }) => (rulesFor(platform).isPath(path) ? path : `./${path}`))

/** That one file, if it is good enough. PATH is not searched. */
export const verify: (path: string, wanted?: Wanted) => Effect.Effect<Found, NotMet, Host | Runner> =
  /* @__PURE__ */ Effect.fn("Cliver.verify")((path: string, wanted?: Wanted) =>
    Effect.flatMap(asPath(path), (file) => find(file, wanted, strict))
  )

/** As `detect`, but a dependency that is not met gives `None`. */
export const optional: (names: Names, wanted?: Wanted) => Effect.Effect<Option.Option<Found>, never, Host | Runner> =
  /* @__PURE__ */ Effect.fn("Cliver.optional")((names: Names, wanted?: Wanted) =>
    Effect.map(runSearch(names, wanted, first), foundIn)
  )

/** Why `assert` would fail, or `None` if it would not. */
export const unmet: (names: Names, wanted?: Wanted) => Effect.Effect<Option.Option<NotMet>, never, Host | Runner> =
  /* @__PURE__ */ Effect.fn("Cliver.unmet")((names: Names, wanted?: Wanted) =>
    Effect.map(Effect.result(find(names, wanted, strict)), Result.getFailure)
  )

/** Every copy on PATH, with its version or its problem. Each is found and run only when the stream is pulled. */
export const installed = (names: Names, wanted?: Wanted): Stream.Stream<Copy, never, Host | Runner> =>
  Stream.suspend(() => Stream.fromArray(choicesOf(normalize(names, wanted)))).pipe(
    Stream.mapEffect(contextFor),
    Stream.flatMap((context) => judgedCopies(context, findMatches(context, emptyLog()))),
    Stream.provideServiceEffect(Host, Host.useSync(withCallCache)),
    Stream.map(toCopy),
    Stream.withSpan("Cliver.installed")
  )

/** Where `which` looks, and for what. */
export interface WhichOptions {
  /** Replaces PATH, as text or as a list of folders. An entry `*` stands for PATH. */
  readonly path?: string | ReadonlyArray<string> | undefined
  /** Replaces PATHEXT on Windows. */
  readonly pathExt?: string | undefined
  readonly cwd?: string | undefined
  /** The access needed, in the bits of access(2); `X_OK` by default. */
  readonly mode?: number | undefined
}

const pathOf = ({ path }: { readonly path: string }): string => path

// A caller in plain JavaScript may give a variable that is not set.
const textOf = (name: unknown): string =>
  typeof name === "string" ? name : reject(`Invalid name: give text, not ${name === null ? "null" : typeof name}`)

/** The absolute path of every file that the system could run for a name, in its order. Nothing is run. */
export const whichAll = (name: string, options: WhichOptions = {}): Stream.Stream<string, never, Host> =>
  Stream.unwrap(Effect.map(scopeOf(options), (scope) => Stream.map(executables([textOf(name)], scope), pathOf)))

/** The first of `whichAll`. Unlike `detect` it follows the system into the current folder, where that is implied. */
export const which = (name: string, options: WhichOptions = {}): Effect.Effect<Option.Option<string>, never, Host> =>
  Effect.flatMap(scopeOf(options), (scope) =>
    Effect.map(Stream.runHead(executables([textOf(name)], scope)), Option.map(pathOf))
  )

/** Whether this user may run that very file. On POSIX the kernel is asked, and on Windows the extension decides. */
export const isExecutable: (path: string, options?: Omit<WhichOptions, "path">) => Effect.Effect<boolean, never, Host> =
  Effect.fnUntraced(function* (path: string, options: Omit<WhichOptions, "path"> = {}) {
    const { host, cwd, mode, pathExt, rules } = yield* scopeOf(options)
    if (rules.base(textOf(path)) === "" || !rules.fileNames(path, pathExt).includes(path)) return false
    return (yield* host.inspect(rules.resolve(cwd, path), mode)) === "usable"
  })

/** Options for checking several tools. */
export interface ManyOptions {
  /** How many tools are asked at once; 16 by default. A tool's timeout starts only when its turn comes. */
  readonly concurrency?: number | undefined
}

const concurrencyOf = ({ concurrency = 16 }: ManyOptions = {}): { readonly concurrency: number } =>
  concurrency >= 1 ? { concurrency } : reject(`Invalid concurrency ${concurrency}: give 1 or more`)

/** The keys of an entry, or of an entry of its `or`, that are no options. */
type UnknownKeys<W> = W extends string | ReadonlyArray<unknown> | Requirement | undefined
  ? never
  : | { [K in keyof W]-?: K extends keyof Dependency ? never : [W[K]] extends [undefined] ? never : K }[keyof W]
    | (W extends { readonly or: ReadonlyArray<infer Choice> }
        ? Dependency extends Choice
          ? never
          : UnknownKeys<Choice>
        : never)

/**
 * A record of tools. The compiler lets any key through where it infers a type, so a record with a key that is no option is
 * held against `Tools` itself, which names that key.
 */
export type Checked<T> = [UnknownKeys<T[keyof T]>] extends [never] ? T : Tools

/** What a record's entry gives: `Found`, or an `Option` of it where the entry is `optional` or has `platforms`. */
export type Answer<W> = W extends { readonly platforms: ReadonlyArray<string> } | { readonly optional: true }
  ? Option.Option<Found>
  : W extends Entry
    ? true extends W["optional" & keyof W]
      ? Found | Option.Option<Found>
      : ReadonlyArray<string> extends W["platforms" & keyof W]
        ? Found | Option.Option<Found>
        : Found
    : Found

/** One entry's search. There is none on a platform where the tool is not needed. */
const searchEntry = (dependency: Dependency): Effect.Effect<SearchResult | undefined, never, Host | Runner> =>
  traced(
    Host.use(({ platform }) =>
      whyNotNeeded(dependency, platform) === undefined ? search(dependency, first) : Effect.undefined
    ),
    "Cliver.detect",
    () => attributesOf(dependency)
  )

const answerOf = (
  { optional, platforms }: Dependency,
  result: SearchResult | undefined
): Effect.Effect<Found | Option.Option<Found>, NotMet, Host | Runner> => {
  if (result === undefined) return Effect.succeedNone
  if (optional === true) return Effect.succeed(foundIn(result))
  return platforms === undefined ? foundOrError(result) : Effect.asSome(foundOrError(result))
}

/**
 * As `detect` for each entry of a record, concurrently. It fails once, with everything that is not met.
 *
 * @example
 * ```ts
 * import * as Cliver from "@cliver/core/Cliver"
 * import * as Testing from "@cliver/core/testing"
 * import * as Effect from "effect/Effect"
 *
 * const tools = await Cliver.all({ git: ">= 2.30", ffmpeg: { optional: true } }).pipe(
 *   Effect.provide(Testing.layer({ "/usr/bin/git": "git version 2.43.0" })),
 *   Effect.runPromise
 * )
 * console.log(tools.git.path, tools.ffmpeg._tag) // /usr/bin/git None
 * ```
 */
export const all: <const T extends Tools>(
  tools: Checked<T>,
  options?: ManyOptions
) => Effect.Effect<{ -readonly [K in keyof T]: Answer<T[K]> }, NotAllMet, Host | Runner> = /* @__PURE__ */ Effect.fn(
  "Cliver.all"
)(function* <T extends Tools>(tools: Checked<T>, options?: ManyOptions) {
  const entries = yield* Effect.forEach(
    fromRecord(tools),
    (dependency) => Effect.map(searchEntry(dependency), (result) => ({ dependency, result })),
    concurrencyOf(options)
  )
  const required = entries.flatMap(({ dependency, result }) =>
    result && !dependency.optional ? { key: dependency.label, result } : []
  )
  const keys = required.filter(({ result }) => result.chosen === undefined).map(({ key }) => key)
  if (keys.length > 0) return yield* notAllMet(keys, yield* errorsOf(required.map(({ result }) => result)))
  const answers = yield* Effect.forEach(entries, ({ dependency, result }) =>
    Effect.map(Effect.orDie(answerOf(dependency, result)), (answer) => [dependency.label, answer] as const)
  )
  return Object.fromEntries(answers) as { [K in keyof T]: Answer<T[K]> }
}, inOneBatch)

/** One entry's result, as `each` gives it. */
export type Arrival<T> = {
  readonly [K in keyof T]: { readonly key: K; readonly result: Result.Result<Answer<T[K]>, NotMet> }
}[keyof T]

/** As `all`, but gives each entry's result as it arrives, and never fails. */
export const each = <const T extends Tools>(
  tools: Checked<T>,
  options?: ManyOptions
): Stream.Stream<Arrival<T>, never, Host | Runner> =>
  Effect.map(batch, (shared) =>
    Stream.mapEffect(
      Stream.fromArray(fromRecord(tools)),
      (dependency) =>
        searchEntry(dependency).pipe(
          Effect.flatMap((result) => Effect.result(answerOf(dependency, result))),
          Effect.map((result) => ({ key: dependency.label, result }) as Arrival<T>)
        ),
      { ...concurrencyOf(options), unordered: true }
    ).pipe(Stream.provideContext(shared))
  ).pipe(Stream.unwrap, Stream.withSpan("Cliver.each"))

/** Options of `report`. */
export interface ReportOptions extends ManyOptions {
  /** The strategy for dependencies that name none; `strict` by default. */
  readonly search?: Search | undefined
  /** Asks every copy of each tool, as `cliver list` does. A row's `path` is then that of the first that will do. */
  readonly everyCopy?: boolean | undefined
  /** The syntax of fixes. By default it is `sh`, or on Windows that of the shell which the user is likely to be in. */
  readonly shell?: Shell | undefined
  /** Gets each row once, with its place in the report: one that is met at once, and the others when their fixes are planned. */
  readonly onRow?: ((row: Row, index: number) => Effect.Effect<void>) | undefined
  /** Gets a row's place as soon as its tool has answered, met or not, to show what is still being waited for. */
  readonly onSearched?: ((index: number) => Effect.Effect<void>) | undefined
}

/**
 * Checks every dependency, concurrently, and explains each one that is not met from facts on this machine. To do that
 * it may run later copies on PATH, but never a file that it finds elsewhere.
 */
export const report: (
  tools: Tools | ReadonlyArray<Dependency>,
  options?: ReportOptions
) => Effect.Effect<Report, never, Host | Runner> = /* @__PURE__ */ Effect.fn("Cliver.report")(function* (
  tools: Tools | ReadonlyArray<Dependency>,
  options?: ReportOptions
) {
  const dependencies = Array.isArray(tools)
    ? tools.map((dependency: Dependency) => normalize(dependency.names, dependency))
    : fromRecord(tools as Tools)
  return yield* makeReport({
    ...concurrencyOf(options),
    dependencies: dependencies.map((dependency) => ({ ...dependency, search: dependency.search ?? options?.search })),
    everyCopy: options?.everyCopy === true,
    shell: checkShell(options?.shell),
    onRow: (row, index) => options?.onRow?.(row, index) ?? Effect.void,
    onSearched: (index) => options?.onSearched?.(index) ?? Effect.void
  }).pipe(inOneBatch)
})

/** What `CLIVER_TIMEOUT` and `CLIVER_NO_VERIFY` say. A bad one is a defect, so reading them at start shows it early. */
export const settings: Effect.Effect<{ readonly timeout: Duration.Duration; readonly noVerify: boolean }> =
  knownSettings
