/** Decides whether a word names a program that is worth a row. The weaker the sign, the stricter the test. Pure. */
import { wordSet } from "../../base/wordSet.ts"
import { toolOf } from "../../catalogue/catalogue.ts"
import { isProgramName } from "../makeStatement.ts"
import type { Evidence } from "./evidence.ts"

/** What POSIX guarantees or every system has, shells and their commands, and the systems' own package managers. */
const alwaysThere = wordSet(
  "ar awk basename cat cd chgrp chmod chown cksum cmp comm command cp crontab cut date dd df diff dirname du echo ed env eval " +
    "exec exit expand export expr false file find fold getconf grep egrep fgrep head hostname iconv id join kill killall less ln " +
    "locale logger logname ls man mkdir mkfifo mktemp more mount mv nice nl nm nohup nproc od paste pgrep pkill pr printenv printf " +
    "ps pwd read readlink realpath renice rm rmdir sed seq set sleep sort source split stat strings strip stty su sudo doas sync " +
    "sysctl tail tar gzip gunzip tee test time timeout touch tput tr true tty type ulimit umask umount uname uniq unset uptime vi " +
    "vim nano wait wc where whereis which who whoami xargs yes clear cls reset install base64 md5sum sha1sum sha256sum shasum " +
    "getent getopt ldd ldconfig ifconfig ip netstat ping free top reboot shutdown chcp pause title color mode dir del copy start tac tsort " +
    "sh bash zsh dash ksh csh tcsh fish pwsh nu xonsh elvish cmd apt apt-get apt-cache dpkg dpkg-query dnf yum rpm zypper apk pacman brew port " +
    "choco scoop winget snap flatpak nix-env emerge pkg"
)

/** Programs whose names more often stand in a string or a script for something else. */
const ordinaryWords = wordSet(
  "import compare tree play display convert identify stream animate composite montage open say as at go code host link next " +
    "node python ruby java perl php lua r dot task just make watch script screen patch serve info text base column look " +
    "rename size last top list view run build main app data config lib bin cache log tmp src server client json yaml " +
    "xml html http https zip black air act age bat delta dust duck glow mint pack step tilt vault sass less swift dart deno bun"
)

const onlyOn: Readonly<Record<string, ReadonlySet<string>>> = {
  darwin: wordSet(
    "open xcrun xcodebuild xcode-select osascript pbcopy pbpaste launchctl sw_vers defaults plutil codesign security hdiutil " +
      "diskutil ditto lipo otool install_name_tool say afplay sips screencapture system_profiler networksetup scutil ioreg " +
      "mdfind mdls pmset caffeinate textutil xattr vm_stat dscl pod"
  ),
  win32: wordSet(
    "powershell taskkill tasklist wmic reg rundll32 explorer netsh ipconfig clip cscript wscript schtasks sc icacls attrib " +
      "notepad wsl msbuild vswhere net cygpath"
  ),
  linux: wordSet(
    "xdg-open xdg-mime xdg-settings xclip xsel xdotool wl-copy wl-paste notify-send systemctl journalctl loginctl gsettings " +
      "dbus-send xrandr xprop aplay arecord amixer pactl paplay lsb_release lscpu lsblk lspci nmcli iptables modprobe " +
      "udevadm ss zenity gio patchelf"
  )
}

/** For a word that a call is sure to start: any bare name counts, unless every system has that program. */
export const anyProgram = (word: string, line: number | undefined): ReadonlyArray<Evidence> => {
  const name = word.replace(/\.(?:exe|cmd|bat)$/i, "")
  if (!isProgramName(name) || !/^(?:[a-z]|7z)/i.test(name) || /\.[a-z]{1,4}$/.test(name)) return []
  if (alwaysThere.has(name.toLowerCase())) return []
  const platform = name === word ? Object.keys(onlyOn).find((key) => onlyOn[key]?.has(name.toLowerCase())) : "win32"
  return [{ names: [name], line, platforms: platform === undefined ? undefined : [platform] }]
}

/** For a word that stands for a program, which may be the project's own: it counts only if the catalogue has it. */
export const knownProgram = (word: string, line: number | undefined): ReadonlyArray<Evidence> =>
  toolOf(word) === undefined || (word !== word.toLowerCase() && !/^[A-Z][a-z]+[A-Z]|^Rscript$/.test(word))
    ? []
    : anyProgram(word, line)

/** For a word that may stand for anything: the catalogue must have it, and it must not be an ordinary word. */
export const unmistakableProgram = (word: string, line: number | undefined): ReadonlyArray<Evidence> =>
  ordinaryWords.has(word) ? [] : knownProgram(word, line)
