//! Compiles source text in memory.

use lcd_compiler::{Disk, Memory};
use lcd_preview::project::{BuildFlags, Built, Project, compile};
use lcd_preview::{Message, Selection, Setting, View, Walk};
use lcd_runtime::menu::Input;

pub struct Compiled {
    project: Project,
    builds: Vec<Built>,
}

impl Compiled {
    /// The first of the files is the source.
    pub fn of(files: &[(&str, &str)]) -> Result<Self, Vec<Message>> {
        let project = Project::in_memory(files.iter().copied().collect());
        Self::of_file(project, files[0].0)
    }

    /// Source that the macro compiles too, so the files that it names are on the disk.
    pub fn fixture(source: &str) -> Self {
        let project = Project::new(Disk, Memory::from_iter([("ui.rs", source)]));
        Self::of_file(project, "ui.rs").unwrap()
    }

    fn of_file(mut project: Project, path: &str) -> Result<Self, Vec<Message>> {
        match compile(&mut project, &[path.into()], &BuildFlags::default()) {
            Some(builds) => Ok(Self { project, builds }),
            None => Err(project.mistakes()),
        }
    }

    /// One block of these items, on a 16x2.
    #[track_caller]
    pub fn items(items: &str) -> Self {
        let source = format!("screens! {{ display Panel {{ size: 16x2, rom: a00 }} {items} }}");
        Self::of(&[("ui.rs", &source)]).unwrap()
    }

    /// The screen or menu of this name, in each language.
    #[track_caller]
    pub fn views(&self, name: &str) -> Vec<View<'_>> {
        let selection = Selection {
            screens: &[name.to_owned()],
            ..Selection::default()
        };
        lcd_preview::views(&self.project, &self.builds, &selection).unwrap()
    }
}

/// Takes `field=value`s that are parted by semicolons.
pub fn settings(list: &str) -> Vec<Setting> {
    list.split_terminator(';')
        .map(|it| it.parse().unwrap())
        .collect()
}

/// The input that a random byte stands for. Most go down and in, so that walks get somewhere.
pub fn input(byte: u8) -> Input {
    let turn = [1, -1, 2, -2, 3, 0, 127, -128][usize::from(byte / 32)];
    match byte % 16 {
        0..5 => Input::Select,
        5..8 => Input::Down,
        8..10 => Input::Up,
        10..12 => Input::Back,
        12..15 => Input::Turn(turn),
        _ => Input::FastTurn(turn),
    }
}

/// Takes the event that a walk has noted, and expects this one, as `Debug` prints it.
#[track_caller]
pub fn assert_event(walk: &mut Walk<'_>, expected: Option<String>) {
    // The fields that changed follow it.
    let found = walk.events.pop().map(|line| line + ", ");
    let agrees = match (&found, &expected) {
        (Some(found), Some(expected)) => found.starts_with(&format!("{expected}, ")),
        _ => found == expected,
    };
    assert!(agrees, "the event is {found:?}, not {expected:?}");
}
