/** A program's run on the machine in memory, which both its Runner and its spawner start. */
import type * as Effect from "effect/Effect"
import type { Host } from "../machine/Host.ts"
import type { Reply, Run } from "./behaviour.ts"

/** Starts a run, and gives what waits for its end. There is none where no program is at the path. */
export type Start = (run: Run) => Effect.Effect<Reply> | undefined

export interface Processes {
  readonly host: Host["Service"]
  readonly start: Start
}

/** The processes of each `Machine`. A new member of that public service would break the stand-ins that users have written. */
export const processesOf: WeakMap<object, Processes> = new WeakMap()
