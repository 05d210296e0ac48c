//! `lcd extract`

use crate::support::{Folder, PANEL, assert_has, block, drawing, text};

fn oven() -> Folder {
    let folder = Folder::with_block(
        r#"display Panel { size: 16x2, rom: "rom.txt" }
        languages Language { En, De = "de.po" }
        choice Door { Open = "Open", Ajar = "Open" }
        screen Home(temp: u8, door: Door) { "Heat {temp:3}", "{door:6} 1" }
        screen Help { wrap 2 "Say \"100%d\" \\ */" }
        screen Menu { "Back", "" }
        screen Setup { "Back" }"#,
    );
    folder.write("rom.txt", "extends a00\n0x80 \\\n");
    folder
}

const ENTRIES: &str = r#"
#. Door.Open: room for 6 cells
#: src/ui.rs:4
msgctxt "Door.Open"
msgid "Open"
msgstr ""

#. Door.Ajar: room for 6 cells
#: src/ui.rs:4
msgctxt "Door.Ajar"
msgid "Open"
msgstr ""

#. Home.1: room for 16 cells; fields and glyphs take 3
#: src/ui.rs:5
msgid "Heat {temp:3}"
msgstr ""

#. Help.1: room for 16 cells in each of 2 rows, wrapped at spaces
#: src/ui.rs:6
msgid "Say \"100%d\" \\ */"
msgstr ""

#. Menu.1: room for 16 cells
#: src/ui.rs:7
msgctxt "Menu"
msgid "Back"
msgstr ""

#. Setup.1: room for 16 cells
#: src/ui.rs:8
msgctxt "Setup"
msgid "Back"
msgstr ""
"#;

fn entries(template: &str) -> &str {
    &template[template.find("\n\n").unwrap() + 1..]
}

#[test]
fn entries_have_room_place_and_the_least_context_whatever_the_catalogues_hold() {
    let folder = oven();
    assert_eq!(entries(&folder.lcd(&["extract", "src/ui.rs"])), ENTRIES);
    folder.write("de.po", "nonsense");
    assert_eq!(
        folder.lcd(&["extract", "src/ui.rs", "--output", "oven.pot"]),
        ""
    );
    assert_eq!(entries(&folder.read("oven.pot")), ENTRIES);
    assert_has(&folder.read("oven.pot"), &["Project-Id-Version: oven"]);
}

#[test]
fn the_compiler_finds_every_entry_of_a_filled_template() {
    let folder = oven();
    let mut catalogue = entries(&folder.lcd(&["extract", "src/ui.rs"])).to_owned();
    for translation in ["Auf", "Spalt", "{temp:3} Grad", "Hilfe", "Ende", "Fertig"] {
        catalogue = catalogue.replacen("msgstr \"\"", &format!("msgstr \"{translation}\""), 1);
    }
    folder.write("de.po", catalogue);
    let preview = folder.lcd(&["preview", "src/ui.rs", "--language=De", "--set=door=Ajar"]);
    for rows in [
        [" 12 Grad", "Spalt  1"],
        ["Hilfe", ""],
        ["Ende", ""],
        ["Fertig", ""],
    ] {
        assert_has(&preview, &[&drawing(&rows)]);
    }
}

#[test]
#[ignore = "needs gettext"]
fn gettext_accepts_the_template() {
    let folder = oven();
    folder.lcd(&["extract", "src/ui.rs", "-o", "oven.pot"]);
    folder.run("msgfmt", &["--check", "oven.pot", "-o", "oven.mo"]);
    folder.write(
        "de.po",
        "msgctxt \"Menu\"\nmsgid \"Back\"\nmsgstr \"Ende\"\n",
    );
    let merged = folder.run("msgmerge", &["de.po", "oven.pot"]);
    assert_has(
        &merged,
        &[
            "msgstr \"Ende\"",
            r#"msgid "Say \"100%d\" \\ */""#,
            "room for 6",
        ],
    );
    assert!(!merged.contains("c-format"));
}

