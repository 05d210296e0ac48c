//! Glyph arrays among other code.

use lcd_glyphs::list;

use crate::{SIZE, named, names, options, picture, refused, set, warnings};

const DOT: [u8; 8] = [0, 0, 4, 14, 4, 0, 0, 0];
const BOX: [u8; 8] = [31, 17, 17, 17, 17, 17, 31, 0];

pub const SKETCH: &str = r#"#ifndef ICONS_H
#define ICONS_H
#include <LiquidCrystal.h>
const byte keys[8] = {2, 3, 5, 7, 8, 9, 11, 12};
// byte old[8] = {0, 0, 4, 4, 4, 0, 0, 0};
const char *help = "byte no[8] = {0, 0, 4, 4, 4, 0, 0, 0}; /* \" ";
const uint8_t dot[8] PROGMEM = {0, 0, 4, 14, 4, 0, 0, 0};
namespace icons { void setup() { if (ready('{')) {
  static byte box[] = {
    B11111, B10001, B10001, B10001, /* B00000, */
    B10001, B10001, B11111, B00000,
  };
} } }
#endif
"#;

pub const SCRIPT: &str = r#"#!/usr/bin/env python3
"""Icons, such as
old = [0, 0, 4, 4, 4, 0, 0, 0]
"""
import lcd
keys = [2, 3, 5, 7, 8, 9, 11, 12]  # if they're wired so
half = 16 // 2; dot = bytearray([0, 0, 4, 14, 4, 0, 0, 0])
class Icons:
    def __init__(self):
        self.box = (
            0x1F, 0x11, 0x11, 0x11,  # the top
            0x11, 0x11, 0x1F, 0x00,
        )
"#;

pub const CRATE: &str = r##"#![no_std]
/* /* nested */ const OLD: [u8; 8] = [0, 0, 4, 4, 4, 0, 0, 0]; */
const keys: [u8; 8] = [2, 3, 5, 7, 8, 9, 11, 12];
const HELP: &'static str = r#"" let no = [0, 0, 4, 4, 4, 0, 0, 0];"#;
#[rustfmt::skip]
pub static dot: &[u8] = &[0, 0, 4, 14, 4, 0, 0, 0];
#[inline]
fn load<'a>(quote: char) {
    for slot in [0, 1] {
        let r#box = '"';
        let box = [31u8, 17, 17, 17, 17, 17, 31, 0];
    }
}
"##;

fn skipped(file: &str) -> Vec<(String, String)> {
    let items = list(file.as_bytes(), &options!(), SIZE).unwrap().items;
    let skipped = items.into_iter().filter(|item| item.picture.is_none());
    skipped.map(|it| (it.name, it.doubt.unwrap())).collect()
}

#[test]
fn glyphs_are_found_at_any_depth_and_not_in_comments_or_strings() {
    for file in [SKETCH, SCRIPT, CRATE] {
        assert_eq!(names(file), ["dot", "box"], "{file}");
        assert_eq!(set(file, &options!()), [DOT, BOX]);
        assert_eq!(named(file, "box").unwrap(), [BOX]);
        assert_eq!(skipped(file)[0].0, "keys");
        refused(named(file, "old"), &["no glyph is named `old`"]);
        refused(picture(file, &options!()), &["2 glyphs", "dot, box"]);
    }
}

#[test]
fn each_way_to_declare_a_glyph_gives_its_name_and_rows() {
    let files = [
        "const int led = 13;\nbyte dot[8] = {ROWS};\nvoid setup() {}\n",
        "\"\"\"Icons.\"\"\"\ndot = [ROWS]\n",
        "int x;\nPROGMEM const unsigned char dot[HEIGHT] = {ROWS};",
        "int x;\nconst char dot[] __attribute__((progmem)) = {ROWS};",
        "int x;\nconstexpr std::array<uint8_t, 8> dot{ROWS};",
        "int x;\nstd::array<uint8_t, 8> dot = {{ROWS}};",
        "int x;\nbyte pin = 3, dot[8] = {ROWS};",
        "int x;\nbyte Menu::dot[8] = {ROWS};",
        "int x;\nbyte *dot = new byte[8]{ROWS};",
        "int x;\nIcons icons = { .size = 1, .dot = {ROWS} };",
        "int x;\nIcon icons[] = { {\"dot\", {ROWS}} };",
        "int x;\nauto f = [](int a) { byte dot[] = {ROWS}; };",
        "#pragma once\n#define WIDTH 16\n#define dot \\\n {ROWS}\n",
        "#if 0\nIt's not code\n#endif\nbyte dot[] = {ROWS};",
        "import x\ndot = ROWS\n",
        "import x\ndot: bytes = bytes((ROWS))\n",
        "import x\ndot = array.array('B', [ROWS])\n",
        "import x\nif x: dot = [ROWS]\n",
        "import x\na = 1;\nb = 2;\ndot = [ROWS]\nshow()\n",
        "import x\nicons = {'dot': bytearray([ROWS]), 'size': 1}\n",
        "import x\nicons = dict(dot=[ROWS])\n",
        "import x\ndot = bytearray(b'\\x00\\0\\x04\\x0e\\x04\\x00\\x00\\x00')\n",
        "import x\ndot = ['00000', '00000', '00100', '01110', '00100', '00000', '00000', '00000']",
        "use x;\nfn f() { let mut dot = vec![ROWS]; }",
        "use x;\nconst dot: Glyph = Glyph::new([ROWS]);",
        "use x;\nconst ICONS: Icons = Icons { size: 1, dot: [ROWS] };",
        "use x;\n#[test]\nfn f() { const dot: [u8; 8] = [ROWS]; }",
    ];
    for file in files {
        let file = file.replace("ROWS", "0, 0, 4, 14, 4, 0, 0, 0");
        assert_eq!(names(&file), ["dot"], "{file}");
        assert_eq!(set(&file, &options!()), [DOT], "{file}");
    }
}

