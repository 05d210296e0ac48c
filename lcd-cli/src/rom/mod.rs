//! `lcd rom`

mod chart;
mod coverage;

use std::path::PathBuf;

use lcd_compiler::NamedRom;
use lcd_glyphs::rom::Rom;

use crate::failure::Result;
use crate::project::Inputs;
use crate::save::save;
use crate::{rom_argument, terminal};

#[derive(clap::Args)]
#[command(arg_required_else_help = true)]
pub(crate) struct Arguments {
    #[arg(value_name = "ROM", help = rom_argument::help(), required_unless_present = "text")]
    name: Option<PathBuf>,
    /// Say which ROMs can show this text, or whether the named one can
    #[arg(long = "for", allow_hyphen_values = true)]
    text: Option<String>,
    /// Also save the chart as a picture
    #[arg(long, value_name = "FILE", conflicts_with = "text")]
    png: Option<PathBuf>,
}

pub(crate) fn run(Arguments { name, text, png }: &Arguments) -> Result<()> {
    let roms: Vec<_> = match name {
        Some(name) => vec![rom_argument::load(name)?],
        None => Rom::NAMES
            .into_iter()
            .filter_map(NamedRom::builtin)
            .collect(),
    };
    if let Some(text) = text {
        return coverage::report(&roms, text);
    }
    let table = &roms[0].table;
    if let Some(path) = png {
        let mut inputs = Inputs::default();
        inputs.files.extend(name.clone());
        save(path, &chart::glass(table)?.picture().to_png(), &inputs)?;
    }
    terminal::print(&chart::text(table))
}
