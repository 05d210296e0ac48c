//! Errors that have no `.stderr` files. rustc prints a hash with those of types that share only a
//! choice's name, and the steps of its own work with others, and both change between toolchains.

use std::fs;
use std::path::Path;
use std::process::Command;

/// The errors of one file of this folder, a line each.
fn errors_of(name: &str) -> Vec<String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let folder = scratch.join(name);
    fs::create_dir_all(folder.join("src")).unwrap();
    let manifest = format!(
        "[package]\nname = '{name}'\nedition = '2024'\n[workspace]\n\
         [dependencies]\nlcd-runtime.path = '{}'\n",
        root.join("lcd-runtime").display()
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    let source = root.join(format!("tests/ui/namesakes/{name}.rs"));
    fs::copy(source, folder.join("src/main.rs")).unwrap();

    let output = Command::new(env!("CARGO"))
        .args(["build", "--quiet", "--offline", "--message-format=short"])
        .args(["--color=never", "--target-dir"])
        .arg(scratch.parent().unwrap())
        .current_dir(folder)
        .output()
        .unwrap();
    let messages = String::from_utf8(output.stderr).unwrap();
    let errors = messages.lines().filter(|line| line.contains(": error"));
    errors.map(str::to_owned).collect()
}

#[test]
#[ignore = "it runs cargo, and the frame of the message is rustc's"]
fn a_namesake_of_a_choice_is_refused() {
    for (name, place, namesake) in [
        ("an_enum", "12:30", "motor::Mode"),
        ("a_choice_with_the_same_variants", "14:35", "ui::State"),
    ] {
        let expected = format!(
            "src/main.rs:{place}: error[E0277]: `{namesake}` is not the choice whose labels this \
             screen shows: only its name is the same"
        );
        assert_eq!(errors_of(name), [expected]);
    }
}

#[test]
#[ignore = "it runs cargo, and the frame of the message is rustc's"]
fn a_menu_that_cannot_be_opened_is_refused() {
    for (name, place, cause) in [
        ("open_of_what_is_no_menu", "5:42", "`App` is not a menu"),
        (
            "menus_that_open_each_other",
            "3:1",
            "A_MENU_MUST_NOT_OPEN_ITSELF",
        ),
    ] {
        let first = errors_of(name).swap_remove(0);
        let is_there = first.starts_with(&format!("src/main.rs:{place}:"));
        assert!(is_there && first.contains(cause), "{first}");
    }
}
