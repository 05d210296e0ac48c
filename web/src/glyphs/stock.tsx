// Starts a glyph from a built-in icon, or from a letter of the font.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";

import { Dialog } from "../ui/dialog";
import { attempt } from "../ui/notices";
import { VERBATIM } from "../ui/text";
import { type Glyph, icons, letters } from "../wasm";
import { font } from "./set";
import { Tiles } from "./tiles";

interface Props {
  onChoose: (glyph: Glyph) => void;
  onClose: () => void;
}

export function StockDialog({ onChoose, onClose }: Props): JSX.Element {
  const [text, setText] = useState("Aé€ЖΩ");
  const found = attempt(() => letters(text, font.value));
  const stock = useMemo(() => icons(font.value), [font.value]);
  return (
    <Dialog title="Start from a letter or an icon" wide onClose={onClose}>
      <label class="field">
        Type letters, and choose one
        <input
          {...VERBATIM}
          maxLength={40}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </label>
      {found instanceof Error ? (
        <p class="refusal" role="alert">
          {found.message}
        </p>
      ) : (
        <Tiles label="Letters" glyphs={found} onChoose={onChoose} />
      )}
      <h3>Icons</h3>
      <Tiles label="Icons" glyphs={stock} onChoose={onChoose} />
    </Dialog>
  );
}
