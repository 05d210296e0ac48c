//! `glyph!` and `charset!`, with every source and option.

use lcd_runtime::{charset, glyph};

const BELL: [u8; 8] = [4, 14, 14, 14, 31, 0, 4, 0];
const PLAY: [u8; 8] = [8, 12, 14, 15, 14, 12, 8, 0];
const PAUSE: [u8; 8] = [0, 27, 27, 27, 27, 27, 0, 0];
const DOOR: [u8; 8] = [31, 17, 17, 19, 17, 17, 31, 0];

#[test]
fn art_and_bytes_fill_a_cell_from_the_top() {
    const ART: [u8; 8] = glyph!(["#....", "....#",]);
    static BYTES: [u8; 8] = glyph!([0b10000, B00001, 0x0E, 21]);
    assert_eq!(ART, [16, 1, 0, 0, 0, 0, 0, 0]);
    assert_eq!(BYTES, [16, 1, 14, 21, 0, 0, 0, 0]);
    assert_eq!(glyph!(["█····", "····█"]), ART);
    assert_eq!(charset!(["#.... ....#"]).map(|rows| rows[0]), [16, 1]);
    assert_eq!(glyph!(["#........#"] { index: 1 })[0], 1);
}

#[test]
fn stock_sources_are_at_hand() {
    assert_eq!(glyph!(icon(bell)), BELL);
    assert_eq!(glyph!(builtin('T')), [31, 4, 4, 4, 4, 4, 4, 0]);
    // A rule across all eight columns needs two cells.
    let rule = charset!(font8x8('─'));
    let lit = rule.as_flattened().iter().map(|row| row.count_ones());
    assert_eq!((rule.len(), lit.sum::<u32>()), (2, 8));
}

#[test]
fn transforms_apply_to_any_source() {
    assert_eq!(glyph!(icon(play) { mirror }), [2, 6, 14, 30, 14, 6, 2, 0]);
    assert_eq!(
        glyph!(icon(bell) { flip: true, mirror: false }),
        [4, 0, 31, 14, 14, 14, 4, 0]
    );
    assert_eq!(
        glyph!("examples/art/bell.png" { invert }),
        [27, 17, 17, 17, 0, 31, 27, 31]
    );
}

#[test]
fn images_are_read_as_their_options_say() {
    const FROM_FILE: [u8; 8] = glyph!("examples/art/bell.png");
    assert_eq!(FROM_FILE, BELL);
    assert_eq!(
        glyph!("examples/art/bell.png" { ink: light })[..3],
        [27, 17, 17]
    );
    let corner = glyph!("tests/screens/fixtures/margin.pbm" { cell: 2x2, margin: 1x1 });
    assert_eq!(corner, [16, 0, 0, 0, 0, 0, 0, 0]);
    let ramp = glyph!("tests/screens/fixtures/tones.pgm" { cell: 5x1, scale: 2, threshold: 150 });
    assert_eq!(ramp, [0b11100, 0, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn a_sheet_gives_all_its_cells_or_those_chosen() {
    macro_rules! cells {
        ($($index:tt)+) => {
            charset!("examples/art/sheet.png" { cell: 5x7, gap: 1x0, index: $($index)+ })
        };
    }
    const ALL: [[u8; 8]; 6] = charset!("examples/art/sheet.png" { cell: 5x7, gap: 1x0 });
    assert_eq!(ALL[..2], [PLAY, PAUSE]);
    assert_eq!(cells!(1), [PAUSE]);
    assert_eq!(cells!(..2), [PLAY, PAUSE]);
    assert_eq!(cells!(0..=1), [PLAY, PAUSE]);
    assert_eq!(cells!(1..2), [PAUSE]);
    assert_eq!(cells!(4..), ALL[4..]);
}

#[test]
fn art_files_give_glyphs_by_name_or_place() {
    assert_eq!(glyph!("examples/art/icons.txt" { name: door }), DOOR);
    assert_eq!(glyph!("examples/art/icons.txt" { index: 0 }), DOOR);
    let cup = [10, 0, 30, 29, 30, 28, 0, 0];
    assert_eq!(glyph!("examples/art/icons.txt" { name: "cup" }), cup);
    assert_eq!(charset!("examples/art/icons.txt")[2], cup);
}

#[test]
fn fonts_give_glyphs_by_character() {
    let (a, b) = ([0, 0, 0, 0, 0, 12, 4, 0], [0, 0, 0, 21, 0, 0, 0, 0]);
    assert_eq!(glyph!("tests/screens/fixtures/tiny.bdf" { char: 'b' }), b);
    assert_eq!(charset!("tests/screens/fixtures/tiny.bdf"), [a, b]);
    assert_eq!(
        charset!("tests/screens/fixtures/tiny.bdf" { char: 'a'..='b' }),
        [a, b]
    );
    assert_eq!(
        charset!("tests/screens/fixtures/tiny.bdf" { char: "bab" }),
        [b, a, b]
    );
}

#[test]
fn each_macro_warns_of_an_array_that_it_skips() {
    #[expect(deprecated, reason = "`keypad` is skipped")]
    const BOTH: [[u8; 8]; 2] = charset!("examples/art/kettle.ino");
    #[expect(deprecated, reason = "`keypad` is skipped")]
    const SECOND: [u8; 8] = glyph!("examples/art/kettle.ino" { index: 1 });
    #[deny(deprecated)]
    const STEAM: [u8; 8] = glyph!("examples/art/kettle.ino" { name: steam });
    assert_eq!([BOTH[1], SECOND, STEAM], [[9, 18, 9, 18, 0, 0, 0, 0]; 3]);
}
