import { unixTools } from "../shared.ts"
import type { ToolInfo } from "../toolInfo.ts"

export const tools: ReadonlyArray<ToolInfo> = [
  { programs: ["t_coffee"], recipe: { args: ["-version"] } },
  { programs: ["tailpipe"], packages: { mise: "tailpipe" }, homepage: "https://github.com/turbot/tailpipe" },
  { programs: ["tak"], packages: { cargo: "tak-cli", mise: "tak" }, homepage: "https://github.com/jdx/tak" },
  {
    programs: ["talhelper"],
    packages: { brew: "talhelper", mise: "talhelper", asdf: "talhelper" },
    homepage: "https://github.com/budimanjojo/talhelper"
  },
  {
    programs: ["talosctl"],
    shortNames: ["talos"],
    recipe: { args: ["version", "--client", "--short"], pattern: /Talos v(\S+)/ },
    packages: { brew: "talosctl", scoop: "talosctl", mise: "talosctl", asdf: "talosctl" },
    homepage: "https://github.com/siderolabs/talos"
  },
  {
    programs: ["tanzu"],
    recipe: { args: ["version"] },
    packages: { mise: "tanzu", asdf: "tanzu" },
    homepage: "https://github.com/vmware-tanzu/tanzu-cli"
  },
  {
    programs: ["taplo"],
    packages: { brew: "taplo", scoop: "taplo", cargo: "taplo-cli", mise: "taplo" },
    homepage: "https://github.com/tamasfe/taplo"
  },
  {
    programs: ["tar"],
    otherNames: ["gtar"],
    products: unixTools,
    packages: { apt: "tar", dnf: "tar", apk: "tar", pacman: "tar", brew: "gnu-tar", scoop: "tar" },
    quirks: { brew: { folder: "libexec/gnubin" } },
    homepage: "https://www.gnu.org/software/tar/"
  },
  { programs: ["tart"], packages: { mise: "tart" }, homepage: "https://github.com/openai/tart" },
  {
    programs: ["task"],
    // Both products answer `--version` with a bare number, so `--help` comes first. Without a file of settings Taskwarrior
    // stops there, before it opens its data or runs a hook.
    recipe: { args: ["--help"], otherArgs: [["--version"]] },
    ownSwitches: { TASKRC: "/dev/null/taskrc" },
    products: [
      {
        id: "go-task",
        title: "the task runner Task",
        banner: /^Usage: task \[|^Task version/m,
        // Its help has a Taskfile with `version: '3'`.
        version: /^(?:Task version: )?v?(\d+\.\d+\S*)/m
      },
      { id: "taskwarrior", title: "Taskwarrior", banner: /Taskwarrior|without rc file/ }
    ],
    owned: true,
    packages: {
      apk: "go-task-task",
      brew: "go-task",
      scoop: "task",
      winget: "Task.Task",
      npm: "@go-task/cli",
      mise: "task",
      asdf: "task"
    },
    homepage: "https://github.com/go-task/task"
  },
  {
    programs: ["tbls"],
    recipe: { args: ["version"] },
    packages: { brew: "tbls", mise: "tbls" },
    homepage: "https://github.com/k1LoW/tbls"
  },
  { programs: ["tcc"], packages: { apt: "tcc", brew: "tcc" }, homepage: "http://www.tinycc.org/" },
  {
    programs: ["tctl"],
    recipe: { args: ["--version"], otherArgs: [["version"]] },
    switches: { TELEPORT_TOOLS_VERSION: "off" },
    packages: { brew: "tctl", mise: "tctl", asdf: "tctl" },
    homepage: "https://github.com/temporalio/tctl"
  },
  {
    programs: ["teleport"],
    shortNames: ["teleport-community", "teleport-ent"],
    packages: { brew: "teleport", mise: "teleport-community", asdf: "teleport-community" }
  },
  // Telepresence 1 has only `--version`.
  {
    programs: ["telepresence"],
    recipe: {
      args: ["version"],
      otherArgs: [["--version"]],
      refuse: "it contacts its daemons and cluster when asked for its version"
    },
    onlyGoesOnline: true,
    ownSwitches: { SCOUT_DISABLE: "1" },
    packages: { mise: "telepresence", asdf: "telepresence" },
    homepage: "https://github.com/telepresenceio/telepresence"
  },
  {
    programs: ["teller"],
    packages: { brew: "teller", mise: "teller", asdf: "teller" },
    homepage: "https://github.com/tellerops/teller"
  },
  {
    programs: ["temporal"],
    packages: { brew: "temporal", mise: "temporal", asdf: "temporal" },
    homepage: "https://github.com/temporalio/temporal"
  },
  {
    programs: ["termshark"],
    packages: { apt: "termshark", pacman: "termshark", brew: "termshark", scoop: "termshark" },
    homepage: "https://github.com/gcla/termshark"
  },
  { programs: ["terradozer"], packages: { asdf: "terradozer" }, homepage: "https://github.com/jckuester/terradozer" },
  // All of HashiCorp's tools read this switch.
  {
    programs: ["terraform"],
    switches: { CHECKPOINT_DISABLE: "1" },
    packages: {
      pacman: "terraform",
      brew: "hashicorp/tap/terraform",
      scoop: "terraform",
      winget: "Hashicorp.Terraform",
      mise: "terraform",
      asdf: "terraform",
      conda: "terraform"
    },
    homepage: "https://github.com/hashicorp/terraform"
  },
  {
    programs: ["terraform-docs"],
    packages: { brew: "terraform-docs", scoop: "terraform-docs", mise: "terraform-docs", asdf: "terraform-docs" },
    homepage: "https://github.com/terraform-docs/terraform-docs"
  },
  {
    programs: ["terraform-ls"],
    packages: { brew: "terraform-ls", scoop: "terraform-ls", mise: "terraform-ls", asdf: "terraform-ls" },
    homepage: "https://github.com/hashicorp/terraform-ls"
  },
  {
    programs: ["terraform-lsp"],
    packages: { brew: "terraform-lsp", mise: "terraform-lsp", asdf: "terraform-lsp" },
    homepage: "https://github.com/juliosueiras/terraform-lsp"
  },
  {
    programs: ["terraform-validator"],
    packages: { mise: "terraform-validator", asdf: "terraform-validator" },
    homepage: "https://github.com/thazelart/terraform-validator"
  },
  {
    programs: ["terraformer"],
    packages: { brew: "terraformer", scoop: "terraformer", mise: "terraformer", asdf: "terraformer" },
    homepage: "https://github.com/GoogleCloudPlatform/terraformer"
  },
  {
    programs: ["terragrunt"],
    packages: { brew: "terragrunt", scoop: "terragrunt", mise: "terragrunt", asdf: "terragrunt" },
    homepage: "https://github.com/gruntwork-io/terragrunt"
  },
  {
    programs: ["terramate"],
    recipe: { args: ["--version"] },
    packages: { brew: "terramate", mise: "terramate", asdf: "terramate" },
    homepage: "https://github.com/terramate-io/terramate"
  },
  {
    programs: ["terrascan"],
    recipe: { args: ["version"] },
    packages: { brew: "terrascan", scoop: "terrascan", mise: "terrascan", asdf: "terrascan" },
    homepage: "https://github.com/tenable/terrascan"
  },
  {
    programs: ["tesseract"],
    packages: {
      apt: "tesseract-ocr",
      dnf: "tesseract",
      apk: "tesseract-ocr",
      pacman: "tesseract",
      brew: "tesseract",
      scoop: "tesseract",
      conda: "tesseract"
    },
    homepage: "https://github.com/tesseract-ocr/"
  },
  {
    programs: ["tf-summarize"],
    recipe: { args: ["-v"] },
    packages: { brew: "tf-summarize", scoop: "tf-summarize", mise: "tf-summarize", asdf: "tf-summarize" },
    homepage: "https://github.com/dineshba/tf-summarize"
  },
  { programs: ["tfc-agent"], packages: { mise: "tfc-agent", asdf: "tfc-agent" } },
  // `--version` comes first for the sake of other programs of this name.
  {
    programs: ["tfctl"],
    recipe: { otherArgs: [["version"]], refuse: "it contacts the cluster when asked for its version" },
    onlyGoesOnline: true,
    products: [
      {
        id: "tofu-controller",
        title: "Tofu Controller's",
        banner: /^(?:tofu|tf)-controller:/m,
        // Early releases print only the controller's version.
        version: /^ +release: v?(\S+)/m
      }
    ],
    packages: { mise: "tfctl", asdf: "tfctl" },
    homepage: "https://github.com/flux-iac/tofu-controller"
  },
  {
    programs: ["tfenv"],
    packages: { brew: "tfenv", mise: "tfenv", asdf: "tfenv" },
    homepage: "https://github.com/tfutils/tfenv"
  },
  {
    programs: ["tflint"],
    switches: { TFLINT_DISABLE_VERSION_CHECK: "1" },
    packages: { brew: "tflint", scoop: "tflint", mise: "tflint", asdf: "tflint" },
    homepage: "https://github.com/terraform-linters/tflint"
  },
  {
    programs: ["tfmigrate"],
    packages: { brew: "tfmigrate", mise: "tfmigrate", asdf: "tfmigrate" },
    homepage: "https://github.com/minamijoyo/tfmigrate"
  },
  {
    programs: ["tfnotify"],
    packages: { mise: "tfnotify", asdf: "tfnotify" },
    homepage: "https://github.com/mercari/tfnotify"
  },
  {
    programs: ["tfsec"],
    packages: { brew: "tfsec", scoop: "tfsec", mise: "tfsec", asdf: "tfsec" },
    homepage: "https://github.com/aquasecurity/tfsec"
  },
  {
    programs: ["tfstate-lookup"],
    packages: { mise: "tfstate-lookup", asdf: "tfstate-lookup" },
    homepage: "https://github.com/fujiwara/tfstate-lookup"
  },
  {
    programs: ["tfswitch"],
    packages: { scoop: "terraform-switcher", mise: "tfswitch", asdf: "tfswitch" },
    homepage: "https://github.com/warrensbox/terraform-switcher"
  },
  {
    programs: ["tfupdate"],
    packages: { brew: "tfupdate", mise: "tfupdate", asdf: "tfupdate" },
    homepage: "https://github.com/minamijoyo/tfupdate"
  },
  { programs: ["tiffinfo", "tiffcp", "tiff2pdf"], recipe: { args: ["-h"], pattern: /LIBTIFF, Version (\S+)/ } },
  {
    programs: ["tig"],
    packages: { apt: "tig", dnf: "tig", apk: "tig", pacman: "tig", brew: "tig" },
    homepage: "https://jonas.github.io/tig/"
  },
  {
    programs: ["tigerbeetle"],
    recipe: { args: ["version"] },
    packages: { mise: "tigerbeetle" },
    homepage: "https://github.com/tigerbeetle/tigerbeetle"
  },
  {
    programs: ["tilt"],
    recipe: { args: ["version"] },
    packages: { brew: "tilt", mise: "tilt", asdf: "tilt" },
    homepage: "https://github.com/tilt-dev/tilt"
  },
  {
    programs: ["timoni"],
    packages: { brew: "timoni", scoop: "timoni", mise: "timoni", asdf: "timoni" },
    homepage: "https://github.com/stefanprodan/timoni"
  },
  {
    programs: ["tinygo"],
    recipe: { args: ["version"] },
    packages: { dnf: "tinygo", scoop: "tinygo", mise: "tinygo" },
    homepage: "https://github.com/tinygo-org/tinygo"
  },
  {
    programs: ["tinymist"],
    packages: { brew: "tinymist", scoop: "tinymist", mise: "tinymist" },
    homepage: "https://github.com/Myriad-Dreamin/tinymist"
  },
  {
    programs: ["tirith"],
    packages: { cargo: "tirith", mise: "tirith" },
    homepage: "https://github.com/sheeki03/tirith"
  },
  {
    programs: ["tk"],
    shortNames: ["tanka"],
    packages: { brew: "tanka", mise: "tanka", asdf: "tanka" },
    homepage: "https://github.com/grafana/tanka"
  },
  {
    programs: ["tkn"],
    shortNames: ["tekton", "tekton-cli"],
    recipe: { args: ["version", "--component", "client"] },
    packages: { pacman: "tekton-cli", brew: "tektoncd-cli", scoop: "tektoncd-cli", mise: "tekton", asdf: "tekton-cli" },
    homepage: "https://github.com/tektoncd/cli"
  },
  {
    programs: ["tldr"],
    shortNames: ["tealdeer", "tlrc"],
    packages: {
      apt: "tealdeer",
      dnf: "tealdeer",
      pacman: "tealdeer",
      brew: "tealdeer",
      scoop: "tealdeer",
      mise: "tealdeer"
    },
    homepage: "https://github.com/tealdeer-rs/tealdeer"
  },
  {
    programs: ["tlmgr"],
    shortNames: ["tinytex"],
    bundles: ["tinytex"],
    packages: { mise: "tinytex", asdf: "tinytex" }
  },
  {
    programs: ["tmux"],
    recipe: { args: ["-V"] },
    packages: { apt: "tmux", dnf: "tmux", apk: "tmux", pacman: "tmux", brew: "tmux", mise: "tmux", asdf: "tmux" },
    homepage: "https://github.com/tmux/tmux"
  },
  {
    programs: ["tofu"],
    shortNames: ["opentofu"],
    packages: {
      dnf: "opentofu",
      apk: "opentofu",
      pacman: "opentofu",
      brew: "opentofu",
      scoop: "opentofu",
      winget: "OpenTofu.Tofu",
      mise: "opentofu",
      asdf: "opentofu"
    },
    homepage: "https://github.com/opentofu/opentofu"
  },
  {
    programs: ["tokei"],
    packages: {
      dnf: "tokei",
      apk: "tokei",
      pacman: "tokei",
      brew: "tokei",
      scoop: "tokei",
      winget: "XAMPPRocky.tokei",
      cargo: "tokei",
      mise: "tokei",
      asdf: "tokei"
    },
    homepage: "https://github.com/XAMPPRocky/tokei"
  },
  { programs: ["tombi"], packages: { scoop: "tombi", mise: "tombi" }, homepage: "https://github.com/tombi-toml/tombi" },
  {
    programs: ["tonnage"],
    packages: { mise: "tonnage", asdf: "tonnage" },
    homepage: "https://github.com/elementalvoid/tonnage"
  },
  {
    programs: ["topgrade"],
    packages: { brew: "topgrade", scoop: "topgrade", cargo: "topgrade", mise: "topgrade" },
    homepage: "https://github.com/topgrade-rs/topgrade"
  },
  {
    programs: ["tor"],
    packages: { apt: "tor", dnf: "tor", pacman: "tor", brew: "tor", scoop: "tor" },
    homepage: "https://www.torproject.org/"
  },
  { programs: ["tox"], packages: { apt: "tox", brew: "tox", pip: "tox", conda: "tox" }, homepage: "https://tox.wiki" },
  {
    programs: ["tput"],
    recipe: { args: ["-V"] },
    packages: { apt: "ncurses-bin", brew: "ncurses" },
    // It prints the date of its patch level as a third part.
    quirks: { apt: { otherVersion: true }, brew: { otherVersion: true } },
    homepage: "https://invisible-island.net/ncurses/"
  },
  {
    programs: ["traefik"],
    recipe: { args: ["version"] },
    packages: { brew: "traefik", scoop: "traefik", mise: "traefik", asdf: "traefik" },
    homepage: "https://github.com/traefik/traefik"
  },
  {
    programs: ["transmission-cli"],
    packages: { apt: "transmission-cli", brew: "transmission-cli" },
    homepage: "https://transmissionbt.com/"
  },
  {
    programs: ["trash"],
    packages: { apt: "trash-cli", dnf: "trash-cli", pacman: "trash-cli", brew: "trash-cli" },
    homepage: "https://github.com/andreafrancia/trash-cli"
  },
  {
    programs: ["trdsql"],
    packages: { brew: "trdsql", scoop: "trdsql", mise: "trdsql", asdf: "trdsql" },
    homepage: "https://github.com/noborus/trdsql"
  },
  {
    programs: ["tree"],
    packages: { apt: "tree", dnf: "tree", pacman: "tree", brew: "tree" },
    homepage: "http://mama.indstate.edu/users/ice/tree/"
  },
  {
    programs: ["tree-sitter"],
    packages: { brew: "tree-sitter-cli", scoop: "tree-sitter", mise: "tree-sitter", asdf: "tree-sitter" },
    homepage: "https://github.com/tree-sitter/tree-sitter"
  },
  { programs: ["trickle"], recipe: { args: ["-V"] } },
  {
    programs: ["tridentctl"],
    recipe: { args: ["version", "--client"], pattern: /\| (\d\S*)/ },
    packages: { mise: "tridentctl", asdf: "tridentctl" },
    homepage: "https://github.com/NetApp/trident"
  },
  {
    programs: ["trivy"],
    packages: { brew: "trivy", scoop: "trivy", mise: "trivy", asdf: "trivy" },
    homepage: "https://github.com/aquasecurity/trivy"
  },
  {
    programs: ["trufflehog"],
    packages: { brew: "trufflehog", scoop: "trufflehog", mise: "trufflehog" },
    homepage: "https://github.com/trufflesecurity/trufflehog"
  },
  { programs: ["trunk"], packages: { npm: "@trunkio/launcher", mise: "trunk" } },
  {
    programs: ["trzsz"],
    shortNames: ["trzsz-go"],
    packages: { brew: "trzsz-go", scoop: "trzsz", mise: "trzsz-go" },
    homepage: "https://github.com/trzsz/trzsz-go"
  },
  {
    programs: ["tsc"],
    packages: {
      apt: "node-typescript",
      dnf: "typescript",
      pacman: "typescript",
      brew: "typescript",
      npm: "typescript"
    },
    homepage: "https://www.typescriptlang.org/"
  },
  { programs: ["tsh"], recipe: { args: ["version", "--client"] }, switches: { TELEPORT_TOOLS_VERSION: "off" } },
  { programs: ["tsql"], recipe: { args: ["-C"], pattern: /freetds v(\S+)/ } },
  {
    programs: ["tssh"],
    shortNames: ["trzsz-ssh"],
    packages: { brew: "trzsz-ssh", scoop: "tssh", go: "github.com/trzsz/trzsz-ssh/cmd/tssh", mise: "trzsz-ssh" },
    homepage: "https://github.com/trzsz/trzsz-ssh"
  },
  {
    programs: ["tsuru"],
    recipe: { args: ["version"], refuse: "it contacts its server when asked for its version" },
    onlyGoesOnline: true,
    ownSwitches: { TSURU_CLIENT_FORCE_CHECK_UPDATES: "false", TSURU_CLIENT_SELF_UPDATE_SNOOZE_DURATION: "87600h" },
    packages: { mise: "tsuru", asdf: "tsuru" },
    homepage: "https://github.com/tsuru/tsuru-client"
  },
  {
    programs: ["ttyd"],
    packages: { brew: "ttyd", scoop: "ttyd", mise: "ttyd", asdf: "ttyd" },
    homepage: "https://github.com/tsl0922/ttyd"
  },
  {
    programs: ["tuist"],
    recipe: { args: ["version"] },
    switches: { TUIST_CONFIG_STATS_OPT_OUT: "1" },
    packages: { mise: "tuist", asdf: "tuist" },
    homepage: "https://github.com/tuist/tuist"
  },
  { programs: ["turbo"], packages: { npm: "turbo", mise: "turbo" } },
  {
    programs: ["turso"],
    recipe: { args: ["--version"] },
    packages: { mise: "turso" },
    homepage: "https://github.com/tursodatabase/turso-cli"
  },
  { programs: ["tusd"], packages: { mise: "tusd" }, homepage: "https://github.com/tus/tusd" },
  {
    programs: ["tv"],
    shortNames: ["television"],
    packages: { pacman: "television", brew: "television", scoop: "extras/television", mise: "television" },
    homepage: "https://github.com/alexpasmantier/television"
  },
  { programs: ["twg"], packages: { mise: "twg" } },
  {
    programs: ["twine"],
    packages: { apt: "twine", brew: "twine", pip: "twine" },
    homepage: "https://twine.readthedocs.io"
  },
  {
    programs: ["tx"],
    shortNames: ["transifex"],
    packages: { mise: "transifex", asdf: "tx" },
    homepage: "https://github.com/transifex/cli"
  },
  { programs: ["ty"], packages: { scoop: "ty", mise: "ty" }, homepage: "https://github.com/astral-sh/ty" },
  {
    programs: ["typos"],
    packages: { brew: "typos-cli", scoop: "typos", cargo: "typos-cli", mise: "typos", asdf: "typos" },
    homepage: "https://github.com/crate-ci/typos"
  },
  {
    programs: ["typst"],
    packages: {
      brew: "typst",
      scoop: "typst",
      winget: "Typst.Typst",
      cargo: "typst-cli",
      mise: "typst",
      asdf: "typst"
    },
    homepage: "https://github.com/typst/typst"
  },
  {
    programs: ["typstyle"],
    packages: { brew: "typstyle", scoop: "typstyle", cargo: "typstyle", mise: "typstyle" },
    homepage: "https://github.com/typstyle-rs/typstyle"
  }
]
