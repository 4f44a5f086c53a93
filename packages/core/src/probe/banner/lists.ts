/** Lists of numbers, such as the releases that a tool knows about. No member of one is the tool's own version. */

/** A line with a number and no word, but for a bullet or a remark in brackets: `* 2.0 (default)`. */
const loneNumber = /^[^\w(]*v?(\d+(?:\.\d+[\w+~-]*)*)[\s,;*]*(?:\([^()]*\)\s*)?$/i

/** Three numbers or more in one line, alone or after a heading: `Supported versions: 1.0, 1.1, 2.0`. */
const listInLine = /^(?:[^\d:]*s:)?\s*v?\d+(?:\.\d+)+(?:(?:, *| +)(?:and )?v?\d+(?:\.\d+)+){2}/i

/** A whole number may be a build's, and a tool may print its version twice, so only different dotted numbers count. */
const isList = (neighbours: ReadonlyArray<string>, opensOutput: boolean): boolean => {
  const dotted = new Set(neighbours.map((line) => loneNumber.exec(line)?.[1]).filter((text) => text?.includes(".")))
  // A pair that opens the output is more often the tool's version and then that of a part.
  return dotted.size >= (opensOutput ? 3 : 2)
}

export const withoutLists = (lines: ReadonlyArray<string>): ReadonlyArray<string> => {
  const groups: Array<Array<string>> = []
  for (const [index, line] of lines.entries()) {
    const continuesGroup = loneNumber.test(line) && loneNumber.test(lines[index - 1] ?? "")
    if (continuesGroup) groups.at(-1)?.push(line)
    else groups.push([line])
  }
  // An empty line keeps a list's place, so that the line below it is not taken for the opening one.
  return groups.flatMap((group, index) =>
    isList(group, index === 0) || listInLine.test(group[0] ?? "") ? [""] : group
  )
}
