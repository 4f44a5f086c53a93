import * as Order from "effect/Order"

// `localeCompare` would load ICU's tables, which takes longer than asking a tool.
const padded = (text: string): string => text.replace(/\d+/g, (digits) => digits.padStart(12, "0"))

/** Sorts names with the highest numbers first, so that `v10` comes before `v9`. They need not be versions. */
export const newestFirst = (left: string, right: string): number => Order.String(padded(right), padded(left))
