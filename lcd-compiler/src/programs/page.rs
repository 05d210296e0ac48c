//! The bytes of a screen in one language, once its glyphs have slots.

use std::ops::Range;

use lcd_glyphs::Cell;

use super::codes::{Allotment, Loaded};
use crate::display::Geometry;
use crate::encoding::BLANK;
use crate::fields::{Body, PlacedField};
use crate::layout::Occupant;
use crate::model::{Byte, Page, Slot};
use crate::slots::{FittedPage, Need, PageSlots, SlotContent};

/// The bytes of the fields' buffer that one use of a field has: enough for any language.
pub(super) struct Region {
    pub(super) cells: Range<usize>,
    pub(super) glyph_rows: Range<usize>,
}

/// A page whose glyphs have slots.
pub(super) struct AssignedPage<'a> {
    page: &'a FittedPage,
    slots: PageSlots,
    geometry: Geometry,
    loaded: Loaded,
}

impl<'a> AssignedPage<'a> {
    pub(super) fn new(page: &'a FittedPage, slots: PageSlots, geometry: Geometry) -> Self {
        let glyphs = page.needs.glyphs();
        let slot = |dots| slots.slot(page.needs.owner(SlotContent::Glyph(dots)));
        let code = |dots| geometry.slot_code(slot(dots).unwrap_or(0));
        let loaded = Loaded {
            codes: glyphs.iter().copied().map(code).collect(),
            glyphs,
            font: geometry.font,
            sharing: page.needs.sharing,
        };
        Self {
            page,
            slots,
            geometry,
            loaded,
        }
    }

    pub(super) fn cell_count(&self, field_use: usize) -> usize {
        let extent = self.page.layout.fields[field_use].extent;
        extent.width * extent.height
    }

    pub(super) fn glyph_row_count(&self, field_use: usize) -> usize {
        self.shared_codes(field_use).len() * self.geometry.font.rows()
    }

    /// The codes of the slots that a use of a field reloads.
    fn shared_codes(&self, index: usize) -> Vec<u8> {
        let contents = self.page.needs.contents.iter().map(|need| need.content);
        let shared = contents.filter(
            |content| matches!(content, SlotContent::Reloaded { field_use, .. } if *field_use == index),
        );
        let code = |content| self.geometry.slot_code(self.slot_of(content).unwrap_or(0));
        shared.map(code).collect()
    }

    fn slot_of(&self, content: SlotContent) -> Option<usize> {
        self.slots.slot(self.page.needs.owner(content))
    }

    pub(super) fn place(&self, field_use: usize, region: &Region) -> PlacedField {
        let allotment = Allotment {
            cells: region.cells.clone(),
            glyph_rows: region.glyph_rows.clone(),
            shared: &self.shared_codes(field_use),
        };
        (self.loaded).place(&self.page.layout.fields[field_use], allotment)
    }

    pub(super) fn spare_slots(&self) -> impl Iterator<Item = usize> {
        self.slots.spare()
    }

    /// The glyphs that have a slot to themselves in every controller, each with that slot.
    pub(super) fn fixed_glyphs(&self) -> impl Iterator<Item = (Cell, usize)> {
        let with_slot = |dots: &Cell| {
            let content = SlotContent::Glyph(*dots);
            let is_paired = self.page.needs.pairs.as_flattened().contains(&content);
            Some((*dots, self.slot_of(content).filter(|_| !is_paired)?))
        };
        self.loaded.glyphs.iter().filter_map(with_slot)
    }

    /// The column, row and width of a use of a field.
    pub(super) fn position(&self, field_use: usize) -> Option<[u8; 3]> {
        let field = &self.page.layout.fields[field_use];
        let place = field.place?;
        Some([place.column, place.row, field.extent.width].map(|number| number as u8))
    }

    pub(super) fn bytes(&self, screen: &Body, language: usize, regions: &[Region]) -> Page {
        let byte = |occupant: &Option<Occupant>| match *occupant {
            None => Byte::Fixed(BLANK),
            Some(Occupant::Symbol(ref symbol)) => Byte::Fixed(self.loaded.code(symbol)),
            Some(Occupant::Field { field_use, cell }) => {
                let cells = &regions[field_use].cells;
                Byte::Field(match screen.uses[field_use].kind.starts_at_bottom() {
                    true => cells.end - 1 - cell,
                    false => cells.start + cell,
                })
            }
        };
        let (needs, mut slots) = (&self.page.needs, Vec::new());
        for controller in 0..if needs.pairs.is_empty() { 1 } else { 2 } {
            let held = (needs.contents.iter()).filter(|it| needs.is_in(controller, it.content));
            slots.extend(held.filter_map(|it| self.slot(it, controller, regions)));
        }
        slots.sort_by_key(|slot| slot.index);
        let rows = self.page.layout.grid.iter();
        Page {
            cells: rows.map(|row| row.iter().map(byte).collect()).collect(),
            slots,
            texts: (screen.languages[language]
                .iter()
                .map(|row| row.text.clone()))
            .collect(),
            program_bytes: 0,
        }
    }

    fn slot(&self, need: &Need, controller: usize, regions: &[Region]) -> Option<Slot> {
        let font = self.geometry.font;
        let rows = match need.content {
            SlotContent::Glyph(dots) => dots.rows(font).iter().copied().map(Byte::Fixed).collect(),
            SlotContent::Reloaded { field_use, nth } => {
                let start = regions[field_use].glyph_rows.start + nth * font.rows();
                (start..start + font.rows()).map(Byte::Field).collect()
            }
        };
        Some(Slot {
            index: controller * self.geometry.slots() + self.slot_of(need.content)?,
            holds: need.reason.to_string(),
            rows,
        })
    }
}
