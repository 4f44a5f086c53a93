/** What an installer's module describes. `../index.ts` lists the modules. */
import type * as Effect from "effect/Effect"
import type { SearchScope } from "../../machine/scope.ts"
import type { Goal } from "./goal.ts"
import type { Layout } from "./layout.ts"
import type { Offer, Planner } from "./offer.ts"
import type { RecordReader } from "./records.ts"

/** All that is known of one installer. Most have only some of these. */
export interface Installer {
  /** What a row's `origin` calls it. */
  readonly id: string
  /** Where it puts programs without always putting the folder on PATH. A `*` stands for a folder's entries. */
  readonly folders?: ReadonlyArray<string>
  /** The folders of programs in its environments. Those may work only when activated, so hints name them and no search takes them. */
  readonly environments?: (scope: SearchScope) => Effect.Effect<ReadonlyArray<string>>
  /** Variables that keep it from downloading or editing when one of its tools is asked for its version. */
  readonly switches?: Readonly<Record<string, string>>
  /** Matches what its launcher says when it may not fetch the version that a project asks for. */
  readonly unfetched?: RegExp
  /** Matches the names of its packages. With this, its id is a key of `packages` in the catalogue and in the option. */
  readonly packageNames?: RegExp
  /** How it keeps versions side by side, if it is a version manager. */
  readonly layout?: Layout
  /** The program that its shims are links to. */
  readonly shimTarget?: string
  readonly records?: Records
  /** How it installs. An installer that does several jobs has one for each. */
  readonly suppliers?: ReadonlyArray<Supplier>
}

/** The readers of an installer's records, by what they tell of a file. `../provenance.ts` asks them in this order. */
export interface Records {
  /** The file is one of its shims, in a way that `layout` and `shimTarget` do not show. */
  readonly shim?: RecordReader
  /** The file belongs to a package of a language. */
  readonly package?: RecordReader
  /** The file lies in the installer's own store, so the installer owns it even if it is also such a package. */
  readonly store?: RecordReader
  /** The installer put the file in a folder that others share. */
  readonly database?: RecordReader
}

/** Makes offers for goals. All input and output happens in `gather`, so that `offers` can be pure. */
export interface Supplier<Facts = unknown> {
  /** The programs that it calls or asks about. They are looked up on PATH once, for `pathOf` and `provider`. */
  readonly programs: ReadonlyArray<string>
  /** Those of them whose Provider is to have an installer and a version, as a runtime's has. */
  readonly describes?: ReadonlyArray<string>
  /** It is a system's package manager, which an error may name without a report's costlier look. */
  readonly isSystem?: boolean
  /** The programs that it would have the plan install first, for this goal. Only these can be asked of `obtain`. */
  prerequisites?(goal: Goal): ReadonlyArray<string>
  /** Learns what `offers` needs, once for all goals. */
  gather?(input: GatherInput): Effect.Effect<Facts>
  /** What it can do for a goal, best first. An offer without steps says why it cannot help. */
  offers(goal: Goal, planner: Planner, facts: Facts): ReadonlyArray<Offer>
}

export interface GatherInput {
  readonly scope: SearchScope
  readonly goals: ReadonlyArray<Goal>
  readonly pathOf: Planner["pathOf"]
  /**
   * Runs a program that only reads, and gives what it prints. That is `undefined`, for "not known", where the program
   * fails or hangs, or where nothing may be run.
   */
  readonly query: (path: string, args: ReadonlyArray<string>) => Effect.Effect<string | undefined>
}
