import type { ToolInfo } from "../toolInfo.ts"

export const tools: ReadonlyArray<ToolInfo> = [
  {
    programs: ["hadolint"],
    packages: { brew: "hadolint", scoop: "hadolint", mise: "hadolint", asdf: "hadolint" },
    homepage: "https://github.com/hadolint/hadolint"
  },
  { programs: ["HandBrakeCLI"], packages: { apt: "handbrake-cli" }, homepage: "https://handbrake.fr/" },
  {
    programs: ["haproxy"],
    recipe: { args: ["-v"] },
    packages: { apt: "haproxy", dnf: "haproxy", pacman: "haproxy", brew: "haproxy" },
    homepage: "http://www.haproxy.org/"
  },
  {
    programs: ["harper-cli"],
    packages: { brew: "harper", scoop: "harper", mise: "harper-cli" },
    homepage: "https://github.com/Automattic/harper"
  },
  {
    programs: ["harper-ls"],
    packages: { brew: "harper", scoop: "harper", mise: "harper-ls" },
    homepage: "https://github.com/Automattic/harper"
  },
  { programs: ["has"], packages: { brew: "has", mise: "has", asdf: "has" }, homepage: "https://github.com/kdabir/has" },
  {
    programs: ["hashcat"],
    packages: { apt: "hashcat", brew: "hashcat", scoop: "hashcat" },
    homepage: "https://hashcat.net/hashcat/"
  },
  {
    programs: ["hasura"],
    shortNames: ["hasura-cli"],
    recipe: {
      args: ["version"],
      pattern: /"hasura cli".{0,80}?"version":"v?([^"]+)"/,
      refuse: "it contacts its server when asked for its version"
    },
    onlyGoesOnline: true,
    ownSwitches: { HASURA_GRAPHQL_ENABLE_TELEMETRY: "false", HASURA_GRAPHQL_SHOW_UPDATE_NOTIFICATION: "false" },
    packages: { brew: "hasura-cli", scoop: "hasura-cli", mise: "hasura-cli", asdf: "hasura-cli" },
    homepage: "https://github.com/hasura/graphql-engine"
  },
  {
    programs: ["hatch"],
    packages: { brew: "hatch", scoop: "hatch", pip: "hatch", mise: "hatch" },
    homepage: "https://hatch.pypa.io/latest/"
  },
  {
    programs: ["haxe"],
    packages: { apt: "haxe", brew: "haxe", scoop: "haxe", mise: "haxe", asdf: "haxe" },
    homepage: "https://github.com/HaxeFoundation/haxe"
  },
  {
    programs: ["hcl2json"],
    packages: { brew: "hcl2json", mise: "hcl2json", asdf: "hcl2json" },
    homepage: "https://github.com/tmccombs/hcl2json"
  },
  {
    programs: ["hcloud"],
    recipe: { args: ["version"] },
    packages: { apt: "hcloud-cli", brew: "hcloud", scoop: "hcloud", mise: "hcloud", asdf: "hcloud" },
    homepage: "https://github.com/hetznercloud/cli"
  },
  {
    programs: ["hdparm"],
    recipe: { args: ["-V"] },
    packages: { apt: "hdparm" },
    homepage: "http://sourceforge.net/projects/hdparm/"
  },
  {
    programs: ["heif-convert"],
    recipe: { args: ["--version"], pattern: /libheif(?: version)?: (\S+)/ },
    packages: { apt: "libheif-examples" }
  },
  // Helm 2 asks Tiller without `--client`, and Helm 4 refuses that flag.
  {
    programs: ["helm"],
    recipe: { args: ["version", "--client"], otherArgs: [["version"]], pattern: /\{(?:SemVer|Version):"v?([^"]+)"/ },
    packages: {
      dnf: "helm",
      apk: "helm",
      pacman: "helm",
      brew: "helm",
      scoop: "helm",
      winget: "Helm.Helm",
      mise: "helm",
      asdf: "helm",
      conda: "kubernetes-helm"
    },
    series: { brew: { name: "helm@{1}", folder: "bin", known: ["3"] } },
    homepage: "https://github.com/helm/helm"
  },
  {
    programs: ["helm-diff"],
    recipe: { args: ["version"] },
    packages: { mise: "helm-diff", asdf: "helm-diff" },
    homepage: "https://github.com/databus23/helm-diff"
  },
  {
    programs: ["helm-docs"],
    packages: { brew: "helm-docs", scoop: "helm-docs", mise: "helm-docs", asdf: "helm-docs" },
    homepage: "https://github.com/norwoodj/helm-docs"
  },
  {
    programs: ["helm_ls"],
    shortNames: ["helm-ls"],
    recipe: { args: ["version"] },
    packages: { brew: "helm-ls", mise: "helm-ls" },
    homepage: "https://github.com/mrjosh/helm-ls"
  },
  {
    programs: ["helmfile"],
    switches: { HELMFILE_UPGRADE_NOTICE_DISABLED: "1" },
    packages: { pacman: "helmfile", brew: "helmfile", scoop: "helmfile", mise: "helmfile", asdf: "helmfile" },
    homepage: "https://github.com/helmfile/helmfile"
  },
  {
    programs: ["helmsman"],
    recipe: { args: ["-v"] },
    packages: { brew: "helmsman", mise: "helmsman", asdf: "helmsman" },
    homepage: "https://github.com/mkubaczyk/helmsman"
  },
  { programs: ["helmwave"], packages: { mise: "helmwave" }, homepage: "https://github.com/helmwave/helmwave" },
  { programs: ["help2man"], packages: { apt: "help2man" } },
  { programs: ["herdr"], packages: { scoop: "herdr", mise: "herdr" }, homepage: "https://github.com/herdrdev/herdr" },
  {
    programs: ["heroku"],
    shortNames: ["heroku-cli"],
    switches: { HEROKU_DISABLE_AUTOUPDATE: "true", HEROKU_SKIP_NEW_VERSION_CHECK: "true", HEROKU_SKIP_ANALYTICS: "1" },
    packages: { brew: "heroku", scoop: "heroku-cli", npm: "heroku", mise: "heroku", asdf: "heroku-cli" },
    homepage: "https://devcenter.heroku.com/articles/heroku-cli"
  },
  {
    programs: ["hexyl"],
    packages: {
      apt: "hexyl",
      dnf: "hexyl",
      pacman: "hexyl",
      brew: "hexyl",
      scoop: "hexyl",
      cargo: "hexyl",
      mise: "hexyl"
    },
    homepage: "https://github.com/sharkdp/hexyl"
  },
  {
    programs: ["hg"],
    packages: { apt: "mercurial", dnf: "mercurial", pacman: "mercurial", brew: "mercurial", scoop: "mercurial" },
    homepage: "https://www.mercurial-scm.org/"
  },
  { programs: ["highlight"], packages: { apt: "highlight", brew: "highlight" }, homepage: "http://www.andre-simon.de" },
  {
    programs: ["hishtory"],
    packages: { brew: "hishtory", mise: "hishtory", asdf: "hishtory" },
    homepage: "https://github.com/ddworken/hishtory"
  },
  {
    programs: ["hivemind"],
    packages: { brew: "hivemind", go: "github.com/DarthSim/hivemind", mise: "hivemind" },
    homepage: "https://github.com/DarthSim/hivemind"
  },
  { programs: ["hk"], packages: { brew: "hk", scoop: "hk", mise: "hk" }, homepage: "https://github.com/jdx/hk" },
  {
    programs: ["hledger"],
    packages: {
      apt: "hledger",
      dnf: "hledger",
      brew: "hledger",
      scoop: "hledger",
      winget: "simonmichael.hledger",
      mise: "hledger",
      asdf: "hledger"
    },
    homepage: "https://github.com/simonmichael/hledger"
  },
  {
    programs: ["hledger-flow"],
    packages: { mise: "hledger-flow", asdf: "hledger-flow" },
    homepage: "https://github.com/apauley/hledger-flow"
  },
  {
    programs: ["hlint"],
    packages: { apt: "hlint", brew: "hlint", mise: "hlint" },
    homepage: "https://github.com/ndmitchell/hlint"
  },
  {
    programs: ["hmmsearch", "hmmscan", "hmmbuild", "hmmalign", "hmmpress", "phmmer", "jackhmmer", "nhmmer"],
    recipe: { args: ["-h"], pattern: /^# (?:HMMER|INFERNAL) (\S+)/m }
  },
  {
    programs: ["host"],
    recipe: { args: ["-V"] },
    packages: { apt: "bind9-host", brew: "bind" },
    homepage: "https://www.isc.org/downloads/bind/"
  },
  {
    programs: ["hostctl"],
    packages: { scoop: "hostctl", mise: "hostctl", asdf: "hostctl" },
    homepage: "https://github.com/guumaster/hostctl"
  },
  {
    programs: ["ht"],
    shortNames: ["httpie-go"],
    packages: { mise: "httpie-go", asdf: "httpie-go" },
    homepage: "https://github.com/nojima/httpie-go"
  },
  { programs: ["html2text"], recipe: { args: ["-version"] } },
  {
    programs: ["htmlq"],
    packages: { brew: "htmlq", scoop: "htmlq", cargo: "htmlq", mise: "htmlq" },
    homepage: "https://github.com/mgdm/htmlq"
  },
  {
    programs: ["htop"],
    packages: { apt: "htop", dnf: "htop", pacman: "htop", brew: "htop" },
    homepage: "https://htop.dev/"
  },
  { programs: ["http"], packages: { apt: "httpie", brew: "httpie", pip: "httpie" }, homepage: "https://httpie.io" },
  { programs: ["httpd"], otherNames: ["apache2"], recipe: { args: ["-v"] } },
  {
    programs: ["httping"],
    packages: { apt: "httping", brew: "httping", scoop: "httping" },
    homepage: "http://www.vanheusden.com/httping"
  },
  {
    programs: ["hub"],
    packages: { apt: "hub", pacman: "hub", brew: "hub", scoop: "hub", mise: "hub", asdf: "hub" },
    homepage: "https://github.com/mislav/hub"
  },
  {
    programs: ["hubble"],
    shortNames: ["cilium-hubble"],
    packages: { brew: "hubble", mise: "cilium-hubble", asdf: "cilium-hubble" },
    homepage: "https://github.com/cilium/hubble"
  },
  {
    programs: ["hugo"],
    shortNames: ["gohugo", "hugo-extended", "hugo-extended-withdeploy"],
    recipe: { args: ["version"] },
    packages: {
      apt: "hugo",
      dnf: "hugo",
      pacman: "hugo",
      brew: "hugo",
      scoop: "hugo",
      winget: "Hugo.Hugo.Extended",
      mise: "hugo",
      asdf: "hugo"
    },
    homepage: "https://github.com/gohugoio/hugo"
  },
  {
    programs: ["hunk"],
    shortNames: ["hunkdiff"],
    packages: { scoop: "hunk", mise: "hunk" },
    homepage: "https://github.com/modem-dev/hunk"
  },
  {
    programs: ["hurl"],
    packages: { brew: "hurl", scoop: "hurl", cargo: "hurl", mise: "hurl", asdf: "hurl" },
    homepage: "https://github.com/Orange-OpenSource/hurl"
  },
  {
    programs: ["hwatch"],
    packages: { brew: "hwatch", mise: "hwatch", asdf: "hwatch" },
    homepage: "https://github.com/blacknon/hwatch"
  },
  {
    programs: ["hx"],
    otherNames: ["helix"],
    shortNames: ["helix"],
    packages: { pacman: "helix", brew: "helix", scoop: "helix", winget: "Helix.Helix", mise: "helix" },
    homepage: "https://github.com/helix-editor/helix"
  },
  {
    programs: ["hygen"],
    packages: { scoop: "hygen", mise: "hygen", asdf: "hygen" },
    homepage: "https://github.com/jondot/hygen"
  },
  {
    programs: ["hyperfine"],
    packages: {
      apt: "hyperfine",
      dnf: "hyperfine",
      apk: "hyperfine",
      pacman: "hyperfine",
      brew: "hyperfine",
      scoop: "hyperfine",
      cargo: "hyperfine",
      mise: "hyperfine",
      asdf: "hyperfine"
    },
    homepage: "https://github.com/sharkdp/hyperfine"
  }
]
