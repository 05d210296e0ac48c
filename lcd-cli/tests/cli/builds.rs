//! `#[cfg]`, `--features` and `--cfg`.

use crate::support::{Folder, PANEL, assert_has, block, drawing, headings, text};

fn catalogue(translation: &str) -> String {
    format!("msgid \"Hello\"\nmsgstr \"{translation}\"\n")
}

fn multilingual() -> Folder {
    let folder = Folder::with_block(
        r#"display Panel {
            size: 16x2,
            #[cfg(feature = "ru")] rom: cyrillic,
            #[cfg(not(feature = "ru"))] rom: a00,
        }
        languages Language {
            En,
            #[cfg(feature = "ja")] Ja = "ja.po",
            #[cfg(feature = "ru")] Ru = "ru.po",
        }
        screen Home { "Hello" }"#,
    );
    folder.write("ja.po", catalogue("コンニチハ"));
    folder.write("ru.po", catalogue("Привет"));
    folder
}

#[test]
fn each_language_is_shown_in_a_build_that_has_it() {
    let expected = [
        "Home in En, src/ui.rs:12",
        "Home in Ja (with the feature `ja`), src/ui.rs:12",
        "Home in Ru (with the feature `ru`), src/ui.rs:12",
    ];
    assert_eq!(
        headings(&multilingual().lcd(&["preview", "src/ui.rs"])),
        expected
    );
}

#[test]
fn features_choose_one_build() {
    let folder = multilingual();
    let preview = folder.lcd(&["preview", "src/ui.rs", "--features=ru"]);
    assert_eq!(
        headings(&preview),
        ["Home in En, src/ui.rs:12", "Home in Ru, src/ui.rs:12"]
    );
    assert_has(
        &folder.refusal(&["preview", "src/ui.rs", "--features=ru,ja"]),
        &["ja.po:2"],
    );
    assert_has(
        &folder.refusal(&["preview", "src/ui.rs", "--features=rus"]),
        &["mean `ru`?"],
    );
}

#[test]
fn a_mistake_names_the_build_that_has_it() {
    let folder = multilingual();
    folder.write("ru.po", catalogue("Привет, привет, привет"));
    assert_has(
        &folder.refusal(&["preview", "src/ui.rs"]),
        &["ru.po:2", "(with the feature `ru`)"],
    );
}

#[test]
fn every_language_may_be_behind_a_feature() {
    let folder = Folder::with_block(&format!(
        r#"{PANEL} pub languages L {{ #[cfg(feature = "en")] En }} screen Home {{ "Hi" }}"#
    ));
    let preview = folder.lcd(&["preview", "src/ui.rs"]);
    assert_eq!(
        headings(&preview),
        ["Home in En (with the feature `en`), src/ui.rs:2"]
    );
}

#[test]
fn default_features_choose_between_displays() {
    let folder = Folder::with_block(&format!(
        r#"#[cfg(feature = "small")] {PANEL}
        #[cfg(any(feature = "wide", not(feature = "small")))]
        display Panel {{ size: 20x4, rom: a00 }}
        screen Home {{ "Hi" }}"#
    ));
    folder.write(
        "Cargo.toml",
        "[features]\ndefault = ['kit']\nkit = ['small']\nsmall = []\n",
    );
    let small = drawing(&["Hi"]);
    let output = folder.output(&["preview", "src/ui.rs"]);
    assert_has(&text(&output.stdout), &[&small]);
    assert_has(&text(&output.stderr), &["the build without `wide`"]);
    assert!(
        !folder
            .lcd(&["preview", "src/ui.rs", "--features="])
            .contains(&small)
    );
}

#[test]
fn conditions_around_a_block_count() {
    let screen = |name| block(&format!("{PANEL} screen {name} {{}}")).replace('\n', " ");
    let [a, b, c, d] = ["A", "B", "C", "D"].map(screen);
    let source = format!(
        "#[cfg(test)] mod tests {{ {a} }}\n#[test] fn f() {{ {b} }}\n\
         #[cfg(all(target_arch = \"avr\",))] {c}\n#[cfg(test)] use x::y; {d}"
    );
    let folder = Folder::with(&[("ui.rs", &source)]);
    let names = |cfg| {
        let preview = folder.lcd(&["preview", "ui.rs", "--cfg", cfg]);
        headings(&preview)
            .iter()
            .map(|line| &line[..1])
            .collect::<String>()
    };
    assert_eq!(
        ["unix", "test", "target_arch=avr"].map(names),
        ["D", "ABD", "CD"]
    );
}

#[test]
fn a_malformed_condition_is_a_mistake() {
    let folder = Folder::with_block(&format!("#[cfg(feature = de)] {PANEL}"));
    assert_has(
        &folder.refusal(&["preview", "src/ui.rs"]),
        &["expected one condition", ":2:7"],
    );
}
