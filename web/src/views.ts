// Which view shows.

import { signal } from "@preact/signals";

export const VIEWS = ["screens", "glyphs", "roms"] as const;

export const view = signal<(typeof VIEWS)[number]>("screens");

/** Goes through the address, so that Back and a reload work. */
export function goTo(name: (typeof VIEWS)[number]): void {
  location.hash = name;
  view.value = name;
}
