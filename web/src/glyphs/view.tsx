// The Glyphs view: the set, the editor, the set on a display, and its exports.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

import { Button } from "../ui/button";
import { Choice } from "../ui/choice";
import { Display, Slots } from "../ui/dots";
import { attempt, complain, tell } from "../ui/notices";
import { type Font, type Glyph, setOnDisplay } from "../wasm";
import { SLOTS } from "../work/format";
import { Editor } from "./editor";
import { Export } from "./export";
import { ImportDialog, importFile, importing } from "./import";
import * as set from "./set";
import { StockDialog } from "./stock";
import { Tiles } from "./tiles";

const FONTS = [
  ["5x8", "5×8"],
  ["5x10", "5×10"],
] as const;

/** Fields and dialogs have their own undo and paste. */
function isForPage({ target }: Event): boolean {
  const owners = "dialog, textarea, input:not([type=radio])";
  return !(target instanceof Element && target.closest(owners));
}

function onKeyDown(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || !isForPage(event)) return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? set.redo : set.undo)();
}

function onPaste(event: ClipboardEvent): void {
  const [file] = event.clipboardData?.files ?? [];
  const text = event.clipboardData?.getData("text");
  if (file) void importFile(file);
  else if (text && isForPage(event)) importing.value = { text };
}

function addOne(glyph: Glyph): void {
  const outcome = attempt(() => set.add([glyph]));
  if (outcome instanceof Error) complain("The glyph was not added", outcome);
}

function changeFont(font: Font): void {
  const lit = (): number =>
    set.glyphs.value
      .flatMap((it) => it.rows)
      .join("")
      .split("#").length;
  const before = lit();
  set.changeFont(font);
  if (lit() < before) tell("Dots below the eighth row were cut off. Undo brings them back.");
}

function GlyphList(): JSX.Element {
  const [isChoosing, setChoosing] = useState(false);
  const [glyphs, selected] = [set.glyphs.value, set.selected.value];
  return (
    <section class="card glyph-list" aria-labelledby="set">
      <div class="heading">
        <h2 id="set">Your set</h2>
        <Choice label="Font" options={FONTS} value={set.font.value} onChange={changeFont} />
      </div>
      <div class="row spread">
        <Button icon="plus" label="New" onClick={() => addOne(set.blank())} />
        <Button icon="star" label="Built-in" onClick={() => setChoosing(true)} />
        <Button icon="upload" label="Import" onClick={() => (importing.value = { text: "" })} />
      </div>
      <Tiles
        label="Glyphs"
        glyphs={glyphs}
        selected={selected}
        onChoose={(_, index) => set.select(index)}
      />
      <div class="row">
        <div class="joined">
          <Button
            icon="left"
            iconOnly
            label="Move earlier"
            disabled={selected === 0}
            onClick={() => set.move(-1)}
          />
          <Button
            icon="right"
            iconOnly
            label="Move later"
            disabled={selected === glyphs.length - 1}
            onClick={() => set.move(1)}
          />
        </div>
        <Button icon="copy" label="Duplicate" onClick={() => addOne(set.current.value)} />
        <Button icon="trash" iconOnly label="Delete" onClick={set.remove} />
      </div>
      {isChoosing && (
        <StockDialog
          onClose={() => setChoosing(false)}
          onChoose={(glyph) => {
            setChoosing(false);
            addOne(glyph);
          }}
        />
      )}
    </section>
  );
}

function OnDisplay(): JSX.Element {
  const [font, glyphs] = [set.font.value, set.glyphs.value];
  const { shown, slots } = setOnDisplay({ font, glyphs }, set.selected.value);
  return (
    <section class="card on-display" aria-labelledby="on-display">
      <div class="heading">
        <h2 id="on-display">On a display</h2>
        <Slots used={slots} most={SLOTS[font]} />
      </div>
      <Display shown={shown} />
      {slots > SLOTS[font] && (
        <p class="hint">
          A display holds {SLOTS[font]} custom cells at a time, so one screen cannot show them all.
          Each screen may use other ones.
        </p>
      )}
    </section>
  );
}

export function GlyphsView(): JSX.Element {
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("keydown", onKeyDown, listening);
    addEventListener("paste", onPaste, listening);
    return () => listening.abort();
  }, []);
  return (
    <main class="glyphs-view">
      <GlyphList />
      <Editor />
      <OnDisplay />
      <Export />
      {importing.value && <ImportDialog input={importing.value} />}
    </main>
  );
}
