// The drawn glyphs and the dropped files that a block can name.

import type { JSX } from "preact";

import { Button, FileButton } from "../ui/button";
import { Thumbnail } from "../ui/dots";
import { attempt, complain, tell } from "../ui/notices";
import { bytesOf, copy, toBase64 } from "../ui/transfer";
import type { Source } from "../wasm";
import { CELL_ROWS, GLYPHS_PATH, MOST_FILES_MIB, type Work } from "../work/format";
import { change, work } from "../work/store";
import { insertItem } from "./editor";
import { asText, showText } from "./texts";

type Held = Pick<Work, "sources" | "files">;

/** The path by which the source names a file already, such as `po/de.po`, or else its name. */
function pathFor(name: string, sources: Source[]): string {
  const strings = sources.flatMap((source) => source.text.match(/(?<=")[^"\n]+(?=")/g) ?? []);
  const paths = new Set(strings.filter((path) => path.split("/").at(-1) === name));
  const [only = name] = paths.size === 1 ? paths : [];
  return only;
}

function without(paths: string[], { sources, files }: Held): Held {
  const stays = ({ path }: { path: string }): boolean => !paths.includes(path);
  return { sources: sources.filter(stays), files: files.filter(stays) };
}

/** Makes a change to some files, and offers to put them back as they were. */
function changeFiles(paths: string[], next: Held, news: string): void {
  const before = work.value;
  const isChanged = ({ path }: { path: string }): boolean => paths.includes(path);
  const undo = (): void => {
    const { sources, files } = without(paths, work.value);
    sources.push(...before.sources.filter(isChanged));
    files.push(...before.files.filter(isChanged));
    const outcome = attempt(() => change({ sources, files }));
    if (outcome instanceof Error) complain("That cannot be undone", outcome);
  };
  change(next);
  tell(news, [...before.sources, ...before.files].some(isChanged) ? undo : undefined);
}

function decode(bytes: Uint8Array): string {
  const text = asText(bytes);
  if (text === undefined) throw new Error("source must be UTF-8 text");
  return text;
}

/** A `.rs` file becomes a source. A file of the same name is replaced. */
export async function addFiles(dropped: File[]): Promise<void> {
  const added: Held = { sources: [], files: [] };
  const quoted = (paths: string[]): string => paths.map((path) => `\`${path}\``).join(", ");
  let atFault = dropped;
  try {
    for (const file of dropped) {
      atFault = [file];
      const bytes = await bytesOf(file, MOST_FILES_MIB);
      if (file.name.endsWith(".rs")) added.sources.push({ path: file.name, text: decode(bytes) });
      else added.files.push({ path: file.name, base64: toBase64(bytes) });
    }
    atFault = dropped;
    for (const file of added.files) {
      file.path = pathFor(file.path, [...work.value.sources, ...added.sources]);
    }
    const paths = [...added.sources, ...added.files].map((file) => file.path);
    const { sources, files } = without(paths, work.value);
    const next = { sources: [...sources, ...added.sources], files: [...files, ...added.files] };
    changeFiles(paths, next, `Added ${quoted(paths)}.`);
    if (added.sources[0]) showText(added.sources[0].path);
  } catch (error) {
    complain(`Nothing was added, because of ${quoted(atFault.map((file) => file.name))}`, error);
  }
}

export function removeFile(path: string): void {
  changeFiles([path], without([path], work.value), `Removed \`${path}\`.`);
}

export function Files(): JSX.Element {
  const { font, glyphs, files } = work.value;
  return (
    <section class="card" aria-labelledby="files">
      <div class="heading">
        <h2 id="files">Glyphs and files</h2>
        <FileButton label="Add files" multiple onFiles={addFiles} />
      </div>
      <p class="hint">Choose one of your glyphs to declare it in the block.</p>
      <ul class="chips" aria-label="Your glyphs">
        {glyphs.map(({ name, rows }) => (
          <li key={name}>
            <button
              type="button"
              class="button code"
              aria-label={`Declare ${name}`}
              onClick={() => insertItem(`glyph ${name} = "${GLYPHS_PATH}" { name: ${name} };`)}
            >
              <Thumbnail rows={rows} cellRows={CELL_ROWS[font]} plain />
              {name}
            </button>
          </li>
        ))}
      </ul>
      <p class="hint">
        Drop images, fonts, catalogues or ROM tables, and name them by their paths.
      </p>
      <ul class="chips" aria-label="Files">
        {files.map(({ path }) => (
          <li key={path} class="joined">
            <button
              type="button"
              class="button code"
              title="Copy the path"
              onClick={() => void copy(JSON.stringify(path), "the path")}
            >
              {path}
            </button>
            <Button
              icon="close"
              iconOnly
              label={`Remove ${path}`}
              onClick={() => removeFile(path)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
