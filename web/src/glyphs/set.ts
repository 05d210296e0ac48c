// The set of glyphs: which one is selected, each change to it, and their history.

import { batch, computed, signal } from "@preact/signals";

import { within } from "../ui/arrows";
import { CELL_WIDTH } from "../ui/dots";
import { editGlyph, type Font, type Glyph, type GlyphEdit } from "../wasm";
import { CELL_ROWS, isName } from "../work/format";
import { change, opened, work } from "../work/store";

const MOST_UNDOS = 500;

interface State {
  font: Font;
  glyphs: Glyph[];
  selected: number;
}

const chosen = signal(0);
export const past = signal<State[]>([]);
export const future = signal<State[]>([]);

export const font = computed(() => work.value.font);
export const glyphs = computed(() => work.value.glyphs);
export const selected = computed(() => within(chosen.value, glyphs.value.length));
export const current = computed(() => glyphs.value[selected.value] ?? blank());

/** Changes in a row that give the same one, such as the dots of a stroke, are undone together. */
let lastGesture: object | undefined;

opened.subscribe(() => {
  [past.value, future.value] = [[], []];
});

export function select(index: number): void {
  chosen.value = index;
}

function state(): State {
  return { font: font.value, glyphs: glyphs.value, selected: selected.value };
}

function show({ selected, ...set }: State): void {
  batch(() => {
    change(set);
    select(selected);
  });
}

function commit(parts: Partial<State>, gesture: object = {}): void {
  const before = state();
  show({ ...before, ...parts });
  if (gesture !== lastGesture) past.value = [...past.value.slice(1 - MOST_UNDOS), before];
  [future.value, lastGesture] = [[], gesture];
}

function travel(from: typeof past, to: typeof past): void {
  const target = from.value.at(-1);
  if (!target) return;
  [from.value, to.value] = [from.value.slice(0, -1), [...to.value, state()]];
  lastGesture = undefined;
  show(target);
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

export function replace(parts: Partial<Glyph>, gesture?: object): void {
  const glyph = { ...current.value, ...parts };
  if (JSON.stringify(glyph) === JSON.stringify(current.value)) return;
  commit({ glyphs: glyphs.value.with(selected.value, glyph) }, gesture);
}

export function edit(what: GlyphEdit): void {
  replace(editGlyph(current.value, font.value, what));
}

export function changeFont(next: Font): void {
  const converted = (glyph: Glyph): Glyph =>
    editGlyph(glyph, font.value, { kind: "font", font: next });
  commit({ font: next, glyphs: glyphs.value.map(converted) });
}

export function blank(): Glyph {
  const row = ".".repeat(CELL_WIDTH);
  return { name: "glyph", rows: Array<string>(CELL_ROWS[font.value]).fill(row) };
}

/** The nearest name to `wanted` that a glyph can have and none has. */
function freeName(wanted: string, taken: Glyph[]): string {
  // An export gave it this prefix.
  const bare = /^glyph_/i.test(wanted) ? wanted.slice("glyph_".length).toLowerCase() : wanted;
  const hex = (letter: string): string =>
    (letter.codePointAt(0) ?? 0).toString(16).padStart(4, "0");
  const spelt = bare.replace(/[^\w]/gu, (letter) =>
    /\p{L}/u.test(letter) || letter === bare ? `u${hex(letter)}` : "_",
  );
  const stem = (/^[a-z]/i.test(spelt) ? spelt : `g${spelt}`).slice(0, 36);
  let name = isName(bare) ? bare : stem;
  for (let number = 2; taken.some((glyph) => glyph.name === name); number++) {
    name = `${stem}_${number}`;
  }
  return name;
}

/** The set with these glyphs at its end. */
export function joined(added: Glyph[]): Glyph[] {
  const all = [...glyphs.value];
  for (const { name, rows } of added) all.push({ name: freeName(name, all), rows });
  return all;
}

/** It throws, and adds none, if they pass a limit. */
export function add(added: Glyph[]): void {
  commit({ glyphs: joined(added), selected: glyphs.value.length });
}

export function remove(): void {
  const others = glyphs.value.toSpliced(selected.value, 1);
  commit({ glyphs: others.length > 0 ? others : [blank()] });
}

export function move(places: number): void {
  const place = selected.value + places;
  const others = glyphs.value.toSpliced(selected.value, 1);
  commit({ glyphs: others.toSpliced(place, 0, current.value), selected: place });
}
