import { memoize } from "effect/Function"
import { decode } from "../base/decode.ts"
import { type File, type Occasion, type Printed, readBanner } from "./banner/reader.ts"
import type { Output } from "../machine/Runner.ts"

/** A run's output as text, with what the general reader makes of it. */
export interface Transcript extends Printed {
  readonly banner: (tool: File, occasion: Occasion) => string | undefined
}

const firstLine = (text: string): string => /\S.*/.exec(text)?.[0] ?? ""

const transcribe = ({ ending, stderr, stdout }: Output): Transcript => {
  const printed = { stdout: decode(stdout), stderr: decode(stderr) }
  // A tool that prints without end took the argument for work to do, and all below its opening is data.
  const readable =
    ending._tag === "Overflowed" ? { stdout: firstLine(printed.stdout), stderr: firstLine(printed.stderr) } : printed
  const banners = new Map<string, string | undefined>()
  return {
    ...printed,
    banner: (tool, occasion) => {
      const key = `${occasion} ${tool.path}`
      if (!banners.has(key)) banners.set(key, readBanner(tool, readable, occasion))
      return banners.get(key)
    }
  }
}

// A cache hands out the same Output again, and reading is pure. A transcript lasts only as long as its Output.
export const transcriptOf: (output: Output) => Transcript = memoize(transcribe)
