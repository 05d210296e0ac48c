use lcd_glyphs::{CellSize, Options, Selection, Wanted, file, from_art, from_bytes, list};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use proptest::{collection::vec, option};

use crate::{SIZE, bdf, cells, code, configs, options, set, size};

fn any_options() -> impl Strategy<Value = Options> {
    let side = || prop_oneof![9 => 0..12u32, 1 => select(vec![50, 80, u32::MAX / 5, u32::MAX])];
    let any_size = || option::weighted(0.15, (side(), side()).prop_map(|(w, h)| size(w, h)));
    let range = (0..3usize, option::of(0..4usize));
    let index = range.prop_map(|(start, end)| Selection::Range { start, end });
    let grid = (
        any_size(),
        any_size(),
        any_size(),
        option::weighted(0.1, side()),
    );
    let rest = (
        option::weighted(0.1, any::<u8>()),
        option::weighted(0.2, index),
    );
    (grid, rest, any::<[bool; 3]>()).prop_map(|(grid, rest, [mirror, flip, invert])| {
        let ((cell, gap, margin, scale), (threshold, index)) = (grid, rest);
        Options {
            cell,
            gap,
            margin,
            scale,
            threshold,
            index,
            mirror,
            flip,
            invert,
            ..options!()
        }
    })
}

fn good_files() -> Vec<Vec<u8>> {
    let font = bdf::font("FONTBOUNDINGBOX 5 8 0 -1", &[(65, "9 2 -1 0", "8000 4000")]);
    let art = "a:\n█·███\n·····\n\n/* b */ byte b[2][8] = {{B01, 0x1F}, {3}};\nc: 1, 2 # rows\n";
    let texts = [
        &font,
        art,
        code::SKETCH,
        code::SCRIPT,
        code::CRATE,
        configs::ESPHOME,
        configs::KLIPPER,
    ];
    let texts = texts.into_iter().map(Vec::from);
    #[cfg(feature = "image")]
    let texts = texts.chain(crate::images::files());
    texts.collect()
}

/// Whatever comes back must be usable: a whole rectangle of cells, or a one-line message.
fn read_soundly(bytes: &[u8], options: &Options) {
    if let Ok(listing) = list(bytes, options, SIZE) {
        assert!(
            listing
                .items
                .iter()
                .all(|item| item.picture.is_some() || item.doubt.is_some())
        );
    }
    for (size, wanted) in [(SIZE, Wanted::Set), (CellSize::Dots5x10, Wanted::Picture)] {
        match from_bytes(bytes, options, size, wanted) {
            Ok(lcd_glyphs::Reading { picture, .. }) => {
                assert_eq!(picture.columns() * picture.rows(), picture.cells().len())
            }
            Err(error) => assert_eq!(error.to_string().lines().count(), 1, "{error}"),
        }
    }
}

const PIECES: &str = "#|.|█|·|#####|01110|\n|\n|\n\n| |a|ż|:|::|=|{|}|[|]|(|)|,|;|0x|0b|B|1|31|\
    99999999999|//|/*|*/|bytes|&|a = |a:|\u{FEFF}|\r|STARTFONT 2.1\n|STARTCHAR a\nENCODING 65\n|\
    BBX 0 65535 -32768 32767\n|BBX 1 1 0 0\n|BITMAP\n|80\n|ENDCHAR\n|ENDFONT\n";

const CODE_PIECES: &str = "{|}|[|]|(|)|,|;|=|:|\n|\n| |a|ż|.|&|*|!|<|>|0|4|0b00100|1'0|\\|\"|'|\"\"\"|\
    \"01110\"|b\"\\x04\"|r#\"|\"#|R\"(|)\"|//|/*|*/|#|#if A\n|#else\n|#define a |byte a[8] = |\
    a[][2] = |const A: [u8; 8] = |def f():\n|fn f() |void f() |new |vec|bytearray|createChar(|\
    0, 0, 4, 14, 4, 0, 0, 0";

