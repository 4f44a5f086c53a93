/** What mise's settings change: which of its files are read, and which of its tools count. Pure. */
import { normalize } from "../dependency/normalize.ts"
import type { SearchScope } from "../machine/scope.ts"
import { isAboutAny } from "./identity.ts"
import type { Statement } from "./statement.ts"

const environmentStems = ".config/mise/config .config/mise mise/config mise .mise/config .mise".split(" ")

/** The files that `MISE_ENV=ci,test` adds. They override the others, and each those before it. */
export const environmentFiles = ({ env, rules }: SearchScope): ReadonlyArray<string> => {
  const [listed = ""] = ["MISE_ENV", "MISE_PROFILE", "MISE_ENVIRONMENT"].flatMap(
    (key) => rules.variable(env, key) ?? []
  )
  return [...new Set(listed.split(","))]
    .filter((name) => /^[\w.-]+$/.test(name) && name !== "local")
    .flatMap((name) => [name, `${name}.local`])
    .flatMap((name) => environmentStems.map((stem) => `${stem}.${name}.toml`))
}

/** `enable_tools`, which disables every tool but these. */
interface Allowlist extends Statement {
  readonly enables: ReadonlyArray<string>
}

export const allowlist = (enables: ReadonlyArray<string>): Allowlist => ({
  ...normalize("enable_tools", {}),
  kind: "disable",
  enables
})

const isAllowlist = (statement: Statement): statement is Allowlist => "enables" in statement

const levelsUp = ({ source = "" }: Statement): number => source.split("../").length

/** Tells why mise leaves a tool out, if it does. The nearest folder's last allowlist holds, and voids `disable_tools`. */
export const whyDisabled = (all: ReadonlyArray<Statement>): ((statement: Statement) => string | undefined) => {
  const settings = all.filter(({ kind }) => kind === "disable")
  const managers = new Set(settings.map(({ manager }) => manager))
  const allowed = settings
    .filter(isAllowlist)
    .toSorted((left, right) => levelsUp(right) - levelsUp(left))
    .at(-1)
  const isListed = isAboutAny(allowed?.enables ?? settings.flatMap(({ names }) => names))
  return (statement) => {
    if (statement.kind !== "pin" || !managers.has(statement.manager)) return undefined
    if (allowed !== undefined) return isListed(statement) ? undefined : "it is not listed in settings.enable_tools"
    return isListed(statement) ? "it is listed in settings.disable_tools" : undefined
  }
}
