//! Other people's sheets and fonts. Expected dots come from the reference tables and from the
//! fonts' own hex rows, read here with none of the crate's code.

use std::collections::BTreeMap;
use std::path::PathBuf;

use lcd_glyphs::{Baseline, BdfFont};

use crate::{SIZE, options, set};

fn path(name: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("LCD_REFERENCE_DIR").expect("LCD_REFERENCE_DIR")).join(name)
}

fn read(name: &str) -> String {
    std::fs::read_to_string(path(name)).unwrap()
}

fn hex(digits: &str) -> u8 {
    u8::from_str_radix(digits.trim_start_matches("0x"), 16).unwrap()
}

/// Each character's rows, for fonts whose boxes are at most a byte wide and start at the top left.
fn bitmaps(font: &str) -> BTreeMap<char, Vec<u8>> {
    let glyph = |text: &str| {
        let code = text.lines().next().unwrap().parse().ok()?;
        let rows = text.lines().skip_while(|&line| line != "BITMAP").skip(1);
        let rows = rows.take_while(|&line| line != "ENDCHAR").map(hex);
        Some((char::from_u32(code)?, rows.collect()))
    };
    font.split("\nENCODING ")
        .skip(1)
        .filter_map(glyph)
        .collect()
}

fn top_left(rows: &[u8]) -> [u8; 8] {
    std::array::from_fn(|y| rows.get(y).map_or(0, |row| row >> 3))
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn fonts_that_fit_a_cell_give_their_own_rows() {
    for (name, count) in [("5x8", 1426), ("spleen-5x8", 472), ("display-module-2", 99)] {
        let font = read(&format!("samples/bdf/{name}.bdf"));
        let expected: Vec<_> = bitmaps(&font).values().map(|rows| top_left(rows)).collect();
        assert_eq!(expected.len(), count);
        assert_eq!(set(&font, &options!()), expected, "{name}");
    }
    let spleen = BdfFont::parse(read("samples/bdf/spleen-5x8.bdf").as_bytes()).unwrap();
    assert_eq!(spleen.cell('é', Baseline::Row6, SIZE), Ok(None));
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn a_larger_font_is_moved_to_fit_and_never_cut() {
    let text = read("samples/bdf/6x9.bdf");
    let font = BdfFont::parse(text.as_bytes()).unwrap();
    let mut outcomes = [0; 3];
    for (character, rows) in bitmaps(&text) {
        // A 5x8 window has four places in a 6x9 box; the first that holds every dot is right.
        let window = |(x, y): (u8, usize)| {
            let shifted: Vec<u8> = rows[y..].iter().map(|row| row << x).collect();
            top_left(&shifted)
        };
        let lit = |rows: &[u8]| rows.iter().map(|row| row.count_ones()).sum::<u32>();
        let windows = [(0, 0), (1, 0), (0, 1), (1, 1)].map(window);
        let place = windows.iter().position(|window| lit(window) == lit(&rows));
        let cell = font.cell(character, Baseline::Row6, SIZE).ok();
        let actual = cell.map(|cell| cell.unwrap_or_default().rows(SIZE).to_vec());
        assert_eq!(
            actual,
            place.map(|place| windows[place].to_vec()),
            "{character}"
        );
        outcomes[place.map_or(2, |place| place.min(1))] += 1;
    }
    assert!(outcomes.iter().all(|&count| count > 0), "{outcomes:?}");
}

#[cfg(feature = "image")]
mod images {
    use lcd_glyphs::{Ink, Options};

    use super::{bitmaps, hex, path, read, top_left};
    use crate::{cells, options, picture, refused, set, size};

    fn sheet(name: &str) -> Vec<u8> {
        std::fs::read(path("samples/sheets").join(name)).unwrap()
    }

    #[test]
    #[ignore = "needs LCD_REFERENCE_DIR"]
    fn the_a02_sheet_equals_the_rom() {
        let table = read("roms/dots/a02.tsv");
        let rows = table.lines().skip(1).map(|line| {
            let mut rows = line.split_whitespace().skip(1).map(hex);
            std::array::from_fn(|_| rows.next().unwrap())
        });
        let expected: Vec<[u8; 8]> = rows.chain([[0; 8]; 80]).collect();
        assert_eq!(
            set(sheet("hd44780a02.pbm"), &options!(ink: Ink::Light)),
            expected
        );
    }

    #[test]
    #[ignore = "needs LCD_REFERENCE_DIR"]
    fn the_ascii_sheet_equals_the_font_it_was_made_from() {
        let font = bitmaps(&read("samples/bdf/5x8.bdf"));
        let expected: Vec<_> = (' '..='~').map(|c| top_left(&font[&c])).collect();
        let cells = set(sheet("ascii_5x8.png"), &options!(ink: Ink::Light));
        assert_eq!((cells.len(), &cells[..95]), (96, &expected[..]));
    }

    #[test]
    #[ignore = "needs LCD_REFERENCE_DIR"]
    fn every_sheet_gives_the_pixels_that_its_description_names() {
        let light = options!(ink: Ink::Light);
        let short = Options {
            cell: Some(size(5, 7)),
            ..light.clone()
        };
        let gapped = Options {
            gap: Some(size(1, 0)),
            ..light.clone()
        };
        // The columns and rows, the pixels from cell to cell, and the green of opaque ink.
        let sheets = [
            ("iso_8859_5_5x7.png", short, (16, 12), (5, 7), 255),
            ("latin1_5x8_lcd.png", gapped, (16, 17), (6, 8), 255),
            ("progressbar_80x8.png", light, (16, 1), (5, 8), 255),
            ("progressbar_80x8.png", options!(), (16, 1), (5, 8), 0),
            ("pydPiper_splash.png", options!(), (20, 2), (5, 8), 0),
        ];
        for (name, options, (columns, rows), (across, down), green) in sheets {
            let pixels = image::load_from_memory(&sheet(name)).unwrap().into_rgba8();
            let mut expected = vec![[0u8; 8]; columns * rows];
            for (x, y, pixel) in pixels.enumerate_pixels() {
                let (x, y) = (x as usize, y as usize);
                if x % across < 5 && (pixel[1], pixel[3]) == (green, 255) {
                    expected[y / down * columns + x / across][y % down] |= 16 >> (x % across);
                }
            }
            let picture = picture(sheet(name), &options).unwrap();
            assert_eq!(
                (picture.columns(), cells(&picture)),
                (columns, expected),
                "{name}"
            );
        }
        refused(
            picture(sheet("iso_8859_5_5x7.png"), &options!()),
            &["80x84", "{ cell: 5x7 }"],
        );
        refused(
            picture(sheet("latin1_5x8_lcd.png"), &options!()),
            &["96x136", "gap: 1x0"],
        );
    }

    #[test]
    #[ignore = "needs LCD_REFERENCE_DIR"]
    fn every_png_gives_cells_or_a_remedy_and_interlaced_twins_agree() {
        // Most are 32x32, which fits no grid, so each is also read as one cell for each pixel.
        let by_pixel = options!(cell: size(1, 1), gap: size(0, 0), scale: 1);
        let settled = Options {
            threshold: Some(128),
            ..by_pixel.clone()
        };
        let read = |path: &std::path::Path| {
            let bytes = std::fs::read(path).unwrap();
            [&options!(), &by_pixel, &settled].map(|options| picture(&bytes, options))
        };
        let (mut images, mut twins) = (0, 0);
        for entry in std::fs::read_dir(path("samples/pngsuite")).unwrap() {
            let path = entry.unwrap().path();
            let name = path.file_name().unwrap().to_str().unwrap();
            if !name.ends_with(".png") {
                continue;
            }
            let outcomes = read(&path);
            assert!(outcomes[2].is_ok(), "{name}: {:?}", outcomes[2]);
            for error in outcomes.iter().filter_map(|outcome| outcome.as_ref().err()) {
                let message = error.to_string();
                assert!(
                    message.contains("pixel") && message.contains("`{ "),
                    "{name}: {error}"
                );
            }
            let twin = path.with_file_name(format!("{}n{}", &name[..3], &name[4..]));
            if &name[3..4] == "i" && twin.exists() {
                assert_eq!(outcomes, read(&twin), "{name}");
                twins += 1;
            }
            images += 1;
        }
        assert_eq!((images, twins), (161, 33));
    }
}
