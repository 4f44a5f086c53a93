import * as Effect from "effect/Effect"
import { escape } from "effect/RegExp"
import { groupBy } from "../base/groupBy.ts"
import { newestFirst } from "../base/newestFirst.ts"
import { oncePerScope } from "../machine/callCache.ts"
import { queryEach, listOf } from "../machine/files.ts"
import type { SearchScope } from "../machine/scope.ts"

/** Another name, with the version that it spells, if any: `gcc-13` spells 13. */
export interface Alias {
  readonly name: string
  readonly spells?: string | undefined
}

const withoutNumber = (name: string): string => name.replace(/[-.\d]+$/, "")

/** The files on PATH whose names end in a number, by what comes before it. */
const numberedFiles = Effect.fnUntraced(function* (scope: SearchScope) {
  const { cwd, entries, rules } = scope
  const files = yield* queryEach(scope, new Set(entries), (entry) => listOf(scope, rules.resolve(cwd, entry)))
  const names = files.flat().flatMap((file) => /^(.*\d)(?:\.exe|\.cmd|\.bat)?$/.exec(rules.fold(file))?.[1] ?? [])
  return groupBy(new Set(names), (name) => [withoutNumber(name)])
})

/** The numbered forms of a name that PATH's folders have, highest first. */
export const numberedForms = Effect.fnUntraced(function* (
  scope: SearchScope,
  name: string
): Effect.fn.Return<ReadonlyArray<Alias>> {
  const { rules } = scope
  // `python3` has `python3.12`, whose version starts inside the name.
  const [, stem = name, major = ""] = /^(.*\D)(\d)$/.exec(rules.fold(name)) ?? [name, rules.fold(name)]
  const digits = major === "" ? String.raw`\d+(?:\.\d+){0,2}` : String.raw`${major}(?:\.\d+){1,2}`
  const numbered = new RegExp(String.raw`^${escape(stem)}-?(${digits})$`)
  const byStem = yield* oncePerScope(scope, "numbered files", () => numberedFiles(scope))
  return (byStem.get(withoutNumber(stem)) ?? [])
    .flatMap((other) => {
      const spells = numbered.exec(other)?.[1]
      // A lone digit straight after the name more often makes another program: bzip2, sqlite3, ping6.
      return spells === undefined || /^\D+[^-\d]\d$/.test(other) ? [] : [{ name: other, spells }]
    })
    .toSorted((left, right) => newestFirst(left.spells, right.spells))
})
