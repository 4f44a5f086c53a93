// The machines on which the manual's terminal sessions take place. Each prepares the image `laptop` for the user `dev`,
// with the columns that README.md lists for a case.
import { namedExamples } from "../support/docs.ts"
import { sh } from "../support/machine.ts"
import { node18, node22 } from "./images.ts"

const withNode = (unpacked) => `ln -s ${unpacked}/bin/node ${unpacked}/bin/npm /usr/local/bin`

const withJanky = `
  cat >/usr/local/bin/janky <<'END'
${sh(`
if [ "$1" = --release ]; then echo 'protocol 3.0, release 10.1.4'; exit; fi
echo "janky: unknown option $1" >&2
exit 2`)}END
  chmod +x /usr/local/bin/janky`

// The same machine stands in for the server, over loopback.
const withServer = {
  asRoot: "mkdir -p /run/sshd && usermod --password '*' dev && /usr/sbin/sshd -o ListenAddress=127.0.0.1",
  asUser: `
    mkdir -m 700 ~/.ssh && cd ~/.ssh
    ssh-keygen -q -t ed25519 -N '' -f id_ed25519
    cp id_ed25519.pub authorized_keys
    ssh-keyscan 127.0.0.1 >known_hosts
    printf 'Host build-7\\n  HostName 127.0.0.1\\nHost build-8\\n  HostName 127.0.0.1\\n  Port 2222\\n' >config`
}

/** A project that runs the examples of a page, on the Node that runs the tests and with the built packages. */
const withExamplesOf = (page) => ({
  files: { "package.json": '{ "type": "module" }', ...namedExamples(page) },
  asRoot: `
    ln -s /suite/runtime /usr/local/bin/node
    mkdir -p node_modules/@cliver
    ln -s /suite/repository/node_modules/effect /suite/repository/node_modules/@effect node_modules
    ln -s /suite/repository/packages/core /suite/repository/packages/node node_modules/@cliver
    ln -s /suite/repository node_modules/@cliver/cli`
})

const videoProject = {
  "package.json": '{ "name": "clipper", "engines": { "node": ">=22" } }\n',
  "src/cut.js": 'import { spawn } from "node:child_process"\n\nexport const cut = (args) => spawn("ffmpeg", args)\n'
}

export const scenes = {
  bare: {},
  online: { online: true, files: { "cliver.json": '{ "tools": { "rg": ">=13", "jq": {} } }\n' } },
  twoNodes: {
    asRoot: `${withNode(node18)} && ln -s ${node22} /opt/node-22`,
    variables: { PATH: "/usr/local/bin:/usr/bin:/bin:/opt/node-22/bin" }
  },
  videoWithNvm: {
    files: videoProject,
    asRoot: withNode(node18),
    asUser: `mkdir -p ~/.nvm/versions/node && touch ~/.nvm/nvm.sh && ln -s ${node22} ~/.nvm/versions/node/v22.11.0`
  },
  video: { files: videoProject, asRoot: withNode(node22) },
  webProject: {
    files: {
      ".nvmrc": "22\n",
      ".tool-versions": "ripgrep 13\n",
      "pyproject.toml": '[project]\nname = "site"\nrequires-python = ">=3.10"\n'
    },
    asRoot: withNode(node22)
  },
  closePin: {
    files: { ".nvmrc": "22.14.0\n", "package.json": '{ "engines": { "node": ">=20" } }\n' },
    asRoot: withNode(node22)
  },
  brokenFile: { files: { "cliver.json": '{ "tools": { "git": { "verison": ">=2.30" } } }\n' } },
  pnpmProject: { files: { "package.json": '{ "engines": { "node": ">=18" }, "packageManager": "pnpm@9.15.0" }\n' } },
  noLists: { asRoot: "rm -r /var/lib/apt/lists/* /var/cache/apt/*.bin" },
  janky: { asRoot: withJanky },
  server: withServer,
  image: {
    files: { "runtime.json": '{ "tools": { "git": ">=2.30", "perl": ">=5.30" } }\n' },
    // As in Debian's Docker image, apt has no lists.
    asRoot: "mount -t tmpfs tmpfs /srv/rootfs/tmp && mount -t tmpfs tmpfs /srv/rootfs/var/lib/apt/lists"
  },
  readme: withExamplesOf("README.md"),
  library: withExamplesOf("docs/library.md"),
  promises: withExamplesOf("docs/promises.md")
}
