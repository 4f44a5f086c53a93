/** Copies that PATH would offer, but for their name, their extension or the way that their entry is written. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { otherNamesOf } from "../catalogue/catalogue.ts"
import { couldSatisfy } from "../installers/kit/wanted.ts"
import { provenanceOf } from "../installers/provenance.ts"
import type { PathMatch } from "../lookup/matches.ts"
import { type Alias, numberedForms } from "../lookup/numbered.ts"
import { candidates } from "../lookup/onPath.ts"
import { isProgram } from "../machine/files.ts"
import type { Runner } from "../machine/Runner.ts"
import { lookupNameFor } from "../search/context.ts"
import { judgedCopies } from "../search/copies.ts"
import * as Step from "../steps/step.ts"
import type { Failure } from "./failure.ts"
import { bestOf, maxOfAKind, type Reason } from "./reason.ts"
import { certaintyOf, isRuledOut, notYetSeen } from "./weigh.ts"

type Reasons<R = never> = Effect.fn.Return<ReadonlyArray<Reason>, never, R>

const aboutOtherName = Effect.fnUntraced(function* ({ goal, result }: Failure, match: PathMatch): Reasons<Runner> {
  const { program, scope } = goal
  const { name, path, subcommand } = match
  const text = `${program} is here as ${name}, at ${path}`
  if (subcommand !== undefined) {
    // Only running it shows that a program has a sub-command. It is on PATH, so that is allowed.
    const copy = yield* Stream.runHead(judgedCopies(result, Stream.make(match)))
    return Option.exists(copy, ({ problem }) => Option.isNone(problem)) ? [{ text }] : []
  }
  const record = yield* provenanceOf(scope, path)
  if (isRuledOut(goal, record)) return []
  // No link can make a sub-command, and a shim goes by its name.
  if (program.includes(" ") || record.shim) return [{ text }]
  return [{ text, spare: { path, record, linkAs: program }, certainty: certaintyOf(goal, record) }]
})

/** The tool under a name such as `fdfind` or `gcc-13`. */
export const underOtherNames = Effect.fnUntraced(function* (failure: Failure): Reasons<Runner> {
  const { goal, result } = failure
  const aliases: ReadonlyArray<Alias> = [
    ...otherNamesOf(goal.program).map((name) => ({ name })),
    ...(yield* numberedForms(result.scope, goal.program))
  ]
  const names = aliases
    .filter(
      ({ name, spells }) =>
        !result.dependency.names.includes(name) && (spells === undefined || couldSatisfy(goal, spells))
    )
    .map(({ name }) => lookupNameFor(result, name))
  const matches = yield* notYetSeen(result, candidates(names, result.scope))
  return bestOf((yield* Effect.forEach(matches, (match) => aboutOtherName(failure, match))).flat())
})

/** PATH names the program itself, in place of its folder. */
export const entryIsTheFile = Effect.fnUntraced(function* ({ names, result: { scope } }: Failure): Reasons {
  const { cwd, pathExt, rules } = scope
  const files = names.flatMap((name) => rules.fileNames(name, pathExt)).map(rules.fold)
  const paths = scope.entries
    .map((entry) => rules.resolve(cwd, entry))
    .filter((path) => files.includes(rules.fold(rules.base(path))))
  return (yield* Effect.filter(paths, (path) => isProgram(scope, path))).map((path) => ({
    text: `the PATH entry ${path} is the program, where its folder should be`,
    steps: [Step.prependToPath(rules.parent(path))],
    certainty: "perhaps"
  }))
})

/** A program whose extension PATHEXT leaves out. */
export const hiddenByPathExt = Effect.fnUntraced(function* ({ names, result }: Failure): Reasons {
  if (result.scope.host.platform !== "win32") return []
  const matches = yield* notYetSeen(result, candidates(names, { ...result.scope, pathExt: undefined }))
  return matches.slice(0, maxOfAKind).map(({ path }) => {
    const extension = path.slice(path.lastIndexOf(".")).toUpperCase()
    return {
      text: `${path} is on PATH, but PATHEXT lacks ${extension}`,
      steps: [Step.prependToPathExt(extension)],
      certainty: "perhaps"
    }
  })
})
