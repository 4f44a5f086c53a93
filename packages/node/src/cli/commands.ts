/** The commands and their flags, each described once. Both parsers, the help and the completions are made from this. */

export interface Flag {
  readonly name: string
  readonly alias?: string
  /** What the help calls its value. A flag without one is a switch. */
  readonly value?: string
  readonly choices?: ReadonlyArray<string>
  readonly repeats?: boolean
  /** For a switch that is neither on nor off by default: what `--no-…` does. */
  readonly negated?: string
  readonly help: string
}

export interface Command {
  readonly name: "check" | "find" | "list" | "which" | "init"
  readonly help: string
  readonly words: { readonly name: string; readonly help: string; readonly least: number; readonly most?: number }
  readonly flags: ReadonlyArray<Flag>
  readonly examples: ReadonlyArray<readonly [command: string, help: string]>
}

const path: Flag = { name: "path", value: "PATH", help: "Search these folders; an entry * stands for PATH" }
const via: Flag = {
  name: "via",
  value: "COMMAND",
  repeats: true,
  help: "Look on the machine where this command starts sh, such as 'ssh build-7'"
}
const quiet: Flag = { name: "quiet", alias: "q", help: "Print no table or path; the exit status answers" }

const search = (fallback: string): Flag => ({
  name: "search",
  value: "HOW",
  choices: ["strict", "first", "newest"],
  help: `Judge the copy that a shell would run, the first good one, or the best; ${fallback} by default`
})

const probeFlags: ReadonlyArray<Flag> = [
  { name: "timeout", value: "TIME", help: "Time for each copy, such as 2s or 500ms; 10s by default" },
  { name: "arg", value: "ARG", repeats: true, help: "An argument that makes the tool print its version" },
  { name: "pattern", value: "REGEX", help: "Picks the version from the output: its first group, else the whole match" },
  { name: "product", value: "ID", repeats: true, help: "The product that must answer, such as gnu" },
  { name: "numbered", help: "After each name, try its numbered forms, such as gcc-13" }
]

const checkFlags: ReadonlyArray<Flag> = [
  path,
  { name: "everywhere", help: "After PATH, search the usual places and the version managers' folders" },
  ...probeFlags,
  {
    name: "run",
    help: "Run the tool even without a requirement; it must work",
    negated: "Run no tool; take versions from installers' records"
  },
  via,
  {
    name: "format",
    value: "FORMAT",
    choices: ["table", "json", "markdown", "github", "script"],
    help: "How to print the report"
  },
  { name: "shell", value: "SHELL", choices: ["sh", "fish", "powershell", "cmd"], help: "The syntax of fixes" },
  { name: "json", help: "The same as --format json" },
  quiet
]

const spec = { name: "SPEC", help: "name[,name…][@requirement], such as 'git@>=2.30'; a name may be a path" }
const names = { name: "NAME", help: "A program's name", least: 1 }

export const commands: ReadonlyArray<Command> = [
  {
    name: "check",
    help: "Check each tool; with none, what the project's files ask for",
    words: { ...spec, least: 0 },
    flags: [
      { name: "file", value: "FILE", repeats: true, help: "Check just this project file" },
      { name: "recursive", alias: "r", help: "Also check the projects in sub-folders" },
      {
        name: "pins",
        value: "HOW",
        choices: ["fail", "warn"],
        help: "Whether a pinned version must be met; fail by default"
      },
      {
        name: "inferred",
        value: "HOW",
        choices: ["off", "warn", "fail"],
        help: "How the tools that code and build files seem to need count"
      },
      search("strict"),
      ...checkFlags
    ],
    examples: [
      ["cliver check", "Check what this project's files ask for"],
      ["cliver check 'git@>=2.30' 'python3,python@^3.9' make", "Check three tools"],
      ["cliver check --via 'docker run --rm -i my-image'", "Check an image"],
      ["cliver check 'janky@~>10.1' --arg --release --pattern 'release (\\S+)'", "Say how to ask a tool"]
    ]
  },
  {
    name: "find",
    help: "Print the path of a copy that is good enough",
    words: { ...spec, least: 1, most: 1 },
    flags: [search("first"), ...checkFlags],
    examples: [
      [`"$(cliver find 'python3,python@>=3.10')" setup.py`, "Run the first Python that fits"],
      ["cliver find gcc --numbered --search newest", "Find the newest of several compilers"]
    ]
  },
  {
    name: "list",
    help: "Show every copy on PATH, with its version and installer",
    words: names,
    flags: checkFlags,
    examples: [["cliver list python3 node", "See which copy hides which"]]
  },
  {
    name: "which",
    help: "Print the file that the system would run, without running it",
    words: names,
    flags: [
      { name: "all", alias: "a", help: "Print every match, not just the first" },
      { ...quiet, alias: "s" },
      path,
      via
    ],
    examples: [["cliver which -a python3", "Print every python3 on PATH"]]
  },
  {
    name: "init",
    help: "Write a cliver.json, for the tools named or for those that the project seems to need",
    words: { ...spec, least: 0 },
    flags: [...probeFlags, quiet],
    examples: [
      ["cliver init", "Write down what the project's code and files need"],
      ["cliver init git 'node@>=20' ffmpeg", "Ask for these three, with the versions found as minimums"]
    ]
  }
]

/** Every command has these, which effect/cli reads and carries out. */
export const builtInFlags: ReadonlyArray<Flag> = [
  { name: "help", alias: "h", help: "Show this help" },
  { name: "version", alias: "v", help: "Show Cliver's version" },
  { name: "completions", value: "SHELL", help: "Print a completion script (bash, zsh, fish, powershell)" },
  { name: "log-level", value: "LEVEL", help: "With debug, say why each candidate was skipped" }
]

export const summary =
  "Check that command-line tools are installed in a good enough version. Exits with 0 if so, 1 if not, and 2 on bad input."

/** What a command line says: its words, and a value for each flag that was given. */
export interface Input {
  readonly words: ReadonlyArray<string>
  readonly file?: ReadonlyArray<string>
  readonly recursive?: boolean
  readonly pins?: "fail" | "warn"
  readonly inferred?: "off" | "warn" | "fail"
  readonly search?: "strict" | "first" | "newest"
  readonly path?: string
  readonly everywhere?: boolean
  readonly timeout?: string
  readonly arg?: ReadonlyArray<string>
  readonly pattern?: string
  readonly product?: ReadonlyArray<string>
  readonly numbered?: boolean
  readonly run?: boolean
  readonly via?: ReadonlyArray<string>
  readonly format?: "table" | "json" | "markdown" | "github" | "script"
  readonly shell?: "sh" | "fish" | "powershell" | "cmd"
  readonly json?: boolean
  readonly quiet?: boolean
  readonly all?: boolean
}
