// Has each reader ask a sample's programs, on a machine with no network, as a user who cannot gain privileges.
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { boot } from "../../test/machines/support/machine.ts"
import { root } from "../measure.js"
import { imageWith } from "./install.js"
import { outputOf } from "./outputOf.js"
import { parseLines } from "./samples.js"

/** Several at once, since most of the time goes on programs that wait for input. */
const shares = 4

/** Gives what askAll.js prints. A program that could not be installed, or is not to be run, has no entry. */
export const readSample = async (seed, programs) => {
  const packages = programs.map((program) => program.package)
  const { layers, mounts } = await imageWith(`drawn-${seed}`, packages)
  const toRun = programs.filter(({ notRun }) => notRun === undefined)
  const machine = await boot({ layers, mounts: { ...mounts, "/suite/checkout": root } })
  const readShare = async ([number, share]) => {
    writeFileSync(join(machine.exchange, `${number}.json`), JSON.stringify(share))
    const askAll = `/suite/runtime /suite/checkout/bench/drawn/askAll.js /suite/exchange/${number}.json`
    return parseLines(await outputOf(machine, "dev", `setpriv --no-new-privs ${askAll}`))
  }
  try {
    return (
      await Promise.all(
        Array.from(
          Map.groupBy(toRun, (_, index) => index % shares),
          readShare
        )
      )
    ).flat()
  } finally {
    await machine.stop()
  }
}
