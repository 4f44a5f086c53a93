// Runs inside the throw-away machine. Asks each program of a sample for its version, and prints a line of JSON for each.
import * as Cliver from "@cliver/core/Cliver"
import * as Recipe from "@cliver/core/Recipe"
import { Runner } from "@cliver/core/Runner"
import * as NodeCliver from "@cliver/node/NodeCliver"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { spawnSync } from "node:child_process"
import { mkdtempSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"

const emptyFolder = () => mkdtempSync("/tmp/empty-")

const text = (bytes) => new TextDecoder().decode(bytes)

/** Gives each run an empty folder, and notes in `runs` what it did, by its arguments. */
const recording = (runner, runs) => ({
  run: Effect.fnUntraced(function* (request) {
    const { args } = request
    const cwd = emptyFolder()
    // A run that takes too long is interrupted, and leaves this note behind.
    runs.set(args.join(" "), { args, stdout: "", stderr: "", timedOut: true })
    const output = yield* runner.run({ ...request, cwd })
    runs.set(args.join(" "), {
      args,
      stdout: text(output.stdout),
      stderr: text(output.stderr),
      exit: output.ending.status,
      signal: output.ending.signal,
      overflowed: output.ending._tag === "Overflowed" || undefined,
      createdFiles: readdirSync(cwd).length > 0 || undefined
    })
    return output
  })
})

const askCliver = (name, runs, { args, recipes = true }) =>
  Stream.runHead(Cliver.installed(name, { args })).pipe(
    Effect.updateService(Runner, (runner) => recording(runner, runs)),
    Effect.provide([NodeCliver.layer, Recipe.layer([], { builtIn: recipes })]),
    Effect.map(Option.getOrThrow),
    Effect.map(({ version, versionFrom }) => ({ version: Option.getOrNull(version)?.text ?? null, versionFrom })),
    Effect.runPromise
  )

const output = (command, args) =>
  spawnSync(command, args, { cwd: emptyFolder(), encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] }).stdout.trim()

/** It gets the ten seconds that Cliver gives a tool, and one more to start in. */
const askBinaryVersion = (name) =>
  output("timeout", ["--signal=KILL", "11", process.execPath, join(import.meta.dirname, "askBinaryVersion.js"), name])

const packageVersion = (name) =>
  /^installed (.+)/.exec(output("dpkg-query", ["--show", "--showformat=${db:Status-Status} ${Version}", name]))?.[1]

for (const { documentedArgs, name, package: owner } of JSON.parse(readFileSync(process.argv[2], "utf8"))) {
  const installed = packageVersion(owner)
  const path = await Effect.runPromise(Effect.provide(Cliver.which(name), NodeCliver.layer))
  if (installed === undefined || Option.isNone(path)) continue
  const runs = new Map()
  const cliver = await askCliver(name, runs, {})
  const alone = await askCliver(name, runs, { recipes: false })
  // This run is the evidence for a label, and counts for no reader.
  if (documentedArgs !== undefined) await askCliver(name, runs, { args: documentedArgs })
  const reading = {
    cliver: cliver.version,
    versionFrom: cliver.versionFrom,
    alone: alone.versionFrom === "records" ? null : alone.version,
    binaryVersion: askBinaryVersion(name) || null
  }
  console.log(JSON.stringify({ name, packageVersion: installed, reading, runs: [...runs.values()] }))
}
