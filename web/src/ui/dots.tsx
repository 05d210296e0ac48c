// Draws rows of art as a display shows them.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";

import type { Shown } from "../wasm";

export const CELL_WIDTH = 5;

/** A dot's side, where 1 is the distance from one to the next. */
const DOT = 0.88;

interface DotsProps {
  rows: string[];
  cellRows: number;
}

/** Cells are one dot apart. */
function Dots({ rows, cellRows, showsUnlit }: DotsProps & { showsUnlit: boolean }): JSX.Element {
  const place = (dot: number, cell: number): number => dot + Math.floor(dot / cell);
  const [width, height] = [rows[0]?.length ?? 0, rows.length];
  const path = (isDrawn: (mark: string | undefined) => boolean): string => {
    let squares = "";
    rows.forEach((row, y) => {
      for (let x = 0; x < width; x++) {
        if (!isDrawn(row[x])) continue;
        squares += `M${place(x, CELL_WIDTH)} ${place(y, cellRows)}h${DOT}v${DOT}h-${DOT}z`;
      }
    });
    return squares;
  };
  const all = useMemo(() => (showsUnlit ? path(() => true) : ""), [width, height, cellRows]);
  const lit = useMemo(() => path((mark) => mark === "#"), [rows.join(), cellRows]);
  const box = [place(width - 1, CELL_WIDTH) + DOT, place(height - 1, cellRows) + DOT];
  return (
    <svg class="dots" viewBox={`0 0 ${box.join(" ")}`} aria-hidden="true">
      {showsUnlit && <path class="unlit" d={all} />}
      <path class="lit" d={lit} />
    </svg>
  );
}

/** A glyph or a small copy of a screen, on a patch of glass. */
export function Thumbnail(props: DotsProps & { plain?: boolean }): JSX.Element {
  return (
    <span class="thumbnail">
      <Dots {...props} showsUnlit={!props.plain} />
    </span>
  );
}

export function Display({ shown }: { shown: Shown }): JSX.Element {
  const columns = (shown.rows[0]?.length ?? 0) / CELL_WIDTH;
  return (
    <div
      class="display"
      style={{ "--columns": columns }}
      role="img"
      aria-label={`The display shows: ${shown.text.join("\n")}`}
    >
      <div class="glass">
        <Dots rows={shown.rows} cellRows={shown.cellRows} showsUnlit />
      </div>
    </div>
  );
}

/** A box for each slot of CGRAM, and the count in words. */
export function Slots({ used, most }: { used: number; most: number }): JSX.Element {
  return (
    <span class={used > most ? "slots over" : "slots"}>
      {Array.from({ length: most }, (_, index) => (
        <i key={index} class={index < used ? "used" : undefined} />
      ))}
      <span>
        {used} of {most} slots
      </span>
    </span>
  );
}
