// A control for each field of a screen or a menu.

import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";

import { Message, VERBATIM } from "../ui/text";
import type { Control, Screen } from "../wasm";
import { perform } from "./preview";

const NONE = "None";

interface Props {
  control: Control;
  onSet: (value: string) => void;
}

/** While it has the focus it keeps what is typed, which may not be a value yet. */
function Typed({ control, onSet, label }: Props & { label: string }): JSX.Element {
  const [draft, setDraft] = useState<string>();
  const { takes, value, optional, refusal } = control;
  const kind =
    takes.kind === "integer"
      ? ({ type: "number", min: takes.least, max: takes.most } as const)
      : takes.kind === "float"
        ? ({ type: "number", step: "any" } as const)
        : ({ type: "text" } as const);
  return (
    <input
      {...VERBATIM}
      {...kind}
      class="code"
      aria-label={label}
      aria-invalid={Boolean(refusal)}
      placeholder={optional && value === NONE ? NONE : undefined}
      value={draft ?? (optional && value === NONE ? "" : value)}
      onInput={({ currentTarget }) => {
        setDraft(currentTarget.value);
        onSet(currentTarget.value);
      }}
      onBlur={() => {
        setDraft(undefined);
        if (refusal) onSet(value);
      }}
    />
  );
}

/** A variant with fields, or a value that no choice spells, can also be typed. */
function OneOf({ control, onSet, choices }: Props & { choices: string[] }): JSX.Element {
  const { name, value } = control;
  const chosen = choices.find((choice) => value === choice || value.startsWith(`${choice} {`));
  return (
    <>
      <select
        class="code"
        aria-label={name}
        value={chosen ?? ""}
        onChange={({ currentTarget }) => onSet(currentTarget.value)}
      >
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {choice}
          </option>
        ))}
      </select>
      {value !== chosen && <Typed control={control} onSet={onSet} label={`${name}, in full`} />}
    </>
  );
}

function Field({ control, onSet }: Props): JSX.Element {
  const { name, takes, value, optional, refusal } = control;
  const [present, setPresent] = useState(value);
  const id = useId();
  const isChosen = takes.kind === "oneOf" || (takes.kind === "bool" && optional);
  const choices = takes.kind === "oneOf" ? takes.choices : ["false", "true"];
  return (
    <div class="control" role="group" aria-labelledby={id}>
      <span id={id} class="code">
        {name}
      </span>
      <div class="row">
        {isChosen ? (
          <OneOf
            control={control}
            onSet={onSet}
            choices={optional ? [NONE, ...choices] : choices}
          />
        ) : takes.kind === "bool" ? (
          <input
            type="checkbox"
            role="switch"
            aria-label={name}
            checked={value === "true"}
            onChange={({ currentTarget }) => onSet(String(currentTarget.checked))}
          />
        ) : (
          <Typed control={control} onSet={onSet} label={name} />
        )}
        {optional && !isChosen && (
          <label class="check">
            <input
              type="checkbox"
              checked={value === NONE}
              onChange={() => {
                if (value !== NONE) setPresent(value);
                onSet(value !== NONE ? NONE : present !== NONE ? present : "0");
              }}
            />
            {NONE}
          </label>
        )}
      </div>
      {refusal && (
        <p class="refusal" role="alert">
          <Message text={refusal} />
        </p>
      )}
    </div>
  );
}

export function Controls({ screen }: { screen: Screen }): JSX.Element | null {
  if (screen.controls.length === 0) return null;
  return (
    <section class="card" aria-labelledby="fields">
      <h2 id="fields">Fields of {screen.name}</h2>
      <div class="controls">
        {screen.controls.map((control) => (
          <Field
            key={`${screen.id}.${control.name}`}
            control={control}
            onSet={(value) => perform(screen, { kind: "set", field: control.name, value })}
          />
        ))}
      </div>
    </section>
  );
}
