// Takes glyphs from a file or a pasted text, with the options of `lcd glyph` and a live result.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";

import { Button, FileButton } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { attempt, complain, tell } from "../ui/notices";
import { counted, Message, VERBATIM } from "../ui/text";
import { bytesOf } from "../ui/transfer";
import { goTo } from "../views";
import { type FileKind, fileKind, type Glyph, importGlyphs, type TypedOptions } from "../wasm";
import { check, MOST_GLYPHS, SLOTS } from "../work/format";
import { work } from "../work/store";
import { add, font, glyphs, joined } from "./set";
import { Tiles } from "./tiles";

/** As for the macros. */
const MOST_MIB = 16;

const TURNS = ["mirror", "flip", "invert"] as const;

/** The options that each kind of file takes, with a value to suggest what is wanted. */
const FIELDS: Record<FileKind, Partial<Record<keyof TypedOptions, string>>> = {
  image: {
    cell: "5x7",
    gap: "1x0",
    margin: "1x1",
    scale: "10",
    ink: "light",
    threshold: "128",
    index: "3..7",
  },
  font: { char: "a..=z" },
  text: { name: "bell", index: "3..7" },
};

type Input = { text: string } | { name: string; bytes: Uint8Array };

/** What the open dialog reads. */
export const importing = signal<Input | undefined>(undefined);

export async function importFile(file: File): Promise<void> {
  try {
    importing.value = { name: file.name, bytes: await bytesOf(file, MOST_MIB) };
    goTo("glyphs");
  } catch (error) {
    complain(`\`${file.name}\` cannot be imported`, error);
  }
}

interface Found {
  glyphs: Glyph[];
  notes: string[];
  isSplit: boolean;
  canSplit: boolean;
}

/** Unless the user says, what has more cells than a screen has slots is a sheet, not a picture. */
function find(bytes: Uint8Array, stem: string, options: TypedOptions, split?: boolean): Found {
  const found = importGlyphs(bytes, stem, options, font.value, MOST_GLYPHS);
  const extraCells = found.cells.length - found.glyphs.length;
  const isSheet = extraCells >= SLOTS["5x8"] || Boolean(options.char || options.gap);
  const isSplit = split ?? isSheet;
  const taken = (isSplit ? found.cells : found.glyphs).slice(0, MOST_GLYPHS + 1);
  const named = joined(taken).slice(glyphs.value.length);
  return { glyphs: named, notes: found.notes, isSplit, canSplit: extraCells > 0 };
}

interface RemediesProps {
  message: string;
  kind: FileKind;
  onChoose: (options: TypedOptions) => void;
}

/** A button for each remedy, such as `{ cell: 5x7, gap: 1x0 }`, that a message offers. */
function Remedies({ message, kind, onChoose }: RemediesProps): JSX.Element {
  const remedies = [...new Set(message.match(/(?<=`\{ )[^`]+(?= \}`)/g))];
  const buttons = remedies.map((remedy) => {
    const pairs = remedy.split(", ").map((pair) => pair.replace(/["']/g, "").split(": "));
    if (!pairs.every(([name = "", value]) => name in FIELDS[kind] && value)) return null;
    const options = Object.fromEntries(pairs) as TypedOptions;
    return <Button key={remedy} label={`Use ${remedy}`} onClick={() => onChoose(options)} />;
  });
  return <div class="row">{buttons}</div>;
}

function Reading({ bytes, stem }: { bytes: Uint8Array; stem: string }): JSX.Element {
  const [options, setOptions] = useState<TypedOptions>({});
  const [split, setSplit] = useState<boolean>();
  const set = (changed: TypedOptions): void => setOptions({ ...options, ...changed });
  const kind = useMemo(() => fileKind(bytes), [bytes]);
  const found = useMemo(
    () => attempt(() => find(bytes, stem, options, split)),
    [bytes, options, split],
  );
  const taken = found instanceof Error ? [] : found.glyphs;
  const excess = attempt(() => check({ ...work.value, glyphs: [...glyphs.value, ...taken] }));
  const finish = (): void => {
    add(taken);
    importing.value = undefined;
    tell(`Added ${counted(taken.length, "glyph")}.`);
  };
  return (
    <>
      <div class="options">
        {Object.entries(FIELDS[kind]).map(([name, example]) => (
          <label key={name} class="field">
            {name}
            <input
              {...VERBATIM}
              class="code"
              placeholder={`e.g. ${example}`}
              value={String(options[name as keyof TypedOptions] ?? "")}
              onInput={({ currentTarget }) => set({ [name]: currentTarget.value })}
            />
          </label>
        ))}
      </div>
      <div class="row checks">
        {TURNS.map((name) => (
          <label key={name} class="check">
            <input
              type="checkbox"
              checked={options[name] ?? false}
              onChange={({ currentTarget }) => set({ [name]: currentTarget.checked })}
            />
            {name}
          </label>
        ))}
        {!(found instanceof Error) && found.canSplit && (
          <label class="check">
            <input
              type="checkbox"
              checked={found.isSplit}
              onChange={() => setSplit(!found.isSplit)}
            />
            a glyph for each cell
          </label>
        )}
      </div>
      <div class="result" aria-live="polite">
        {found instanceof Error ? (
          <>
            <p class="refusal">
              <Message text={found.message} />
            </p>
            <Remedies message={found.message} kind={kind} onChoose={set} />
          </>
        ) : (
          <>
            {excess instanceof Error ? (
              <p class="refusal">
                <Message
                  text={`${excess.message}; take fewer with \`${kind === "font" ? "char" : "index"}\``}
                />
              </p>
            ) : (
              <Tiles label="Result" glyphs={taken} />
            )}
            {found.notes.map((note) => (
              <p key={note} class="hint">
                <Message text={note} />
              </p>
            ))}
          </>
        )}
      </div>
      <div class="row end">
        <Button
          icon="plus"
          label={taken.length > 0 ? `Add ${counted(taken.length, "glyph")}` : "Add"}
          primary
          disabled={taken.length === 0 || excess instanceof Error}
          onClick={finish}
        />
      </div>
    </>
  );
}

export function ImportDialog({ input }: { input: Input }): JSX.Element {
  const isText = "text" in input;
  const bytes = useMemo(
    () => (isText ? new TextEncoder().encode(input.text) : input.bytes),
    [input],
  );
  const name = isText ? "pasted" : input.name;
  return (
    <Dialog title="Import glyphs" wide onClose={() => (importing.value = undefined)}>
      <div class="heading">
        <p class="hint">
          {isText ? "Drop an image, a sheet, a BDF font or a source file." : <code>{name}</code>}
        </p>
        <FileButton label="Choose a file" onFiles={([file]) => importFile(file)} />
      </div>
      {isText && (
        <label class="field">
          Or paste a sketch, an array or art
          <textarea
            {...VERBATIM}
            class="code"
            rows={5}
            placeholder="byte bell[8] = { B00100, B01110, B01110, B01110, B11111, B00000, B00100, B00000 };"
            value={input.text}
            onInput={({ currentTarget }) => (importing.value = { text: currentTarget.value })}
          />
        </label>
      )}
      {(!isText || input.text) && (
        <Reading key={name} bytes={bytes} stem={name.replace(/(?<=.)\.[^.]*$/, "")} />
      )}
    </Dialog>
  );
}
