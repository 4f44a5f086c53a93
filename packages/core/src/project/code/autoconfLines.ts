/** The lines of a `configure.ac`, without their comments and with single spaces. None is dropped, so their numbers hold. Pure. */
export const autoconfLines = (text: string): ReadonlyArray<string> =>
  text.split("\n").map((line) =>
    line
      .replace(/(?:\bdnl\b|#).*/, "")
      .replace(/\s+/g, " ")
      .trim()
  )
