//! Arrays in source code that are easy to misjudge, and what is said of them.

use crate::{named, names, options, picture, refused, set, warnings};

const DOT: [u8; 8] = [0, 0, 4, 14, 4, 0, 0, 0];
const DOT_IN_C: &str = "\nint x;\nbyte dot[] = {0, 0, 4, 14, 4, 0, 0, 0};";

#[test]
fn a_letter_is_taken_though_no_row_repeats() {
    let file = "void load(void);
        static const uint8_t c_caron[8] = {10, 4, 14, 16, 16, 17, 14, 0};
        static const uint8_t s_caron[8] = {10, 4, 15, 16, 14, 1, 30, 0};
        static const uint8_t r_caron[8] = {10, 4, 22, 25, 16, 16, 16, 0};";
    assert_eq!(names(file), ["c_caron", "s_caron", "r_caron"]);
    assert_eq!(set(file, &options!())[1], [10, 4, 15, 16, 14, 1, 30, 0]);
    assert!(warnings(file, &options!()).is_empty());
}

#[test]
fn a_glyph_may_be_sent_a_row_at_a_time() {
    let file = "const char mug[] = {0,30,19,19,30,12,0,0};
        void put(void) { for (k = 0; k < 8; k++) Lcd_Chr_CP(mug[k]); }";
    assert_eq!(set(file, &options!()), [[0, 30, 19, 19, 30, 12, 0, 0]]);
}

#[test]
fn whatever_has_the_shape_of_a_glyph_is_not_skipped_in_silence() {
    for (array, reason) in [
        ("byte a[8] = {1, 2, 4, 8, 16, 12, 6, 3};", "pins"),
        ("int a[8] = {0, 10, 31, 31, 14, 4, 0, 0};", "`int`"),
        ("byte a[8] = {31, 31, 31};", "3 numbers"),
        ("byte a[] = {0, 10, 31, 31, 14, 4, 0};", "7 numbers"),
        ("byte a[] = {0, 10, 31, 31, 14, 4, 0, 0, 0};", "9 rows"),
        ("byte a[] = {0, 10, 31, 31, 14, 4, O, 0};", "`O`"),
        ("byte a[] = {0, 10, 31, 311, 14, 4, 0, 0};", "five bits"),
        ("byte a[] = {255, 255, 0, 0, 0, 0, 0, 0};", "bits 5 to 7"),
        ("byte a[] = {TOP, I, I, I, I, I, I, TOP};", "`TOP`"),
    ] {
        let file = format!("{array}{DOT_IN_C}");
        assert_eq!(set(&file, &options!()), [DOT]);
        let by_index = options!(index: lcd_glyphs::Selection::One(0));
        for said in [&options!(), &by_index].map(|options| warnings(&file, options).concat()) {
            assert!(said.starts_with("line 1: `a` could be"), "{array}: {said}");
            assert!(said.contains(reason), "{said}");
        }
        assert!(warnings(&file, &options!(name: "dot".to_owned())).is_empty());
    }
}

#[test]
fn nothing_is_said_of_what_cannot_be_a_glyph() {
    for array in [
        "byte rows[4] = {9, 8, 7, 6};",
        "int melody[] = {C4, G3, G3, A3, G3, 0, B3, C4};",
        "int hertz[] = {262, 294, 330, 349, 392, 440, 494, 523};",
        r#"char *days[] = {"Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"};"#,
        "byte *all[] = {dot, dot, dot, dot, dot, dot, dot, dot};",
        "byte segments[] = {63,6,91,79,102,109,125,7,127,111,119,124,57,94,121,113};",
    ] {
        let said = warnings(format!("{array}{DOT_IN_C}"), &options!());
        assert!(said.is_empty(), "{said:?}");
    }
}

#[test]
fn a_table_of_pins_among_nothing_but_arrays_is_taken_with_a_warning() {
    let file = "byte pins[8] = {2, 3, 4, 5, 6, 7, 8, 9};";
    assert!(warnings(file, &options!())[0].contains("`pins` looks like a table"));
}

