//! Reads the source once, and shows what it gives.

use std::collections::HashSet;
use std::path::Path;
use std::{fs, io};

use lcd_glyphs::counted;
use lcd_preview::Drawing;

use super::arguments::Arguments;
use crate::failure::{Failure, Message, Result};
use crate::project::{self, Inputs, Project};
use crate::report;
use crate::save::save;
use crate::terminal::{self, printable};

/// All that one reading of the source gives.
pub(super) struct Preview {
    pub(super) inputs: Inputs,
    warnings: Vec<Message>,
    notes: Vec<Message>,
    drawings: Result<Vec<Drawing>>,
}

impl Preview {
    pub(super) fn new(arguments: &Arguments) -> Self {
        let mut project = project::on_disk();
        let drawings = draw(&mut project, arguments);
        let (inputs, notes) = (project.inputs().clone(), project.notes);
        Self {
            inputs,
            warnings: project.warnings,
            notes,
            drawings,
        }
    }

    pub(super) fn show(self, arguments: &Arguments) -> Result<()> {
        let shown = self.drawings.and_then(|drawings| {
            // Pictures come first, so that a closed pipe does not cost them.
            if let Some(folder) = &arguments.png {
                save_pictures(folder, &drawings, &self.inputs)?;
            }
            let texts: Vec<_> = drawings.iter().map(for_terminal).collect();
            terminal::print(&texts.join("\n"))?;
            if let Some(folder) = &arguments.png {
                let count = counted(drawings.len(), "picture");
                report::note(&Message::new(format!(
                    "saved {count} in {}",
                    folder.display()
                )));
            }
            Ok(())
        });
        self.warnings.iter().for_each(report::warning);
        self.notes.iter().for_each(report::note);
        shown
    }
}

fn draw(project: &mut Project, arguments: &Arguments) -> Result<Vec<Drawing>> {
    let (files, flags) = (&arguments.project.files, arguments.project.flags());
    let builds = lcd_preview::project::compile(project, files, &flags);
    let builds = builds.ok_or_else(|| Failure::Mistakes(project.mistakes()))?;
    let mut drawings = Vec::new();
    for view in &lcd_preview::views(project, &builds, &arguments.selection())? {
        drawings.extend(lcd_preview::draw(view, &arguments.set, arguments.step)?);
    }
    Ok(drawings)
}

fn for_terminal(drawing: &Drawing) -> String {
    let dots = (drawing.glass.terminal())
        .colour(terminal::has_colour(&io::stdout()))
        .terminal_width(terminal::size().columns);
    let mut text = format!("{}\n{dots}\n", printable(&drawing.heading));
    for fact in &drawing.facts {
        text += &format!("  {}\n", printable(fact));
    }
    text
}

fn save_pictures(folder: &Path, drawings: &[Drawing], inputs: &Inputs) -> Result<()> {
    fs::create_dir_all(folder)
        .map_err(|error| Failure::in_file(folder, format!("cannot make the folder: {error}")))?;
    let mut taken = HashSet::new();
    for drawing in drawings {
        let mut name = drawing.file_stem.clone();
        for number in 2.. {
            // Some file systems take names that differ only in case for the same.
            if taken.insert(name.to_lowercase()) {
                break;
            }
            name = format!("{}-{number}", drawing.file_stem);
        }
        save(
            &folder.join(name + ".png"),
            &drawing.glass.picture().to_png(),
            inputs,
        )?;
    }
    Ok(())
}
