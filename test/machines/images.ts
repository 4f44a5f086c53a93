// The machines that cases start from. As in a Dockerfile, each is another image and a script that root runs on it.
// Programs under /suite are on no PATH. A case puts the ones that it is about where their own installers would.
import { join } from "node:path"
import { root } from "../support/machine.ts"
import { cargoMirror } from "./mirrors/cargo.ts"
import { condaMirror } from "./mirrors/conda.ts"
import { corepackMirror } from "./mirrors/corepack.ts"
import { goMirror } from "./mirrors/go.ts"
import { nodeMirror } from "./mirrors/node.ts"
import { pythonMirror } from "./mirrors/python.ts"
import { vendorsMirror } from "./mirrors/vendors.ts"
import { baseFolder } from "./support/image.ts"
import { cliver } from "./support/machine.ts"
import { condaSite, debianMirror, runOutside } from "./support/outside.ts"

const aptInstall = "apt-get install -qq --no-install-recommends"

/** Where the Node mirror keeps each release unpacked. */
export const node18 = "/mirror/node/v18.20.8/unpacked"
export const node22 = "/mirror/node/v22.11.0/unpacked"

/** Debian's Docker image: no lists, no sudo, and no cache for apt's queries. It has the user `dev`. */
export const docker = {
  name: "docker",
  mounts: { "/mirror/corepack": corepackMirror },
  script: `
    printf '#!/bin/sh\\nexit 101\\n' >/usr/sbin/policy-rc.d
    chmod +x /usr/sbin/policy-rc.d
    echo force-unsafe-io >/etc/dpkg/dpkg.cfg.d/docker-apt-speedup
    echo 'Dir::Cache::pkgcache ""; Dir::Cache::srcpkgcache "";' >/etc/apt/apt.conf.d/docker-clean
    echo 'Acquire::GzipIndexes "true"; Acquire::Languages "none";' >/etc/apt/apt.conf.d/docker-indexes
    echo 'debconf debconf/frontend select Noninteractive' | debconf-set-selections
    rm -rf /var/lib/apt/lists/* /var/cache/apt/*.bin
    useradd --create-home dev`
}

/** The same after `apt-get update`. Old lists name files that the mirror has dropped, so they are kept for a day. */
export const dockerWithLists = {
  name: "docker-with-lists",
  from: docker,
  script: `apt-get update # ${new Date().toISOString().slice(0, 10)}`
}

/** An installed Debian: it has lists, and apt caches them. */
export const server = {
  name: "server",
  from: dockerWithLists,
  script: "rm /etc/apt/apt.conf.d/docker-clean && apt-cache gencaches"
}

/** A script that lets `dev` use sudo. The variables that lead to the registries pass through it. */
export const allowSudo = `
    ${aptInstall} sudo
    echo 'dev ALL=(ALL) NOPASSWD: ALL' >/etc/sudoers.d/dev
    echo 'Defaults !fqdn, env_keep += "NODE_EXTRA_CA_CERTS NPM_CONFIG_* COREPACK_*"' >>/etc/sudoers.d/dev`

export const withSudo = { name: "with-sudo", from: server, script: allowSudo }

/** Node's Docker image: Node 22, npm and Corepack in /usr/local, and Yarn 1 beside them. */
export const nodeImage = {
  name: "node-image",
  from: docker,
  mounts: { "/mirror/node": nodeMirror },
  script: `
    cp -a ${node22}/bin ${node22}/lib /usr/local
    mkdir /opt/yarn-v1.22.22
    tar -xf "$(npm pack --silent yarn@1.22.22)" --strip-components=1 -C /opt/yarn-v1.22.22
    ln -s /opt/yarn-v1.22.22/bin/yarn /opt/yarn-v1.22.22/bin/yarnpkg /usr/local/bin`
}

export const nixNode = "/nix/store/0c0s8h3ybgqgsmmnvxv1xk7dlbkcm3dd-nodejs-22.11.0"

/** Node 22 where Nix would keep it. As there, the mount is read-only even for root. */
export const withNix = {
  name: "with-nix",
  from: withSudo,
  mounts: { [nixNode]: async () => `${await nodeMirror()}/v22.11.0/unpacked` },
  script: ""
}

/** A server whose apt also has NodeSource's and Docker's packages. */
export const withVendors = {
  name: "with-vendors",
  from: server,
  mounts: { "/mirror/vendors": vendorsMirror },
  script: `
    echo 'deb [trusted=yes] copy:/mirror/vendors ./' >/etc/apt/sources.list.d/vendors.list
    apt-get update`
}

export const withJava = { name: "with-java", from: server, script: `${aptInstall} default-jdk-headless maven` }

