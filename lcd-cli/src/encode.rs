//! `lcd encode`

use std::path::PathBuf;

use lcd_compiler::NamedRom;
use lcd_glyphs::{CellSize, export};
use lcd_sim::Glass;

use crate::failure::{Failure, Result};
use crate::format::Format;
use crate::{rom_argument, terminal};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The text; put `--` before one that starts with `-`
    text: String,
    #[arg(long, help = rom_argument::help())]
    rom: PathBuf,
    /// What to print; `art` draws the text's dots
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub(crate) fn run(Arguments { text, rom, format }: &Arguments) -> Result<()> {
    let rom = rom_argument::load(rom)?;
    let codes = lcd_compiler::encode_text(&rom, text).map_err(Failure::several)?;
    terminal::print(&match format.language() {
        Some(language) => export::text(language, text, &codes),
        None => export::art::band(&dots(&rom, &codes)),
    })
}

fn dots(rom: &NamedRom, codes: &[u8]) -> Vec<Vec<u8>> {
    let cell = |&code| {
        let glass = Glass::from_table(1, 1, &rom.table, &[[code]], &[0; 64], CellSize::Dots5x8);
        glass.ok()?.dots(0, 0)
    };
    codes.iter().filter_map(cell).collect()
}
