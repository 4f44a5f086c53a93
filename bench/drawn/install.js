// A throw-away machine that has a sample's packages.
import { server } from "../../test/machines/images.ts"
import { build } from "../../test/machines/support/image.ts"

/** Halves the list wherever apt refuses it, so that a package which conflicts with another is the only one left out. */
const aptInstall = (flag, packages) => `
  attempt() {
    apt-get install -qq --no-install-recommends --no-remove ${flag} "$@" && return
    [ $# -gt 1 ] || return 0
    attempt $(printf '%s\\n' "$@" | head -n $(($# / 2)))
    attempt $(printf '%s\\n' "$@" | tail -n +$(($# / 2 + 1)))
  }
  attempt ${packages.join(" ")}`

/** The packages are fetched first and installed with no network, since their scripts are strangers' code too. */
export const imageWith = (name, packages) =>
  build({
    name,
    from: { name: `${name}-fetched`, from: server, script: aptInstall("--download-only", packages) },
    offline: true,
    script: aptInstall("--no-download", packages)
  })
