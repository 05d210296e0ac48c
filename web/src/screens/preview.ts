// Keeps the pictures up with the work, and with what the user does to each screen.

import { batch, computed, signal } from "@preact/signals";

import { font, glyphs } from "../glyphs/set";
import { fromBase64 } from "../ui/transfer";
import { exportText, type Pictures, type Problem, type Screen, type Step } from "../wasm";
import { GLYPHS_PATH } from "../work/format";
import { opened, work } from "../work/store";
import type { Job, Outcome, Project } from "./worker";

const PATIENCE_S = 20;

export const language = signal("");
export const problems = signal<Problem[]>([]);
/** Of the last source that compiled. There are none until the worker first answers. */
export const pictures = signal<Pictures | undefined>(undefined);
export const hasErrors = computed(() => problems.value.some((it) => it.severity === "error"));

const steps = signal<Record<string, Step[]>>({});

const storedFiles = computed(() => work.value.files);
const files = computed(() => {
  const art = exportText({ font: font.value, glyphs: glyphs.value }, "art");
  return [
    { path: GLYPHS_PATH, bytes: new TextEncoder().encode(art) },
    ...storedFiles.value.map(({ path, base64 }) => ({ path, bytes: fromBase64(base64) })),
  ];
});
const project = computed((): Project => ({ sources: work.value.sources, files: files.value }));

/** Notes a step. Between two presses, only the time in all and each field's value are kept. */
export function perform({ id, controls }: Screen, step: Step): void {
  const before = steps.value[id] ?? [];
  const pressed = before.findLastIndex((it) => it.kind === "press") + 1;
  let since = before.slice(pressed);
  if (step.kind === "wait") {
    const ms = since.reduce((total, it) => total + (it.kind === "wait" ? it.ms : 0), step.ms);
    [since, step] = [since.filter((it) => it.kind !== "wait"), { kind: "wait", ms }];
  } else if (step.kind === "set") {
    // The last value that was taken stays, in case the new one is refused.
    const { field } = step;
    const sets: Step[] = since.filter((it) => it.kind === "set" && it.field === field);
    const wasRefused = controls.some((it) => it.name === field && it.refusal);
    const taken = sets.at(wasRefused ? -2 : -1);
    since = since.filter((it) => !sets.includes(it) || it === taken);
  }
  steps.value = { ...steps.value, [id]: [...before.slice(0, pressed), ...since, step] };
}

export function startAgain({ id }: Screen): void {
  steps.value = { ...steps.value, [id]: [] };
}

export function startPreview(module: WebAssembly.Module): void {
  let worker: Worker | undefined;
  let compiled: Project | undefined;
  /** The latest change waits for the one before, and any between them are skipped. */
  let isWaiting = false;
  let deadline: ReturnType<typeof setTimeout> | undefined;

  const finish = (): void => {
    clearTimeout(deadline);
    deadline = undefined;
  };
  const stop = (): void => {
    finish();
    worker?.terminate();
    worker = undefined;
  };
  const fail = (text: string): void => {
    stop();
    problems.value = [{ severity: "error", text, place: undefined }];
    if (isWaiting) send();
  };
  const startWorker = (): Worker => {
    const started = new Worker("worker.js");
    started.onerror = (event) => {
      event.preventDefault();
      fail(
        `the preview stopped (${event.message || "worker.js is missing"}); undo the last change`,
      );
    };
    started.onmessage = ({ data }: MessageEvent<Outcome>) => {
      finish();
      batch(() => {
        pictures.value = data.pictures;
        // Their places are in the text that was sent.
        if (data.problems && compiled === project.value) problems.value = data.problems;
      });
      if (isWaiting) send();
    };
    return started;
  };
  const send = (): void => {
    isWaiting = deadline !== undefined;
    const changed = project.peek() === compiled ? undefined : project.peek();
    // After a failure, only another source is worth trying.
    if (isWaiting || (!worker && !changed)) return;
    compiled = project.peek();
    const request = { language: language.peek(), steps: steps.peek() };
    worker ??= startWorker();
    worker.postMessage({ module, project: changed, request } satisfies Job);
    const tooLong = `compiling took over ${PATIENCE_S} s and was stopped; make the block smaller`;
    deadline = setTimeout(fail, PATIENCE_S * 1000, tooLong);
  };

  const inputs = computed(() => [project.value, language.value, steps.value]);
  opened.subscribe(() => {
    stop();
    compiled = undefined;
    [pictures.value, problems.value, steps.value] = [undefined, [], {}];
  });
  inputs.subscribe(send);
}
