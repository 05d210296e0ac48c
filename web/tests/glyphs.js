import assert from "node:assert/strict";
import { test } from "node:test";

import {
  becomes,
  button,
  cell,
  cellDots,
  clipboard,
  drop,
  grid,
  lcdGlyph,
  PHONE,
  projectFile,
  saved,
  says,
  visit,
} from "./support.js";

const BELL = cell("..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#..");

async function withNewGlyph(options) {
  const page = await visit("#glyphs", options);
  await button(page, "New").click();
  await becomes(() => grid(page), cell());
  return page;
}

async function middleOf(page, x, y) {
  const box = await page.locator(`#dot-${x}-${y}`).boundingBox();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

async function drag(page, from, to) {
  const [start, end] = [await middleOf(page, ...from), await middleOf(page, ...to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y);
  await page.mouse.up();
}

const choose = (page, name) => page.getByRole("radio", { name, exact: true }).click();
const exported = (page) => page.getByLabel("Exported text").inputValue();
const names = (page, list) =>
  page.getByRole("list", { name: list }).locator("small").allInnerTexts();

test("a drag paints or erases every dot on its way, and is undone as one", async () => {
  const page = await withNewGlyph();
  await drag(page, [0, 0], [4, 0]);
  await becomes(() => grid(page), cell("#####"));
  await becomes(() => cellDots(page, 5, 0), cell("#####"));
  await says(page.locator(".slots"), /6 of 8 slots/);
  await drag(page, [3, 0], [1, 0]);
  await becomes(() => grid(page), cell("#...#"));
  await page.keyboard.press("Control+z");
  await becomes(() => grid(page), cell("#####"));
  await button(page, "Undo").click();
  await becomes(() => grid(page), cell());
  await says(page.locator(".slots"), /5 of 8 slots/);
  await page.keyboard.press("Control+Shift+Z");
  await button(page, "Redo").click();
  await becomes(() => grid(page), cell("#...#"));
});

test("a finger paints, and does not scroll the page", async () => {
  const page = await withNewGlyph(PHONE);
  await page.locator(".grid").scrollIntoViewIfNeeded();
  const touch = await page.context().newCDPSession(page);
  const before = await page.evaluate(() => scrollY);
  for (const [type, y] of [
    ["touchStart", 3],
    ["touchMove", 2],
    ["touchMove", 0],
  ]) {
    await touch.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: [await middleOf(page, 1, y)],
    });
  }
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await becomes(() => grid(page), cell(".#...", ".#...", ".#...", ".#..."));
  assert.equal(await page.evaluate(() => scrollY), before);
});

test("the keyboard paints, and each tool does what it says", async () => {
  const page = await withNewGlyph();
  await page.getByRole("grid").focus();
  for (const key of ["ArrowLeft", "Space", "Shift+ArrowRight", "ArrowDown", "Enter"]) {
    await page.keyboard.press(key);
  }
  await becomes(() => grid(page), cell("##...", ".#..."));
  const blank = Array(5).fill(".....");
  for (const [tool, after] of [
    ["Mirror", cell("...##", "...#.")],
    ["Shift right", cell("#...#", "....#")],
    ["Shift left", cell("...##", "...#.")],
    ["Shift down", cell(".....", "...##", "...#.")],
    ["Shift up", cell("...##", "...#.")],
    ["Flip", cell(...blank, "...#.", "...##")],
    ["Invert", [...Array(5).fill("#####"), "###.#", "###..", "#####"]],
    ["Clear", cell()],
  ]) {
    await button(page, tool).click();
    await becomes(() => grid(page), after);
  }
});

test("a glyph starts from an icon or a letter, and has a name of its own", async () => {
  const page = await visit("#glyphs");
  await button(page, "Built-in").click();
  await button(page, "bell").click();
  await becomes(() => grid(page), BELL);
  await button(page, "Built-in").click();
  await page.getByLabel("Type letters").fill("語");
  await says(page.getByRole("dialog"), /the font has no '語' \(U\+8A9E\)/);
  await page.getByLabel("Type letters").fill("T");
  await button(page, "T").click();
  await becomes(() => grid(page), cell("#####", ...Array(6).fill("..#..")));
  await page.getByLabel("Name").fill("bell");
  await says(page.getByRole("alert"), /Another glyph has this name/);
  await page.getByLabel("Name").fill("tee");
  await button(page, "Duplicate").click();
  await button(page, "Move earlier").click();
  await becomes(async () => (await names(page, "Glyphs")).slice(5), ["bell", "tee_2", "tee"]);
  await button(page, "Delete").click();
  await becomes(async () => (await names(page, "Glyphs")).slice(5), ["bell", "tee"]);
});

