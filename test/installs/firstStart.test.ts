import { expect, it } from "vitest"
import { copyCheckoutTo, newUser, shell } from "../support/install.ts"
import { folder } from "../support/machine.ts"

it("the first `npm start` in a clone prints its two steps and the table, and nothing else", () => {
  const printed = shell(copyCheckoutTo(folder()), "npm start --silent -- check git 2>&1", newUser)
  expect(printed.trim().split(/\r?\n/)).toEqual([
    "Installing Cliver's dependencies into node_modules…",
    "Building Cliver…",
    expect.stringMatching(/^✓ git /)
  ])
})
