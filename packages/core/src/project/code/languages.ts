/** The comments and strings of each language that Cliver reads, for the tokenizer. */
import type { Language, Span } from "./tokenize.ts"

const comment = (opens: RegExp, closes?: string): Span => ({ kind: "comment", opens, ...(closes && { closes }) })

const quoted = (opens: RegExp, more: Partial<Span> = {}): Span => ({
  kind: "string",
  opens,
  closes: "$1",
  escapes: true,
  ...more
})

const heredoc = (opens: RegExp): Span => ({ kind: "string", opens, closes: "$1", startsOnNextLine: true })

const oneLine = { isOneLine: true }
const raw = { escapes: false }

const hashComment = comment(/#.*/y)
const slashComments = [comment(/\/\/.*/y), comment(/\/\*/y, "*/")]
const name = /[\w$]+/y

// The bounds keep a line of slashes from being scanned again and again.
const regularExpression: Span = {
  kind: "string",
  opens: /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,80}\]){1,200}\//y,
  needsValuePlace: true
}

export const javascript: Language = {
  word: name,
  spans: [...slashComments, quoted(/(["'])/y, oneLine), quoted(/(`)/y, { holes: "${" }), regularExpression]
}

export const python: Language = {
  word: name,
  spans: [
    hashComment,
    quoted(/[rbuf]{0,2}("""|''')/iy),
    quoted(/r?fr?(["'])/iy, { ...oneLine, holes: "{" }),
    quoted(/[rbu]{0,2}(["'])/iy, oneLine)
  ]
}

/** Meson's strings and comments are a subset of Python's. */
export const meson: Language = python

export const ruby: Language = {
  word: /[$@]{0,2}\w+(?:[?!](?![=\w"']))?|\$\W/y,
  spans: [
    hashComment,
    comment(/(?<=(?:^|\n)[ \t]{0,8})=begin\b/y, "=end"),
    comment(/(?<![^\n])__END__$/my, "\0"),
    heredoc(/<<(?:[~-]["'`]?|["'`]?(?=[A-Z]))(\w+)["'`]?/y),
    quoted(/(")/y, { holes: "#{" }),
    quoted(/(')/y),
    quoted(/(`)/y, { kind: "command", holes: "#{" }),
    quoted(/%x([([{])/y, { kind: "command", holes: "#{" }),
    quoted(/%[qQwWiIr]([([{<|!/])/y, { holes: "#{" }),
    quoted(/%([([{])/y, { holes: "#{", needsValuePlace: true }),
    regularExpression
  ]
}

export const go: Language = { word: name, spans: [...slashComments, quoted(/(["'])/y, oneLine), quoted(/(`)/y, raw)] }

export const rust: Language = {
  word: name,
  spans: [
    ...slashComments,
    quoted(/b?r(#{0,8})"/y, { ...raw, closes: '"$1' }),
    quoted(/(")/y),
    // A quote alone starts a lifetime.
    { kind: "string", opens: /'(?:[^'\\\n]|\\[^\n][^'\n]{0,8})'/y }
  ]
}

export const elixir: Language = {
  word: /\w+[?!]?/y,
  spans: [
    hashComment,
    quoted(/(?:~[a-zA-Z])?("""|''')/y),
    quoted(/~[a-zA-Z]([([{<|/])/y),
    quoted(/(["'])/y, { holes: "#{" }),
    { kind: "string", opens: /\?\\?./y }
  ]
}

export const cmake: Language = {
  word: /[^\s()"#]+/y,
  spans: [comment(/#\[(=*)\[/y, "]$1]"), hashComment, quoted(/\[(=*)\[/y, { ...raw, closes: "]$1]" }), quoted(/(")/y)]
}

export const terraform: Language = {
  word: /[\w-]+/y,
  spans: [hashComment, ...slashComments, heredoc(/<<-?(\w+)/y), quoted(/(")/y, { ...oneLine, holes: "${" })]
}

export const shell: Language = {
  word: /(?:\$\{[^}\n]{0,200}\}|\\[^\n]|\$(?!\()|[^\s;&|()<>"'`\\$])+/y,
  spans: [
    comment(/(?<![^\s;(])#.*/y),
    { kind: "string", opens: /<<<|\$?\(\([^\n]{0,200}?\)\)|\[\[ [^\n]{0,400}? \]\]/y },
    heredoc(/<<-? ?\\?["']?(\w+)["']?/y),
    quoted(/(")/y),
    quoted(/(')/y, raw)
  ]
}
