//! The chart of all stock icons with their names, saved as `icons.png`.
//!
//! A display holds eight glyphs, so the chart takes several.

mod support;

use std::error::Error;

use lcd_glyphs::{CellSize, icon, icon_names};
use lcd_sim::{Glass, Rom};

const SLOTS: usize = 8;
const ICONS_IN_A_ROW: usize = 4;
/// An icon, a blank, the longest name and another blank.
const ENTRY_CELLS: usize = 16;

fn main() -> Result<(), Box<dyn Error>> {
    let names: Vec<&str> = icon_names().collect();
    let glasses: Result<Vec<Glass>, _> = names.chunks(SLOTS).map(page).collect();
    Ok(support::present("icons.png", &glasses?)?)
}

fn page(names: &[&str]) -> Result<Glass, Box<dyn Error>> {
    let mut cgram = [0; 64];
    let mut entries = Vec::new();
    for ((slot, name), rows) in (0..).zip(names).zip(cgram.chunks_mut(8)) {
        let cell = icon(name).ok_or("a listed icon is missing")?;
        rows.copy_from_slice(cell.rows(CellSize::Dots5x8));
        entries.push(format!(
            "{:ENTRY_CELLS$}",
            format!("{} {name}", char::from(slot))
        ));
    }
    let rows: Vec<String> = entries
        .chunks(ICONS_IN_A_ROW)
        .map(<[String]>::concat)
        .collect();
    let columns = ICONS_IN_A_ROW * ENTRY_CELLS;
    Ok(Glass::new(
        columns,
        SLOTS / ICONS_IN_A_ROW,
        Rom::A00,
        &rows,
        &cgram,
    )?)
}
