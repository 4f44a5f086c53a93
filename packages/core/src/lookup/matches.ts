/** Lists the files that bear a name, lazily and in the order in which the system would try them. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type * as Pull from "effect/Pull"
import * as Stream from "effect/Stream"
import { withoutDots } from "../machine/files.ts"
import type { FileState } from "../machine/Host.ts"
import type { SearchScope } from "../machine/scope.ts"

/** A name to look for. A sub-command's is its program's file, with the words that follow. */
export type LookupName =
  | string
  | { readonly name: string; readonly file: string; readonly subcommand: ReadonlyArray<string> }

/** A file that a name may stand for. */
interface PossiblePath {
  readonly name: string
  readonly subcommand: ReadonlyArray<string> | undefined
  readonly path: string
  /** The PATH entry that leads here, as written; `undefined` where the name is a path. */
  readonly entry: string | undefined
}

/** Something that is at such a path, usable or not. */
export interface PathMatch extends PossiblePath {
  readonly state: Exclude<FileState, "missing">
  /** The login shell's PATH, where that led here. */
  readonly loginPath?: string | undefined
}

function* possiblePaths(
  names: ReadonlyArray<LookupName>,
  { cwd, entries, pathExt, rules }: SearchScope
): Generator<PossiblePath, void> {
  for (const sought of names) {
    const {
      file: program,
      name,
      subcommand
    } = typeof sought === "string" ? { name: sought, file: sought, subcommand: undefined } : sought
    // These name a folder, whatever extension is added.
    if (/^\.{0,2}$/.test(rules.base(program))) continue
    const files = rules.fileNames(program, pathExt)
    if (rules.isPath(program)) {
      for (const file of files) yield { name, subcommand, path: rules.resolve(cwd, file), entry: undefined }
      continue
    }
    for (const entry of entries) {
      const folder = rules.resolve(cwd, entry)
      for (const file of files) yield { name, subcommand, path: rules.join(folder, file), entry }
    }
  }
}

/** A Host far away is asked about all paths at once, since that costs one round trip. */
const inspector = (
  names: ReadonlyArray<LookupName>,
  scope: SearchScope
): Effect.Effect<(path: string) => Effect.Effect<FileState>> => {
  const { host, mode } = scope
  if (host.inspectAll === undefined) return Effect.succeed((path) => host.inspect(path, mode))
  const paths = Array.from(possiblePaths(names, scope), ({ path }) => path)
  return Effect.map(host.inspectAll(paths, mode), (states) => {
    const known = new Map(paths.map((path, index) => [path, states[index]]))
    return (path) => Effect.succeed(known.get(path) ?? "missing")
  })
}

/** Whether to pass a match on, given the usable ones that have been. */
type Admit = (match: PathMatch, admitted: ReadonlyArray<PathMatch>) => Effect.Effect<boolean>

/**
 * Whatever bears a name, each name in turn, in the system's order and each path once. A file is looked at only when the
 * stream is pulled. `admit` stands in for a filter on the stream, which would cost as much as ten folders do.
 */
export const pathMatches = (
  names: ReadonlyArray<LookupName>,
  scope: SearchScope,
  admit: Admit
): Stream.Stream<PathMatch> =>
  Stream.fromPull(
    Effect.map(inspector(names, scope), (inspect) => {
      const remaining = possiblePaths(names, scope)
      const seen = new Set<string>()
      const admitted: Array<PathMatch> = []
      const offer = (match: PathMatch): Pull.Pull<readonly [PathMatch]> => {
        const key = scope.rules.fold(match.path) + (match.subcommand?.join(" ") ?? "")
        if (seen.has(key)) return next()
        seen.add(key)
        return Effect.flatMap(admit(match, admitted), (passes) => {
          if (!passes) return next()
          if (match.state === "usable") admitted.push(match)
          return Effect.succeed([match] as const)
        })
      }
      const next = (): Pull.Pull<readonly [PathMatch]> => {
        const { done, value: possible } = remaining.next()
        if (done) return Cause.done()
        return Effect.flatMap(inspect(possible.path), (state) =>
          state === "missing"
            ? next()
            : Effect.flatMap(withoutDots(scope, possible.path), (path) => offer({ ...possible, path, state }))
        )
      }
      return Effect.suspend(next)
    })
  )

/** The files that the system could run for the names. */
export const executables = (names: ReadonlyArray<LookupName>, scope: SearchScope): Stream.Stream<PathMatch> =>
  pathMatches(names, scope, ({ state }) => Effect.succeed(state === "usable"))
