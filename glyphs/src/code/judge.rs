//! Decides whether an array is a glyph.
//!
//! Eight numbers under 32 may be rows of dots, or pins, or the lengths of notes. An array is taken
//! if the program loads it or writes its rows as five binary digits, or else if nothing suggests a
//! table. A wrong guess is not silent, since the macros name each skipped array of a glyph's shape.

use std::collections::BTreeSet;

use super::array::Array;
use super::declaration::{Declaration, Origin};
use super::uses::Uses;
use crate::art::bytes::{self, Run};
use crate::cell::{Cell, CellSize};
use crate::entry::{Content, Definition, HIGH_BITS};
use crate::error::{Error, counted};
use crate::number::Spelling;
use crate::picture::LETTER_ROWS;

const TABLE_WORDS: &str = "channels delays durations gpio gpios pin pins ports";

/// The entry of an array, which has no name yet.
pub(super) fn judge(
    array: Array,
    declared: &Declaration,
    uses: &Uses,
    size: CellSize,
) -> Definition {
    let (name, rows, count) = (declared.name, size.rows(), array.spellings.len());
    let is_variable = declared.origin == Origin::Variable;
    let is_most = |part: usize| part * 2 > count + array.others;
    let is_decimal = array.spelt(Spelling::Decimal) == count;
    let is_wide = declared.wide_type.is_some();
    let has_declared_rows = declared.length() == Some(rows);
    let mut lists = declared.cut(&array.lists);

    let is_one_cell = |list: &Run| match list.values.len() + array.others {
        length @ LETTER_ROWS.. => length <= rows + 1,
        _ => has_declared_rows,
    };
    let is_cells = |list: &Run| is_one_cell(list) || (list.values.len() + array.others) % rows == 0;
    let is_drawn = is_most(array.spelt(Spelling::Dots)) && lists.iter().any(is_cells) && !is_wide;
    let is_changed = is_variable && uses.changed.contains(name);
    let is_loaded = declared.origin == Origin::Loaded || is_variable && uses.loaded.contains(name);
    let is_meant =
        is_drawn || is_loaded && count > 1 && is_most(count) && !is_changed || array.is_cut_off;
    let has_glyph_shape = (lists.iter())
        .any(|list| is_one_cell(list) || is_cells(list) && !list.has_high_bits())
        && !(is_wide && (array.others > 0 || lists.iter().any(Run::has_high_bits)));
    // Among rows of five digits, a sixth is more likely a slip.
    let has_high_bits = !is_drawn && bytes::drop_high_bits(&mut lists, size);

    let cells = || lists.iter().flat_map(|list| list.values.chunks(rows));
    let tables = cells().filter(|cell| is_table(cell, is_decimal)).count();
    let has_table_numbers = tables * 2 >= cells().count();
    let is_flags = cells().flatten().all(|&row| row <= is_decimal.into());
    let is_looked_up = is_decimal && uses.indexed.contains(name) && !cells().all(has_outline);
    let is_whole = |length: usize| {
        (CellSize::Dots5x8.rows()..=rows).contains(&length)
            || length == LETTER_ROWS && (has_declared_rows || !is_decimal)
            || length % rows == 0 && !is_decimal
    };
    let mut lengths = lists.iter().map(|list| list.values.len());
    let odd_length = lengths.find(|&length| !is_whole(length));
    let numbers = counted(odd_length.unwrap_or_default(), "number");
    let length = format!("it has {numbers}, and a glyph has {rows}");
    let wide_type = declared.wide_type.unwrap_or_default();
    let wide = format!("it holds `{wide_type}`, and a glyph holds bytes");
    let doubts = [
        (has_high_bits, HIGH_BITS),
        (odd_length.is_some(), &length),
        (is_table_name(name), "its name suggests a table"),
        (
            has_table_numbers,
            "its numbers hardly repeat, like those of pins",
        ),
        (is_wide, &wide),
        (is_changed, "the program changes it"),
        (is_flags, "it is all 0 or 1, like flags or a buffer"),
        (is_looked_up, "the program looks numbers up in it"),
        (name.is_empty(), "it has no name, and is not loaded"),
    ];
    let doubt = doubts.iter().find(|(holds, _)| *holds && !is_meant);

    let is_xbm = (name.strip_suffix("_bits")).is_some_and(|stem| uses.images.contains(stem));
    let xbm = "it is an XBM image, whose bits run the other way; save it as PNG";
    let xbm = is_xbm.then(|| Error::on_line(declared.line, xbm));
    let glyphs = match array.flaw.or(xbm) {
        Some(flaw) => Err(flaw),
        None => bytes::read_runs(&lists, is_flags, declared.line, size),
    };
    // A long list may have any number of rows on a line, unless each line is a short glyph.
    let glyphs = glyphs.and_then(|glyphs| match &lists[..] {
        [flat] if flat.has_lines_of(LETTER_ROWS) => flat.check_lines(rows).map(|()| glyphs),
        _ => Ok(glyphs),
    });
    let content = match (glyphs, doubt) {
        (Err(error), _) if count == 0 && array.others > 0 => Content::NoNumbers(Some(error)),
        (Err(error), _) if is_meant => Content::Broken(error),
        (Err(error), _) => Content::Other(error),
        (Ok(glyphs), None) => Content::Glyphs(glyphs),
        (Ok(glyphs), Some((_, doubt))) => Content::Doubtful {
            glyphs,
            doubt: (*doubt).to_owned(),
            is_table: has_table_numbers && (is_wide || is_table_name(name)),
        },
    };
    Definition {
        has_glyph_shape,
        has_high_bits,
        ..Definition::new(None, declared.line, content)
    }
}

/// Whether rows reach the cell's left edge, and end in a blank or a full one, as few tables do.
fn has_outline(rows: &[u32]) -> bool {
    let full = u32::from(Cell::FULL_ROW);
    matches!(rows, [above @ .., last] if [0, full].contains(last)
        && above.iter().any(|&row| row > full / 2))
}

/// Whether numbers count up or down, or hardly repeat. No two pins are the same, while a drawing
/// has upright strokes and blank rows.
fn is_table(rows: &[u32], is_decimal: bool) -> bool {
    let mut changes = rows.to_vec();
    changes.dedup();
    let counts = changes.windows(4).any(|run| {
        let is_stepped = run.windows(2).all(|pair| pair[0].abs_diff(pair[1]) == 1);
        is_stepped && run[0].abs_diff(run[3]) == 3 && !run.contains(&0)
    });
    let repeats = rows.len() - BTreeSet::from_iter(rows).len();
    // A short table may be filled out with zeros.
    let zeros = rows.iter().rev().take_while(|&&row| row == 0).count();
    let is_padded = rows[0] != 0 && rows.len() - zeros > 4 && repeats < zeros;
    let is_varied = repeats == 1 || repeats == 2 && changes == rows && !rows.contains(&0);
    counts || !has_outline(rows) && (repeats == 0 || is_decimal && (is_varied || is_padded))
}

/// Whether it is a name such as `ledPins`, `LED_PINS` or `pins2`.
fn is_table_name(name: &str) -> bool {
    let letters: Vec<char> = name.chars().collect();
    let is_one_word = |a: &char, b: &char| {
        a.is_alphabetic() && b.is_alphabetic() && !(a.is_lowercase() && b.is_uppercase())
    };
    let mut words = letters.chunk_by(is_one_word).map(String::from_iter);
    words.any(|word| (TABLE_WORDS.split(' ')).any(|table| word.eq_ignore_ascii_case(table)))
}
