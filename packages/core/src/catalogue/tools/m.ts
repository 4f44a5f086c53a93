import { gnu, mysqlProducts, noMakefile } from "../shared.ts"
import type { ToolInfo } from "../toolInfo.ts"

export const tools: ReadonlyArray<ToolInfo> = [
  {
    programs: ["m4"],
    packages: { apt: "m4", dnf: "m4", apk: "m4", pacman: "m4", brew: "m4", scoop: "m4" },
    quirks: { brew: { folder: "bin" } },
    homepage: "https://www.gnu.org/software/m4/"
  },
  {
    programs: ["maestro"],
    recipe: { refuse: "it checks for updates whatever the arguments" },
    onlyGoesOnline: true,
    ownSwitches: { MAESTRO_CLI_NO_ANALYTICS: "1", MAESTRO_DISABLE_UPDATE_CHECK: "true" },
    packages: { scoop: "maestro", mise: "maestro", asdf: "maestro" },
    homepage: "https://github.com/mobile-dev-inc/maestro"
  },
  {
    programs: ["mage"],
    packages: { brew: "mage", scoop: "mage", mise: "mage", asdf: "mage" },
    homepage: "https://github.com/magefile/mage"
  },
  // ImageMagick's 6.9.11-60 is its sixtieth patch of 6.9.11, and no vendor's label.
  {
    programs: ["magick"],
    otherNames: ["convert"],
    fallbacks: ["convert"],
    shortNames: ["imagemagick"],
    recipe: { args: ["-version"], filter: (version) => version.replace(/-(?=\d+$)/, ".") },
    packages: {
      dnf: "ImageMagick",
      apk: "imagemagick",
      pacman: "imagemagick",
      brew: "imagemagick",
      scoop: "imagemagick",
      winget: "ImageMagick.ImageMagick",
      mise: "imagemagick",
      asdf: "imagemagick",
      conda: "imagemagick"
    },
    homepage: "https://github.com/ImageMagick/ImageMagick"
  },
  {
    programs: ["magika"],
    packages: { scoop: "magika", cargo: "magika-cli", mise: "magika" },
    homepage: "https://securityresearch.google/magika"
  },
  {
    programs: ["mago"],
    packages: { brew: "mago", mise: "mago" },
    homepage: "https://github.com/carthage-software/mago"
  },
  {
    programs: ["mailpit"],
    recipe: { args: ["version", "--no-release-check"] },
    packages: { brew: "mailpit", scoop: "mailpit", mise: "mailpit" },
    homepage: "https://github.com/axllent/mailpit"
  },
  {
    programs: ["make"],
    otherNames: ["gmake", "mingw32-make"],
    recipe: { otherArgs: [["-V", "MAKE_VERSION"]] },
    products: [gnu, { id: "bsd", title: "BSD make", banner: /^\d{8}$|^usage: \w*make \[-B/m }],
    ownSwitches: noMakefile,
    packages: {
      apt: "make",
      dnf: "make",
      apk: "make",
      pacman: "make",
      brew: "make",
      scoop: "make",
      winget: "ezwinports.make",
      mise: "make",
      asdf: "make",
      conda: "make"
    },
    quirks: { brew: { folder: "libexec/gnubin" } },
    homepage: "https://www.gnu.org/software/make/"
  },
  {
    programs: ["makeinfo", "texi2any"],
    packages: { apt: "texinfo" },
    homepage: "https://www.gnu.org/software/texinfo/"
  },
  { programs: ["mamba"], homepage: "https://github.com/mamba-org/mamba" },
  {
    programs: ["mani"],
    packages: { pacman: "mani", brew: "mani", mise: "mani", asdf: "mani" },
    homepage: "https://github.com/alajmo/mani"
  },
  {
    programs: ["mariadb"],
    packages: { apt: "mariadb-client-core", brew: "mariadb" },
    homepage: "https://mariadb.org/"
  },
  { programs: ["mark"], packages: { mise: "mark", asdf: "mark" }, homepage: "https://github.com/kovetskiy/mark" },
  {
    programs: ["markdownlint-cli2"],
    packages: {
      brew: "markdownlint-cli2",
      npm: "markdownlint-cli2",
      mise: "markdownlint-cli2",
      asdf: "markdownlint-cli2"
    },
    homepage: "https://github.com/DavidAnson/markdownlint-cli2"
  },
  {
    programs: ["marksman"],
    packages: { brew: "marksman", scoop: "marksman", mise: "marksman" },
    homepage: "https://github.com/artempyanykh/marksman"
  },
  {
    programs: ["marp"],
    shortNames: ["marp-cli"],
    packages: { brew: "marp-cli", scoop: "marp", mise: "marp-cli", asdf: "marp-cli" },
    homepage: "https://github.com/marp-team/marp-cli"
  },
  { programs: ["mas"], packages: { brew: "mas", mise: "mas" }, homepage: "https://github.com/mas-cli/mas" },
  {
    programs: ["mask"],
    packages: { brew: "mask", scoop: "mask", mise: "mask", asdf: "mask" },
    homepage: "https://github.com/jacobdeichert/mask"
  },
  {
    programs: ["maturin"],
    packages: { brew: "maturin", mise: "maturin", pip: "maturin" },
    homepage: "https://github.com/PyO3/maturin"
  },
  { programs: ["mawk"], recipe: { args: ["-W", "version"] } },
  { programs: ["mb"], recipe: { args: ["-v"] } },
  {
    programs: ["mc"],
    packages: { scoop: "minio-client", mise: "mc", asdf: "mc" },
    homepage: "https://github.com/minio/mc"
  },
  { programs: ["mdb_stat", "mdb_dump", "mdb_load", "mdb_copy"], recipe: { args: ["-V"] } },
  {
    programs: ["mdbook"],
    packages: { brew: "mdbook", scoop: "mdbook", cargo: "mdbook", mise: "mdbook", asdf: "mdbook" },
    homepage: "https://github.com/rust-lang/mdBook"
  },
  {
    programs: ["mdbook-linkcheck"],
    packages: { cargo: "mdbook-linkcheck", mise: "mdbook-linkcheck", asdf: "mdbook-linkcheck" },
    homepage: "https://github.com/Michael-F-Bryan/mdbook-linkcheck"
  },
  {
    programs: ["mediainfo"],
    recipe: { pattern: /MediaInfoLib - v(\S+)/ },
    packages: { apt: "mediainfo", brew: "media-info", scoop: "mediainfo" },
    homepage: "https://mediaarea.net/MediaInfo"
  },
  {
    programs: ["melange"],
    recipe: { args: ["version"] },
    packages: { brew: "melange", mise: "melange", asdf: "melange" },
    homepage: "https://github.com/chainguard-dev/melange"
  },
  { programs: ["mencoder"], packages: { apt: "mencoder" }, homepage: "https://mplayerhq.hu" },
  {
    programs: ["mermaid-ascii"],
    packages: { mise: "mermaid-ascii" },
    homepage: "https://github.com/AlexanderGrooff/mermaid-ascii"
  },
  {
    programs: ["meson"],
    packages: {
      apt: "meson",
      dnf: "meson",
      apk: "meson",
      pacman: "meson",
      brew: "meson",
      scoop: "meson",
      winget: "mesonbuild.meson",
      pip: "meson",
      mise: "meson",
      asdf: "meson",
      conda: "meson"
    },
    homepage: "https://mesonbuild.com"
  },
  {
    programs: ["micro"],
    packages: { apt: "micro", dnf: "micro", pacman: "micro", brew: "micro", scoop: "micro", mise: "micro" },
    homepage: "https://github.com/micro-editor/micro"
  },
  {
    programs: ["micromamba"],
    packages: { brew: "micromamba", mise: "micromamba" },
    homepage: "https://github.com/mamba-org/micromamba-releases"
  },
  {
    programs: ["migrate"],
    shortNames: ["gomigrate"],
    packages: { brew: "golang-migrate", scoop: "migrate", mise: "gomigrate", asdf: "gomigrate" },
    homepage: "https://github.com/golang-migrate/migrate"
  },
  {
    programs: ["mimirtool"],
    recipe: { args: ["version"], refuse: "it checks for updates when asked for its version" },
    onlyGoesOnline: true,
    packages: { brew: "mimirtool", mise: "mimirtool", asdf: "mimirtool" },
    homepage: "https://github.com/grafana/mimir"
  },
  {
    programs: ["minify"],
    packages: { apt: "minify", apk: "minify", brew: "minify", scoop: "minify", mise: "minify", asdf: "minify" },
    homepage: "https://github.com/tdewolff/minify"
  },
  {
    programs: ["minikube"],
    recipe: { args: ["version"] },
    packages: { brew: "minikube", scoop: "minikube", mise: "minikube", asdf: "minikube" },
    homepage: "https://github.com/kubernetes/minikube"
  },
  { programs: ["minio"], packages: { mise: "minio", asdf: "minio" } },
  {
    programs: ["miniserve"],
    packages: { pacman: "miniserve", brew: "miniserve", scoop: "miniserve", mise: "miniserve" },
    homepage: "https://github.com/svenstaro/miniserve"
  },
  {
    programs: ["minishift"],
    recipe: { args: ["version"] },
    packages: { scoop: "minishift", mise: "minishift", asdf: "minishift" },
    homepage: "https://github.com/minishift/minishift"
  },
  {
    programs: ["minisign"],
    recipe: { args: ["-v"] },
    packages: { apt: "minisign", brew: "minisign", scoop: "minisign", mise: "minisign" },
    homepage: "https://github.com/jedisct1/minisign"
  },
  {
    programs: ["mint"],
    packages: { brew: "mint", mise: "mint", asdf: "mint" },
    homepage: "https://github.com/mint-lang/mint"
  },
  {
    programs: ["mirrord"],
    packages: { mise: "mirrord", asdf: "mirrord" },
    homepage: "https://github.com/metalbear-co/mirrord"
  },
  {
    programs: ["mitmproxy"],
    packages: {
      apt: "mitmproxy",
      pacman: "mitmproxy",
      scoop: "extras/mitmproxy",
      pip: "mitmproxy",
      mise: "mitmproxy",
      asdf: "mitmproxy"
    },
    homepage: "https://mitmproxy.org"
  },
  {
    programs: ["mix"],
    packages: { apt: "elixir", dnf: "elixir", apk: "elixir", pacman: "elixir", brew: "elixir", scoop: "elixir" },
    homepage: "https://elixir-lang.org/"
  },
  {
    programs: ["mkcert"],
    packages: {
      apt: "mkcert",
      pacman: "mkcert",
      brew: "mkcert",
      scoop: "extras/mkcert",
      mise: "mkcert",
      asdf: "mkcert"
    },
    homepage: "https://github.com/FiloSottile/mkcert"
  },
  {
    programs: ["mkdocs"],
    packages: { apt: "mkdocs", brew: "mkdocs", pip: "mkdocs" },
    homepage: "https://www.mkdocs.org"
  },
  { programs: ["mksh", "lksh"], recipe: { args: ["-c", "echo $KSH_VERSION"], pattern: / KSH R(\d+\w?)/ } },
  {
    programs: ["mksquashfs", "unsquashfs"],
    recipe: { args: ["-version"], exitCodes: [1] },
    packages: { apt: "squashfs-tools" },
    homepage: "https://github.com/plougher/squashfs-tools"
  },
  {
    programs: ["mkvmerge", "mkvextract", "mkvinfo", "mkvpropedit"],
    packages: { apt: "mkvtoolnix" },
    homepage: "https://mkvtoolnix.download/"
  },
  {
    programs: ["mlr"],
    shortNames: ["miller"],
    packages: {
      apt: "miller",
      dnf: "miller",
      brew: "miller",
      scoop: "miller",
      winget: "Miller.Miller",
      mise: "miller"
    },
    homepage: "https://github.com/johnkerl/miller"
  },
  { programs: ["mmseqs"], recipe: { args: ["version"] } },
  {
    programs: ["mn"],
    shortNames: ["micronaut"],
    packages: { brew: "micronaut", scoop: "micronaut", mise: "micronaut", asdf: "micronaut" },
    homepage: "https://github.com/micronaut-projects/micronaut-starter"
  },
  {
    programs: ["mockery"],
    packages: {
      apt: "mockery",
      brew: "mockery",
      scoop: "mockery",
      mise: "mockery",
      asdf: "mockery",
      go: "github.com/vektra/mockery/v3"
    },
    homepage: "https://github.com/vektra/mockery"
  },
  { programs: ["mockgen"], packages: { apt: "mockgen" } },
  {
    programs: ["mockolo"],
    packages: { brew: "mockolo", mise: "mockolo", asdf: "mockolo" },
    homepage: "https://github.com/uber/mockolo"
  },
  {
    programs: ["mold"],
    packages: { apt: "mold", brew: "mold", scoop: "mold", mise: "mold" },
    homepage: "https://github.com/rui314/mold"
  },
  {
    programs: ["monaco"],
    shortNames: ["dynatrace-monaco"],
    recipe: { args: ["version"] },
    switches: { MONACO_SKIP_VERSION_CHECK: "true" },
    packages: { mise: "dynatrace-monaco", asdf: "dynatrace-monaco" },
    homepage: "https://github.com/Dynatrace/dynatrace-configuration-as-code"
  },
  {
    programs: ["mongod"],
    shortNames: ["mongodb"],
    packages: { scoop: "mongodb", mise: "mongodb", asdf: "mongodb" },
    homepage: "https://www.mongodb.org"
  },
  {
    programs: ["mongosh"],
    packages: { brew: "mongosh", scoop: "extras/mongosh", mise: "mongosh", asdf: "mongosh" },
    homepage: "https://github.com/mongodb-js/mongosh"
  },
  {
    programs: ["mono"],
    packages: { apt: "mono-runtime", dnf: "mono-complete", brew: "mono", scoop: "mono", winget: "Mono.Mono" },
    homepage: "http://www.mono-project.com/"
  },
  { programs: ["moon"], packages: { brew: "moon", npm: "@moonrepo/cli" }, homepage: "https://moonrepo.dev" },
  {
    programs: ["mosh"],
    packages: { apt: "mosh", dnf: "mosh", apk: "mosh", pacman: "mosh", brew: "mosh" },
    homepage: "https://mosh.org"
  },
  {
    programs: ["mosquitto"],
    packages: { apt: "mosquitto", dnf: "mosquitto", pacman: "mosquitto", brew: "mosquitto", scoop: "mosquitto" },
    homepage: "https://mosquitto.org/"
  },
  { programs: ["mount.cifs"], recipe: { args: ["-V"] } },
  { programs: ["mpd"], packages: { apt: "mpd", brew: "mpd", scoop: "mpd" }, homepage: "https://www.musicpd.org/" },
  { programs: ["mpg123"], packages: { apt: "mpg123" }, homepage: "https://mpg123.org/" },
  { programs: ["mplayer"], packages: { apt: "mplayer" }, homepage: "https://mplayerhq.hu" },
  {
    programs: ["mprocs"],
    packages: { brew: "mprocs", scoop: "mprocs", mise: "mprocs" },
    homepage: "https://github.com/pvolok/dekit"
  },
  { programs: ["mpv"], packages: { apt: "mpv", brew: "mpv" }, homepage: "https://mpv.io/" },
  {
    programs: ["msb"],
    shortNames: ["microsandbox"],
    packages: { scoop: "microsandbox", mise: "microsandbox" },
    homepage: "https://github.com/superradcompany/microsandbox"
  },
  { programs: ["msbuild"], recipe: { args: ["-version"] } },
  {
    programs: ["msgfmt", "msgmerge", "xgettext"],
    samePackageAs: "gettext",
    packages: { apt: "gettext" },
    homepage: "https://www.gnu.org/software/gettext/"
  },
  {
    programs: ["mssqldef"],
    packages: { scoop: "sqldef", mise: "mssqldef" },
    homepage: "https://github.com/sqldef/sqldef"
  },
  {
    programs: ["mtr"],
    packages: { apt: "mtr", dnf: "mtr", apk: "mtr", pacman: "mtr", brew: "mtr" },
    homepage: "https://www.bitwizard.nl/mtr/"
  },
  { programs: ["multitail"], packages: { apt: "multitail", brew: "multitail" } },
  {
    programs: ["mutagen"],
    packages: { scoop: "mutagen", mise: "mutagen" },
    homepage: "https://github.com/mutagen-io/mutagen"
  },
  {
    programs: ["mutool"],
    recipe: { args: ["-v"], pattern: /version:? ([\d.]+\d)/i },
    packages: { apt: "mupdf-tools", brew: "mupdf", scoop: "extras/mupdf" },
    homepage: "https://mupdf.com/"
  },
  {
    programs: ["mvn"],
    shortNames: ["maven"],
    packages: {
      apt: "maven",
      dnf: "maven",
      apk: "maven",
      pacman: "maven",
      brew: "maven",
      scoop: "maven",
      mise: "maven",
      asdf: "maven",
      conda: "maven"
    },
    homepage: "https://github.com/apache/maven"
  },
  { programs: ["mvnd"], packages: { mise: "mvnd", asdf: "mvnd" }, homepage: "https://github.com/apache/maven-mvnd" },
  {
    programs: ["mypy"],
    packages: { apt: "mypy", brew: "mypy", pip: "mypy", conda: "mypy" },
    homepage: "https://www.mypy-lang.org/"
  },
  {
    programs: ["mysql"],
    otherNames: ["mariadb"],
    shortNames: ["mysql-client"],
    products: mysqlProducts,
    packages: {
      apt: "default-mysql-client",
      dnf: "mysql",
      apk: "mariadb-client",
      pacman: "mariadb-clients",
      brew: "mysql",
      scoop: "mysql",
      winget: "Oracle.MySQL",
      mise: "mysql",
      asdf: "mysql"
    },
    quirks: {
      apt: { product: "mariadb", otherVersion: true },
      apk: { product: "mariadb" },
      pacman: { product: "mariadb" }
    },
    series: { brew: { name: "mysql@{2}", folder: "bin", known: ["8.0", "8.4"] } },
    homepage: "https://dev.mysql.com/downloads/mysql/#info-tab"
  },
  { programs: ["mysqladmin"], otherNames: ["mariadb-admin"], products: mysqlProducts },
  { programs: ["mysqld"], otherNames: ["mariadbd"], products: mysqlProducts },
  {
    programs: ["mysqldef"],
    packages: { scoop: "sqldef", mise: "mysqldef" },
    homepage: "https://github.com/sqldef/sqldef"
  },
  { programs: ["mysqldump"], otherNames: ["mariadb-dump"], products: mysqlProducts }
]
