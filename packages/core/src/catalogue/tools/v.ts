import { patchLevelAsPart } from "../spellings.ts"
import type { ToolInfo } from "../toolInfo.ts"

export const tools: ReadonlyArray<ToolInfo> = [
  {
    programs: ["v"],
    shortNames: ["vlang"],
    packages: { brew: "vlang", scoop: "v", mise: "v", asdf: "v" },
    homepage: "https://vlang.io"
  },
  { programs: ["v4l2-ctl"], packages: { apt: "v4l-utils" } },
  {
    programs: ["vacuum"],
    recipe: { args: ["version"] },
    packages: { scoop: "vacuum", mise: "vacuum" },
    homepage: "https://github.com/daveshanley/vacuum"
  },
  { programs: ["vagrant"], packages: { apt: "vagrant" }, homepage: "https://www.vagrantup.com" },
  {
    programs: ["vale"],
    packages: { brew: "vale", scoop: "vale", mise: "vale", asdf: "vale" },
    homepage: "https://github.com/vale-cli/vale"
  },
  {
    programs: ["vals"],
    recipe: { args: ["version"] },
    packages: { brew: "vals", scoop: "vals", mise: "vals", asdf: "vals" },
    homepage: "https://github.com/helmfile/vals"
  },
  { programs: ["varnishd"], recipe: { args: ["-V"], pattern: /\(varnish-(\S+)/ } },
  {
    programs: ["vault"],
    packages: { scoop: "vault", mise: "vault", asdf: "vault" },
    homepage: "https://github.com/hashicorp/vault"
  },
  {
    programs: ["vcluster"],
    packages: { brew: "vcluster", scoop: "vcluster", mise: "vcluster", asdf: "vcluster" },
    homepage: "https://github.com/loft-sh/vcluster"
  },
  {
    programs: ["vector"],
    packages: { pacman: "vector", scoop: "vector", mise: "vector" },
    homepage: "https://github.com/vectordotdev/vector"
  },
  // `--version` comes first for the sake of other programs of this name.
  {
    programs: ["vela"],
    shortNames: ["kubevela"],
    recipe: { otherArgs: [["version"]], refuse: "it contacts its cluster when asked for its version" },
    onlyGoesOnline: true,
    packages: { brew: "kubevela", mise: "kubevela", asdf: "kubevela" },
    homepage: "https://github.com/kubevela/kubevela"
  },
  {
    programs: ["velad"],
    recipe: { refuse: "it prints the version of KubeVela before its own" },
    packages: { mise: "velad", asdf: "velad" },
    homepage: "https://github.com/kubevela/velad"
  },
  {
    programs: ["velero"],
    recipe: { args: ["version", "--client-only"] },
    packages: { brew: "velero", scoop: "velero", mise: "velero", asdf: "velero" },
    homepage: "https://github.com/velero-io/velero"
  },
  {
    programs: ["vendir"],
    packages: { scoop: "carvel-vendir", mise: "vendir", asdf: "vendir" },
    homepage: "https://github.com/carvel-dev/vendir"
  },
  { programs: ["venom"], packages: { mise: "venom", asdf: "venom" }, homepage: "https://github.com/ovh/venom" },
  { programs: ["vercel"], packages: { brew: "vercel-cli", npm: "vercel", mise: "vercel" } },
  {
    programs: ["vespa"],
    shortNames: ["vespa-cli"],
    recipe: { args: ["version", "--no-check"], pattern: /Vespa CLI version (\S+)/ },
    packages: { brew: "vespa-cli", mise: "vespa-cli" },
    homepage: "https://github.com/vespa-engine/vespa"
  },
  {
    programs: ["vfox"],
    packages: { brew: "vfox", scoop: "vfox", mise: "vfox" },
    homepage: "https://github.com/version-fox/vfox"
  },
  {
    programs: ["vhs"],
    packages: { apk: "vhs", pacman: "vhs", brew: "vhs", scoop: "vhs", mise: "vhs", asdf: "vhs" },
    homepage: "https://github.com/charmbracelet/vhs"
  },
  {
    programs: ["victoria-metrics"],
    packages: { apt: "victoria-metrics", brew: "victoriametrics", mise: "victoria-metrics" },
    homepage: "https://github.com/VictoriaMetrics/VictoriaMetrics"
  },
  {
    programs: ["viddy"],
    packages: { apk: "viddy", brew: "viddy", scoop: "extras/viddy", mise: "viddy", asdf: "viddy" },
    homepage: "https://github.com/sachaos/viddy"
  },
  { programs: ["vifm"], packages: { apt: "vifm", brew: "vifm", scoop: "extras/vifm" }, homepage: "https://vifm.info/" },
  // Vim 9.0 with the patches 1 to 1378 is known as 9.0.1378.
  {
    programs: ["vim", "gvim"],
    recipe: {
      pattern: /IMproved (\d+\.\d+) .*\n(?:.*\n){0,2}?Included patches: 1-(\d+)/,
      format: "$1p$2",
      filter: patchLevelAsPart
    },
    packages: { apt: "vim", dnf: "vim-enhanced", pacman: "vim", brew: "vim", mise: "vim", asdf: "vim" }
  },
  {
    programs: ["vips", "vipsheader", "vipsthumbnail"],
    packages: { apt: "libvips-tools", brew: "vips" },
    homepage: "https://libvips.github.io/libvips/"
  },
  { programs: ["virtctl"], recipe: { args: ["version", "--client"], pattern: /GitVersion:"v?([^"]+)"/ } },
  {
    programs: ["virtualenv"],
    packages: { apt: "python3-virtualenv", brew: "virtualenv", pip: "virtualenv" },
    homepage: "https://virtualenv.pypa.io/"
  },
  {
    programs: ["vivid"],
    packages: { apt: "vivid", brew: "vivid", scoop: "vivid", cargo: "vivid", mise: "vivid" },
    homepage: "https://github.com/sharkdp/vivid"
  },
  { programs: ["vp"], shortNames: ["viteplus"], packages: { npm: "vite-plus", mise: "viteplus" } },
  { programs: ["vpxenc"], recipe: { args: ["--help"], pattern: /Encoder v(\S+)/ } },
  {
    programs: ["vultr-cli"],
    shortNames: ["vultr"],
    recipe: { args: ["version"] },
    packages: { dnf: "vultr-cli", pacman: "vultr-cli", scoop: "vultr", mise: "vultr", asdf: "vultr-cli" },
    homepage: "https://github.com/vultr/vultr-cli"
  }
]
