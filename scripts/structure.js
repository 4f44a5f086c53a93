// The rules of docs/architecture.md, held against a map from each source file's path to its text.
import { posix } from "node:path"
import { parseAst } from "rolldown/parseAst"
import { childrenOf } from "./syntaxTree.js"

const core = "packages/core/src/"
const command = "packages/node/src/cli/"

const floors = [
  ["base"],
  ["machine", "catalogue", "version"],
  ["steps", "lookup", "remote", "testing"],
  ["installers"],
  ["dependency"],
  ["probe"],
  ["search", "project"],
  ["diagnosis"],
  ["fixes"],
  ["verdict"],
  ["Cliver.ts"],
  ["Tool.ts"],
  ["index.ts"]
]

const roomOf = (file) => file.slice(core.length).split("/")[0]
const floorOf = (file) => floors.findIndex((rooms) => rooms.includes(roomOf(file)))

/** What a file imports or re-exports, types and `import()` included. */
function* specifiers(node) {
  if (/Import|Export/.test(node.type) && typeof node.source?.value === "string") yield node.source.value
  for (const child of childrenOf(node)) yield* specifiers(child)
}

function* circles(imports) {
  const done = new Set()
  function* visit(file, trail) {
    if (trail.includes(file)) yield [...trail.slice(trail.indexOf(file)), file]
    else if (!done.has(file)) {
      for (const target of imports.get(file) ?? []) yield* visit(target, [...trail, file])
      done.add(file)
    }
  }
  for (const file of imports.keys()) yield* visit(file, [])
}

/** A sentence for each breach. `published` lists the sources of the public modules. */
export function* breaches(sources, published) {
  const imports = new Map(
    Object.entries(sources).map(([file, text]) => [
      file,
      [...new Set(specifiers(parseAst(text.replace(/^#!.*/, ""), { lang: "ts" })))]
        .filter((specifier) => /^\..*\.ts$/.test(specifier))
        .map((specifier) => posix.join(posix.dirname(file), specifier))
    ])
  )
  for (const [file, targets] of imports) {
    const looksPublic = /\/(?:[A-Z]\w*|src\/index|testing|promises|sync|compat\/[\w-]+)\.ts$/.test(file)
    if (looksPublic !== published.includes(file))
      yield `${file} ${looksPublic ? "looks public and is not" : "is public and does not look it"}`
    if (file.startsWith(core) && floorOf(file) < 0) yield `${file} is on no floor`
    for (const target of targets) {
      const inCore = target.startsWith(core)
      if (file.startsWith(core) && (!inCore || (roomOf(target) !== roomOf(file) && floorOf(target) >= floorOf(file)))) {
        yield `${file} imports ${target}, which is not on a lower floor`
      }
      const isOutsider = file.startsWith(command) ? !target.startsWith(command) : inCore && !file.startsWith(core)
      if (isOutsider && !published.includes(target)) yield `${file} imports ${target}, which is not public`
    }
  }
  for (const circle of circles(imports)) yield `these import each other in a circle: ${circle.join(" → ")}`
}
