import assert from "node:assert/strict";
import { test } from "node:test";

import {
  becomes,
  button,
  cell,
  cellDots,
  drop,
  eventually,
  goTo,
  openExample,
  projectFile,
  rows,
  says,
  setSource,
  visit,
} from "./support.js";

const block = (items, display = "size: 8x2, rom: a00") =>
  `screens! {\n    display Panel { ${display} }\n    ${items}\n}\n`;

async function withSource(text) {
  const page = await visit();
  await setSource(page, text);
  return page;
}

const problems = (page) => page.getByRole("list", { name: "Problems" });
const field = (page, role, name) => page.getByRole(role, { name, exact: true });

test("it opens on the thermostat, whose fields have controls", async () => {
  const page = await visit();
  await field(page, "spinbutton", "temp").fill("-45");
  await field(page, "spinbutton", "humidity").fill("40");
  await field(page, "combobox", "mode").selectOption("Alarm");
  await becomes(() => rows(page), [" -4.5ﾟC    ▣ 40%", "🔔 ﾁｪｯｸ          "]);
  assert.deepEqual(await cellDots(page, 11, 0), cell("..#..", ".###.", "#####", "#####", ".###."));
  await says(page.locator(".costs"), /2 of 8 slots\s+\d+ bytes of flash/);
  await field(page, "spinbutton", "humidity").fill("400");
  await says(page.getByRole("alert"), /Home\.humidity takes .*255/);
  assert.match((await rows(page))[0], / 40%$/);
});

test("every example compiles", async () => {
  const page = await visit();
  await button(page, "Open").click();
  const titles = await page.locator(".examples strong").allInnerTexts();
  await page.keyboard.press("Escape");
  assert(titles.length >= 4 && titles.includes("3D printer"));
  for (const title of titles) {
    await openExample(page, title);
    await says(problems(page), /^No mistakes$/);
  }
});

test("a mistake is underlined in place, and the last good picture stays", async () => {
  // The comment takes more bytes in UTF-8 than units in UTF-16, and more of those than characters.
  const page = await withSource("// é😀\n" + block('screen A { "One" }'));
  await becomes(() => rows(page), ["One     ", "        "]);
  await setSource(page, "// é😀\n" + block('screen A { "Far too long" }'));
  await says(problems(page), /"Far too long" needs 12 cells, but a row has 8.*thermostat\.rs:4/);
  await becomes(() => page.locator(".cm-lintRange-error").allInnerTexts(), ['"Far too long"']);
  assert.deepEqual(await rows(page), ["One     ", "        "]);
  await button(page, "thermostat.rs:4").click();
  await page.keyboard.type('"Two"');
  await becomes(() => rows(page), ["Two     ", "        "]);
  assert.equal(await page.locator(".cm-lintRange-error").count(), 0);
});

test("source that is unfinished, too deep or too long gets a message", async () => {
  const page = await withSource(block('screen A { "One" }'));
  await becomes(() => rows(page), ["One     ", "        "]);
  for (const [text, message] of [
    ['screens! { screen A { "', /^error/],
    ["", /found no screens! block/],
    [block("(".repeat(200) + ")".repeat(200)), /128/],
  ]) {
    await setSource(page, text || " ");
    await says(problems(page), message);
    assert.deepEqual(await rows(page), ["One     ", "        "]);
  }
  await page.evaluate(() => navigator.clipboard.writeText("//\n".repeat(70_000)));
  await page.keyboard.press("Control+v");
  await says(page.getByRole("alert"), /the source may have 200,000 characters/);
  await setSource(page, block('screen A { "Two" }'));
  await becomes(() => rows(page), ["Two     ", "        "]);
});

test("each kind of field has a control", async () => {
  const page = await withSource(
    block(`choice Switch for bool { true => "Y", false => "N" }
    choice State { Idle = "-", Busy(n: u8) = "b{n:1}" }
    screen A(on: bool, volts: f32, count: Option<u8>, state: State, name: &str) {
        "{on|Switch}{volts:4.1}{count:3}", "{state:2}{name:6}"
    }`),
  );
  await field(page, "switch", "on").check();
  await field(page, "spinbutton", "volts").fill("3.25e1");
  await field(page, "spinbutton", "count").fill("7");
  await field(page, "combobox", "state").selectOption("Busy");
  await field(page, "textbox", "state, in full").fill("Busy(4)");
  await field(page, "textbox", "name").fill("a=b");
  await becomes(() => rows(page), ["Y32.5  7", "b4a=b   "]);
  await field(page, "checkbox", "None").click();
  await eventually(async () => assert.match((await rows(page))[0], /^Y32\.5\D+$/));
  await field(page, "checkbox", "None").click();
  await becomes(() => rows(page), ["Y32.5  7", "b4a=b   "]);
});