export const withCargo = {
  name: "with-cargo",
  from: server,
  mounts: { "/mirror/cargo": cargoMirror },
  script: `
    ${aptInstall} cargo
    install -d -o dev -g dev /home/dev/.cargo
    cd /home/dev/.cargo
    echo 'source = { crates-io.replace-with = "mirror", mirror.directory = "/mirror/cargo" }' >config.toml`
}

const withCondaPrograms = {
  name: "with-conda-programs",
  from: docker,
  mounts: { "/suite/micromamba": () => runOutside("command -v micromamba") },
  script: `
    export CONDA_CHANNEL_ALIAS=${condaSite} MAMBA_CHANNEL_ALIAS=${condaSite}
    create="/suite/micromamba create --yes --root-prefix /tmp/mamba --override-channels --channel conda-forge"
    create="$create --ssl-verify $SSL_CERT_FILE"
    $create --prefix /suite/programs fnm uv go-nocgo powershell
    $create --prefix /suite/conda python=3.12 conda pip 'black<30'
    rm -r /tmp/mamba
    chown -R dev:dev /suite/conda`
}

// No case installs from apt on this machine, so its lists may grow old.
const withDebianPrograms = {
  name: "with-debian-programs",
  from: withCondaPrograms,
  // pyenv is not in Debian 12. Debian 13's is only scripts, so it runs here too.
  script: `
    rm /etc/apt/apt.conf.d/docker-clean
    apt-get update
    ${allowSudo}
    ${aptInstall} ca-certificates curl fish pipx rbenv ruby ruby-build zsh
    apt-cache gencaches
    cd "$(mktemp -d)"
    mkdir lists
    echo 'deb ${debianMirror} trixie main' >sources.list
    trixie="apt-get -o Dir::Etc::SourceList=$PWD/sources.list -o Dir::State::Lists=$PWD/lists -o Dir::Cache=$PWD"
    $trixie update
    $trixie download pyenv
    dpkg-deb --extract pyenv_*.deb /suite/pyenv
    rm -r "$PWD"`
}

const cpythonDownloads = {
  "cpython-3.12.0-linux-x86_64-gnu": {
    name: "cpython",
    arch: { family: "x86_64", variant: null },
    os: "linux",
    libc: "gnu",
    major: 3,
    minor: 12,
    patch: 0,
    prerelease: "",
    url: "file:///mirror/cpython/cpython.tar.gz",
    sha256: null,
    variant: null
  }
}

/** uv's downloads are on GitHub. In their place this has one, made of conda-forge's Python 3.12. */
const withPythonForUv = {
  name: "with-python-for-uv",
  from: withDebianPrograms,
  script: `
    mkdir -p /mirror/cpython
    cd /suite/conda
    patch=$(bin/python3 -c 'import sys; print(sys.version_info.micro)')
    echo '${JSON.stringify(cpythonDownloads)}' |
      sed "s/3.12.0/3.12.$patch/; s/\\"patch\\":0/\\"patch\\":$patch/" >/mirror/cpython/downloads.json
    tar -c --exclude='site-packages/*' --exclude=__pycache__ --transform='s,^,python/,S' \\
      bin/python3 bin/python3.12 lib/python3.12 lib/libz.so* | gzip -1 >/mirror/cpython/cpython.tar.gz`
}

/** A developer's machine: Debian's Python 3.11 and Ruby 3.1, five shells, and the managers. It has no Node. */
export const workstation = {
  name: "workstation",
  from: withPythonForUv,
  mounts: {
    "/mirror/node": nodeMirror,
    "/mirror/python": pythonMirror,
    "/mirror/conda": condaMirror,
    "/mirror/go": goMirror
  },
  script: `
    fetch() { mkdir $2 && tar -xf "$(PATH=${node22}/bin:$PATH npm pack --silent $1)" --strip-components=1 -C $2; }
    fetch @jdxcode/mise-linux-x64@2026.9.15 /suite/mise
    fetch @oven/bun-linux-x64-baseline@1.2.23 /suite/bun
    chmod +x /suite/mise/bin/mise /suite/bun/bin/bun
    # Go compiles its standard library once, and not in every case.
    su dev -c '/suite/programs/bin/go build os'`
}

// The checkout's own folder may be closed to other users, so its parts are mounted one by one.
const builtPackages = Object.fromEntries(
  ["package.json", "dist", "packages", "node_modules"].map((name) => [
    `/suite/repository/${name}`,
    () => join(root, name)
  ])
)

/** The machine on which the manual's commands are run. It has no Node, so that each scene can choose one. */
export const laptop = {
  name: "laptop",
  from: withSudo,
  mounts: { "/mirror/node": nodeMirror, "/srv/rootfs": baseFolder, ...builtPackages },
  script: `
    ${aptInstall} git make python3 openssh-server openssh-client
    printf '#!/bin/sh\\nexec ${cliver} "$@"\\n' >/usr/local/bin/cliver
    chmod +x /usr/local/bin/cliver`
}
