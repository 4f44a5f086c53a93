/**
 * Looks a tool up in the whole catalogue, as only a failure or a project file needs to.
 *
 * @bundle on first use
 */
import { groupBy } from "../base/groupBy.ts"
import { once } from "../base/once.ts"
import { indexBy, lookUp, type Table } from "./names.ts"
import type { ToolInfo } from "./toolInfo.ts"
import { rows } from "./tools/index.ts"

const withSharedPackages = (tool: ToolInfo): ToolInfo => {
  const owner = tool.samePackageAs && rows.find(({ programs }) => programs[0] === tool.samePackageAs)
  if (!owner) return tool
  const series = tool.series ?? owner.series
  return { ...tool, packages: { ...owner.packages, ...tool.packages }, ...(series && { series }) }
}

export const allTools: () => ReadonlyArray<ToolInfo> = once(() => rows.map(withSharedPackages))

const indexOf = (keys: (tool: ToolInfo) => ReadonlyArray<string>): (() => Table<ToolInfo>) =>
  once(() => indexBy(allTools(), keys))

/** `npm:prettier`, `brew:ripgrep` and `github:cli/cli`. */
const packagesOf = ({ homepage = "", packages = {} }: ToolInfo): ReadonlyArray<string> => {
  const named = Object.entries(packages).map(([installer, name]) => `${installer}:${name}`)
  const repository = /^https:\/\/github\.com\/([^/]+\/[^/#]+)/.exec(homepage)?.[1]
  return repository === undefined ? named : [...named, `github:${repository}`]
}

const byProgram = indexOf(({ programs }) => programs)
const byOtherName = indexOf(({ otherNames = [] }) => otherNames)
const byShortName = indexOf(({ shortNames = [] }) => shortNames)
const byPackage = once(() => {
  const tools = new Map<string, ReadonlyArray<ToolInfo>>()
  for (const tool of allTools()) {
    for (const key of packagesOf(tool)) tools.set(key.toLowerCase(), [...(tools.get(key.toLowerCase()) ?? []), tool])
  }
  return tools
})
const byPackageName = once(() => groupBy(allTools(), ({ packages = {} }) => Object.values(packages)))

/** The tool that has a program of this name. */
export const toolOf = (program: string): ToolInfo | undefined => byProgram().get(program.toLowerCase())

/** The tool that a version manager knows by this name, where that is not its program's. */
export const toolCalled = (shortName: string): ToolInfo | undefined => byShortName().get(shortName.toLowerCase())

/** The row of the tool that a manager knows by this name. */
export const managedAs = (shortName: string): ToolInfo | undefined => toolCalled(shortName) ?? toolOf(shortName)

/** One name for all the programs that a version manager installs as one, in one version: `rust` for rustc and cargo. */
export const familyOf = (program: string): string => managedAs(program)?.packages?.mise ?? program

/** The tool of a file, whatever its extension or numeric suffix. */
export const toolOfFile = (base: string): ToolInfo | undefined =>
  lookUp(byProgram(), base) ?? lookUp(byOtherName(), base)

/** The tools in an installer's package, or under `github` in a repository. */
export const toolsInPackage = (installer: string, name: string): ReadonlyArray<ToolInfo> =>
  byPackage().get(`${installer}:${name}`.toLowerCase()) ?? []

/** The tools that some installer has in a package of this name. */
export const toolsWithPackage = (name: string): ReadonlyArray<ToolInfo> => byPackageName().get(name) ?? []

/** The other names under which a program is installed. */
export const otherNamesOf = (program: string): ReadonlyArray<string> => {
  const own = toolOf(program)
  if (own?.standsAlone) return []
  const named = own?.otherNames !== undefined && own.programs[0] === program ? own : byOtherName().get(program)
  const group = named === undefined ? [] : [named.programs[0], ...(named.otherNames ?? [])]
  return [...group.filter((other) => other !== program), ...(own?.prefix === undefined ? [] : [own.prefix + program])]
}

export const toolFolders = (): ReadonlyArray<string> => allTools().flatMap(({ folders = [] }) => folders)
