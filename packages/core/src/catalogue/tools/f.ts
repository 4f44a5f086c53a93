import { unixTools } from "../shared.ts"
import type { ToolInfo } from "../toolInfo.ts"

export const tools: ReadonlyArray<ToolInfo> = [
  { programs: ["faad"], recipe: { args: ["-h"], pattern: /AAC Decoder V(\S+)/, exitCodes: [1] } },
  {
    programs: ["faas-cli"],
    shortNames: ["openfaas-cli", "openfaas-faas-cli"],
    recipe: { args: ["version", "--short-version"] },
    packages: { brew: "faas-cli", scoop: "faas-cli", mise: "openfaas-cli", asdf: "openfaas-faas-cli" },
    homepage: "https://github.com/openfaas/faas-cli"
  },
  {
    programs: ["fastfetch"],
    packages: { dnf: "fastfetch", pacman: "fastfetch", brew: "fastfetch", scoop: "fastfetch", mise: "fastfetch" },
    homepage: "https://github.com/fastfetch-cli/fastfetch"
  },
  { programs: ["fasttree", "fasttreemp"], recipe: { args: ["-help"], pattern: /^FastTree (\d\S*)/ } },
  {
    programs: ["fd"],
    otherNames: ["fdfind"],
    packages: {
      apt: "fd-find",
      dnf: "fd-find",
      apk: "fd",
      pacman: "fd",
      brew: "fd",
      scoop: "fd",
      winget: "sharkdp.fd",
      cargo: "fd-find",
      mise: "fd",
      asdf: "fd",
      conda: "fd-find"
    },
    quirks: { apt: { as: "fdfind" } },
    homepage: "https://github.com/sharkdp/fd"
  },
  { programs: ["featureCounts"], recipe: { args: ["-v"] } },
  {
    programs: ["ffmpeg", "ffprobe", "ffplay"],
    recipe: { args: ["-version"] },
    packages: {
      apt: "ffmpeg",
      dnf: "ffmpeg-free",
      apk: "ffmpeg",
      pacman: "ffmpeg",
      brew: "ffmpeg",
      scoop: "ffmpeg",
      winget: "Gyan.FFmpeg",
      mise: "ffmpeg",
      asdf: "ffmpeg",
      conda: "ffmpeg"
    },
    homepage: "https://ffmpeg.org"
  },
  {
    programs: ["ffuf"],
    packages: { apt: "ffuf", brew: "ffuf", scoop: "ffuf" },
    homepage: "https://github.com/ffuf/ffuf"
  },
  { programs: ["figlet"], recipe: { args: ["-v"], pattern: /version:? ([\d.]+\d)/i } },
  {
    programs: ["figma-export"],
    packages: { mise: "figma-export", asdf: "figma-export" },
    homepage: "https://github.com/RedMadRobot/figma-export"
  },
  {
    programs: ["file"],
    packages: { apt: "file", dnf: "file", pacman: "file", scoop: "file" },
    homepage: "https://www.darwinsys.com/file/"
  },
  { programs: ["fillin"], packages: { mise: "fillin", asdf: "fillin" }, homepage: "https://github.com/itchyny/fillin" },
  {
    programs: ["find", "xargs"],
    prefix: "g",
    products: unixTools,
    packages: { apt: "findutils", dnf: "findutils", apk: "findutils", pacman: "findutils", brew: "findutils" },
    quirks: { brew: { folder: "libexec/gnubin" } }
  },
  {
    programs: ["fio"],
    packages: { apt: "fio", apk: "fio", brew: "fio", scoop: "fio" },
    homepage: "https://github.com/axboe/fio"
  },
  {
    programs: ["firebase"],
    ownSwitches: { CI: "true" },
    packages: { brew: "firebase-cli", scoop: "firebase", npm: "firebase-tools", mise: "firebase", asdf: "firebase" },
    homepage: "https://github.com/firebase/firebase-tools"
  },
  { programs: ["firefox"], packages: { apt: "firefox-esr" } },
  { programs: ["fish"], packages: { apt: "fish", brew: "fish" }, homepage: "http://fishshell.com/" },
  // 1.16 obeys `--client-only`. 1.18 and later accept it, and contact the cluster all the same.
  {
    programs: ["fission"],
    recipe: { args: ["version", "--client-only"], refuse: "it contacts its cluster when asked for its version" },
    onlyGoesOnline: true,
    products: [
      {
        id: "fission",
        title: "Fission",
        banner: /^client:/m,
        // A build without its number still prints the server's.
        version: /^client:\n(?: .*\n)*? {2}fission\/core:\n(?: {4}.*\n)*? {4}Version: v?(\S+)/m
      }
    ],
    packages: { scoop: "fission-cli", mise: "fission", asdf: "fission" },
    homepage: "https://github.com/fission/fission"
  },
  {
    programs: ["flac"],
    packages: { apt: "flac", dnf: "flac", pacman: "flac", brew: "flac", scoop: "flac" },
    homepage: "https://xiph.org/flac/"
  },
  {
    programs: ["flake8"],
    packages: { apt: "flake8", brew: "flake8", pip: "flake8", conda: "flake8" },
    homepage: "https://flake8.pycqa.org"
  },
  {
    programs: ["flamingo"],
    packages: { scoop: "flamingo", mise: "flamingo", asdf: "flamingo" },
    homepage: "https://github.com/flux-subsystem-argo/flamingo"
  },
  {
    programs: ["flatc"],
    packages: { apt: "flatbuffers-compiler", brew: "flatbuffers", scoop: "flatc", mise: "flatc", asdf: "flatc" },
    homepage: "https://github.com/google/flatbuffers"
  },
  { programs: ["flatpak-builder"], packages: { apt: "flatpak-builder" } },
  {
    programs: ["flex"],
    packages: {
      apt: "flex",
      dnf: "flex",
      apk: "flex",
      pacman: "flex",
      brew: "flex",
      scoop: "winflexbison",
      conda: "flex"
    },
    quirks: { brew: { folder: "bin" } },
    homepage: "https://github.com/westes/flex"
  },
  { programs: ["fluidsynth"], packages: { apt: "fluidsynth" } },
  {
    programs: ["flutter"],
    recipe: { args: ["--no-version-check", "--suppress-analytics", "--version"] },
    packages: { brew: "cask:flutter", mise: "flutter", asdf: "flutter" },
    homepage: "https://flutter.dev"
  },
  {
    programs: ["fluttergen"],
    packages: { mise: "fluttergen", asdf: "fluttergen" },
    homepage: "https://github.com/FlutterGen/flutter_gen"
  },
  {
    programs: ["flux"],
    shortNames: ["flux2"],
    recipe: { args: ["--version"] },
    packages: { scoop: "flux", mise: "flux2", asdf: "flux2" },
    homepage: "https://github.com/fluxcd/flux2"
  },
  {
    programs: ["flux-operator"],
    recipe: { args: ["--version"] },
    packages: { mise: "flux-operator" },
    homepage: "https://github.com/controlplaneio-fluxcd/flux-operator"
  },
  {
    programs: ["flux-operator-mcp"],
    packages: { mise: "flux-operator-mcp" },
    homepage: "https://github.com/controlplaneio-fluxcd/flux-operator"
  },
  {
    programs: ["fly"],
    recipe: { args: ["--version"], otherArgs: [["version"]] },
    packages: { scoop: "concourse-fly", mise: "fly", asdf: "fly" },
    homepage: "https://github.com/concourse/concourse"
  },
  {
    programs: ["flyctl"],
    recipe: { args: ["--version"], otherArgs: [["version"]] },
    switches: { FLY_NO_UPDATE_CHECK: "1", FLY_NO_INCIDENTS_CHECK: "1", FLY_SEND_METRICS: "false" },
    packages: { brew: "flyctl", scoop: "flyctl", mise: "flyctl", asdf: "flyctl" },
    homepage: "https://github.com/superfly/flyctl"
  },
  {
    programs: ["flyway"],
    packages: { brew: "flyway", scoop: "flyway", mise: "flyway", asdf: "flyway" },
    homepage: "https://github.com/flyway/flyway"
  },
  { programs: ["fnox"], packages: { mise: "fnox" }, homepage: "https://github.com/jdx/fnox" },
  {
    programs: ["forge"],
    shortNames: ["foundry"],
    packages: { brew: "foundry", mise: "foundry" },
    homepage: "https://github.com/foundry-rs/foundry"
  },
  {
    programs: ["fossil"],
    recipe: { args: ["version"] },
    packages: { apt: "fossil", brew: "fossil", scoop: "fossil" },
    homepage: "https://fossil-scm.org"
  },
  { programs: ["fpc"], recipe: { args: ["-iV"] } },
  {
    programs: ["func"],
    shortNames: ["azure-functions-core-tools"],
    packages: {
      scoop: "azure-functions-core-tools",
      mise: "azure-functions-core-tools",
      asdf: "azure-functions-core-tools"
    },
    homepage: "https://learn.microsoft.com/en-us/azure/azure-functions/functions-run-local"
  },
  {
    programs: ["func-e"],
    packages: { brew: "func-e", mise: "func-e", asdf: "func-e" },
    homepage: "https://github.com/tetratelabs/func-e"
  },
  {
    programs: ["furyctl"],
    recipe: {
      args: ["version", "--disable-analytics"],
      otherArgs: [["version"]],
      refuse: "it checks for updates when asked for its version"
    },
    onlyGoesOnline: true,
    packages: { mise: "furyctl", asdf: "furyctl" },
    homepage: "https://github.com/sighupio/furyctl"
  },
  { programs: ["fvm"], homepage: "https://fvm.app" },
  { programs: ["fwupdmgr", "fwupdtool"], recipe: { pattern: /org\.freedesktop\.fwupd +(\S+)/ } },
  {
    programs: ["fx"],
    packages: { pacman: "fx", brew: "fx", scoop: "fx", mise: "fx", asdf: "fx" },
    homepage: "https://github.com/antonmedv/fx"
  },
  {
    programs: ["fzf"],
    packages: {
      apt: "fzf",
      dnf: "fzf",
      apk: "fzf",
      pacman: "fzf",
      brew: "fzf",
      scoop: "fzf",
      winget: "junegunn.fzf",
      mise: "fzf",
      asdf: "fzf",
      conda: "fzf"
    },
    homepage: "https://github.com/junegunn/fzf"
  }
]
