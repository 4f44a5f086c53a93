/** What keeps a hostile or runaway file from costing much time or memory. */
import { reject } from "../base/Malformed.ts"

export const maxTools = 1000
export const tooMany = "more than 1,000 tools are asked for"
export const maxValueLength = 1024

/** Refuses a long list before any work is spent on its items. */
export const bounded = <A>(items: ReadonlyArray<A>): ReadonlyArray<A> =>
  items.length > maxTools ? reject(tooMany) : items

/** The parsers of YAML and XML take several times the memory of the text, and no manifest comes near this. */
export const withinOneMebibyte = (text: string): string =>
  text.length > 2 ** 20 ? reject("it is larger than 1 MiB") : text

export const maxDepth = 100
export const tooDeep = "it is nested more than 100 deep"
