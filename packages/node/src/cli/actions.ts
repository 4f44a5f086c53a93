/** What each command does, given its parsed arguments. */
import * as Cliver from "@cliver/core/Cliver"
import { reject } from "@cliver/core/Malformed"
import type { Report } from "@cliver/core/Report"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { type Action, checkAll } from "./checkAll.ts"
import type { Command, Input } from "./commands.ts"
import { fromProject, fromSpecs } from "./dependencies.ts"
import { onEachMachine } from "./onEachMachine.ts"
import { appearanceOf, complain, exitWith, print, printError, printPath, Status } from "./output.ts"
import { copyTable, toolTable } from "./table.ts"

const check = (input: Input): Action => {
  const { arg, file, pattern, product, recursive, words } = input
  if (words.length === 0 && (arg ?? pattern ?? product) !== undefined) {
    return reject("--arg, --pattern and --product need a SPEC: they are not tried on a project's tools")
  }
  if (recursive && file !== undefined) return reject("--recursive and --file do not go together")
  const readsProject = words.length === 0 || file !== undefined || recursive
  if (!readsProject && (input.pins ?? input.inferred) !== undefined)
    return reject("--pins and --inferred are about a project's files, which a check with a SPEC does not read")
  return checkAll(input, {
    dependencies: (target) =>
      readsProject
        ? Effect.zipWith(fromSpecs(input), fromProject(input, target), (named, found) => [...named, ...found])
        : fromSpecs(input),
    show: ({ tools }) => print(toolTable(tools, appearanceOf("stdout")))
  })
}

const showFound = ({ tools }: Report): Effect.Effect<void> => {
  const found = tools.filter(({ status }) => status === "ok")
  const missing = tools.filter(({ status }) => status !== "ok")
  const paths = Effect.forEach(found, ({ path, subcommand = [] }) => printPath([path, ...subcommand].join(" ")), {
    discard: true
  })
  return missing.length === 0 ? paths : Effect.andThen(paths, printError(toolTable(missing, appearanceOf("stderr"))))
}

const find = (input: Input): Action =>
  checkAll(input, { dependencies: () => fromSpecs({ ...input, search: input.search ?? "first" }), show: showFound })

const list = (input: Input): Action =>
  checkAll(input, {
    dependencies: () => fromSpecs(input),
    everyCopy: true,
    show: ({ tools }) => print(copyTable(tools, appearanceOf("stdout")))
  })

const which: (input: Input) => Action = Effect.fnUntraced(function* (input) {
  const { all, path, quiet, words } = input
  const lookUps = Effect.forEach(
    words,
    (name) => Stream.runCollect(Stream.take(Cliver.whichAll(name, { path }), all ? Infinity : 1)),
    { concurrency: 16 }
  )
  const { results, unreachable } = yield* onEachMachine(input, (machine) => machine?.provide(lookUps) ?? lookUps)
  if (!quiet) yield* Effect.forEach(results.flat(2), printPath)
  yield* Effect.forEach(unreachable, complain)
  if (results.flat().some((found) => found.length === 0)) yield* exitWith(Status.notMet)
})

const init = (input: Input): Action =>
  Effect.flatMap(
    Effect.promise(() => (input.words.length === 0 ? import("./initFromProject.ts") : import("./initFromSpecs.ts"))),
    (module) => module.init(input)
  )

export const actions: Readonly<Record<Command["name"], (input: Input) => Action>> = { check, find, list, which, init }
