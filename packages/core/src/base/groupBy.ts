/** As `Map.groupBy`, which Node 20 lacks, except that an item may have several keys or none. */
export const groupBy = <A>(
  items: Iterable<A>,
  keysOf: (item: A) => ReadonlyArray<string>
): ReadonlyMap<string, ReadonlyArray<A>> => {
  const groups = new Map<string, Array<A>>()
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      const group = groups.get(key) ?? []
      group.push(item)
      groups.set(key, group)
    }
  }
  return groups
}
