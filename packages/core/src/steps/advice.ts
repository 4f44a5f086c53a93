import type { Steps } from "./step.ts"

/**
 * How well steps are known to make a dependency met.
 *
 * - `sure`: they do.
 * - `likely`: they install the latest version, whose number is not known. That is as good as anything else on offer.
 * - `perhaps`: they may not, so they are the fix only where nothing better is.
 */
export type Certainty = "sure" | "likely" | "perhaps"

/** A sentence for a person, and the steps that go with it. Each hint of a row is one of these. */
export interface Advice {
  readonly text: string
  /**
   * Set where `text` speaks of Cliver's options. An error's message may reach someone who cannot change those, so it has this
   * in its place.
   */
  readonly withoutOptions?: string | undefined
  /** All of `text` is about options, so an error's message leaves it out. */
  readonly isOnlyAboutOptions?: boolean | undefined
  readonly steps?: Steps | undefined
  /** Left out where the steps are worth taking and are no fix, as with removing a broken link. */
  readonly certainty?: Certainty | undefined
}
