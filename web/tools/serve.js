// Serves dist on this machine alone.

import { fileURLToPath } from "node:url";

import { context } from "esbuild";

const host = "127.0.0.1";
const servedir = fileURLToPath(new URL("../dist", import.meta.url));
const server = await context({});
try {
  const { port } = await server.serve({ servedir, host, port: Number(process.env.PORT ?? 8044) });
  console.log(`The page is at http://${host}:${port}/ until you press Ctrl-C.`);
} catch (error) {
  const cause = error instanceof Error ? error.message : error;
  console.error(`error: cannot serve the page (${cause}); choose a port, as in PORT=8045 web/run`);
  process.exit(2);
}
