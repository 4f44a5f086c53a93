/** Gradle, and the wrappers of build tools. `pom.ts` reads Maven's own file. */
import type { Entry } from "../../dependency/Dependency.ts"
import { implied, program } from "../makeStatement.ts"
import { slashComments, withoutComments } from "../parse/lines.ts"
import type { File, Reader } from "./format.ts"

/** Maven and Gradle run the Java in JAVA_HOME, where that is set, and then never look at PATH. */
export const inJavaHome = ({ env, rules }: File): Pick<Entry, "path"> => {
  const javaHome = rules.variable(env, "JAVA_HOME")
  return javaHome ? { path: [rules.join(javaHome, "bin")] } : {}
}

/** `build.gradle`. Its toolchain is optional, since Gradle finds any JDK or downloads one. */
export const gradle: Reader = (file) => {
  const toolchain = /(?:JavaLanguageVersion\.of|jvmToolchain) ?\( ?["']?(\d{1,3})["']? ?\)/.exec(
    withoutComments(file.text, slashComments)
  )?.[1]
  return [
    implied("java", inJavaHome(file)),
    ...(toolchain ? [program("java", { version: toolchain, optional: true })] : []),
    implied("gradle")
  ]
}

/** A wrapper such as `gradlew` fetches its tool, and needs only Java. */
export const wrapperOf =
  (tool: string): Reader =>
  (file) => [implied("java", { ...inJavaHome(file), wraps: tool })]
