//! Hands `lcd-preview` and `lcd-glyphs` to the page's script, as plain data with TypeScript types.

// Each uses only those before it.
mod dots;
mod files;

mod glyphs;
mod import;
mod roms;

mod screen;

mod project;

/// Makes a panic an exception that has its message.
#[wasm_bindgen::prelude::wasm_bindgen(start)]
pub fn start() {
    std::panic::set_hook(Box::new(|panic| {
        wasm_bindgen::throw_str(&panic.to_string())
    }));
}
