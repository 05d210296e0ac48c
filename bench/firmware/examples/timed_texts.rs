//! A 20x4 that is all run-time text.

#![no_std]
#![no_main]

lcd_runtime::screens! {
    display Panel { size: 20x4, rom: a00 }
    screen Texts(a: &str, b: &str, c: &str, d: &str) { "{a:20}", "{b:20}", "{c:20}", "{d:20}" }
}

/// The two that a row can have differ in every cell.
fn row(word: i16, bit: u8) -> &'static str {
    core::hint::black_box(match word >> bit & 1 {
        0 => "Temperature:121.5[C]",
        _ => "abcdefghijklmnopqrst",
    })
}

firmware::timed! {
    |word| Texts { a: row(word, 0), b: row(word, 1), c: row(word, 2), d: row(word, 3) }
}
