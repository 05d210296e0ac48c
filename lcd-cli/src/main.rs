//! The `lcd` command: previews screens, and converts glyphs and text, with the macros' compiler.

mod encode;
mod failure;
mod format;
mod rom_argument;
mod terminal;

use std::process::ExitCode;

use clap::Parser;

/// Previews screens and converts glyphs and text for HD44780 character LCDs
#[derive(Parser)]
#[command(name = "lcd", version, max_term_width = 100)]
enum Command {
    /// Print the codes that show a text on a character ROM
    Encode(encode::Arguments),
}

fn main() -> ExitCode {
    let outcome = match Command::try_parse() {
        Ok(Command::Encode(arguments)) => encode::run(&arguments),
        Err(usage) => return terminal::show_usage(&usage),
    };
    outcome.map_or_else(|failure| failure.report(), |()| ExitCode::SUCCESS)
}
