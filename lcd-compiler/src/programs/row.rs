//! The bytes of a menu's row, which is rendered into a buffer of its own: its cells, and then the
//! dots of each slot that it uses.

use lcd_glyphs::{Cell, CellSize};

use super::codes::{Allotment, Loaded};
use crate::encoding::BLANK;
use crate::fields::{Body, Builder, Owner, PlacedField, Target};
use crate::layout::{FieldLayout, Occupant};
use crate::model::Rendering;
use crate::slots::{FittedPage, shared_slots};

/// A row in one language.
pub(crate) struct PlacedRow {
    /// Blank where its fields are, and without the blanks at its end.
    pub(crate) codes: Vec<u8>,
    /// Its cells.
    pub(crate) width: usize,
    /// What its first slots hold. Its fields load the others.
    pub(crate) glyphs: Vec<Cell>,
    fields: Vec<PlacedField>,
}

/// The row's slots have these `codes`, of which there are enough.
pub(crate) fn place_row(page: &FittedPage, codes: &[u8], font: CellSize) -> PlacedRow {
    // A title may have several rows, which follow each other in the window too.
    let (cells, glyphs) = (page.layout.grid.concat(), page.needs.glyphs());
    let width = page.layout.grid[0].len();
    let mut next = glyphs.len();
    let loaded = Loaded {
        codes: codes[..next].to_vec(),
        glyphs,
        font,
        sharing: page.needs.sharing,
    };
    let place = |field: &FieldLayout| {
        let slots = next..next + shared_slots(field, &loaded.glyphs, loaded.sharing);
        next = slots.end;
        let column = field
            .place
            .map_or(0, |place| place.row * width + place.column);
        let dots_of = |slot| cells.len() + slot * font.rows();
        let allotment = Allotment {
            cells: column..column + field.extent.width * field.extent.height,
            glyph_rows: match slots.is_empty() {
                true => 0..0,
                false => dots_of(slots.start)..dots_of(slots.end),
            },
            shared: &codes[slots],
        };
        loaded.place(field, allotment)
    };
    let fields = page.layout.fields.iter().map(place).collect();
    let code = |cell: &Option<Occupant>| match cell {
        Some(Occupant::Symbol(symbol)) => loaded.code(symbol),
        Some(Occupant::Field { .. }) | None => BLANK,
    };
    let mut codes: Vec<u8> = cells.iter().map(code).collect();
    while codes.last() == Some(&BLANK) {
        codes.pop();
    }
    PlacedRow {
        codes,
        width: cells.len(),
        glyphs: loaded.glyphs,
        fields,
    }
}

/// Takes the row in each language.
pub(crate) fn row_renderings(
    body: &Body,
    languages: &[PlacedRow],
    builder: &mut Builder<'_>,
) -> Vec<Rendering> {
    builder.forget_locals();
    let mut renderings = Vec::new();
    for (index, field_use) in body.uses.iter().enumerate() {
        let languages: Vec<_> = languages.iter().map(|row| &row.fields[index]).collect();
        renderings.push(Rendering {
            field: field_use.field(),
            cells: languages[0].cells.clone(),
            statements: field_use.render(&Owner::Screen, &Target { languages }, builder),
        });
    }
    renderings
}
