/** Weaker evidence of a version. It counts only where the output has no usual banner, so that it never displaces one. */
import { readLine } from "./line.ts"
import { mask } from "./mask.ts"
import { startsUsage } from "./usage.ts"
import {
  aboutRelease,
  copyrightMark,
  describesItself,
  describesWork,
  singlesOutRelease,
  statesTerms,
  warningLabel
} from "./words.ts"

/** The lines from the first that is neither a warning nor the indented rest of one. */
export const afterWarnings = (lines: ReadonlyArray<string>): ReadonlyArray<string> => {
  const start = lines.findIndex((line, index) => !warningLabel.test(line) && (index === 0 || /^\S/.test(line)))
  return start < 0 ? [] : lines.slice(start)
}

const dottedAfterName = (text: string, name: RegExp): string | undefined => {
  const claim = readLine(text, name)
  return claim?.evidence === "named" && claim.version.includes(".") ? claim.version : undefined
}

/** The version in `gizmo 0.99 is a program that…`. */
export const inDescription = (line: string, name: RegExp): string | undefined => {
  const terms = line.search(statesTerms)
  const beforeTerms = terms < 0 ? undefined : dottedAfterName(line.slice(0, terms), name)
  const verb = line.search(describesItself)
  if (beforeTerms !== undefined || verb < 0) return beforeTerms
  const whatItIs = line.slice(verb).trim().split(/\s+/, 6).join(" ")
  const isAboutRelease = aboutRelease.test(whatItIs) || singlesOutRelease.test(whatItIs)
  return isAboutRelease ? undefined : dottedAfterName(line.slice(0, verb), name)
}

/** The version in the row `gizmo_core : 5.5.0`, where a tool lists the packages that it is made of. */
export const inCoreRow = (line: string, name: RegExp): string | undefined => {
  if (!/core/i.test(line)) return undefined
  const cell = /^[\s|]*\ue000[-_ ]core *[:| ] *(v?\d\S*)[\s|]*$/i.exec(mask(line, name))?.[1]
  return cell === undefined ? undefined : readLine(cell, name)?.version
}

export const isOption = (line: string): boolean => /^\s*--?[a-z]/i.test(line)

const isUsageText = (lines: ReadonlyArray<string>, name: RegExp): boolean =>
  lines.some((line) => startsUsage(line, name)) || lines.filter(isOption).length >= 3

/** A name of up to five words, a dotted version, and no sentence that goes on from it. */
const title =
  /^\W*((?:[a-z][\w+/-]*,? +){1,5}?)(v|v\. ?|ver\.? |version:? )?\d+\.\d[\w.+~-]*(?: *$|,| +(?:[-([©]|by |copyright))/i

/**
 * The version in the title of a usage text, where that has the tool's long name or its suite's: `Acme Encoder ver 2.0`.
 * The word "version" or a copyright has to mark it as a banner.
 */
export const inTitle = (line: string, lines: ReadonlyArray<string>, name: RegExp): string | undefined => {
  const [, words = "", label] = title.exec(line) ?? []
  const isBanner = words !== "" && (label !== undefined || copyrightMark.test(line)) && !describesWork.test(words)
  return isBanner && isUsageText(lines, name) ? readLine(line, name)?.version : undefined
}

/** Below such a line, `gizmo version 2.5.2` may be a command to type. */
const introducesCommands = (line: string): boolean =>
  /\bexamples?\b|\be\.g\.|^\s*[#$]|^\W*(?:usage|synopsis|(?:\w+ )?commands)\W*$/i.test(line)

/** `gizmo 2.5.2` or `gizmo v2.5.2 (date)`, at the margin, since an indented one may be a command to type. */
const plainBanner = /^ ?\ue000,? v?\d+\.\d[\w.+~-]*(?:\s*$|,? +(?:[([©]|- |by |copyright|other\b))/i

/** `Version: 2.5.2`, at the margin, since an indented one may describe an option. */
const plainLabel = /^ ?version:? +v?\d+\.\d[\w.+~-]*(?:\s*$|,? +[([])/i

/** Whether a line brings in no other thing, to which a label below it could belong. */
const staysOnTopic = (line: string, name: RegExp): boolean =>
  /^\s|\b(?:authors?|written by|bugs|home ?page)\b/i.test(line) || copyrightMark.test(line) || startsUsage(line, name)

const closingBanner = (line: string, above: ReadonlyArray<string>, name: RegExp): string | undefined => {
  const masked = mask(line, name)
  if (/^\s*\ue000,? version:? v?\d/i.test(masked)) return dottedAfterName(line, name)
  const isIntroduced = /:\s*$/.test(above.at(-1) ?? "")
  if (isIntroduced) return undefined
  if (plainBanner.test(masked)) return dottedAfterName(line, name)
  return plainLabel.test(masked) && above.every((one) => staysOnTopic(one, name))
    ? readLine(line, name)?.version
    : undefined
}

/** The version in a banner such as `gizmo version 2.5.2`, among the last lines of a usage text. */
export const belowUsage = (lines: ReadonlyArray<string>, name: RegExp): string | undefined => {
  if (!isUsageText(lines, name)) return undefined
  const afterOptions = lines.slice(lines.findLastIndex(isOption) + 1)
  if (afterOptions.some(introducesCommands)) return undefined
  const start = Math.max(0, afterOptions.length - 4)
  return afterOptions
    .slice(start)
    .map((line, index) => closingBanner(line, afterOptions.slice(0, start + index), name))
    .find((version) => version !== undefined)
}
