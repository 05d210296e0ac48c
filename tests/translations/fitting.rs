//! Translations that do not fit the row, the ROM or the slots.

use crate::compiled::compile;
use crate::project::{Project, catalogue};

#[test]
fn a_translation_runs_onto_another_row() {
    // On a 20x4, the 21st cell of the first row is the first cell of the third.
    let items = r#"screen Home(n: u8) { "Speed {n:3}%" }"#;
    let fills = Project::german(catalogue(&[("Speed {n:3}%", "Geschwindigkeit {n:3}%")]));
    fills.assert_shows(items, &["Geschwindigkeit    %"]);

    let spills = Project::german(catalogue(&[("Speed {n:3}%", "Geschwindigkeit: {n:3}%")]));
    assert_eq!(
        spills.errors(items),
        [
            "de.po:2: screen `Home`: \"Geschwindigkeit: {n:3}%\" needs 21 cells, but a row has 20; \
          shorten it by 1 cell"
        ]
    );
}

#[test]
fn width_is_counted_in_cells_rather_than_characters() {
    assert_eq!(
        Project::german(catalogue(&[("Gas", "ガガガガガガガガガガガ")]))
            .errors(r#"screen Home { "Gas" }"#),
        [
            "de.po:2: screen `Home`: \"ガガガガガガガガガガガ\" needs 22 cells, but a row has 20; \
          shorten it by 2 cells"
        ]
    );
}

#[test]
fn a_label_that_widens_its_row_too_far_is_blamed() {
    let project = Project::german(catalogue(&[("On", "An"), ("Off", "Ganz ausgeschaltet")]));
    assert_eq!(
        project.errors(
            r#"choice Mode { On = "On", Off = "Off" }
               screen Home(mode: Mode, n: u8) { "{n:3} {mode}" }"#
        ),
        [
            "de.po:4: screen `Home`: \"{n:3} {mode}\" needs 22 cells (18 for the label \"Ganz \
          ausgeschaltet\" at de.po:4), but a row has 20; shorten it by 2 cells"
        ]
    );
}

#[test]
fn a_label_must_fit_the_written_width() {
    assert_eq!(
        Project::german(catalogue(&[("Off", "Ausgeschaltet")]))
            .errors(r#"choice Mode { Off = "Off" } screen Home(mode: Mode) { "{mode:8}" }"#),
        [
            "de.po:2: choice `Mode`: \"Ausgeschaltet\" needs 13 cells, but `{mode:8}` of screen \
          `Home` has 8; shorten the label or widen the field"
        ]
    );
}

#[test]
fn too_many_wrapped_rows() {
    let text = "Bitte warten Sie, bis die Düse abgekühlt ist";
    assert_eq!(
        Project::german(catalogue(&[("Wait", text)])).errors(r#"screen Home { wrap 2 "Wait" }"#),
        [format!(
            "de.po:2: screen `Home`: {text:?} wraps to 3 rows, but `wrap 2` gives it 2; shorten \
             it, or give it more"
        )]
    );
}

#[test]
fn a_word_that_is_wider_than_a_wrapped_row() {
    let text = "Die Temperaturüberwachung";
    assert_eq!(
        Project::german(catalogue(&[("Wait", text)])).errors(r#"screen Home { wrap 3 "Wait" }"#),
        [format!(
            "de.po:2: screen `Home`: a word of {text:?} needs 21 cells, but a row has 20; shorten \
             it by 1 cell"
        )]
    );
}

#[test]
fn an_unmappable_character() {
    assert_eq!(
        Project::german(catalogue(&[("Heat", "暖")])).errors(r#"screen Home { "Heat" }"#),
        [
            "de.po:2: screen `Home`: ROM `a00` has no '暖' (U+6696), nor has the built-in font; \
             draw your own with `glyph '暖' = [..];`"
        ]
    );
}

#[test]
fn an_invisible_character_in_a_label() {
    assert_eq!(
        Project::german(catalogue(&[("Heat", "Hei\u{AD}zen")]))
            .errors(r#"choice Mode { Heat = "Heat" }"#),
        [
            "de.po:2: choice `Mode`: the text holds an invisible soft hyphen (U+00AD), which no \
          display can show; delete it"
        ]
    );
}

const NINE_LETTERS: [(&str, &str); 2] = [("One", "ąć"), ("Two", "ęłńóśźż")];
const TWO_ROWS: &str = r#"screen Home { "One", "Two" }"#;

#[test]
fn too_many_glyphs_are_blamed_on_the_entry_with_the_most() {
    assert_eq!(
        Project::german(catalogue(&NINE_LETTERS)).errors(TWO_ROWS),
        [
            "de.po:4: screen `Home`: this screen needs 9 custom characters at once, but the \
             display holds 8: 'ą', 'ć', 'ę', 'ł', 'ń', 'ó', 'ś', 'ź' and 'ż'; reword it, \
          allow a `fold`, or move some to another screen"
        ]
    );
}

#[test]
fn a_source_language_that_is_left_out_need_not_suit_the_display() {
    let project = Project::new("").with("en.po", catalogue(&[("暖房", "Heat")]));
    let block = r#"display Panel { size: 8x1, rom: a02 }
                   languages Language { #[cfg(any())] Ja, En = "en.po" }
                   choice Mode { Heat = "暖房" }
                   screen Home { "暖房" }"#;
    let compiled = compile(block, &project.root).unwrap();
    assert_eq!(compiled.screens[0].pages[0].texts, ["Heat"]);
}
