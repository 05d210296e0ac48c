//! `lcd preview`

mod builds;
mod render;
mod sample;
mod setting;
mod value;
mod view;
mod watch;

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use lcd_glyphs::counted;

use crate::failure::{Failure, Message, Result, suggest};
use crate::inputs::Inputs;
use crate::project::{self, Project};
use crate::save::save;
use crate::terminal;
use setting::Setting;
use view::{Drawing, View};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// Give a field a value, as in temp=215 or Home.mode=Alarm
    #[arg(long, value_name = "[SCREEN.]FIELD=VALUE")]
    set: Vec<Setting>,
    /// Draw only these screens
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    screen: Vec<String>,
    /// Draw only these languages
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    language: Vec<String>,
    /// Move scrolling fields on by this many cells
    #[arg(long, value_name = "N", default_value_t)]
    step: u32,
    /// Also save each screen as a picture in this folder
    #[arg(long, value_name = "DIR")]
    png: Option<PathBuf>,
    /// Draw again whenever the source or a file that it reads is saved
    #[arg(long)]
    watch: bool,
    #[command(flatten)]
    project: project::Arguments,
}

/// All that one reading of the source gives.
struct Preview {
    inputs: Inputs,
    notes: Vec<Message>,
    drawings: Result<Vec<Drawing>>,
}

pub(crate) fn run(arguments: &Arguments) -> Result<()> {
    if arguments.watch {
        return watch::run(arguments);
    }
    Preview::new(arguments).show(arguments)
}

impl Preview {
    fn new(arguments: &Arguments) -> Self {
        let mut project = Project::default();
        let drawings = draw(&mut project, arguments);
        let Project { inputs, notes, .. } = project;
        Self {
            inputs,
            notes,
            drawings,
        }
    }

    fn show(self, arguments: &Arguments) -> Result<()> {
        let shown = self.drawings.and_then(|drawings| {
            // Pictures come first, so that a closed pipe does not cost them.
            if let Some(folder) = &arguments.png {
                save_pictures(folder, &drawings, &self.inputs)?;
            }
            let texts: Vec<_> = drawings.iter().map(Drawing::for_terminal).collect();
            terminal::print(&texts.join("\n"))?;
            if let Some(folder) = &arguments.png {
                let count = counted(drawings.len(), "picture");
                Message::new(format!("saved {count} in {}", folder.display())).show_as_note();
            }
            Ok(())
        });
        self.notes.iter().for_each(Message::show_as_note);
        shown
    }
}

fn draw(project: &mut Project, arguments: &Arguments) -> Result<Vec<Drawing>> {
    project.open(&arguments.project)?;
    let builds = builds::compile(project, &arguments.project.flags)?;
    let mut views: Vec<_> = builds.iter().flat_map(View::all_of).collect();
    if views.is_empty() {
        return Err(Failure::new(
            "there is no `screen` to draw; add one, or choose a build that has one with \
             `--features` or `--cfg`",
        ));
    }
    // A screen's languages stay together, even if they come from several builds.
    views.sort_by_cached_key(|view| {
        let source = &view.unit.call.source;
        let file = project
            .given
            .iter()
            .position(|call| call.source.path == source.path);
        (file, view.declared.head.name.span().start())
    });
    setting::check_names(&arguments.set, &views)?;
    let is_screen = filter(
        "screen",
        &arguments.screen,
        views.iter().map(View::name).collect(),
    )?;
    let languages = views.iter().filter_map(View::language).map(str::to_owned);
    let is_language = filter("language", &arguments.language, languages.collect())?;
    views.retain(|view| is_screen(&view.name()) && view.language().is_none_or(&is_language));
    if views.is_empty() {
        return Err(Failure::new(
            "none of these screens is in these languages; drop a filter",
        ));
    }
    views
        .iter()
        .map(|view| view.draw(&arguments.set, arguments.step))
        .collect()
}

/// A test for the `wanted` names, or for any if there are none.
fn filter<'a>(
    kind: &str,
    wanted: &'a [String],
    known: Vec<String>,
) -> Result<impl Fn(&str) -> bool + use<'a>> {
    if let Some(name) = wanted.iter().find(|name| !known.contains(name)) {
        let remedy = suggest(name, known.iter().map(String::as_str));
        return Err(Failure::new(format!("unknown {kind} `{name}`; {remedy}")));
    }
    Ok(move |name: &str| wanted.is_empty() || wanted.iter().any(|wanted| wanted == name))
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
