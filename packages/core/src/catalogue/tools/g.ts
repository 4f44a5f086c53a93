import { appleClang, clang, gcc, unixTools } from "../shared.ts"
import { patchLevelAsPart } from "../spellings.ts"
import type { ToolInfo } from "../toolInfo.ts"

export const tools: ReadonlyArray<ToolInfo> = [
  {
    programs: ["g++"],
    products: [gcc, appleClang, clang],
    owned: true,
    samePackageAs: "gcc",
    packages: { apt: "g++", dnf: "gcc-c++", apk: "g++" },
    quirks: { brew: { numbered: true } },
    series: { apt: { name: "g++-{1}", as: "g++-{1}" } },
    homepage: "https://gcc.gnu.org/"
  },
  {
    programs: ["gallery-dl"],
    packages: {
      apt: "gallery-dl",
      pacman: "yt-dlp",
      brew: "gallery-dl",
      scoop: "gallery-dl",
      pip: "gallery-dl",
      mise: "gallery-dl",
      asdf: "gallery-dl"
    },
    homepage: "https://github.com/mikf/gallery-dl"
  },
  {
    programs: ["gam"],
    recipe: { args: ["version", "simple"] },
    packages: { mise: "gam", asdf: "gam" },
    homepage: "https://github.com/GAM-team/GAM"
  },
  {
    programs: ["gator"],
    packages: { brew: "gator", mise: "gator", asdf: "gator" },
    homepage: "https://github.com/open-policy-agent/gatekeeper"
  },
  {
    programs: ["gawk"],
    packages: { apt: "gawk", dnf: "gawk", apk: "gawk", pacman: "gawk", brew: "gawk", scoop: "gawk" },
    standsAlone: true,
    homepage: "http://www.gnu.org/software/gawk/"
  },
  {
    programs: ["gcc"],
    products: [gcc, appleClang, clang],
    owned: true,
    packages: {
      apt: "gcc",
      dnf: "gcc",
      apk: "gcc",
      pacman: "gcc",
      brew: "gcc",
      scoop: "gcc",
      winget: "BrechtSanders.WinLibs.POSIX.UCRT"
    },
    quirks: { brew: { numbered: true } },
    series: { apt: { name: "gcc-{1}", as: "gcc-{1}" } },
    homepage: "https://gcc.gnu.org/"
  },
  {
    programs: ["gcloud"],
    recipe: { args: ["--version"], pattern: /Google Cloud SDK (\S+)/ },
    switches: {
      CLOUDSDK_COMPONENT_MANAGER_DISABLE_UPDATE_CHECK: "true",
      CLOUDSDK_CORE_DISABLE_USAGE_REPORTING: "true",
      CLOUDSDK_CORE_DISABLE_FILE_LOGGING: "true",
      CLOUDSDK_SURVEY_DISABLE_PROMPTS: "true"
    },
    packages: {
      brew: "cask:gcloud-cli",
      scoop: "extras/gcloud",
      winget: "Google.CloudSDK",
      mise: "gcloud",
      asdf: "gcloud"
    },
    homepage: "https://cloud.google.com/sdk/"
  },
  {
    programs: ["gdb"],
    packages: { apt: "gdb", dnf: "gdb", apk: "gdb", pacman: "gdb", brew: "gdb", scoop: "gdb" },
    homepage: "https://www.gnu.org/s/gdb/"
  },
  { programs: ["gdu"], packages: { apt: "gdu", scoop: "gdu", mise: "gdu" }, homepage: "https://github.com/dundee/gdu" },
  {
    programs: ["gem"],
    packages: {
      apt: "ruby-rubygems",
      dnf: "rubygems",
      apk: "ruby",
      pacman: "rubygems",
      brew: "ruby",
      scoop: "ruby",
      winget: "RubyInstallerTeam.Ruby.3.4"
    },
    quirks: { brew: { folder: "bin" } },
    runsOn: "ruby",
    shipsWithRuntime: [],
    homepage: "https://rubygems.org/"
  },
  {
    programs: ["gemini"],
    shortNames: ["gemini-cli"],
    packages: { brew: "gemini-cli", npm: "@google/gemini-cli", mise: "gemini-cli" }
  },
  {
    programs: ["getenvoy"],
    packages: { mise: "getenvoy", asdf: "getenvoy" },
    homepage: "https://github.com/tetratelabs-attic/getenvoy"
  },
  { programs: ["getnf"], recipe: { args: ["-V"] } },
  {
    programs: ["gettext"],
    packages: { apt: "gettext-base", dnf: "gettext", pacman: "gettext", brew: "gettext" },
    homepage: "https://www.gnu.org/software/gettext/"
  },
  {
    programs: ["gfortran"],
    packages: { apt: "gfortran", dnf: "gcc-gfortran", apk: "gfortran", pacman: "gcc-fortran", brew: "gcc" },
    homepage: "https://gcc.gnu.org/fortran/"
  },
  {
    programs: ["ggshield"],
    packages: { brew: "ggshield", pip: "ggshield", mise: "ggshield" },
    homepage: "https://github.com/GitGuardian/ggshield"
  },
  {
    programs: ["gh"],
    shortNames: ["github-cli"],
    switches: { GH_NO_UPDATE_NOTIFIER: "1", GH_TELEMETRY: "0" },
    packages: {
      apt: "gh",
      dnf: "gh",
      apk: "github-cli",
      pacman: "github-cli",
      brew: "gh",
      scoop: "gh",
      winget: "GitHub.cli",
      mise: "github-cli",
      asdf: "github-cli",
      conda: "gh"
    },
    homepage: "https://github.com/cli/cli"
  },
  {
    programs: ["gh-md-toc"],
    shortNames: ["github-markdown-toc"],
    packages: { mise: "github-markdown-toc", asdf: "github-markdown-toc" },
    homepage: "https://github.com/ekalinin/github-markdown-toc"
  },
  {
    programs: ["ghalint"],
    packages: { brew: "ghalint", mise: "ghalint" },
    homepage: "https://github.com/suzuki-shunsuke/ghalint"
  },
  {
    programs: ["ghc"],
    shortNames: ["haskell"],
    packages: {
      apt: "ghc",
      dnf: "ghc",
      apk: "ghc",
      pacman: "ghc",
      brew: "ghc",
      scoop: "haskell",
      mise: "ghc",
      asdf: "ghc"
    },
    homepage: "https://www.haskell.org/ghc/"
  },
  {
    programs: ["ghcup"],
    packages: { brew: "ghcup", scoop: "ghcup", mise: "ghcup" },
    homepage: "https://github.com/haskell/ghcup-hs"
  },
  {
    programs: ["ghorg"],
    packages: { brew: "ghorg", scoop: "ghorg", mise: "ghorg", asdf: "ghorg" },
    homepage: "https://github.com/gabrie30/ghorg"
  },
  {
    programs: ["ghq"],
    packages: { brew: "ghq", scoop: "ghq", mise: "ghq", asdf: "ghq" },
    homepage: "https://github.com/x-motemen/ghq"
  },
  { programs: ["ghtkn"], packages: { mise: "ghtkn" }, homepage: "https://github.com/suzuki-shunsuke/ghtkn" },
  {
    programs: ["gifsicle"],
    packages: { apt: "gifsicle", dnf: "gifsicle", pacman: "gifsicle", brew: "gifsicle", scoop: "gifsicle" },
    homepage: "http://www.lcdf.org/gifsicle/"
  },
  {
    programs: ["ginkgo"],
    packages: { apt: "ginkgo", go: "github.com/onsi/ginkgo/v2/ginkgo", mise: "ginkgo", asdf: "ginkgo" }
  },
  {
    programs: ["git"],
    folders: ["%ProgramFiles%/Git/cmd"],
    packages: {
      apt: "git",
      dnf: "git",
      apk: "git",
      pacman: "git",
      brew: "git",
      scoop: "git",
      winget: "Git.Git",
      conda: "git"
    },
    homepage: "https://git-scm.com/"
  },
  { programs: ["git flow"], recipe: { args: ["version"] } },
  // Where a sub-command is absent, git may be set to run the one with the most similar name.
  {
    programs: ["git lfs"],
    otherNames: ["git-lfs"],
    recipe: { args: ["version"] },
    switches: { GIT_CONFIG_PARAMETERS: "'help.autocorrect=0'" },
    packages: {
      apt: "git-lfs",
      dnf: "git-lfs",
      apk: "git-lfs",
      pacman: "git-lfs",
      brew: "git-lfs",
      scoop: "git-lfs",
      winget: "GitHub.GitLFS",
      mise: "git-lfs",
      asdf: "git-lfs"
    },
    homepage: "https://github.com/git-lfs/git-lfs"
  },
  {
    programs: ["git-annex"],
    packages: { apt: "git-annex", dnf: "git-annex", pacman: "git-annex", brew: "git-annex", scoop: "git-annex" },
    homepage: "http://git-annex.branchable.com/"
  },
  {
    programs: ["git-chglog"],
    packages: { scoop: "git-chglog", mise: "git-chglog", asdf: "git-chglog" },
    homepage: "https://github.com/git-chglog/git-chglog"
  },
  {
    programs: ["git-cliff"],
    packages: { brew: "git-cliff", scoop: "git-cliff", mise: "git-cliff", asdf: "git-cliff" },
    homepage: "https://github.com/orhun/git-cliff"
  },
  {
    programs: ["git-filter-repo"],
    packages: {
      apt: "git-filter-repo",
      brew: "git-filter-repo",
      scoop: "git-filter-repo",
      pip: "git-filter-repo",
      mise: "git-filter-repo"
    },
    homepage: "https://github.com/newren/git-filter-repo"
  },
  {
    programs: ["git-lfs"],
    samePackageAs: "git lfs",
    homepage: "https://github.com/git-lfs/git-lfs"
  },
  {
    programs: ["git-town"],
    packages: { brew: "git-town", scoop: "git-town", mise: "git-town" },
    homepage: "https://github.com/git-town/git-town"
  },
  {
    programs: ["gitconfig"],
    packages: { mise: "gitconfig", asdf: "gitconfig" },
    homepage: "https://github.com/0ghny/gitconfig"
  },
  { programs: ["gitk"], recipe: { refuse: "it would open a window" } },
  {
    programs: ["gitleaks"],
    packages: { brew: "gitleaks", scoop: "gitleaks", mise: "gitleaks", asdf: "gitleaks" },
    homepage: "https://github.com/gitleaks/gitleaks"
  },
  {
    programs: ["gitsign"],
    packages: { brew: "gitsign", scoop: "gitsign", mise: "gitsign", asdf: "gitsign" },
    homepage: "https://github.com/sigstore/gitsign"
  },
  {
    programs: ["gitu"],
    packages: { pacman: "gitu", brew: "gitu", scoop: "extras/gitu", cargo: "gitu", mise: "gitu" },
    homepage: "https://github.com/altsem/gitu"
  },
  {
    programs: ["gitui"],
    packages: {
      pacman: "gitui",
      brew: "gitui",
      scoop: "gitui",
      winget: "StephanDilly.gitui",
      cargo: "gitui",
      mise: "gitui",
      asdf: "gitui"
    },
    homepage: "https://github.com/gitui-org/gitui"
  },
  {
    programs: ["gitversion"],
    packages: { brew: "gitversion", scoop: "gitversion", mise: "gitversion" },
    homepage: "https://github.com/GitTools/GitVersion"
  },
  {
    programs: ["glab"],
    switches: { GLAB_CHECK_UPDATE: "false", GLAB_SEND_TELEMETRY: "false" },
    packages: { dnf: "glab", apk: "glab", pacman: "glab", brew: "glab", scoop: "glab", mise: "glab", asdf: "glab" },
    homepage: "https://gitlab.com/gitlab-org/cli"
  },
  {
    programs: ["glances"],
    packages: { apt: "glances", dnf: "glances", pacman: "glances", brew: "glances", pip: "glances" },
    homepage: "https://github.com/nicolargo/glances"
  },
  {
    programs: ["gleam"],
    packages: { brew: "gleam", scoop: "gleam", mise: "gleam", asdf: "gleam" },
    homepage: "https://github.com/gleam-lang/gleam"
  },
  {
    programs: ["glooctl"],
    recipe: { args: ["version"], refuse: "it contacts its cluster when asked for its version" },
    onlyGoesOnline: true,
    packages: { brew: "glooctl", mise: "glooctl", asdf: "glooctl" },
    homepage: "https://github.com/solo-io/gloo"
  },
  {
    programs: ["glow"],
    packages: { pacman: "glow", brew: "glow", scoop: "glow", mise: "glow", asdf: "glow" },
    homepage: "https://github.com/charmbracelet/glow"
  },
  {
    programs: ["gm"],
    recipe: { args: ["version"] },
    packages: { apt: "graphicsmagick", brew: "graphicsmagick" },
    homepage: "http://www.graphicsmagick.org/"
  },
  {
    programs: ["gnuplot"],
    recipe: { filter: patchLevelAsPart },
    packages: { apt: "gnuplot", brew: "gnuplot" },
    homepage: "http://www.gnuplot.info/"
  },
  {
    programs: ["go"],
    shortNames: ["golang"],
    recipe: { args: ["version"] },
    spelling: (pin) => pin.replace(/^go(?=\d)/, ""),
    launcher: { fails: /go: download/, itself: { GOTOOLCHAIN: "local" } },
    folders: ["/usr/local/go/bin"],
    packages: {
      apt: "golang-go",
      dnf: "golang",
      apk: "go",
      pacman: "go",
      brew: "go",
      scoop: "go",
      winget: "GoLang.Go",
      mise: "go",
      asdf: "golang",
      conda: "go"
    },
    series: { brew: { name: "go@{2}", folder: "bin", known: ["1.24", "1.25", "1.26"] } },
    homepage: "https://go.dev"
  },
  {
    programs: ["go-getter"],
    packages: { mise: "go-getter", asdf: "go-getter" },
    homepage: "https://github.com/hashicorp/go-getter"
  },
  {
    programs: ["go-junit-report"],
    packages: { mise: "go-junit-report", asdf: "go-junit-report" },
    homepage: "https://github.com/jstemmer/go-junit-report"
  },
  {
    programs: ["gobuster"],
    packages: { apt: "gobuster", brew: "gobuster", scoop: "gobuster" },
    homepage: "https://github.com/OJ/gobuster"
  },
  { programs: ["goconvey"], packages: { go: "github.com/smartystreets/goconvey", mise: "goconvey", asdf: "goconvey" } },
  {
    programs: ["gocryptfs"],
    packages: { apt: "gocryptfs", mise: "gocryptfs" },
    homepage: "https://github.com/rfjakob/gocryptfs"
  },
  {
    programs: ["godot"],
    packages: { scoop: "extras/godot", mise: "godot" },
    homepage: "https://github.com/godotengine/godot"
  },
  {
    programs: ["gofumpt"],
    packages: { brew: "gofumpt", mise: "gofumpt", asdf: "gofumpt" },
    homepage: "https://github.com/mvdan/gofumpt"
  },
  {
    programs: ["gojq"],
    packages: { apt: "gojq", brew: "gojq", go: "github.com/itchyny/gojq/cmd/gojq", mise: "gojq", asdf: "gojq" },
    homepage: "https://github.com/itchyny/gojq"
  },
  {
    programs: ["gokey"],
    packages: { apt: "gokey", brew: "gokey", mise: "gokey" },
    homepage: "https://github.com/cloudflare/gokey"
  },
  {
    programs: ["golangci-lint"],
    packages: {
      brew: "golangci-lint",
      scoop: "golangci-lint",
      mise: "golangci-lint",
      asdf: "golangci-lint",
      go: "github.com/golangci/golangci-lint/v2/cmd/golangci-lint"
    },
    homepage: "https://github.com/golangci/golangci-lint"
  },
  {
    programs: ["golangci-lint-langserver"],
    packages: {
      brew: "golangci-lint-langserver",
      go: "github.com/nametake/golangci-lint-langserver",
      mise: "golangci-lint-langserver"
    },
    homepage: "https://github.com/nametake/golangci-lint-langserver"
  },
  {
    programs: ["golines"],
    packages: { brew: "golines", go: "github.com/segmentio/golines", mise: "golines" },
    homepage: "https://github.com/segmentio/golines"
  },
  {
    programs: ["gomplate"],
    packages: { apk: "gomplate", brew: "gomplate", scoop: "gomplate", mise: "gomplate", asdf: "gomplate" },
    homepage: "https://github.com/hairyhenderson/gomplate"
  },
  {
    programs: ["google-java-format"],
    packages: { brew: "google-java-format", scoop: "extras/google-java-format", mise: "google-java-format" },
    homepage: "https://github.com/google/google-java-format"
  },
  {
    programs: ["gopass"],
    packages: {
      dnf: "gopass",
      apk: "gopass",
      pacman: "gopass",
      brew: "gopass",
      scoop: "gopass",
      winget: "gopass.gopass",
      mise: "gopass",
      asdf: "gopass"
    },
    homepage: "https://github.com/gopasspw/gopass"
  },
  { programs: ["gopls"], recipe: { args: ["version"] } },
  {
    programs: ["goreleaser"],
    packages: {
      brew: "goreleaser",
      scoop: "goreleaser",
      mise: "goreleaser",
      asdf: "goreleaser",
      go: "github.com/goreleaser/goreleaser/v2"
    },
    homepage: "https://github.com/goreleaser/goreleaser"
  },
  { programs: ["goss"], packages: { mise: "goss", asdf: "goss" }, homepage: "https://github.com/goss-org/goss" },
  {
    programs: ["gotestsum"],
    packages: { apt: "gotestsum", brew: "gotestsum", mise: "gotestsum" },
    homepage: "https://github.com/gotestyourself/gotestsum"
  },
  { programs: ["gotip"], recipe: { args: ["version"], pattern: /go(\d+\.\d+)[-_]/, format: "$1-devel" } },
  { programs: ["gource"], packages: { apt: "gource", brew: "gource", scoop: "gource" }, homepage: "http://gource.io" },
  { programs: ["gperf"], packages: { apt: "gperf" }, homepage: "https://www.gnu.org/software/gperf/" },
  {
    programs: ["gpg"],
    otherNames: ["gpg2"],
    packages: {
      apt: "gpg",
      dnf: "gnupg2",
      apk: "gnupg",
      pacman: "gnupg",
      brew: "gnupg",
      scoop: "gnupg",
      winget: "GnuPG.GnuPG"
    },
    homepage: "https://www.gnupg.org/"
  },
  { programs: ["gpgconf"], packages: { apt: "gpgconf", brew: "gnupg" }, homepage: "https://www.gnupg.org/" },
  {
    programs: ["gping"],
    packages: { apk: "gping", pacman: "gping", brew: "gping", scoop: "gping", cargo: "gping", mise: "gping" },
    homepage: "https://github.com/orf/gping"
  },
  {
    programs: ["gradle"],
    packages: {
      apt: "gradle",
      apk: "gradle",
      pacman: "gradle",
      brew: "gradle",
      scoop: "gradle",
      mise: "gradle",
      asdf: "gradle"
    },
    quirks: { apt: { stuckAt: "4.4" } },
    // The first that can read a toolchain block.
    oldestUseful: "6.7",
    homepage: "https://github.com/gradle/gradle-distributions"
  },
  { programs: ["gradlew", "mvnw"], recipe: { refuse: "it downloads the build tool before it answers" } },
  {
    programs: ["granted"],
    packages: { scoop: "granted", mise: "granted", asdf: "granted" },
    homepage: "https://github.com/fwdcloudsec/granted"
  },
  {
    programs: ["grep"],
    otherNames: ["ggrep"],
    products: unixTools,
    packages: { apt: "grep", dnf: "grep", apk: "grep", pacman: "grep", brew: "grep", scoop: "grep" },
    quirks: { brew: { folder: "libexec/gnubin" } },
    homepage: "https://www.gnu.org/software/grep/"
  },
  {
    programs: ["grex"],
    packages: { brew: "grex", scoop: "grex", cargo: "grex", mise: "grex", asdf: "grex" },
    homepage: "https://github.com/pemistahl/grex"
  },
  {
    programs: ["groff"],
    packages: { apt: "groff-base", brew: "groff" },
    homepage: "https://www.gnu.org/software/groff/"
  },
  { programs: ["grok"], packages: { scoop: "grok-cli", mise: "grok" }, homepage: "https://x.ai/cli" },
  {
    programs: ["gron"],
    packages: { apt: "gron", brew: "gron", scoop: "gron", mise: "gron" },
    homepage: "https://github.com/tomnomnom/gron"
  },
  {
    programs: ["groovy"],
    packages: { apt: "groovy", brew: "groovy", scoop: "groovy", mise: "groovy", asdf: "groovy" },
    homepage: "http://www.groovy-lang.org"
  },
  {
    programs: ["grpc_health_probe"],
    shortNames: ["grpc-health-probe"],
    packages: { mise: "grpc-health-probe", asdf: "grpc-health-probe" },
    homepage: "https://github.com/grpc-ecosystem/grpc-health-probe"
  },
  {
    programs: ["grpcurl"],
    packages: { dnf: "grpcurl", brew: "grpcurl", scoop: "grpcurl", mise: "grpcurl", asdf: "grpcurl" },
    homepage: "https://github.com/fullstorydev/grpcurl"
  },
  {
    programs: ["grunt"],
    packages: { apt: "node-grunt-cli", brew: "grunt-cli" },
    homepage: "https://github.com/gruntjs/grunt-cli"
  },
  {
    programs: ["grype"],
    packages: { brew: "grype", scoop: "grype", mise: "grype", asdf: "grype" },
    homepage: "https://github.com/anchore/grype"
  },
  {
    programs: ["gs"],
    otherNames: ["gswin64c", "gswin32c"],
    packages: {
      apt: "ghostscript",
      dnf: "ghostscript",
      apk: "ghostscript",
      pacman: "ghostscript",
      brew: "ghostscript",
      scoop: "ghostscript",
      conda: "ghostscript"
    },
    homepage: "https://www.ghostscript.com/"
  },
  { programs: ["gsi"], recipe: { args: ["-v"] } },
  { programs: ["gsudo"], packages: { mise: "gsudo" }, homepage: "https://github.com/gerardog/gsudo" },
  {
    programs: ["gt"],
    shortNames: ["graphite"],
    packages: { npm: "@withgraphite/graphite-cli", mise: "graphite" },
    homepage: "https://github.com/withgraphite/homebrew-tap"
  },
  {
    programs: ["guetzli"],
    packages: { apt: "guetzli", brew: "guetzli", scoop: "guetzli" },
    homepage: "https://github.com/google/guetzli"
  },
  {
    programs: ["gum"],
    packages: {
      apk: "gum",
      pacman: "gum",
      brew: "gum",
      scoop: "charm-gum",
      winget: "charmbracelet.gum",
      mise: "gum",
      asdf: "gum"
    },
    homepage: "https://github.com/charmbracelet/gum"
  },
  { programs: ["gup"], packages: { mise: "gup" }, homepage: "https://github.com/nao1215/gup" },
  {
    programs: ["gwvault"],
    packages: { mise: "gwvault", asdf: "gwvault" },
    homepage: "https://github.com/GoodwayGroup/gwvault"
  },
  {
    programs: ["gzip"],
    products: unixTools,
    packages: { apt: "gzip", dnf: "gzip", apk: "gzip", pacman: "gzip", brew: "gzip", scoop: "gzip" },
    homepage: "https://www.gnu.org/software/gzip/"
  }
]
