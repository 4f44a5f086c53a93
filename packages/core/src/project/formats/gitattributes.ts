import { wordSet } from "../../base/wordSet.ts"
import { implied } from "../makeStatement.ts"
import { withoutComments } from "../parse/lines.ts"
import type { Reader } from "./format.ts"

// Not vendored code or `bin`, whose files a build does need.
const sideFolders = wordSet(
  "test tests testdata test-data fixtures e2e bench benchmark benchmarks doc docs example examples samples"
)

const isInSideFolder = (line: string): boolean => {
  const [pattern = ""] = line.split(" ")
  const [topFolder = "", ...below] = pattern.replace(/^"?\/?/, "").split("/")
  return below.length > 0 && sideFolders.has(topFolder.toLowerCase())
}

/** `.gitattributes`, for Git LFS. Where that holds only the files of tests or docs, the project builds without it. */
export const gitattributes: Reader = ({ text }) => {
  const lines = withoutComments(text, /^[^\S\n]{0,16}#.*/gm).split("\n")
  const inLfs = lines.filter((line) => /\sfilter=lfs\b/.test(line))
  if (inLfs.length === 0) return []
  return [implied("git lfs", inLfs.every(isInSideFolder) ? { optional: true } : {})]
}
