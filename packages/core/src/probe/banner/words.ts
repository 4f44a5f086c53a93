/** The words that the reader knows. Most new kinds of banner need only a word here. */
import { wordSet } from "../../base/wordSet.ts"

/** They announce a version. */
export const keywords = wordSet("version ver v release versión versione versão versie wersja версия")

/** They may stand between a name and its version, and say nothing. */
export const fillers = wordSet("is number no info cli tm exe")

/** Words that make a line a warning, a notice or a remark about something else, if they come before the number. */
export const chatter = wordSet(
  "warn warning warnung avertissement advertencia aviso attenzione предупреждение 警告 notice error err fatal caution " +
    "deprecated deprecation unsupported available update updates upgrade newer newest latest outdated requires " +
    "require required needs need minimum expected not cannot please must should picked usage example default " +
    "using with built compiled linked against based powered running loading loaded downloading installing fetching " +
    "preparing resolving found detected listening connecting connected starting calling copyright unknown devel note run try download"
)

/** What has a version of its own, and is often mentioned beside the tool's. */
export const otherThings = wordSet("protocol api abi format schema license licence gpl kernel spec standard")

/** The product after one of these is not the tool: `foo for Python 3.11`. */
export const prepositions = wordSet("for on under at via")

/** The start of a log line, an exception or a notice of a new release. */
export const logLabel =
  /^[^\w\ue000]*(?:[\d:.TZ -]{8,32}\W*)?(?:\[\w+\]\s*)?(?:info|debug|trace|note|hint|tip|[we])\s*[:\]]|\w(?:Warning|Error|Exception)\b|\bnew (?:\w+ )?(?:version|release)/i

/** What follows a number that is part of a sentence: `1.2 is available`. */
export const continuesSentence =
  /^["']?,? *(?:is\b|was\b|has\b|will\b|or\b|and (?:later|newer|above|up)|[-=]+>|→|(?:now )?available|required|released?!|not\b|deprecated|to up|compatible (?!with)|%)/i

/** Suffixes that make a number a quantity. */
export const unit = /^(?:[kmg]i?b|[kmg]hz|m?s|-?bits?)$/i

/** The end of a notice whose sentence, and whose version, goes on in the next line. */
export const dangling =
  /\b(?:is|to|of|(?:latest|new|newer|newest) (?:version|release)|(?:available|version|release)(?=:)):? *$/i

/** A row of a table of parts: a kind, a name and a version, in columns. */
export const tableRow = /^(\S+) {2,}\S+ {2,}v?\d/

/** What follows the version where a tool says what it is: `gizmo 0.99 is a program that…`. */
export const describesItself = /,? is (?:an?|the)\b/i

/** What follows the version where a tool gives its terms: `gizmo 0.99 is distributed under…`. */
export const statesTerms =
  /,? is (?:\(c\)|©|(?:copyright(?:ed)?|free software|licen[sc]ed|(?:distributed|released|provided) under)\b)/i

/** "The" often singles out one release among others: `gizmo 2.0 is the last to run here`. */
export const singlesOutRelease =
  /^,? ?is the (?:\S+ ){0,2}(?:first|last|next|previous|current|default|only|one|oldest|newest|earliest|recent|lowest|highest|minimum|maximum|stable|recommended|preferred|supported|successor|replacement)\b/i

/** Words that make such a sentence one about another release: `gizmo 2.0 is a recommended update`. */
export const aboutRelease =
  /\b(?:new|newer|older|latest|release|version|update|upgrade|available|required|requirement|prerequisite|dependency|deprecated|unsupported|outdated)\b/i

/** The label of a warning, which a tool in working order may print before anything else. */
export const warningLabel = new RegExp(
  Object.values({
    word: String.raw`^.{0,200}?(?:\bwarn|warning|\bnotice|\bdeprecated)(?:\]|:| \w)`,
    letter: String.raw`^(?:W: |\[W\]|W\d{4} \d\d:)`,
    glib: String.raw`^.{0,200}?(?:(?:warning|critical) \*\*|\w-Message: )`
  }).join("|"),
  "i"
)

/** A client whose server has another version prints the server's as the banner, and its own in a warning. */
export const clientWarning =
  /^\W{0,4}warning\W{1,4}client version(?: is|:) v?(\d{1,9}(?:\.\d{1,9}){1,3}(?:[-+][a-z\d]+(?:\.\d+)?)?)\.?\s*$/i

/** A row of a table of packages: `libfoo : 1.2`. */
export const keyedRow = /^[\s|]*[\w.-]+ *[:|] *v?\d/

/** The same in columns, with no mark between them: `gizmo_client   1.2`. */
export const columnRow = /^\s*[\w.-]+(?: {2,}|\t+)v?\d\S*\s*$/

export const copyrightMark = /\(c\)|©|\bcopyright\b/i

/** Words that make a line say what a tool does, and not what it is called: `Converts text to PDF version 1.4`. */
export const describesWork =
  /\b(?:(?:convert|generate|create|produce|write|read|parse|support|implement|use|target)s?|to|for|of|from|into|in|and)\b/i
