import type { ToolInfo } from "../toolInfo.ts"

// `erl -version` gives the emulator's version, 13.1.5 for OTP 25.2.3, and everyone asks for the OTP release.
const printOtpRelease =
  "R = erlang:system_info(otp_release), " +
  "F = filename:join([code:root_dir(), releases, R, 'OTP_VERSION']), " +
  "io:put_chars(case file:read_file(F) of {ok, V} -> V; _ -> R end), halt()."

export const tools: ReadonlyArray<ToolInfo> = [
  {
    programs: ["e1s"],
    recipe: { pattern: /^Current: v?(\S+)/m, refuse: "it checks for updates whenever it starts" },
    onlyGoesOnline: true,
    packages: { mise: "e1s", asdf: "e1s" },
    homepage: "https://github.com/keidarcy/e1s"
  },
  {
    programs: ["earthly"],
    packages: { brew: "earthly", scoop: "earthly", mise: "earthly", asdf: "earthly" },
    homepage: "https://github.com/earthly/earthly"
  },
  {
    programs: ["eb"],
    shortNames: ["awsebcli"],
    packages: { pip: "awsebcli", mise: "awsebcli", asdf: "awsebcli" },
    homepage: "http://aws.amazon.com/elasticbeanstalk/"
  },
  {
    programs: ["ec"],
    shortNames: ["editorconfig-checker"],
    packages: { mise: "editorconfig-checker", asdf: "editorconfig-checker" },
    homepage: "https://github.com/editorconfig-checker/editorconfig-checker"
  },
  { programs: ["ec2-metadata"], recipe: { refuse: "it calls the cloud's metadata service, whatever it is asked" } },
  {
    programs: ["ecs-cli"],
    shortNames: ["amazon-ecs-cli"],
    packages: { brew: "amazon-ecs-cli", scoop: "aws-ecs", mise: "amazon-ecs-cli" },
    homepage: "https://github.com/aws/amazon-ecs-cli"
  },
  {
    programs: ["ecspresso"],
    recipe: { args: ["version"] },
    packages: { mise: "ecspresso", asdf: "ecspresso" },
    homepage: "https://github.com/kayac/ecspresso"
  },
  { programs: ["edit"], packages: { scoop: "edit", mise: "edit" }, homepage: "https://github.com/microsoft/edit" },
  { programs: ["ejson"], packages: { mise: "ejson", asdf: "ejson" }, homepage: "https://github.com/Shopify/ejson" },
  {
    programs: ["eksctl"],
    recipe: { args: ["version"] },
    packages: { brew: "eksctl", scoop: "eksctl", mise: "eksctl", asdf: "eksctl" },
    homepage: "https://github.com/eksctl-io/eksctl"
  },
  { programs: ["elasticsearch"], packages: { mise: "elasticsearch", asdf: "elasticsearch" } },
  {
    programs: ["elixir"],
    spelling: (pin) => pin.replace(/-otp-\d+$/, ""),
    packages: {
      apt: "elixir",
      dnf: "elixir",
      apk: "elixir",
      pacman: "elixir",
      brew: "elixir",
      scoop: "elixir",
      mise: "elixir",
      asdf: "elixir"
    },
    homepage: "https://elixir-lang.org"
  },
  {
    programs: ["elixir-ls"],
    recipe: { refuse: "it builds and starts the language server" },
    packages: { brew: "elixir-ls", scoop: "elixir-ls", mise: "elixir-ls", asdf: "elixir-ls" },
    homepage: "https://github.com/elixir-lsp/elixir-ls"
  },
  {
    programs: ["elm"],
    packages: { apt: "elm-compiler", brew: "elm", scoop: "elm", mise: "elm", asdf: "elm" },
    homepage: "https://github.com/elm/compiler"
  },
  { programs: ["elvish"], packages: { apt: "elvish", brew: "elvish", scoop: "elvish" }, homepage: "https://elv.sh" },
  { programs: ["emcc", "emmake"], packages: { apt: "emscripten" } },
  {
    programs: ["entire"],
    shortNames: ["entireio-cli"],
    recipe: { args: ["--version"] },
    packages: { go: "github.com/entireio/cli/cmd/entire", mise: "entireio-cli" },
    homepage: "https://github.com/entireio/cli"
  },
  { programs: ["envcli"], packages: { asdf: "envcli" }, homepage: "https://github.com/EnvCLI/EnvCLI" },
  {
    programs: ["envsubst"],
    packages: {
      apt: "gettext-base",
      dnf: "gettext",
      apk: "gettext",
      pacman: "gettext",
      brew: "gettext",
      scoop: "envsubst",
      mise: "envsubst",
      asdf: "envsubst"
    },
    homepage: "https://github.com/a8m/envsubst"
  },
  {
    programs: ["erl"],
    shortNames: ["erlang"],
    recipe: { args: ["-boot", "no_dot_erlang", "-noshell", "-eval", printOtpRelease] },
    packages: {
      apt: "erlang-base",
      dnf: "erlang",
      apk: "erlang",
      pacman: "erlang",
      brew: "erlang",
      scoop: "erlang",
      winget: "Erlang.ErlangOTP",
      mise: "erlang",
      asdf: "erlang"
    },
    series: { brew: { name: "erlang@{1}", folder: "bin", known: ["26", "27", "28"] } },
    homepage: "http://www.erlang.org/"
  },
  {
    programs: ["esc"],
    recipe: { args: ["version"] },
    packages: { mise: "esc", asdf: "esc" },
    homepage: "https://github.com/pulumi/esc"
  },
  { programs: ["eslint"], packages: { npm: "eslint" }, homepage: "https://eslint.org" },
  { programs: ["espeak"], packages: { apt: "espeak" }, homepage: "https://espeak.sourceforge.net/" },
  {
    programs: ["espeak-ng"],
    packages: { apt: "espeak-ng", brew: "espeak-ng", scoop: "espeak-ng" },
    homepage: "https://github.com/espeak-ng/espeak-ng"
  },
  {
    programs: ["etcd"],
    packages: { apt: "etcd-server", brew: "etcd", scoop: "etcd", mise: "etcd", asdf: "etcd" },
    homepage: "https://github.com/etcd-io/etcd"
  },
  // Before version 3 of its API it knew only the flag.
  {
    programs: ["etcdctl"],
    recipe: { args: ["version"], otherArgs: [["--version"]] },
    packages: { apt: "etcd-client", brew: "etcd", scoop: "etcd" },
    homepage: "https://etcd.io"
  },
  {
    programs: ["evans"],
    packages: { brew: "evans", scoop: "evans", mise: "evans", asdf: "evans" },
    homepage: "https://github.com/ktr0731/evans"
  },
  {
    programs: ["exiftool"],
    recipe: { args: ["-ver"] },
    packages: {
      apt: "libimage-exiftool-perl",
      dnf: "perl-Image-ExifTool.noarch",
      pacman: "perl-image-exiftool",
      brew: "exiftool",
      scoop: "exiftool"
    },
    homepage: "https://exiftool.org/"
  },
  { programs: ["exiv2"], packages: { apt: "exiv2" }, homepage: "https://www.exiv2.org/" },
  {
    programs: ["expect"],
    recipe: { args: ["-v"] },
    packages: { apt: "expect", brew: "expect" },
    homepage: "https://core.tcl.tk/expect/"
  },
  { programs: ["expert"], packages: { mise: "expert" }, homepage: "https://github.com/expert-lsp/expert" },
  {
    programs: ["eza"],
    packages: {
      dnf: "eza",
      pacman: "eza",
      brew: "eza",
      scoop: "eza",
      winget: "eza-community.eza",
      cargo: "eza",
      mise: "eza",
      asdf: "eza"
    },
    homepage: "https://github.com/eza-community/eza"
  }
]
