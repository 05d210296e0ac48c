//! `lcd encode`

use crate::support::{Folder, assert_has};

/// On ROM A02, ASCII keeps its codes, and so do the accented letters of Latin-1.
const AWKWARD: [&str; 6] = [
    "",
    "\"quoted\" 'twice'",
    "*/ /* ??/ ???! \\",
    "coding: nonsense",
    "éa é1 éé {} %s",
    "what??/",
];

fn encode(folder: &Folder, format: &str, text: &str) -> String {
    folder.lcd(&["encode", "--rom=a02", "--format", format, "--", text])
}

fn latin_1(text: &str) -> String {
    text.chars()
        .map(|character| format!("{} ", u32::from(character)))
        .collect()
}

#[test]
fn kana_and_the_degree_sign_get_their_codes() {
    assert_eq!(
        Folder::with(&[]).lcd(&["encode", "--rom", "a00", "ガス 5°C"]),
        "pub const TEXT: &[u8; 7] = b\"\\xB6\\xDE\\xBD 5\\xDFC\"; // ガス 5°C\n"
    );
}

#[test]
fn rust_holds_exactly_the_codes() {
    let folder = Folder::with(&[]);
    let scope = |text| {
        let declaration = encode(&folder, "rust", text);
        format!("{{ {declaration} for code in TEXT {{ print!(\"{{}} \", code); }} }}")
    };
    let program = format!("fn main() {{ {} }}", AWKWARD.map(scope).concat());
    assert_eq!(folder.run_rust(&program), latin_1(&AWKWARD.concat()));
}

#[test]
#[ignore = "needs gcc"]
fn c_holds_exactly_the_codes() {
    let folder = Folder::with(&[]);
    for text in AWKWARD {
        let main = r#"#include <stdio.h>
            int main(void) { for (const char *c = text; *c; c++) printf("%d ", *c & 255); }"#;
        assert_eq!(
            folder.run_c(&(encode(&folder, "c", text) + main)),
            latin_1(text)
        );
    }
}

#[test]
#[ignore = "needs python3"]
fn python_holds_exactly_the_codes() {
    let folder = Folder::with(&[]);
    for text in AWKWARD {
        let program = encode(&folder, "python", text) + "for code in TEXT: print(code, end=' ')";
        assert_eq!(folder.run_python(&program), latin_1(text));
    }
}

#[test]
fn art_draws_the_text_and_reads_back_as_glyphs() {
    let folder = Folder::with(&[]);
    let art = folder.lcd(&["encode", "--rom=a00", "--format=art", "LT"]);
    let stem = "#.... ..#..\n".repeat(5);
    assert_eq!(
        art,
        format!("#.... #####\n{stem}##### ..#..\n..... .....\n")
    );
    folder.write("lt.txt", art);
    assert_has(
        &folder.lcd(&["glyph", "lt.txt"]),
        &["[0x1F, 0x04, 0x04, 0x04, 0x04, 0x04, 0x04, 0"],
    );
}

#[test]
fn a_table_may_stand_for_the_rom() {
    let folder = Folder::with(&[
        ("mine.txt", "extends a00\n0x80 ż\n"),
        ("bad.txt", "\nnonsense"),
    ]);
    assert_has(
        &folder.lcd(&["encode", "--rom=mine.txt", "żA"]),
        &["b\"\\x80A\""],
    );
    assert_has(
        &folder.refusal(&["encode", "--rom=bad.txt", "A"]),
        &["bad.txt: line 2"],
    );
    assert_has(
        &folder.refusal(&["encode", "--rom=gone.txt", "A"]),
        &["gone.txt: no such file"],
    );
}

#[test]
fn what_cannot_be_shown_is_refused() {
    let folder = Folder::with(&[]);
    assert_has(
        &folder.refusal(&["encode", "--rom=a00", "é\n"]),
        &["U+00E9", "U+000A"],
    );
    assert_has(
        &folder.refusal(&["encode", "--rom=A00", "a"]),
        &["did you mean `a00`?"],
    );
}
