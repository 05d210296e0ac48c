//! What the browser page does to pictures.

use lcd_glyphs::CellSize::Dots5x8;
use lcd_glyphs::{Edit, Options, Picture, from_art};

fn picture(rows: &[&str]) -> Picture {
    from_art(rows, &Options::default(), Dots5x8).unwrap()
}

#[track_caller]
fn check(before: &[&str], edit: Edit, after: &[&str]) {
    let edited = picture(before).edited(edit, Dots5x8);
    assert_eq!(edited.to_art(Dots5x8), picture(after).to_art(Dots5x8));
}

#[test]
fn art_has_every_row() {
    let mut expected = ["....."; 8];
    expected[0] = "#..#.";
    assert_eq!(picture(&["#..#."]).to_art(Dots5x8), expected);
}

#[test]
fn dots_cross_cells_and_come_back_round() {
    let shift = |right, down| Edit::Shift { right, down };
    check(&["....#....#"], shift(1, 0), &["#....#...."]);
    check(&["##........"], Edit::Mirror, &["........##"]);
    let mut last = ["....."; 8];
    last[7] = "....#";
    check(&["#...."], shift(-1, -1), &last);
}

#[test]
fn a_flip_uses_the_cursors_row_only_if_the_glyph_does() {
    let mut rows = ["....."; 8];
    rows[6] = "#....";
    check(&["#...."], Edit::Flip, &rows);
    rows[7] = "....#";
    check(&rows, Edit::Flip, &["....#", "#...."]);
}

#[test]
fn resizing_keeps_the_top_left() {
    let resize = |columns| Edit::Resize { columns, rows: 1 };
    check(&["#...#"], resize(2), &["#...#....."]);
    check(&["#...#####."], resize(0), &["#...#"]);
}

#[cfg(feature = "image")]
proptest::proptest! {
    #![proptest_config(proptest::test_runner::Config::with_cases(24))]

    /// Blocks of equal dots and empty columns are what make an image's grid doubtful.
    #[test]
    fn a_png_reads_back(
        (columns, rows) in (1..9_usize, 1..3_usize),
        block in 1..7_usize,
        pattern in proptest::prop_oneof![0..3_u64, proptest::num::u64::ANY],
    ) {
        let is_lit = |x: usize, y: usize| pattern >> ((x / block + y / block * 7) % 64) & 1 == 1;
        let row = |y| (0..columns * 5).map(|x| if is_lit(x, y) { '#' } else { '.' }).collect();
        let art: Vec<String> = (0..rows * 8).map(row).collect();
        let drawn = picture(&art.iter().map(String::as_str).collect::<Vec<_>>());
        let png = lcd_glyphs::export::png(&drawn, Dots5x8).unwrap();
        let mut options = Options::default();
        if let Some(written) = png.options {
            assert_eq!(written, "{ scale: 10, gap: 0x0 }");
            (options.scale, options.gap) = (Some(10), Some(lcd_glyphs::Size::default()));
        }
        let read = lcd_glyphs::from_bytes(&png.bytes, &options, Dots5x8, lcd_glyphs::Wanted::Picture);
        assert_eq!(read.unwrap().picture.to_art(Dots5x8), art);
    }
}
