import type { Host } from "@cliver/core/Host"
import type { Runner } from "@cliver/core/Runner"
import * as Effect from "effect/Effect"
import type { MachineResults, RemoteFlags, Work } from "./machines.ts"

/** Does a command's work on this machine, or on each that `--via` names. */
export const onEachMachine = <A>(
  where: RemoteFlags,
  work: Work<A>
): Effect.Effect<MachineResults<A>, unknown, Host | Runner> =>
  where.via === undefined
    ? Effect.map(work(undefined), (result) => ({ results: [result], unreachable: [] }))
    : Effect.flatMap(
        Effect.promise(() => import("./via.ts")),
        ({ onRemoteMachines }) => onRemoteMachines(where, work)
      )
