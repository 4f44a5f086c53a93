/**
 * What the other machine's shell is taught. It needs POSIX `sh`, `dd`, `od`, `head`, `tail`, `ls`, `env`, `sleep`, `id` and
 * `uname`, and writes no file.
 *
 * Every answer is lines of `TAG ID KIND DATA|ID KIND DATA`. The repeat shows damage, as a checksum would, but needs no tool.
 * Each line is written at once and is under 512 bytes, the most that a BSD's pipe keeps whole, so that those of several
 * jobs never tear each other. Its own names start with `_cv`, since a name that is in the environment would reach the tools.
 */

/** Text as one word. A NUL cannot be in one, and no path or argument has any. */
export const word = (text: string): string => `'${text.replaceAll("\0", "\ufffd").replaceAll("'", `'\\''`)}'`

/** The tool, its leader, its watchdog and two relays. A shell that cannot fork exits. */
export const processesPerRun = 16

/** The shell's name in its own complaints, which tells them from a tool's. */
export const leaderName = "cliver-exec"

export const say = `_cv_say() { echo "$_cvt $1 $2 $3|$1 $2 $3" >&3; }`

/**
 * Leads one run, in a group of its own where it can have one. It reports its id and the tool's (`p`) and the status
 * (`x`), writes the tag to both streams to show that all of the tool's own output is out, and waits for SIGTERM to end the
 * group. That comes from Cliver, or from its watchdog once the time is up or the first shell has gone.
 *
 * BusyBox's shell would read a binary for another system as a script, so there the first bytes are looked at.
 */
const leader = String.raw`
_cvt=$1 _cvi=$2 _cvm=$3 _cvn=$4 _cvg=$5 _cvb=$6 _cvs=$7; shift 7
exec 5>&2 2>/dev/null
${say}
_cv_stop() {
  trap '' TERM HUP PIPE
  kill $_cvw; wait $_cvw
  if [ -n "$_cvp" ]; then
    if [ "$_cvg" = none ]; then kill $_cvp; else kill 0; fi
    sleep 0.1
    kill -9 $_cvp
    [ "$_cvg" = session ] && pkill -9 -s $$
  fi
  [ "$_cvg" = none ] || kill -9 0
  exit
}
_cv_kind() { od -An -v -tx1 -N20 "$1" | tr -d '\n'; }
_cv_foreign() {
  case $(_cv_kind "$1") in
    " 23 21"* | " 7f 45 4c 46"*" 03 00") false ;;
    " 7f 45 4c 46"*) [ "$(_cv_kind "$1" | cut -c55-)" != "$(_cv_kind /bin/sh | cut -c55-)" ] ;;
    *" 00"*) true ;;
    *) false ;;
  esac
}
[ -n "$_cvb" ] && _cv_foreign "$1" && _cvs="echo '$0: Exec format error' >&2; exit 126"
_cvp=
(
  trap 'kill $!; wait; exit' TERM
  while kill -0 $_cvm && [ $_cvn -gt 0 ]; do sleep 1 & wait $!; _cvn=$((_cvn - 1)); done
  kill $$
) >/dev/null 3>&- 5>&- &
_cvw=$!
trap _cv_stop TERM HUP PIPE
(exec 2>&5 3>&- 5>&-; eval "$_cvs" && exec "$@") &
_cvp=$!
_cv_say $_cvi p "$$ $_cvp"
wait $_cvp
_cvs=$? _cvp=
_cv_say $_cvi x $_cvs
printf %s "$_cvt"; printf %s "$_cvt" >&5
exec >/dev/null 3>&- 5>&-
wait $_cvw
_cv_stop`

/**
 * `~` stands for `$` before a brace, which a template would take for its own.
 *
 * Apple's `base64` does not wrap its lines. Its `od` ends with a blank line, which is dropped, so that empty input still
 * ends a relay. Older Macs have neither `readlink -f` nor `realpath`. `sequence.ts` explains how lines are numbered.
 */
const functions = String.raw`
_cv_wraps() { [ -n "$(printf %060d 0 | _cv_encode | tail -n +2)" ]; } 2>/dev/null
_cve=b; _cv_encode() { base64; }
_cv_wraps || _cv_encode() { base64 | fold -w 76; }
_cv_wraps || { _cve=h; _cv_encode() { od -An -v -tx1; }; }
if command -v setsid >/dev/null; then _cvg=session; _cv_apart() { setsid "$@"; }
elif [ -n "$BASH_VERSION" ]; then _cvg=group; _cv_apart() (set -m; "$@" & wait)
else _cvg=none; _cv_apart() { "$@"; }
fi
case $(sh --help 2>&1 </dev/null) in *BusyBox*) _cvb=1 ;; *) _cvb= ;; esac
if awk 'BEGIN { fflush() }' </dev/null >/dev/null 2>&1
then _cv_tag() {
  awk -v "tag=$_cvt" -v "start=$1 $2 $3" -v "code=$_cve" '
    function say(text) { n++; text = start " " n " " text; print tag " " text "|" text; fflush() }
    NF { say(code $0) }
    END { if (!n) exit 1; say(".") }' >&3
}
else _cv_tag() {
  _cvr=1
  while read -r _cvl || [ -n "$_cvl" ]; do
    [ -n "$_cvl" ] || continue
    _cv_say $1 $2 "$3 $_cvr $_cve$_cvl" || exit
    _cvr=$((_cvr + 1))
  done
  [ $_cvr -gt 1 ] && _cv_say $1 $2 "$3 $_cvr ."
}
fi
_cv_send() { _cv_encode | _cv_tag $1 $2 $3; }
_cv_done() { _cv_say $1 z "1 1 $2"; }
_cv_ask() {
  _cvi=$1; shift
  if "$@" </dev/null 2>/dev/null | _cv_send $_cvi o 1; then _cv_say $_cvi z "2 1 "; else _cv_done $_cvi; fi
}
_cv_if() { if test "$2" "$3"; then _cvi=$1; shift 3; _cv_ask $_cvi "$@"; else _cv_done $1; fi; }
_cv_alive() {
  if kill -0 $2 || [ -d /proc/$2 ] || ps -p $2; then _cv_say $1 a; else _cv_say $1 g; fi >/dev/null 2>&1
}
_cv_hello() {
  for _cvf in dd head tail ls sleep; do command -v $_cvf >/dev/null || { printf %s $_cvf; return; }; done
  read -r _cvl </sys/fs/cgroup/pids.max
  printf '%s\n' "$(uname -s)" "$(uname -m)" "$(id -u)" "$(ulimit -u || ulimit -p) $_cvl"
  case $(pwd -P) in /*) _cvf=$PWD ;; *) _cvf= ;; esac
  printf '%s\0%s\0' "$_cvf" "$_cvo"; env -0 || env
}
_cv_follow() (
  CDPATH= _cvf=$1
  while [ ! -d "$_cvf" ]; do
    case $_cvf in */*) cd -P -- "~{_cvf%/*}/" || exit; _cvf=~{_cvf##*/} ;; esac
    [ -L "$_cvf" ] || { printf '%s/%s\n' "~{PWD%/}" "$_cvf"; exit; }
    _cvf=$(readlink "./$_cvf") || exit
  done
  cd -P -- "$_cvf" && pwd -P
)
_cv_real() { readlink -f "$1" || realpath "$1" || { cd -P . && _cv_follow "$1"; }; }
_cv_list() (cd "$1" && for _cvf in * .*; do if [ -e "$_cvf" ] || [ -L "$_cvf" ]; then printf %s/ "$_cvf"; fi; done)
_cv_read() { [ -r "$1" ] && printf + && tail -c "+$2" "$1" | head -c "$3"; }
_cv_inspect() {
  _cvi=$1 _cvm=$2 _cvr=; shift 2
  for _cvf do
    if [ -f "$_cvf" ]; then
      _cvs=u; for _cvl in $_cvm; do test "$_cvl" "$_cvf" || _cvs=n; done
    elif [ -d "$_cvf" ]; then _cvs=d
    elif [ -e "$_cvf" ]; then _cvs=s
    elif [ -L "$_cvf" ]; then _cvs=b
    else
      while _cvf=~{_cvf%/*}; [ -n "$_cvf" ] && [ ! -e "$_cvf" ]; do :; done
      if [ -d "$_cvf" ] && [ ! -x "$_cvf" ]; then _cvs=c; else _cvs=m; fi
    fi
    _cvr=$_cvr$_cvs
  done
  _cv_done $_cvi $_cvr
}
_cv_relay() {
  _cvk=1
  while dd bs=65536 count=1 | _cv_send $1 $2 $_cvk; do _cvk=$((_cvk + 1)); done 2>/dev/null
  _cv_say $1 $3 "$_cvk 1 "
}
_cv_run() {
  _cvi=$1 _cvn=$2; shift 2
  {
    _cv_apart sh -c "$_cvc" ${leaderName} "$_cvt" $_cvi $$ $_cvn $_cvg "$_cvb" "$@" 2>&4 4>&- | _cv_relay $_cvi o c 4>&-
  } 4>&1 </dev/null | _cv_relay $_cvi e d &
}`.replaceAll("~{", "${")

/** The kind of message by which the shell says that it has no `/dev/null`, and has ended. */
export const lacksNull = "v"

/**
 * Where `/dev/null` is no device, the first `>/dev/null` would create it as a file. Doing without it is no way out, since
 * a shell opens it for every background job, and many tools write to it too.
 */
const requireNull = `[ -c /dev/null ] && true </dev/null >/dev/null || { _cv_say 0 ${lacksNull} ""; exit 1; }`

/** The helpers come from the system's own folders first. `_cvo` keeps the machine's PATH for the tools. */
export const prelude = (): string =>
  [
    `set +e +u +f; _cvo=$PATH _cvc=${word(leader)}`,
    requireNull,
    'export PATH="/usr/bin:/bin:/usr/sbin:/sbin:$PATH"',
    functions
  ].join("\n")
