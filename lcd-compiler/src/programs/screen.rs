//! Builds a screen from its pages: the fields' buffer, the renderings that fill it, and the bytes.

use super::letters::screen_letters;
use super::page::{AssignedPage, Region};
use crate::encoding::MAX_FIELD_BYTES;
use crate::errors::Errors;
use crate::fields::{Body, Builder, Owner, Target};
use crate::model::{Field, Rendering, Screen};
use crate::rendering::Expression;
use crate::slots::{FittedPage, PageSlots};
use crate::table::LARGEST_TABLE;

/// Takes the slots of each of its pages. The program is left for linking.
pub(crate) fn build_screen(
    body: &Body,
    pages: &[FittedPage],
    slots: &mut impl Iterator<Item = PageSlots>,
    builder: &mut Builder<'_>,
    errors: &mut Errors,
) -> Screen {
    let geometry = builder.device.geometry;
    let pages: Vec<_> = (pages.iter().zip(slots))
        .map(|(page, slots)| AssignedPage::new(page, slots, geometry))
        .collect();
    let regions = regions(body, &pages);
    let mut screen = Screen {
        program: Vec::new(),
        pooled_bytes: 0,
        packed: None,
        field_bytes: regions.last().map_or(0, |last| last.glyph_rows.end),
        starts_blank: !body.uses.iter().all(|it| it.kind.fills_cells()),
        renderings: renderings(body, &pages, &regions, builder),
        letters: None,
        fields: (0..body.types.len())
            .map(|index| field(body, index, &pages, builder))
            .collect(),
        pages: (pages.iter().enumerate())
            .map(|(language, page)| page.bytes(body, language, &regions))
            .collect(),
    };
    if screen.has(|expression| matches!(expression, Expression::Letters)) {
        screen.letters = screen_letters(&pages, builder);
    }
    let is_too_large = screen.field_bytes > MAX_FIELD_BYTES.into()
        || screen.table_bytes(&builder.tables.list) > LARGEST_TABLE;
    // A screen or a choice that was refused for its size would be refused here again.
    if is_too_large && errors.is_empty() {
        errors.push(body.site.error(
            "this screen's choices are too large in all its languages together; \
             give it fewer, or shorter labels",
        ));
    }
    screen
}

fn regions(body: &Body, pages: &[AssignedPage<'_>]) -> Vec<Region> {
    let mut end = 0;
    let mut allot = |length: &dyn Fn(&AssignedPage<'_>) -> usize| {
        let start = end;
        end += pages.iter().map(length).max().unwrap_or(0);
        start..end
    };
    let region = |index| Region {
        cells: allot(&|page| page.cell_count(index)),
        glyph_rows: allot(&|page| page.glyph_row_count(index)),
    };
    (0..body.uses.len()).map(region).collect()
}

fn renderings(
    body: &Body,
    pages: &[AssignedPage<'_>],
    regions: &[Region],
    builder: &mut Builder<'_>,
) -> Vec<Rendering> {
    let mut renderings = Vec::new();
    for (index, (field_use, region)) in body.uses.iter().zip(regions).enumerate() {
        let placed: Vec<_> = pages.iter().map(|page| page.place(index, region)).collect();
        let languages = placed.iter().collect();
        renderings.push(Rendering {
            field: field_use.field(),
            cells: region.cells.clone(),
            statements: field_use.render(&Owner::Screen, &Target { languages }, builder),
        });
    }
    renderings
}

fn field(
    body: &Body,
    index: usize,
    pages: &[AssignedPage<'_>],
    builder: &mut Builder<'_>,
) -> Option<Field> {
    let first_use = body.uses.iter().position(|it| it.field() == index);
    let position = |page: &AssignedPage<'_>| first_use.and_then(|it| page.position(it));
    let places = pages
        .iter()
        .flat_map(|page| position(page).unwrap_or_default());
    Some(Field {
        value: body.types[index]?,
        places: builder.tables.add(places.collect()),
    })
}