#[test]
fn an_array_may_hold_several_glyphs_or_repeat_a_row() {
    let both = "{0, 0, 4, 14, 4, 0, 0, 0}, {31, 17, 17, 17, 17, 17, 31, 0}";
    let nested = format!("int x;\nbyte a[2][8] = {{{both}}};");
    let flat = format!(
        "int x;\nbyte a[][8] = {{{}}};",
        both.replace(['{', '}'], "")
    );
    for file in [nested, flat] {
        assert_eq!(set(file, &options!()), [DOT, BOX]);
    }
    for file in [
        "use x;\nconst A: [u8; 8] = [0x1F; 8];",
        "import x\na = [0x1F] * 8",
    ] {
        assert_eq!(set(file, &options!()), [[31; 8]]);
    }
}

#[test]
fn a_list_with_no_name_is_called_after_its_line() {
    let file = "import lcd\nlcd.custom_char(0, bytearray([0, 0, 4, 14, 4, 0, 0, 0]))";
    assert_eq!(named(file, "line_2").unwrap(), [DOT]);
    assert_eq!(set(file, &options!()), [DOT]);
}

#[test]
fn a_table_is_skipped_with_the_reason_and_taken_only_by_name() {
    let tables = [
        ("byte t[8] = {2, 3, 4, 5, 6, 7, 8, 9};", "pins"),
        ("byte t[8] = {12, 7, 11, 5, 4, 3, 2, 10};", "pins"),
        ("byte t[8] = {12, 7, 11, 5, 4, 3, 0, 0};", "pins"),
        (
            "byte t[] = {0x01, 0x02, 0x04, 0x08, 0x10, 0x03, 0x06, 0x0C};",
            "pins",
        ),
        ("byte t[8] = {3, 5, 6, 9, 10, 11, 3, 5};", "pins"),
        ("byte t[8] = {2, 2, 3, 3, 4, 4, 5, 5};", "pins"),
        ("byte t[] = {4, 5, 6};", "3 numbers"),
        ("int t[] = {4, 8, 8, 4, 4, 4, 4, 4};", "`int`"),
        (
            "byte t[] = {4, 8, 8, 4, 4, 4, 4, 4}; void f() { wait(t[i]); }",
            "looks numbers up",
        ),
        (
            "byte t[] = {4, 8, 8, 4, 4, 4, 4, 4}; void f() { t[0] = 1; }",
            "changes it",
        ),
        ("byte t[8] = {0, 0, 0, 0, 0, 0, 0, 0};", "buffer"),
        ("byte t[8] = {1, 0, 0, 1, 0, 0, 0, 1};", "flags"),
    ];
    for (table, reason) in tables {
        let alone = format!("int x;\n{table}\n");
        refused(
            picture(&alone, &options!()),
            &["line 2", reason, "name: \"t\""],
        );
        let file = alone + "byte dot[] = {0, 0, 4, 14, 4, 0, 0, 0};";
        assert_eq!(set(&file, &options!()), [DOT], "{table}");
        assert!(skipped(&file)[0].1.contains(reason), "{table}");
        assert_eq!(named(&file, "t").unwrap().len(), 1);
        let has_glyph_shape = reason != "3 numbers";
        assert_eq!(warnings(&file, &options!()).len(), has_glyph_shape.into());
    }
    let pins = "int x;\nbyte ledPins[] = {4, 8, 8, 4, 4, 4, 4, 4};";
    refused(picture(pins, &options!()), &["its name"]);
}

#[test]
fn an_array_that_the_program_loads_is_a_glyph_whatever_its_numbers() {
    let file = "byte ramp[8] = {1, 2, 3, 4, 5};\nvoid f() { lcd.createChar(0, (byte *) ramp); }";
    assert_eq!(set(file, &options!()), [[1, 2, 3, 4, 5, 0, 0, 0]]);
}

