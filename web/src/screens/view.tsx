// The Screens view: the source, and beside it what it puts on the display.

import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";

import { Button, Icon } from "../ui/button";
import { Thumbnail } from "../ui/dots";
import { counted, Message } from "../ui/text";
import { copy, download } from "../ui/transfer";
import type { Problem, Screen } from "../wasm";
import { work } from "../work/store";
import { Controls } from "./controls";
import { cursor, Editor, goToPlace } from "./editor";
import { Files, removeFile } from "./files";
import { pictures, problems } from "./preview";
import { Stage } from "./stage";
import { openText, showText, texts } from "./texts";

const MOST_EVENTS = 50;

const wantedId = signal("");

/** Until the user chooses, it is the first that has fields to try. */
const selected = computed(() => {
  const screens = pictures.value?.screens ?? [];
  const wanted = screens.find((screen) => screen.id === wantedId.value);
  return wanted ?? screens.find((screen) => screen.controls.length > 0) ?? screens[0];
});

// The display follows the editor's cursor.
cursor.subscribe((place) => {
  const isAbove = ({ path, line }: Screen): boolean => path === place?.path && line <= place.line;
  wantedId.value = pictures.value?.screens.findLast(isAbove)?.id ?? wantedId.value;
});

function ProblemLine({ problem: { severity, text, place } }: { problem: Problem }): JSX.Element {
  return (
    <li class={severity}>
      <strong>{severity === "info" ? "note" : severity}</strong>
      <span>
        <Message text={text} />{" "}
        {place && (
          <button type="button" class="place code" onClick={() => goToPlace(place)}>
            {place.path}:{place.line}
          </button>
        )}
      </span>
    </li>
  );
}

function SourcePanel(): JSX.Element {
  const { sources } = work.value;
  const { path, text } = openText.value;
  return (
    <section class="card source-panel" aria-label="Source">
      <div class="heading">
        <div class="tabs">
          {texts.value.map((it) => (
            <button
              key={it.path}
              type="button"
              class="code"
              aria-current={it.path === path || undefined}
              onClick={() => showText(it.path)}
            >
              {it.path}
            </button>
          ))}
        </div>
        <div class="row">
          {sources.length > 1 && sources.includes(openText.value) && (
            <Button
              icon="trash"
              iconOnly
              label={`Remove ${path}`}
              onClick={() => removeFile(path)}
            />
          )}
          <Button
            icon="save"
            iconOnly
            label={`Save ${path}`}
            onClick={() => download(path.replace(/.*\//, ""), text)}
          />
          <Button
            icon="copy"
            iconOnly
            label={`Copy ${path}`}
            onClick={() => void copy(text, `\`${path}\``)}
          />
        </div>
      </div>
      <Editor />
      <ul class="problems" aria-label="Problems" aria-live="polite" tabIndex={0}>
        {problems.value.map((problem, index) => (
          <ProblemLine key={index} problem={problem} />
        ))}
        {problems.value.length === 0 && (
          <li class="fine">
            {pictures.value && <Icon name="check" />}
            {pictures.value ? "No mistakes" : "Compiling…"}
          </li>
        )}
      </ul>
    </section>
  );
}

function Gallery({ screens }: { screens: Screen[] }): JSX.Element {
  return (
    <ul class="gallery" aria-label="Screens and menus">
      {screens.map(({ id, name, shown, slots, flashBytes }) => (
        <li key={id}>
          <button
            type="button"
            class="tile"
            aria-current={id === selected.value?.id || undefined}
            onClick={() => (wantedId.value = id)}
          >
            <Thumbnail rows={shown.rows} cellRows={shown.cellRows} plain />
            <strong>{name}</strong>
            <small>
              {counted(slots, "slot")}
              {flashBytes !== undefined && `, ${counted(flashBytes, "byte")}`}
            </small>
          </button>
        </li>
      ))}
    </ul>
  );
}

function Events({ events }: { events: string[] }): JSX.Element {
  const lines = events.map((event, index) => (
    <li key={index} value={index + 1}>
      {event}
    </li>
  ));
  return (
    <section class="card" aria-labelledby="events">
      <h2 id="events">Events</h2>
      {events.length === 0 && (
        <p class="hint">
          Use the buttons, or click the display and use the arrow keys. What the menu reports to
          your program is listed here.
        </p>
      )}
      <ol
        class="events code"
        aria-labelledby="events"
        aria-live="polite"
        tabIndex={events.length ? 0 : undefined}
      >
        {lines.slice(-MOST_EVENTS).reverse()}
      </ol>
    </section>
  );
}

export function ScreensView(): JSX.Element {
  const { screens = [], languages = [] } = pictures.value ?? {};
  const screen = selected.value;
  return (
    <main class="screens-view">
      {screen ? (
        <Stage screen={screen} languages={languages} />
      ) : (
        <section class="card stage empty" aria-label="Display">
          <p class="hint">
            <Message text="The display appears here once a `screen` or a `menu` compiles." />
          </p>
        </section>
      )}
      <SourcePanel />
      <div class="details">
        {screens.length > 1 && <Gallery screens={screens} />}
        {screen?.isMenu && <Events events={screen.events} />}
        {screen && <Controls screen={screen} />}
        {screen && (
          <details class="card">
            <summary>Values and costs in full</summary>
            {screen.facts.map((fact) => (
              <p key={fact} class="hint">
                <Message text={fact} />
              </p>
            ))}
          </details>
        )}
        <Files />
      </div>
    </main>
  );
}
