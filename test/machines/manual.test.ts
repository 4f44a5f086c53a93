// Runs each terminal session that the manual shows on a throw-away machine, and compares what it prints.
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { blocks, pages, read } from "../support/docs.ts"
import { root } from "../support/machine.ts"
import { laptop } from "./images.ts"
import { scenes } from "./scenes.ts"
import { build } from "./support/image.ts"
import { boot } from "./support/machine.ts"
import { openShell } from "./support/shell.ts"
import { prepare } from "./support/terminal.ts"

const isRewriting = process.env.CLIVER_REWRITE_MANUAL === "1"

const transcriptsOf = (page) =>
  Array.from(read(page).matchAll(/^<!-- scene: (\w+) -->\n```console\n([^]*?)^```$/gm), ([whole, scene, shown]) => ({
    page,
    whole,
    scene,
    shown,
    commands: Array.from(shown.matchAll(/^\$ (.*)/gm), ([, command]) => command)
  }))

const play = async ({ online, variables, ...scene }, commands) => {
  const machine = await boot(await build(laptop), { online })
  try {
    await prepare(machine, { user: "dev", ...scene })
    const paste = openShell(machine, "bash", "dev", { variables })
    // The first paste takes up whatever the shell says as it starts.
    await paste("true")
    let printed = ""
    for (const command of commands) printed += `$ ${command}\n${(await paste(command)).output}`
    return printed
  } finally {
    await machine.stop()
  }
}

// Debian's updates change the third part of a version, and with it the width of a column.
const withoutPatchLevels = (text) => text.replace(/(\d+\.\d+)\.\d+/g, "$1").replace(/ +/g, " ")

describe("The manual", () => {
  it.for(pages)("%s names a scene for each terminal session", (page) => {
    expect(transcriptsOf(page).map(({ shown }) => shown)).toEqual(blocks(page, "console"))
  })

  const transcripts = pages.flatMap(transcriptsOf).map((one) => [one.page, one.commands.at(-1), one])
  it.for(transcripts)("%s shows what `%s` prints", async ([page, , { commands, scene, shown, whole }]) => {
    const printed = await play(scenes[scene], commands)
    if (isRewriting) {
      const rewritten = read(page).replace(whole, () => whole.replace(shown, () => printed))
      writeFileSync(join(root, page), rewritten)
      return
    }
    expect(withoutPatchLevels(printed)).toBe(withoutPatchLevels(shown))
  })
})
