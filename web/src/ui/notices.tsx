// Tells the user what happened, at the foot of the page or of the open dialog.

import { signal } from "@preact/signals";
import type { JSX } from "preact";

import { Button } from "./button";
import { Message } from "./text";

const SHOWN_MS = 4000;

interface Notice {
  text: string;
  undo?: () => void;
}

const news = signal<Notice | undefined>(undefined);
/** It stays until it is dismissed. */
const failure = signal<Notice | undefined>(undefined);

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function tell(text: string, undo?: () => void): void {
  const notice = { text, undo };
  news.value = notice;
  if (undo) return;
  setTimeout(() => {
    if (news.value === notice) news.value = undefined;
  }, SHOWN_MS);
}

export function complain(what: string, error: unknown): void {
  failure.value = { text: `${what}: ${causeOf(error)}.` };
}

/** The result, or else why there is none. */
export function attempt<T>(action: () => T): T | Error {
  try {
    return action();
  } catch (error) {
    return new Error(causeOf(error));
  }
}

function Slot({ held, role }: { held: typeof news; role: "status" | "alert" }): JSX.Element {
  const { text, undo } = held.value ?? {};
  const dismiss = (): void => {
    held.value = undefined;
  };
  return (
    <div role={role}>
      {text && (
        <div class={`notice ${role}`}>
          <p>
            <Message text={text} />
          </p>
          {undo && (
            <Button
              label="Undo"
              onClick={() => {
                dismiss();
                undo();
              }}
            />
          )}
          <Button icon="close" iconOnly label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}

export function Notices(): JSX.Element {
  return (
    <div class="notices">
      <Slot held={failure} role="alert" />
      <Slot held={news} role="status" />
    </div>
  );
}
