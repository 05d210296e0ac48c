//! `lcd glyph`

mod options;

use std::path::PathBuf;

use lcd_glyphs::{CellSize, export, option_text};

use crate::failure::{Failure, Message, Result};
use crate::format::Format;
use crate::{report, terminal};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// An image, an art file, a BDF font, source code, or an ESPHome or Klipper configuration
    file: PathBuf,
    /// What to print
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// The display's font: 5x8, or 5x10 for glyphs of 11 rows
    #[arg(long, default_value = "5x8", value_parser = option_text::font)]
    font: CellSize,
    #[command(flatten)]
    options: options::Flags,
}

pub(crate) fn run(arguments: &Arguments) -> Result<()> {
    let Arguments { file, font, .. } = arguments;
    let stem = file.file_stem().unwrap_or_default().to_string_lossy();
    let found = lcd_glyphs::file::read(file)
        .and_then(|bytes| export::read(&bytes, &stem, &arguments.options.to_options(), *font))
        .map_err(|error| Failure::in_file(file, options::as_flags(&error.to_string())))?;
    for note in found.notes {
        report::note(&Message::new(options::as_flags(&note)));
    }
    terminal::print(&match arguments.format.language() {
        Some(language) => export::arrays(language, &found.glyphs),
        None => export::art::file(&found.glyphs),
    })
}
