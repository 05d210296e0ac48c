//! The pipeline from a `menu` to its tables.

use super::facts::Describer;
use super::fit::Fitter;
use super::markers::Markers;
use super::states::States;
use super::texts;
use super::tree::{Node, Tree};
use crate::display::Geometry;
use crate::encoding::{
    MENU_FACTS, MENU_FIELD, MENU_GLYPH_CODES, MENU_PAGE_BYTES, MENU_PAGE_LETTERS, MENU_STAND_INS,
    MENU_TABLES,
};
use crate::errors::Errors;
use crate::fields::Builder;
use crate::model::{Byte, Description, Letters, Limit, Menu, MenuRow, Page, Screen, Slot};
use crate::names::Scope;
use crate::packing::Lines;
use crate::programs::{PlacedRow, link_alone, place_row, row_renderings};
use crate::rendering::Expression;
use crate::slots::{FittedPage, FittedScreen};
use crate::table::LARGEST_TABLE;

/// Takes its pages as they are laid out, and gives those and its rows so too. Its texts are left
/// for packing.
pub(crate) fn compile_menu(
    tree: Tree<'_>,
    page_layouts: Vec<Vec<FittedPage>>,
    scope: &Scope,
    builder: &mut Builder<'_>,
    errors: &mut Errors,
) -> (Menu, Lines, Vec<FittedScreen>) {
    let (geometry, languages) = (scope.device.geometry, scope.translators.len());
    let states = States::new(&tree, scope, errors);
    let markers = Markers::new(tree.menu, scope, errors);
    let fitter = Fitter {
        tree: &tree,
        states: &states,
        markers: &markers,
        pages: &page_layouts,
        scope,
    };
    let fitted = fitter.fit(errors);

    let first_table = builder.tables.list.len();
    // Rows that were refused may lack the slots or the cells that placing them takes for granted.
    let is_sound = errors.is_empty();
    let codes: Vec<_> = fitted
        .slots
        .iter()
        .map(|it| geometry.slot_code(*it))
        .collect();
    let place = |pages: &Vec<_>| {
        pages
            .iter()
            .map(|it| place_row(it, &codes, geometry.font))
            .collect()
    };
    let placed: Vec<Vec<_>> = fitted.rows.iter().filter(|_| is_sound).map(place).collect();
    let rows = rows(&tree, &states, &placed, builder);

    let letters = has_letters(&rows)
        .then(|| builder.text_tables().letters)
        .flatten();
    let slots = if letters.is_some() {
        codes.len()
    } else {
        fitted.most_slots.min(codes.len())
    };
    let describer = Describer {
        tree: &tree,
        states: &states,
        markers: &markers,
        fitted: &fitted,
        page_layouts: &page_layouts,
        geometry,
        languages,
        free_codes: &codes,
        slots,
        draws_letters: letters.is_some(),
    };
    let (description, mut tables) = (describer.describe(), [None; MENU_TABLES as usize]);
    let lines = (description.as_ref().filter(|_| is_sound)).map_or_else(Lines::default, |it| {
        texts::lines(&placed, &markers, it, geometry.font)
    });
    tables[usize::from(MENU_STAND_INS)] =
        texts::stand_ins(&fitted, geometry.font).map(|it| builder.tables.add(it));
    let own_tables = builder.tables.list[first_table..].iter().map(Vec::len);
    let text_bytes = lines.plain_bytes() + own_tables.sum::<usize>();
    // The runtime's linker counts the table exactly, but only once rustc has all of it.
    if description.is_none()
        || text_bytes + 4 * (states.rows.len() + states.parts.len()) > LARGEST_TABLE
    {
        let message = "this menu takes over 64 KiB in all its languages together; split it in two";
        errors.add(tree.menu.head.name.span(), message);
    }
    let description = description.unwrap_or(Description {
        facts: [0; MENU_FACTS as usize],
        entries: Vec::new(),
        ranges: Vec::new(),
        extras: Vec::new(),
        cursors: Vec::new(),
    });

    let window = window(
        &fitted.slots[..if letters.is_some() { 0 } else { slots }],
        geometry,
    );
    let parts = states.parts.iter().map(|(_, part)| part).enumerate();
    let limits = parts.filter(|(_, part)| part.ends != [None; 2]);
    let compiled = Menu {
        samples: states.samples(),
        limits: limits
            .map(|(part, it)| Limit {
                part,
                value: it.value,
                ends: it.ends,
            })
            .collect(),
        fields: tree.fields.types,
        rows,
        pages: Vec::new(),
        letters: letters.map(|(table, _)| Letters {
            table,
            usable_codes: Expression::Byte(description.fact(MENU_GLYPH_CODES) as u8),
            shared: None,
        }),
        flags: states.flags.list,
        lists: states.lists.list.iter().map(|(field, _)| *field).collect(),
        values: states.values.list,
        events: states.events.own,
        opened_events: states.events.opened,
        bounds: states.bounds,
        openings: states.openings,
        description,
        tables,
        program: link_alone(&window, languages, geometry),
        window,
    };
    let bodies = tree
        .rows
        .into_iter()
        .map(|node| node.body)
        .chain(tree.pages);
    let layouts = bodies.zip(fitted.rows.into_iter().chain(page_layouts));
    (
        compiled,
        lines,
        layouts
            .map(|(body, pages)| FittedScreen { body, pages })
            .collect(),
    )
}

