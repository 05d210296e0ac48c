// A ROM's chart, laid out as in the datasheets: a column for each high digit of the code.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";

import { ARROWS, within } from "../ui/arrows";
import { Choice } from "../ui/choice";
import { Thumbnail } from "../ui/dots";
import { copy } from "../ui/transfer";
import { type RomCell, romChart } from "../wasm";

const DIGITS = Array.from("0123456789ABCDEF");
const COPIES = [
  ["character", "Character"],
  ["code", "Code"],
] as const;

const copies = signal<"character" | "code">("character");

export function hex(code: number): string {
  return `0x${code.toString(16).toUpperCase().padStart(2, "0")}`;
}

function copyCell({ code, character }: RomCell): void {
  const text = (copies.value === "character" && character) || hex(code);
  void copy(text, `“${text}”`);
}

/** The codes in `marked` stand out. */
export function Chart({ rom, marked }: { rom: string; marked: number[] }): JSX.Element {
  const cells = useMemo(() => romChart(rom), [rom]);
  // The chart is one stop for Tab, and the arrows move within it.
  const [focused, setFocused] = useState(0x41);
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const high = Math.max(1, within((focused >> 4) + arrow.right, DIGITS.length));
    const low = within((focused & 0xf) + arrow.down, DIGITS.length);
    document.getElementById(`code-${(high << 4) | low}`)?.focus();
  };
  const button = (cell: RomCell): JSX.Element => {
    const label = `${hex(cell.code)} ${cell.character ?? "(no character)"}`;
    return (
      <td key={cell.code}>
        <button
          type="button"
          id={`code-${cell.code}`}
          class={marked.includes(cell.code) ? "marked" : undefined}
          tabIndex={cell.code === focused ? 0 : -1}
          aria-label={label}
          title={label}
          onFocus={() => setFocused(cell.code)}
          onClick={() => copyCell(cell)}
        >
          <Thumbnail rows={cell.rows} cellRows={cell.rows.length} />
        </button>
      </td>
    );
  };
  return (
    <section class="card" aria-labelledby="chart">
      <div class="heading">
        <h2 id="chart">
          The chart of <span class="code">{rom}</span>
        </h2>
        <div class="row">
          <span class="hint">A click copies</span>
          <Choice
            label="A click copies"
            options={COPIES}
            value={copies.value}
            onChange={(value) => (copies.value = value)}
          />
        </div>
      </div>
      <table class="chart" role="grid" aria-labelledby="chart" onKeyDown={onKeyDown}>
        <thead>
          <tr>
            <td />
            {DIGITS.slice(1).map((high) => (
              <th key={high} scope="col">
                {high}_
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {DIGITS.map((digit, low) => (
            <tr key={low}>
              <th scope="row">_{digit}</th>
              {cells.filter((cell) => (cell.code & 0xf) === low).map(button)}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">
        Codes 0x00 to 0x0F show custom characters, and a dotted box marks a code that is not known.
        The dots are those of the built-in font, so some may differ from a maker’s.
      </p>
    </section>
  );
}
