import { basename, join } from "node:path"
import { defineConfig } from "vitest/config"
import { BaseSequencer } from "vitest/node"

// Vitest goes by size until it has timed a run. These take long for their size, and one that starts late ends alone.
const slowFiles = ["docs", "remote", "processes", "command", "remoteFaults", "pasting"].map((name) => `${name}.test.ts`)

class SlowFirst extends BaseSequencer {
  async sort(files) {
    const isSlow = ({ moduleId }) => Number(slowFiles.includes(basename(moduleId)))
    return (await super.sort(files)).toSorted((left, right) => isSlow(right) - isSlow(left))
  }
}

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/*.test.ts", "examples/*.test.ts"],
    // Many tests start real processes, on machines that may be busy, and spend their time waiting for them.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 4,
    // Loading Effect and Cliver costs more than most files' tests, so a worker keeps them. A test must undo what it changes
    // in its own process.
    isolate: false,
    // For the programs that tests start, which load both again.
    env: { NODE_COMPILE_CACHE: join(import.meta.dirname, "node_modules/.cache/compiled") },
    sequence: { sequencer: SlowFirst }
  }
})
