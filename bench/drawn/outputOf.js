import { run } from "../../test/support/machine.ts"

/** What a script for sh prints on a throw-away machine. It throws if the script fails. */
export const outputOf = async (machine, user, script) => {
  const [command, ...args] = machine.enter(user)
  const { status, stderr, stdout } = await run(command, [...args, "sh", "-ec", script], { maxBuffer: 2 ** 28 })
  if (status !== 0) throw new Error(`${script}\n${stderr}`)
  return stdout
}
