//! A display as the rest of the compiler needs it.

use super::characters::alphabet;
use super::geometry::Geometry;
use super::marks::Marks;
use super::rom_bank::rom_bank;
use super::size::geometry;
use super::start_up::StartUp;
use super::timing::{Timing, timing};
use crate::errors::Errors;
use crate::files::Files;
use crate::syntax::Display;
use crate::text::Alphabet;

pub(crate) struct Device {
    pub(crate) geometry: Geometry,
    pub(crate) timing: Timing,
    pub(crate) start_up: Option<StartUp>,
    pub(crate) alphabet: Alphabet,
    /// Whether run-time text is `ascii`.
    pub(crate) has_only_ascii: bool,
    /// The marks in numbers, unless a language has its own.
    pub(crate) marks: Marks,
    /// The slots that belong to `define_glyph`, in rising order.
    pub(crate) reserved: Vec<usize>,
}

impl Device {
    pub(crate) fn new(display: Option<&Display>, files: &mut Files, errors: &mut Errors) -> Self {
        let Some(display) = display else {
            return Self {
                geometry: Geometry::LARGEST,
                timing: Timing::default(),
                start_up: None,
                alphabet: Alphabet::default(),
                has_only_ascii: false,
                marks: Marks::DEFAULT,
                reserved: Vec::new(),
            };
        };
        let geometry = geometry(display, errors).unwrap_or(Geometry::LARGEST);
        let timing = timing(display, errors);
        let alphabet = alphabet(display, geometry.font, files, errors).unwrap_or_default();
        if let (Some(ascii), Some(_)) = (&display.only_ascii, &display.run_time_letters) {
            let message =
                "`ascii` text draws no letters; remove `run_time_text` or `run_time_letters`";
            errors.add(ascii.span, message);
        }
        Self {
            geometry,
            timing,
            start_up: StartUp::new(geometry, rom_bank(display, errors)),
            marks: Marks::DEFAULT.with(&display.marks, &alphabet, errors),
            alphabet,
            has_only_ascii: display.only_ascii.is_some(),
            reserved: reserved(display, geometry, errors),
        }
    }

    /// Whether run-time text takes the codes of common ASCII for granted, to save time.
    pub(crate) fn has_quick_text(&self) -> bool {
        let rom = self.alphabet.rom();
        let is_own_code = |code: u8| rom.is_some_and(|rom| rom.code(code.into()) == Some(code));
        self.geometry.is_large() && (b' '..=b'Z').chain(b'a'..=b'z').all(is_own_code)
    }
}

fn reserved(display: &Display, geometry: Geometry, errors: &mut Errors) -> Vec<usize> {
    let mut slots = Vec::new();
    for slot in display.reserve.iter().flat_map(|key| &key.value) {
        let (number, last) = (slot.value, geometry.slots() - 1);
        if number > last {
            let message = format!("there is no slot {number}; choose from 0 to {last}");
            errors.add(slot.span, message);
        } else if slots.contains(&number) {
            errors.add(slot.span, "this slot is given twice; remove one");
        } else {
            slots.push(number);
        }
    }
    slots.sort_unstable();
    slots
}
