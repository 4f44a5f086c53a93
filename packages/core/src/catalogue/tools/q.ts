import type { ToolInfo } from "../toolInfo.ts"

export const tools: ReadonlyArray<ToolInfo> = [
  {
    programs: ["q"],
    shortNames: ["qdns"],
    packages: { scoop: "q-dns", mise: "qdns", asdf: "qdns" },
    homepage: "https://github.com/natesales/q"
  },
  // qmake's own number has been 3.1 for years; it ships with Qt.
  { programs: ["qmake", "qmake6"], recipe: { pattern: /Qt version (\S+)/ } },
  {
    programs: ["qpdf"],
    packages: { apt: "qpdf", brew: "qpdf", scoop: "qpdf" },
    homepage: "https://qpdf.sourceforge.io"
  },
  {
    programs: ["qrencode"],
    packages: { apt: "qrencode", dnf: "qrencode", pacman: "qrencode", brew: "qrencode", scoop: "qrencode" },
    homepage: "https://fukuchi.org/works/qrencode/index.html.en"
  },
  {
    programs: ["qsv"],
    packages: { brew: "qsv", scoop: "qsv", mise: "qsv", asdf: "qsv" },
    homepage: "https://github.com/dathere/qsv"
  },
  { programs: ["qtest"], recipe: { refuse: "it writes a file, whatever it is asked" } },
  {
    programs: ["quarkus"],
    packages: { scoop: "quarkus-cli", mise: "quarkus", asdf: "quarkus" },
    homepage: "https://github.com/quarkusio/quarkus"
  },
  { programs: ["quicktype"], packages: { brew: "quicktype", npm: "quicktype", mise: "quicktype" } },
  {
    programs: ["qwen"],
    shortNames: ["qwen-code"],
    packages: { brew: "qwen-code", npm: "@qwen-code/qwen-code", mise: "qwen" }
  }
]
