/** rustup, which installs Rust's toolchains and their components. */
import * as Effect from "effect/Effect"
import { stems } from "../../catalogue/names.ts"
import { isProgram, realPathOf } from "../../machine/files.ts"
import type { SearchScope } from "../../machine/scope.ts"
import * as Step from "../../steps/step.ts"
import type { Installer } from "../kit/installer.ts"
import { languageSupplier } from "../kit/languagePackages.ts"
import type { Layout } from "../kit/layout.ts"
import { plainNames } from "../kit/packageNames.ts"
import type { RecordReader } from "../kit/records.ts"
import { managerSupplier, prefixOrLatest } from "../kit/versionManager.ts"

const layout: Layout = {
  roots: ["$RUSTUP_HOME", "~/.rustup"],
  installs: "toolchains",
  tools: ["rust"],
  spelt: /^(\d+\.\d+\.\d+)-/,
  variable: "RUSTUP_TOOLCHAIN"
}

const proxies = /^(?:rust(?:c|doc|fmt|-analyzer|-gdb|-lldb)|cargo(?:-clippy|-fmt|-miri)?|clippy-driver)$/

/** A proxy may be a hard link, which shows only by its name and by the `rustup` beside it. */
const hasRustupBeside = (scope: SearchScope, path: string): Effect.Effect<boolean> => {
  const { base, join, parent } = scope.rules
  return isProgram(scope, join(parent(path), base(path).replace(/^[\w-]+/, "rustup")))
}

const hardLinkedShim: RecordReader = Effect.fnUntraced(function* ({ base, path, real, scope }) {
  const [name = ""] = stems(base)
  if (!proxies.test(name) || real !== path || !scope.rules.parent(path).includes("cargo")) return undefined
  return (yield* hasRustupBeside(scope, path)) ? { origin: "rustup", shim: true } : undefined
})

/**
 * Whether `cargo` or `rustc` is a link to rustup, or a hard link beside it in Cargo's home. A yes lets a check run the file,
 * so this is stricter about the folder than the record above, which only names an origin.
 */
export const isRustupProxy = Effect.fnUntraced(function* (scope: SearchScope, path: string) {
  const { base, parent } = scope.rules
  const [name = ""] = stems(base(path))
  if (name !== "cargo" && name !== "rustc") return false
  const real = yield* realPathOf(scope, path)
  if (base(real) !== base(path)) return /^rustup(?:-init)?$/.test(stems(base(real))[0] ?? "")
  return /cargo/i.test(base(parent(parent(real)))) && (yield* hasRustupBeside(scope, real))
})

export const rustup: Installer = {
  id: "rustup",
  packageNames: plainNames,
  switches: { RUSTUP_AUTO_INSTALL: "0" },
  unfetched: /toolchain '[^']+' is not installed/,
  layout,
  shimTarget: "rustup",
  records: { shim: hardLinkedShim },
  suppliers: [
    managerSupplier({
      id: "rustup",
      layout,
      reads: /rust-toolchain(?:\.toml)?$/,
      install: ({ self, version }) => [Step.run([self, "toolchain", "install", version])],
      versionFor: prefixOrLatest(2, "stable")
    }),
    // A component has its toolchain's version.
    languageSupplier({ id: "rustup", install: ["component", "add"], comesAfter: "rustc", at: (name) => [name] })
  ]
}
