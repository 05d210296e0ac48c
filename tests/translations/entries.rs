//! Which entry a text gets, and what is said when it has none.

use lcd_compiler::{Errors, Files, syntax::Block};

use crate::project::{NO_ENTRIES, OR_SOURCE, Project, catalogue, in_context};

const OPEN: &str = r#"screen Home { "Open" }"#;
const UNFINISHED: &str = r#"msgid "Empty"
msgstr ""

#, fuzzy
msgid "Unsure"
msgstr "Vage"

msgid "File"
msgid_plural "Files"
msgstr[0] "Datei"
msgstr[1] "Dateien"

#~ msgid "Gone"
#~ msgstr "Weg"
"#;
const SHOWS_UNFINISHED: &str = r#"screen Home { "Empty", "Unsure", "File", "Gone" }"#;

fn lenient(contents: &str) -> Project {
    Project::new(r#"En, De = "de.po" { missing: source }"#).with("de.po", contents)
}

#[test]
fn unfinished_entries_are_refused() {
    let causes = [
        r#"de.po:2: screen `Home`: "Empty" is not translated; fill in its `msgstr`"#,
        "de.po:6: screen `Home`: the translation of \"Unsure\" is fuzzy; check it and remove the \
         flag",
        "de.po:10: screen `Home`: \"File\" has plural forms, but a row has one text; give it a \
         plain entry",
        r#"de.po: screen `Home`: there is no entry for "Gone"; add one"#,
    ];
    assert_eq!(
        Project::german(UNFINISHED).errors(SHOWS_UNFINISHED),
        causes.map(|cause| format!("{cause}{OR_SOURCE}"))
    );
}

#[test]
fn the_source_text_stands_in_for_unfinished_entries_if_asked() {
    lenient(UNFINISHED).assert_shows(SHOWS_UNFINISHED, &["Empty", "Unsure", "File", "Gone"]);
}

#[test]
fn the_source_text_never_stands_in_for_a_wrong_translation() {
    assert_eq!(
        lenient(&catalogue(&[("Open", "Auf {n}")])).errors(OPEN),
        [
            "de.po:2: screen `Home`: the translation adds `{n}`, which the source text does not \
             have; remove it"
        ]
    );
}

#[test]
fn rows_with_no_words_need_no_entry_but_may_have_one() {
    Project::german(catalogue(&[("1.5 h", "1,5 Std")])).assert_shows(
        r#"screen Home { "v1.0", "", "-- 20°C --", "1.5 h" }"#,
        &["v1.0", "", "-- 20°C --", "1,5 Std"],
    );
}

#[test]
fn a_word_with_a_decomposed_accent_needs_an_entry() {
    let errors = Project::german(NO_ENTRIES).errors(r#"screen Home { "O\u{308}l" }"#);
    assert_eq!(errors.len(), 1);
    assert!(errors[0].contains("there is no entry"), "{errors:?}");
}

#[test]
fn composed_and_decomposed_forms_are_the_same_id_context_and_text() {
    let forms = [("Café", "Süß"), ("Cafe\u{301}", "Su\u{308}ß")];
    for (in_source, _) in forms {
        for (id, text) in forms {
            let items = format!("screen Café {{ \"{in_source}\" }}");
            Project::german(in_context(id, id, text)).assert_shows(&items, &["Süß"]);
        }
    }
}

#[test]
fn the_form_as_written_wins_if_a_catalogue_has_both() {
    Project::german(catalogue(&[("Café", "Eins"), ("Cafe\u{301}", "Zwei")])).assert_shows(
        r#"screen Home { "Cafe\u{301}", "Café" }"#,
        &["Zwei", "Eins"],
    );
}

#[test]
fn an_id_that_differs_in_spaces_or_case_is_pointed_out() {
    assert_eq!(
        Project::german(catalogue(&[("open ", "Auf")])).errors(OPEN),
        [format!(
            "de.po: screen `Home`: there is no entry for \"Open\", and \"open \" (line 2) differs \
             in spaces or case; add one{OR_SOURCE}"
        )]
    );
}

#[test]
fn a_stale_or_misspelt_context_is_pointed_out() {
    let entries = in_context("Home.2", "Open", "Auf") + &in_context("Hoem", "Open", "Offen");
    assert_eq!(
        Project::german(entries).errors(OPEN),
        [format!(
            "de.po: screen `Home`: \"Open\" has an entry only with `msgctxt` \"Home.2\" (line 3) \
             or \"Hoem\" (line 6); give it one with \"Home: Open\", \"Home\" or no `msgctxt`{OR_SOURCE}"
        )]
    );
}

#[test]
fn a_slip_in_a_context_is_not_hidden_by_what_would_stand_in() {
    for (slip, meant) in [("home", "Home"), ("Home ", "Home"), ("Home::1", "Home.1")] {
        let entry = in_context(slip, "Open", "Auf");
        let expected = [format!(
            "de.po:3: screen `Home`: the entry for \"Open\" has `msgctxt \"{slip}\"`; write \
             `msgctxt \"{meant}\"`"
        )];
        assert_eq!(lenient(&entry).errors(OPEN), expected);
        let with_general = entry + &catalogue(&[("Open", "Offen")]);
        assert_eq!(Project::german(with_general).errors(OPEN), expected);
    }
}

#[test]
fn entries_for_other_blocks_are_left_alone() {
    let entries = in_context("Home1", "Open", "Auf")
        + &catalogue(&[("Open", "Offen"), ("Unused {n:3}", "{broken")]);
    Project::german(entries).assert_shows(OPEN, &["Offen"]);
}

#[test]
fn an_empty_context_is_no_context() {
    Project::german(in_context("", "Open", "Auf")).assert_shows(OPEN, &["Auf"]);
}

#[test]
fn a_general_entry_does_not_stand_in_for_an_unfinished_specific_one() {
    let entries = in_context("Home", "Open", "") + &catalogue(&[("Open", "Offen")]);
    lenient(&entries).assert_shows(OPEN, &["Open"]);
}

#[test]
fn a_row_keeps_its_number_when_one_above_is_left_out() {
    let entries = in_context("Home.2", "Open", "Auf") + &in_context("Home.3", "Open", "Offen");
    Project::german(entries).assert_shows(
        r#"screen Home { #[cfg(any())] "Debug", "Open", "Open" }"#,
        &["Auf", "Offen"],
    );
}

#[test]
fn a_legacy_charset_reaches_the_glass() {
    let contents = b"msgid \"\"\r\nmsgstr \"Content-Type: text/plain; charset=ISO-8859-2\\n\"\r\n\
                     \r\nmsgid \"Op\"\r\n\"en\"\r\nmsgstr \"\\\"Otw\xF3rz\\\" \xB3\"\r\n";
    Project::german(contents).assert_shows(OPEN, &["\"Otwórz\" ł"]);
}

#[test]
fn catalogues_are_among_the_files_that_cause_a_rebuild() {
    let project = Project::german(catalogue(&[("Open", "Auf")]));
    let (mut files, mut errors) = (Files::new(&project.root), Errors::default());
    let block = Block::parse(project.block(OPEN).parse().unwrap(), &mut errors);
    lcd_compiler::compile(&block, None, &mut files, &mut errors);
    assert!(files.paths().eq([project.root.join("de.po")]));
}

fn keyed_by_another_tool(entries: &[(&str, &str)]) -> Project {
    let entries = entries
        .iter()
        .map(|(key, text)| in_context(key, "Open", text));
    Project::new(r#"En, De = "de.po" { contexts: ignore }"#)
        .with("de.po", entries.collect::<String>())
}

#[test]
fn ignored_contexts_match_by_id_alone() {
    keyed_by_another_tool(&[("#100", ""), ("#101", "Auf"), ("home", "Auf")])
        .assert_shows(OPEN, &["Auf"]);
    assert_eq!(
        keyed_by_another_tool(&[("#101", "Auf"), ("Home", "Offen")]).errors(OPEN),
        [
            "de.po:6: screen `Home`: \"Open\" is \"Offen\" here and \"Auf\" on line 3, which \
          `contexts: ignore` cannot tell apart; make them equal, or remove one"
        ]
    );
    let errors = keyed_by_another_tool(&[("#101", "")]).errors(OPEN);
    assert!(errors[0].contains("is not translated"), "{errors:?}");
}

#[test]
fn a_fuzzy_entry_for_a_text_with_no_words_is_passed_over_unless_a_template_offered_it() {
    let entry = "#, fuzzy\n".to_owned() + &catalogue(&[("1.5 h", "1,5 Std")]);
    Project::german(entry).assert_shows(r#"screen Home { "1.5 h" }"#, &["1.5 h"]);
}
