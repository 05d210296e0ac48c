// The set, or one glyph, as art, source code or an image.

import { signal } from "@preact/signals";
import type { JSX } from "preact";

import { Button } from "../ui/button";
import { Choice } from "../ui/choice";
import { attempt } from "../ui/notices";
import { Message } from "../ui/text";
import { copy, copyImage, download, toBase64 } from "../ui/transfer";
import { exportImage, exportText, type GlyphSet, type TextFormat } from "../wasm";
import { current, font, glyphs } from "./set";

const FORMATS = [
  ["art", "Art"],
  ["rust", "Rust"],
  ["c", "Arduino"],
  ["python", "Python"],
  ["png", "PNG"],
] as const;
const SCOPES = [
  ["set", "All"],
  ["glyph", "Selected"],
] as const;
const EXTENSIONS = { art: "txt", rust: "rs", c: "h", python: "py" };

const format = signal<TextFormat | "png">("art");
const scope = signal<"set" | "glyph">("set");

interface Props {
  set: GlyphSet;
  stem: string;
}

interface ActionsProps {
  file: string;
  content: BlobPart;
  onCopy: () => Promise<void>;
}

function Actions({ file, content, onCopy }: ActionsProps): JSX.Element {
  return (
    <div class="row end">
      <Button icon="save" label="Save" onClick={() => download(file, content)} />
      <Button icon="copy" label="Copy" primary onClick={() => void onCopy()} />
    </div>
  );
}

function AsText({ set, stem, format }: Props & { format: TextFormat }): JSX.Element {
  const [text, file] = [exportText(set, format), `${stem}.${EXTENSIONS[format]}`];
  const { name } = current.value;
  const uses = {
    art: `In \`screens!\`, write \`glyph ${name} = "${file}" { name: ${name} };\``,
    rust: "Each cell is an array of rows, top first, which any driver takes.",
    c: "Hand each cell's array to `lcd.createChar`.",
    python: "Each cell is a list of rows, top first.",
  };
  return (
    <>
      <textarea class="code output" aria-label="Exported text" readOnly wrap="off" value={text} />
      <p class="hint">
        <Message text={uses[format]} />
      </p>
      <Actions file={file} content={text} onCopy={() => copy(text, "the text")} />
    </>
  );
}

function AsImage({ set, stem }: Props): JSX.Element {
  const image = attempt(() => exportImage(set));
  if (image instanceof Error) return <p class="refusal">There is no PNG: {image.message}.</p>;
  const [bytes, file] = [Uint8Array.from(image.bytes), `${stem}.png`];
  const source = [`"${file}"`, image.options ?? []].flat().join(" ");
  return (
    <>
      <div class="output">
        <img alt="The exported image" src={`data:image/png;base64,${toBase64(bytes)}`} />
      </div>
      <p class="hint">
        <Message text={`The macros read it back as \`${source}\`.`} />
      </p>
      <Actions file={file} content={bytes} onCopy={() => copyImage(bytes)} />
    </>
  );
}

export function Export(): JSX.Element {
  const isWhole = scope.value === "set";
  const set = { font: font.value, glyphs: isWhole ? glyphs.value : [current.value] };
  const stem = isWhole ? "glyphs" : current.value.name;
  return (
    <section class="card export" aria-labelledby="export">
      <div class="heading">
        <h2 id="export">Export</h2>
        <Choice
          label="Glyphs to export"
          options={SCOPES}
          value={scope.value}
          onChange={(value) => (scope.value = value)}
        />
      </div>
      <Choice
        label="Format"
        options={FORMATS}
        value={format.value}
        onChange={(value) => (format.value = value)}
      />
      {format.value === "png" ? (
        <AsImage set={set} stem={stem} />
      ) : (
        <AsText set={set} stem={stem} format={format.value} />
      )}
    </section>
  );
}
