// The dots of the selected glyph, painted by pointer or by keyboard.

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";

import { ARROWS, within } from "../ui/arrows";
import { CELL_WIDTH } from "../ui/dots";
import { CELL_ROWS } from "../work/format";
import { current, font, replace } from "./set";

interface Dot {
  x: number;
  y: number;
}

/** It lights dots if it began on an unlit one, and else unlights them. */
interface Stroke {
  mark: string;
  last: Dot;
}

function markAt({ x, y }: Dot): string {
  return current.value.rows[y]?.[x] ?? ".";
}

/** A fast pointer skips dots, so this paints all those on the way. */
function paintTo(end: Dot, stroke: Stroke): void {
  const start = stroke.last;
  const steps = Math.max(Math.abs(end.x - start.x), Math.abs(end.y - start.y), 1);
  const rows = [...current.value.rows];
  for (let step = 0; step <= steps; step++) {
    const along = (from: number, to: number): number =>
      Math.round(from + ((to - from) * step) / steps);
    const [x, y] = [along(start.x, end.x), along(start.y, end.y)];
    const row = rows[y];
    if (row?.[x]) rows[y] = row.slice(0, x) + stroke.mark + row.slice(x + 1);
  }
  stroke.last = end;
  replace({ rows }, stroke);
}

function beginStroke(dot: Dot): Stroke {
  const stroke = { mark: markAt(dot) === "#" ? "." : "#", last: dot };
  paintTo(dot, stroke);
  return stroke;
}

function dotUnder({ clientX, clientY }: PointerEvent): Dot | undefined {
  const element = document.elementFromPoint(clientX, clientY);
  const [, x, y] = /^dot-(\d+)-(\d+)$/.exec(element?.id ?? "") ?? [];
  return x && y ? { x: Number(x), y: Number(y) } : undefined;
}

export function Grid(): JSX.Element {
  const { name, rows } = current.value;
  const [width, cellRows] = [rows[0]?.length ?? 0, CELL_ROWS[font.value]];
  const [wanted, setCursor] = useState<Dot>({ x: 0, y: 0 });
  const cursor = { x: within(wanted.x, width), y: within(wanted.y, rows.length) };
  const stroke = useRef<Stroke | undefined>(undefined);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (arrow) {
      const x = within(cursor.x + arrow.right, width);
      const next = { x, y: within(cursor.y + arrow.down, rows.length) };
      if (event.shiftKey) paintTo(next, { mark: markAt(cursor), last: cursor });
      setCursor(next);
    } else if (event.key === " " || event.key === "Enter") {
      beginStroke(cursor);
    } else {
      return;
    }
    event.preventDefault();
  };
  const endStroke = (): void => {
    stroke.current = undefined;
  };

  return (
    <div
      class="grid"
      style={{ "--across": width, "--down": rows.length }}
      role="grid"
      tabIndex={0}
      aria-label={`The dots of ${name}`}
      aria-describedby="grid-help"
      aria-activedescendant={`dot-${cursor.x}-${cursor.y}`}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => {
        const dot = dotUnder(event);
        if (!dot || event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        stroke.current = beginStroke(dot);
        setCursor(dot);
      }}
      onPointerMove={(event) => {
        const dot = stroke.current && dotUnder(event);
        if (dot && stroke.current) paintTo(dot, stroke.current);
      }}
      onPointerUp={endStroke}
      onPointerCancel={endStroke}
    >
      {rows.map((row, y) => (
        <div key={y} role="row" class={y > 0 && y % cellRows === 0 ? "starts-cell" : undefined}>
          {Array.from(row, (mark, x) => (
            <div
              key={x}
              id={`dot-${x}-${y}`}
              role="gridcell"
              class={[
                mark === "#" ? "lit" : "",
                x > 0 && x % CELL_WIDTH === 0 ? "starts-cell" : "",
                x === cursor.x && y === cursor.y ? "cursor" : "",
              ].join(" ")}
              aria-label={`Row ${y + 1}, column ${x + 1}, ${mark === "#" ? "lit" : "unlit"}`}
            />
          ))}
        </div>
      ))}
    </div>
  );
}
