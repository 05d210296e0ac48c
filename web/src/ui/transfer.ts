// Files and the clipboard.

import { complain, tell } from "./notices";

export const MIB = 1 << 20;

async function toClipboard(what: string, write: () => Promise<void>): Promise<void> {
  try {
    await write();
    tell(`Copied ${what}.`);
  } catch {
    const cause = isSecureContext ? "the browser did not allow it" : "browsers need HTTPS for that";
    complain("Nothing was copied", cause);
  }
}

export function copy(text: string, what: string): Promise<void> {
  return toClipboard(what, () => navigator.clipboard.writeText(text));
}

export function copyImage(png: BlobPart): Promise<void> {
  const item = { "image/png": new Blob([png], { type: "image/png" }) };
  return toClipboard("the image", () => navigator.clipboard.write([new ClipboardItem(item)]));
}

export function download(name: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A file that is too large is refused before it is read. */
export async function bytesOf(file: File, mostMib: number): Promise<Uint8Array> {
  if (file.size > mostMib * MIB) {
    const size = file.size.toLocaleString("en");
    throw new Error(`it has ${size} bytes, and the limit is ${mostMib} MiB`);
  }
  return new Uint8Array(await file.arrayBuffer());
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}
