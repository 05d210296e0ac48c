use image::imageops::{self, FilterType};
use image::{Rgba, RgbaImage};
use lcd_glyphs::{CellSize, Selection, Size, Wanted, from_bytes};

use crate::images::{BLACK, GLYPH, WHITE, drawn, png};
use crate::{options, picture, refused, set, size, warnings};

fn enlarged(image: &RgbaImage, scale: u32, filter: FilterType) -> RgbaImage {
    imageops::resize(image, image.width() * scale, image.height() * scale, filter)
}

fn blocky(image: &RgbaImage, scale: u32) -> Vec<u8> {
    png(enlarged(image, scale, FilterType::Nearest))
}

/// Glyphs whose second row is their index.
fn numbered(indices: std::ops::Range<u8>) -> Vec<[u8; 8]> {
    indices
        .map(|index| [17, index, 4, 0, 0, 0, 31, 0])
        .collect()
}

/// The numbered glyphs as 5x7 cells, on a ground that shows in the gaps and margins.
fn sheet(count: Size, gap: Size, margin: u32, end: Size, ground: [u8; 4]) -> RgbaImage {
    let width = margin + count.width * (5 + gap.width) - gap.width + end.width;
    let height = margin + count.height * (7 + gap.height) - gap.height + end.height;
    let mut image = RgbaImage::from_pixel(width, height, Rgba(ground));
    for (index, rows) in (0..).zip(numbered(0..(count.width * count.height) as u8)) {
        let x = margin + index % count.width * (5 + gap.width);
        let y = margin + index / count.width * (7 + gap.height);
        imageops::replace(
            &mut image,
            &drawn(&rows[..7], BLACK, WHITE),
            x.into(),
            y.into(),
        );
    }
    image
}

#[test]
fn enlargements_are_recognised() {
    for scale in [1, 2, 3, 7, 8, 10] {
        for rows in [&GLYPH[..], &GLYPH[..7]] {
            assert_eq!(
                set(blocky(&drawn(rows, BLACK, WHITE), scale), &options!()),
                [GLYPH]
            );
        }
    }
    let tall = blocky(&drawn(&[GLYPH, [1; 8]].concat(), BLACK, WHITE), 10);
    assert_eq!(set(tall, &options!()), [GLYPH, [1; 8]]);
}

#[test]
fn options_overrule_an_enlargement() {
    let file = blocky(&drawn(&GLYPH, BLACK, WHITE), 10);
    assert_eq!(set(&file, &options!(scale: 1)).len(), 100);
    assert_eq!(set(&file, &options!(cell: size(5, 8))).len(), 100);
    assert_eq!(set(&file, &options!(cell: size(50, 80))), [GLYPH]);
    refused(
        picture(&file, &options!(scale: 3)),
        &["50x80", "scale of 3"],
    );
    assert_eq!(
        refused(picture(&file, &options!(scale: 0)), &[]).option(),
        Some("scale")
    );
}

#[test]
fn the_pixels_prove_that_a_sheet_is_no_enlargement() {
    let cell = drawn(&GLYPH, BLACK, WHITE);
    let file = png(RgbaImage::from_fn(50, 80, |x, y| cell[(x % 5, y % 8)]));
    assert_eq!(set(&file, &options!()), [GLYPH; 100]);
    refused(picture(&file, &options!(scale: 10)), &["(0, 0)", "one dot"]);
}

#[test]
fn a_flawed_or_smoothed_enlargement_is_not_taken_for_a_sheet() {
    let cell = drawn(&GLYPH, BLACK, WHITE);
    let mut flawed = enlarged(&cell, 10, FilterType::Nearest);
    flawed.put_pixel(43, 7, Rgba(BLACK));
    let flawed = png(flawed);
    refused(
        picture(&flawed, &options!()),
        &["(43, 7)", "{ scale: 10 }", "{ scale: 1 }"],
    );
    assert_eq!(set(&flawed, &options!(scale: 10)), [GLYPH]);

    let smooth = png(enlarged(&cell, 10, FilterType::Triangle));
    refused(
        picture(&smooth, &options!(threshold: 128)),
        &["{ scale: 10 }"],
    );
    refused(picture(&smooth, &options!(scale: 10)), &["threshold"]);
    assert_eq!(set(&smooth, &options!(scale: 10, threshold: 128)), [GLYPH]);
}

#[test]
fn one_tone_is_an_enlargement_only_if_no_display_could_show_it() {
    let solid = |width, height| png(RgbaImage::from_pixel(width, height, Rgba(BLACK)));
    assert_eq!(set(solid(50, 80), &options!()), [[31; 8]]);
    assert_eq!(set(solid(10, 8), &options!()), [[31; 8]; 2]);
    refused(
        picture(solid(20, 16), &options!()),
        &["4x2", "{ scale: 2 }", "2x1"],
    );
    assert_eq!(
        set(solid(20, 16), &options!(cell: size(5, 8))),
        [[31; 8]; 8]
    );
}

