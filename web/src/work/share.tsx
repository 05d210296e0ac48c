// Gives the work as a link or as a file.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { causeOf } from "../ui/notices";
import { copy, download } from "../ui/transfer";
import { view } from "../views";
import { write } from "./format";
import { writeLink } from "./link";
import { work } from "./store";

export const WORK_FILE = "lcd-work.json";

export function ShareDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [link, setLink] = useState("");
  const [refusal, setRefusal] = useState("");
  useEffect(() => {
    writeLink(work.value).then(
      (carried) => setLink(new URL(`#${view.value}/${carried}`, location.href).href),
      (error: unknown) => setRefusal(causeOf(error)),
    );
  }, []);
  return (
    <Dialog title="Share" onClose={onClose}>
      <p class="hint">
        The link itself holds your source, glyphs and files. Nothing is sent to a server.
      </p>
      {refusal ? (
        <p class="refusal" role="alert">
          This work is too large for a link: {refusal}.
        </p>
      ) : (
        <input
          class="code"
          aria-label="Link"
          readOnly
          value={link}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
      <div class="row end">
        <Button
          icon="save"
          label="Save as a file"
          onClick={() => download(WORK_FILE, write(work.value))}
        />
        <Button
          icon="copy"
          label="Copy the link"
          primary
          disabled={!link}
          onClick={() => void copy(link, "the link")}
        />
      </div>
    </Dialog>
  );
}
