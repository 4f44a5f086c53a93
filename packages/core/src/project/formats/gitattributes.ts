import { implied } from "../makeStatement.ts"
import { withoutComments } from "../parse/lines.ts"
import type { Reader } from "./format.ts"

/** `.gitattributes`, for Git LFS. */
export const gitattributes: Reader = ({ text }) =>
  /\sfilter=lfs\b/.test(withoutComments(text, /^[^\S\n]{0,16}#.*/gm)) ? [implied("git lfs")] : []
