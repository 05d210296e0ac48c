//! Menus of 100 lines of a real firmware's text on a 20x4, walked with the runtime's navigator.

use std::collections::BTreeSet;

use lcd_glyphs::rom::Rom;
use lcd_glyphs::{CellSize, font};
use lcd_preview::{Action, Message, Walk};
use lcd_runtime::menu::Input;

use crate::samples::lines;
use crate::support::Compiled;

const ROWS: usize = 100;
const HEIGHT: usize = 4;

fn compile(rows: &[String], options: &str) -> Result<Compiled, Vec<Message>> {
    let literals: String = rows.iter().map(|row| format!("{row:?},")).collect();
    let display = format!("display Panel {{ size: 20x4, rom: a00, fallback: builtin, {options} }}");
    let source = format!("screens! {{ {display} menu Lines {{ {literals} }} }}");
    Compiled::of(&[("ui.rs", &source)])
}

/// Whether the rows have a ninth character that the ROM lacks, by the ROM's table alone.
fn is_overfull(window: &[String]) -> bool {
    let rom = Rom::builtin("a00").unwrap();
    let characters = window.iter().flat_map(|row| row.chars());
    characters
        .filter(|it| rom.code(*it).is_none())
        .collect::<BTreeSet<_>>()
        .len()
        > 8
}

/// Checks that each window which is not overfull shows exactly, and that no other has a `?`.
fn walk(compiled: Compiled, rows: &[String]) {
    let (views, rom) = (compiled.views("Lines"), Rom::builtin("a00").unwrap());
    let walk = &mut Walk::all(&views, &[]).unwrap()[0];
    walk.act(Action::Input(Input::Turn(HEIGHT as i8 - 1)));
    for window in rows.windows(HEIGHT) {
        let glass = walk.glass(0).unwrap();
        if is_overfull(window) {
            let marks = |rows: &[String]| rows.concat().matches('?').count();
            assert_eq!(marks(&glass.rows()), marks(window), "{window:?}");
        } else {
            let marked = [' ', ' ', ' ', '>'].iter().zip(window);
            for (row, (marker, text)) in marked.enumerate() {
                for (column, character) in format!("{marker}{text:19}").chars().enumerate() {
                    let shows = match rom.code(character) {
                        Some(code) => glass.codes()[row][column] == code,
                        None => {
                            glass.dots(column, row).as_deref()
                                == font::cell(character, rom.baseline())
                                    .as_ref()
                                    .map(|it| it.rows(CellSize::Dots5x8))
                        }
                    };
                    assert!(shows, "{character:?} of {window:?} in\n{glass}");
                }
            }
        }
        walk.act(Action::Input(Input::Down));
    }
}

/// Tells whether the menu is accepted without a fold.
fn check(rows: &[String]) -> bool {
    match (
        compile(rows, ""),
        rows.windows(HEIGHT).find(|it| is_overfull(it)),
    ) {
        (Ok(compiled), None) => walk(compiled, rows),
        (Err(errors), Some(window)) => {
            let names = |row| errors[0].text.contains(&format!("{row:?}"));
            assert!(errors.len() == 1 && window.iter().all(names), "{errors:?}");
            walk(compile(rows, "fold: [accents]").unwrap(), rows);
            return false;
        }
        (result, window) => panic!("{:?}, but {window:?} is overfull", result.err()),
    }
    true
}

/// Those that fit beside the marker.
fn short_lines(language: &str) -> Vec<String> {
    let mut lines = lines(language);
    lines.retain(|line| line.chars().count() < 20);
    lines
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn reference_every_window_of_the_lines_in_their_order_shows_exactly() {
    for (language, count) in [("cz", 510), ("de", 671), ("pl", 393)] {
        let lines = short_lines(language);
        assert_eq!(lines.len(), count);
        // Neighbours share three rows, so that every window is in one menu.
        for start in (0..=count - HEIGHT).step_by(ROWS - HEIGHT + 1) {
            assert!(check(&lines[start.min(count - ROWS)..][..ROWS]));
        }
    }
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn reference_the_lines_with_the_most_accents_are_refused_only_for_a_ninth_glyph() {
    let accepted = ["cz", "de", "pl"].map(|language| {
        let mut lines = short_lines(language);
        lines.sort_by_key(|line| line.chars().filter(|it| !it.is_ascii()).count());
        check(&lines[lines.len() - ROWS..])
    });
    // The ROM lacks only three German letters.
    assert_eq!(accepted[..2], [false, true]);
}
