//! The `lcd` command: previews screens, and converts glyphs and text, with the macros' compiler.

mod decode;
mod encode;
mod extract;
mod failure;
mod format;
mod glyph;
mod preview;
mod project;
mod report;
mod rom;
mod rom_argument;
mod save;
mod terminal;

use std::process::ExitCode;

use clap::Parser;

/// Previews screens and converts glyphs and text for HD44780 character LCDs
#[derive(Parser)]
#[command(name = "lcd", version, max_term_width = 100)]
enum Command {
    /// Draw the screens and menus that Rust source declares, in every language
    Preview(preview::Arguments),
    /// Convert an image, art file, BDF font or source file to custom characters
    Glyph(glyph::Arguments),
    /// Print the codes that show a text on a character ROM
    Encode(encode::Arguments),
    /// Draw a ROM's chart, or find the ROMs that can show a text
    Rom(rom::Arguments),
    /// Write the texts of screens as a gettext template
    Extract(extract::Arguments),
    /// Replay a logic analyser's recording of a display, and report the rules that it breaks
    Decode(decode::Arguments),
}

fn main() -> ExitCode {
    let outcome = match Command::try_parse() {
        Ok(Command::Preview(arguments)) => preview::run(&arguments),
        Ok(Command::Glyph(arguments)) => glyph::run(&arguments),
        Ok(Command::Encode(arguments)) => encode::run(&arguments),
        Ok(Command::Rom(arguments)) => rom::run(&arguments),
        Ok(Command::Extract(arguments)) => extract::run(&arguments),
        Ok(Command::Decode(arguments)) => decode::run(&arguments),
        Err(usage) => return terminal::show_usage(&usage),
    };
    outcome.map_or_else(|failure| report::failure(&failure), |()| ExitCode::SUCCESS)
}
