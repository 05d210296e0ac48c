// The toolkit, as WebAssembly.

import init from "../generated/lcd_web";

export * from "../generated/lcd_web";

/** Gives the compiled module too, so that the worker need not fetch it again. */
export async function load(): Promise<WebAssembly.Module> {
  const response = await fetch("lcd.wasm");
  if (!response.ok) throw new Error(`lcd.wasm is missing (status ${response.status})`);
  // Streaming would need the host to know the file's type.
  const module = await WebAssembly.compile(await response.arrayBuffer());
  await init({ module_or_path: module });
  return module;
}