#[test]
fn bits_that_the_controller_ignores_are_dropped_with_a_warning() {
    let shelf = [[0, 31, 0, 0, 31, 0, 31, 17]];
    let file = "const char shelf[] PROGMEM = {64,31,64,64,31,64,31,17,0};";
    let by_name = options!(name: "shelf".to_owned());
    assert_eq!(set(file, &by_name), shelf);
    assert!(warnings(file, &by_name)[0].contains("bits 5 to 7"));
    refused(picture(file, &options!()), &["name: \"shelf\""]);

    let loaded = format!("{file}\nvoid f() {{ lcd.createChar(2, shelf); }}");
    assert_eq!(set(&loaded, &options!()), shelf);
    assert!(warnings(&loaded, &options!())[0].contains("bits 5 to 7"));

    let slip = "int x;\nbyte a[] = {B00100, B011100, B11111, B00100, B00100, B00100, B111110, 0};";
    refused(named(slip, "a"), &["five bits"]);
}

#[test]
fn a_name_in_two_scopes_takes_the_scope_before_it() {
    for file in [
        "byte Thin::dots[8] = {THIN};\nbyte Bold::dots[8] = {BOLD};",
        "namespace Thin { byte dots[] = {THIN}; }\nstruct Bold { byte dots[8] = {BOLD}; };",
        "void Thin(int a) { byte dots[] = {THIN}; }\nvoid Bold() { byte dots[] = {BOLD}; }",
        "mod Thin { const dots: [u8; 8] = [THIN]; }\nfn Bold() { let dots = [BOLD]; }",
        "class Thin:\n    dots = [THIN]\ndef Bold():\n    dots = [BOLD]\n",
    ] {
        let file = file.replace("THIN", "4, 4, 4, 4, 4, 0, 4, 0");
        let file = file.replace("BOLD", "14, 14, 14, 14, 14, 0, 14, 0");
        assert_eq!(names(&file), ["Thin::dots", "Bold::dots"], "{file}");
        let bold = named(&file, "Bold::dots").unwrap();
        assert_eq!(bold, [[14, 14, 14, 14, 14, 0, 14, 0]]);
        refused(named(&file, "dots"), &["Thin::dots"]);
    }
    let alone = "int x;\nbyte Menu::dot[8] = {0, 0, 4, 14, 4, 0, 0, 0};";
    assert_eq!(named(alone, "Menu::dot").unwrap(), [DOT]);
}

#[test]
fn rows_that_are_constants_are_refused_by_name() {
    let file = "void f() { static char gate[] = {TOP, I, I, I, I, I, I, NONE}; set(0, gate); }";
    for outcome in [
        named(file, "gate").map(drop),
        picture(file, &options!()).map(drop),
    ] {
        refused(outcome, &["`gate`", "`TOP`", "constants"]);
    }
}

#[test]
fn another_language_is_told_which_are_read() {
    for file in [
        "$regfile = \"m8def.dat\"\nDeflcdchar 0 , 32 , 10 , 32 , 17 , 14 , 32 , 32 , 32\n",
        "start:  ldx #0\nboat:\n        .byte %00000100\n",
        "        org 0\n        db 4, 14, 4\n",
    ] {
        refused(picture(file, &options!()), &["Python and Rust", "art file"]);
    }
}

#[test]
fn a_leading_zero_is_octal_in_c_and_in_a_string_of_bytes() {
    for file in [
        "char a[] = {000, 004, 016, 037, 016, 04, 0, 0};",
        r"a = b'\0\4\16\037\16\004\0\0'",
    ] {
        assert_eq!(set(file, &options!()), [[0, 4, 14, 31, 14, 4, 0, 0]]);
    }
    refused(
        named("use x;\nconst A: [u8; 2] = [0, 016];", "A"),
        &["octal"],
    );
    refused(named("int x;\nbyte a[] = {0, 019};", "a"), &["octal"]);
}
