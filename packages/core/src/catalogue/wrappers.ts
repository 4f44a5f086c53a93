/** Libraries that only drive a program, and those that bring one along. Each is named by its registry and its own name. */

const table = (
  programs: Readonly<Record<string, string>>
): ReadonlyArray<readonly [library: string, program: string]> =>
  Object.entries(programs).flatMap(([program, libraries]) =>
    libraries.split(" ").map((library) => [library, program] as const)
  )

/** Several programs with commas between them are alternatives. */
export const wrappers = table({
  ffmpeg:
    "npm:fluent-ffmpeg npm:ffmpeg pypi:ffmpeg-python pypi:python-ffmpeg pypi:ffmpy pypi:pydub gem:streamio-ffmpeg go:github.com/u2takey/ffmpeg-go go:github.com/xfrr/goffmpeg",
  ffprobe: "npm:ffprobe npm:node-ffprobe go:gopkg.in/vansante/go-ffprobe.v2 crate:ffprobe",
  pdftoppm: "pypi:pdf2image",
  pdftotext: "npm:pdf-text-extract npm:pdf-to-text",
  tesseract: "npm:node-tesseract-ocr npm:node-tesseract pypi:pytesseract gem:rtesseract crate:rusty-tesseract",
  "magick,convert": "npm:imagemagick npm:easyimage gem:mini_magick",
  "gm,magick,convert": "npm:gm npm:pdf2pic",
  dot: "npm:graphviz pypi:graphviz pypi:pydot pypi:pydotplus pypi:diagrams gem:ruby-graphviz",
  pandoc: "npm:node-pandoc pypi:pypandoc gem:pandoc-ruby crate:pandoc",
  wkhtmltopdf: "npm:wkhtmltopdf pypi:pdfkit gem:pdfkit gem:wicked_pdf go:github.com/sebastiaanklippert/go-wkhtmltopdf",
  wkhtmltoimage: "pypi:imgkit gem:imgkit",
  "soffice,libreoffice": "npm:libreoffice-convert gem:libreconv",
  pdftk: "npm:node-pdftk npm:pdffiller pypi:pypdftk gem:pdf-forms",
  exiftool: "npm:node-exiftool pypi:pyexiftool gem:mini_exiftool gem:exiftool go:github.com/barasher/go-exiftool",
  sox: "npm:node-record-lpcm16 npm:sox-audio pypi:sox",
  git: "npm:simple-git pypi:gitpython gem:git",
  java: "pypi:tabula-py pypi:language-tool-python",
  nmap: "npm:node-nmap pypi:python-nmap",
  "cc,gcc,clang": "go:github.com/mattn/go-sqlite3",
  gpg: "pypi:python-gnupg",
  protoc: "crate:prost-build crate:tonic-build crate:tonic-prost-build"
})

/** Beside these the program is not needed. A package of the program's own name needs no entry. */
export const bringers = table({
  ffmpeg:
    "npm:ffmpeg-static npm:@ffmpeg-installer/ffmpeg npm:ffmpeg-ffprobe-static pypi:imageio-ffmpeg pypi:static-ffmpeg",
  ffprobe: "npm:ffprobe-static npm:@ffprobe-installer/ffprobe npm:ffmpeg-ffprobe-static pypi:static-ffmpeg",
  pandoc: "pypi:pypandoc-binary",
  wkhtmltopdf: "gem:wkhtmltopdf-binary",
  exiftool: "npm:dist-exiftool npm:exiftool-vendored gem:exiftool_vendored",
  protoc: "crate:protoc-bin-vendored crate:protobuf-src npm:grpc-tools",
  "7za": "npm:7zip-bin",
  tsc: "npm:typescript",
  rg: "npm:@vscode/ripgrep"
})