const CONFIG_PIECES: &str = "user_characters:|user_characters:\n|\n|\n  |\n    | |- |position: |data: |\
    [|]|{|}|,|:|#|ż|&a|*a|\"|0|9|0b00100|0, 0, 4, 14, 4, 0, 0, 0|[display_glyph a]\n|[b]\n|\
    hd44780_data:|\n ..*..|\n *****\n *****\n *****\n *****";

fn pieces(all: &'static str) -> impl Strategy<Value = String> {
    vec(select(Vec::from_iter(all.split('|'))), 0..24).prop_map(|pieces| pieces.concat())
}

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(44780),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn no_bytes_panic(bytes in vec(prop_oneof![Just(0), Just(0xFF), any::<u8>()], 0..40)) {
        read_soundly(&bytes, &options!());
        prop_assert!(!file::decode(&bytes).unwrap_or_default().contains(['\r', '\0']));
    }

    #[test]
    fn no_text_panics(pieces in vec(select(Vec::from_iter(PIECES.split('|'))), 0..16)) {
        read_soundly(pieces.concat().as_bytes(), &options!(flip: true));
        if let Err(error) = from_art(&pieces, &options!(flip: true), SIZE) {
            prop_assert!(error.row().is_none_or(|row| row < pieces.len()));
        }
    }

    #[test]
    fn no_code_or_configuration_panics(
        start in select(vec!["", "int x;\n", "import x\n", "fn x() {};\n"]),
        text in prop_oneof![3 => pieces(CODE_PIECES), 1 => pieces(CONFIG_PIECES)],
    ) {
        let file = format!("{start}{text}");
        read_soundly(file.as_bytes(), &options!(name: "a".to_owned()));
    }

    #[test]
    fn no_damage_or_option_panics(
        mut bytes in select(good_files()),
        damage in vec((any::<Index>(), option::of(prop_oneof![b'0'..=b'9', any::<u8>()])), 0..3),
        options in any_options(),
    ) {
        for (place, byte) in damage {
            let place = place.index(bytes.len());
            bytes.splice(place..=place, byte);
        }
        read_soundly(&bytes, &options);
    }
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn a_loaded_glyph_reads_back_whatever_the_comments_say(
        rows in proptest::array::uniform8(0..32u8),
        words in pieces(CODE_PIECES),
    ) {
        let list = rows.map(|row| row.to_string()).join(", ");
        let words = words.replace(['\n', '\\'], " ");
        let sketch = format!("// {words}\nbyte a[] = {{{list}}};\nvoid f() {{ createChar(0, a); }}");
        let script = format!("import lcd # {words}\na = [{list}]\nlcd.create_char(0, a)");
        for file in [sketch, script] {
            prop_assert_eq!(set(file, &options!()), [rows]);
        }
    }

    #[test]
    fn written_glyphs_read_back(glyphs in vec(proptest::array::uniform8(0..32u8), 1..5)) {
        let spellings: [fn(u8) -> String; 4] = [
            |row| format!("{row:05b}\n").replace('1', "#").replace('0', "."),
            |row| format!("B{row:05b},\r\n"),
            |row| format!("{row:#04x} "),
            |row| format!("{row}, "),
        ];
        for spell in spellings {
            let blocks: Vec<String> = glyphs.iter().map(|rows| rows.map(spell).concat()).collect();
            prop_assert_eq!(&set(blocks.join("\n\n"), &options!()), &glyphs);
        }
    }

    #[test]
    fn turning_art_is_turning_its_text(rows in vec("[#.]{10}", 12..=16)) {
        let turn = |row: &String| row.chars().rev().collect::<String>();
        let turned: Vec<String> = rows.iter().rev().map(turn).collect();
        let read = |rows: &[String], options| {
            let rows: Vec<&str> = rows.iter().map(String::as_str).collect();
            cells(&from_art(&rows, &options, SIZE).unwrap())
        };
        prop_assert_eq!(read(&rows, options!(mirror: true, flip: true)), read(&turned, options!()));
    }
}