#[test]
fn an_inherited_label_has_one_entry_with_its_tightest_room() {
    let folder = Folder::with_block(r#"use crate::Panel; screen B(m: Mode) { "{m:5}" }"#);
    let home = format!(r#"{PANEL} choice Mode {{ On = "On" }} screen A(m: Mode) {{ "{{m:9}}" }}"#);
    folder.write("src/lib.rs", block(&home));
    let expected = "\n#. Mode.On: room for 5 cells\n#: src/lib.rs:2\nmsgid \"On\"\nmsgstr \"\"\n";
    assert_eq!(entries(&folder.lcd(&["extract", "src"])), expected);
}

#[test]
fn texts_behind_any_feature_are_extracted_but_not_those_of_tests() {
    let folder = Folder::with_block(&format!(
        r#"{PANEL}
        #[cfg(feature = "wifi")] screen Net {{ "Online" }}
        #[cfg(not(feature = "wifi"))] screen Net {{ "Offline" }}
        #[cfg(test)] screen Probe {{ "Probe" }}
        screen Home {{ "Ready" }}"#
    ));
    let template = folder.lcd(&["extract", "src/ui.rs"]);
    let ids: Vec<_> = template
        .lines()
        .filter_map(|line| line.strip_prefix("msgid "))
        .collect();
    assert_eq!(ids, ["\"\"", "\"Online\"", "\"Offline\"", "\"Ready\""]);
    assert!(!template.contains("msgctxt"));
}

#[test]
fn a_mistake_behind_a_feature_gets_a_note() {
    let items = format!("{PANEL} #[cfg(feature = \"wifi\")] scren Net {{ \"Online\" }}");
    let output = Folder::with_block(&items).output(&["extract", "src/ui.rs"]);
    assert!(output.status.success());
    assert_has(
        &text(&output.stderr),
        &["with the feature `wifi` has mistakes"],
    );
}

#[test]
fn source_text_that_no_language_shows_need_not_fit() {
    let items = format!(r#"{PANEL} pub languages L {{ Ja = "ja.po" }} screen A {{ "Café" }}"#);
    assert_has(
        &Folder::with_block(&items).lcd(&["extract", "src/ui.rs"]),
        &["msgid \"Café\""],
    );
}

#[test]
fn a_failure_leaves_the_files_as_they_were() {
    let folder = oven();
    folder.write("de.po", "precious");
    for (output, cause) in [
        ("de.po", "would replace source or translations"),
        ("src/ui.rs", "this file is an input"),
        ("src", "this is a folder"),
        ("po/oven.pot", "no such folder"),
    ] {
        assert_has(
            &folder.refusal(&["extract", "src/ui.rs", "-o", output]),
            &[cause],
        );
    }
    folder.write("src/ui.rs", block("screen {"));
    folder.refusal(&["extract", "src/ui.rs", "-o", "Cargo.pot"]);
    assert_eq!(folder.list("."), ["Cargo.toml", "de.po", "rom.txt", "src"]);
    assert_eq!(folder.read("de.po"), "precious");
}

#[test]
fn translations_are_not_replaced_under_any_name() {
    let folder = oven();
    let filled = "msgid \"Back\"\nmsgstr \"Ende\"\n";
    for (name, content) in [("de.PO", "broken"), ("Main.Rs", ""), ("de.pot", filled)] {
        folder.write(name, content);
        let refusal = folder.refusal(&["extract", "src/ui.rs", "-o", name]);
        assert_has(&refusal, &["would replace source or translations"]);
        assert_eq!(folder.read(name), content);
    }
}

#[test]
fn a_read_only_file_is_not_replaced() {
    let folder = oven();
    for (command, flag, name) in [
        ("extract", "--output", "old.pot"),
        ("rom", "--png", "old.png"),
    ] {
        folder.write(name, "precious");
        let mut permissions = folder.path(name).metadata().unwrap().permissions();
        permissions.set_readonly(true);
        std::fs::set_permissions(folder.path(name), permissions).unwrap();
        let input = if command == "rom" { "a00" } else { "src/ui.rs" };
        let refusal = folder.refusal(&[command, input, flag, name]);
        assert_has(&refusal, &[name, "read-only"]);
        assert_eq!(folder.read(name), "precious");
    }
}

#[test]
#[cfg(unix)]
fn a_new_file_gets_the_usual_permissions() {
    let folder = oven();
    folder.lcd(&["extract", "src/ui.rs", "-o", "oven.pot"]);
    let permissions = |name| folder.path(name).metadata().unwrap().permissions();
    assert_eq!(permissions("oven.pot"), permissions("src/ui.rs"));
}

#[test]
#[cfg(unix)]
fn a_link_is_written_through() {
    let folder = oven();
    folder.write("real.pot", "old");
    std::os::unix::fs::symlink("real.pot", folder.path("link.pot")).unwrap();
    folder.lcd(&["extract", "src/ui.rs", "-o", "link.pot"]);
    assert_eq!(entries(&folder.read("real.pot")), ENTRIES);
}
