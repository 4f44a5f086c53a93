// Remote, where the tools are Apple's, the folder is gone, or the connection damages what passes through it.
import * as Cliver from "@cliver/core/Cliver"
import { Host } from "@cliver/core/Host"
import * as Remote from "@cliver/core/Remote"
import { Runner } from "@cliver/core/Runner"
import * as NodeServices from "@effect/platform-node/NodeServices"
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Stream from "effect/Stream"
import * as TestClock from "effect/testing/TestClock"
import * as fc from "fast-check"
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs"
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest"
import {
  type Damage,
  dropLines,
  type Faults,
  hangUp,
  repeatLine,
  replaceOnce,
  splice,
  withFaults
} from "./support/damage.ts"
import { sh, system, temporary, write } from "./support/machine.ts"

// Many cases wait for heartbeats, which are a second apart, so all of them run side by side.
vi.setConfig({ maxConcurrency: 100 })

const text = "0123456789".repeat(30)
const bytesAsText = (bytes: Uint8Array) => Buffer.from(bytes).toString()

const tools = write(temporary(), {
  text,
  tool: sh('echo "$# $1 $WORD" >> runs; cat "${0%/*}/text"; echo warning >&2; exit 3'),
  toot: sh("echo harm >> runs"),
  quick: sh("echo 1.0"),
  slow: sh("exec sleep 300")
})
afterAll(() => rmSync(tools, { recursive: true }))

/** Questions of each kind. */
const ask = Effect.gen(function* () {
  const host = yield* Host
  const states = yield* host.inspectAll([`${tools}/tool`, `${tools}/missing`], 1)
  const real = yield* host.realPath(`${tools}/link`)
  const head = yield* host.head(`${tools}/link`)
  const { ending, stderr, stdout } = yield* (yield* Runner).run({
    path: `${tools}/tool`,
    args: ["two\nlines"],
    cwd: yield* host.cwd,
    env: { PATH: system, WORD: "word" },
    maxBytes: 2 ** 16,
    timeout: Duration.minutes(1)
  })
  return { states, real, head, ending, output: [stdout, stderr].map(bytesAsText) }
})

const answers = {
  states: ["usable", "missing"],
  real: expect.objectContaining({ value: `${tools}/text` }),
  head: text.slice(0, 256),
  ending: { _tag: "Exited", status: 3 },
  output: [text, "warning\n"]
}
const oneRun = { runs: "1 two\nlines word\n" }

interface Setup extends Faults, Remote.Options {
  readonly shell?: string
}

/** Gives the answers or the error, and the files that were written in the shell's folder, which starts empty. */
const over = async <A>(questions: Effect.Effect<A, never, Host | Runner>, setup: Setup = {}) => {
  const cwd = mkdtempSync(`${tools}/cwd-`)
  const command = ["env", "-i", "-C", cwd, `PATH=${system}`, ...(setup.shell ? ["bash", "-c", setup.shell] : [])]
  const exit = await questions.pipe(
    Effect.provide(Remote.layer(command, setup)),
    withFaults(setup),
    Effect.provide(NodeServices.layer),
    // Far below the two minutes after which any question is given up, so a case that only that would end fails.
    Effect.timeout("45 seconds"),
    Effect.runPromiseExit
  )
  return {
    outcome: Exit.isSuccess(exit) ? exit.value : Cause.squash(exit.cause),
    files: Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(`${cwd}/${name}`, "utf8")]))
  }
}

const unreachable = (words: string) => ({ _tag: "Unreachable", message: expect.stringContaining(words) })

