//! Glyphs in the configuration files of other firmware.

mod esphome;
mod klipper;

use crate::cell::CellSize;
use crate::entry::Definition;
use crate::error::Error;

/// The glyphs of a configuration, or `None` if the text is none.
pub(crate) fn read(text: &str, size: CellSize) -> Option<Result<Vec<Definition>, Error>> {
    let klipper = || klipper::read(text, size).map(Ok);
    esphome::read(text, size).or_else(klipper)
}
