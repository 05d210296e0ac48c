// The editor of the source, with the compiler's problems underlined.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import {
  bracketMatching,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

import { attempt, complain } from "../ui/notices";
import type { Place } from "../wasm";
import { check } from "../work/format";
import { change, opened, work } from "../work/store";
import { problems } from "./preview";
import { screensSyntax } from "./syntax";
import { openText, showText, withText } from "./texts";

/** The line to which the user last moved the cursor. */
export const cursor = signal<Pick<Place, "path" | "line"> | undefined>(undefined);

const editor = new EditorView();
/** Each source has its own history and cursor. */
const states = new Map<string, EditorState>();

opened.subscribe(() => states.clear());

function extensions(path: string): Extension {
  return [
    lineNumbers(),
    history(),
    bracketMatching(),
    indentOnInput(),
    indentUnit.of("    "),
    highlightActiveLine(),
    highlightSpecialChars(),
    path.endsWith(".rs") ? screensSyntax : [],
    syntaxHighlighting(classHighlighter),
    // Tab is left alone, so that it leads out of the editor.
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": `Source of ${path}`, tabindex: "0" }),
    EditorState.transactionFilter.of((transaction) => {
      if (!transaction.docChanged) return transaction;
      const excess = attempt(() => check(withText(path, transaction.newDoc.toString())));
      if (!(excess instanceof Error)) return transaction;
      complain("The text was not taken", excess);
      return [];
    }),
    EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
      states.set(path, state);
      if (docChanged) change(withText(path, state.doc.toString()));
      if (selectionSet) {
        cursor.value = { path, line: state.doc.lineAt(state.selection.main.head).number };
      }
    }),
  ];
}

function showSource(): void {
  const { path, text } = openText.value;
  let state = states.get(path);
  if (state?.doc.toString() !== text) {
    state = EditorState.create({ doc: text, extensions: extensions(path) });
    states.set(path, state);
  }
  if (state !== editor.state) editor.setState(state);
}

function underline(): void {
  const { length } = editor.state.doc;
  const diagnostics = problems.value.flatMap(({ severity, text, place }) =>
    place?.path === openText.value.path && place.to <= length
      ? [{ severity, message: text, from: place.from, to: place.to }]
      : [],
  );
  // The list of problems takes room from the editor, which must not hide the line being typed.
  const scrollIntoView = editor.hasFocus && problems.value.length > 0;
  editor.dispatch(setDiagnostics(editor.state, diagnostics), { scrollIntoView });
}

export function goToPlace({ path, from, to }: Place): void {
  showText(path);
  if (to > editor.state.doc.length) return;
  editor.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  editor.focus();
}

/** Adds an item at the end of the block that has the cursor. */
export function insertItem(item: string): void {
  const { sources } = work.value;
  if (!sources.includes(openText.value)) showText(sources[0]?.path ?? "");
  const { doc, selection } = editor.state;
  const ends = [...doc.toString().matchAll(/^\}/gm)].map((brace) => brace.index);
  const at = ends.find((end) => end >= selection.main.head) ?? ends.at(-1) ?? selection.main.head;
  const insert = `\n    ${item}\n`;
  editor.dispatch({
    changes: { from: at, insert },
    selection: { anchor: at + insert.length - 1 },
    scrollIntoView: true,
  });
  editor.focus();
}

export function Editor(): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    parent.current?.append(editor.dom);
    const path = computed(() => openText.value.path);
    const stops = [
      openText.subscribe(showSource),
      computed(() => [problems.value, path.value]).subscribe(underline),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
  return <div class="source" ref={parent} />;
}
