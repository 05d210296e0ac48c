import assert from "node:assert/strict";
import { test } from "node:test";

import { becomes, button, clipboard, says, visit } from "./support.js";

test("each ROM says whether it can show a text", async () => {
  const page = await visit("#roms");
  await page.getByRole("textbox").fill("Да, да");
  await says(button(page, /^cyrillic/), /Yes\s+6 cells/);
  await says(button(page, /^a02/), /No\s+lacks 'д' \(U\+0434\); fallback: builtin needs 1 slot/);
  assert.equal(await page.locator(".badge.yes").count(), 1);
});

test("a click or a key copies a character or its code", async () => {
  const page = await visit("#roms");
  // The HD44780U datasheet has Ω at 0xF4 of A00, and Б at 0x80 of A02 with Д below it.
  await button(page, "0xF4 Ω").click();
  await becomes(() => clipboard(page), "Ω");
  await button(page, /^a02/).click();
  await page.getByRole("radio", { name: "Code" }).click();
  await button(page, "0x80 Б").click();
  await becomes(() => clipboard(page), "0x80");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await becomes(() => clipboard(page), "0x81");
  assert.equal(await page.locator(":focus").getAttribute("aria-label"), "0x81 Д");
});