/// Gives a menu its pages, once they are linked and packed with the block's screens.
pub(crate) fn take_pages(menu: &mut Menu, pages: &mut impl Iterator<Item = Screen>) {
    menu.pages = pages
        .take(menu.rows.iter().filter(|row| row.page.is_some()).count())
        .collect();
    let (pages, facts) = (|| menu.pages.iter(), &mut menu.description.facts);
    facts[usize::from(MENU_PAGE_BYTES)] =
        pages().map(|page| page.field_bytes).max().unwrap_or(0) as u16;
    facts[usize::from(MENU_PAGE_LETTERS)] = pages().any(|page| page.letters.is_some()).into();
}

fn rows(
    tree: &Tree<'_>,
    states: &States,
    placed: &[Vec<PlacedRow>],
    builder: &mut Builder<'_>,
) -> Vec<MenuRow> {
    let row = |(index, node): (usize, &Node<'_>)| MenuRow {
        kind: node.kind,
        parent: tree.parent(index),
        name: node.written.and_then(|written| written.name.clone()),
        condition: node.condition,
        list: node.list,
        picks: (tree
            .openers(node.level)
            .filter(|row| tree.rows[*row].list.is_some()))
        .map(|row| states.rows[row].get(MENU_FIELD))
        .collect(),
        value: states.value(index),
        draft: states.draft(index),
        page: node.page,
        texts: (node.body.languages.iter())
            .map(|rows| rows.first().map_or(String::new(), |row| row.text.clone()))
            .collect(),
        renderings: (placed.get(index))
            .map_or(Vec::new(), |it| row_renderings(&node.body, it, builder)),
    };
    tree.rows.iter().enumerate().map(row).collect()
}

fn has_letters(rows: &[MenuRow]) -> bool {
    let mut renderings = rows.iter().flat_map(|row| &row.renderings);
    renderings.any(|rendering| rendering.has(|it| matches!(it, Expression::Letters)))
}

/// The buffer has the cells row by row, and then the dots of each slot.
fn window(slots: &[usize], geometry: Geometry) -> Page {
    let (columns, height) = (geometry.columns, geometry.font.rows());
    let bytes = |start: usize, count: usize| (start..start + count).map(Byte::Field).collect();
    let slot = |(nth, index): (usize, &usize)| Slot {
        index: *index,
        holds: "a glyph of the window".to_owned(),
        rows: bytes(columns * geometry.rows + nth * height, height),
    };
    Page {
        cells: (0..geometry.rows)
            .map(|row| bytes(row * columns, columns))
            .collect(),
        slots: slots.iter().enumerate().map(slot).collect(),
        texts: Vec::new(),
        program_bytes: 0,
    }
}
