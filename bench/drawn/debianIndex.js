// Debian 12's index of packages, with the programs and services in each.
import { docker } from "../../test/machines/images.ts"
import { build } from "../../test/machines/support/image.ts"
import { boot } from "../../test/machines/support/machine.ts"
import { outputOf } from "./outputOf.js"

/** apt-file makes apt fetch the lists of files too. */
const withContents = {
  name: "with-contents",
  from: docker,
  script: "apt-get update && apt-get install -qq --no-install-recommends apt-file && apt-get update"
}

const printIndex = (kind) =>
  `/usr/lib/apt/apt-helper cat-file $(apt-get indextargets --format '$(FILENAME)' 'Identifier: ${kind}' 'Codename: bookworm')`

const fieldsOf = (paragraph) =>
  Object.fromEntries(Array.from(paragraph.matchAll(/^([\w-]+): (.*)/gm), ([, key, value]) => [key, value]))

/** The names in a field such as Depends. Of alternatives it gives the first, which is the one that apt tries. */
const namesIn = (field = "") => field.split(",").flatMap((entry) => /[\w.+-]+/.exec(entry) ?? [])

const toPackage = (fields) => ({
  name: fields.Package,
  source: namesIn(fields.Source)[0] ?? fields.Package,
  section: fields.Section,
  isBase: fields.Priority === "required",
  kibibytes: Number(fields["Installed-Size"] ?? 0),
  depends: [...namesIn(fields["Pre-Depends"]), ...namesIn(fields.Depends)],
  provides: namesIn(fields.Provides),
  programs: [],
  hasService: false
})

const programOrService = String.raw`^((usr/)?bin/[^/ ]+|etc/init\.d/[^ ]+|(usr/)?lib/systemd/system/[^ ]+\.service) `

/** The packages by name. */
export const readIndex = async () => {
  const machine = await boot(await build(withContents))
  try {
    const paragraphs = (await outputOf(machine, "root", printIndex("Packages"))).trim().split("\n\n")
    const packages = new Map(paragraphs.map((text) => toPackage(fieldsOf(text))).map((one) => [one.name, one]))
    const files = await outputOf(machine, "root", `${printIndex("Contents-deb")} | grep -aE '${programOrService}'`)
    for (const [, path, owners] of files.matchAll(/^(\S+) +(\S+)$/gm)) {
      const program = /^(?:usr\/)?bin\/(.+)/.exec(path)?.[1]
      for (const owner of owners.split(",").flatMap((name) => packages.get(name.replace(/.*\//, "")) ?? [])) {
        if (program === undefined) owner.hasService = true
        else owner.programs.push(program)
      }
    }
    return packages
  } finally {
    await machine.stop()
  }
}
