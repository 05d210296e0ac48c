// The selected screen or menu on its display, with its costs and a menu's buttons.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";

import { Button, type IconName } from "../ui/button";
import { Display, Slots } from "../ui/dots";
import { counted } from "../ui/text";
import type { MenuKey, Screen } from "../wasm";
import { hasErrors, language, perform, startAgain } from "./preview";

const TICK_MS = 175;

/** As in `lcd preview --interactive`. */
const KEYS: Partial<Record<string, MenuKey>> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowRight: "select",
  Enter: "select",
  " ": "select",
  ArrowLeft: "back",
  Escape: "back",
  Backspace: "back",
  PageUp: "pageUp",
  PageDown: "pageDown",
};
const BUTTONS: [MenuKey, IconName, string][] = [
  ["back", "left", "Back"],
  ["up", "up", "Up"],
  ["down", "down", "Down"],
  ["select", "right", "Select"],
];

const isRunning = signal(!matchMedia("(prefers-reduced-motion: reduce)").matches);

function Walk({ screen }: { screen: Screen }): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    const key = KEYS[event.key];
    const clicks = event.target instanceof HTMLButtonElement && [" ", "Enter"].includes(event.key);
    if (!key || clicks || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    perform(screen, { kind: "press", key });
  };
  return (
    <div
      class="walk"
      role="application"
      tabIndex={0}
      aria-label={`${screen.name}: walk it with the arrow keys`}
      onKeyDown={onKeyDown}
    >
      <Display shown={screen.shown} />
      <p class="unseen" aria-live="polite">
        {screen.shown.text.join(", ")}
      </p>
      <div class="row spread">
        {BUTTONS.map(([key, icon, label]) => (
          <Button
            key={key}
            icon={icon}
            label={label}
            onClick={() => perform(screen, { kind: "press", key })}
          />
        ))}
      </div>
    </div>
  );
}

export function Stage({ screen, languages }: { screen: Screen; languages: string[] }): JSX.Element {
  const { id, name, isMenu, moves, shown, slots, mostSlots, flashBytes } = screen;
  useEffect(() => {
    if (!moves || !isRunning.value) return;
    const clock = setInterval(() => perform(screen, { kind: "wait", ms: TICK_MS }), TICK_MS);
    return () => clearInterval(clock);
  }, [id, moves, isRunning.value]);
  return (
    <section class="card stage" aria-labelledby="stage">
      <div class="heading">
        <h2 id="stage">{name}</h2>
        <div class="row">
          {languages.length > 1 && (
            <select
              aria-label="Language"
              value={languages.includes(language.value) ? language.value : languages[0]}
              onChange={({ currentTarget }) => (language.value = currentTarget.value)}
            >
              {languages.map((name) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          )}
          {moves && (
            <Button
              icon={isRunning.value ? "pause" : "play"}
              iconOnly
              label={isRunning.value ? "Pause time" : "Let time run"}
              onClick={() => (isRunning.value = !isRunning.value)}
            />
          )}
          <Button icon="undo" iconOnly label="Start again" onClick={() => startAgain(screen)} />
        </div>
      </div>
      <div class="shown">
        {isMenu ? <Walk screen={screen} /> : <Display shown={shown} />}
        {hasErrors.value && <span class="badge no">Last good picture</span>}
      </div>
      <div class="heading costs">
        <Slots used={slots} most={mostSlots} />
        {flashBytes !== undefined && <span>{counted(flashBytes, "byte")} of flash</span>}
      </div>
    </section>
  );
}
