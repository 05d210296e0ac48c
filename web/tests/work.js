import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateSync } from "node:zlib";

import {
  becomes,
  button,
  cell,
  cellDots,
  clipboard,
  drop,
  goTo,
  grid,
  openExample,
  projectFile,
  rows,
  saved,
  says,
  setSource,
  site,
  visit,
} from "./support.js";

/** Every later release must open these files as they are. */
const kept = (name) => readFileSync(new URL(`saved/${name}`, import.meta.url), "utf8").trim();
const VERSION_1 = kept("version-1.json");

const MINE = 'screens! { display Panel { size: 8x1, rom: a00 } screen A { "Mine" } }';
const linkTo = (json) => `#screens/${deflateSync(json).toString("base64url")}`;
const changed = (parts) => JSON.stringify({ ...JSON.parse(VERSION_1), ...parts });

async function withMyWork() {
  const page = await visit();
  await setSource(page, MINE);
  await becomes(() => rows(page), ["Mine    "]);
  return page;
}

async function showsVersion1(page) {
  await becomes(async () => (await rows(page))[0].slice(3), "Kept ");
  assert.deepEqual(await cellDots(page, 0, 0), cell("#....", ".#...", "..#..", "...#.", "....#"));
  assert.deepEqual(await cellDots(page, 2, 0), cell("..#.."));
}

test("work survives a reload, and travels in a link and in a file", async () => {
  const page = await withMyWork();
  await goTo(page, "Glyphs");
  await button(page, "Clear").click();
  await page.locator("#dot-4-1").click();
  const isMine = async (page) => {
    await becomes(() => grid(page), cell(".....", "....#"));
    await goTo(page, "Screens");
    await becomes(() => rows(page), ["Mine    "]);
  };
  await button(page, "Share").click();
  await button(page, "Copy the link").click();
  await says(page.getByRole("status"), /Copied the link/);
  const link = new URL(await clipboard(page));
  const file = await saved(page, "Save as a file");
  await page.reload();
  await isMine(page);

  assert.equal(link.origin + link.pathname + link.search, site.address);
  const other = await visit(link.hash);
  assert.equal(other.url(), `${site.address}#glyphs`);
  await isMine(other);

  const third = await visit("#glyphs");
  await button(third, "Open").click();
  await third
    .locator("input[type=file]")
    .setInputFiles({ name: file.name, mimeType: "", buffer: file.bytes });
  await isMine(third);
});

test("saved work and links of version 1 open whole", async () => {
  await showsVersion1(await visit(kept("version-1.link")));
  const page = await visit();
  await page.evaluate((json) => localStorage.setItem("lcd-playground", json), VERSION_1);
  await page.reload();
  await showsVersion1(page);
  await button(page, "Share").click();
  assert.equal((await saved(page, "Save as a file")).bytes.toString(), VERSION_1);
});

test("the manual's example of the format opens", async () => {
  const [, json] = /```json\n([^]*?)```/.exec(projectFile("docs/web.md").toString());
  const page = await visit(linkTo(json));
  await becomes(() => rows(page), ["Hi      "]);
});

test("a link or an example sets the user's work aside", async () => {
  const page = await withMyWork();
  const reopen = async () => {
    await button(page, "Open").click();
    await button(page, /thermostat\.rs and 5 glyphs/).click();
    await becomes(() => rows(page), ["Mine    "]);
  };
  await page.goto(site.address + kept("version-1.link"));
  await showsVersion1(page);
  await page.reload();
  await reopen();
  await openExample(page, "Logo");
  await reopen();
});

test("a bad link gets a message, and loses nothing", async () => {
  const page = await withMyWork();
  for (const [fragment, message] of [
    [kept("version-1.link").slice(0, -9), /cut short/],
    [linkTo("[1]"), /damaged/],
    ["#screens/%%%", /cut short/],
    [linkTo(changed({ version: 2 })), /from a later version/],
    [linkTo(changed({ glyphs: [{ name: "a", rows: ["#"] }] })), /a is not whole cells/],
    [linkTo(changed({ files: [{ path: "a", base64: "?" }] })), /damaged/],
    [linkTo(" ".repeat(5 << 20)), /more than 4 MiB/],
    [`#screens/${"A".repeat(60_001)}`, /a link may have 60,000/],
  ]) {
    await page.goto(site.address + fragment);
    await says(page.getByRole("alert"), message);
    await button(page, "Dismiss").click();
  }
  await page.reload();
  await becomes(() => rows(page), ["Mine    "]);
});

test("work that is too large for a link says so", async () => {
  const page = await visit();
  await drop(page, { "noise.bin": crypto.getRandomValues(new Uint8Array(60_000)) });
  await button(page, "Remove noise.bin").waitFor();
  await button(page, "Share").click();
  await says(page.getByRole("dialog"), /too large for a link.*share a file instead/);
});

test("saved work that cannot be read is kept", async () => {
  const page = await visit();
  const later = changed({ version: 2 });
  await page.evaluate((json) => localStorage.setItem("lcd-playground", json), later);
  await page.reload();
  await says(page.getByRole("alert"), /saved work is kept.*later version/);
  await setSource(page, MINE);
  await button(page, "Open").click();
  assert.equal((await saved(page, "Save as a file")).bytes.toString(), later);
});

test("with a full storage the page says so, and opens nothing over the work", async () => {
  const page = await withMyWork();
  await page.evaluate(() => {
    for (let size = 1 << 23, key = 0; size >= 1;) {
      try {
        localStorage.setItem(String(key++), "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await page.keyboard.insertText("// More than there is room for");
  await says(page.getByRole("alert"), /will not survive a reload/);
  await page.goto(site.address + kept("version-1.link"));
  await says(page.getByRole("alert"), /what you have now would be lost/);
  assert.deepEqual(await rows(page), ["Mine    "]);
});

test("two tabs show the same work", async () => {
  const page = await visit();
  const other = await page.context().newPage();
  await other.goto(site.address);
  await setSource(other, MINE);
  await becomes(() => rows(page), ["Mine    "]);
});

test("users' text is only shown as text", async () => {
  const markup = "<b class=mine>x</b>";
  const text = `screens! { display Panel { size: 8x1, rom: a00 } screen A { "${markup}" } }`;
  const sources = [{ path: `${markup}.rs`, text }];
  const page = await visit(linkTo(changed({ sources, files: [{ path: markup, base64: "" }] })));
  await says(page.locator(".problems"), /"<b class=mine>x<\/b>" needs/);
  await page.locator(".cm-lintRange-error").hover();
  await says(page.locator(".cm-tooltip"), /<b class=mine>/);
  assert.equal(await page.locator(".mine").count(), 0);
});
