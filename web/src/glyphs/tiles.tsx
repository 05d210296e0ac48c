import type { JSX } from "preact";

import { Thumbnail } from "../ui/dots";
import type { Glyph } from "../wasm";
import { CELL_ROWS } from "../work/format";
import { font } from "./set";

interface Props {
  label: string;
  glyphs: Glyph[];
  selected?: number;
  /** Without it, the glyphs are only shown. */
  onChoose?: (glyph: Glyph, index: number) => void;
}

/** Glyphs with their names. */
export function Tiles({ label, glyphs, selected, onChoose }: Props): JSX.Element {
  return (
    <ul class="tiles" aria-label={label} tabIndex={onChoose ? undefined : 0}>
      {glyphs.map((glyph, index) => {
        const content = (
          <>
            <Thumbnail rows={glyph.rows} cellRows={CELL_ROWS[font.value]} />
            <small>{glyph.name}</small>
          </>
        );
        return (
          <li key={index} title={glyph.name}>
            {onChoose ? (
              <button
                type="button"
                class="tile"
                aria-current={index === selected || undefined}
                onClick={() => onChoose(glyph, index)}
              >
                {content}
              </button>
            ) : (
              <span class="tile">{content}</span>
            )}
          </li>
        );
      })}
    </ul>
  );
}