test("a menu is walked with keys and buttons, and keeps its place as the source changes", async () => {
  const menu = (label) =>
    block(`menu M(n: u8) { "${label}{n:2}" => edit n in 0..=9, "Go" => action Go }`);
  const page = await withSource(menu("N"));
  await field(page, "spinbutton", "n").fill("3");
  await becomes(() => rows(page), [">N 3    ", " Go     "]);
  await page.locator(".display").click();
  for (const key of ["Enter", "ArrowUp", "ArrowUp", "ArrowRight"]) await page.keyboard.press(key);
  await becomes(() => field(page, "spinbutton", "n").inputValue(), "5");
  await button(page, "Down").click();
  await button(page, "Select").click();
  await becomes(() => page.locator(".events li").allInnerTexts(), ["Go", "N, n = 5"]);
  await setSource(page, menu("Num"));
  await becomes(() => rows(page), [" Num 5  ", ">Go     "]);
  await button(page, "Start again").click();
  await becomes(() => page.locator(".events li").count(), 0);
});

test("a menu opens another, whose fields get controls, and times out to its home", async () => {
  const page = await withSource(
    block(`menu Outer for Oven () { time_out: 2 s, home: { "Home" }, "Net" => open Net(self.net) }
    menu Net for Config (port: u8) { "P{port:3}" => edit port in 0..=99 }`),
  );
  await button(page, /^Outer /).click();
  await becomes(() => rows(page), ["Home    ", "        "]);
  await button(page, "Select").click();
  await button(page, "Select").click();
  await field(page, "spinbutton", "Net.port").fill("80");
  await becomes(() => rows(page), [">P 80   ", "        "]);
  await button(page, "Let time run").click();
  await becomes(() => page.locator(".events li").allInnerTexts(), ["Closed"]);
  assert.deepEqual(await rows(page), ["Home    ", "        "]);
});

test("text scrolls while time runs", async () => {
  const page = await withSource(block('screen A(text: &str) { "{text:4|scroll}" }'));
  await field(page, "textbox", "text").fill("abcdefgh");
  await becomes(() => rows(page), ["abcd    ", "        "]);
  await button(page, "Let time run").click();
  await eventually(async () => assert.match((await rows(page))[0], /^(bcde|cdef|defg)/));
});

test("a drawn glyph is named in the block, and follows its drawing", async () => {
  const page = await withSource(block('screen A { "{heart}" }'));
  await says(problems(page), /heart/);
  await button(page, "Declare heart").click();
  await says(problems(page), /^No mistakes$/);
  await goTo(page, "Glyphs");
  await button(page, "Clear").click();
  await page.locator("#dot-1-0").click();
  await goTo(page, "Screens");
  await becomes(() => cellDots(page, 0, 0), cell(".#..."));
});

test("dropped images, catalogues, ROM tables and sources are named in the block", async () => {
  const items = `languages Language { En, De = "po/de.po" }
    glyph bell = "bell.png";
    screen A { "Yes", "{bell}ж" }`;
  const page = await withSource(block(items, 'size: 8x2, rom: "mine.txt"'));
  await says(problems(page), /mine\.txt: no such file/);
  await drop(page, {
    "bell.png": projectFile("examples/art/bell.png"),
    "de.po": 'msgid "Yes"\nmsgstr "Ja"\n\nmsgid "{bell}ж"\nmsgstr "{bell}ж"\n',
    "mine.txt": "extends a00\n0xA1 ж\n",
  });
  await becomes(() => rows(page), ["Yes     ", "🔔ж      "]);
  await page.getByLabel("Language").selectOption("De");
  await becomes(() => rows(page), ["Ja      ", "🔔ж      "]);

  await page.locator(".tabs").getByText("po/de.po").click();
  await page.locator(".cm-line").nth(1).click();
  for (const key of ["End", "ArrowLeft", "a"]) await page.keyboard.press(key);
  await becomes(() => rows(page), ["Jaa     ", "🔔ж      "]);

  await button(page, "Remove bell.png").click();
  await says(problems(page), /bell\.png: no such file/);
  await button(page, "Undo").click();
  await says(problems(page), /^No mistakes$/);

  await drop(page, {
    "more.rs": 'screens! {\r\n    use crate::Panel;\r\n    screen B { "{bell}2" }\r\n}',
  });
  await button(page, /^B /).click();
  await becomes(() => rows(page), ["🔔2      ", "        "]);
  await drop(page, { "big.png": Buffer.alloc((1 << 20) + 1) });
  await says(page.getByRole("alert"), /Nothing was added, because of big\.png.*limit is 1 MiB/);
});
