/** Reads a project's source files and scripts for the programs that they start. */
import * as Effect from "effect/Effect"
import type { SearchScope } from "../../machine/scope.ts"
import { readSource } from "./calls.ts"
import { mayHaveConstant } from "./constants.ts"
import { type Evidence, type Finding, inFile } from "./evidence.ts"
import { isManifest } from "./fromBuildFiles.ts"
import { type Launchers, launchersFor } from "./launchers.ts"
import { withPlatforms } from "./platforms.ts"
import { readScript } from "./scripts.ts"
import { isHandWritten, maxCodeBytes, maxFileBytes, readStart, type SourceFile } from "./sourceFiles.ts"

const interpreters: Readonly<Record<string, string>> = {
  node: "js",
  bun: "js",
  python: "py",
  ruby: "rb",
  bash: "sh",
  zsh: "sh",
  sh: "sh"
}

/** A file's language, as its usual extension. One without any may name its interpreter. */
const extensionOf = (scope: SearchScope, { name, path }: SourceFile): Effect.Effect<string> =>
  name.includes(".")
    ? Effect.succeed(name.slice(name.lastIndexOf(".") + 1).replace(/^bash$/, "sh"))
    : Effect.map(readStart(scope, path, 128), (start) => {
        const interpreter = /^#!.*?\b(node|bun|python|ruby|bash|zsh|sh)[\d.]*(?:\s|$)/.exec(start)?.[1]
        return interpreters[interpreter ?? ""] ?? ""
      })

/** Without a manifest, only its first line says what runs a script. */
const runtimeOf = (text: string): ReadonlyArray<Evidence> => {
  const runtime = /^#!\/usr\/bin\/env (python3|ruby|node)\s/.exec(text)?.[1]
  return runtime === undefined ? [] : [{ names: [runtime], line: 1 }]
}

/** A file that has no call. Its constants matter only once some call turns out to take its program from a variable. */
interface FileWithoutCalls {
  readonly path: string
  readonly launchers: Launchers
}

const constantsOf = Effect.fnUntraced(function* (scope: SearchScope, { launchers, path }: FileWithoutCalls) {
  const text = yield* readStart(scope, path, maxFileBytes)
  return mayHaveConstant(text) && isHandWritten(text)
    ? inFile(path, withPlatforms(path, text, readSource(text, launchers).evidence))
    : []
})

export const fromCode = Effect.fnUntraced(function* (
  scope: SearchScope,
  files: ReadonlyArray<SourceFile>,
  isOwnProgram: (file: SourceFile) => boolean
) {
  const findings: Array<Finding> = []
  const withoutCalls: Array<FileWithoutCalls> = []
  const hasManifest = files.some(({ name, under }) => under.length === 0 && isManifest(name))
  let [bytes, startsByVariable] = [0, false]
  for (const file of files) {
    if (bytes > maxCodeBytes) break
    const extension = yield* extensionOf(scope, file)
    const launchers = launchersFor(extension)
    if (launchers === undefined && extension !== "sh") continue
    const { path, under } = file
    const text = yield* readStart(scope, path, maxFileBytes)
    bytes += text.length
    if (!hasManifest && (under.length === 0 || isOwnProgram(file))) findings.push(...inFile(path, runtimeOf(text)))
    if (launchers !== undefined && !launchers.mentions.test(text)) withoutCalls.push({ path, launchers })
    else if (isHandWritten(text)) {
      const facts = launchers && readSource(text, launchers)
      startsByVariable ||= facts?.startsByVariable === true
      findings.push(...inFile(path, withPlatforms(path, text, facts?.evidence ?? readScript(text, isOwnProgram(file)))))
    }
  }
  const direct = findings.filter(({ isIndirect }) => !isIndirect)
  const stoppedShort = bytes > maxCodeBytes
  if (!startsByVariable) return { findings: direct, stoppedShort }
  const elsewhere = yield* Effect.forEach(withoutCalls, (file) => constantsOf(scope, file))
  return {
    findings: [...direct, ...findings.filter(({ isIndirect }) => isIndirect), ...elsewhere.flat()],
    stoppedShort
  }
})
