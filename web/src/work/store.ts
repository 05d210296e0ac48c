// The work that is open, and the browser's copies of it and of earlier work.

import { batch, signal } from "@preact/signals";

import { attempt, complain } from "../ui/notices";
import { icons } from "../wasm";
import { check, type Example, read, type Work, write } from "./format";

/** tools/build.js reads them from the project's own. */
declare const EXAMPLES: [Example, ...Example[]];

export const examples = EXAMPLES;

const KEY = "lcd-playground";
/** Followed by the time at which the work was set aside. */
const EARLIER = `${KEY}.earlier.`;
const FIRST_ICONS = ["heart", "smile", "battery_3", "thermometer", "lock"];
const NO_ROOM =
  "the browser's storage is full or turned off; save a file under Share, or remove earlier work " +
  "under Open";

export const work = signal<Work>({ font: "5x8", glyphs: [], sources: [], files: [] });
/** Counts the times that other work took this one's place, after which no history applies. */
export const opened = signal(0);

export interface Earlier {
  time: number;
  /** As it was saved, since this version may be unable to read it. */
  json: string;
}

/** Set while the saved work can be neither read nor set aside, so must not be written over. */
let isBlocked = false;
let hasWarned = false;

function fromExample({ sources, files }: Example): Work {
  const stock = icons("5x8");
  const glyphs = FIRST_ICONS.flatMap((name) => stock.filter((icon) => icon.name === name));
  return { font: "5x8", glyphs, sources, files };
}

function save(): void {
  const hasFailed =
    isBlocked || attempt(() => localStorage.setItem(KEY, write(work.value))) instanceof Error;
  if (hasFailed && !hasWarned) complain("Your work will not survive a reload", NO_ROOM);
  hasWarned = hasFailed;
}

/** Changes the open work and saves it. It throws, and changes nothing, if a limit is passed. */
export function change(parts: Partial<Work>): void {
  const changed = { ...work.value, ...parts };
  check(changed);
  work.value = changed;
  save();
}

/** The latest first. */
export function earlierWork(): Earlier[] {
  const entries = attempt(() => Object.entries<string>(localStorage));
  return (entries instanceof Error ? [] : entries)
    .filter(([key]) => key.startsWith(EARLIER))
    .map(([key, json]) => ({ time: Number(key.slice(EARLIER.length)), json }))
    .sort((one, other) => other.time - one.time);
}

export function forget({ time }: Earlier): void {
  localStorage.removeItem(`${EARLIER}${time}`);
}

export function setAside(json: string): void {
  const earlier = earlierWork();
  if (earlier.some((kept) => kept.json === json)) return;
  const time = Math.max(Date.now(), (earlier[0]?.time ?? 0) + 1);
  if (attempt(() => localStorage.setItem(`${EARLIER}${time}`, json)) instanceof Error) {
    throw new Error(`what you have now would be lost, as ${NO_ROOM}`);
  }
}

function show(next: Work): void {
  batch(() => {
    work.value = next;
    opened.value++;
  });
}

/** Replaces the open work, which is set aside if it has anything of the user's. Tells if it had. */
export function open(next: Work): boolean {
  const json = write(work.value);
  const { font, glyphs } = next;
  const keepsAll = ({ sources, files }: Pick<Work, "sources" | "files">): boolean =>
    write({ font, glyphs, sources, files }) === json;
  const isUntouched = examples.some((example) => write(fromExample(example)) === json);
  const mustKeep = !isUntouched && ![next, ...examples].some(keepsAll);
  if (mustKeep) setAside(json);
  show(next);
  save();
  return mustKeep;
}

function load(): void {
  const json = attempt(() => localStorage.getItem(KEY));
  if (typeof json !== "string") return;
  const saved = attempt(() => read(json));
  if (saved instanceof Error) {
    isBlocked = attempt(() => setAside(json)) instanceof Error;
    complain("Your saved work is kept, but cannot be opened", saved);
  } else {
    show(saved);
  }
}

/** Opens the saved work, or else the first example. */
export function restore(): void {
  show(fromExample(examples[0]));
  load();
  // Two tabs show the same work, so that neither writes over the other's.
  addEventListener("storage", ({ key }) => {
    if (key === KEY) load();
  });
}
