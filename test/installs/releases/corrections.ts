// The cases where a release's answer was wrong. Each that changes an exit status must be in docs/upgrading.md.

/** A change to a case: an argument fewer, more arguments, or the content of a `cliver.json` in its folder. */
export interface Remedy {
  readonly without?: string
  readonly args?: ReadonlyArray<string>
  readonly cliverJson?: object
}

export interface Correction {
  /** The release whose fixtures have the wrong answer, and the name of the case. */
  readonly release: string
  readonly name: string
  /** The exit status now. */
  readonly status: number
  /** What gives the earlier exit status, where anything does. */
  readonly earlier?: Remedy
}

const [first, second] = ["7b5cec5", "311b69e"]

const flags = (...args: Array<string>): Remedy => ({ args })
const files = (...names: Array<string>): Remedy => flags(...names.flatMap((name) => ["--file", name]))
const ignore = (name: string): Remedy => ({ cliverJson: { ignore: [name] } })
/** Where the ignored file was the project's only one, a tool must be named, or there is nothing to check. */
const replace = (file: string, tool: string): Remedy => ({ cliverJson: { ignore: [file], tools: { [tool]: {} } } })
const named = (tools: object): Remedy => ({ cliverJson: { tools } })

const corrected =
  (status: number) =>
  (release: string, name: string, earlier?: Remedy): Correction => ({ release, name, status, earlier })
const [nowPasses, nowFails, nowRefused] = [corrected(0), corrected(1), corrected(2)]

export const corrections: ReadonlyArray<Correction> = [
  nowRefused(first, "cliver check gizmo --version '>=99'"),
  nowFails(first, "cliver check -q n gizmo"),
  nowFails(first, "a pre-release in words", flags("--pattern", "gizmo (\\S+)")),
  nowFails(first, "a server's version before the client's", flags("--pattern", "gizmo version is (\\S+)")),
  nowFails(first, "a build without its number", flags("--pattern", "version (\\S+)")),
  nowFails(first, "Apple's clang under the name gcc", flags("--product", "apple-clang")),
  nowFails(first, "a nearer pin, and a farther range that is not met", files(".nvmrc")),
  nowFails(first, "a nearer range, and a farther pin that is not met", files("package.json")),
  nowFails(first, "a manifest of another ecosystem beside a pin", ignore("pyproject.toml")),
  nowFails(first, "a lock file whose tool is missing", ignore("yarn.lock")),
  nowFails(first, "a pin behind one of mise's back ends", ignore("prettier")),
  nowFails(first, "a pin of JRuby, with another Ruby", replace(".ruby-version", "ruby")),
  nowFails(first, "a dated nightly, with a stable rustc", replace("rust-toolchain", "rustc")),
  nowFails(first, "a pin of task, with Taskwarrior", ignore("task")),
  nowFails(first, "a file of MISE_ENV", ignore("mise.ci.toml")),
  nowFails(first, "a runtime in engines"),
  nowFails(second, "a cliver.json in a parent folder that cannot be listed", files(".nvmrc")),
  nowFails(second, "an implied tool that is an empty shim", flags("--no-run")),
  nowFails(second, "Flutter above its maximum", ignore("flutter")),
  nowFails(second, "Java 8 below the enforcer's update", ignore("java")),
  nowFails(second, "a bound on a later line of setup.py", replace("setup.py", "python3")),
  nowFails(second, "a bound on a later line of setup.cfg", replace("setup.cfg", "python3")),
  nowFails(second, "a bound on a later line of a Gemfile", replace("Gemfile", "ruby")),
  nowFails(second, "a bound in a list in a gemspec", replace("a.gemspec", "ruby")),
  nowFails(second, "two cmake_minimum_required", replace("CMakeLists.txt", "cmake")),
  nowFails(second, "dotnet without the SDK, asked only to run", { without: "--run" }),
  nowRefused(second, "a broken file alone"),

  nowPasses(first, "a version in a sentence"),
  nowPasses(first, "a revision after the version", flags("--pattern", "version ([\\d.]+)")),
  nowPasses(first, "two pins that conflict", files(".nvmrc", ".node-version")),
  nowPasses(first, "a pin and a range that conflict", files(".nvmrc", "package.json")),
  nowPasses(first, "mise.local.toml over mise.toml", files("mise.toml", "mise.local.toml")),
  nowPasses(first, "engines with a package manager that is not in use", named({ yarn: ">=1" })),
  nowPasses(first, "a pin whose program has another name"),
  nowPasses(first, "a pin of a bundle whose number is not its program's", named({ ansible: "10.4.0" })),
  nowPasses(first, "a pin of a tool that goes online for its version", named({ doctl: "1.110.0" })),
  nowPasses(first, "a numbered beta, with another beta"),
  nowPasses(first, "a tool outside mise's enable_tools", named({ jq: "1" })),
  nowPasses(first, "a runtime that pnpm would download", named({ node: "^24" })),
  nowPasses(first, "a project only in a sub-folder"),
  nowPasses(second, "a tool that goes online for its version", flags("--no-run")),
  nowPasses(second, "an enforcer that is switched off", named({ java: ">=99" })),
  nowPasses(second, "the project's tools without devbox", named({ devbox: {} })),
  nowPasses(second, "a compose file that builds the sub-folders", named({ go: ">=1.21" })),
  nowPasses(second, "a requirement in a string", named({ python3: ">=3.99" })),
  nowPasses(second, "a requirement in a condition", named({ ruby: "3.4.0" })),
  nowPasses(second, "a Cargo member that does not inherit rust-version", named({ rustc: ">=1.99" })),
  nowPasses(second, "a Terraform override file", files("main.tf")),

  // The status is the same, but the row that fails is now the tool's and not the manager's.
  nowFails(second, "devbox, and a pinned tool that is too old")
]
