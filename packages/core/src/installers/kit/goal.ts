import { specialToolOf } from "../../catalogue/special.ts"
import type { ToolInfo } from "../../catalogue/toolInfo.ts"
import type { SearchScope } from "../../machine/scope.ts"
import type { Version } from "../../version/Version.ts"
import type { Provenance } from "./records.ts"
import type { WantedVersions } from "./wanted.ts"

/** What a fix has to achieve for one tool. Its requirement is that of all the report's rows for the tool together. */
export interface Goal extends WantedVersions {
  /** The name that must run it. */
  readonly program: string
  readonly tool: ToolInfo | undefined
  /** Its package by installer, from the dependency's `packages` option and else from the catalogue. */
  readonly packages: Readonly<Record<string, string>>
  /** The option alone. */
  readonly ownPackages: Readonly<Record<string, string>>
  /** One of these must be the product that answers. */
  readonly products: ReadonlyArray<string> | undefined
  /** The project files that ask for it, as absolute paths. */
  readonly files: ReadonlyArray<string>
  /** Where the tool was looked for. */
  readonly scope: SearchScope
  /** The folder in which the tool is asked, where that is not the shell's current one. */
  readonly folder: string | undefined
  /** The fix will run in a shell other than the one that needs the tool, so a change to PATH would be lost. */
  readonly mustLast: boolean
  /** The copy that was found, and falls short. */
  readonly copy: CurrentCopy | undefined
  /** The file that the name runs now, which a new copy has to come before. */
  readonly occupant: string | undefined
}

export interface CurrentCopy {
  readonly path: string
  readonly version: Version | undefined
  readonly record: Provenance
  /** It is a shim, and its manager's own program can be called by name. */
  readonly managerIsOnPath: boolean
  /** The start of what it printed as it failed. */
  readonly complaint: string | undefined
  /** Another version of its package could do. That is not so for another product, or for a program's sub-command. */
  readonly canBeUpgraded: boolean
}

/** The record of the copy, if this installer put it there and an upgrade could help. */
export const upgradableBy = ({ copy }: Goal, installer: string): Provenance | undefined =>
  copy?.canBeUpgraded && copy.record.origin === installer ? copy.record : undefined

/** The id of the product that the tool's name usually means. The catalogue's packages and homepage are that product's. */
export const usualProductOf = ({ program }: Goal): string | undefined => specialToolOf(program)?.products?.[0]?.id
