//! The flags of `lcd preview`.

use std::path::PathBuf;

use lcd_preview::{Selection, Setting};

use crate::project;

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Give a field a value, as in temp=215 or Home.mode=Alarm
    #[arg(long, value_name = "[SCREEN.]FIELD=VALUE")]
    pub(super) set: Vec<Setting>,
    /// Draw only these screens and menus
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    pub(super) screen: Vec<String>,
    /// Draw only these languages
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    pub(super) language: Vec<String>,
    /// Move scrolling fields on by this many cells
    #[arg(long, value_name = "N", default_value_t)]
    pub(super) step: u32,
    /// Also save each screen and window as a picture in this folder
    #[arg(long, value_name = "DIR")]
    pub(super) png: Option<PathBuf>,
    /// Draw again whenever the source or a file that it reads is saved
    #[arg(long)]
    pub(super) watch: bool,
    /// Walk the menus with the arrow keys
    #[arg(short, long, conflicts_with_all = ["png", "step", "watch"])]
    pub(super) interactive: bool,
    #[command(flatten)]
    pub(super) project: project::Arguments,
}

impl Arguments {
    pub(super) fn selection(&self) -> Selection<'_> {
        Selection {
            screens: &self.screen,
            languages: &self.language,
            settings: &self.set,
        }
    }
}
