import { defineConfig } from "vitest/config"

// A case may first have to build its image. The files take turns, since two processes must not build the same one.
export default defineConfig({
  test: {
    include: ["test/machines/*.test.ts"],
    testTimeout: 900_000,
    maxConcurrency: 3,
    fileParallelism: false,
    reporters: ["verbose"]
  }
})
