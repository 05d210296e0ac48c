// The user's work as it is saved, in the browser, in a file and in a link. docs/web.md describes
// the format. Every later release must read it: a change needs a new version, and a reader of both.

import { CELL_WIDTH } from "../ui/dots";
import { MIB } from "../ui/transfer";
import type { Font, Glyph, Source } from "../wasm";

const VERSION = 1;

export const MOST_GLYPHS = 256;
/** The cells across and down one glyph. */
export const MOST_CELLS = { columns: 8, rows: 4 };
export const MOST_SOURCE_CHARACTERS = 200_000;
export const MOST_FILES_MIB = 1;
/** More than any work within the limits above takes. */
export const MOST_WORK_MIB = 4;

/** The name by which a block reads the drawn glyphs. */
export const GLYPHS_PATH = "glyphs.txt";
export const CELL_ROWS: Record<Font, number> = { "5x8": 8, "5x10": 11 };
export const SLOTS: Record<Font, number> = { "5x8": 8, "5x10": 4 };

export interface StoredFile {
  path: string;
  base64: string;
}

export interface Work {
  font: Font;
  glyphs: Glyph[];
  sources: Source[];
  files: StoredFile[];
}

export interface Example extends Pick<Work, "sources" | "files"> {
  title: string;
  about: string;
}

/** A name that an art file, a block and every language of export all take. */
export function isName(name: string): boolean {
  return /^[A-Za-z][A-Za-z0-9_]{0,39}$/.test(name);
}

export function cellsOf({ rows }: Glyph, font: Font): typeof MOST_CELLS {
  return { columns: (rows[0]?.length ?? 0) / CELL_WIDTH, rows: rows.length / CELL_ROWS[font] };
}

export function bytesIn({ base64 }: StoredFile): number {
  const padding = Number(base64.endsWith("=")) + Number(base64.endsWith("=="));
  return (base64.length * 3) / 4 - padding;
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Throws if the work is beyond a limit. What passes can be saved and read again. */
export function check({ font, glyphs, sources, files }: Work): void {
  const refuseIf = (isWrong: boolean, cause: string): void => {
    if (isWrong) throw new Error(cause);
  };
  refuseIf(glyphs.length > MOST_GLYPHS, `a set may have ${MOST_GLYPHS} glyphs`);
  refuseIf(glyphs.length === 0 || sources.length === 0, "it needs a glyph and a source");
  for (const glyph of glyphs) {
    refuseIf(!isName(glyph.name), "a glyph's name is not letters, digits and `_`");
    const { columns, rows } = cellsOf(glyph, font);
    const isWhole = [columns, rows].every((cells) => Number.isInteger(cells) && cells > 0);
    const isRow = (row: string): boolean => /^[#.]+$/.test(row) && row.length === columns * 5;
    refuseIf(!isWhole || !glyph.rows.every(isRow), `\`${glyph.name}\` is not whole cells of art`);
    refuseIf(
      columns > MOST_CELLS.columns || rows > MOST_CELLS.rows,
      `\`${glyph.name}\` has ${columns}x${rows} cells, and a glyph may have ` +
        `${MOST_CELLS.columns}x${MOST_CELLS.rows}`,
    );
  }
  const repeats = (names: string[]): boolean => new Set(names).size < names.length;
  refuseIf(repeats(glyphs.map((glyph) => glyph.name)), "two glyphs have one name");
  const paths = [...sources, ...files].map((file) => file.path);
  refuseIf(paths.includes(GLYPHS_PATH), `\`${GLYPHS_PATH}\` is the name of the drawn glyphs`);
  refuseIf(repeats(paths), "two files have one name");
  refuseIf(paths.length > 100, "there may be 100 files");
  refuseIf(
    paths.some((path) => path.length > 255),
    "a file's path may have 255 characters",
  );
  refuseIf(
    sum(sources.map((source) => source.text.length)) > MOST_SOURCE_CHARACTERS,
    `the source may have ${MOST_SOURCE_CHARACTERS.toLocaleString("en")} characters`,
  );
  refuseIf(
    sum(files.map(bytesIn)) > MOST_FILES_MIB * MIB,
    `the files may have ${MOST_FILES_MIB} MiB in all`,
  );
}

export function write({ font, glyphs, sources, files }: Work): string {
  return JSON.stringify({ version: VERSION, font, glyphs, sources, files });
}

function damaged(): never {
  throw new Error("it is damaged, or is not work from this page");
}

function record(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value ? (value as Record<string, unknown>) : damaged();
}

function list(value: unknown): unknown[] {
  return Array.isArray(value) ? value : damaged();
}

function text(value: unknown): string {
  return typeof value === "string" ? value : damaged();
}

/** The editor and the compiler must count the same characters. */
export function withLineFeeds(source: string): string {
  return source.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}

export function read(json: string): Work {
  let saved;
  try {
    saved = record(JSON.parse(json));
  } catch {
    damaged();
  }
  if (typeof saved.version === "number" && saved.version > VERSION) {
    throw new Error("it is from a later version of this page, so open it there");
  }
  if (saved.version !== VERSION || (saved.font !== "5x8" && saved.font !== "5x10")) damaged();
  const each = <T>(values: unknown, item: (fields: Record<string, unknown>) => T): T[] =>
    list(values).map(record).map(item);
  const isBase64 = (code: string): boolean =>
    code.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(code);
  const work: Work = {
    font: saved.font,
    glyphs: each(saved.glyphs, (it) => ({ name: text(it.name), rows: list(it.rows).map(text) })),
    sources: each(saved.sources, (it) => ({
      path: text(it.path),
      text: withLineFeeds(text(it.text)),
    })),
    files: each(saved.files, (it) => ({ path: text(it.path), base64: text(it.base64) })),
  };
  if (!work.files.every((file) => isBase64(file.base64))) damaged();
  check(work);
  return work;
}
