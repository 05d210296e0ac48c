import { render } from "preact";

import { App, followAddress } from "./app";
import { startPreview } from "./screens/preview";
import { causeOf } from "./ui/notices";
import { load } from "./wasm";
import { restore } from "./work/store";

async function start(page: Element): Promise<void> {
  try {
    const module = await load();
    restore();
    await followAddress();
    startPreview(module);
  } catch (error) {
    const message = page.querySelector("p") ?? page;
    message.textContent =
      location.protocol === "file:"
        ? "A browser will not run this page from a folder. Serve it, as web/run does."
        : `The page could not start: ${causeOf(error)}. Your saved work is untouched.`;
    return;
  }
  page.replaceChildren();
  render(<App />, page);
  addEventListener("hashchange", () => void followAddress());
}

void start(document.getElementById("page") ?? document.body);
