import { unixTools } from "../shared.ts"
import type { ToolInfo } from "../toolInfo.ts"

export const tools: ReadonlyArray<ToolInfo> = [
  {
    programs: ["pachctl"],
    recipe: { args: ["version", "--client-only"] },
    packages: { asdf: "pachctl" },
    homepage: "https://github.com/pachyderm/pachyderm"
  },
  {
    programs: ["pack"],
    shortNames: ["buildpack", "buildpacks"],
    packages: { scoop: "pack", mise: "buildpack", asdf: "buildpack" },
    homepage: "https://github.com/buildpacks/pack"
  },
  {
    programs: ["packer"],
    packages: { apt: "packer", pacman: "packer", scoop: "packer", mise: "packer", asdf: "packer" },
    homepage: "https://github.com/hashicorp/packer"
  },
  {
    programs: ["pactl", "paplay", "parecord"],
    packages: { apt: "pulseaudio-utils" },
    homepage: "https://www.pulseaudio.org"
  },
  {
    programs: ["pandoc"],
    packages: {
      apt: "pandoc",
      dnf: "pandoc-cli",
      apk: "pandoc-cli",
      pacman: "pandoc-cli",
      brew: "pandoc",
      scoop: "pandoc",
      winget: "JohnMacFarlane.Pandoc",
      mise: "pandoc",
      asdf: "pandoc",
      conda: "pandoc"
    },
    homepage: "https://github.com/jgm/pandoc"
  },
  {
    programs: ["pants"],
    otherNames: ["scie-pants"],
    recipe: { refuse: "it downloads the build tool before it answers" }
  },
  {
    programs: ["par2"],
    packages: { apt: "par2", brew: "par2", scoop: "par2cmdline" },
    homepage: "https://github.com/Parchive/par2cmdline/"
  },
  {
    programs: ["patat"],
    packages: { apt: "patat", brew: "patat", mise: "patat", asdf: "patat" },
    homepage: "https://github.com/jaspervdj/patat"
  },
  {
    programs: ["patch"],
    otherNames: ["gpatch"],
    products: unixTools,
    packages: { apt: "patch", dnf: "patch", apk: "patch", pacman: "patch", brew: "gpatch", scoop: "patch" },
    quirks: { brew: { folder: "libexec/gnubin" } },
    homepage: "https://savannah.gnu.org/projects/patch/"
  },
  { programs: ["patchelf"], packages: { apt: "patchelf" } },
  { programs: ["pbcopy", "clip.exe"], recipe: { refuse: "it could empty the clipboard" } },
  // It prints pdfTeX's version, but Debian keeps LaTeX apart from the engines.
  {
    programs: ["pdflatex", "latex"],
    recipe: { filter: (version) => version.replace(/^3\.14\d*-[\d.]+-/, "") },
    packages: { apt: "texlive-latex-base" },
    quirks: { apt: { otherVersion: true } },
    homepage: "https://www.tug.org/texlive/"
  },
  // TeX's and e-TeX's numbers come first: 3.141592653-2.6-1.40.24 is pdfTeX 1.40.24.
  {
    programs: ["pdftex", "xetex"],
    recipe: { filter: (version) => version.replace(/^3\.14\d*-[\d.]+-/, "") },
    folders: ["/Library/TeX/texbin"],
    packages: { apt: "texlive-binaries" },
    homepage: "https://www.tug.org/texlive/"
  },
  {
    programs: ["pdftk"],
    packages: { apt: "pdftk-java", brew: "pdftk-java" },
    homepage: "https://gitlab.com/pdftk-java/pdftk"
  },
  // Xpdf's programs of the same names exit with 99.
  {
    programs: [
      "pdftotext",
      "pdfinfo",
      "pdftoppm",
      "pdftocairo",
      "pdfimages",
      "pdffonts",
      "pdftohtml",
      "pdftops",
      "pdfunite",
      "pdfseparate"
    ],
    recipe: { args: ["-v"], exitCodes: [99] },
    packages: {
      apt: "poppler-utils",
      dnf: "poppler-utils",
      apk: "poppler-utils",
      pacman: "poppler",
      brew: "poppler",
      scoop: "poppler",
      winget: "oschwartz10612.Poppler",
      conda: "poppler"
    },
    homepage: "https://poppler.freedesktop.org/"
  },
  {
    programs: ["pdm"],
    packages: { apt: "python3-pdm", brew: "pdm", pip: "pdm", mise: "pdm", asdf: "pdm" },
    homepage: "https://pdm-project.org"
  },
  {
    programs: ["peco"],
    packages: { apt: "peco", pacman: "peco", brew: "peco", scoop: "peco", mise: "peco", asdf: "peco" },
    homepage: "https://github.com/peco/peco"
  },
  {
    programs: ["periphery"],
    packages: { brew: "periphery", mise: "periphery" },
    homepage: "https://github.com/peripheryapp/periphery"
  },
  // Perl's own modules write 5.10.1 as 5.010001.
  {
    programs: ["perl"],
    recipe: {
      filter: (version) =>
        version.replace(/^5\.(0\d\d)_?(\d{1,3})?$/, (_, minor, patch?: string) =>
          ["5", Number(minor), ...(patch ? [Number(patch.padEnd(3, "0"))] : [])].join(".")
        )
    },
    packages: {
      apt: "perl",
      dnf: "perl-interpreter",
      apk: "perl",
      pacman: "perl",
      brew: "perl",
      scoop: "perl",
      winget: "StrawberryPerl.StrawberryPerl",
      mise: "perl",
      asdf: "perl"
    },
    homepage: "https://github.com/skaji/relocatable-perl"
  },
  { programs: ["pg_dump", "pg_restore"], samePackageAs: "psql", quirks: { brew: { folder: "bin" } } },
  { programs: ["pgbackrest"], recipe: { args: ["version"] } },
  { programs: ["pgroll"], packages: { scoop: "pgroll", mise: "pgroll" }, homepage: "https://github.com/xataio/pgroll" },
  {
    programs: ["php"],
    packages: {
      apt: "php-cli",
      dnf: "php-cli",
      apk: "php",
      pacman: "php",
      brew: "php",
      scoop: "php",
      winget: "PHP.PHP.8.4",
      mise: "php",
      asdf: "php"
    },
    series: { brew: { name: "php@{2}", folder: "bin", known: ["8.2", "8.3", "8.4"] }, winget: { name: "PHP.PHP.{2}" } },
    homepage: "https://www.php.net/"
  },
  {
    programs: ["pi"],
    packages: { scoop: "pi-coding-agent", npm: "@earendil-works/pi-coding-agent", mise: "pi" },
    homepage: "https://github.com/earendil-works/pi"
  },
  { programs: ["pigz", "unpigz"], packages: { apt: "pigz" }, homepage: "https://zlib.net/pigz/" },
  {
    programs: ["pinact"],
    packages: { brew: "pinact", mise: "pinact" },
    homepage: "https://github.com/suzuki-shunsuke/pinact"
  },
  { programs: ["ping", "ping6"], recipe: { args: ["-V"], pattern: /iputils[ -]s?(\d+)/ } },
  { programs: ["pinniped"], recipe: { args: ["version"] } },
  {
    programs: ["pinniped-cli"],
    shortNames: ["pinniped"],
    packages: { mise: "pinniped" },
    homepage: "https://github.com/vmware/pinniped"
  },
  {
    programs: ["pint"],
    packages: { brew: "pint", mise: "pint", asdf: "pint" },
    homepage: "https://github.com/cloudflare/pint"
  },
  {
    programs: ["pip"],
    otherNames: ["pip3"],
    packages: {
      apt: "python3-pip",
      dnf: "python3-pip",
      apk: "py3-pip",
      pacman: "python-pip",
      brew: "python",
      scoop: "python",
      winget: "Python.Python.3.13"
    },
    runsOn: "python3",
    shipsWithRuntime: [],
    homepage: "https://pip.pypa.io/"
  },
  {
    programs: ["pip-compile"],
    packages: { brew: "pip-tools", pip: "pip-tools" },
    homepage: "https://github.com/jazzband/pip-tools"
  },
  {
    programs: ["pip3"],
    samePackageAs: "pip",
    runsOn: "python3",
    shipsWithRuntime: [],
    homepage: "https://pip.pypa.io/"
  },
  {
    programs: ["pipectl"],
    recipe: { args: ["version"] },
    packages: { mise: "pipectl", asdf: "pipectl" },
    homepage: "https://github.com/pipe-cd/pipecd"
  },
  {
    programs: ["pipenv"],
    packages: { apt: "pipenv", pacman: "python-pipenv", brew: "pipenv", pip: "pipenv", mise: "pipenv" },
    homepage: "https://github.com/pypa/pipenv"
  },
  {
    programs: ["pipx"],
    packages: {
      apt: "pipx",
      dnf: "pipx",
      apk: "pipx",
      pacman: "python-pipx",
      brew: "pipx",
      scoop: "pipx",
      mise: "pipx",
      asdf: "pipx",
      pip: "pipx"
    },
    homepage: "https://github.com/pypa/pipx"
  },
  { programs: ["pitchfork"], packages: { mise: "pitchfork" }, homepage: "https://github.com/jdx/pitchfork" },
  {
    programs: ["pivnet"],
    recipe: { args: ["version"] },
    packages: { mise: "pivnet", asdf: "pivnet" },
    homepage: "https://github.com/pivotal-cf/pivnet-cli"
  },
  {
    programs: ["pixi"],
    packages: {
      apk: "pixi",
      pacman: "pixi",
      brew: "pixi",
      scoop: "pixi",
      winget: "prefix-dev.pixi",
      mise: "pixi",
      asdf: "pixi"
    },
    homepage: "https://github.com/prefix-dev/pixi"
  },
  {
    programs: ["pkg-config"],
    otherNames: ["pkgconf"],
    packages: {
      apt: "pkgconf",
      dnf: "pkgconf-pkg-config",
      apk: "pkgconf",
      pacman: "pkgconf",
      brew: "pkgconf",
      scoop: "pkgconf"
    },
    homepage: "https://www.freedesktop.org/wiki/Software/pkg-config/"
  },
  { programs: ["pkgin"], recipe: { args: ["-v"] } },
  {
    programs: ["pkl"],
    packages: { brew: "pkl", scoop: "pkl-cli", mise: "pkl", asdf: "pkl" },
    homepage: "https://github.com/apple/pkl"
  },
  {
    programs: ["plantuml"],
    recipe: { args: ["-version"] },
    packages: { apt: "plantuml", brew: "plantuml" },
    homepage: "http://plantuml.com/"
  },
  {
    programs: ["please"],
    packages: { mise: "please", asdf: "please" },
    homepage: "https://github.com/thought-machine/please"
  },
  { programs: ["pleasew"], recipe: { refuse: "it downloads the build tool before it answers" } },
  {
    programs: ["pluto"],
    recipe: { args: ["version"], pattern: /Version:(\S+)/ },
    packages: { brew: "pluto", scoop: "pluto", mise: "pluto", asdf: "pluto" },
    homepage: "https://github.com/FairwindsOps/pluto"
  },
  {
    programs: ["pngcrush"],
    packages: { apt: "pngcrush", brew: "pngcrush" },
    homepage: "http://pmt.sourceforge.net/pngcrush/"
  },
  {
    programs: ["pngquant"],
    packages: { apt: "pngquant", brew: "pngquant", scoop: "pngquant" },
    homepage: "https://pngquant.org/"
  },
  {
    programs: ["pnmtopng", "pngtopnm", "pamscale", "pnmscale"],
    recipe: { pattern: /Version: Netpbm (\S+)/ },
    packages: { apt: "netpbm", brew: "netpbm" },
    homepage: "https://netpbm.sourceforge.net/"
  },
  {
    programs: ["pnpm"],
    packages: {
      dnf: "pnpm",
      apk: "pnpm",
      pacman: "pnpm",
      brew: "pnpm",
      scoop: "pnpm",
      winget: "pnpm.pnpm",
      npm: "pnpm",
      mise: "pnpm",
      asdf: "pnpm"
    },
    runsOn: "node",
    runtimeNeeds: [
      ["9", ">=18.12"],
      ["10", ">=18.12"],
      ["11", ">=22.13"],
      ["12", ">=18"]
    ],
    launcher: {
      fails: /NO_OFFLINE_META|pnpm add pnpm@|Cannot use the pnpm version this project pins/,
      itself: { npm_config_manage_package_manager_versions: "false", pnpm_config_pm_on_fail: "ignore" }
    },
    homepage: "https://github.com/pnpm/pnpm"
  },
  {
    programs: ["pocketbase"],
    packages: { brew: "pocketbase", scoop: "pocketbase", mise: "pocketbase" },
    homepage: "https://github.com/pocketbase/pocketbase"
  },
  {
    programs: ["pod"],
    shortNames: ["cocoapods"],
    packages: { brew: "cocoapods", gem: "cocoapods", mise: "cocoapods", asdf: "cocoapods" }
  },
  {
    programs: ["podlet"],
    packages: { brew: "podlet", cargo: "podlet", mise: "podlet" },
    homepage: "https://github.com/containers/podlet"
  },
  {
    programs: ["podman", "podman-remote"],
    recipe: { args: ["--version"] },
    packages: {
      apt: "podman",
      dnf: "podman",
      apk: "podman",
      pacman: "podman",
      brew: "podman",
      scoop: "podman",
      winget: "RedHat.Podman",
      mise: "podman"
    },
    homepage: "https://github.com/podman-container-tools/podman"
  },
  {
    programs: ["podman-tui"],
    recipe: { args: ["version"] },
    packages: { brew: "podman-tui", scoop: "podman-tui", mise: "podman-tui" },
    homepage: "https://github.com/containers/podman-tui"
  },
  { programs: ["podwebserver"], recipe: { refuse: "it would start a server" } },
  {
    programs: ["poetry"],
    packages: {
      apt: "python3-poetry",
      dnf: "poetry",
      apk: "poetry",
      pacman: "python-poetry",
      brew: "poetry",
      scoop: "poetry",
      pip: "poetry",
      mise: "poetry",
      asdf: "poetry",
      conda: "poetry"
    },
    homepage: "https://python-poetry.org/"
  },
  {
    programs: ["polaris"],
    recipe: { args: ["version"] },
    packages: { brew: "polaris", mise: "polaris", asdf: "polaris" },
    homepage: "https://github.com/FairwindsOps/polaris"
  },
  {
    programs: ["popeye"],
    recipe: { args: ["version"] },
    packages: { brew: "popeye", scoop: "popeye", mise: "popeye", asdf: "popeye" },
    homepage: "https://github.com/derailed/popeye"
  },
  { programs: ["port"], recipe: { args: ["version"] } },
  {
    programs: ["porter"],
    packages: { brew: "porter", mise: "porter" },
    homepage: "https://github.com/getporter/porter"
  },
  { programs: ["portless"], packages: { npm: "portless", mise: "portless" } },
  { programs: ["potrace", "mkbitmap"], packages: { apt: "potrace" }, homepage: "https://potrace.sourceforge.net/" },
  {
    programs: ["powerline-go"],
    packages: { brew: "powerline-go", scoop: "powerline-go", mise: "powerline-go", asdf: "powerline-go" },
    homepage: "https://github.com/justjanne/powerline-go"
  },
  {
    programs: ["powerpipe"],
    packages: { mise: "powerpipe", asdf: "powerpipe" },
    homepage: "https://github.com/turbot/powerpipe"
  },
  // Windows PowerShell would run `--version` as a command, and cmd.exe would open a prompt.
  {
    programs: ["powershell"],
    recipe: { args: ["-NoProfile", "-NonInteractive", "-Command", "$PSVersionTable.PSVersion.ToString()"] }
  },
  {
    programs: ["prank"],
    recipe: { refuse: "it contacts its web site when asked for its version" },
    onlyGoesOnline: true
  },
  {
    programs: ["pre-commit"],
    packages: {
      apt: "pre-commit",
      dnf: "pre-commit",
      apk: "pre-commit",
      pacman: "pre-commit",
      brew: "pre-commit",
      pip: "pre-commit",
      mise: "pre-commit",
      asdf: "pre-commit",
      conda: "pre-commit"
    },
    homepage: "https://github.com/pre-commit/pre-commit"
  },
  {
    programs: ["prek"],
    packages: { brew: "prek", scoop: "prek", mise: "prek", pip: "prek" },
    homepage: "https://github.com/j178/prek"
  },
  { programs: ["prettier"], packages: { brew: "prettier", npm: "prettier", mise: "prettier" } },
  // Before 0.20 a bare `version` would start the folder's project, so a flag that those versions refuse comes first.
  // Without another log file, it would empty the log of a server that is running.
  {
    programs: ["process-compose"],
    recipe: { args: ["--port=8080", "version"], refuse: "it checks for updates when asked for its version" },
    onlyGoesOnline: true,
    ownSwitches: { PC_LOG_FILE: "/dev/null" },
    packages: { scoop: "extras/process-compose", mise: "process-compose", asdf: "process-compose" },
    homepage: "https://github.com/F1bonacc1/process-compose"
  },
  { programs: ["procmail"], recipe: { args: ["-v"] } },
  { programs: ["prodigal"], recipe: { args: ["-v"] } },
  { programs: ["proj", "cs2cs"], recipe: { args: [], pattern: /^Rel\. ([\d.]+)/ } },
  {
    programs: ["promtool"],
    packages: { apt: "prometheus", brew: "prometheus", scoop: "prometheus", mise: "promtool", asdf: "promtool" },
    homepage: "https://github.com/prometheus/prometheus"
  },
  { programs: ["proto"], packages: { brew: "proto" }, homepage: "https://moonrepo.dev/proto" },
  // 3.21.12 is also called 21.12, which matters only to a requirement in the new numbers: `<4` still takes it.
  {
    programs: ["protoc"],
    shortNames: ["protobuf"],
    recipe: { filter: (version) => version.replace(/^3\.(?=2[1-9]\b)/, ""), filterWhen: /(?<![\d.])\d\d/ },
    packages: {
      apt: "protobuf-compiler",
      dnf: "protobuf-compiler",
      apk: "protoc",
      pacman: "protobuf",
      brew: "protobuf",
      scoop: "extras/protobuf",
      winget: "Google.Protobuf",
      mise: "protoc",
      asdf: "protoc",
      conda: "libprotobuf"
    },
    homepage: "https://github.com/protocolbuffers/protobuf"
  },
  {
    programs: ["protoc-gen-connect-go"],
    packages: {
      go: "connectrpc.com/connect/cmd/protoc-gen-connect-go",
      mise: "protoc-gen-connect-go",
      asdf: "protoc-gen-connect-go"
    }
  },
  {
    programs: ["protoc-gen-go"],
    packages: { apt: "protoc-gen-go", brew: "protoc-gen-go", mise: "protoc-gen-go", asdf: "protoc-gen-go" },
    homepage: "https://github.com/protocolbuffers/protobuf-go"
  },
  {
    programs: ["protoc-gen-go-grpc"],
    packages: {
      apt: "protoc-gen-go-grpc",
      brew: "protoc-gen-go-grpc",
      mise: "protoc-gen-go-grpc",
      asdf: "protoc-gen-go-grpc"
    },
    homepage: "https://github.com/grpc/grpc-go"
  },
  {
    programs: ["protoc-gen-js"],
    packages: { brew: "protoc-gen-js", mise: "protoc-gen-js", asdf: "protoc-gen-js" },
    homepage: "https://github.com/protocolbuffers/protobuf-javascript"
  },
  {
    programs: ["protoc-gen-validate"],
    packages: { go: "github.com/envoyproxy/protoc-gen-validate", mise: "protoc-gen-validate" },
    homepage: "https://github.com/bufbuild/protoc-gen-validate"
  },
  {
    programs: ["protolint"],
    packages: { brew: "protolint", scoop: "protolint", mise: "protolint", asdf: "protolint" },
    homepage: "https://github.com/yoheimuta/protolint"
  },
  {
    programs: ["psql"],
    shortNames: ["postgres", "postgresql"],
    folders: ["/usr/lib/postgresql/*/bin"],
    packages: {
      apt: "postgresql-client",
      dnf: "postgresql",
      apk: "postgresql-client",
      pacman: "postgresql",
      brew: "libpq",
      scoop: "postgresql",
      winget: "PostgreSQL.PostgreSQL.17",
      mise: "postgres",
      conda: "postgresql"
    },
    quirks: { brew: { folder: "bin" } },
    series: {
      apt: { name: "postgresql-client-{1}", folder: "/usr/lib/postgresql/{1}/bin" },
      brew: { name: "postgresql@{1}", folder: "bin", known: ["15", "16", "17", "18"] },
      winget: { name: "PostgreSQL.PostgreSQL.{1}" }
    },
    homepage: "https://www.postgresql.org/"
  },
  { programs: ["psqldef"], packages: { mise: "psqldef" }, homepage: "https://github.com/sqldef/sqldef" },
  {
    programs: ["pstree"],
    packages: { apt: "psmisc", dnf: "psmisc", apk: "psmisc", pacman: "psmisc" },
    homepage: "http://psmisc.sf.net/"
  },
  {
    programs: ["pulumi"],
    recipe: { args: ["--version"], otherArgs: [["version"]] },
    switches: { PULUMI_SKIP_UPDATE_CHECK: "true" },
    packages: { brew: "pulumi", scoop: "pulumi", mise: "pulumi", asdf: "pulumi" },
    homepage: "https://github.com/pulumi/pulumi"
  },
  {
    programs: ["purs"],
    shortNames: ["purescript"],
    packages: { brew: "purescript", scoop: "purescript", mise: "purescript", asdf: "purescript" },
    homepage: "https://github.com/purescript/purescript"
  },
  { programs: ["purty"], recipe: { args: ["version"] }, packages: { npm: "purty", mise: "purty", asdf: "purty" } },
  {
    programs: ["putty"],
    packages: { apt: "putty", brew: "putty", scoop: "extras/putty" },
    homepage: "https://www.chiark.greenend.org.uk/~sgtatham/putty/"
  },
  { programs: ["pv"], packages: { apt: "pv", brew: "pv" }, homepage: "https://www.ivarch.com/programs/pv.shtml" },
  {
    programs: ["pwsh"],
    shortNames: ["powershell-core", "powershell"],
    packages: { scoop: "pwsh", mise: "powershell-core", asdf: "powershell-core" },
    homepage: "https://github.com/PowerShell/PowerShell"
  },
  {
    programs: ["pylint"],
    packages: { apt: "pylint", brew: "pylint", pip: "pylint", conda: "pylint" },
    homepage: "https://pylint.readthedocs.io"
  },
  // It leads with the version of Python that it implements.
  { programs: ["pypy", "pypy3"], recipe: { pattern: /\[PyPy (\S+)/ } },
  {
    programs: ["pytest"],
    packages: { apt: "python3-pytest", brew: "pytest", pip: "pytest", conda: "pytest" },
    homepage: "https://pytest.org"
  },
  {
    programs: ["python"],
    packages: {
      apt: "python-is-python3",
      dnf: "python-unversioned-command",
      apk: "python3",
      pacman: "python",
      scoop: "python",
      winget: "Python.Python.3.13",
      brew: "python",
      conda: "python"
    },
    series: {
      winget: { name: "Python.Python.{2}" },
      brew: { name: "python@{2}", folder: "libexec/bin", known: ["3.10", "3.11", "3.12", "3.13", "3.14"] }
    },
    quirks: { brew: { folder: "libexec/bin" } },
    homepage: "https://www.python.org/"
  },
  {
    programs: ["python3"],
    otherNames: ["python", "py"],
    fallbacks: ["python"],
    shortNames: ["python"],
    products: [
      { id: "cpython", title: "CPython", banner: /^Python \d/m },
      { id: "pypy", title: "PyPy", banner: /\[PyPy /, version: /^Python (\S+)/m, implements: true },
      { id: "graalpy", title: "GraalPy", banner: /^GraalPy/m, implements: true },
      { id: "jython", title: "Jython", banner: /^Jython/m, implements: true }
    ],
    // pyenv marks builds with `t` and branches with `-dev`, and uv writes `cpython@3.12` and `cp312`.
    spelling: (pin) =>
      pin
        .replace(/^(?:c?python|cp)[-@]?(?=[\d<>=~])/, "")
        .replace(/^3(\d\d)$/, "3.$1")
        .replace(/^([\d.]+)(?:[td]?(?:-dev)?|\+\w+|-(?:macos|linux|windows)-.*)$/, "$1"),
    byVersion: [/^2(?:\.|$)/, ["python2", "python"]],
    packages: {
      apt: "python3",
      dnf: "python3",
      apk: "python3",
      pacman: "python",
      brew: "python",
      scoop: "python",
      winget: "Python.Python.3.13",
      mise: "python",
      asdf: "python",
      conda: "python"
    },
    series: {
      brew: { name: "python@{2}", folder: "libexec/bin", known: ["3.10", "3.11", "3.12", "3.13", "3.14"] },
      winget: { name: "Python.Python.{2}" }
    },
    quirks: { apt: { forProjects: ["python3-venv"] } },
    homepage: "https://python.org"
  }
]
