// Rolldown exports each name of a shared chunk through a getter, and making hundreds of those takes a tenth of the load.
import { parseAst } from "rolldown/parseAst"
import { childrenOf } from "../syntaxTree.js"

const getter =
  /^Object\.defineProperty\(exports, ['"]([\w$]+)['"], \{\s+enumerable: true,\s+get: function \(\) \{\s+return ([\w$]+);\s+\}\s+\}\);$/gm

/** The names that a target such as `a` or `[a, { b }]` assigns to. A default value may add a few that it does not. */
function* namesIn(target) {
  if (target.type === "Identifier") yield target.name
  else if (target.type !== "MemberExpression") for (const child of childrenOf(target)) yield* namesIn(child)
}

/** Every name that is assigned to anywhere, after its declaration. */
function* assignedNames(node) {
  if (node.type === "UpdateExpression") yield* namesIn(node.argument)
  if (/^(?:AssignmentExpression|ForInStatement|ForOfStatement)$/.test(node.type)) yield* namesIn(node.left)
  for (const child of childrenOf(node)) yield* assignedNames(child)
}

/** A rolldown plugin for CommonJS output. A name that may change keeps its getter. */
export const plainExports = () => ({
  name: "plain-exports",
  renderChunk(code, { isEntry }) {
    if (isEntry) return null
    const changing = new Set(assignedNames(parseAst(code)))
    const fields = []
    const rest = code.replace(getter, (whole, key, name) => {
      if (changing.has(name)) return whole
      fields.push(`${key}: ${name}`)
      return ""
    })
    return fields.length === 0 ? null : `${rest}\nObject.assign(exports, { ${fields.join(", ")} });`
  }
})
