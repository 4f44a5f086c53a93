/** Which version to ask an installer for, given a requirement. Pure. */
import * as Result from "effect/Result"
import { newestFirst } from "../../base/newestFirst.ts"
import { leavesSomeOut, mixed, overlap } from "../../version/ranges.ts"
import { type Requirement, satisfies } from "../../version/Requirement.ts"
import * as Version from "../../version/Version.ts"

export interface WantedVersions {
  readonly requirement: Requirement | undefined
  /** Turns a version into the one that is compared: 8 for Java's 1.8. */
  readonly filter: ((version: string) => string) | undefined
}

type Parts = ReadonlyArray<number>

export const asCompared = ({ filter }: WantedVersions, version: string): string => filter?.(version) ?? version

/** Whether some version would not do. */
export const isParticular = ({ requirement }: WantedVersions): boolean => leavesSomeOut(requirement)

/** One with fewer than three parts, such as a metapackage's, stands for all that start with it. Text that is no version might do. */
export const couldSatisfy = (wanted: WantedVersions, text: string): boolean => {
  const { requirement } = wanted
  const version = Result.getOrUndefined(Version.parse(asCompared(wanted, text)))
  if (requirement === undefined || version === undefined) return true
  return version.parts.length < 3
    ? overlap([...requirement.clauses, mixed(version.parts.join("."))])
    : satisfies(requirement, version)
}

/** Stands for the latest version that starts with a prefix. Three parts are a whole version already. */
export const latestOf = (prefix: string): string => (prefix.split(".").length < 3 ? `${prefix}.99999` : prefix)

/** Whether versions far beyond today's would do, so that the latest is the one to install. */
export const takesLatest = ({ requirement }: WantedVersions): boolean =>
  requirement === undefined || satisfies(requirement, "99999999")

/** The highest series below a bound: 20 for `<21.0.0`. */
const seriesBelow = (parts: Parts): Parts => {
  const last = parts.findLastIndex((part) => part !== 0)
  return parts.slice(0, last + 1).map((part, index) => (index === last ? part - 1 : part))
}

/** 3, 3.12 and 3.12.1 for 3.12.1. */
const prefixesOf = (parts: Parts): ReadonlyArray<Parts> => parts.map((_, index) => parts.slice(0, index + 1))

export const countParts = (version: string): number => version.split(".").length

/** The shortest prefix, of at least these many parts, whose latest version will do: `3.12` for `~3.12.1`. */
export const prefixFor = ({ requirement }: WantedVersions, leastParts = 1): string | undefined => {
  if (requirement === undefined) return undefined
  const nearBounds = requirement.clauses.flat(2).flatMap(([operator, { parts }]) => {
    if (operator === "!=" || operator === "outside") return []
    return prefixesOf(operator === "<" ? seriesBelow(parts) : parts)
  })
  const willDo = (prefix: string): boolean =>
    satisfies(requirement, `${prefix}.99999`) || (countParts(prefix) >= 3 && satisfies(requirement, prefix))
  return nearBounds
    .filter((parts) => parts.length >= leastParts)
    .map((parts) => parts.join("."))
    .filter(willDo)
    .toSorted((left, right) => countParts(left) - countParts(right) || newestFirst(left, right))[0]
}

/** The one version that the requirement names with `=`, as in `=9.1.0`. */
export const exactVersion = (wanted: WantedVersions): string | undefined => {
  const isExact = wanted.requirement?.clauses.flat(2).some(([operator]) => operator === "=")
  return isExact ? prefixFor(wanted, 3) : undefined
}

export const acceptsHigherThan = ({ requirement }: WantedVersions, { parts }: Version.Version): boolean =>
  overlap([...(requirement?.clauses ?? []), mixed(`>${parts.join(".")}`)])

/** The highest minimum that the requirement states, or with `prefix`, the highest within that series. */
export const minimumOf = (wanted: WantedVersions, prefix?: string): string | undefined => {
  const bounds = isParticular(wanted) ? (wanted.requirement?.clauses.flat(2) ?? []) : []
  const minimums = bounds.flatMap(([operator, { parts }]) => {
    if (operator === ">=") return parts.join(".")
    return operator === ">" ? [...parts.slice(0, -1), (parts.at(-1) ?? 0) + 1].join(".") : []
  })
  const [highest] = minimums
    .filter((minimum) => prefix === undefined || minimum.startsWith(`${prefix}.`))
    .toSorted(newestFirst)
  return highest?.replace(/^(\d+\.\d+)\.0$/, "$1")
}

/** An open range as pip, uv and conda write it: `>=3.9,!=3.10.*`. It is empty where any version will do. */
export const openRange = (wanted: WantedVersions): string => {
  const minimum = minimumOf(wanted)
  const exclusions = (wanted.requirement?.clauses.flat(2) ?? []).flatMap(([operator, { parts }]) => {
    if (operator === "!=") return `!=${parts.join(".")}`
    return operator === "outside" ? `!=${parts.join(".")}.*` : []
  })
  return [...(minimum === undefined ? [] : [`>=${minimum}`]), ...exclusions].join(",")
}
