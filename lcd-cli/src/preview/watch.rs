//! `--watch`
//!
//! It compares contents by path. That needs nothing of the file system, and is not fooled by an
//! editor that saves by renaming, or by a coarse clock.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::thread::sleep;
use std::time::Duration;

use super::arguments::Arguments;
use super::reading::Preview;
use crate::failure::{Failure, Message, Result};
use crate::project::{Inputs, rust_files};
use crate::{report, terminal};

const POLL: Duration = Duration::from_millis(200);
/// Long enough for most editors to finish saving.
const SETTLE: Duration = Duration::from_millis(50);

pub(super) fn run(arguments: &Arguments) -> Result<()> {
    let mut inputs = Inputs::default();
    loop {
        // Taken before reading, so that a save during the reading is not missed.
        let seen = fingerprint(&inputs);
        let preview = Preview::new(arguments);
        // Or the text of every reading would be kept for good. A preview holds no tokens.
        proc_macro2::extra::invalidate_current_thread_spans();
        if preview.inputs != inputs {
            inputs = preview.inputs;
            continue;
        }
        terminal::clear()?;
        match preview.show(arguments) {
            Ok(()) => {}
            Err(Failure::ClosedPipe) => return Ok(()),
            Err(mistakes) => drop(report::failure(&mistakes)),
        }
        report::note(&Message::new(
            "watching for changes; Ctrl-C ends".to_owned(),
        ));
        while fingerprint(&inputs) == seen {
            sleep(POLL);
        }
        sleep(SETTLE);
    }
}

fn fingerprint(Inputs { files, folders, .. }: &Inputs) -> u64 {
    let mut hasher = DefaultHasher::new();
    for file in files {
        lcd_glyphs::file::read(file).ok().hash(&mut hasher);
    }
    for folder in folders {
        rust_files(folder).hash(&mut hasher);
    }
    hasher.finish()
}
