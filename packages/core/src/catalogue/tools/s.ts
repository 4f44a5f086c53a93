import { unixTools } from "../shared.ts"
import type { ToolInfo } from "../toolInfo.ts"

export const tools: ReadonlyArray<ToolInfo> = [
  {
    programs: ["s3cmd"],
    packages: { apt: "s3cmd", brew: "s3cmd", pip: "s3cmd" },
    homepage: "https://s3tools.org/s3cmd"
  },
  {
    programs: ["s5cmd"],
    recipe: { args: ["version"] },
    packages: { brew: "s5cmd", scoop: "s5cmd", mise: "s5cmd" },
    homepage: "https://github.com/peak/s5cmd"
  },
  {
    programs: ["sam"],
    shortNames: ["aws-sam-cli", "aws-sam"],
    switches: { SAM_CLI_TELEMETRY: "0" },
    packages: { brew: "aws-sam-cli", scoop: "aws-sam-cli", pip: "aws-sam-cli", mise: "aws-sam", asdf: "aws-sam-cli" },
    homepage: "https://github.com/aws/aws-sam-cli"
  },
  {
    programs: ["saml2aws"],
    packages: { brew: "saml2aws", scoop: "saml2aws", mise: "saml2aws", asdf: "saml2aws" },
    homepage: "https://github.com/Versent/saml2aws"
  },
  {
    programs: ["sampler"],
    packages: { brew: "sampler", scoop: "sampler", mise: "sampler" },
    homepage: "https://github.com/sqshq/sampler"
  },
  {
    programs: ["sbcl"],
    packages: { apt: "sbcl", dnf: "sbcl", apk: "sbcl", pacman: "sbcl", brew: "sbcl", scoop: "sbcl" },
    homepage: "http://www.sbcl.org"
  },
  // `sbt --version` starts the build, which downloads and writes.
  {
    programs: ["sbt"],
    recipe: { args: ["--script-version"] },
    packages: { scoop: "sbt", mise: "sbt", asdf: "sbt" },
    homepage: "https://www.scala-sbt.org"
  },
  {
    programs: ["scala", "scalac"],
    recipe: { args: ["-version"] },
    packages: { apt: "scala", brew: "scala", scoop: "scala", mise: "scala", asdf: "scala" },
    homepage: "http://www.scala-lang.org/"
  },
  {
    programs: ["scala-cli"],
    recipe: { args: ["version", "--cli-version"] },
    packages: { scoop: "scala-cli", mise: "scala-cli", asdf: "scala-cli" },
    homepage: "https://github.com/VirtusLab/scala-cli"
  },
  { programs: ["scalafmt"], packages: { mise: "scalafmt" }, homepage: "https://github.com/scalameta/scalafmt" },
  {
    programs: ["scalingo"],
    shortNames: ["scalingo-cli"],
    ownSwitches: { DISABLE_UPDATE_CHECKER: "true" },
    packages: { brew: "scalingo", mise: "scalingo-cli", asdf: "scalingo-cli" },
    homepage: "https://github.com/Scalingo/cli"
  },
  {
    programs: ["scarb"],
    packages: { brew: "scarb", mise: "scarb", asdf: "scarb" },
    homepage: "https://github.com/software-mansion/scarb"
  },
  {
    programs: ["sccache"],
    packages: { apt: "sccache", brew: "sccache", scoop: "sccache", cargo: "sccache", mise: "sccache", asdf: "sccache" },
    homepage: "https://github.com/mozilla/sccache"
  },
  {
    programs: ["scdoc"],
    recipe: { args: ["-v"] },
    packages: { apt: "scdoc", brew: "scdoc" },
    homepage: "https://git.sr.ht/~sircmpwn/scdoc"
  },
  {
    programs: ["schemacrawler.sh"],
    shortNames: ["schemacrawler"],
    packages: { mise: "schemacrawler", asdf: "schemacrawler" },
    homepage: "https://github.com/schemacrawler/SchemaCrawler"
  },
  {
    programs: ["scie-pants"],
    packages: { mise: "scie-pants", asdf: "scie-pants" },
    homepage: "https://github.com/pantsbuild/scie-pants"
  },
  { programs: ["scons"], packages: { apt: "scons", brew: "scons", pip: "scons" }, homepage: "https://scons.org" },
  {
    programs: ["scooter"],
    packages: { brew: "scooter", scoop: "scooter", cargo: "scooter", mise: "scooter" },
    homepage: "https://github.com/thomasschafer/scooter"
  },
  {
    programs: ["scorecard"],
    recipe: { args: ["version"] },
    packages: { brew: "scorecard", mise: "scorecard" },
    homepage: "https://github.com/ossf/scorecard"
  },
  {
    programs: ["screen"],
    packages: { apt: "screen", dnf: "screen", pacman: "screen", brew: "screen" },
    homepage: "https://savannah.gnu.org/projects/screen"
  },
  {
    programs: ["scw"],
    shortNames: ["scaleway", "scaleway-cli"],
    recipe: { args: ["version"] },
    switches: { SCW_DISABLE_CHECK_VERSION: "true" },
    packages: { pacman: "scaleway-cli", brew: "scw", scoop: "scaleway-cli", mise: "scaleway", asdf: "scaleway-cli" },
    homepage: "https://github.com/scaleway/scaleway-cli"
  },
  {
    programs: ["sd"],
    packages: { apt: "sd", apk: "sd", pacman: "sd", brew: "sd", scoop: "sd", cargo: "sd", mise: "sd" },
    homepage: "https://github.com/chmln/sd"
  },
  { programs: ["sdkmanager"], shortNames: ["android-sdk"], packages: { mise: "android-sdk" } },
  {
    programs: ["sed"],
    otherNames: ["gsed"],
    products: unixTools,
    packages: { apt: "sed", dnf: "sed", apk: "sed", pacman: "sed", brew: "gnu-sed", scoop: "sed" },
    quirks: { brew: { folder: "libexec/gnubin" } },
    homepage: "https://www.gnu.org/software/sed/"
  },
  {
    programs: ["semgrep"],
    switches: { SEMGREP_ENABLE_VERSION_CHECK: "0" },
    packages: { brew: "semgrep", pip: "semgrep", mise: "semgrep", asdf: "semgrep" },
    homepage: "https://github.com/returntocorp/semgrep"
  },
  {
    programs: ["semver"],
    packages: { mise: "semver", asdf: "semver" },
    homepage: "https://github.com/fsaintjacques/semver-tool"
  },
  {
    programs: ["sentinel"],
    packages: { scoop: "sentinel", mise: "sentinel", asdf: "sentinel" },
    homepage: "https://www.hashicorp.com/sentinel"
  },
  {
    programs: ["sentry-cli"],
    shortNames: ["sentry"],
    packages: { brew: "sentry-cli", scoop: "sentry-cli", mise: "sentry", asdf: "sentry-cli" },
    homepage: "https://github.com/getsentry/sentry-cli"
  },
  { programs: ["seqkit"], recipe: { args: ["version"] } },
  { programs: ["seqtk"], recipe: { args: [], pattern: /^Version: (\S+)/m, exitCodes: [1] } },
  {
    programs: ["serverless", "sls"],
    recipe: { refuse: "it downloads the framework before it answers" },
    packages: { brew: "serverless", scoop: "serverless", npm: "serverless", mise: "serverless", asdf: "serverless" },
    homepage: "https://serverless.com"
  },
  { programs: ["setfacl"], packages: { apt: "acl" } },
  {
    programs: ["setup-envtest"],
    packages: { mise: "setup-envtest" },
    homepage: "https://github.com/kubernetes-sigs/controller-runtime"
  },
  {
    programs: ["sheldon"],
    packages: { brew: "sheldon", cargo: "sheldon", mise: "sheldon" },
    homepage: "https://github.com/rossmacarthur/sheldon"
  },
  {
    programs: ["shell2http"],
    packages: { brew: "shell2http", mise: "shell2http", asdf: "shell2http" },
    homepage: "https://github.com/msoap/shell2http"
  },
  {
    programs: ["shellcheck"],
    packages: {
      apt: "shellcheck",
      dnf: "ShellCheck",
      apk: "shellcheck",
      pacman: "shellcheck",
      brew: "shellcheck",
      scoop: "shellcheck",
      winget: "koalaman.shellcheck",
      mise: "shellcheck",
      asdf: "shellcheck",
      conda: "shellcheck"
    },
    homepage: "https://github.com/koalaman/shellcheck"
  },
  {
    programs: ["shellspec"],
    packages: { brew: "shellspec", mise: "shellspec", asdf: "shellspec" },
    homepage: "https://github.com/shellspec/shellspec"
  },
  {
    programs: ["shfmt"],
    packages: {
      apt: "shfmt",
      dnf: "shfmt",
      apk: "shfmt",
      pacman: "shfmt",
      brew: "shfmt",
      scoop: "shfmt",
      winget: "mvdan.shfmt",
      go: "mvdan.cc/sh/v3/cmd/shfmt",
      mise: "shfmt",
      asdf: "shfmt",
      conda: "go-shfmt"
    },
    homepage: "https://github.com/mvdan/sh"
  },
  { programs: ["siege"], packages: { apt: "siege", brew: "siege" }, homepage: "http://www.joedog.org/JoeDog/Siege" },
  { programs: ["signadot"], packages: { mise: "signadot" }, homepage: "https://github.com/signadot/cli" },
  {
    programs: ["sing-box"],
    recipe: { args: ["version"] },
    packages: { brew: "sing-box", scoop: "sing-box", mise: "sing-box" },
    homepage: "https://github.com/sagernet/sing-box"
  },
  { programs: ["sinker"], packages: { asdf: "sinker" }, homepage: "https://github.com/plexsystems/sinker" },
  {
    programs: ["sk"],
    shortNames: ["skim"],
    packages: { dnf: "skim", apk: "skim", pacman: "skim", brew: "sk", scoop: "skim", cargo: "skim", mise: "skim" },
    homepage: "https://github.com/skim-rs/skim"
  },
  {
    programs: ["skaffold"],
    recipe: { args: ["version"] },
    switches: { SKAFFOLD_UPDATE_CHECK: "false" },
    packages: { brew: "skaffold", scoop: "extras/skaffold", mise: "skaffold", asdf: "skaffold" },
    homepage: "https://github.com/GoogleContainerTools/skaffold"
  },
  {
    programs: ["skate"],
    packages: { pacman: "skate", brew: "skate", mise: "skate", asdf: "skate" },
    homepage: "https://github.com/charmbracelet/skate"
  },
  {
    programs: ["skeema"],
    packages: { apt: "skeema", brew: "skeema", mise: "skeema" },
    homepage: "https://github.com/skeema/skeema"
  },
  { programs: ["sl"], packages: { apt: "sl", brew: "sl" }, homepage: "https://github.com/mtoyoda/sl" },
  {
    programs: ["sloth"],
    packages: { brew: "sloth-cli", mise: "sloth", asdf: "sloth" },
    homepage: "https://github.com/slok/sloth"
  },
  {
    programs: ["slsa-verifier"],
    recipe: { args: ["version"] },
    packages: {
      brew: "slsa-verifier",
      go: "github.com/slsa-framework/slsa-verifier/v2/cli/slsa-verifier",
      mise: "slsa-verifier"
    },
    homepage: "https://github.com/slsa-framework/slsa-verifier"
  },
  {
    programs: ["smartctl"],
    packages: {
      apt: "smartmontools",
      dnf: "smartmontools",
      pacman: "smartmontools",
      brew: "smartmontools",
      scoop: "smartmontools"
    },
    homepage: "https://www.smartmontools.org/"
  },
  {
    programs: ["smithy"],
    packages: { mise: "smithy", asdf: "smithy" },
    homepage: "https://github.com/smithy-lang/smithy"
  },
  {
    programs: ["sncast"],
    shortNames: ["starknet-foundry", "starknet-foundry-sncast"],
    packages: { mise: "starknet-foundry", asdf: "starknet-foundry" },
    homepage: "https://github.com/foundry-rs/starknet-foundry"
  },
  {
    programs: ["snyk"],
    packages: { brew: "snyk-cli", mise: "snyk", asdf: "snyk" },
    homepage: "https://github.com/snyk/cli"
  },
  {
    programs: ["socat"],
    recipe: { args: ["-V"] },
    packages: { apt: "socat", dnf: "socat", apk: "socat", pacman: "socat", brew: "socat" },
    homepage: "http://www.dest-unreach.org/socat/"
  },
  { programs: ["soffice"], otherNames: ["libreoffice"], samePackageAs: "libreoffice" },
  {
    programs: ["soft"],
    shortNames: ["soft-serve"],
    packages: { pacman: "soft-serve", brew: "soft-serve", mise: "soft-serve", asdf: "soft-serve" },
    homepage: "https://github.com/charmbracelet/soft-serve"
  },
  {
    programs: ["solc"],
    shortNames: ["solidity"],
    packages: { brew: "solidity", scoop: "solidity", mise: "solidity", asdf: "solidity" },
    homepage: "https://github.com/ethereum/solidity"
  },
  {
    programs: ["sonar"],
    shortNames: ["sonarqube-cli"],
    packages: { mise: "sonarqube-cli" },
    homepage: "https://github.com/SonarSource/sonarqube-cli"
  },
  {
    programs: ["sonar-scanner"],
    shortNames: ["sonar-scanner-cli"],
    packages: { brew: "sonar-scanner", scoop: "sonar-scanner", mise: "sonar-scanner-cli" },
    homepage: "https://github.com/SonarSource/sonar-scanner-cli"
  },
  {
    programs: ["sonobuoy"],
    recipe: { args: ["version", "--short"] },
    packages: { brew: "sonobuoy", mise: "sonobuoy", asdf: "sonobuoy" },
    homepage: "https://github.com/vmware-tanzu/sonobuoy"
  },
  {
    programs: ["sops"],
    packages: { brew: "sops", scoop: "sops", mise: "sops", asdf: "sops" },
    homepage: "https://github.com/getsops/sops"
  },
  {
    programs: ["sopstool"],
    packages: { mise: "sopstool", asdf: "sopstool" },
    homepage: "https://github.com/ibotta/sopstool"
  },
  {
    programs: ["sourcery"],
    packages: { brew: "sourcery", mise: "sourcery", asdf: "sourcery" },
    homepage: "https://github.com/krzysztofzablocki/Sourcery"
  },
  {
    programs: ["sox"],
    packages: { apt: "sox", dnf: "sox", pacman: "sox", brew: "sox" },
    homepage: "https://sox.sourceforge.io/"
  },
  {
    programs: ["spacectl"],
    recipe: { refuse: "it contacts its server when asked for its version" },
    onlyGoesOnline: true,
    packages: { mise: "spacectl", asdf: "spacectl" },
    homepage: "https://github.com/spacelift-io/spacectl"
  },
  {
    programs: ["spark-submit"],
    shortNames: ["spark"],
    packages: { scoop: "spark", mise: "spark", asdf: "spark" },
    homepage: "https://github.com/apache/spark"
  },
  { programs: ["specstory"], packages: { mise: "specstory" }, homepage: "https://github.com/specstoryai/getspecstory" },
  {
    programs: ["spectral"],
    packages: { brew: "spectral-cli", mise: "spectral", asdf: "spectral" },
    homepage: "https://github.com/stoplightio/spectral"
  },
  {
    programs: ["speedtest-cli"],
    packages: {
      apt: "speedtest-cli",
      dnf: "speedtest-cli",
      apk: "speedtest-cli",
      pacman: "speedtest-cli",
      brew: "speedtest-cli"
    },
    homepage: "https://github.com/sivel/speedtest-cli/"
  },
  {
    programs: ["spf"],
    shortNames: ["superfile"],
    packages: { brew: "superfile", scoop: "superfile", mise: "superfile" },
    homepage: "https://github.com/yorukot/superfile"
  },
  {
    programs: ["sphinx-build"],
    packages: { apt: "python3-sphinx", pip: "sphinx" },
    homepage: "https://www.sphinx-doc.org"
  },
  { programs: ["spin"], packages: { mise: "spin", asdf: "spin" }, homepage: "https://github.com/spinnaker/spin" },
  { programs: ["spring"], shortNames: ["spring-boot"], packages: { mise: "spring-boot", asdf: "spring-boot" } },
  {
    programs: ["spruce"],
    packages: { mise: "spruce", asdf: "spruce" },
    homepage: "https://github.com/geofffranks/spruce"
  },
  {
    programs: ["sql"],
    shortNames: ["sqlcl"],
    packages: { scoop: "sqlcl", mise: "sqlcl" },
    homepage: "https://github.com/jasonlyle88/sqlcl-releases"
  },
  {
    programs: ["sqlc"],
    recipe: { args: ["version"] },
    packages: { brew: "sqlc", scoop: "sqlc", mise: "sqlc", asdf: "sqlc" },
    homepage: "https://github.com/sqlc-dev/sqlc"
  },
  {
    programs: ["sqld"],
    shortNames: ["libsql-server"],
    packages: { brew: "libsql", mise: "libsql-server", asdf: "libsql-server" },
    homepage: "https://github.com/tursodatabase/libsql"
  },
  {
    programs: ["sqlfluff"],
    packages: { apt: "sqlfluff", brew: "sqlfluff", pip: "sqlfluff" },
    homepage: "https://sqlfluff.com"
  },
  {
    programs: ["sqlite3"],
    shortNames: ["sqlite"],
    packages: {
      apt: "sqlite3",
      dnf: "sqlite",
      apk: "sqlite",
      pacman: "sqlite",
      brew: "sqlite",
      scoop: "sqlite",
      winget: "SQLite.SQLite",
      mise: "sqlite",
      asdf: "sqlite",
      conda: "sqlite"
    },
    quirks: { brew: { folder: "bin" } },
    homepage: "https://www.sqlite.org/"
  },
  {
    programs: ["sqlite3def"],
    packages: { scoop: "sqldef", mise: "sqlite3def" },
    homepage: "https://github.com/sqldef/sqldef"
  },
  // An sshd from before 9.2 refuses `-V`, and prints its banner above the usage.
  {
    programs: ["ssh"],
    recipe: { args: ["-V"], pattern: /OpenSSH_(?:for_Windows_)?(\d[\w.]*)/, exitCodes: [1] },
    packages: {
      apt: "openssh-client",
      dnf: "openssh-clients",
      apk: "openssh-client",
      pacman: "openssh",
      brew: "openssh",
      scoop: "openssh"
    },
    homepage: "https://www.openssh.com/"
  },
  {
    programs: ["sshd"],
    recipe: { args: ["-V"], pattern: /OpenSSH_(?:for_Windows_)?(\d[\w.]*)/, exitCodes: [1] },
    packages: { apt: "openssh-server", dnf: "openssh-server", pacman: "openssh", brew: "openssh", scoop: "openssh" },
    homepage: "https://www.openssh.com/"
  },
  {
    programs: ["sshi"],
    recipe: { args: ["version"], refuse: "it contacts its server when asked for its version" },
    onlyGoesOnline: true,
    ownSwitches: { SSH_INSCRIBE_URL: undefined },
    packages: { mise: "sshi" },
    homepage: "https://github.com/aakso/ssh-inscribe"
  },
  {
    programs: ["sshpass"],
    recipe: { args: ["-V"] },
    packages: { apt: "sshpass", dnf: "sshpass", brew: "sshpass" },
    homepage: "https://sourceforge.net/projects/sshpass"
  },
  {
    programs: ["sshuttle"],
    packages: {
      apt: "sshuttle",
      dnf: "sshuttle",
      pacman: "sshuttle",
      brew: "sshuttle",
      pip: "sshuttle",
      mise: "sshuttle",
      asdf: "sshuttle"
    },
    homepage: "https://github.com/sshuttle/sshuttle"
  },
  {
    programs: ["sslscan"],
    packages: { apt: "sslscan", brew: "sslscan", scoop: "sslscan" },
    homepage: "https://github.com/rbsec/sslscan"
  },
  {
    programs: ["sst"],
    recipe: { args: ["version"] },
    switches: { SST_TELEMETRY_DISABLED: "1", SST_SKIP_DEPENDENCY_CHECK: "1" },
    packages: { mise: "sst", asdf: "sst" },
    homepage: "https://github.com/sst/sst"
  },
  {
    programs: ["stack"],
    packages: {
      apt: "haskell-stack",
      dnf: "stack",
      apk: "stack",
      pacman: "stack",
      brew: "haskell-stack",
      scoop: "stack",
      winget: "commercialhaskell.stack",
      mise: "stack",
      asdf: "stack"
    },
    homepage: "https://github.com/commercialhaskell/stack"
  },
  {
    programs: ["starboard"],
    recipe: { args: ["version"] },
    packages: { asdf: "starboard" },
    homepage: "https://github.com/aquasecurity/starboard"
  },
  {
    programs: ["starship"],
    packages: {
      apk: "starship",
      pacman: "starship",
      brew: "starship",
      scoop: "starship",
      cargo: "starship",
      mise: "starship",
      asdf: "starship"
    },
    homepage: "https://github.com/starship/starship"
  },
  {
    programs: ["staticcheck"],
    packages: {
      pacman: "staticcheck",
      brew: "staticcheck",
      scoop: "staticcheck",
      go: "honnef.co/go/tools/cmd/staticcheck",
      mise: "staticcheck",
      asdf: "staticcheck"
    },
    homepage: "https://github.com/dominikh/go-tools"
  },
  {
    programs: ["steampipe"],
    switches: { STEAMPIPE_UPDATE_CHECK: "false" },
    packages: { brew: "steampipe", mise: "steampipe", asdf: "steampipe" },
    homepage: "https://github.com/turbot/steampipe"
  },
  {
    programs: ["step"],
    packages: { brew: "step", mise: "step", asdf: "step" },
    homepage: "https://github.com/smallstep/cli"
  },
  {
    programs: ["stern"],
    packages: { brew: "stern", scoop: "stern", mise: "stern", asdf: "stern" },
    homepage: "https://github.com/stern/stern"
  },
  {
    programs: ["stripe"],
    shortNames: ["stripe-cli"],
    switches: { STRIPE_CLI_TELEMETRY_OPTOUT: "1" },
    packages: { brew: "stripe-cli", scoop: "stripe-cli", mise: "stripe", asdf: "stripe-cli" },
    homepage: "https://github.com/stripe/stripe-cli"
  },
  { programs: ["stunnel"], recipe: { args: ["-version"] } },
  {
    programs: ["stylua"],
    packages: { brew: "stylua", scoop: "stylua", cargo: "stylua", mise: "stylua", asdf: "stylua" },
    homepage: "https://github.com/JohnnyMorganz/StyLua"
  },
  { programs: ["sudo"], packages: { apt: "sudo" }, homepage: "https://www.sudo.ws/" },
  { programs: ["sui"], packages: { mise: "sui", asdf: "sui" }, homepage: "https://github.com/MystenLabs/sui" },
  {
    programs: ["supabase"],
    recipe: { refuse: "it checks for updates when asked for its version" },
    onlyGoesOnline: true,
    ownSwitches: { SUPABASE_NO_UPDATE_NOTIFIER: "1", SUPABASE_TELEMETRY_DISABLED: "1" },
    packages: { scoop: "supabase", mise: "supabase" },
    homepage: "https://github.com/supabase/cli"
  },
  {
    programs: ["superhtml"],
    recipe: { args: ["version"] },
    packages: { brew: "superhtml", scoop: "superhtml", mise: "superhtml" },
    homepage: "https://github.com/kristoff-it/superhtml"
  },
  { programs: ["sver"], packages: { asdf: "sver" }, homepage: "https://github.com/mitoma/sver" },
  { programs: ["svgo"], packages: { brew: "svgo", npm: "svgo", mise: "svgo" } },
  {
    programs: ["svn"],
    packages: { apt: "subversion", dnf: "subversion", pacman: "subversion", brew: "subversion" },
    homepage: "http://subversion.apache.org/"
  },
  { programs: ["svu"], packages: { mise: "svu", asdf: "svu" }, homepage: "https://github.com/caarlos0/svu" },
  { programs: ["sw_vers"], recipe: { args: ["-productVersion"] } },
  { programs: ["swag"], packages: { mise: "swag", asdf: "swag" }, homepage: "https://github.com/swaggo/swag" },
  {
    programs: ["swagger"],
    shortNames: ["go-swagger"],
    recipe: { args: ["version"], otherArgs: [["--version"]] },
    packages: { scoop: "go-swagger", mise: "go-swagger", asdf: "go-swagger" },
    homepage: "https://github.com/go-swagger/go-swagger"
  },
  // On macOS the driver's own version comes first.
  {
    programs: ["swift", "swiftc"],
    recipe: { pattern: /Swift version (\d\S*)/ },
    packages: {
      dnf: "swift-lang",
      brew: "swift",
      scoop: "swift",
      winget: "Swift.Toolchain",
      mise: "swift",
      asdf: "swift"
    },
    homepage: "https://swift.org"
  },
  {
    programs: ["swift-package-list"],
    packages: { mise: "swift-package-list" },
    homepage: "https://github.com/FelixHerrmann/swift-package-list"
  },
  {
    programs: ["swiftformat"],
    packages: { brew: "swiftformat", mise: "swiftformat", asdf: "swiftformat" },
    homepage: "https://github.com/nicklockwood/SwiftFormat"
  },
  {
    programs: ["swiftgen"],
    packages: { brew: "swiftgen", mise: "swiftgen", asdf: "swiftgen" },
    homepage: "https://github.com/SwiftGen/SwiftGen"
  },
  {
    programs: ["swiftlint"],
    packages: { brew: "swiftlint", mise: "swiftlint", asdf: "swiftlint" },
    homepage: "https://github.com/realm/SwiftLint"
  },
  {
    programs: ["swig"],
    recipe: { args: ["-version"] },
    packages: { apt: "swig", dnf: "swig", pacman: "swig", brew: "swig", scoop: "swig" },
    homepage: "http://www.swig.org/"
  },
  {
    programs: ["switcher"],
    shortNames: ["kubeswitch"],
    packages: { mise: "kubeswitch" },
    homepage: "https://github.com/danielfoehrKn/kubeswitch"
  },
  {
    programs: ["syft"],
    packages: { brew: "syft", scoop: "syft", mise: "syft", asdf: "syft" },
    homepage: "https://github.com/anchore/syft"
  },
  {
    programs: ["syncthing"],
    packages: { apt: "syncthing", brew: "syncthing", scoop: "syncthing" },
    homepage: "https://www.syncthing.net/"
  },
  {
    programs: ["systemctl-tui"],
    packages: { mise: "systemctl-tui" },
    homepage: "https://github.com/rgwood/systemctl-tui"
  }
]
