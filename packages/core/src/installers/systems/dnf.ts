/** Fedora's and Red Hat's package manager. */
import * as Effect from "effect/Effect"
import { exists, queryEach } from "../../machine/files.ts"
import type { Installer, Supplier } from "../kit/installer.ts"
import { linuxSupplier } from "../kit/linuxSupplier.ts"
import { inSystemFolders } from "../kit/packageDatabase.ts"
import { plainNames } from "../kit/packageNames.ts"
import type { RecordReader } from "../kit/records.ts"

const databases = ["/var/lib/rpm/rpmdb.sqlite", "/usr/lib/sysimage/rpm/rpmdb.sqlite", "/var/lib/rpm/Packages"]

/** RPM's database cannot be read without running it. But on such a system nothing else writes to /usr/bin. */
const rpm: RecordReader = ({ real, scope }) =>
  Effect.map(
    queryEach(scope, databases, (path) => exists(scope, path)),
    (there) => (there.includes(true) && !real.startsWith("/opt/") ? { origin: "dnf" } : undefined)
  )

const usual = linuxSupplier("dnf", { program: "dnf", install: ["install", "-y"], upgrade: ["upgrade", "-y"] })

/** On an image-based system, such as Silverblue, dnf refuses to install. */
const supplier: Supplier<boolean> = {
  ...usual,
  gather: ({ pathOf, scope }) =>
    pathOf("dnf") === undefined ? Effect.succeed(false) : exists(scope, "/run/ostree-booted"),
  offers: (goal, planner, isImageBased) => (isImageBased ? [] : usual.offers(goal, planner, undefined))
}

export const dnf: Installer = {
  id: "dnf",
  packageNames: plainNames,
  records: { database: inSystemFolders(rpm) },
  suppliers: [supplier]
}
