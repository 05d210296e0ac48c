//! A translation follows its row, or stops the build.

use lcd_sim::{Glass, Rom};

use crate::support::{Folder, assert_has, block};

const START: &str = r#"display P { size: 20x4, rom: a00 } languages L { En, De = "de.po" }"#;
const ACTION: &str = r#""Open" if !open => action Open"#;
const STATE: &str = r#""Open" if open"#;
const DATE: &str = r#"screen Date(m: u8, d: u8) { "{m:02}/{d:02}" }"#;

/// As the second release wrote it.
const NUMBERED: &str = r#"msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\n"

msgctxt "Gate.1"
msgid "Open"
msgstr "Tor aufmachen"

msgctxt "Gate.2"
msgid "Open"
msgstr "Tor ist offen"

msgid "{m:02}/{d:02}"
msgstr "{d:02}.{m:02}."
"#;

fn gate(rows: [&str; 2]) -> String {
    format!("menu Gate(open: bool) {{ {} }} {DATE}", rows.join(", "))
}

fn write(folder: &Folder, items: &str) {
    folder.write("src/ui.rs", block(&format!("{START} {items}")));
}

fn folder(items: &str) -> Folder {
    Folder::with_block(&format!("{START} {items}"))
}

fn template(folder: &Folder) -> String {
    let template = folder.lcd(&["extract", "src/ui.rs"]);
    template[template.find("\n\n").unwrap()..].to_owned()
}

fn translate(folder: &Folder, texts: &[&str]) {
    let mut catalogue = template(folder);
    for text in texts {
        catalogue = catalogue.replacen("msgstr \"\"", &format!("msgstr \"{text}\""), 1);
    }
    folder.write("de.po", catalogue);
}

const PREVIEW: [&str; 3] = ["preview", "src/ui.rs", "--language=De"];

const NEW_YEARS_EVE: [&str; 2] = ["--set=m=12", "--set=d=31"];

#[track_caller]
fn assert_shows(folder: &Folder, arguments: &[&str], rows: &[&str]) {
    let glass = Glass::new(20, 4, Rom::A00, rows, &[0; 64]).unwrap();
    assert_has(
        &folder.lcd(&[&PREVIEW, arguments].concat()),
        &[&glass.to_string()],
    );
}

fn assert_gate_is_right(folder: &Folder) {
    assert_shows(
        folder,
        &["--screen=Gate", "--set=open=true"],
        &[">Tor ist offen"],
    );
    assert_shows(
        folder,
        &["--screen=Gate", "--set=open=false"],
        &[">Tor aufmachen"],
    );
}

/// Catalogues hold these, so they can never change.
#[test]
fn contexts_describe_rows_as_they_are_written() {
    let folder = folder(
        r#"choice Level for i8 { -9..=-1 => "Off", 0 => "Off", _ => "On" }
        choice Fault for Option<u8> { Some(1) => "Bad", Some(_) => "Bad", None => "Bad" }
        screen Doors { "Door", /** Note */ "Open", "Valve", #[cfg(all())] "Open", }
        menu Setup(on: bool) {
            "Net" if !on => { "Back" => back },
            "Clock" => { right "Back" => action Done then back },
        }"#,
    );
    let template = template(&folder);
    let contexts = template
        .lines()
        .filter_map(|it| it.strip_prefix("msgctxt "));
    assert_eq!(
        Vec::from_iter(contexts.map(|it| it.trim_matches('"'))),
        [
            "Level: -9..=-1 => Off",
            "Level: 0 => Off",
            "Fault: Some(1) => Bad",
            "Fault: Some(_) => Bad",
            "Fault.None",
            // FNV-1a of "Door\nOpen\nValve\nOpen\n"
            "Doors: Open (1 in bbbe626d)",
            "Doors: Open (2 in bbbe626d)",
            "Setup: Net if !on / Back => back",
            "Setup: Clock / right Back => action Done then back",
        ]
    );
}

#[test]
fn a_translation_follows_its_row() {
    let folder = folder(&gate([ACTION, STATE]));
    translate(&folder, &["Tor aufmachen", "Tor ist offen"]);
    assert_gate_is_right(&folder);
    write(&folder, &gate([STATE, ACTION]));
    assert_gate_is_right(&folder);
    write(
        &folder,
        &gate([&format!("#[cfg(any())] \"New\", {STATE}"), ACTION]),
    );
    assert_gate_is_right(&folder);
}

#[test]
fn rows_that_only_their_neighbours_tell_apart_stop_the_build_when_those_change() {
    let folder = folder(r#"screen Doors { "1", "Open", "2", "Open" }"#);
    translate(&folder, &["Auf", "Offen"]);
    assert_shows(&folder, &[], &["1", "Auf", "2", "Offen"]);
    for rows in [r#""2", "Open", "1", "Open""#, r#""2", "Open""#] {
        write(&folder, &format!("screen Doors {{ {rows} }}"));
        assert_has(&folder.refusal(&PREVIEW), &["has an entry only with"]);
    }
}

#[test]
fn a_text_with_no_words_does_not_lose_its_translation_in_silence() {
    let dates = |rows| format!("screen Dates(m: u8, d: u8) {{ {rows} }}");
    let folder = folder(&dates(r#""{m:2}/{d:2}", right "{m:2}/{d:2}""#));
    translate(&folder, &["{d:2}.{m:2}."]);
    assert_shows(&folder, &NEW_YEARS_EVE, &["31.12.", "               12/31"]);

    let catalogue = folder.read("de.po");
    folder.write(
        "de.po",
        catalogue.replacen("msgctxt", "#, fuzzy\nmsgctxt", 1),
    );
    assert_has(&folder.refusal(&PREVIEW), &["is fuzzy"]);

    folder.write("de.po", catalogue);
    write(
        &folder,
        &dates(r#"center "{m:2}/{d:2}", right "{m:2}/{d:2}""#),
    );
    assert_has(&folder.refusal(&PREVIEW), &["has an entry only with"]);
}

#[test]
fn any_text_that_a_catalogue_translates_is_extracted() {
    let folder = folder(r#"screen Home { "1.5 h", "2.5 h" }"#);
    folder.write("de.po", "msgid \"1.5 h\"\nmsgstr \"1,5 Std\"\n");
    let template = template(&folder);
    assert!(template.contains("1.5 h") && !template.contains("2.5 h"));
}

#[test]
fn numbered_contexts_still_load() {
    let folder = folder(&gate([ACTION, STATE]));
    folder.write("de.po", NUMBERED);
    assert_gate_is_right(&folder);
}

#[test]
#[ignore = "needs gettext"]
fn merging_numbered_contexts_asks_for_a_check_and_keeps_the_date() {
    let folder = folder(&gate([STATE, ACTION]));
    folder.write("de.po", NUMBERED);
    folder.lcd(&["extract", "src/ui.rs", "-o", "ui.pot"]);
    folder.run("msgmerge", &["--update", "de.po", "ui.pot"]);
    assert_eq!(folder.refusal(&PREVIEW).matches("is fuzzy").count(), 2);

    write(&folder, DATE);
    assert_shows(&folder, &NEW_YEARS_EVE, &["31.12."]);
}
