// Bundles the page into dist. web/run builds the WebAssembly first.

import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { build } from "esbuild";

import { examples } from "./examples.js";

const root = new URL("..", import.meta.url);

rmSync(new URL("dist", root), { recursive: true, force: true });
await build({
  absWorkingDir: fileURLToPath(root),
  entryPoints: {
    index: "src/index.html",
    icon: "src/icon.svg",
    page: "src/main.tsx",
    style: "src/style/main.css",
    worker: "src/screens/worker.ts",
  },
  loader: { ".html": "copy", ".svg": "copy" },
  define: { EXAMPLES: JSON.stringify(examples()) },
  outdir: "dist",
  bundle: true,
  minify: true,
  target: "es2022",
  logLevel: "warning",
});

// With like functions side by side, it gzips about 16 kB smaller. This also drops their names.
const flags = ["--reorder-functions-by-name", "generated/lcd_web_bg.wasm", "-o", "dist/lcd.wasm"];
execFileSync(process.execPath, ["node_modules/binaryen/bin/wasm-opt", ...flags], {
  cwd: root,
  stdio: "inherit",
});
