// The selected glyph: its name, its size, its dots and the tools that change it.

import type { JSX } from "preact";
import { useState } from "preact/hooks";

import { Button, type IconName } from "../ui/button";
import { VERBATIM } from "../ui/text";
import type { GlyphEdit } from "../wasm";
import { cellsOf, isName, MOST_CELLS } from "../work/format";
import { Grid } from "./grid";
import { current, edit, font, future, glyphs, past, redo, replace, selected, undo } from "./set";

const TOOLS: [IconName, string, GlyphEdit][][] = [
  [
    ["invert", "Invert", { kind: "invert" }],
    ["mirror", "Mirror", { kind: "mirror" }],
    ["flip", "Flip", { kind: "flip" }],
    ["clear", "Clear", { kind: "clear" }],
  ],
  [
    ["left", "Shift left", { kind: "shift", right: -1, down: 0 }],
    ["up", "Shift up", { kind: "shift", right: 0, down: -1 }],
    ["down", "Shift down", { kind: "shift", right: 0, down: 1 }],
    ["right", "Shift right", { kind: "shift", right: 1, down: 0 }],
  ],
];

function nameRefusal(name: string): string | undefined {
  if (!isName(name)) return "Write a letter, and then up to 39 letters, digits or _.";
  const isTaken = glyphs.value.some((it, index) => it.name === name && index !== selected.value);
  return isTaken ? "Another glyph has this name." : undefined;
}

function Name(): JSX.Element {
  const [refused, setRefused] = useState<string>();
  const [typing, setTyping] = useState({});
  const refusal = refused === undefined ? undefined : nameRefusal(refused);
  return (
    <div class="name">
      <label class="field">
        Name
        <input
          {...VERBATIM}
          class="code"
          value={refused ?? current.value.name}
          aria-invalid={refusal !== undefined}
          onInput={({ currentTarget: { value } }) => {
            const isRefused = nameRefusal(value) !== undefined;
            setRefused(isRefused ? value : undefined);
            if (!isRefused) replace({ name: value }, typing);
          }}
          onBlur={() => {
            setRefused(undefined);
            setTyping({});
          }}
        />
      </label>
      {refusal && (
        <p class="refusal" role="alert">
          {refusal}
        </p>
      )}
    </div>
  );
}

function Size({ label, side }: { label: string; side: "columns" | "rows" }): JSX.Element {
  const cells = cellsOf(current.value, font.value);
  return (
    <label class="field">
      {label}
      <select
        value={cells[side]}
        onChange={({ currentTarget }) =>
          edit({ kind: "resize", ...cells, [side]: Number(currentTarget.value) })
        }
      >
        {Array.from({ length: MOST_CELLS[side] }, (_, index) => (
          <option key={index} value={index + 1}>
            {index + 1}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Editor(): JSX.Element {
  return (
    <section class="card glyph-editor" aria-label="Editor">
      <div class="properties">
        <Name />
        <Size label="Cells across" side="columns" />
        <Size label="Cells down" side="rows" />
      </div>
      <div class="tools">
        <div class="joined">
          <Button icon="undo" iconOnly label="Undo" disabled={!past.value.length} onClick={undo} />
          <Button
            icon="redo"
            iconOnly
            label="Redo"
            disabled={!future.value.length}
            onClick={redo}
          />
        </div>
        {TOOLS.map((group, index) => (
          <div key={index} class="joined">
            {group.map(([icon, label, what]) => (
              <Button key={label} icon={icon} iconOnly label={label} onClick={() => edit(what)} />
            ))}
          </div>
        ))}
      </div>
      <div class="easel">
        <Grid />
      </div>
      <p id="grid-help" class="hint">
        Drag to paint. With a keyboard, the arrows move, <kbd>Space</kbd> paints, and{" "}
        <kbd>Shift</kbd> with an arrow draws a line.
      </p>
    </section>
  );
}
