// Cuts a recorded run down to the lines that a reader could act on or be misled by, to keep the samples small. Pure.

const [head, tail, maxLines, maxLineLength] = [12, 4, 60, 300]

const mayMatter = (line = "") => /version|usage|example|\d\.\d/i.test(line)

const shortenText = (text) =>
  text
    .split("\n")
    .filter((line, index, { length }) => index < head || index >= length - tail - 1 || mayMatter(line))
    .slice(0, maxLines)
    .map((line) => line.slice(0, maxLineLength))
    .join("\n")

export const shorten = (run) => ({ ...run, stdout: shortenText(run.stdout), stderr: shortenText(run.stderr) })
