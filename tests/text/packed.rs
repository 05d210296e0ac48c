//! Random texts in blocks that are large enough to be packed.

use proptest::prelude::*;

use crate::{compiled, seeded};

/// Each has up to eight drawn letters, or codes of the ROM's upper half.
const ALPHABETS: [&str; 3] = ["[a-h]{1,6}", "[a-dżółśęąńć]{1,6}", "[ｱ-ﾝ0-9A-Z]{1,3}"];

/// Screens of four rows, each of which is some words and gaps.
fn screens(columns: usize) -> impl Strategy<Value = Vec<Vec<String>>> {
    let words =
        prop::sample::select(&ALPHABETS[..]).prop_flat_map(|it| prop::collection::vec(it, 12));
    words.prop_flat_map(move |mut words| {
        words.extend([" ", " ", "    "].map(String::from));
        let row = prop::collection::vec(prop::sample::select(words), 0..24);
        let row = row.prop_map(move |words| words.concat().chars().take(columns).collect());
        prop::collection::vec(prop::collection::vec(row, 4), 100)
    })
}

#[test]
fn they_show_as_they_are_written() {
    for columns in [20, 40] {
        let mut runner = proptest::test_runner::TestRunner::new(seeded::config(4));
        let outcome = runner.run(&screens(columns), |screens| {
            let mut items =
                format!("display Panel {{ size: {columns}x4, rom: a00, fallback: builtin }}");
            for (index, rows) in screens.iter().enumerate() {
                let rows = rows.iter().map(|row| format!("{row:?},"));
                items += &format!("screen S{index} {{ {} }}", String::from_iter(rows));
            }
            let block = compiled::compile(&items, "").unwrap();
            assert!(block.screens.iter().any(|screen| screen.packed.is_some()));
            for (index, rows) in screens.iter().enumerate() {
                compiled::show(&block, index, 0).assert_rows(rows);
            }
            Ok(())
        });
        outcome.unwrap();
    }
}
