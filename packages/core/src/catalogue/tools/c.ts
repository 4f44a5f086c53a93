import { appleClang, clang, gcc, intel, tcc } from "../shared.ts"
import type { ToolInfo } from "../toolInfo.ts"

export const tools: ReadonlyArray<ToolInfo> = [
  {
    programs: ["c++"],
    products: [gcc, appleClang, intel, clang],
    packages: { apt: "g++", dnf: "gcc-c++", apk: "g++", pacman: "gcc" },
    homepage: "https://gcc.gnu.org/"
  },
  {
    programs: ["cabal"],
    packages: {
      apt: "cabal-install",
      dnf: "cabal-install",
      apk: "cabal",
      pacman: "cabal-install",
      brew: "cabal-install",
      scoop: "haskell-cabal",
      mise: "cabal",
      asdf: "cabal"
    },
    homepage: "https://github.com/haskell/cabal"
  },
  { programs: ["cabextract"], packages: { apt: "cabextract" } },
  {
    programs: ["caddy"],
    recipe: { args: ["version"] },
    packages: { apt: "caddy", brew: "caddy", scoop: "caddy", mise: "caddy", asdf: "caddy" },
    homepage: "https://github.com/caddyserver/caddy"
  },
  {
    programs: ["CalendarSync"],
    shortNames: ["calendarsync"],
    packages: { mise: "calendarsync", asdf: "calendarsync" },
    homepage: "https://github.com/inovex/CalendarSync"
  },
  {
    programs: ["calicoctl"],
    recipe: { args: ["version", "--client"] },
    packages: { brew: "calicoctl", mise: "calicoctl", asdf: "calicoctl" },
    homepage: "https://github.com/projectcalico/calico"
  },
  {
    programs: ["carapace"],
    packages: { brew: "carapace", scoop: "extras/carapace-bin", mise: "carapace" },
    homepage: "https://github.com/carapace-sh/carapace-bin"
  },
  {
    programs: ["cargo"],
    packages: {
      apt: "cargo",
      dnf: "cargo",
      apk: "cargo",
      pacman: "rust",
      brew: "rust",
      scoop: "rust",
      winget: "Rustlang.Rust.MSVC",
      mise: "rust",
      asdf: "rust",
      conda: "rust"
    },
    quirks: { apt: { otherVersion: true } },
    homepage: "https://doc.rust-lang.org/cargo/"
  },
  { programs: ["cargo audit"], recipe: {}, packages: { cargo: "cargo-audit" } },
  { programs: ["cargo clippy"], recipe: {}, packages: { rustup: "clippy" } },
  { programs: ["cargo deny"], recipe: {}, packages: { cargo: "cargo-deny" } },
  { programs: ["cargo fmt"], recipe: {}, packages: { rustup: "rustfmt" } },
  { programs: ["cargo nextest"], recipe: {}, packages: { cargo: "cargo-nextest" } },
  {
    programs: ["cargo-binstall"],
    recipe: { args: ["-V"] },
    packages: { brew: "cargo-binstall", scoop: "cargo-binstall", cargo: "cargo-binstall", mise: "cargo-binstall" },
    homepage: "https://github.com/cargo-bins/cargo-binstall"
  },
  {
    programs: ["cargo-insta"],
    packages: { cargo: "cargo-insta", mise: "cargo-insta" },
    homepage: "https://github.com/mitsuhiko/insta"
  },
  {
    programs: ["cargo-make"],
    packages: { brew: "cargo-make", cargo: "cargo-make", mise: "cargo-make", asdf: "cargo-make" },
    homepage: "https://github.com/sagiegurari/cargo-make"
  },
  {
    programs: ["cargo-msrv"],
    packages: { brew: "cargo-msrv", cargo: "cargo-msrv", mise: "cargo-msrv" },
    homepage: "https://github.com/foresterre/cargo-msrv"
  },
  {
    programs: ["cargo-release"],
    packages: { brew: "cargo-release", mise: "cargo-release" },
    homepage: "https://github.com/crate-ci/cargo-release"
  },
  {
    programs: ["cargo-upgrade"],
    shortNames: ["cargo-edit"],
    recipe: { args: ["upgrade", "--version"], pattern: /^cargo\S*-upgrade (\S+)/m },
    packages: { cargo: "cargo-edit" },
    homepage: "https://github.com/killercup/cargo-edit"
  },
  { programs: ["carthage"], packages: { brew: "carthage", mise: "carthage", asdf: "carthage" } },
  {
    programs: ["catalina.sh"],
    shortNames: ["tomcat"],
    recipe: { args: ["version"] },
    packages: { mise: "tomcat", asdf: "tomcat" },
    homepage: "https://github.com/apache/tomcat"
  },
  { programs: ["catdoc"], recipe: { args: ["-V"] }, packages: { apt: "catdoc" } },
  {
    programs: ["cc"],
    products: [gcc, appleClang, intel, clang, tcc],
    packages: { apt: "gcc", dnf: "gcc", apk: "gcc", pacman: "gcc" },
    homepage: "https://gcc.gnu.org/"
  },
  // It takes `--version` for the name of a disk image, and writes that file.
  { programs: ["cc1541"], recipe: { args: ["-h"], exitCodes: [255] } },
  {
    programs: ["ccache"],
    packages: {
      apt: "ccache",
      dnf: "ccache",
      apk: "ccache",
      pacman: "ccache",
      brew: "ccache",
      scoop: "ccache",
      mise: "ccache",
      asdf: "ccache",
      conda: "ccache"
    },
    homepage: "https://github.com/ccache/ccache"
  },
  { programs: ["cd-hit", "cd-hit-est"], recipe: { args: ["-h"], pattern: /CD-HIT version (\S+)/, exitCodes: [1] } },
  { programs: ["cdk"], shortNames: ["aws-cdk"], packages: { brew: "aws-cdk", npm: "aws-cdk", mise: "aws-cdk" } },
  {
    programs: ["certstrap"],
    packages: { brew: "certstrap", scoop: "certstrap", mise: "certstrap", asdf: "certstrap" },
    homepage: "https://github.com/square/certstrap"
  },
  {
    programs: ["cf"],
    packages: { scoop: "extras/cloudfoundry-cli", mise: "cf", asdf: "cf" },
    homepage: "https://github.com/cloudfoundry/cli"
  },
  {
    programs: ["cfn-lint"],
    packages: { brew: "cfn-lint", pip: "cfn-lint", mise: "cfn-lint" },
    homepage: "https://github.com/aws-cloudformation/cfn-lint"
  },
  {
    programs: ["cfssl"],
    recipe: { args: ["version"] },
    packages: {
      apt: "golang-cfssl",
      pacman: "cfssl",
      brew: "cfssl",
      scoop: "extras/cfssl",
      mise: "cfssl",
      asdf: "cfssl"
    },
    homepage: "https://github.com/cloudflare/cfssl"
  },
  {
    programs: ["cfssljson"],
    packages: { apt: "golang-cfssl", brew: "cfssl", scoop: "extras/cfssl", mise: "cfssljson" },
    homepage: "https://github.com/cloudflare/cfssl"
  },
  {
    programs: ["chafa"],
    packages: { apt: "chafa", dnf: "chafa", pacman: "chafa", brew: "chafa", scoop: "chafa" },
    homepage: "https://hpjansson.org/chafa/"
  },
  {
    programs: ["chamber"],
    recipe: { args: ["version"] },
    packages: { brew: "chamber", mise: "chamber", asdf: "chamber" },
    homepage: "https://github.com/segmentio/chamber"
  },
  {
    programs: ["changie"],
    packages: { brew: "changie", mise: "changie", asdf: "changie" },
    homepage: "https://github.com/miniscruff/changie"
  },
  {
    programs: ["cheat"],
    packages: { brew: "cheat", scoop: "cheat", mise: "cheat", asdf: "cheat" },
    homepage: "https://github.com/cheat/cheat"
  },
  {
    programs: ["checkmake"],
    packages: { brew: "checkmake", mise: "checkmake" },
    homepage: "https://github.com/checkmake/checkmake"
  },
  {
    programs: ["checkov"],
    switches: { CKV_SKIP_PACKAGE_UPDATE_CHECK: "true" },
    packages: { brew: "checkov", mise: "checkov", asdf: "checkov", pip: "checkov" },
    homepage: "https://github.com/bridgecrewio/checkov"
  },
  {
    programs: ["checkstyle"],
    packages: { apt: "checkstyle", brew: "checkstyle", mise: "checkstyle" },
    homepage: "https://github.com/checkstyle/checkstyle"
  },
  {
    programs: ["chez"],
    shortNames: ["chezscheme"],
    packages: { brew: "chezscheme", mise: "chezscheme", asdf: "chezscheme" },
    homepage: "https://cisco.github.io/ChezScheme/"
  },
  {
    programs: ["chezmoi"],
    packages: {
      apk: "chezmoi",
      pacman: "chezmoi",
      brew: "chezmoi",
      scoop: "chezmoi",
      winget: "twpayne.chezmoi",
      mise: "chezmoi",
      asdf: "chezmoi"
    },
    homepage: "https://github.com/twpayne/chezmoi"
  },
  {
    programs: ["chisel"],
    packages: { dnf: "chisel", scoop: "chisel", go: "github.com/jpillora/chisel", mise: "chisel", asdf: "chisel" },
    homepage: "https://github.com/jpillora/chisel"
  },
  {
    programs: ["choose"],
    packages: { scoop: "choose", cargo: "choose", mise: "choose", asdf: "choose" },
    homepage: "https://github.com/theryangeary/choose"
  },
  {
    programs: [
      "chrome.exe",
      "msedge.exe",
      "chromium.exe",
      "brave.exe",
      "vivaldi.exe",
      "opera.exe",
      "soffice.exe",
      "putty.exe",
      "pageant.exe",
      "puttygen.exe",
      "blender-launcher.exe",
      "code.exe"
    ],
    recipe: { refuse: "it would open a window" }
  },
  { programs: ["chromedriver"], packages: { mise: "chromedriver", asdf: "chromedriver" } },
  { programs: ["chromium"], otherNames: ["chromium-browser"] },
  {
    programs: ["cidr-merger"],
    packages: { mise: "cidr-merger", asdf: "cidr-merger" },
    homepage: "https://github.com/zhanhb/cidr-merger"
  },
  {
    programs: ["cidrchk"],
    packages: { mise: "cidrchk", asdf: "cidrchk" },
    homepage: "https://github.com/mhausenblas/cidrchk"
  },
  // `--client` came in 0.12.12. It spares the cluster, but not the check for updates.
  {
    programs: ["cilium"],
    shortNames: ["cilium-cli"],
    recipe: {
      args: ["version", "--client"],
      otherArgs: [["version"]],
      refuse: "it checks for updates when asked for its version"
    },
    onlyGoesOnline: true,
    packages: { brew: "cilium-cli", mise: "cilium-cli", asdf: "cilium-cli" },
    homepage: "https://github.com/cilium/cilium-cli"
  },
  {
    programs: ["circleci"],
    shortNames: ["circleci-cli"],
    recipe: { args: ["--version"], otherArgs: [["version"]] },
    switches: {
      CIRCLE_NO_UPDATE_CHECK: "1",
      CIRCLE_NO_TELEMETRY: "1",
      CIRCLECI_CLI_SKIP_UPDATE_CHECK: "true",
      CIRCLECI_CLI_TELEMETRY_OPTOUT: "1"
    },
    packages: { brew: "circleci", scoop: "circleci-cli", mise: "circleci", asdf: "circleci-cli" },
    homepage: "https://github.com/CircleCI-Public/circleci-cli"
  },
  {
    programs: ["cjpeg", "djpeg", "jpegtran"],
    recipe: { args: ["-version"] },
    packages: { apt: "libjpeg-turbo-progs", scoop: "libjpeg-turbo" }
  },
  // Microsoft's compiler prints its banner whenever it starts, and takes `--version` for a mistake.
  { programs: ["cl"], recipe: { args: [], pattern: /C\/C\+\+.*? (\d+\.\d+\.[\d.]+)/ }, switches: { VSLANG: "1033" } },
  {
    programs: ["clang", "clang++"],
    products: [clang, appleClang],
    packages: {
      apt: "clang",
      dnf: "clang",
      apk: "clang",
      pacman: "clang",
      brew: "llvm",
      scoop: "llvm",
      winget: "LLVM.LLVM",
      mise: "clang"
    },
    quirks: { brew: { folder: "bin" } },
    series: {
      apt: { name: "clang-{1}", folder: "/usr/lib/llvm-{1}/bin" },
      brew: { name: "llvm@{1}", folder: "bin", known: ["14", "15", "16", "17", "18", "19", "20", "21", "22"] }
    },
    homepage: "https://clang.llvm.org/"
  },
  {
    programs: ["clang-format"],
    packages: {
      apt: "clang-format",
      dnf: "clang-tools-extra",
      apk: "clang-extra-tools",
      pacman: "clang",
      brew: "clang-format",
      scoop: "llvm",
      winget: "LLVM.LLVM",
      mise: "clang-format"
    },
    series: {
      apt: { name: "clang-format-{1}", folder: "/usr/lib/llvm-{1}/bin" },
      brew: { name: "llvm@{1}", folder: "bin", known: ["14", "15", "16", "17", "18", "19", "20", "21", "22"] }
    },
    homepage: "https://clang.llvm.org/docs/ClangFormat.html"
  },
  {
    programs: ["clang-tidy"],
    packages: {
      apt: "clang-tidy",
      dnf: "clang-tools-extra",
      apk: "clang-extra-tools",
      pacman: "clang",
      brew: "llvm",
      scoop: "llvm",
      winget: "LLVM.LLVM"
    },
    quirks: { brew: { folder: "bin" } },
    series: {
      apt: { name: "clang-tidy-{1}", folder: "/usr/lib/llvm-{1}/bin" },
      brew: { name: "llvm@{1}", folder: "bin", known: ["14", "15", "16", "17", "18", "19", "20", "21", "22"] }
    },
    homepage: "https://clang.llvm.org/extra/clang-tidy/"
  },
  {
    programs: ["claude"],
    shortNames: ["claude-code"],
    packages: { scoop: "claude-code", winget: "Anthropic.ClaudeCode", mise: "claude" },
    homepage: "https://github.com/anthropics/claude-code"
  },
  { programs: ["claude-powerline"], packages: { npm: "@owloops/claude-powerline", mise: "claude-powerline" } },
  {
    programs: ["claude-squad"],
    recipe: { args: ["version"] },
    packages: { brew: "claude-squad", mise: "claude-squad" },
    homepage: "https://github.com/smtg-ai/claude-squad"
  },
  { programs: ["clickhouse"], packages: { mise: "clickhouse" } },
  {
    programs: ["clj-kondo"],
    packages: { mise: "clj-kondo", asdf: "clj-kondo" },
    homepage: "https://github.com/clj-kondo/clj-kondo"
  },
  {
    programs: ["cljstyle"],
    recipe: { args: ["version"] },
    packages: { mise: "cljstyle", asdf: "cljstyle" },
    homepage: "https://github.com/greglook/cljstyle"
  },
  {
    programs: ["cloc"],
    packages: {
      apt: "cloc",
      dnf: "cloc",
      apk: "cloc",
      pacman: "cloc",
      brew: "cloc",
      scoop: "cloc",
      winget: "AlDanial.Cloc"
    },
    homepage: "https://github.com/AlDanial/cloc"
  },
  { programs: ["clojure"], packages: { apt: "clojure", brew: "clojure", mise: "clojure", asdf: "clojure" } },
  {
    programs: ["cloud-sql-proxy"],
    packages: { brew: "cloud-sql-proxy", scoop: "cloud-sql-proxy", mise: "cloud-sql-proxy", asdf: "cloud-sql-proxy" },
    homepage: "https://github.com/GoogleCloudPlatform/cloud-sql-proxy"
  },
  {
    programs: ["cloudflared"],
    packages: { brew: "cloudflared", scoop: "cloudflared", mise: "cloudflared", asdf: "cloudflared" },
    homepage: "https://github.com/cloudflare/cloudflared"
  },
  {
    programs: ["clustalw", "clustalw2"],
    recipe: { args: ["-help"], pattern: /CLUSTAL (?:W )?\(?(\d[\d.]*)/, exitCodes: [1] }
  },
  {
    programs: ["clusterawsadm"],
    recipe: { args: ["version", "-o", "short"] },
    packages: { brew: "clusterawsadm", mise: "clusterawsadm", asdf: "clusterawsadm" },
    homepage: "https://github.com/kubernetes-sigs/cluster-api-provider-aws"
  },
  {
    programs: ["clusterctl"],
    recipe: { args: ["version", "-o", "short"] },
    switches: { CLUSTERCTL_DISABLE_VERSIONCHECK: "true" },
    packages: { brew: "clusterctl", mise: "clusterctl", asdf: "clusterctl" },
    homepage: "https://github.com/kubernetes-sigs/cluster-api"
  },
  {
    programs: ["cmake"],
    packages: {
      apt: "cmake",
      dnf: "cmake",
      apk: "cmake",
      pacman: "cmake",
      brew: "cmake",
      scoop: "cmake",
      winget: "Kitware.CMake",
      mise: "cmake",
      asdf: "cmake",
      conda: "cmake"
    },
    homepage: "https://github.com/Kitware/CMake"
  },
  {
    programs: ["cmctl"],
    recipe: { args: ["version", "--client", "--short"] },
    packages: { brew: "cmctl", scoop: "cmctl", mise: "cmctl", asdf: "cmctl" },
    homepage: "https://github.com/cert-manager/cmctl"
  },
  { programs: ["cmd"], recipe: { args: ["/d", "/c", "ver"] } },
  { programs: ["cmdx"], packages: { mise: "cmdx" }, homepage: "https://github.com/suzuki-shunsuke/cmdx" },
  {
    programs: ["cmsearch", "cmscan", "cmbuild", "cmalign"],
    recipe: { args: ["-h"], pattern: /^# (?:HMMER|INFERNAL) (\S+)/m }
  },
  {
    programs: ["cockroach"],
    packages: { mise: "cockroach", asdf: "cockroach" },
    homepage: "https://github.com/cockroachdb/cockroach"
  },
  {
    programs: ["code"],
    shortNames: ["vscode-cli"],
    packages: { mise: "code" },
    homepage: "https://github.com/just-every/code"
  },
  { programs: ["code-review-graph"], packages: { pip: "code-review-graph", mise: "code-review-graph" } },
  { programs: ["codebuff"], packages: { npm: "codebuff", mise: "codebuff" } },
  {
    programs: ["codefresh"],
    recipe: { args: ["version"] },
    ownSwitches: { CF_API_KEY: undefined },
    packages: { mise: "codefresh", asdf: "codefresh" },
    homepage: "https://github.com/codefresh-io/cli"
  },
  {
    programs: ["codeql"],
    packages: { scoop: "codeql", mise: "codeql", asdf: "codeql" },
    homepage: "https://github.com/github/codeql-cli-binaries"
  },
  {
    programs: ["coder"],
    recipe: { args: ["version"] },
    packages: { brew: "coder", scoop: "coder", mise: "coder" },
    homepage: "https://github.com/coder/coder"
  },
  {
    programs: ["codespell"],
    packages: { apt: "codespell", brew: "codespell", pip: "codespell" },
    homepage: "https://github.com/codespell-project/codespell"
  },
  {
    programs: ["codex"],
    packages: { brew: "codex", scoop: "codex", npm: "@openai/codex", mise: "codex" },
    homepage: "https://github.com/openai/codex"
  },
  { programs: ["codon"], packages: { mise: "codon" }, homepage: "https://github.com/exaloop/codon" },
  {
    programs: ["cog"],
    shortNames: ["cocogitto"],
    packages: { pacman: "cocogitto", brew: "cocogitto", scoop: "cocogitto", mise: "cocogitto" },
    homepage: "https://github.com/cocogitto/cocogitto"
  },
  {
    programs: ["colima"],
    recipe: { args: ["--version"] },
    packages: { brew: "colima", mise: "colima", asdf: "colima" },
    homepage: "https://github.com/abiosoft/colima"
  },
  {
    programs: ["colordiff"],
    recipe: { refuse: "it prints the version of diff, not its own" },
    packages: { apt: "colordiff", brew: "colordiff" },
    homepage: "http://www.colordiff.org/"
  },
  { programs: ["committed"], packages: { mise: "committed" }, homepage: "https://github.com/crate-ci/committed" },
  { programs: ["communique"], packages: { mise: "communique" }, homepage: "https://github.com/jdx/communique" },
  {
    programs: ["composer"],
    packages: {
      apt: "composer",
      dnf: "composer",
      apk: "composer",
      pacman: "composer",
      brew: "composer",
      scoop: "composer"
    },
    homepage: "https://getcomposer.org/"
  },
  {
    programs: ["compress"],
    recipe: { args: ["-V"] },
    packages: { apt: "ncompress", brew: "ncompress" },
    homepage: "https://github.com/vapier/ncompress"
  },
  {
    programs: ["conan"],
    packages: { brew: "conan", scoop: "conan", pip: "conan", mise: "conan", asdf: "conan" },
    homepage: "https://conan.io"
  },
  { programs: ["concourse"], packages: { asdf: "concourse" }, homepage: "https://github.com/concourse/concourse" },
  {
    programs: ["conda"],
    packages: { brew: "cask:miniforge", winget: "CondaForge.Miniforge3" },
    homepage: "https://docs.conda.io"
  },
  {
    programs: ["conform"],
    recipe: { args: ["version"] },
    packages: { mise: "conform", asdf: "conform" },
    homepage: "https://github.com/siderolabs/conform"
  },
  {
    programs: ["conftest"],
    packages: { brew: "conftest", scoop: "conftest", mise: "conftest", asdf: "conftest" },
    homepage: "https://github.com/open-policy-agent/conftest"
  },
  {
    programs: ["consul"],
    packages: { scoop: "consul", mise: "consul", asdf: "consul" },
    homepage: "https://github.com/hashicorp/consul"
  },
  { programs: ["container"], packages: { mise: "container" }, homepage: "https://github.com/apple/container" },
  {
    programs: ["container-structure-test"],
    recipe: { args: ["version"] },
    packages: { brew: "container-structure-test", mise: "container-structure-test", asdf: "container-structure-test" },
    homepage: "https://github.com/GoogleContainerTools/container-structure-test"
  },
  {
    programs: ["container-use"],
    recipe: { args: ["--version"] },
    packages: { mise: "container-use" },
    homepage: "https://github.com/dagger/container-use"
  },
  {
    programs: ["controller-gen"],
    shortNames: ["kube-controller-tools"],
    packages: { mise: "kube-controller-tools", asdf: "kube-controller-tools" },
    homepage: "https://github.com/kubernetes-sigs/controller-tools"
  },
  {
    programs: ["convert"],
    packages: {
      apt: "imagemagick",
      dnf: "ImageMagick",
      apk: "imagemagick",
      pacman: "imagemagick",
      brew: "imagemagick"
    },
    homepage: "https://imagemagick.org/"
  },
  {
    programs: ["cookiecutter"],
    packages: {
      apt: "cookiecutter",
      brew: "cookiecutter",
      scoop: "extras/cookiecutter",
      pip: "cookiecutter",
      mise: "cookiecutter",
      asdf: "cookiecutter"
    },
    homepage: "https://github.com/cookiecutter/cookiecutter"
  },
  { programs: ["copier"], packages: { brew: "copier", pip: "copier", mise: "copier", asdf: "copier" } },
  { programs: ["copilot"], shortNames: ["aws-copilot", "copilot-cli"] },
  {
    programs: ["copper"],
    recipe: { args: ["version"] },
    packages: { asdf: "copper" },
    homepage: "https://github.com/cloud66-oss/copper"
  },
  {
    programs: ["coredns"],
    packages: { brew: "coredns", scoop: "coredns", mise: "coredns", asdf: "coredns" },
    homepage: "https://github.com/coredns/coredns"
  },
  {
    programs: ["corepack"],
    packages: { brew: "corepack", npm: "corepack" },
    runsOn: "node",
    runtimeNeeds: [
      ["0.33", "^18.17.1 || ^20.10 || >=22.11"],
      ["0.34", "^20.10 || ^22.11 || >=24"]
    ],
    shipsWithRuntime: [
      [0, null],
      [16, "0.9"],
      [25, null]
    ],
    replaces: ["pnpm", "yarn"],
    homepage: "https://github.com/nodejs/corepack"
  },
  {
    programs: ["coreutils"],
    packages: { apt: "rust-coreutils", scoop: "uutils-coreutils", mise: "coreutils" },
    homepage: "https://github.com/uutils/coreutils"
  },
  {
    programs: ["cosign"],
    recipe: { args: ["version"] },
    packages: { apk: "cosign", pacman: "cosign", brew: "cosign", scoop: "cosign", mise: "cosign", asdf: "cosign" },
    homepage: "https://github.com/sigstore/cosign"
  },
  { programs: ["coverage"], packages: { pip: "coverage" }, homepage: "https://coverage.readthedocs.io" },
  {
    programs: ["cowsay"],
    recipe: { args: ["-h"], pattern: /^cow\S* version ([\d.]+)/, exitCodes: [2, 255] },
    packages: { npm: "cowsay", mise: "cowsay" }
  },
  {
    programs: ["cpio"],
    packages: { apt: "cpio", brew: "cpio" },
    quirks: { brew: { folder: "bin" } },
    homepage: "https://www.gnu.org/software/cpio/"
  },
  {
    programs: ["cppcheck"],
    packages: { apt: "cppcheck", dnf: "cppcheck", apk: "cppcheck", pacman: "cppcheck", brew: "cppcheck" },
    homepage: "https://sourceforge.net/p/cppcheck/wiki/Home/"
  },
  { programs: ["cpz"], packages: { brew: "fuc", mise: "cpz" }, homepage: "https://github.com/SUPERCILEX/fuc" },
  {
    programs: ["cr"],
    shortNames: ["helm-cr"],
    recipe: { args: ["version"] },
    packages: { brew: "chart-releaser", scoop: "helm-chart-releaser", mise: "helm-cr", asdf: "helm-cr" },
    homepage: "https://github.com/helm/chart-releaser"
  },
  {
    programs: ["crane"],
    shortNames: ["go-containerregistry"],
    recipe: { args: ["version"] },
    packages: { brew: "crane", scoop: "go-containerregistry", mise: "crane", asdf: "crane" },
    homepage: "https://github.com/google/go-containerregistry"
  },
  {
    programs: ["credhub"],
    recipe: { refuse: "it contacts its server when asked for its version" },
    onlyGoesOnline: true,
    packages: { asdf: "credhub" },
    homepage: "https://github.com/cloudfoundry/credhub-cli"
  },
  {
    programs: ["crictl"],
    recipe: { args: ["--version"] },
    packages: { brew: "cri-tools", mise: "crictl", asdf: "crictl" },
    homepage: "https://github.com/kubernetes-sigs/cri-tools"
  },
  {
    programs: ["croc"],
    packages: { dnf: "croc", pacman: "croc", brew: "croc", scoop: "croc", winget: "schollz.croc", mise: "croc" },
    homepage: "https://github.com/schollz/croc"
  },
  {
    programs: ["crossplane"],
    shortNames: ["crossplane-cli"],
    recipe: { args: ["version", "--client"], otherArgs: [["--version"]] },
    packages: { brew: "crossplane", mise: "crossplane", asdf: "crossplane-cli" },
    homepage: "https://github.com/crossplane/crossplane"
  },
  { programs: ["crush"], packages: { mise: "crush" }, homepage: "https://github.com/charmbracelet/crush" },
  {
    programs: ["crystal"],
    packages: { apt: "crystal", brew: "crystal", scoop: "crystal", mise: "crystal", asdf: "crystal" },
    homepage: "https://github.com/crystal-lang/crystal"
  },
  {
    programs: ["cs"],
    shortNames: ["coursier"],
    packages: { mise: "coursier", asdf: "coursier" },
    homepage: "https://github.com/coursier/coursier"
  },
  {
    programs: ["csi"],
    shortNames: ["chicken"],
    recipe: { args: ["-version"] },
    packages: { apt: "chicken-bin", brew: "chicken", mise: "chicken", asdf: "chicken" },
    homepage: "http://www.call-cc.org"
  },
  { programs: ["cspell"], packages: { brew: "cspell", npm: "cspell", mise: "cspell" } },
  {
    programs: ["ct"],
    shortNames: ["helm-ct"],
    recipe: { args: ["version"] },
    packages: { brew: "chart-testing", scoop: "helm-chart-testing", mise: "helm-ct", asdf: "helm-ct" },
    homepage: "https://github.com/helm/chart-testing"
  },
  { programs: ["ctags"], otherNames: ["ctags-universal", "ctags-exuberant"] },
  {
    programs: ["ctlptl"],
    recipe: { args: ["version"] },
    packages: { brew: "ctlptl", mise: "ctlptl", asdf: "ctlptl" },
    homepage: "https://github.com/tilt-dev/ctlptl"
  },
  {
    programs: ["ctop"],
    recipe: { args: ["-v"] },
    packages: { pacman: "ctop", brew: "ctop", scoop: "ctop", mise: "ctop", asdf: "ctop" },
    homepage: "https://github.com/bcicen/ctop"
  },
  {
    programs: ["cue"],
    packages: { brew: "cue", scoop: "cue", mise: "cue", asdf: "cue" },
    homepage: "https://github.com/cue-lang/cue"
  },
  {
    programs: ["curl"],
    packages: {
      apt: "curl",
      dnf: "curl",
      apk: "curl",
      pacman: "curl",
      brew: "curl",
      scoop: "curl",
      winget: "cURL.cURL",
      conda: "curl"
    },
    quirks: { brew: { folder: "bin" } },
    homepage: "https://curl.se/"
  },
  {
    programs: ["curlie"],
    recipe: { args: ["version"] },
    packages: { brew: "curlie", scoop: "curlie", mise: "curlie" },
    homepage: "https://github.com/rs/curlie"
  },
  {
    programs: ["cvs"],
    packages: { apt: "cvs", dnf: "cvs", pacman: "cvs", brew: "cvs", scoop: "cvs" },
    homepage: "http://www.nongnu.org/cvs/"
  },
  {
    programs: ["cwebp", "dwebp", "gif2webp", "webpmux"],
    recipe: { args: ["-version"] },
    packages: { apt: "webp", dnf: "libwebp-tools", apk: "libwebp-tools", brew: "webp", scoop: "libwebp" },
    homepage: "https://developers.google.com/speed/webp/"
  },
  {
    programs: ["cyclonedx"],
    packages: { mise: "cyclonedx", asdf: "cyclonedx" },
    homepage: "https://github.com/CycloneDX/cyclonedx-cli"
  }
]
