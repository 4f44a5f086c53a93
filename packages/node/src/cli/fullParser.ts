/** Runs a command line through effect/cli, for completions, mistakes and the rarer ways to write a flag. */
import * as Argument from "effect/cli/Argument"
import * as CliConfig from "effect/cli/CliConfig"
import * as CliOutput from "effect/cli/CliOutput"
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as GlobalFlag from "effect/cli/GlobalFlag"
import * as Console from "effect/Console"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { FileSystem } from "effect/FileSystem"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as Option from "effect/Option"
import { Path } from "effect/Path"
import * as Predicate from "effect/Predicate"
import { ChildProcessSpawner } from "effect/process/ChildProcessSpawner"
import { Stdio } from "effect/Stdio"
import { Terminal } from "effect/Terminal"
import manifest from "../../../../package.json" with { type: "json" }
import { actions } from "./actions.ts"
import type { Action } from "./checkAll.ts"
import type { CommandLine } from "./commandLine.ts"
import { type Command as Described, commands, type Flag as DescribedFlag, type Input, summary } from "./commands.ts"
import { helpFor } from "./help.ts"
import { complain, hasColor, print, write } from "./output.ts"

const toFlag = ({ alias, choices, help, name, repeats, value }: DescribedFlag): Flag.Flag<unknown> => {
  const typed: Flag.Flag<unknown> =
    value === undefined
      ? Flag.Boolean(name)
      : choices
        ? Flag.Literals(name, choices)
        : Flag.withMetavar(Flag.String(name), value)
  const flag = Flag.withDescription(alias === undefined ? typed : Flag.withAlias(typed, alias), help)
  return repeats
    ? Flag.map(Flag.atLeast(flag, 0), (values) => (values.length === 0 ? undefined : values))
    : Flag.map(Flag.optional(flag), Option.getOrUndefined)
}

const toCommand = ({ flags, help, name, words }: Described) => {
  const word = Argument.withDescription(Argument.String(words.name), words.help)
  const config = {
    ...Object.fromEntries(flags.map((flag) => [flag.name, toFlag(flag)])),
    words: words.most === 1 ? Argument.map(word, (only) => [only]) : Argument.atLeast(word, words.least)
  }
  return Command.withDescription(
    Command.make(name, config, (input: Input) => actions[name](input)),
    help
  )
}

const cliver = Command.make("cliver").pipe(
  Command.withDescription(summary),
  Command.withSubcommands(commands.map(toCommand))
)

/** effect/cli would print the whole help to stdout on a mistake, where `$(cliver find …)` would take it for a path. */
const presenter: CliOutput.Presenter = {
  present: (event) => {
    if (event._tag === "Version") return print(`${event.name} ${event.version}`)
    if (event._tag === "Help")
      return print(
        helpFor(
          commands.find(({ name }) => name === event.helpDoc.usage.split(" ")[1]),
          hasColor("stdout")
        )
      )
    const causes = event.errors.map(({ message }) => message).join("\n")
    return complain(`${causes}\nSee ${event.commandPath.join(" ")} --help`)
  }
}

/** Where the script has nothing to offer, bash completes a file's name as it would without it. */
const completions: Console.Console = {
  ...console,
  log: (script) => write("stdout", `${String(script).replace(/^complete -F/m, "complete -o default -F")}\n`)
}

// effect/cli asks for the others in its types, and uses them only for files, prompts and the wizard.
const context = Context.make(CliOutput.Presenter, presenter).pipe(
  Context.add(Console.Console, completions),
  Context.add(Terminal, {} as Terminal),
  Context.add(Stdio, {} as Stdio),
  Context.add(FileSystem, {} as FileSystem),
  Context.add(Path, {} as Path),
  Context.add(ChildProcessSpawner, {} as ChildProcessSpawner["Service"])
)

/** `cliver check git --version` would print Cliver's own version and succeed, having checked nothing. */
const mistakesVersion = ({ flags, words }: CommandLine): boolean =>
  words.length > 0 && flags.some((flag) => /^(?:--version(?:=|$)|-[a-z]*v[a-z]*$)/.test(flag))

const run = ({ flags, name, words }: CommandLine): Action =>
  Command.runWith(cliver, { version: manifest.version })([
    ...(name === undefined ? [] : [name]),
    ...flags,
    ...(words.length === 0 ? [] : ["--", ...words])
  ]).pipe(
    Effect.catchIf(Predicate.isTagged("ShowHelp"), () => Effect.void),
    Effect.provide([
      Layer.succeedContext(context),
      CliConfig.layer({ builtIns: [GlobalFlag.Help, GlobalFlag.Version, GlobalFlag.Completions, GlobalFlag.LogLevel] }),
      Logger.layer([Logger.make(({ message }) => write("stderr", `debug: ${String(message)}\n`))])
    ])
  )

export const parseAndRun = (line: CommandLine): Action =>
  mistakesVersion(line)
    ? complain(
        "--version shows Cliver's own version. Write a requirement as 'git@>=2.30', and a tool's argument after --arg"
      )
    : run(line)
