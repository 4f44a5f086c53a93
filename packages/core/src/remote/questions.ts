/**
 * What is sent, in a form that the other shell checks before it runs any of it. Pure.
 *
 * A shell that read our commands as its script would run a damaged one. So its script is only a small loop, which reads
 * all else as data. Each line is sent twice, and ends in its number and a mark: `+` if the command goes on, else `.`.
 */
import { say, word } from "./script.ts"

/** The kinds of message by which the loop says that it is listening, and that it has met damage and ended. */
export const ready = "r"
export const refused = "n"

const loop = (tag: string): string => `
_cvt=${tag} _cvj=0 _cvq=
exec 3>&1
${say}
echo; _cv_say 0 ${ready} ""
while :; do
  IFS= read -r _cva && IFS= read -r _cvz || exit 0
  [ "$_cva" = "$_cvz" ] || break
  _cvj=$((_cvj + 1))
  case $_cva in
    *" $_cvj+") _cvq="$_cvq\${_cva% *}
" ;;
    *" $_cvj.") eval "$_cvq\${_cva% *}"; _cvq= ;;
    *) break ;;
  esac
done
_cv_say 0 ${refused} ""`

/**
 * The shell's whole script. The loop is in it twice as well, and the braces keep a part from running without the rest.
 * Nothing may follow until the loop is `ready`, since dash reads ahead in its script, and `read` would miss what it took.
 * The loop's first `echo` is for a greeting that ends without a line break.
 */
export const opening = (tag: string): string => {
  const text = word(loop(tag))
  return `{ _cva=${text} _cvz=${text}; [ "$_cva" = "$_cvz" ] && eval "$_cva"; exit 1; }\n`
}

/** Gives a function that takes each command in turn, and gives the lines that carry it. */
export const framer = (): ((command: string) => string) => {
  let count = 0
  return (command) =>
    command
      .split("\n")
      .map((line, index, lines) => `${line} ${++count}${index < lines.length - 1 ? "+" : "."}\n`.repeat(2))
      .join("")
}
