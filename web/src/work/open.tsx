// Opens an example, earlier work or a saved file.

import type { JSX } from "preact";
import { useState } from "preact/hooks";

import { Button, FileButton } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { attempt, complain, tell } from "../ui/notices";
import { counted } from "../ui/text";
import { bytesOf, download } from "../ui/transfer";
import { goTo } from "../views";
import { MOST_WORK_MIB, read, type Work } from "./format";
import { WORK_FILE } from "./share";
import { type Earlier, earlierWork, examples, forget, open, setAside, work } from "./store";

function contents({ json }: Earlier): string {
  const kept = attempt(() => read(json));
  if (kept instanceof Error) return "This version of the page cannot read it";
  const paths = kept.sources.map((source) => source.path).join(", ");
  return `${paths} and ${counted(kept.glyphs.length, "glyph")}`;
}

export function OpenDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [earlier, setEarlier] = useState(earlierWork);
  const choose = async (name: string, get: () => Work | Promise<Work>): Promise<void> => {
    try {
      const wasKept = open(await get());
      onClose();
      if (wasKept) tell(`${name} is open. What you had before is under Open.`);
    } catch (error) {
      complain(`${name} cannot be opened`, error);
    }
  };
  const openFile = ([file]: [File, ...File[]]): Promise<void> =>
    choose(`\`${file.name}\``, async () =>
      read(new TextDecoder().decode(await bytesOf(file, MOST_WORK_MIB))),
    );
  const remove = (kept: Earlier): void => {
    forget(kept);
    setEarlier(earlierWork());
    tell("Removed the earlier work.", () => {
      setAside(kept.json);
      setEarlier(earlierWork());
    });
  };
  return (
    <Dialog title="Open" onClose={onClose}>
      <h3>Examples</h3>
      <div class="examples">
        {examples.map(({ title, about, sources, files }) => (
          <button
            key={title}
            type="button"
            class="tile"
            onClick={() => {
              goTo("screens");
              void choose(title, () => ({ ...work.value, sources, files }));
            }}
          >
            <strong>{title}</strong>
            <small>{about}</small>
          </button>
        ))}
      </div>
      <div class="heading">
        <h3>Your earlier work</h3>
        <FileButton label="Open a saved file" onFiles={openFile} />
      </div>
      {earlier.length === 0 && (
        <p class="hint">When you open something else, what you had is kept here.</p>
      )}
      <ul class="earlier">
        {earlier.map((kept) => (
          <li key={kept.time} class="row">
            <button
              type="button"
              class="tile"
              onClick={() => void choose("The earlier work", () => read(kept.json))}
            >
              <strong>
                {new Date(kept.time).toLocaleString([], {
                  dateStyle: "medium",
                  timeStyle: "short",
                })}
              </strong>
              <small>{contents(kept)}</small>
            </button>
            <Button
              icon="save"
              iconOnly
              label="Save as a file"
              onClick={() => download(WORK_FILE, kept.json)}
            />
            <Button icon="trash" iconOnly label="Remove" onClick={() => remove(kept)} />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
