/** The steps that make one program win on PATH, without spoiling the report's other rows. Pure. */
import { familyOf, toolOf } from "../../catalogue/catalogue.ts"
import type { SearchScope } from "../../machine/scope.ts"
import { sharedFolders } from "../../machine/sharedFolders.ts"
import * as Step from "../../steps/step.ts"
import { isStubPath } from "../stubs.ts"
import type { Goal } from "./goal.ts"
import { lacksRoot, type LinkFolder, type MachineFacts } from "./offer.ts"

/** A folder's place on PATH, or `Infinity` where it is not on it. */
const placeOf = ({ cwd, entries, rules }: SearchScope, folder: string): number => {
  const index = entries.findIndex(
    (entry) => entry !== "" && rules.fold(rules.resolve(cwd, entry)) === rules.fold(folder)
  )
  return index < 0 ? Infinity : index
}

/** Whether a program in this folder would be the one that runs. */
export const isInFront = ({ occupant, scope }: Goal, folder: string): boolean => {
  const own = placeOf(scope, folder)
  return own < Infinity && (occupant === undefined || own <= placeOf(scope, scope.rules.parent(occupant)))
}

/** Puts a folder first on PATH, unless its programs win already. */
export const toTheFront = (goal: Goal, folder: string): Step.Steps =>
  isInFront(goal, folder) ? [] : [Step.prependToPath(folder)]

/** A version manager's shim and a stub of macOS go by the name that they are called by, so a link would run something else. */
const canBeLinked = (scope: SearchScope, path: string): boolean =>
  scope.host.platform !== "win32" && !/\/(?:shims|\.volta\/bin)\/[^/]+$/.test(path) && !isStubPath(scope, path)

/** A link in a folder that is on PATH already outlasts the shell, which is all that helps in an image or on another machine. */
const lastingLink = (
  goal: Goal,
  folders: ReadonlyArray<LinkFolder>,
  path: string,
  name: string
): Step.Steps | undefined => {
  const fit = folders.find(({ folder, names }) => isInFront(goal, folder) && !names.includes(name))
  if (fit === undefined) return undefined
  const { exists, folder, needsRoot: asRoot } = fit
  const link = Step.run(["ln", "-s", path, `${folder}/${name}`], { asRoot })
  return exists ? [link] : [Step.run(["mkdir", "-p", folder], { asRoot }), link]
}

const usersLink = (goal: Goal, { userBin }: MachineFacts, path: string, name: string): Step.Steps | undefined => {
  if (userBin === undefined || userBin.names.includes(name)) return undefined
  const { folder } = userBin
  return [
    Step.run(["mkdir", "-p", folder]),
    Step.run(["ln", "-s", path, `${folder}/${name}`]),
    ...toTheFront(goal, folder)
  ]
}

/** Makes `name` run `path`, where a link can do that and overwrites nothing. */
export const linkAs = (goal: Goal, machine: MachineFacts, path: string, name: string): Step.Steps | undefined => {
  if (!canBeLinked(goal.scope, path)) return undefined
  const lasting = machine.isRoot || goal.mustLast ? lastingLink(goal, machine.linkFolders, path, name) : undefined
  return lasting ?? usersLink(goal, machine, path, name)
}

/** Makes the goal's program run from the folder that an installer has just put it in. */
export const reachInstalled = (goal: Goal, machine: MachineFacts, folder: string): Step.Steps => {
  const { mustLast, program, scope } = goal
  if (isInFront(goal, folder)) return []
  const path = scope.rules.join(folder, program)
  const isSubcommand = program.includes(" ")
  // A fix that had to be pasted as root would install into root's home.
  const folders = machine.linkFolders.filter(({ needsRoot }) => !needsRoot || !lacksRoot(machine))
  const link =
    mustLast && !isSubcommand && canBeLinked(scope, path) ? lastingLink(goal, folders, path, program) : undefined
  return link ?? [Step.prependToPath(folder)]
}

/** The copies that belong together change together: npm with its Node, and javac with its java. */
const belongsTo = (program: string, other: string): boolean =>
  familyOf(other) === familyOf(program) || familyOf(toolOf(other)?.runsOn ?? "") === familyOf(program)

/** No folder may hide the copy that another row is met by. A folder of many programs must also hide no version manager. */
const wouldDoHarm = (goal: Goal, machine: MachineFacts, folder: string): boolean => {
  const hidden = machine.hidden.filter((copy) => copy.folder === folder && copy.program !== goal.program)
  if (!sharedFolders.includes(folder))
    return hidden.some(({ isMet, program }) => isMet && !belongsTo(goal.program, program))
  const place = placeOf(goal.scope, folder)
  return hidden.length > 0 || machine.managedEntries.some((entry) => placeOf(goal.scope, entry) < place)
}

/** Puts a program's folder first on PATH. Where that would do harm, or would not last, it links the program instead. */
export const bringForward = (goal: Goal, machine: MachineFacts, path: string): Step.Steps | undefined => {
  const { scope } = goal
  const [folder, name] = [scope.rules.parent(path), scope.rules.base(path)]
  if (wouldDoHarm(goal, machine, folder)) return linkAs(goal, machine, path, name)
  const link =
    goal.mustLast && canBeLinked(scope, path) ? lastingLink(goal, machine.linkFolders, path, name) : undefined
  return link ?? [Step.prependToPath(folder)]
}
