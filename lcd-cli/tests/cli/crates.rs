//! The command sees the workspaces, modules and conditions that Cargo does.

use crate::support::{Folder, PANEL, assert_has, block, drawing, headings, text};

const WIDE: &str = "pub display Panel { size: 20x4, rom: a00 }";

fn screen(name: &str) -> String {
    block(&format!("{PANEL} screen {name} {{ \"{name} text\" }}"))
}

#[track_caller]
fn drawn(folder: &Folder, arguments: &[&str]) -> Vec<String> {
    let preview = folder.lcd(&[&["preview"], arguments].concat());
    let name = |heading: &&str| heading.split(',').next().unwrap().to_owned();
    headings(&preview).iter().map(name).collect()
}

#[test]
fn a_workspace_stands_for_its_members() {
    let workspace = r#"[workspace]
        members = ["app", "crates/*"]
        exclude = ["crates/old"]"#;
    let folder = Folder::with(&[
        ("Cargo.toml", workspace),
        ("app/Cargo.toml", "dependencies.board.path = \"../board\""),
        ("app/src/main.rs", &screen("App")),
        ("board/Cargo.toml", ""),
        ("board/src/lib.rs", &screen("Board")),
        ("crates/ui/Cargo.toml", ""),
        ("crates/ui/src/lib.rs", &screen("Ui")),
        ("crates/old/Cargo.toml", ""),
        ("crates/old/src/lib.rs", &screen("Old")),
        ("stranger/Cargo.toml", ""),
        ("stranger/src/lib.rs", &screen("Stranger")),
    ]);
    assert_eq!(drawn(&folder, &["."]), ["App", "Board", "Ui"]);
    assert_eq!(drawn(&folder, &["crates"]), ["Ui"]);
    assert_eq!(drawn(&folder, &["crates/old"]), ["Old"]);
    assert_has(&folder.lcd(&["extract", "."]), &["App text", "Ui text"]);
}

#[test]
fn only_the_board_of_this_build_has_the_display() {
    for (modules, path) in [
        (
            r#"#[cfg(not(feature = "wide"))] #[path = "boards/small.rs"] mod board;
               #[cfg(feature = "wide")] #[path = "boards/wide.rs"] pub(crate) mod board;"#,
            "crate::board::Panel",
        ),
        (
            r#"#[cfg_attr(feature = "wide", path = "boards/wide.rs")]
               #[path = "boards/small.rs"] mod board;"#,
            "crate::board::Panel",
        ),
        (
            r#"mod boards { #[cfg(not(feature = "wide"))] mod small; #[cfg(feature = "wide")] mod wide; }"#,
            "crate::Panel",
        ),
        (
            r#"#[path = "boards"] mod all { cfg_if::cfg_if! {
                if #[cfg(feature = "wide")] { mod wide; } else { mod small; }
            } }"#,
            "crate::Panel",
        ),
    ] {
        let folder = Folder::with_block(&format!("use {path}; screen Home {{ right \"Hi\" }}"));
        folder.write("src/main.rs", format!("mod ui; {modules}"));
        folder.write("src/boards/small.rs", block(PANEL));
        folder.write("src/boards/wide.rs", block(WIDE));
        let small = drawing(&["              Hi"]);
        for given in ["src/ui.rs", "src", "."] {
            assert_has(&folder.lcd(&["preview", given]), &[&small]);
            let wide = folder.lcd(&["preview", given, "--features=wide"]);
            assert!(wide.lines().count() > small.lines().count() + 8, "{wide}");
        }
    }
}

#[test]
fn tests_are_left_out_unless_they_are_asked_for() {
    let folder = Folder::with(&[
        ("Cargo.toml", "lib.path = \"code/oven.rs\""),
        ("code/oven.rs", "mod ui;"),
        ("code/ui.rs", &(screen("Home") + "#[cfg(test)] mod tests;")),
        ("code/ui/tests/mod.rs", &(screen("Unit") + "mod r#type;")),
        ("code/ui/tests/type.rs", &screen("Deep")),
        ("tests/whole.rs", &screen("Whole")),
    ]);
    let template = folder.lcd(&["extract", "."]);
    assert_eq!(template.matches(" text\"").count(), 1, "{template}");
    assert_eq!(drawn(&folder, &["."]), ["Home"]);
    assert_eq!(text(&folder.output(&["preview", "."]).stderr), "");
    assert_eq!(drawn(&folder, &[".", "--cfg=test"]).len(), 4);
    assert_eq!(drawn(&folder, &["tests"]), ["Whole"]);
    assert_eq!(drawn(&folder, &["code/ui/tests"]), ["Unit", "Deep"]);
    assert_eq!(drawn(&folder, &["code/ui/tests/type.rs"]), ["Deep"]);
}

#[test]
fn a_named_file_keeps_the_display_of_its_own_board() {
    let folder = Folder::with(&[
        ("Cargo.toml", ""),
        (
            "src/lib.rs",
            "mod wide; #[cfg(feature = \"small\")] mod small;",
        ),
        ("src/wide.rs", &block(WIDE)),
        ("src/small.rs", &(block(PANEL) + "mod ui;")),
        (
            "src/small/ui.rs",
            &block("use super::Panel; screen Home { right \"Hi\" }"),
        ),
    ]);
    let preview = folder.lcd(&["preview", "src/small/ui.rs"]);
    assert_has(&preview, &[&drawing(&["              Hi"])]);
    assert_has(&folder.lcd(&["extract", "src"]), &["msgid \"Hi\""]);
}

#[test]
fn a_file_outside_the_crate_takes_its_paths_from_the_crate() {
    let items = format!(r#"{PANEL} glyph dot = "dot.txt"; screen Home {{ "{{dot}}" }}"#);
    let folder = Folder::with(&[
        ("app/Cargo.toml", ""),
        ("app/dot.txt", "..#.."),
        (
            "app/src/main.rs",
            "#[path = \"../../common/ui.rs\"] mod ui;",
        ),
        (
            "common/ui.rs",
            &(block(&items) + "#[path = \"ui.rs\"] mod circle;"),
        ),
    ]);
    let preview = folder.lcd(&["preview", "app/src"]);
    assert_eq!(headings(&preview), ["Home, common/ui.rs:2"]);
}

#[test]
fn a_note_tells_what_a_target_condition_hides() {
    let bare = "#[cfg(all(target_os = \"none\", not(test)))]";
    for (main, ui, subject) in [
        (format!("{bare} mod ui;"), screen("Bare"), "this block"),
        (
            "mod ui;".into(),
            format!("{bare} {}", screen("Bare")),
            "this block",
        ),
        (
            "mod ui;".into(),
            block(&format!("{PANEL} {bare} screen Bare {{}}")),
            "a part of this block",
        ),
    ] {
        let folder = Folder::with(&[
            ("Cargo.toml", ""),
            ("src/main.rs", &main),
            ("src/ui.rs", &ui),
        ]);
        let note = format!("leaves out {subject}; `--cfg target_os=none` brings it in");
        for command in ["preview", "extract"] {
            assert_has(
                &text(&folder.output(&[command, "src"]).stderr),
                &[&note, "ui.rs:1"],
            );
        }
        assert_eq!(drawn(&folder, &["src", "--cfg=target_os=none"]), ["Bare"]);
        let other = folder.output(&["extract", "src", "--cfg=target_os=linux"]);
        assert_eq!(text(&other.stderr), "");
    }
}
