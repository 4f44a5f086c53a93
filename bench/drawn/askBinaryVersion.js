// Prints what binary-version reads from one program. It has no timeout of its own, so it gets a process to itself.
import binaryVersion from "binary-version"

console.log(await binaryVersion(process.argv[2]).catch(() => ""))
