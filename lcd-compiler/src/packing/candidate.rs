//! A screen or a menu as texts that could be packed.

use super::dictionary::{Leaf, chain, leaves};
use super::lines::{Line, Lines};
use crate::display::Geometry;
use crate::encoding::{BLANK, MAX_FIELD_BYTES, MENU_CHAIN_LENGTH};
use crate::model::{Byte, Page, Screen};
use crate::programs::{frame, rows_by_address};
use crate::table::with_offsets;

pub(super) struct Candidate {
    pub(super) owner: Owner,
    /// Its texts in each language. A screen has one.
    pub(super) languages: Vec<Vec<Text>>,
    /// What it takes if it is not packed, besides the pool.
    pub(super) plain_bytes: usize,
    /// What its code grows by.
    pub(super) call_bytes: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Owner {
    Screen {
        index: usize,
        /// The length of its buffer, with the fields and the unpacked text.
        buffer_bytes: usize,
    },
    Menu {
        index: usize,
    },
}

pub(super) struct Text {
    pub(super) leaves: Vec<Leaf>,
    /// What sends a screen's text.
    pub(super) frame: Option<Vec<u8>>,
}

/// On a Cortex-M0, the address that ties a program to its pool or its dictionary.
const TIE_BYTES: usize = 4;

/// A screen with fields has a buffer and a call of its own, which take this much more on AVR.
const OWN_CALL_BYTES: usize = 40;

/// The runtime tells screens apart by their addresses, without the two lowest bits.
const SHORTEST_PROGRAM: usize = 4;

impl Candidate {
    /// Takes a screen that is linked. One that draws letters is rendered too often to unpack.
    pub(super) fn of_screen(index: usize, screen: &Screen, geometry: Geometry) -> Option<Self> {
        let cells = geometry.columns * geometry.rows;
        let dots = |page| fixed_glyphs(page).concat().len();
        let buffer_bytes = screen.field_bytes + cells + screen.pages.iter().map(dots).max()?;
        if screen.letters.is_some() || buffer_bytes > MAX_FIELD_BYTES.into() {
            return None;
        }
        let text = |page: &Page| {
            let rows = Vec::from_iter(
                rows_by_address(geometry)
                    .iter()
                    .map(|row| fixed(&page.cells[*row])),
            );
            vec![Text {
                leaves: leaves(&rows, geometry.columns, fixed_glyphs(page)),
                frame: Some(frame(page, screen.field_bytes, geometry)),
            }]
        };
        Some(Self {
            owner: Owner::Screen {
                index,
                buffer_bytes,
            },
            languages: screen.pages.iter().map(text).collect(),
            plain_bytes: screen.program.len() + TIE_BYTES * usize::from(screen.pooled_bytes > 0),
            call_bytes: TIE_BYTES + OWN_CALL_BYTES * usize::from(!screen.renderings.is_empty()),
        })
    }

    pub(super) fn of_menu(index: usize, lines: &Lines) -> Self {
        let text = |line: &Line| Text {
            leaves: leaves(
                std::slice::from_ref(&line.codes),
                line.width,
                line.glyphs.clone(),
            ),
            frame: None,
        };
        Self {
            owner: Owner::Menu { index },
            languages: lines
                .0
                .iter()
                .map(|it| it.iter().map(text).collect())
                .collect(),
            plain_bytes: lines.plain_bytes(),
            call_bytes: 0,
        }
    }

    pub(super) fn frames(&self) -> impl Iterator<Item = &Vec<u8>> {
        self.languages.iter().flatten().flat_map(|text| &text.frame)
    }

    /// A screen's program, or a menu's table of texts.
    pub(super) fn encode(&self, records: &[Vec<u8>]) -> Vec<u8> {
        match self.owner {
            Owner::Screen { .. } => {
                let mut program = chain(records);
                program.resize(program.len().max(SHORTEST_PROGRAM), 0);
                program
            }
            Owner::Menu { .. } => with_offsets(&Vec::from_iter(
                records.chunks(MENU_CHAIN_LENGTH.into()).map(chain),
            )),
        }
    }
}

fn fixed_glyphs(page: &Page) -> Vec<Vec<u8>> {
    let slots = page
        .slots
        .iter()
        .filter(|slot| matches!(slot.rows[0], Byte::Fixed(_)));
    slots.map(|slot| fixed(&slot.rows)).collect()
}

/// Blank where the fields are.
fn fixed(bytes: &[Byte]) -> Vec<u8> {
    let byte = |byte: &Byte| match byte {
        Byte::Fixed(byte) => *byte,
        Byte::Field(_) => BLANK,
    };
    bytes.iter().map(byte).collect()
}