#[test]
fn a_file_of_nothing_but_arrays_is_all_glyphs_and_its_listing_has_the_doubt() {
    let file = "byte t[8] = {2, 3, 4, 5, 6, 7, 8, 9};";
    assert_eq!(set(file, &options!()), [[2, 3, 4, 5, 6, 7, 8, 9]]);
    let items = list(file.as_bytes(), &options!(), SIZE).unwrap().items;
    assert!(items[0].doubt.as_ref().unwrap().contains("pins"));
}

#[test]
fn a_named_array_that_is_no_glyph_says_why() {
    let values: [(&str, &[&str]); 9] = [
        ("{0,\n64}", &["line 3", "five bits"]),
        ("{0, TOP, 0}", &["`TOP`"]),
        ("{0, 1 << 2, 0}", &["`1 < < 2`"]),
        ("{0, -1}", &["`- 1`"]),
        ("{0, 01110}", &["octal"]),
        ("{0, 4 4}", &["comma is missing"]),
        ("{1, 2, 3, 4, 5, 6, 7, 8, 9}", &["9 rows"]),
        ("{0,\n#if A\n4,\n#endif\n0}", &["line 3", "preprocessor"]),
        ("make()", &["line 2", "not a plain list"]),
    ];
    for (value, words) in values {
        let error = refused(named(format!("int x;\nbyte a[] = {value};"), "a"), words);
        assert!(error.to_string().contains("`a` is no glyph"), "{error}");
    }
    for value in ["[0, 4] + rest", "[0, 4][::-1]", "reversed([0, 4])"] {
        refused(named(format!("import x\na = {value}"), "a"), &["no glyph"]);
    }
}

/// To skip it would move every later glyph of a `charset!` to another slot.
#[test]
fn a_glyph_with_a_slip_is_not_skipped() {
    let file = SKETCH.replace("B11111, B10001,", "B11111, B1OOO1,");
    refused(
        picture(&file, &options!()),
        &["line 10", "`box`", "`B1OOO1`"],
    );
    assert_eq!(named(&file, "dot").unwrap(), [DOT]);
    let cut_off = &SKETCH[..SKETCH.find("B00000,\n").unwrap()];
    refused(picture(cut_off, &options!()), &["line 9", "never closed"]);
    let art = "byte dot[] = {0, 0, 4, 14, 4, 0, 0, 0};\nbar:\n##o##\n";
    refused(picture(art, &options!()), &["line 3", "'o'"]);
}

#[test]
fn a_name_defined_twice_gives_both_lines() {
    let file = "#if BIG\nbyte a[] = {0, 4, 14, 31, 14, 4, 0, 0};\n#else\n\
                byte a[] = {0, 0, 4, 14, 4, 0, 0, 0};\n#endif\nbyte b[] = {0, 0, 4, 14, 4, 0, 0, 0};";
    refused(named(file, "a"), &["line 4", "line 2", "`a`"]);
    refused(picture(file, &options!()), &["line 4", "line 2", "`a`"]);
    assert_eq!(named(file, "b").unwrap(), [DOT]);
}

#[test]
fn comments_may_be_in_any_code_page() {
    // Windows-1252, Windows-1251, and Shift JIS with a last byte that is the backslash's.
    for comment in [&b"gr\xFC\xDFe"[..], b"\xF2\xEE\xF7\xEA\xE0", b"\x95\x5C"] {
        let parts = [
            b"int x; // ",
            comment,
            b"\r\nbyte dot[] = {0, 0, 4, 14, 4, 0, 0, 0};",
        ];
        assert_eq!(set(parts.concat(), &options!()), [DOT]);
        let art = [b"// ", comment, b"\n.....\n.....\n..#..\n.###.\n..#.."];
        assert_eq!(set(art.concat(), &options!()), [DOT]);
    }
    refused(
        picture(b"##\xB7##", &options!()),
        &["line 1", "0xB7", "UTF-8"],
    );
}

#[test]
fn code_with_no_glyph_or_with_something_left_open_is_refused() {
    refused(
        picture("void setup() {}", &options!()),
        &["no array", "Python"],
    );
    let open = "byte dot[] = {0, 0, 4, 14, 4, 0, 0, 0};\nint x; /* byte";
    let script = SCRIPT.replace("import lcd", "import lcd; lcd.clear(");
    refused(
        picture(script, &options!()),
        &["line 5", "`(` is never closed"],
    );
    refused(picture(open, &options!()), &["line 2", "never closed"]);
}

#[test]
fn depth_and_length_cost_neither_stack_nor_quadratic_time() {
    let dot = "byte dot[] = {0, 0, 4, 14, 4, 0, 0, 0};";
    let count = 20_000;
    for (before, after) in [("{", "}"), ("f(", ")"), ("(a) + ", "")] {
        let (before, after) = (before.repeat(count), after.repeat(count));
        let file = format!("int x;\n{before};{dot}{after}");
        assert_eq!(set(file, &options!()), [DOT]);
    }
}
