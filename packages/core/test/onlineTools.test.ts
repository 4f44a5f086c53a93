import { describe, expect, it } from "vitest"
import * as Cliver from "../src/Cliver.ts"
import { allTools } from "../src/catalogue/catalogue.ts"
import * as Testing from "../src/testing/testing.ts"
import { ask, on } from "./support.ts"

const online = allTools().flatMap(({ onlyGoesOnline, programs }) => (onlyGoesOnline ? [programs[0]] : []))

describe("a tool that goes online for its version", () => {
  it.each(online)("is run where the user names it, and not for a pin: %s", async (name) => {
    expect((await ask(name, "1.2.3")).version).toBe("1.2.3")
    expect((await ask(name, "1.2.3", { basis: "pin" })).args).toEqual([])
  })

  it.each([
    ["cilium", ["version --client", "version"]],
    ["fission", ["version --client-only"]],
    ["furyctl", ["version --disable-analytics", "version"]],
    ["odo", ["version --client"]]
  ])("is asked in its quietest form first: %s", async (name, args) => {
    expect((await ask(name, Testing.fails("unknown flag"))).args).toEqual(args)
  })

  it.each([
    ["hasura", { HASURA_GRAPHQL_ENABLE_TELEMETRY: "false", HASURA_GRAPHQL_SHOW_UPDATE_NOTIFICATION: "false" }],
    ["maestro", { MAESTRO_CLI_NO_ANALYTICS: "1", MAESTRO_DISABLE_UPDATE_CHECK: "true" }],
    ["odo", { ODO_DISABLE_TELEMETRY: "true", ODO_TRACKING_CONSENT: "no" }],
    ["supabase", { SUPABASE_NO_UPDATE_NOTIFIER: "1", SUPABASE_TELEMETRY_DISABLED: "1" }],
    ["telepresence", { SCOUT_DISABLE: "1" }],
    ["tsuru", { TSURU_CLIENT_FORCE_CHECK_UPDATES: "false", TSURU_CLIENT_SELF_UPDATE_SNOOZE_DURATION: "87600h" }]
  ])("gets the switches for its update check or telemetry: %s", async (name, env) => {
    expect((await ask(name, "1.2.3")).runs[0].env).toMatchObject(env)
  })

  it("is not told where its server is: sshi", async () => {
    const env = { PATH: "/bin", SSH_INSCRIBE_URL: "https://ca.example" }
    const { runs } = await on({ "/bin/sshi": "local: 0.11.0" }, Cliver.detect("sshi", ">=0.11"), { env })
    expect(runs[0].env.SSH_INSCRIBE_URL).toBeUndefined()
  })

  it("never gets a leading word on which an old process-compose would start the project", async () => {
    const { runs } = await ask("process-compose", Testing.fails("flag provided but not defined: -port"))
    expect(runs.map(({ args }) => args[0])).toEqual(["--port=8080"])
    expect(runs[0].env).toMatchObject({ PC_LOG_FILE: "/dev/null" })
  })

  it.each([
    ["tfctl", "tf-controller: v0.9.3\ntfctl: 4f2a9c1\n"],
    ["fission", "client:\n  fission/core: {}\nserver:\n  fission/core:\n    Version: v1.19.0\n"],
    ["tsuru", "Client version: dev.\nServer version: 1.21.3.\n"],
    ["vela", "CLI Version: UNKNOWN\nCore Version: 1.9.7\n"]
  ])("does not take its server's version where it has none itself: %s", async (name, banner) => {
    expect((await ask(name, banner)).version).toBeUndefined()
  })
})
