/**
 * XML, as people write it.
 *
 * @bundle on first use
 */
import { parseXml as parse, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml"
import { excerpt } from "../../base/excerpt.ts"
import { reject } from "../../base/Malformed.ts"
import { maxDepth, tooDeep, withinOneMebibyte } from "../limits.ts"

export interface Node {
  readonly name: string
  readonly children: ReadonlyArray<Node>
  /** Its own text, without that of its children. */
  readonly text: string
}

const toNode = ({ children, name }: XmlElement): Node => ({
  name,
  children: children.flatMap((child) => (child instanceof XmlElement ? toNode(child) : [])),
  text: children.map((child) => (child instanceof XmlText ? child.text : "")).join("")
})

// Comments and CDATA are matched only to be passed over.
const markup = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(?<closes>\/)?(?<tag>[^!?<>][^<>]*)>/g

/** The parser goes down one call for each level, so a file that is too deep must not reach it. */
const isTooDeep = (text: string): boolean => {
  let depth = 0
  for (const { groups } of text.matchAll(markup)) {
    if (groups?.tag !== undefined && !groups.tag.endsWith("/")) depth += groups.closes ? -1 : 1
    if (depth > maxDepth) return true
  }
  return false
}

/** The root element. The text is already decoded, so what it declares as its encoding no longer holds. */
export const parseXml = (text: string): Node => {
  const body = withinOneMebibyte(text)
    .trim()
    .replace(/^<\?xml[^>]*>/, "")
    // Maven takes HTML's entities, such as the `&oslash;` in a developer's name.
    .replace(/&(?!(?:lt|gt|amp|quot|apos);)\w{1,12};/g, "")
  if (body === "") return reject("it is empty")
  if (isTooDeep(body)) return reject(tooDeep)
  try {
    const { root } = parse(body)
    return root === null ? reject("it is empty") : toNode(root)
  } catch (error) {
    if (error instanceof RangeError) return reject(tooDeep)
    if (error instanceof XmlError) return reject(excerpt(error.message.replace(/\n.*/s, "")))
    throw error
  }
}

/** The elements at the end of a path of names. */
export const select = (node: Node, ...path: ReadonlyArray<string>): ReadonlyArray<Node> =>
  path.reduce<ReadonlyArray<Node>>(
    (nodes, name) => nodes.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [node]
  )
