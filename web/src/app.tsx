// The frame round the three views, and the address that chooses one.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";

import { importFile } from "./glyphs/import";
import { GlyphsView } from "./glyphs/view";
import { RomsView } from "./roms/view";
import { addFiles } from "./screens/files";
import { ScreensView } from "./screens/view";
import { Button } from "./ui/button";
import { complain, Notices, tell } from "./ui/notices";
import { view, VIEWS } from "./views";
import { readLink } from "./work/link";
import { OpenDialog } from "./work/open";
import { ShareDialog } from "./work/share";
import { open } from "./work/store";

const TITLES = { screens: "Screens", glyphs: "Glyphs", roms: "ROMs" };

/** Shows the view that the fragment names, and opens any work that it carries. */
export async function followAddress(): Promise<void> {
  const [name, carried] = location.hash.slice(1).split("/", 2);
  view.value = VIEWS.find((known) => known === name) ?? "screens";
  if (carried === undefined) return;
  try {
    const wasKept = open(await readLink(carried));
    if (wasKept) tell("The link is open. What you had before is under Open.");
  } catch (error) {
    complain("The link cannot be opened", error);
  }
  // A reload must show the edits that follow, and not the link again.
  history.replaceState(null, "", `#${view.value}`);
}

/** Takes files that are dropped anywhere, and tells whether some are being held over the page. */
function useDrops(): boolean {
  const [isHeld, setHeld] = useState(false);
  useEffect(() => {
    const listen = (type: "dragover" | "dragleave" | "drop"): void => {
      const handle = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        // The browser would leave the page for the file, and the editor would paste it.
        event.preventDefault();
        event.stopPropagation();
        setHeld(type === "dragover");
        const [first, ...others] = event.dataTransfer.files;
        if (type !== "drop" || !first) return;
        if (view.value === "screens") void addFiles([first, ...others]);
        else if (others.length > 0) complain("Nothing was imported", "drop one file at a time");
        else void importFile(first);
      };
      addEventListener(type, handle, { capture: true });
    };
    (["dragover", "dragleave", "drop"] as const).forEach(listen);
  }, []);
  return isHeld;
}

export function App(): JSX.Element {
  const [dialog, setDialog] = useState<"open" | "share">();
  const close = (): void => setDialog(undefined);
  const isHeld = useDrops();
  return (
    <>
      <header class="top">
        <h1>
          <img src="icon.svg" alt="" width={28} height={28} />
          LCD playground
        </h1>
        <nav aria-label="Views">
          {VIEWS.map((name) => (
            <a key={name} href={`#${name}`} aria-current={view.value === name ? "page" : undefined}>
              {TITLES[name]}
            </a>
          ))}
        </nav>
        <div class="row">
          <Button icon="folder" label="Open" onClick={() => setDialog("open")} />
          <Button icon="link" label="Share" primary onClick={() => setDialog("share")} />
        </div>
      </header>
      {view.value === "screens" && <ScreensView />}
      {view.value === "glyphs" && <GlyphsView />}
      {view.value === "roms" && <RomsView />}
      {dialog === "open" && <OpenDialog onClose={close} />}
      {dialog === "share" && <ShareDialog onClose={close} />}
      {isHeld && (
        <div class="drop">
          {view.value === "screens" ? "Drop files to name them in the block" : "Drop to import"}
        </div>
      )}
      <Notices />
    </>
  );
}
