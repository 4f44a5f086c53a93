/** Tells a slow tool from a run whose last lines were lost. Both are silent, but only a slow tool is still there. */
import { type Connection, damaged } from "./connection.ts"

/** How many checks, about a second apart, may find no tool and no news. A busy machine needs a moment to report. */
const maxMisses = 4

export interface StallWatch {
  /** Asks whether the tool is still there. Its process id is unknown until its leader has reported. */
  readonly check: (pid: string | undefined, ifAlive?: () => void) => void
  readonly sawNews: () => void
}

export const watchForStall = (connection: Connection): StallWatch => {
  let misses = 0
  let checksUnderWay = 0
  return {
    sawNews: () => void (misses = 0),
    check: (pid, ifAlive) => {
      // Heartbeats arrive in a burst after a long answer, and a burst must count once.
      if (checksUnderWay > 0 && ifAlive === undefined) return
      checksUnderWay++
      const { forget } = connection.open(
        (id) => (pid === undefined ? `_cv_say ${id} g` : `_cv_alive ${id} ${pid}`),
        ({ kind }) => {
          forget()
          checksUnderWay--
          if (kind === "a") {
            misses = 0
            return ifAlive?.()
          }
          // The shell answers in order, so a heartbeat in place of the answer means that the answer was lost.
          if (kind !== "g" || ++misses >= maxMisses) connection.lose(damaged)
        }
      )
    }
  }
}
