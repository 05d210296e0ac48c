// What the tests of every view share.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach } from "node:test";

import { button, REPOSITORY, start } from "../tools/browser.js";

export { button, DESKTOP, openExample, PHONE } from "../tools/browser.js";

export const site = await start();
const folder = mkdtempSync(join(tmpdir(), "lcd-web-"));
const pages = [];

afterEach(async () => {
  for (const page of pages.splice(0)) await page.context().close();
  assert.deepEqual(site.faults.splice(0), []);
});
after(async () => {
  await site.stop();
  rmSync(folder, { recursive: true });
});

export async function visit(fragment, options) {
  pages.push(await site.visit(fragment, options));
  return pages.at(-1);
}

/** Tries a check until it holds, since the page draws after each event and not during it. */
export async function eventually(check) {
  for (const end = Date.now() + 30_000; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
      await new Promise((resolve) => setTimeout(resolve, 40));
    }
  }
}

export function becomes(get, expected) {
  return eventually(async () => assert.deepEqual(await get(), expected));
}

export function says(locator, pattern) {
  return eventually(async () => assert.match((await locator.allInnerTexts()).join("\n"), pattern));
}

export function projectFile(path) {
  return readFileSync(join(REPOSITORY, path));
}

/** What `lcd glyph` prints for a file. The command is that in LCD, or else on the PATH. */
export function lcdGlyph(name, content, ...flags) {
  writeFileSync(join(folder, name), content);
  const options = { cwd: folder, encoding: "utf8", stdio: "pipe" };
  return execFileSync(process.env.LCD ?? "lcd", ["glyph", name, ...flags], options);
}

/** Drops files, given by name, on the page. */
export async function drop(page, files) {
  const encoded = Object.entries(files).map(([name, it]) => [
    name,
    Buffer.from(it).toString("base64"),
  ]);
  await page.evaluate((encoded) => {
    const dataTransfer = new DataTransfer();
    for (const [name, base64] of encoded) {
      const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
      dataTransfer.items.add(new File([bytes], name));
    }
    const event = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
    document.querySelector("main").dispatchEvent(event);
  }, encoded);
}

export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export function clipboard(page) {
  return page.evaluate(() => navigator.clipboard.readText());
}

export function goTo(page, view) {
  return page.getByRole("link", { name: view }).click();
}

export async function setSource(page, text) {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(text);
}

/** The rows of the large display, as a screen reader is told them. */
export async function rows(page) {
  const label = await page.locator(".display").getAttribute("aria-label");
  return label.replace("The display shows: ", "").split("\n");
}

/** The dots that are drawn in one cell of the large display, as art. */
export async function cellDots(page, column, row) {
  const path = await page.locator(".display .lit").getAttribute("d");
  const mark = (x, y) => (path.includes(`M${column * 6 + x} ${row * 9 + y}h`) ? "#" : ".");
  return Array.from({ length: 8 }, (_, y) => [0, 1, 2, 3, 4].map((x) => mark(x, y)).join(""));
}

/** The dots in the glyph editor. */
export function grid(page) {
  return page
    .locator(".grid [role=row]")
    .evaluateAll((rows) =>
      rows.map((row) =>
        [...row.children].map((dot) => (dot.ariaLabel.endsWith(" lit") ? "#" : ".")).join(""),
      ),
    );
}

/** Art with blank rows below it, to fill a 5x8 cell. */
export function cell(...top) {
  return [...top, ...Array(8 - top.length).fill(".".repeat(top[0]?.length ?? 5))];
}
