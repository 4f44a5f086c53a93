import type { ToolInfo } from "../toolInfo.ts"

export const tools: ReadonlyArray<ToolInfo> = [
  {
    programs: ["oapi-codegen"],
    packages: {
      go: "github.com/oapi-codegen/oapi-codegen/v2/cmd/oapi-codegen",
      mise: "oapi-codegen",
      asdf: "oapi-codegen"
    }
  },
  {
    programs: ["oauth2c"],
    recipe: { args: ["version"] },
    packages: { brew: "oauth2c", scoop: "oauth2c", mise: "oauth2c" },
    homepage: "https://github.com/SecureAuthCorp/oauth2c"
  },
  {
    programs: ["oc"],
    recipe: { args: ["version", "--client"], pattern: /Client Version: (?:.*?GitVersion:")?v?([^\s"]+)/ },
    packages: { mise: "oc", asdf: "oc" }
  },
  {
    programs: ["ocrmypdf"],
    packages: { apt: "ocrmypdf", brew: "ocrmypdf", pip: "ocrmypdf" },
    homepage: "https://github.com/jbarlow83/OCRmyPDF"
  },
  {
    programs: ["octave"],
    packages: { apt: "octave", dnf: "octave", apk: "octave", pacman: "octave", brew: "octave", scoop: "octave" },
    homepage: "https://www.octave.org/"
  },
  {
    programs: ["octosql"],
    packages: { brew: "octosql", scoop: "octosql", mise: "octosql" },
    homepage: "https://github.com/cube2222/octosql"
  },
  { programs: ["odin"], packages: { mise: "odin", asdf: "odin" }, homepage: "https://github.com/odin-lang/Odin" },
  {
    programs: ["odo"],
    recipe: { args: ["version", "--client"], refuse: "it checks for updates when asked for its version" },
    onlyGoesOnline: true,
    ownSwitches: { ODO_DISABLE_TELEMETRY: "true", ODO_TRACKING_CONSENT: "no" },
    packages: { brew: "odo-dev", scoop: "odo", mise: "odo", asdf: "odo" },
    homepage: "https://github.com/redhat-developer/odo"
  },
  {
    programs: ["oggenc", "oggdec", "ogg123", "ogginfo"],
    packages: { apt: "vorbis-tools" },
    homepage: "https://www.xiph.org/"
  },
  {
    programs: ["oh-my-posh"],
    recipe: { args: ["version"] },
    packages: { brew: "oh-my-posh", scoop: "oh-my-posh", mise: "oh-my-posh" },
    homepage: "https://github.com/JanDeDobbeleer/oh-my-posh"
  },
  {
    programs: ["oha"],
    packages: { pacman: "oha", brew: "oha", scoop: "oha", mise: "oha" },
    homepage: "https://github.com/hatoo/oha"
  },
  {
    programs: ["okta-aws-cli"],
    shortNames: ["okta-aws"],
    packages: { brew: "okta-aws-cli", mise: "okta-aws", asdf: "okta-aws-cli" },
    homepage: "https://github.com/okta/okta-aws-cli"
  },
  {
    programs: ["okteto"],
    recipe: { args: ["version"] },
    packages: { brew: "okteto", scoop: "okteto", mise: "okteto", asdf: "okteto" },
    homepage: "https://github.com/okteto/okteto"
  },
  {
    programs: ["ollama"],
    packages: { brew: "ollama", scoop: "ollama", mise: "ollama", asdf: "ollama" },
    homepage: "https://github.com/ollama/ollama"
  },
  { programs: ["om"], packages: { mise: "om", asdf: "om" }, homepage: "https://github.com/pivotal-cf/om" },
  { programs: ["omnictl"], packages: { mise: "omnictl" }, homepage: "https://github.com/siderolabs/omni" },
  {
    programs: ["omp"],
    shortNames: ["oh-my-pi"],
    packages: { scoop: "oh-my-pi", mise: "oh-my-pi" },
    homepage: "https://github.com/can1357/oh-my-pi"
  },
  { programs: ["onyx"], packages: { mise: "onyx", asdf: "onyx" }, homepage: "https://github.com/onyx-lang/onyx" },
  {
    programs: ["op"],
    shortNames: ["1password-cli", "1password"],
    packages: { mise: "1password", asdf: "1password-cli" }
  },
  {
    programs: ["opa"],
    recipe: { args: ["version"] },
    packages: { brew: "opa", scoop: "opa", mise: "opa", asdf: "opa" },
    homepage: "https://github.com/open-policy-agent/opa"
  },
  {
    programs: ["opam"],
    packages: { apt: "opam", dnf: "opam", pacman: "opam", brew: "opam", scoop: "opam", mise: "opam", asdf: "opam" },
    homepage: "https://github.com/ocaml/opam"
  },
  {
    programs: ["opencode"],
    packages: { scoop: "opencode", mise: "opencode" },
    homepage: "https://github.com/anomalyco/opencode"
  },
  {
    programs: ["openconnect"],
    packages: { apt: "openconnect", brew: "openconnect", scoop: "openconnect" },
    homepage: "https://www.infradead.org/openconnect/"
  },
  {
    programs: ["openfga"],
    recipe: { args: ["version"] },
    packages: { brew: "openfga", mise: "openfga" },
    homepage: "https://github.com/openfga/openfga"
  },
  { programs: ["opengrep"], packages: { mise: "opengrep" }, homepage: "https://github.com/opengrep/opengrep" },
  {
    programs: ["opensearch-cli"],
    packages: { mise: "opensearch-cli", asdf: "opensearch-cli" },
    homepage: "https://github.com/opensearch-project/opensearch-cli"
  },
  {
    programs: ["openshift-install"],
    recipe: { args: ["version"] },
    packages: { mise: "openshift-install", asdf: "openshift-install" }
  },
  {
    programs: ["openssl"],
    recipe: { args: ["version"] },
    products: [
      { id: "openssl", title: "OpenSSL", banner: /^OpenSSL \d/m },
      { id: "libressl", title: "LibreSSL", banner: /^LibreSSL/m },
      { id: "boringssl", title: "BoringSSL", banner: /BoringSSL/ }
    ],
    owned: true,
    packages: {
      apt: "openssl",
      dnf: "openssl",
      apk: "openssl",
      pacman: "openssl",
      brew: "openssl@3",
      scoop: "openssl",
      winget: "ShiningLight.OpenSSL.Light"
    },
    homepage: "https://www.openssl.org/"
  },
  {
    programs: ["operator-sdk"],
    recipe: { args: ["version"], pattern: /operator-sdk version: "v?([^"]+)"/ },
    packages: { brew: "operator-sdk", mise: "operator-sdk", asdf: "operator-sdk" },
    homepage: "https://github.com/operator-framework/operator-sdk"
  },
  {
    programs: ["opj_compress", "opj_decompress"],
    recipe: { args: ["-h"], pattern: /openjp2 library v([\d.]+\d)/, exitCodes: [1] }
  },
  {
    programs: ["optipng"],
    packages: { apt: "optipng", dnf: "optipng", pacman: "optipng", brew: "optipng", scoop: "optipng" },
    homepage: "http://optipng.sourceforge.net/"
  },
  {
    programs: ["opusenc", "opusdec", "opusinfo"],
    packages: { apt: "opus-tools" },
    homepage: "https://www.opus-codec.org"
  },
  {
    programs: ["oras"],
    recipe: { args: ["version"] },
    packages: { brew: "oras", scoop: "extras/oras", mise: "oras", asdf: "oras" },
    homepage: "https://github.com/oras-project/oras"
  },
  {
    programs: ["ormolu"],
    packages: { apt: "ormolu", brew: "ormolu", mise: "ormolu" },
    homepage: "https://github.com/tweag/ormolu"
  },
  { programs: ["orval"], packages: { npm: "orval", mise: "orval" } },
  {
    programs: ["osv-scanner"],
    packages: { brew: "osv-scanner", scoop: "osv-scanner", mise: "osv-scanner" },
    homepage: "https://github.com/google/osv-scanner"
  },
  {
    programs: ["overmind"],
    packages: { brew: "overmind", go: "github.com/DarthSim/overmind/v2", mise: "overmind" },
    homepage: "https://github.com/DarthSim/overmind"
  },
  { programs: ["oxfmt"], packages: { npm: "oxfmt", mise: "oxfmt" } },
  {
    programs: ["oxipng"],
    packages: { brew: "oxipng", scoop: "oxipng", cargo: "oxipng", mise: "oxipng" },
    homepage: "https://github.com/oxipng/oxipng"
  },
  {
    programs: ["oxker"],
    packages: { brew: "oxker", cargo: "oxker", mise: "oxker" },
    homepage: "https://github.com/mrjackwills/oxker"
  },
  {
    programs: ["oxlint"],
    packages: { brew: "oxlint", scoop: "oxlint", npm: "oxlint", mise: "oxlint" },
    homepage: "https://github.com/oxc-project/oxc"
  }
]
