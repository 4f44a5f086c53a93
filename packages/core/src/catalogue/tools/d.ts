import { unixTools } from "../shared.ts"
import type { ToolInfo } from "../toolInfo.ts"

export const tools: ReadonlyArray<ToolInfo> = [
  { programs: ["d2"], packages: { brew: "d2", scoop: "d2", mise: "d2" }, homepage: "https://github.com/d2lang/d2" },
  {
    programs: ["dagger"],
    switches: { DAGGER_NO_UPDATE_CHECK: "1" },
    packages: { brew: "dagger", scoop: "dagger", mise: "dagger", asdf: "dagger" },
    homepage: "https://github.com/dagger/dagger"
  },
  {
    programs: ["dagu"],
    recipe: { args: ["version"] },
    packages: { brew: "dagu", mise: "dagu" },
    homepage: "https://github.com/dagucloud/dagu"
  },
  { programs: ["danger-js"], packages: { npm: "danger", mise: "danger-js" } },
  {
    programs: ["dapr"],
    packages: { scoop: "dapr-cli", mise: "dapr", asdf: "dapr" },
    homepage: "https://github.com/dapr/cli"
  },
  {
    programs: ["dart"],
    packages: { pacman: "dart", brew: "dart-sdk", scoop: "dart", winget: "Google.DartSDK", mise: "dart", asdf: "dart" },
    homepage: "https://dart.dev/"
  },
  {
    programs: ["dasel"],
    packages: { brew: "dasel", scoop: "extras/dasel", mise: "dasel", asdf: "dasel" },
    homepage: "https://github.com/TomWright/dasel"
  },
  {
    programs: ["dash"],
    packages: { apt: "dash", dnf: "dash", apk: "dash", pacman: "dash" },
    homepage: "http://gondor.apana.org.au/~herbert/dash/"
  },
  {
    programs: ["databricks"],
    shortNames: ["databricks-cli"],
    packages: { scoop: "extras/databricks-cli", mise: "databricks-cli" },
    homepage: "https://github.com/databricks/cli"
  },
  {
    programs: ["datamash"],
    packages: { apt: "datamash", brew: "datamash" },
    homepage: "https://savannah.gnu.org/projects/datamash/"
  },
  {
    programs: ["datree"],
    recipe: { args: ["version"], refuse: "it contacts its server when asked for its version" },
    onlyGoesOnline: true,
    packages: { scoop: "datree", asdf: "datree" },
    homepage: "https://github.com/datreeio/datree"
  },
  {
    programs: ["daytona"],
    recipe: { args: ["version"] },
    packages: { mise: "daytona", asdf: "daytona" },
    homepage: "https://github.com/daytonaio/daytona"
  },
  {
    programs: ["dbmate"],
    packages: { brew: "dbmate", scoop: "dbmate", mise: "dbmate", asdf: "dbmate" },
    homepage: "https://github.com/amacneil/dbmate"
  },
  {
    programs: ["dbt"],
    shortNames: ["dbt-fusion"],
    recipe: { pattern: /\binstalled(?: version)?: +(\S+)/, refuse: "it contacts PyPI when asked for its version" },
    onlyGoesOnline: true,
    packages: { mise: "dbt-fusion" },
    homepage: "https://github.com/ryan-pip/dbt-fusion-versions"
  },
  { programs: ["dcraw"], recipe: { args: [], pattern: /"dcraw" v(\S+)/, exitCodes: [1] }, packages: { apt: "dcraw" } },
  {
    programs: ["ddjvu", "djvused"],
    recipe: { args: ["--help"], pattern: /DjVuLibre-(\S+)/, exitCodes: [1, 10] },
    packages: { apt: "djvulibre-bin" }
  },
  { programs: ["deb-get"], recipe: { args: ["version"] } },
  {
    programs: ["deck"],
    recipe: { args: ["version"] },
    packages: { apt: "deck", brew: "deck", mise: "deck", asdf: "deck" },
    homepage: "https://github.com/Kong/deck"
  },
  {
    programs: ["delta"],
    packages: {
      dnf: "git-delta",
      pacman: "git-delta",
      brew: "git-delta",
      scoop: "delta",
      winget: "dandavison.delta",
      cargo: "git-delta",
      mise: "delta",
      asdf: "delta"
    },
    homepage: "https://github.com/dandavison/delta"
  },
  {
    programs: ["deno"],
    packages: {
      apk: "deno",
      pacman: "deno",
      brew: "deno",
      scoop: "deno",
      winget: "DenoLand.Deno",
      npm: "deno",
      mise: "deno",
      asdf: "deno"
    },
    homepage: "https://deno.land"
  },
  {
    programs: ["dependency-check"],
    packages: { brew: "dependency-check", scoop: "dependency-check", mise: "dependency-check" },
    homepage: "https://github.com/dependency-check/DependencyCheck"
  },
  {
    programs: ["depot"],
    switches: { DEPOT_NO_UPDATE_NOTIFIER: "1", DEPOT_ERROR_TELEMETRY: "0" },
    packages: { mise: "depot", asdf: "depot" },
    homepage: "https://github.com/depot/cli"
  },
  {
    programs: ["desk"],
    packages: { brew: "desk", mise: "desk", asdf: "desk" },
    homepage: "https://github.com/jamesob/desk"
  },
  { programs: ["devbox"], homepage: "https://www.jetify.com/devbox" },
  {
    programs: ["devcontainer"],
    shortNames: ["devcontainer-cli"],
    packages: { brew: "devcontainer", npm: "@devcontainers/cli", mise: "devcontainer-cli" }
  },
  {
    programs: ["devspace"],
    packages: { brew: "devspace", scoop: "devspace", mise: "devspace", asdf: "devspace" },
    homepage: "https://github.com/devspace-sh/devspace"
  },
  {
    programs: ["dhall"],
    packages: { brew: "dhall", scoop: "dhall", mise: "dhall", asdf: "dhall" },
    homepage: "https://github.com/dhall-lang/dhall-haskell"
  },
  {
    programs: ["dialog"],
    packages: { apt: "dialog", brew: "dialog" },
    homepage: "https://invisible-island.net/dialog/dialog.html"
  },
  {
    programs: ["diff", "cmp"],
    products: unixTools,
    packages: { apt: "diffutils", dnf: "diffutils", apk: "diffutils", pacman: "diffutils", brew: "diffutils" }
  },
  {
    programs: ["diffoci"],
    packages: { brew: "diffoci", mise: "diffoci" },
    homepage: "https://github.com/reproducible-containers/diffoci"
  },
  {
    programs: ["diffoscope"],
    packages: { apt: "diffoscope-minimal", dnf: "diffoscope", pacman: "diffoscope", brew: "diffoscope" },
    homepage: "https://diffoscope.org"
  },
  {
    programs: ["difft"],
    shortNames: ["difftastic"],
    packages: { brew: "difftastic", scoop: "difftastic", cargo: "difftastic", mise: "difftastic", asdf: "difftastic" },
    homepage: "https://github.com/Wilfred/difftastic"
  },
  {
    programs: ["dig"],
    recipe: { args: ["-v"] },
    packages: { apt: "bind9-dnsutils", brew: "bind" },
    homepage: "https://www.isc.org/downloads/bind/"
  },
  {
    programs: ["direnv"],
    packages: {
      apt: "direnv",
      dnf: "direnv",
      apk: "direnv",
      pacman: "direnv",
      brew: "direnv",
      scoop: "direnv",
      winget: "direnv.direnv",
      mise: "direnv",
      asdf: "direnv"
    },
    homepage: "https://github.com/direnv/direnv"
  },
  {
    programs: ["dist"],
    shortNames: ["cargo-dist"],
    packages: { brew: "cargo-dist", cargo: "cargo-dist", mise: "cargo-dist" },
    homepage: "https://github.com/axodotdev/cargo-dist"
  },
  {
    programs: ["dive"],
    packages: { pacman: "dive", brew: "dive", scoop: "dive", winget: "wagoodman.dive", mise: "dive", asdf: "dive" },
    homepage: "https://github.com/wagoodman/dive"
  },
  { programs: ["djvutxt"], packages: { apt: "djvulibre-bin" } },
  {
    programs: ["dlv"],
    recipe: { args: ["version"] },
    packages: { apt: "delve", brew: "delve" },
    homepage: "https://github.com/go-delve/delve"
  },
  {
    programs: ["docker"],
    shortNames: ["docker-cli"],
    products: [
      { id: "docker", title: "Docker", banner: /^Docker version/m },
      { id: "podman", title: "Podman", banner: /^(?:podman|docker)(?:\.exe)? version|using podman/m },
      { id: "nerdctl", title: "nerdctl", banner: /^nerdctl version/m }
    ],
    owned: true,
    packages: {
      apt: "docker.io",
      dnf: "moby-engine",
      apk: "docker",
      pacman: "docker",
      brew: "docker",
      scoop: "docker",
      winget: "Docker.DockerDesktop",
      mise: "docker-cli"
    },
    homepage: "https://github.com/docker/cli"
  },
  {
    programs: ["docker buildx"],
    recipe: { args: ["version"], pattern: /buildx v?(\d\S*)/ },
    packages: {
      dnf: "docker-buildx",
      apk: "docker-cli-buildx",
      pacman: "docker-buildx",
      brew: "docker-buildx",
      scoop: "docker-buildx",
      winget: "Docker.DockerDesktop"
    },
    homepage: "https://github.com/docker/buildx"
  },
  // Without the plugin, `docker compose --version` prints Docker's own version.
  {
    programs: ["docker compose"],
    otherNames: ["docker-compose"],
    recipe: { args: ["version"] },
    products: [
      { id: "docker", title: "Docker Compose", banner: /^docker[ -]compose version/im },
      {
        id: "podman",
        title: "podman-compose",
        banner: /^podman-compose version/m,
        version: /^podman-compose version:? (\S+)/m
      }
    ],
    owned: true,
    packages: {
      dnf: "docker-compose",
      apk: "docker-cli-compose",
      pacman: "docker-compose",
      brew: "docker-compose",
      scoop: "docker-compose",
      winget: "Docker.DockerDesktop"
    },
    quirks: {
      apt: { ifListed: ["docker-compose-plugin", "docker-compose-v2"] },
      brew: { pluginIn: "~/.docker/cli-plugins" }
    },
    homepage: "https://docs.docker.com/compose/"
  },
  {
    programs: ["docker-compose"],
    packages: {
      apt: "docker-compose",
      dnf: "docker-compose",
      pacman: "docker-compose",
      brew: "docker-compose",
      scoop: "docker-compose",
      winget: "Docker.DockerCompose",
      mise: "docker-compose"
    },
    homepage: "https://github.com/docker/compose"
  },
  {
    programs: ["docker-credential-ecr-login"],
    shortNames: ["amazon-ecr-credential-helper"],
    recipe: { args: ["-v"] },
    packages: {
      apt: "amazon-ecr-credential-helper",
      mise: "amazon-ecr-credential-helper",
      asdf: "amazon-ecr-credential-helper"
    },
    homepage: "https://github.com/awslabs/amazon-ecr-credential-helper"
  },
  {
    programs: ["docker-slim"],
    packages: { mise: "docker-slim", asdf: "docker-slim" },
    homepage: "https://github.com/mintoolkit/mint"
  },
  {
    programs: ["dockle"],
    packages: { mise: "dockle", asdf: "dockle" },
    homepage: "https://github.com/goodwithtech/dockle"
  },
  {
    programs: ["doctl"],
    recipe: { args: ["version"], refuse: "it checks for updates when asked for its version" },
    onlyGoesOnline: true,
    packages: { dnf: "doctl", pacman: "doctl", brew: "doctl", scoop: "doctl", mise: "doctl", asdf: "doctl" },
    homepage: "https://github.com/digitalocean/doctl"
  },
  {
    programs: ["docuum"],
    packages: { brew: "docuum", cargo: "docuum", mise: "docuum", asdf: "docuum" },
    homepage: "https://github.com/stepchowfun/docuum"
  },
  {
    programs: ["doggo"],
    packages: { brew: "doggo", scoop: "doggo", mise: "doggo" },
    homepage: "https://github.com/mr-karan/doggo"
  },
  {
    programs: ["doppler"],
    packages: { brew: "doppler", mise: "doppler", asdf: "doppler" },
    homepage: "https://github.com/DopplerHQ/cli"
  },
  {
    programs: ["dos2unix"],
    packages: { apt: "dos2unix", brew: "dos2unix" },
    homepage: "https://waterlan.home.xs4all.nl/dos2unix.html"
  },
  {
    programs: ["dot", "neato", "fdp", "sfdp", "circo", "twopi"],
    shortNames: ["graphviz"],
    recipe: { args: ["-V"] },
    packages: {
      apt: "graphviz",
      dnf: "graphviz",
      apk: "graphviz",
      pacman: "graphviz",
      brew: "graphviz",
      scoop: "graphviz",
      winget: "Graphviz.Graphviz",
      conda: "graphviz"
    },
    homepage: "https://www.graphviz.org/"
  },
  {
    programs: ["dotenv-linter"],
    packages: { brew: "dotenv-linter", cargo: "dotenv-linter", mise: "dotenv-linter", asdf: "dotenv-linter" },
    homepage: "https://github.com/dotenv-linter/dotenv-linter"
  },
  {
    programs: ["dotenvx"],
    packages: { mise: "dotenvx", asdf: "dotenvx" },
    homepage: "https://github.com/dotenvx/dotenvx"
  },
  {
    programs: ["dotnet"],
    shortNames: ["dotnet-core"],
    switches: {
      DOTNET_CLI_UI_LANGUAGE: "en",
      DOTNET_CLI_TELEMETRY_OPTOUT: "1",
      DOTNET_NOLOGO: "1",
      DOTNET_GENERATE_ASPNET_CERTIFICATE: "false",
      DOTNET_ADD_GLOBAL_TOOLS_TO_PATH: "false",
      DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: "true",
      DOTNET_SKIP_WORKLOAD_INTEGRITY_CHECK: "true",
      DOTNET_DISABLE_GUI_ERRORS: "1"
    },
    packages: {
      dnf: "dotnet-sdk-10.0",
      apk: "dotnet10-sdk",
      pacman: "dotnet-sdk",
      brew: "dotnet",
      scoop: "dotnet-sdk",
      winget: "Microsoft.DotNet.SDK.10"
    },
    series: {
      dnf: { name: "dotnet-sdk-{1}.0" },
      apk: { name: "dotnet{1}-sdk" },
      brew: { name: "dotnet@{1}", folder: "bin", known: ["8", "9"] },
      winget: { name: "Microsoft.DotNet.SDK.{1}" }
    },
    homepage: "https://dotnet.microsoft.com/"
  },
  {
    programs: ["dotslash"],
    packages: { brew: "dotslash", scoop: "dotslash", mise: "dotslash" },
    homepage: "https://github.com/facebook/dotslash"
  },
  {
    programs: ["doxygen"],
    packages: {
      apt: "doxygen",
      dnf: "doxygen",
      apk: "doxygen",
      pacman: "doxygen",
      brew: "doxygen",
      scoop: "doxygen",
      winget: "DimitriVanHeesch.Doxygen",
      conda: "doxygen"
    },
    homepage: "https://www.doxygen.nl/"
  },
  { programs: ["dpkg"], packages: { apt: "dpkg", dnf: "dpkg", pacman: "dpkg", brew: "dpkg" } },
  {
    programs: ["dprint"],
    packages: { brew: "dprint", scoop: "dprint", mise: "dprint", asdf: "dprint" },
    homepage: "https://github.com/dprint/dprint"
  },
  {
    programs: ["draft"],
    recipe: { args: ["version"] },
    packages: { scoop: "draft", asdf: "draft" },
    homepage: "https://github.com/Azure/draft"
  },
  {
    programs: ["driftctl"],
    recipe: { args: ["version"] },
    switches: { DCTL_NO_VERSION_CHECK: "1" },
    packages: { brew: "driftctl", mise: "driftctl", asdf: "driftctl" },
    homepage: "https://github.com/snyk/driftctl"
  },
  {
    programs: ["drill"],
    recipe: { args: ["-v"] },
    packages: { apt: "ldnsutils", brew: "ldns" },
    homepage: "https://www.nlnetlabs.nl/projects/ldns/about/"
  },
  {
    programs: ["drone"],
    packages: { brew: "drone-cli", scoop: "drone", mise: "drone", asdf: "drone" },
    homepage: "https://github.com/harness/drone-cli"
  },
  { programs: ["dt"], packages: { mise: "dt", asdf: "dt" }, homepage: "https://github.com/so-dang-cool/dt" },
  {
    programs: ["dua"],
    packages: { dnf: "dua-cli", pacman: "dua-cli", brew: "dua-cli", scoop: "dua", cargo: "dua-cli", mise: "dua" },
    homepage: "https://github.com/Byron/dua-cli"
  },
  { programs: ["dub"], packages: { apt: "dub", brew: "dub" }, homepage: "https://code.dlang.org/" },
  {
    programs: ["duckdb"],
    packages: { brew: "duckdb", scoop: "duckdb", winget: "DuckDB.cli", mise: "duckdb" },
    homepage: "https://github.com/duckdb/duckdb"
  },
  {
    programs: ["duf"],
    packages: { apt: "duf", pacman: "duf", brew: "duf", scoop: "duf", mise: "duf", asdf: "duf" },
    homepage: "https://github.com/muesli/duf"
  },
  {
    programs: ["dust"],
    packages: {
      apk: "dust",
      pacman: "dust",
      brew: "dust",
      scoop: "dust",
      cargo: "du-dust",
      mise: "dust",
      asdf: "dust"
    },
    homepage: "https://github.com/bootandy/dust"
  },
  {
    programs: ["dvc"],
    packages: { brew: "dvc", scoop: "dvc", pip: "dvc", mise: "dvc", asdf: "dvc" },
    homepage: "https://dvc.org/"
  },
  { programs: ["dvipng"], packages: { apt: "dvipng" }, homepage: "https://www.nongnu.org/dvipng/" },
  { programs: ["dvisvgm"], packages: { apt: "dvisvgm" }, homepage: "https://dvisvgm.de/" },
  {
    programs: ["dyff"],
    packages: { brew: "dyff", scoop: "dyff", mise: "dyff", asdf: "dyff" },
    homepage: "https://github.com/homeport/dyff"
  }
]
