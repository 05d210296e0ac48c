//! Parts a screen into its text, which is packed, and frames that many screens share.

use super::dictionary::{Leaf, leaves};
use crate::display::Geometry;
use crate::encoding::{BLANK, MAX_FIELD_BYTES};
use crate::model::{Byte, Page, Screen};
use crate::programs::frame;

/// A screen that could be packed.
pub(super) struct Candidate {
    /// Among the block's screens.
    pub(super) index: usize,
    /// One for each language.
    pub(super) pages: Vec<PartedPage>,
    /// The length of its buffer, with the fields and the unpacked text.
    pub(super) buffer_bytes: usize,
    /// What it takes if it is not packed, besides the pool.
    pub(super) plain_bytes: usize,
    /// What its code grows by.
    pub(super) call_bytes: usize,
}

pub(super) struct PartedPage {
    pub(super) text: Vec<Leaf>,
    pub(super) frame: Vec<u8>,
}

/// On a Cortex-M0, the address that ties the records to their dictionary.
const TIE_BYTES: usize = 4;

/// A screen with fields has a buffer and a call of its own, which take this much more on AVR.
const OWN_CALL_BYTES: usize = 40;

impl Candidate {
    /// Takes a screen that is linked. One that draws letters is rendered too often to unpack.
    pub(super) fn new(index: usize, screen: &Screen, geometry: Geometry) -> Option<Self> {
        let cells = geometry.columns * geometry.rows;
        let dots = |page| fixed_glyphs(page).concat().len();
        let buffer_bytes = screen.field_bytes + cells + screen.pages.iter().map(dots).max()?;
        if screen.letters.is_some() || buffer_bytes > MAX_FIELD_BYTES.into() {
            return None;
        }
        let part = |page: &Page| {
            let rows = Vec::from_iter(page.cells.iter().map(|row| fixed(row)));
            PartedPage {
                text: leaves(&rows, geometry.columns, fixed_glyphs(page), cells),
                frame: frame(page, screen.field_bytes, geometry),
            }
        };
        Some(Self {
            index,
            pages: screen.pages.iter().map(part).collect(),
            buffer_bytes,
            plain_bytes: screen.program.len()
                + if screen.pooled_bytes > 0 {
                    TIE_BYTES
                } else {
                    0
                },
            call_bytes: TIE_BYTES
                + if screen.renderings.is_empty() {
                    0
                } else {
                    OWN_CALL_BYTES
                },
        })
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
