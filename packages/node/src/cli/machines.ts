/** The types of a command's work on this machine, or on those that `--via` names. */
import type { Host } from "@cliver/core/Host"
import type { Runner } from "@cliver/core/Runner"
import type * as Effect from "effect/Effect"

export interface Machine {
  readonly via: string
  readonly host: Host["Service"]
  /** Runs a search there. */
  readonly provide: <A, E>(search: Effect.Effect<A, E, Host | Runner>) => Effect.Effect<A, E>
}

export interface MachineResults<A> {
  readonly results: ReadonlyArray<A>
  /** Why each of the others gave none. */
  readonly unreachable: ReadonlyArray<string>
}

export type Work<A> = (machine: Machine | undefined) => Effect.Effect<A, unknown, Host | Runner>

export interface RemoteFlags {
  readonly via?: ReadonlyArray<string>
  readonly timeout?: string
}
