import { bounded, maxValueLength } from "../limits.ts"
import { atLeast, implied, translated, unreadable } from "../makeStatement.ts"
import { type Node, parseXml, select } from "../parse/xml.ts"
import type { Statement } from "../statement.ts"
import { maven, mavenJava } from "../syntax/maven.ts"
import type { Reader } from "./format.ts"
import { inJavaHome } from "./java.ts"

type TextOf = (node: Node | undefined) => string | undefined

/** A property may refer to another. The bound ends a circle. */
const maxExpansions = 5

/** Reads a text of the pom, with `${property}` filled in. One that a parent pom defines stays as it is. */
const expander = (project: Node): TextOf => {
  const properties = new Map(
    select(project, "properties").flatMap(({ children }) => children.map(({ name, text }) => [name, text.trim()]))
  )
  const valueOf = (whole: string, name: string): string => properties.get(name)?.slice(0, maxValueLength) ?? whole
  const expand = (text: string, left: number): string =>
    left === 0 || text.length > maxValueLength ? text : expand(text.replace(/\$\{([\w.-]+)\}/g, valueOf), left - 1)
  return (node) => node && expand(node.text.trim(), maxExpansions)
}

interface Rule {
  readonly range: string
  readonly isEnforced: boolean
}

/** An execution's settings override the plugin's, and those override the properties `enforcer.skip` and `enforcer.fail`. */
const enforcerRules = (
  project: Node,
  plugins: ReadonlyArray<Node>,
  name: string,
  textOf: TextOf
): ReadonlyArray<Rule> => {
  const shared = plugins.flatMap((plugin) => select(plugin, "configuration"))
  const executions = bounded(plugins.flatMap((plugin) => select(plugin, "executions", "execution")))
  const runs =
    executions.length === 0 ? [shared] : executions.map((one) => [...select(one, "configuration"), ...shared])
  return runs.flatMap((settings) => {
    const all = (...path: ReadonlyArray<string>): ReadonlyArray<Node> => settings.flatMap((one) => select(one, ...path))
    const flag = (key: string): string | undefined =>
      textOf(all(key)[0] ?? select(project, "properties", `enforcer.${key}`)[0])?.toLowerCase()
    const binding = all("rules", name).filter((found) => textOf(select(found, "level")[0]) !== "WARN")
    const range = textOf(binding.flatMap((found) => select(found, "version"))[0])
    return range ? [{ range, isEnforced: flag("skip") !== "true" && flag("fail") !== "false" }] : []
  })
}

const anyVersion = (name: string, unenforced: Rule | undefined): Statement =>
  unenforced ? unreadable(name, unenforced.range, "is not enforced, by the enforcer's skip or fail") : implied(name)

/** `pom.xml`: the enforcer's rules, else the release compiled for. What stands in a profile may never apply. */
export const pom: Reader = (file) => {
  const project = parseXml(file.text)
  const textOf = expander(project)
  const plugins = [
    ...select(project, "build", "plugins", "plugin"),
    ...select(project, "build", "pluginManagement", "plugins", "plugin")
  ]
  const enforcers = plugins.filter((plugin) => textOf(select(plugin, "artifactId")[0]) === "maven-enforcer-plugin")
  const rule = (name: string): Rule | undefined => {
    const rules = enforcerRules(project, enforcers, name, textOf)
    return rules.find(({ isEnforced }) => isEnforced) ?? rules[0]
  }
  const compiler = plugins.filter((plugin) => textOf(select(plugin, "artifactId")[0]) === "maven-compiler-plugin")
  const release = ["release", "target", "source"]
    .flatMap((key) => [
      ...compiler.flatMap((plugin) => select(plugin, "configuration", key)),
      ...select(project, "properties", `maven.compiler.${key}`)
    ])
    .concat(select(project, "properties", "java.version"))
    .map(textOf)
    .find((text) => /^\d/.test(text ?? ""))
  const [java, mvn] = [rule("requireJavaVersion"), rule("requireMavenVersion")]
  const where = inJavaHome(file)
  const javaRow = (): Statement => {
    if (java?.isEnforced) return translated("java", java.range, mavenJava, where)
    return release ? atLeast("java", release, where) : { ...anyVersion("java", java), ...where }
  }
  return [
    javaRow(),
    mvn?.isEnforced ? { ...translated("mvn", mvn.range, maven), use: "evident" } : anyVersion("mvn", mvn)
  ]
}
