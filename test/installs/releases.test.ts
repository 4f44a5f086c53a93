// What was written for each release, or stored by it, against the current build. See releases/README.md.
import { readdirSync, readFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { npmInstall, pack } from "../support/install.ts"
import { isWindows, machineNode, root, temporary } from "../support/machine.ts"
import { has } from "../support/needs.ts"
import { anyWording, type Case, casesOf, kinds, runCase, withoutPrivileges } from "./releases/cases.ts"
import { checksumsFile, checksumsOf } from "./releases/checksums.ts"
import { corrections, type Remedy } from "./releases/corrections.ts"
import { installedIn } from "./releases/installed.ts"

const fixtures = join(import.meta.dirname, "releases")
const releases = readdirSync(fixtures, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)
const canDropPrivileges = has("unshare", [...withoutPrivileges, "true"].join(" "))

it("no release's fixture is edited, added or removed", () => {
  const recorded = readFileSync(checksumsFile, "utf8").trimEnd().split("\n")
  expect(releases.flatMap(checksumsOf).sort()).toEqual(recorded.sort())
})

it("each correction names a case", () => {
  const isKnown = ({ name, release }) => kinds.some((kind) => casesOf(release, kind).some((one) => one.name === name))
  expect(corrections.filter((correction) => !isKnown(correction))).toEqual([])
})

const withAnyWording = (json: unknown) =>
  JSON.parse(JSON.stringify(json), (_, value) => (value === anyWording ? expect.anything() : value))

const withRemedy = (one: Case, { args = [], cliverJson, without }: Remedy): Case => ({
  ...one,
  args: [...one.args.filter((arg) => arg !== without), ...args],
  files: { ...one.files, ...(cliverJson && { [join(one.cwd ?? ".", "cliver.json")]: JSON.stringify(cliverJson) }) }
})

describe.skipIf(isWindows)("the current build", () => {
  const home = temporary()
  let installed
  beforeAll(() => {
    const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))
    const others = ["effect", "@effect/platform-node", "@types/node"].map((name) => `${name}@${devDependencies[name]}`)
    npmInstall(home, [...pack(home).map((name) => `./${name}`), ...others])
    installed = installedIn(home)
  })
  afterAll(() => rmSync(home, { recursive: true, force: true }))

  const expectStatus = async (one: Case, expected: number) => {
    const { status, stderr, stdout } = await runCase(machineNode, home, one)
    expect(status, `${stdout}${stderr}`).toBe(expected)
    return stdout
  }

  describe.concurrent.each(releases)("with what was written for %s", (release) => {
    it("compiles the program", async () => expect(await installed.compile(release)).toBe(""))

    it("runs the program", async () => expect(await installed.run(release)).toBe(""))

    it("opens the stored files whole", async () => {
      const read = (name: string) => JSON.parse(readFileSync(join(fixtures, release, "stored", name), "utf8"))
      const reopened = await installed.reopen(release)
      expect(Object.keys(reopened)).toEqual(readdirSync(join(fixtures, release, "stored")))
      for (const [name, json] of Object.entries(reopened)) {
        // A cliver.json must give the dependencies that the release read from it, which may have gained fields.
        const original = read(name.replace(/cliver\.json$/, "dependencies.json"))
        expect({ [name]: json }).toMatchObject({ [name]: original })
      }
    })

    describe.each(kinds)("among the %s", (kind) => {
      const cases = casesOf(release, kind)
        .filter(({ unlistable }) => !unlistable || canDropPrivileges)
        .map((one) => ({
          ...one,
          correction: corrections.find((it) => it.release === release && it.name === one.name)
        }))
      const titled = (some: typeof cases) => some.map((one) => [one.name, one] as const)

      it.each(titled(cases.filter(({ correction }) => !correction)))("answers the same: %s", async (_, one) => {
        const { json, status, stdout } = one.gave
        const output = await expectStatus(one, status)
        const report = json && JSON.parse(output)
        // A project may gain optional rows. Those that it had stay, in their order.
        const wasThere = ({ name, optional }) =>
          kind === "commands" || !optional || json.tools.some((row) => row.name === name)
        expect({ stdout: output, json: report && { ...report, tools: report.tools.filter(wasThere) } }).toMatchObject(
          withAnyWording({ stdout, json })
        )
      })

      it.each(titled(cases.filter(({ correction }) => correction)))("is corrected: %s", (_, one) =>
        expectStatus(one, one.correction.status)
      )

      it.each(titled(cases.filter(({ correction }) => correction?.earlier)))(
        "can give the earlier status: %s",
        (_, one) => expectStatus(withRemedy(one, one.correction.earlier), one.gave.status)
      )
    })
  })
})
