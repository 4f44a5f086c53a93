/** Where several files show the same need, chooses the one that its row cites. Pure. */
import * as Order from "effect/Order"
import { wordSet } from "../../base/wordSet.ts"
import type { Finding } from "./evidence.ts"
import type { SourceFile } from "./sourceFiles.ts"

const usualFolders = wordSet("src source lib app apps cmd pkg internal packages crates")

const plainName = (name: string): string => name.toLowerCase().replaceAll("-", "_")

/** The folders at the top of a project that hold its main code: the usual ones, its namesake, and Python's packages. */
const mainFoldersOf = (files: ReadonlyArray<SourceFile>, projectName: string): ReadonlySet<string> => {
  const packages = files.flatMap(({ name, under }) => (name === "__init__.py" && under.length === 1 ? under : []))
  return new Set([...usualFolders, projectName, ...packages].map(plainName))
}

const needOf = ({ names, platforms, version }: Finding): string => JSON.stringify([names, platforms, version])

/** Gives each finding the best place among those for the same need. Their order stays, since it decides which get a row. */
export const atBestPlaces = (
  findings: ReadonlyArray<Finding>,
  files: ReadonlyArray<SourceFile>,
  projectName: string
): ReadonlyArray<Finding> => {
  const mainFolders = mainFoldersOf(files, projectName)
  const topFolders = new Map(files.map(({ path, under }) => [path, under[0]]))
  const isAtTop = ({ path }: Finding): boolean => topFolders.get(path) === undefined
  const isAside = (finding: Finding): boolean =>
    !isAtTop(finding) && !mainFolders.has(plainName(topFolders.get(finding.path) ?? ""))
  const isConstant = ({ isIndirect }: Finding): boolean => isIndirect === true
  const weakestLast = Order.combineAll(
    [isAside, isConstant, isAtTop].map((test) => Order.mapInput(Order.Boolean, test))
  )

  const best = new Map<string, Finding>()
  for (const finding of findings.toSorted(weakestLast)) {
    if (!best.has(needOf(finding))) best.set(needOf(finding), finding)
  }
  return findings.map((finding) => best.get(needOf(finding)) ?? finding)
}
