/** Gives the errors of the plain APIs their caller's stack. */
import * as Cause from "effect/Cause"
import * as Exit from "effect/Exit"

/** Where a call came from. An error is made inside a fiber, whose stack has none of the caller's frames. */
export interface CallSite {
  readonly stack?: string
}

/** One of the public functions. */
export type Called = (...args: never) => unknown

/** The frames above a call of that function, so that the first is the caller's own. */
export const callSiteOf = (called: Called): CallSite => {
  const site = new Error()
  Error.captureStackTrace(site, called)
  return site
}

const ownTags = new Set<unknown>(["NotFound", "VersionMismatch", "VersionUnknown", "NotAllMet", "Malformed"])

const withCallersStack = <A>(error: A, site: () => CallSite): A => {
  if (error instanceof Error && "_tag" in error && ownTags.has(error._tag)) {
    error.stack = `${error.name}: ${error.message}${site().stack?.replace(/^.*/, "") ?? ""}`
    if ("failures" in error && Array.isArray(error.failures))
      error.failures.forEach((failure) => withCallersStack(failure, site))
  }
  return error
}

export const valueOrThrow = <A>(exit: Exit.Exit<A, unknown>, site: () => CallSite): A => {
  if (Exit.isSuccess(exit)) return withCallersStack(exit.value, site)
  throw withCallersStack(Cause.squash(exit.cause), site)
}
