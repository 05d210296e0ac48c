//! `wrap N`.

use lcd_runtime::screens;
use lcd_sim::Rom;
use proptest::prelude::*;

use crate::{compile, compiled, refusal_of_rows, seeded, show};

screens! {
    display Panel { size: 8x4, rom: a00 }

    screen Exact { wrap 3 "One word fills it", "end" }
    screen Kana { wrap 2 "ガガガ ガ\u{3000}アイウエオ" }
    screen Fields(n: u8) { wrap 3 "Only {n:3}% of 20\u{A0}ml" }
    screen Breaks { wrap 4 " a  b\n\nlong    words" }
}

#[test]
fn a_row_may_be_filled_exactly_and_spare_rows_stay_blank() {
    show(Panel, Rom::A00, &Exact).assert_rows(["One word", "fills it", "", "end"]);
}

#[test]
fn cells_are_counted_rather_than_characters() {
    show(Panel, Rom::A00, &Kana).assert_rows(["ガガガ", "ガ アイウエオ", "", ""]);
}

#[test]
fn fields_and_no_break_spaces_are_parts_of_words() {
    show(Panel, Rom::A00, &Fields { n: 7 }).assert_rows(["Only", "  7% of", "20 ml", ""]);
}

#[test]
fn a_line_feed_breaks_and_only_spaces_at_a_break_are_dropped() {
    show(Panel, Rom::A00, &Breaks).assert_rows([" a  b", "", "long", "words"]);
}

#[test]
fn text_that_does_not_fit_is_refused() {
    let message = refusal_of_rows(
        "rom: a00",
        r#"wrap 2 "abcdefghijk abcdefghijk abcdefghijk""#,
    );
    assert!(
        message.contains("wraps to 3 rows, but `wrap 2`"),
        "{message}"
    );
    let message = refusal_of_rows("rom: a00", r#"wrap 4 "a abcdefghijklmnopqrstu""#);
    assert!(
        message.contains("needs 21 cells, but a row has 20"),
        "{message}"
    );
}

proptest! {
    #![proptest_config(seeded::config(100))]

    #[test]
    fn each_row_takes_all_the_words_that_fit(words in prop::collection::vec("[a-z]{1,20}", 1..9)) {
        let mut rows: Vec<String> = Vec::new();
        for word in &words {
            match rows.last_mut() {
                Some(row) if row.len() + 1 + word.len() <= 20 => *row += &format!(" {word}"),
                _ => rows.push(word.clone()),
            }
        }
        let block = compile("rom: a00", &format!("screen S {{ wrap 4 {:?} }}", words.join(" ")));
        prop_assert_eq!(block.is_ok(), rows.len() <= 4);
        if let Ok(block) = block {
            rows.resize(4, String::new());
            compiled::show(&block, 0, 0).assert_rows(rows);
        }
    }
}
