/** The files that only imply a program. */
import * as Arr from "effect/Array"
import { implied } from "../makeStatement.ts"
import type { Statement } from "../statement.ts"
import type { Format } from "./format.ts"
import { python } from "./python.ts"

const row = (files: string, statement: () => Statement | ReadonlyArray<Statement>, more?: Partial<Format>): Format => ({
  files: files.split(" "),
  read: () => Arr.ensure(statement()),
  unopened: true,
  ...more
})

const javascript = { ecosystem: "javascript", secondary: "implied" } as const
const incidental = { incidental: true }
const optional = { optional: true }

export const impliedByName: ReadonlyArray<Format> = [
  row(
    "package-lock.json npm-shrinkwrap.json",
    () => [implied("node", { unless: ["node", "deno", "bun"], with: "npm" }), implied("npm")],
    javascript
  ),
  row("pnpm-lock.yaml", () => implied("pnpm"), javascript),
  row("yarn.lock", () => implied("yarn"), javascript),
  row("bun.lock bun.lockb", () => implied("bun"), javascript),
  row("deno.json deno.jsonc deno.lock", () => implied("deno"), { ecosystem: "javascript" }),

  row("uv.lock", () => implied("uv", { supplies: python }), { ecosystem: "python" }),
  row("poetry.lock", () => implied("poetry"), { ecosystem: "python" }),
  row("pdm.lock", () => implied("pdm"), { ecosystem: "python" }),
  row("Pipfile.lock", () => implied("pipenv"), { ecosystem: "python" }),
  row("pixi.toml pixi.lock", () => implied("pixi", { supplies: python, isManager: true }), { secondary: "implied" }),
  row(
    "environment.yml environment.yaml",
    () => implied(["conda", "mamba", "micromamba"], { supplies: python, isManager: true }),
    {
      secondary: "implied"
    }
  ),
  row("requirements.txt", () => implied(python), { secondary: "implied" }),

  row("Cargo.lock", () => implied("cargo")),
  row("composer.lock", () => implied("composer")),
  row("Gemfile.lock", () => implied("bundle"), { ecosystem: "ruby", secondary: "implied" }),
  row("rebar.lock", () => implied("rebar3", { unless: ["elixir"] })),
  row("gleam.toml", () => implied("gleam"), { ecosystem: "beam" }),
  row("*.csproj *.fsproj *.vbproj", () => implied("dotnet"), { ecosystem: "dotnet" }),
  row("build.sbt", () => [implied("java"), implied("sbt")], { ecosystem: "jvm" }),
  row("project.clj", () => [implied("java"), implied("lein")], { ecosystem: "jvm" }),
  row("deps.edn", () => [implied("java"), implied("clojure")], { ecosystem: "jvm" }),
  row("*.cabal cabal.project", () => implied("cabal"), { ecosystem: "haskell" }),
  row("stack.yaml", () => implied("stack"), { ecosystem: "haskell" }),
  row("shard.yml", () => implied("crystal"), { ecosystem: "crystal" }),
  row("build.zig", () => implied("zig"), { secondary: "implied" }),
  row(".fvmrc", () => implied("fvm", { supplies: ["dart", "flutter"], isManager: true })),
  // Bazelisk fetches the version in the file, so neither is run.
  row(".bazelversion MODULE.bazel WORKSPACE.bazel", () => implied(["bazel", "bazelisk"]), { secondary: "implied" }),

  row(
    "compose.yaml compose.yml docker-compose.yaml docker-compose.yml",
    () => implied(["docker compose", "docker-compose"], optional),
    incidental
  ),
  row("justfile Justfile .justfile", () => implied("just", optional), incidental),
  row(
    "Taskfile.yml Taskfile.yaml taskfile.yml taskfile.yaml",
    () => implied(["task", "go-task"], optional),
    incidental
  ),
  row(".pre-commit-config.yaml", () => implied("pre-commit", optional), incidental)
]
