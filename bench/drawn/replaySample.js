// Replays a sample's recordings on a machine in memory, which has dpkg's record of each program.
import { file } from "@cliver/core/testing"
import { replayOne } from "../replay.js"
import { score } from "./score.js"

const dpkgRecords = ({ name, package: owner, packageVersion, source }) => ({
  [`/var/lib/dpkg/info/${owner}.list`]: file(`/usr/bin/${name}\n`),
  "/var/lib/dpkg/status": file(
    `Package: ${owner}\nStatus: install ok installed\nSource: ${source}\nVersion: ${packageVersion}\n`
  )
})

/** Sorts the names of the recorded programs by how they were read. */
export const replaySample = async (programs, { records }) => {
  const recorded = programs.filter(({ runs }) => runs !== undefined)
  const answers = new Map()
  for (const program of recorded) {
    answers.set(program, await replayOne(program, { recipes: true, files: records ? dpkgRecords(program) : {} }))
  }
  return score(recorded, (program) => answers.get(program))
}