for (const [font, caption, cellRows] of [
  ["5x8", "5×8", 8],
  ["5x10", "5×10", 11],
]) {
  test(`each export of a ${font} set is what lcd glyph gives, and reads back`, async () => {
    const page = await withNewGlyph();
    await choose(page, caption);
    await page.getByLabel("Cells across").selectOption("3");
    await page.getByLabel("Cells down").selectOption("2");
    await drag(page, [0, 0], [14, 2 * cellRows - 1]);
    const drawn = await grid(page);
    assert.deepEqual([drawn.length, drawn[0][0], drawn.at(-1).at(-1)], [2 * cellRows, "#", "#"]);
    const art = await exported(page);
    const convert = (name, content, format) =>
      lcdGlyph(name, content, "--font", font, "--format", format);
    const numbers = (code) => code.match(/0x../g);
    const cells = numbers(convert("glyphs.txt", art, "c"));
    assert.equal(cells.length, 11 * cellRows);

    for (const [caption, format] of [
      ["Art", "art"],
      ["Rust", "rust"],
      ["Arduino", "c"],
      ["Python", "python"],
    ]) {
      await choose(page, caption);
      const expected = convert("glyphs.txt", art, format);
      await becomes(() => exported(page), expected);
      await button(page, "Copy").click();
      await becomes(() => clipboard(page), expected);
      const file = await saved(page, "Save");
      assert.equal(file.bytes.toString(), expected);
      assert.deepEqual(numbers(convert(file.name, file.bytes, "c")), cells);
    }
    await choose(page, "PNG");
    assert.deepEqual(numbers(convert("all.png", (await saved(page, "Save")).bytes, "c")), cells);
    await choose(page, "Selected");
    await button(page, "Copy").click();
    await says(page.getByRole("status"), /Copied the image/);
    await drop(page, { "again.png": (await saved(page, "Save")).bytes });
    await button(page, "Add 1 glyph").click();
    await becomes(() => page.getByLabel("Name").inputValue(), "again");
    assert.deepEqual(await grid(page), drawn);
  });
}

test("a dropped sheet follows its options as they change", async () => {
  const page = await visit("#glyphs");
  const sheet = projectFile("examples/art/sheet.png");
  await drop(page, { "sheet.png": sheet });
  await button(page, "Use gap: 1x0").click();
  await becomes(async () => (await names(page, "Result")).length, 6);
  await page.getByLabel("index").fill("x");
  await says(page.locator(".result"), /index cannot be x; write an index/);
  await page.getByLabel("index").fill("1");
  await page.getByRole("checkbox", { name: "invert" }).check();
  await button(page, "Add 1 glyph").click();
  await choose(page, "Selected");
  await choose(page, "Arduino");
  const flags = ["--gap", "1x0", "--index", "1", "--invert", "--format", "c"];
  await becomes(() => exported(page), lcdGlyph("sheet.png", sheet, ...flags));
  await says(page.locator(".slots"), /6 of 8 slots/);
});

test("a BDF font gives the letters that are asked for", async () => {
  const page = await visit("#glyphs");
  const font = `STARTFONT 2.1\nFONTBOUNDINGBOX 5 8 0 -1\nCHARS 1\nSTARTCHAR L\nENCODING 76\nBBX 5 2 0 0\nBITMAP\n80\nF8\nENDCHAR\nENDFONT\n`;
  await drop(page, { "tiny.bdf": font });
  await page.getByLabel("char", { exact: true }).fill("L");
  await becomes(() => names(page, "Result"), ["L"]);
  await button(page, "Add 1 glyph").click();
  await becomes(() => grid(page), cell(...Array(5).fill("....."), "#....", "#####"));
});

test("a pasted sketch gives its glyphs, and says what it skipped", async () => {
  const page = await visit("#glyphs");
  const sketch = projectFile("examples/art/kettle.ino").toString();
  await page.evaluate((text) => navigator.clipboard.writeText(text), sketch);
  await page.getByRole("grid").focus();
  await page.keyboard.press("Control+v");
  await becomes(() => names(page, "Result"), ["kettle", "steam"]);
  await says(page.locator(".result"), /line 1: skipped keypad/);
  await button(page, "Add 2 glyphs").click();
  await becomes(() => grid(page), cell("..#..", ".###.", "#####", "#...#", "#...#", "#####"));
});

test("a bad or oversized file is refused, and the set stays", async () => {
  const page = await visit("#glyphs");
  const before = await exported(page);
  await drop(page, { "photo.png": Buffer.from([0xff, 0xd8, 0xff, 0xe0, 0, 0x10]) });
  await says(page.locator(".result"), /this is a JPEG image.*save it as PNG/);
  await drop(page, { "cut.png": projectFile("examples/art/logo.png").subarray(0, 50) });
  await says(page.getByRole("dialog"), /cut\.png[^]*PNG/);
  await drop(page, { "many.txt": "#....\n.....\n.....\n.....\n.....\n\n".repeat(300) });
  await says(page.locator(".result"), /a set may have 256 glyphs; take fewer with index/);
  assert(await button(page, /^Add/).isDisabled());
  const huge = { name: "huge.bmp", mimeType: "image/bmp", buffer: Buffer.alloc((16 << 20) + 1) };
  await page.locator("input[type=file]").setInputFiles(huge);
  await says(page.getByRole("alert"), /huge\.bmp.*16,777,217 bytes, and the limit is 16 MiB/);
  await page.keyboard.press("Escape");
  assert.equal(await exported(page), before);
});
