//! What a block costs: bytes of flash, and time.

use std::time::Instant;

use lcd_compiler::model::Compiled;

use crate::compile_sound;

fn occurrences(compiled: &Compiled, bytes: &[u8]) -> usize {
    let programs = compiled.screens.iter().map(|screen| &screen.program);
    let stored = programs.chain([&compiled.pool]).chain(&compiled.tables);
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
    // Eighty cells are five runs of sixteen, and then the end.
    let compiled = compile_sound("screen Empty {} screen Ends { \"a{_}b\" }");
    assert_eq!(compiled.screens[0].program.len(), 6);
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
#[ignore = "timed, so it needs a quiet machine"]
fn time_grows_in_step_with_the_screens() {
    let [few, many] = [200, 2000].map(|screens| {
        let source = menu(screens);
        let time = |_| {
            let start = Instant::now();
            assert_eq!(compile_sound(&source).screens.len(), screens);
            start.elapsed()
        };
        (0..5).map(time).min().unwrap()
    });
    println!("200 screens: {few:?}; 2,000 screens: {many:?}");
    assert!(many < few * 20);
}