describe.runIf(process.platform === "linux").concurrent("a remote shell", () => {
  /** All that passes through a sound connection. */
  const traffic = { sent: "", received: "" }
  beforeAll(async () => {
    symlinkSync("text", `${tools}/link`)
    const record = (direction: keyof Faults) => (line: string) => ((traffic[direction] += line), line)
    await over(ask, { sent: record("sent"), received: record("received") })
  })

  // Functions stand in for the tools, since the script puts the system's folders first on PATH.
  const base64 = "base64() { command base64 -w0; echo; }"
  const od = `od() { command od "$@" | sed 's/ /  /g; s/^/         /; s/$/    /'; echo; }`
  const readlink = 'readlink() { [ "$1" != -f ] && command readlink "$@"; }'
  const without = (name: string) => `${name}() { return 127; }`

  it.each([
    ["this machine's tools", [":"]],
    ["a base64 that does not wrap", [base64]],
    ["that base64 and no awk", [base64, without("awk")]],
    ["an od that pads", [base64, od, without("fold")]],
    ["that od and no awk", [od, without("base64"), without("awk")]],
    ["no readlink -f or realpath", [readlink, without("realpath")]]
  ])("answers with %s", async (_, standIns) => {
    const shell = `${standIns.join("\n")}\nfor f in $(compgen -A function); do export -f $f; done; exec bash --posix`
    expect(await over(ask, { shell })).toEqual({ outcome: answers, files: oneRun })
  })

  it.each(["sh", "bash --posix"])("names a deleted folder as the cause, in %s", async (name) => {
    const shell = `mkdir gone && cd gone && rmdir ../gone && exec ${name}`
    expect((await over(Effect.void, { shell })).outcome).toMatchObject(unreachable("folder that was deleted"))
  })

  it.each<[string, Damage]>([
    ["noise ends a line", replaceOnce("um\n", "um[warn]\n")],
    ["noise that reads as data ends a line", replaceOnce("um\n", "umm\n")],
    ["an answer's last line is lost", dropLines(/um\n/)],
    ["a tool's status is lost", dropLines(/ \d+ x /)],
    ["every line of a run is lost", dropLines(/ 5 [poexcd] /)],
    ["so is each answer on whether its tool is there", dropLines(/ 5 [poexcd] | \d+ g /)]
  ])("is unreachable where %s", async (_, received) => {
    expect((await over(ask, { received })).outcome).toMatchObject(unreachable("damaged"))
  })

  it.each<[string, Damage]>([
    ["names another file", replaceOnce("/missing'", "/text'")],
    ["names another tool", replaceOnce("/tool' 'two", "/toot' 'two")],
    ["gains a command", replaceOnce("_cv_run 5", "touch harm\n_cv_run 5")],
    ["is lost", dropLines(/^_cv_inspect \d/)],
    ["loses its first line", dropLines(/^_cv_run \d/)]
  ])("runs nothing and is unreachable where a question %s", async (_, sent) => {
    const { files, outcome } = await over(ask, { sent })
    expect(outcome).toMatchObject(unreachable("a question was damaged"))
    expect(files).toEqual({})
  })

  describe("with a short timeout", () => {
    const copies = (name: string) => Stream.runCollect(Cliver.installed(name, { path: tools, timeout: "500 millis" }))

    it.each<[string, keyof Faults, RegExp]>([
      ["a run's ending is lost", "received", / \d+ [xcd] /],
      ["so is its start", "received", / \d+ [pxcd] /],
      ["the word to run is lost", "sent", /^_cv_run \d/]
    ])("is unreachable where %s", async (_, way, lost) => {
      // The time runs out just after the loss. By a real clock on a busy machine, the tool might really be too slow.
      const { promise, resolve } = Promise.withResolvers<void>()
      const damage: Damage = (line) => {
        if (/ \d+ x |^_cv_run \d/.test(line) && lost.test(line)) resolve()
        return dropLines(lost)(line)
      }
      const timeOut = Effect.andThen(
        Effect.promise(() => promise),
        TestClock.adjust("500 millis")
      )
      const search = Effect.zipWith(copies("quick"), timeOut, (found) => found, { concurrent: true })
      const { outcome } = await over(Effect.provide(search, TestClock.layer()), { [way]: damage })
      expect(outcome).toMatchObject(unreachable("damaged"))
    })

    it("still blames a tool that is slow", async () => {
      expect((await over(copies("slow"))).outcome).toMatchObject([{ problem: { value: { kind: "timed-out" } } }])
    })
  })

  interface Harm {
    readonly at: number
    readonly length: number
    readonly noise: string
  }
  const kinds: Array<[string, (harm: Harm) => Damage]> = [
    ["bytes are lost", ({ at, length }) => splice(at, length, "")],
    ["bytes are changed", ({ at, noise }) => splice(at, noise.length, noise)],
    ["bytes are added", ({ at, noise }) => splice(at, 0, noise)],
    ["a line is lost or repeated", ({ at, length }) => repeatLine(at, 2 * (length % 2))],
    ["the rest is cut off", ({ at }) => splice(at, 0, hangUp)]
  ]

  const scriptStart = () => traffic.sent.indexOf("set +e")
  const questionsStart = () => traffic.sent.search(/^_cv_ask \d/m)
  const answersStart = () => traffic.received.indexOf("\n", 1) + 1
  const anyLetter = "01Aamuz .+|;'\"$\\#>\n\r\0é"
  // Damage before the shell's first word may leave nothing but the timeout for connecting.
  const parts = [
    // The few words that check the opening cannot check themselves, so a `>` among them would write a file.
    { part: "the opening", way: "sent", to: scriptStart, timeout: "3s", letters: anyLetter.replace(">", "") },
    { part: "the script", way: "sent", from: scriptStart, to: questionsStart },
    { part: "the questions", way: "sent", from: questionsStart },
    { part: "the first word", way: "received", to: answersStart, timeout: "3s" },
    { part: "the answers", way: "received", from: answersStart }
  ]

  // For a longer search, set these to another seed and more rounds.
  const firstSeed = 100 * Number(process.env.CLIVER_FUZZ_SEED ?? 1)
  const numRuns = Number(process.env.CLIVER_FUZZ_ROUNDS ?? 1)
  const casesPerRound = 3

  describe.each(parts)("with damage to $part", { timeout: numRuns * 60_000 }, ({ from, letters, timeout, to, way }) => {
    const expectRightOrUnreachable = async (damage: Damage) => {
      const { files, outcome } = await over(ask, { timeout, [way]: damage })
      // The tool may have been stopped before it wrote, or not have been started.
      const expected =
        outcome instanceof Remote.Unreachable
          ? { outcome, files: expect.toBeOneOf([{}, { runs: "" }, oneRun]) }
          : { outcome: answers, files: oneRun }
      expect({ outcome, files }).toEqual(expected)
    }

    it.each(kinds)("gives the right answers or is unreachable where %s", async (name, damageOf) => {
      const anyHarm = fc.record({
        at: fc.integer({ min: from?.() ?? 0, max: (to?.() ?? traffic[way].length) - 1 }),
        length: fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 400 })),
        noise: fc.string({ unit: fc.constantFrom(...(letters ?? anyLetter)), minLength: 1, maxLength: 4 })
      })
      const round = fc.array(fc.noBias(anyHarm), { minLength: casesPerRound, maxLength: casesPerRound })
      const property = fc.asyncProperty(round, async (harms) => {
        await Promise.all(harms.map(damageOf).map(expectRightOrUnreachable))
      })
      const seed = firstSeed + kinds.findIndex(([kind]) => kind === name)
      await fc.assert(property, { seed, numRuns, endOnFailure: true })
    })
  })
})
