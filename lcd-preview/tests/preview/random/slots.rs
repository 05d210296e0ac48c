//! The compiler's search of windows misses none, even in menus that only just fit the slots.

use proptest::collection::vec;
use proptest::prelude::*;

use super::dice::Dice;
use super::{generate, source};
use crate::seeded;
use crate::support::Compiled;

/// Takes the drawn letters out of each row that the compiler blames, until it blames none.
fn only_just_fitting(source: &mut String) -> Option<Compiled> {
    loop {
        let mistakes = match Compiled::of(&[("ui.rs", source)]) {
            Ok(compiled) => return Some(compiled),
            Err(mistakes) => mistakes,
        };
        let before = source.len();
        for row in mistakes.into_iter().map(|it| it.excerpt.unwrap().marked) {
            *source = source.replace(&row, &row.replace(|it: char| !it.is_ascii(), ""));
        }
        if source.len() == before {
            return None;
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded::config(150) })]

    #[test]
    fn every_glyph_of_every_window_has_a_slot(bytes in vec(any::<u8>(), 2000)) {
        let mut block = generate::block(&mut Dice(bytes.iter()), true);
        block.languages = 1;
        let (mut source, _) = source::write(&block);
        let compiled = only_just_fitting(&mut source);
        prop_assume!(compiled.is_some());
        for menu in 0..block.menus.len() {
            let views = compiled.as_ref().unwrap().views(&format!("M{menu}"));
            // These are all the windows, with every combination of flags.
            for drawing in lcd_preview::draw(&views[0], &[], 0).unwrap() {
                // A glyph that finds no slot shows as `?`.
                let rows = drawing.glass.rows();
                assert!(!rows.concat().contains('?'), "{}: {rows:?} in\n{source}", drawing.heading);
            }
        }
    }
}
