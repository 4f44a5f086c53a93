// What a new process costs: the command beside its peer, and loading the library beside what it replaces.
import { execFileSync } from "node:child_process"
import { mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { race, root, table, versus, versusHead, workIn } from "./measure.js"

const home = workIn()
const packages = {
  "@cliver/cli": ".",
  "@cliver/node": "packages/node",
  which: "bench/node_modules/which",
  semver: "node_modules/semver"
}
mkdirSync("node_modules/@cliver", { recursive: true })
for (const [name, path] of Object.entries(packages)) symlinkSync(realpathSync(join(root, path)), `node_modules/${name}`)

const loading = (file, ...names) => {
  const load = (name) => (file.endsWith(".cjs") ? `require("${name}")` : `import "${name}"`)
  writeFileSync(file, names.map(load).join("\n"))
  return [file]
}

const command = [join(root, "dist/cliver.cjs"), "check", "node@>=1"]
const replaced = ["which", "semver", "node:child_process"]
const commands = {
  plain: command,
  first: command,
  flagged: [...command, "--json", "--timeout", "5s"],
  peer: [join(root, "bench/node_modules/check-node-version/bin.js"), "--node", ">=1"]
}
const loads = {
  imported: loading("ours.mjs", "@cliver/cli/promises"),
  peersImported: loading("theirs.mjs", ...replaced),
  required: loading("ours.cjs", "@cliver/cli/sync"),
  peersRequired: loading("theirs.cjs", ...replaced)
}

// A first run has a temporary folder of its own, so it finds no compiled code, and pays for writing it.
const temporaryFolder = (name) => (name === "first" ? mkdtempSync(join(home, "first-")) : home)

const raceOn = (node, subjects, rounds) => {
  // With no more than this, nothing like NODE_EXTRA_CA_CERTS slows every start alike and flatters the ratio.
  const envOf = (name) => ({ PATH: `${dirname(node)}:/usr/bin:/bin`, TMPDIR: temporaryFolder(name) })
  const start = ([name, args]) => [name, () => execFileSync(node, args, { env: envOf(name) })]
  return race(Object.fromEntries(Object.entries(subjects).map(start)), { rounds })
}

const rows = []
// The Node that this project pins, and the machine's.
for (const node of new Set([process.execPath, process.env.npm_node_execpath ?? process.execPath])) {
  const major = Number(/\d+/.exec(execFileSync(node, ["--version"]))[0])
  const { first, flagged, imported, peer, peersImported, peersRequired, plain, required } = await raceOn(
    node,
    { ...commands, ...loads },
    200
  )
  const bound = major >= 24 ? 1 : 1.3
  rows.push(
    versus(`Node ${major}: \`cliver check 'node@>=1'\``, plain, "check-node-version", peer, bound),
    versus("The same with two flags", flagged, "check-node-version", peer, bound),
    versus("The same, on a first run", first, "check-node-version", peer),
    versus("Importing `@cliver/cli/promises`", imported, "which, semver and child_process", peersImported, 1.2),
    versus("Requiring `@cliver/cli/sync`", required, "the same", peersRequired, 1.2)
  )
}

const { bundled, whole } = await raceOn(
  process.execPath,
  { bundled: loads.imported, whole: loading("whole.mjs", "@cliver/node/promises") },
  10
)
table("Start-up", versusHead, [
  ...rows,
  versus("Importing `@cliver/node/promises`, with Effect", whole, "the bundled one", bundled)
])
