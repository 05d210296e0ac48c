//! Menus of 100 such lines on a 20x4, walked with the runtime's navigator.

use std::collections::BTreeSet;

use lcd_compiler::model::{Compiled, MenuShape};
use lcd_compiler::rendering::TableId;
use lcd_glyphs::rom::Rom;
use lcd_runtime::export::{Context, Flash, Program};
use lcd_runtime::menu::export::{Menu, Navigator, Shape, view};
use lcd_runtime::menu::{Input, View};
use lcd_runtime::{Lcd, Screen, bus::Pcf8574};
use lcd_sim::Simulator;

use crate::{compiled, lines, samples};

const ROWS: usize = 100;
const HEIGHT: usize = 4;

lcd_runtime::screens! {
    display Panel { size: 20x4, rom: a00 }
}

/// The one menu of a block, which has no fields.
struct Loaded(&'static Compiled);

impl Menu for Loaded {
    type Word = u8;
    type Place = u8;

    fn shape(&self) -> Shape<'_> {
        let flash =
            |id: Option<TableId>| id.map_or(Flash::NONE, |id| Flash::new(&self.0.tables[id.0]));
        macro_rules! members {
            ($($table:ident)+; $($number:ident)+) => {{
                let MenuShape { $($table,)+ $($number,)+ } = self.0.menus[0].shape;
                Shape { $($table: flash($table),)+ $($number,)+ }
            }};
        }
        members! {
            entries texts glyph_lists glyphs conditions ranges details cursors stand_ins;
            columns height top_rows rows parts is_wide row_bits part_bits strides strides_far
            fills_window has_conditions has_arrows draws_letters markers glyph_codes glyph_rows
        }
    }
}

struct Window<'a>(View<'a, Loaded>, &'static Compiled);

impl Screen<Panel> for Window<'_> {
    type Fields = [[u8; 2]; 128];

    fn render(&self, context: Context, fields: &mut [u8]) -> Program<'static> {
        self.0.draw(context, fields);
        Program::new(Flash::new(&self.1.menus[0].program), Flash::NONE)
    }
}

fn compile(rows: &[String], options: &str) -> Result<Compiled, Vec<String>> {
    let literals: String = rows.iter().map(|row| format!("{row:?},")).collect();
    let display = format!("display Panel {{ size: 20x4, rom: a00, fallback: builtin, {options} }}");
    compiled::compile(&format!("{display} menu Lines {{ {literals} }}"), samples())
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
    let sim = Simulator::new(20, HEIGHT, lcd_sim::Rom::A00).unwrap();
    let mut lcd = Lcd::new(Panel, Pcf8574::new(sim.pcf8574(0x27), 0x27), sim.delay()).buffered();
    let (mut menu, mut navigator) = (
        Loaded(Box::leak(compiled.into())),
        Navigator::<u8, 1, 0>::NEW,
    );
    navigator.handle(Input::Turn(HEIGHT as i8 - 1), &mut menu);
    for window in rows.windows(HEIGHT) {
        lcd.show(&Window(view(&navigator, &menu), menu.0)).unwrap();
        if is_overfull(window) {
            let marks = |rows: &[String]| rows.concat().matches('?').count();
            assert_eq!(marks(&sim.rows()), marks(window), "{window:?}");
        } else {
            let expected =
                [0, 1, 2, 3].map(|row| format!("{}{}", [' ', ' ', ' ', '>'][row], window[row]));
            sim.assert_rows(expected.each_ref().map(String::as_str));
        }
        navigator.handle(Input::Down, &mut menu);
    }
    sim.assert_no_faults();
}

/// Tells whether the menu is accepted without a fold.
fn check(rows: &[String]) -> bool {
    match (
        compile(rows, ""),
        rows.windows(HEIGHT).find(|it| is_overfull(it)),
    ) {
        (Ok(compiled), None) => walk(compiled, rows),
        (Err(errors), Some(window)) => {
            let names = |row| errors[0].contains(&format!("{row:?}"));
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
