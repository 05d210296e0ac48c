// The ROMs view: which ROMs can show a text, and each one's chart.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";

import { Button, Icon } from "../ui/button";
import { Message, VERBATIM } from "../ui/text";
import { copy } from "../ui/transfer";
import { romVerdicts } from "../wasm";
import { Chart, hex } from "./chart";

const ABOUT: Partial<Record<string, string>> = {
  a00: "Japanese, the most common",
  a02: "European",
  cyrillic: "Russian",
  st7066u_0b: "Western, with Greek",
  st7032: "Katakana and Western",
  hebrew: "Hebrew",
};

const text = signal("Größe 25°C");
const chosen = signal("a00");

export function RomsView(): JSX.Element {
  const verdicts = useMemo(() => romVerdicts(text.value), [text.value]);
  const codes = verdicts.find((rom) => rom.name === chosen.value)?.codes ?? [];
  const written = codes.map(hex).join(", ");
  return (
    <main class="roms-view">
      <section class="card" aria-labelledby="which">
        <h2 id="which">
          <label for="rom-text">Which ROMs can show this text?</label>
        </h2>
        <input
          {...VERBATIM}
          id="rom-text"
          class="large"
          maxLength={500}
          value={text.value}
          onInput={({ currentTarget }) => (text.value = currentTarget.value)}
        />
        <ul class="verdicts" aria-label="ROMs">
          {verdicts.map(({ name, codes, detail }) => (
            <li key={name}>
              <button
                type="button"
                class="tile"
                aria-current={name === chosen.value || undefined}
                onClick={() => (chosen.value = name)}
              >
                <span class="row">
                  <strong class="code">{name}</strong>
                  <small>{ABOUT[name]}</small>
                  {text.value && (
                    <span class={codes ? "badge yes" : "badge no"}>
                      <Icon name={codes ? "check" : "close"} />
                      {codes ? "Yes" : "No"}
                    </span>
                  )}
                </span>
                {text.value && (
                  <small>
                    <Message text={detail} />
                  </small>
                )}
              </button>
            </li>
          ))}
        </ul>
        {written && (
          <div class="heading">
            <p class="code hint">{written}</p>
            <Button
              icon="copy"
              label="Copy codes"
              onClick={() => void copy(written, "the codes")}
            />
          </div>
        )}
      </section>
      <Chart rom={chosen.value} marked={codes} />
    </main>
  );
}
