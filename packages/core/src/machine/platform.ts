import type { PathRules } from "./pathRules.ts"
import { posix } from "./posix.ts"
import { windows } from "./windows.ts"

export const rulesFor = (platform: string): PathRules => (platform === "win32" ? windows : posix)
