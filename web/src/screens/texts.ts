// What the editor can open: the sources, and the files that are text, such as catalogues.

import { computed, signal } from "@preact/signals";

import { attempt } from "../ui/notices";
import { fromBase64, toBase64 } from "../ui/transfer";
import type { Source } from "../wasm";
import { withLineFeeds, type Work } from "../work/format";
import { work } from "../work/store";

const wantedPath = signal("");

/** Nothing, unless the bytes are UTF-8 text. */
export function asText(bytes: Uint8Array): string | undefined {
  const text = attempt(() => new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  return text instanceof Error || text.includes("\0") ? undefined : withLineFeeds(text);
}

const files = computed(() => work.value.files);
const textFiles = computed(() =>
  files.value.flatMap(({ path, base64 }) => {
    const text = asText(fromBase64(base64));
    return text === undefined ? [] : [{ path, text }];
  }),
);

export const texts = computed((): Source[] => [...work.value.sources, ...textFiles.value]);

export const openText = computed(
  (): Source =>
    texts.value.find((it) => it.path === wantedPath.value) ??
    texts.value[0] ?? { path: "", text: "" },
);

export function showText(path: string): void {
  wantedPath.value = path;
}

/** The work, with other text under one path. */
export function withText(path: string, text: string): Work {
  const { sources, files } = work.value;
  const index = files.findIndex((it) => it.path === path);
  if (index < 0) {
    return {
      ...work.value,
      sources: sources.map((it) => (it.path === path ? { path, text } : it)),
    };
  }
  const base64 = toBase64(new TextEncoder().encode(text));
  return { ...work.value, files: files.with(index, { path, base64 }) };
}
