import * as Step from "../../steps/step.ts"
import type { Supplier } from "./installer.ts"
import { systemOffers } from "./systemPackages.ts"

export interface LinuxCommands {
  readonly program: string
  readonly install: ReadonlyArray<string>
  readonly upgrade: ReadonlyArray<string>
  readonly isCurrent?: boolean
}

/** The supplier of a Linux package manager that Cliver does not ask for versions. */
export const linuxSupplier = (id: string, { install, isCurrent, program, upgrade }: LinuxCommands): Supplier => ({
  programs: [program],
  isSystem: true,
  offers: (goal, planner) =>
    // Elsewhere, a program of such a name is not the system's package manager.
    goal.scope.host.platform !== "linux" || planner.pathOf(program) === undefined
      ? []
      : systemOffers(goal, planner, {
          id,
          bin: "/usr/bin",
          needsRoot: true,
          isCurrent: isCurrent === true,
          install: (packages) => [Step.install([program, ...install], packages, { asRoot: true })],
          upgrade: (name) => [Step.install([program, ...upgrade], [name], { asRoot: true })]
        })
})
