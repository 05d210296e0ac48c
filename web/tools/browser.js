// Serves dist as a plain static host would, under a path, and drives Chromium against it. The tests
// and the benchmark share it.

import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
export const DIST = join(REPOSITORY, "web/dist");
export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

const PATH = "/some/folder/";
/**
 * Many hosts do not know WebAssembly's type, so this one does not either.
 * @type {Partial<Record<string, string>>}
 */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};
/** Long enough for a machine that is busy with other work. */
const PATIENCE_MS = 60_000;

/** @returns {string} */
function findBrowser() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names.flatMap((name) => folders.map((it) => join(it, name))).find(existsSync);
  const path = process.env.CHROMIUM ?? found;
  assert(path, "Chromium is missing; install it, or give its path in CHROMIUM");
  return path;
}

export async function start() {
  assert(existsSync(DIST), "web/dist is missing; run web/run --build");
  const server = createServer(({ url = "" }, response) => {
    const name = url === PATH ? "index.html" : url.slice(PATH.length);
    if (!url.startsWith(PATH) || name.includes("/") || !existsSync(join(DIST, name))) {
      response.writeHead(404).end();
      return;
    }
    response.writeHead(200, { "Content-Type": TYPES[extname(name)] ?? "application/octet-stream" });
    response.end(readFileSync(join(DIST, name)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const address = `http://127.0.0.1:${port}${PATH}`;
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ["--disable-gpu", "--disable-quic"],
  });
  /** @type {string[]} */
  const faults = [];
  return {
    address,
    browser,
    /** The pages' errors, and any request that is not for one of the page's own files. */
    faults,
    /**
     * Opens the page in a profile of its own.
     * @param {import("playwright-core").BrowserContextOptions} options
     */
    async visit(fragment = "", options = DESKTOP) {
      const context = await browser.newContext({
        permissions: ["clipboard-read", "clipboard-write"],
        // This also stops the page's clock, until a test starts it.
        reducedMotion: "reduce",
        ...options,
      });
      context.setDefaultTimeout(PATIENCE_MS);
      const page = await context.newPage();
      page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
      page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
      context.on("request", (request) => {
        const isOwn = request.url().startsWith(address) || /^(blob|data):/.test(request.url());
        if (!isOwn || request.method() !== "GET") faults.push(request.url());
      });
      await page.goto(address + fragment);
      await page.locator("main").waitFor();
      return page;
    },
    async stop() {
      await browser.close();
      server.close();
    },
  };
}

/**
 * @param {import("playwright-core").Page} page
 * @param {string | RegExp} name
 */
export function button(page, name) {
  return page.getByRole("button", { name, exact: typeof name === "string" });
}

/**
 * @param {import("playwright-core").Page} page
 * @param {string} title
 */
export async function openExample(page, title) {
  await button(page, "Open").click();
  await button(page, new RegExp(`^${title}`)).click();
  await page.locator(".stage .display").waitFor();
}
