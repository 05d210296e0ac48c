// Work in a link's fragment: its JSON, compressed as zlib, in URL-safe base64.

import { fromBase64, MIB, toBase64 } from "../ui/transfer";
import { MOST_WORK_MIB, read, type Work, write } from "./format";

/** Browsers take this many. Chat and mail programs may cut a link much sooner. */
const MOST_CHARACTERS = 60_000;

function checkLength({ length }: string): void {
  if (length <= MOST_CHARACTERS) return;
  const [has, most] = [length, MOST_CHARACTERS].map((count) => count.toLocaleString("en"));
  throw new Error(`it takes ${has} characters, and a link may have ${most}; share a file instead`);
}

export async function writeLink(work: Work): Promise<string> {
  const stream = new Blob([write(work)]).stream().pipeThrough(new CompressionStream("deflate"));
  const base64 = toBase64(new Uint8Array(await new Response(stream).arrayBuffer()));
  const carried = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  checkLength(carried);
  return carried;
}

/** Nothing, if it unpacks to more than any work. */
async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string | undefined> {
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let json = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    json += part.value;
    if (json.length > MOST_WORK_MIB * MIB) return undefined;
  }
  return json;
}

export async function readLink(carried: string): Promise<Work> {
  checkLength(carried);
  let json;
  try {
    json = await unpack(fromBase64(carried.replaceAll("-", "+").replaceAll("_", "/")));
  } catch {
    throw new Error("it was cut short or changed on its way; ask for it again, or for a file");
  }
  if (json === undefined) throw new Error(`it holds more than ${MOST_WORK_MIB} MiB`);
  return read(json);
}
