// Measures dist for `bench/run web`. It prints four numbers: the gzipped bytes of all its files,
// the median microseconds from a key to the printer's new picture, and the mean microseconds that
// the page and its worker each compute for one.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { DIST, openExample, start } from "./browser.js";

const KEYS = 40;
const THREADS = ["CrRendererMain", "DedicatedWorker thread"];

/**
 * Runs in the page. A message that is posted in a frame's callback arrives after its painting.
 * @param {Element} picture
 * @returns {{ next: Promise<number> }}
 */
function timeKeys(picture) {
  const timer = { next: Promise.resolve(0) };
  /** @param {KeyboardEvent} event */
  const onKey = ({ timeStamp }) => {
    timer.next = new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(1000 * (performance.now() - timeStamp));
      const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(() => port2.postMessage(0));
      });
      observer.observe(picture, { attributeFilter: ["d"] });
    });
  };
  addEventListener("keydown", onKey, { capture: true });
  return timer;
}

/**
 * The CPU time for each key of the threads that have this name. Other programs hardly change it.
 * @param {Buffer} trace
 * @param {string} name
 * @returns {number}
 */
function computed(trace, name) {
  /** @type {{ name: string, pid: number, tid: number, tdur?: number, args: { name?: string } }[]} */
  const events = JSON.parse(trace.toString()).traceEvents;
  const threads = events.filter((it) => it.name === "thread_name" && it.args.name === name);
  const tasks = threads.flatMap(({ pid, tid }) =>
    events.filter((it) => it.name === "RunTask" && it.pid === pid && it.tid === tid),
  );
  if (tasks.length < KEYS) throw new Error(`the browser's trace lacks the tasks of ${name}`);
  return Math.round(tasks.reduce((total, task) => total + (task.tdur ?? 0), 0) / KEYS);
}

const sizes = readdirSync(DIST).map((name) => gzipSync(readFileSync(join(DIST, name))).length);
console.log(sizes.reduce((total, size) => total + size));

const site = await start();
try {
  const page = await site.visit();
  await openExample(page, "3D printer");
  // The keys type and delete a digit in this screen, which needs no translation. Like any others,
  // they have the whole example compiled and drawn again.
  await page.locator(".cm-content").click();
  await page.keyboard.press("ControlOrMeta+End");
  for (let left = 0; left < "}\n".length; left++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.insertText('screen Digit { "0" }');
  await page.getByRole("button", { name: /^Digit/ }).waitFor();
  for (let left = 0; left < '" }'.length; left++) await page.keyboard.press("ArrowLeft");
  await page.getByRole("heading", { name: "Digit" }).waitFor();

  const timer = await page.locator(".stage .lit").evaluateHandle(timeKeys);
  await site.browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  const times = [];
  for (let key = 0; key < KEYS; key++) {
    await page.keyboard.press(key % 2 ? "Backspace" : "1");
    times.push(await timer.evaluate(({ next }) => next));
  }
  console.log(Math.round(times.sort((one, other) => one - other)[KEYS / 2] ?? NaN));
  const trace = await site.browser.stopTracing();
  for (const thread of THREADS) console.log(computed(trace, thread));
} finally {
  await site.stop();
}
