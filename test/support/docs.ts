import { globSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { root } from "./machine.ts"

export const read = (file) => readFileSync(join(root, file), "utf8")

export const pages = globSync(["README.md", "docs/*.md", "packages/*/README.md"], { cwd: root })

/** The fenced blocks of one language, in a page or in a source file's JSDoc. */
export const blocks = (file, language) =>
  Array.from(
    read(file)
      .replace(/^ \*(?: |$)/gm, "")
      .matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\`$`, "gm")),
    ([, code]) => code
  )

/** A strict project, as a user might have. */
export const tsconfig = (options = {}) =>
  JSON.stringify({
    compilerOptions: {
      target: "ES2024",
      module: "NodeNext",
      strict: true,
      exactOptionalPropertyTypes: true,
      noEmit: true,
      types: ["node"],
      ...options
    }
  })

/** The name that an example gives itself in a first line such as `// main.ts`. */
export const fileNameOf = (code) => /^\/\/ (\S+\.(?:ts|[cm]js))\n/.exec(code)?.[1]

/** A page's examples that have a name, by that name. */
export const namedExamples = (page) =>
  Object.fromEntries(
    blocks(page, "(?:ts|js)")
      .map((code) => [fileNameOf(code), code])
      .filter(([name]) => name !== undefined)
  )

/** What a page says that an example prints: the `text` block, if that is the next block after it. */
export const outputOf = (file, code) => {
  const [, after = ""] = read(file).split(`${code}\`\`\`\n`)
  const [, language, text] = /^```(\w*)\n([^]*?)^```$/m.exec(after) ?? []
  return language === "text" ? text : undefined
}
