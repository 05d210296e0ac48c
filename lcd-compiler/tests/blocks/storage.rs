//! What a block costs in flash.

use lcd_compiler::model::Compiled;

use crate::compile_sound;

fn occurrences(compiled: &Compiled, bytes: &[u8]) -> usize {
    let programs = compiled.screens.iter().map(|screen| &screen.program);
    // Every display has a character map, which only run-time text links.
    let charmap = compiled
        .display_tables
        .charmap
        .map(|id| &compiled.tables[id.0]);
    let tables = (compiled.tables.iter()).filter(|table| Some(*table) != charmap);
    let stored = programs.chain([&compiled.pool]).chain(tables);
    stored
        .flat_map(|stored| stored.windows(bytes.len()))
        .filter(|run| *run == bytes)
        .count()
}

fn menu(screens: usize) -> String {
    let screen = |n| {
        format!(
            "glyph g{n} = [{}, {}, {}];
             screen S{n}(n: u8, mode: Mode) {{
                 \"{{common}} Item {n}\", \"{{n:3}}{{_}}{{g{n}}}{{mode}}\",
                 \"Press to go back\" }}",
            n % 31 + 1,
            n / 31 % 32,
            n / 992,
        )
    };
    let shared = "glyph common = [9, 8, 7, 6, 5, 4, 3, 2]; choice Mode { On = \"Heating\" }";
    (0..screens).map(screen).collect::<String>() + shared
}

#[test]
fn a_run_of_blanks_is_a_count() {
    // No glyphs, one address, eighty cells as five runs of sixteen, and the end.
    let compiled = compile_sound("screen Empty {} screen Ends { \"a{_}b\" }");
    assert_eq!(compiled.screens[0].program.len(), 8);
    assert_eq!(occurrences(&compiled, b"  "), 0);
}

#[test]
fn programs_are_long_enough_to_differ_in_address() {
    let (compiled, _) = crate::compile("display Tiny { size: 8x1, rom: a00 } screen Empty {}");
    assert_eq!(compiled.screens[0].program.len(), 4);
}

#[test]
fn what_screens_repeat_is_stored_once() {
    let compiled = compile_sound(&menu(10));
    for repeated in [
        &[9, 8, 7, 6, 5, 4, 3, 2][..],
        b"Press to go back",
        b"Heating",
    ] {
        assert_eq!(occurrences(&compiled, repeated), 1, "{repeated:?}");
    }
}

#[test]
fn a_program_can_be_read_back() {
    let (compiled, _) = crate::compile(
        r#"display Panel { size: 16x2, rom: a00 } glyph dot = [1];
           screen Home(n: u8) { "{dot}Hi{_}{n:3}", "Press to go back" }
           screen Other { "1", "Press to go back" }"#,
    );
    let expected = r#"CGRAM 00
  "\x01\x00\x00\x00\x00\x00\x00\x00"
DDRAM 00
  "\x00Hi"
  blanks 10
  fields 0..3
DDRAM 40
  pool "Press to go back""#;
    assert_eq!(lcd_compiler::dump_program(&compiled, 0, 0), expected);
}

#[test]
fn text_is_packed_only_where_that_pays_and_always_alike() {
    let packed = |block: &Compiled| {
        block
            .screens
            .iter()
            .filter(|it| it.packed.is_some())
            .count()
    };
    let messages = |count| {
        let screen =
            |n| format!("screen S{n} {{ \"Heater {n} is hot\", \"Wait for heater {n}\" }}");
        compile_sound(&String::from_iter((0..count).map(screen)))
    };
    assert_eq!(packed(&messages(20)), 0);
    let [first, second] = [100, 100].map(messages);
    assert_eq!(packed(&first), 100);
    assert_eq!(first.tables, second.tables);
    assert!(lcd_compiler::dump_program(&first, 0, 0).contains("DDRAM 00\n  unpacked 0..16"));
}
