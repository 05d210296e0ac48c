// Colours and indents a `screens!` block. It only guesses: the compiler judges.

import { StreamLanguage, type StringStream } from "@codemirror/language";

/** Any of them may also name a field, and is then followed by a colon or a comma. */
const KEYWORD = new RegExp(
  "^(screens!|pub|use|display|languages|glyph|text|choice|screen|menu|sequence|for|if|in|as|by|" +
    "left|center|right|wrap|heading|edit|step|cycle|action|pick|open|show|then|command|data)(?=\\s+[^\\s:=]|\\s*\\()",
);
const TOKENS: [RegExp, string | null][] = [
  [/^\/\/.*/, "comment"],
  [/^"(\\.|[^"\\])*"?/, "string"],
  [/^'(\\[^']*|[^'\\])'/u, "string"],
  [/^(\d\w*(\.\d+)?|true\b|false\b)/, "number"],
  [KEYWORD, "keyword"],
  [/^([A-Z]\w*|([iu](8|16|32|64|128|size)|f32|f64|bool|char|str)\b)/, "typeName"],
  [/^\w+/, null],
];

interface State {
  /** Of brackets. */
  depth: number;
}

function token(stream: StringStream, state: State): string | null {
  if (stream.eatSpace()) return null;
  const found = TOKENS.find(([pattern]) => stream.match(pattern));
  if (found) return found[1];
  const mark = stream.next() ?? " ";
  state.depth += Number("{[(".includes(mark)) - Number(")]}".includes(mark));
  return null;
}

export const screensSyntax = StreamLanguage.define<State>({
  startState: () => ({ depth: 0 }),
  token,
  indent: ({ depth }, after, { unit }) => Math.max(0, depth - Number(/^[)\]}]/.test(after))) * unit,
  languageData: { commentTokens: { line: "//" }, indentOnInput: /^\s*[)\]}]$/ },
});