#[test]
fn gaps_and_margins_may_hold_anything_and_end_in_any_way() {
    let gap = size(1, 2);
    for ground in [WHITE, BLACK, [255, 0, 255, 255], [0; 4]] {
        for (margin, end) in [(0, size(0, 0)), (0, gap), (3, size(3, 3)), (3, size(0, 0))] {
            let image = sheet(size(3, 2), gap, margin, end, ground);
            let options = options!(cell: size(5, 7), gap: gap, margin: size(margin, margin));
            for scale in [1, 4] {
                assert_eq!(set(blocky(&image, scale), &options), numbered(0..6));
            }
        }
    }
}

#[test]
fn a_sheet_keeps_its_shape_until_cells_are_picked() {
    let file = png(sheet(size(3, 2), size(0, 0), 0, size(0, 0), WHITE));
    let whole = picture(&file, &options!(cell: size(5, 7))).unwrap();
    assert_eq!((whole.columns(), whole.rows()), (3, 2));
    let index = Selection::Range {
        start: 2,
        end: Some(5),
    };
    let part = picture(&file, &options!(cell: size(5, 7), index: index)).unwrap();
    assert_eq!((part.rows(), crate::cells(&part)), (1, numbered(2..5)));
    let flipped = set(&file, &options!(cell: size(5, 7), flip: true));
    assert_eq!(flipped[1], [31, 0, 0, 0, 4, 1, 17, 0]);
}

#[test]
fn a_size_that_fits_no_grid_is_refused_with_one_that_would() {
    let gapped = |columns| png(sheet(size(columns, 1), size(1, 0), 0, size(0, 0), WHITE));
    refused(
        picture(gapped(3), &options!()),
        &["17x7", "{ cell: 5x7, gap: 1x0 }"],
    );
    let wide = picture(gapped(3), &options!(cell: size(6, 7)));
    assert_eq!(refused(wide, &["6x7", "gap: 1x0"]).option(), Some("cell"));
    // Six cells with gaps are as wide as seven without.
    refused(
        picture(gapped(6), &options!()),
        &["35x7", "{ gap: 1x0 }", "{ gap: 0x0 }"],
    );
    assert_eq!(set(gapped(6), &options!(gap: size(1, 0))), numbered(0..6));
    assert_eq!(set(gapped(6), &options!(gap: size(0, 0))).len(), 7);
}

#[test]
fn a_tall_cell_takes_ten_or_eleven_rows() {
    let size = CellSize::Dots5x10;
    for height in [10, 11] {
        let rows: Vec<u8> = (1..=height).collect();
        let file = png(drawn(&rows, BLACK, WHITE));
        let picture = from_bytes(&file, &options!(), size, Wanted::Picture)
            .unwrap()
            .picture;
        assert_eq!(picture.cells(), [lcd_glyphs::Cell::from_rows(rows)]);
    }
}

#[test]
fn a_sheet_whose_gaps_are_nearly_empty_gets_a_warning() {
    let clean = sheet(size(5, 1), size(1, 0), 0, size(1, 0), WHITE);
    // The first gap may be the one that is entered.
    for (x, y) in [(29, 6), (5, 0)] {
        let mut image = clean.clone();
        image.put_pixel(x, y, Rgba(BLACK));
        let file = png(image);
        assert_eq!(set(&file, &options!()).len(), 6);
        assert!(warnings(&file, &options!())[0].contains("{ gap: 1x0 }"));
        assert_eq!(set(&file, &options!(gap: size(1, 0))), numbered(0..5));
        assert!(warnings(&file, &options!(gap: size(0, 0))).is_empty());
    }
    let gapless = png(sheet(size(6, 1), size(0, 0), 0, size(0, 0), WHITE));
    assert!(warnings(gapless, &options!()).is_empty());
}

/// A cell that is read has its pixels checked, so a doubtful pixel shows which ones were.
#[test]
fn one_cell_of_a_sheet_is_read_without_the_others() {
    let mut image = RgbaImage::from_fn(50, 8, |x, y| drawn(&GLYPH, BLACK, WHITE)[(x % 5, y)]);
    for x in (7..50).step_by(5) {
        image.put_pixel(x, 7, Rgba([128, 128, 128, 255]));
    }
    let file = png(image);
    assert_eq!(set(&file, &options!(index: Selection::One(0))), [GLYPH]);
    refused(picture(&file, &options!()), &["(7, 7)"]);
}
