/** What a failed search has already seen, and so can say at next to no cost. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Dependency } from "../dependency/Dependency.ts"
import { whySkipped } from "../lookup/onPath.ts"
import { oncePerScope } from "../machine/callCache.ts"
import { expand } from "../machine/expand.ts"
import { exists } from "../machine/files.ts"
import { type SearchScope, X_OK } from "../machine/scope.ts"
import { printedNoVersion } from "../probe/problems.ts"
import { describeCopy, type JudgedCopy, remarkWithAdvice, type SkippedMatch } from "../search/judgedCopy.ts"
import type { SearchResult } from "../search/pipeline.ts"
import * as Step from "../steps/step.ts"
import { whyDenied } from "./denied.ts"
import type { Reason } from "./reason.ts"

/** A row's hints start with `causes`, go on with what costlier looks find, and end with `remarks`. */
export interface CheapReasons {
  readonly causes: ReadonlyArray<Reason>
  readonly remarks: ReadonlyArray<Reason>
}

const aboutSkipped = Effect.fnUntraced(function* (scope: SearchScope, match: SkippedMatch): Effect.fn.Return<Reason> {
  const { entry, path, state, subcommand } = match
  const { host, rules } = scope
  if (state === "lacks-subcommand") return { text: `${path} has no sub-command ${subcommand?.join(" ")}` }
  if (state === "denied") return yield* whyDenied(scope, path)
  if (state === "broken-link") {
    const target = Option.match(yield* host.readLink(path), { onNone: () => "", onSome: (target) => ` to ${target}` })
    return {
      text: `${path} ${whySkipped[state]}${target}; reinstall the tool, or remove the link`,
      steps: [Step.remove(path)]
    }
  }
  if (state === "unreachable" && entry !== undefined) {
    // Where the entry itself cannot be seen, a folder above it is closed, and opening that is not ours to suggest.
    const isItselfClosed = (yield* host.inspect(rules.parent(path), X_OK)) === "directory"
    const text = `the PATH entry ${entry} cannot be read, for lack of permission`
    return { text, steps: isItselfClosed ? [Step.makeExecutable(rules.parent(path))] : undefined }
  }
  return { text: `${path} ${whySkipped[state]}` }
})

export const unexpandedEntry = (entry: string): string =>
  `the PATH entry ${entry} is not searched, because its ${entry.startsWith("~") ? "~" : "variable"} was never expanded`

const aboutEntry = Effect.fnUntraced(function* (
  scope: SearchScope,
  entry: string
): Effect.fn.Return<ReadonlyArray<Reason>> {
  const folder = scope.rules.resolve(scope.cwd, entry)
  if (folder.includes("\ufffd") && !(yield* exists(scope, folder)))
    return [{ text: `${folder} cannot be searched, because its name is not UTF-8; rename it, or use a link to it` }]
  const expansion = expand(scope, entry)
  // A folder may really have a `$` in its name.
  if (expansion.kind === "literal" || (yield* scope.host.inspect(folder, X_OK)) === "directory") return []
  const steps = expansion.kind === "expanded" ? [Step.prependToPath(expansion.text)] : undefined
  return [{ text: unexpandedEntry(entry), steps }]
})

/** Where nothing was found, the places that were searched may be at fault. */
const aboutPlaces = ({ dependency: { names }, scope, tried }: SearchResult): Effect.Effect<ReadonlyArray<Reason>> => {
  const about = (places: ReadonlyArray<string>): Effect.Effect<ReadonlyArray<Reason>> =>
    Effect.map(
      Effect.forEach(places, (place) => aboutEntry(scope, place)),
      (reasons) => reasons.flat()
    )
  if (tried.length > 0) return Effect.succeed([])
  if (!names.every(scope.rules.isPath)) return oncePerScope(scope, "faulty entries", () => about(scope.entries))
  return about(names.filter((name) => scope.rules.resolve(scope.cwd, name).includes("\ufffd")))
}

const aboutCopy = (copy: JudgedCopy): ReadonlyArray<Reason> => {
  const { path, problem, remark, repair, satisfies } = copy
  const text = remarkWithAdvice(copy)
  const reasons: Array<Reason> = []
  if (satisfies)
    reasons.push({ text: `${path} would do, but the strategy did not choose it`, isOnlyAboutOptions: true })
  if (text !== undefined) reasons.push({ text, withoutOptions: remark, steps: repair, certainty: repair && "likely" })
  if (Option.getOrUndefined(problem)?.kind === "timed-out")
    reasons.push({
      text: "to wait longer, raise the timeout option, --timeout or CLIVER_TIMEOUT, as in CLIVER_TIMEOUT=60s",
      isOnlyAboutOptions: true
    })
  if (Option.exists(problem, printedNoVersion) && copy.isOtherProduct !== true)
    reasons.push({
      text: "if it can print its version, say how with the args and pattern options, or --arg and --pattern",
      isOnlyAboutOptions: true
    })
  return reasons
}

const aboutReplacement = ({
  dependency: { fromEnv, names, override },
  replacedNames
}: SearchResult): ReadonlyArray<Reason> => {
  if (replacedNames === undefined || String(replacedNames) === names[0]) return []
  const replaces = `${names[0]}, which replaces ${replacedNames.join(" and ")}`
  return [
    {
      text: override?.trim()
        ? `a setting names ${replaces}; correct it, or clear it`
        : `${fromEnv} is set to ${replaces}; correct it, or unset it`
    }
  ]
}

/** Another choice that is not met, with the copy of it that was found. */
const wouldAlsoDo = ({ names, product, version }: Dependency, copy?: JudgedCopy): Reason => {
  const wanted = [names[0], product && `(product ${product.join(" or ")})`, version?.text].filter(Boolean).join(" ")
  const found = copy === undefined ? "" : ` (${describeCopy(copy)})`
  return { text: `${wanted} would also do, and is not met either${found}` }
}

export const aboutAlternatives = ({ alternatives = [] }: Dependency): ReadonlyArray<Reason> =>
  alternatives.map((other) => wouldAlsoDo(other))

export const cheapReasons = Effect.fnUntraced(function* (result: SearchResult): Effect.fn.Return<CheapReasons> {
  const { dependency, others, scope, skipped, tried } = result
  const files = yield* Effect.forEach(skipped, (match) => aboutSkipped(scope, match))
  const places = yield* aboutPlaces(result)
  const choices = others.map((other) => wouldAlsoDo(other.dependency, other.tried[0]))
  const aboutLoginShell = result.loginShellProblem === undefined ? [] : [{ text: result.loginShellProblem }]
  const ownHint = dependency.hint?.split(/\r?\n/).map((text) => ({ text })) ?? []
  return {
    causes: [...aboutReplacement(result), ...tried.flatMap(aboutCopy), ...files, ...aboutLoginShell],
    remarks: [...places, ...choices, ...ownHint]
  }
})
