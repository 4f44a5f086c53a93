/** A client may print its server's version too, and may print that first. */

const aboutClient = /^\W*(?:[\w.-]+ )?client(?:[ _]?version\b|"?:| +v?\d+\.\d|\s*$)/i
const aboutServer = /^\W*(?:[\w.-]+ )?(?:server|daemon)(?:[ _]?version\b|"?:| +v?\d+\.\d|\s*$)/i

/** The client's part of a line that has both: `Server version: 1.0, client version: 2.0`. */
const clientPart = (line: string): string | undefined => /[,;/|] *(client(?: version\b|:| v?\d).*)/i.exec(line)?.[1]

const indentOf = (line: string): number => line.search(/\S|$/)

/** Leaves out each line about the server, with the lines that are indented below it. */
const withoutServerLines = (lines: ReadonlyArray<string>): ReadonlyArray<string> => {
  let serverIndent = Infinity
  return lines.flatMap((line) => {
    if (indentOf(line) > serverIndent && !aboutClient.test(line)) return []
    const isServer = aboutServer.test(line)
    serverIndent = isServer ? indentOf(line) : Infinity
    return isServer ? (clientPart(line) ?? []) : line
  })
}

/** Where no client is mentioned, or the tool is called a server, the server is the tool itself, as Apache's is. */
export const withoutServer = (
  streams: ReadonlyArray<ReadonlyArray<string>>,
  fileName: string
): ReadonlyArray<ReadonlyArray<string>> => {
  const lines = streams.flat()
  const isClient =
    lines.some((line) => /client/i.test(line) && aboutClient.test(clientPart(line) ?? line)) &&
    !/server|daemon/i.test(fileName)
  return isClient ? streams.map(withoutServerLines) : streams
}
