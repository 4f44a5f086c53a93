import { childrenOf } from "../syntaxTree.js"

// For an uncaught error Node prints the line that threw it, which in a minified file can be many screens long. It leaves
// out a line that has these words.
const mark = "/*node-do-not-add-exception-line*/"

/** Where each `throw` and each `new` starts. A comment can stand before either. */
function* startsOfStatements(node) {
  if (node.type === "ThrowStatement" || node.type === "NewExpression") yield node.start
  for (const child of childrenOf(node)) yield* startsOfStatements(child)
}

/** A rolldown plugin that marks each line in which an error may be made or thrown. It must come before the digest. */
export const noSourceLine = () => ({
  name: "no-source-line",
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ type }) => type === "chunk")) {
      const { code } = chunk
      const starts = Array.from(startsOfStatements(this.parse(code.replace(/^#!/, "//"))))
      const onePerLine = new Map(starts.map((start) => [code.lastIndexOf("\n", start), start]))
      // From the end, so that the earlier positions stay true. The space keeps a `/` before the mark from opening a comment.
      for (const start of [...onePerLine.values()].toSorted((left, right) => right - left))
        chunk.code = `${chunk.code.slice(0, start)} ${mark}${chunk.code.slice(start)}`
    }
  }
})
