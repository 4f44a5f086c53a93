import { implied } from "../makeStatement.ts"
import { code } from "../parse/lines.ts"
import type { Reader } from "./format.ts"

/** `.gitattributes`, for Git LFS. */
export const gitattributes: Reader = ({ text }) =>
  /\sfilter=lfs\b/.test(code(text, /^[^\S\n]{0,16}#.*/gm)) ? [implied("git lfs")] : []
