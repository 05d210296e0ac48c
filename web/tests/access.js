import assert from "node:assert/strict";
import { test } from "node:test";

import axe from "axe-core";

import { button, DESKTOP, drop, goTo, openExample, PHONE, projectFile, visit } from "./support.js";

async function check(page, what) {
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  assert.deepEqual(found, [], what);
  const widths = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll("dialog")].map((it) => it.scrollWidth),
  );
  assert(Math.max(...widths) <= page.viewportSize().width, `${what} is too wide`);
}

for (const [name, options] of [
  ["a desktop in light", { ...DESKTOP, colorScheme: "light" }],
  ["a phone in dark", { ...PHONE, colorScheme: "dark" }],
]) {
  test(`on ${name}, every view fits and has its labels and contrast`, async () => {
    const page = await visit("", options);
    await page.evaluate(axe.source);
    await button(page, "Open").click();
    await check(page, "Open");
    await page.keyboard.press("Escape");
    await openExample(page, "3D printer");
    await page.locator(".gallery button").last().click();
    await check(page, "Screens");
    await goTo(page, "Glyphs");
    await page.getByRole("grid").waitFor();
    await check(page, "Glyphs");
    await drop(page, { "logo.png": projectFile("examples/art/logo.png") });
    await button(page, "Add 1 glyph").waitFor();
    await check(page, "Import");
    await page.keyboard.press("Escape");
    await goTo(page, "ROMs");
    await page.locator(".chart").waitFor();
    await check(page, "ROMs");
  });
}

test("Tab passes through the editor, and a dialog gives the focus back", async () => {
  const page = await visit();
  await page.locator(".display").waitFor();
  const focused = () =>
    page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  const stops = [];
  while (stops.at(-1) !== "temp" && stops.length < 30) {
    await page.keyboard.press("Tab");
    stops.push(await focused());
    if (stops.at(-1) !== "Open") continue;
    await page.keyboard.press("Enter");
    await page.getByRole("dialog").waitFor();
    await page.keyboard.press("Enter");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    assert.equal(await focused(), "Open");
  }
  assert.deepEqual(stops.slice(0, 5), ["Screens", "Glyphs", "ROMs", "Open", "Share"]);
  assert(stops.includes("Source of thermostat.rs"));
  assert.equal(stops.at(-1), "temp");
});
