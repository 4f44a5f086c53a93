// Which programs count as command-line programs, and a seeded draw from them. Pure.
import { createHash } from "node:crypto"

const maxPackages = 40
const maxKibibytes = 150 * 1024

const otherSections = new Set(["games", "x11", "gnome", "kde", "xfce", "gnustep", "kernel", "debug"])
const displayLibraries = new Set(["libx11-6", "libxcb1", "libwayland-client0"])

/** Gives a function from a package to all that installing it adds to Debian's base system. */
const additionsIn = (packages) => {
  const all = [...packages.values()]
  const providers = new Map(all.toReversed().flatMap((one) => one.provides.map((name) => [name, one])))
  const withDependencies = (roots, present) => {
    const found = new Set(roots)
    for (const { depends } of found) {
      for (const needed of depends.flatMap((name) => packages.get(name) ?? providers.get(name) ?? [])) {
        if (!present.has(needed)) found.add(needed)
      }
    }
    return found
  }
  const base = withDependencies(
    all.filter(({ isBase }) => isBase),
    new Set()
  )
  return (one) => [...withDependencies([one], base)]
}

const isSmallAndHeadless = (additions) =>
  additions.length <= maxPackages &&
  additions.reduce((sum, { kibibytes }) => sum + kibibytes, 0) <= maxKibibytes &&
  !additions.some(({ hasService, name }) => hasService || displayLibraries.has(name))

/** Every program that may be drawn. */
export const populationOf = (packages) => {
  const additionsOf = additionsIn(packages)
  return [...packages.values()]
    .filter((one) => one.programs.length > 0 && !otherSections.has(one.section) && isSmallAndHeadless(additionsOf(one)))
    .flatMap(({ name, programs, source }) => programs.map((program) => ({ name: program, package: name, source })))
}

/** Orders by a hash, so that a package which enters or leaves the index moves no other. */
const shuffled = (items, seed, keyOf) =>
  items
    .map((item) => ({
      item,
      rank: createHash("sha256")
        .update(`${seed} ${keyOf(item)}`)
        .digest("hex")
    }))
    .toSorted((left, right) => (left.rank < right.rank ? -1 : 1))
    .map(({ item }) => item)

/** Draws source packages, and one program of each, so that a suite of a hundred programs counts once. */
export const draw = (population, seed, size) =>
  shuffled([...Map.groupBy(population, ({ source }) => source)], seed, ([source]) => source)
    .slice(0, size)
    .map(([, programs]) => shuffled(programs, seed, (program) => `${program.package} ${program.name}`)[0])
    .toSorted((left, right) => (left.name < right.name ? -1 : 1))
