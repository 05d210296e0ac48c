// Redraws the README's picture of the page. Fonts differ between machines, so CI does not check it.

import { join } from "node:path";

import { openExample, REPOSITORY, start } from "./browser.js";

const site = await start();
try {
  const page = await site.visit("", { viewport: { width: 1200, height: 720 } });
  await openExample(page, "3D printer");
  await page.mouse.move(0, 0);
  await page.locator(":focus").blur();
  await page.screenshot({ path: join(REPOSITORY, "web/picture.png") });
} finally {
  await site.stop();
}
