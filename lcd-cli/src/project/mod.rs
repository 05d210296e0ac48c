//! The user's source on the disk.

mod manifest;
mod modules;
mod search;
mod targets;
mod text_file;

use std::path::PathBuf;

use lcd_preview::project::Condition;
pub(crate) use lcd_preview::project::{
    Build, BuildFlags, Call, Inputs, Project, Source, Variation,
};
pub(crate) use search::rust_files;

use crate::failure::{Failure, Result};
use crate::report;

#[derive(clap::Args)]
#[group(skip)]
pub(crate) struct Arguments {
    /// Rust files that call screens!, or folders to search for them
    #[arg(required = true)]
    pub(crate) files: Vec<PathBuf>,
    /// Turn on exactly these Cargo features, in place of the default ones
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    features: Option<Vec<String>>,
    /// Set another condition of #[cfg], such as test or target_arch=avr
    #[arg(long, value_name = "NAME[=VALUE]", value_parser = Condition::from_argument)]
    cfg: Vec<Condition>,
}

impl Arguments {
    pub(crate) fn flags(&self) -> BuildFlags {
        BuildFlags {
            features: self.features.clone(),
            cfg: self.cfg.clone(),
        }
    }
}

pub(crate) fn on_disk() -> Project {
    Project::new(lcd_compiler::Disk, search::DiskSearch::default())
}

/// Shows the warnings and the notes, and fails with any mistakes.
pub(crate) fn check(project: &Project) -> Result<()> {
    project.warnings.iter().for_each(report::warning);
    project.notes.iter().for_each(report::note);
    if project.has_mistakes() {
        return Err(Failure::Mistakes(project.mistakes()));
    }
    Ok(())
}
