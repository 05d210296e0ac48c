//! The run-time tables against the compiler, for every character of the Basic Multilingual Plane.

use std::collections::BTreeSet;

use lcd_compiler::model::Byte;
use lcd_glyphs::rom::Rom;
use lcd_runtime::export::{self, Flash, characters, write_text};
use unicode_normalization::UnicodeNormalization;

use crate::{compile, manual_table};

const ALL_FOLDS: &str = "case, accents, hiragana, signs";

/// The last two share next to nothing with the others, so one list stands for all their pairs.
const FOLDS: [&str; 6] = ["", "case", "accents", "hiragana", "signs", ALL_FOLDS];

/// The character map, and the bytes of all the tables of a `&str` field.
fn tables(options: &str) -> (Vec<u8>, usize) {
    let block = compile(options, r#"screen S(text: &str) { "{text:8}" }"#).unwrap();
    let screen = &block.screens[0];
    let charmap = &block.tables[block.display_tables.charmap.unwrap().0];
    (charmap.clone(), screen.table_bytes(&block.tables))
}

fn at_run_time(charmap: &[u8], text: &str) -> Vec<u8> {
    let mut cells = [0; 8];
    let used = write_text(&mut cells, characters(text, Flash::new(charmap)));
    cells[..used].to_vec()
}

fn escaped(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

/// The cells of each text as a row of its own.
fn while_compiling(options: &str, texts: &[&str]) -> Vec<Vec<Byte>> {
    let screens = texts.chunks(4).enumerate().map(|(index, texts)| {
        let rows = texts.iter().map(|text| format!("{:?},", escaped(text)));
        format!("screen S{index} {{ {} }}", rows.collect::<String>())
    });
    let block = compile(options, &screens.collect::<String>()).unwrap();
    let pages = block.screens.into_iter().flat_map(|screen| screen.pages);
    pages.flat_map(|page| page.cells).collect()
}

/// Each character, and its decomposed form. That of Hangul is letters, which come one by one.
fn texts() -> Vec<String> {
    let characters = ('\0'..='\u{FFFF}').chain(['🔔', '🅿', '\u{10041}']);
    let forms = characters.flat_map(|character| {
        let (whole, parts) = (character.to_string(), character.nfd().collect());
        let differs = parts != whole && !('가'..='힣').contains(&character);
        [Some(whole), differs.then_some(parts)]
    });
    forms.flatten().collect()
}

fn assert_all_refused(options: &str, texts: &[&str]) {
    // A raw code keeps a mark from joining the text before it.
    let row: Vec<_> = texts.iter().map(|text| escaped(text)).collect();
    let row = row.join("{0x20}");
    let errors = compile(options, &format!("screen S {{ {row:?} }}")).unwrap_err();
    let errors = errors.concat();
    for text in texts {
        let first = u32::from(text.nfc().next().unwrap());
        assert!(
            errors.contains(&format!("(U+{first:04X}")),
            "{text:?} is lost with {options}"
        );
    }
}

/// A large display reads its text in this way.
#[test]
fn quick_text_has_the_same_cells() {
    let (charmap, _) = tables(&format!("rom: a00, fold: [{ALL_FOLDS}]"));
    let others = "é\u{301}\u{200D}\u{AD}\u{3099}\u{FE0F}ガ⁻¹🔔".chars();
    let characters: Vec<_> = ('\0'..='\u{80}').chain(others).collect();
    for (first, second) in characters
        .iter()
        .flat_map(|a| characters.iter().map(move |b| (a, b)))
    {
        for text in [
            format!("{first}{second}"),
            format!("a{first}{second}bcdefg"),
        ] {
            let mut cells = [0; 8];
            let quick = export::quick(export::characters(&text, Flash::new(&charmap)));
            let used = write_text(&mut cells, quick);
            assert_eq!(cells[..used], at_run_time(&charmap, &text), "{text:?}");
        }
    }
}

fn sweep(rom: &str) {
    let texts = texts();
    for folds in FOLDS {
        let options = format!("rom: {rom}, fold: [{folds}]");
        let (charmap, _) = tables(&options);
        let mapped = texts
            .iter()
            .map(|text| (text.as_str(), at_run_time(&charmap, text)));
        // Only at run time do invisible characters take no cell, and line ends one.
        let mapped = mapped.filter(|(text, codes)| {
            let is_line_end = text
                .starts_with(|it: char| it.is_control() || ('\u{2028}'..='\u{2029}').contains(&it));
            !(codes.is_empty() || (is_line_end && codes == b" "))
        });
        let (unknown, known): (Vec<_>, Vec<_>) = mapped.partition(|(text, codes)| {
            codes.iter().all(|code| *code == b'?')
                && !["?", "？"].contains(text)
                && !(*text == "¿" && folds.contains("signs"))
        });

        let rows: Vec<&str> = known.iter().map(|(text, _)| *text).collect();
        for ((text, mut codes), row) in known.into_iter().zip(while_compiling(&options, &rows)) {
            assert!(
                codes.iter().all(|code| *code >= 0x10),
                "{text:?} with {options}"
            );
            codes.resize(row.len(), b' ');
            let cells: Vec<_> = codes.into_iter().map(Byte::Fixed).collect();
            assert_eq!(cells, row, "{text:?} with {options}");
        }

        // No list of folds makes the compiler accept more than all of them do.
        if folds == ALL_FOLDS {
            let mut rows: Vec<&str> = unknown.iter().map(|(text, _)| *text).collect();
            // Ideographs, Hangul and private use are most of the plane, and have no other forms.
            rows.retain(|text| {
                !text
                    .starts_with(|c| matches!(c, '\u{3400}'..='\u{9FFF}' | '\u{AC00}'..='\u{F8FF}'))
            });
            for texts in rows.chunks(100) {
                assert_all_refused(&options, texts);
            }
        }
    }
}

/// A cell of the ROM, or the rows of a slot.
type Look = Result<u8, Vec<u8>>;

fn drawn_at_run_time(charmap: &[u8], letters: &[u8], text: &str) -> Vec<Look> {
    let (mut slots, mut cells) = ([0; export::LETTER_BYTES], [b' '; 20]);
    export::render_in_rounds(&mut slots, 8, &[], |slots| {
        let letters = &mut export::letters::<8>(slots, Flash::new(letters), u8::MAX).1;
        let text = characters(text, Flash::new(charmap));
        write_text(&mut cells, export::with_letters(text, letters))
    });
    let mut rows = vec![Vec::new(); 8];
    export::for_each_letter_row(&mut slots, 8, |code, row| rows[usize::from(code)].push(row));
    let look = |code: u8| rows.get(usize::from(code)).cloned().map_or(Ok(code), Err);
    cells.map(look).into()
}

/// The character, its decomposed form, and that with any of the `twins` in place of what it equals.
fn equal_spellings(character: char, twins: &[char]) -> BTreeSet<String> {
    let mut all = BTreeSet::from([character.to_string(), character.nfd().collect()]);
    for twin in twins {
        let usual: String = twin.nfd().collect();
        let replaced = all.iter().map(|it| it.replace(&usual, &twin.to_string()));
        all.extend(Vec::from_iter(replaced));
    }
    // The runtime joins two marks only to a letter of Latin-1 or of the Greek page.
    all.retain(|it| !it.starts_with("\u{1FBE}\u{308}") || it.chars().count() < 3);
    all
}

#[test]
#[ignore = "exhaustive"]
fn every_character_of_the_font_is_drawn_as_it_is_when_compiled() {
    let characters = lcd_glyphs::font::characters().chain('ァ'..='ヶ');
    let characters = characters.filter(|it| *it != '\u{AD}');
    let is_twin = |it: &char| it.nfc().ne([*it]);
    let twins: Vec<char> = ('\0'..='\u{2FFF}').filter(is_twin).collect();
    let texts: Vec<String> = characters
        .flat_map(|it| equal_spellings(it, &twins))
        .collect();
    let screen = |(index, text): (_, &String)| format!("screen S{index} {{ {:?} }}", escaped(text));
    let screens: String = texts.iter().enumerate().map(screen).collect();
    let fixed = |byte: &Byte| match byte {
        Byte::Fixed(byte) => *byte,
        Byte::Field(_) => panic!("there is no field"),
    };
    for (rom, folds) in Rom::NAMES
        .into_iter()
        .flat_map(|rom| [(rom, ""), (rom, ALL_FOLDS)])
    {
        // The schwa is in no script.
        let scripts = r#"latin, cyrillic, greek, hebrew, katakana, vietnamese, symbols, "Əəǝ""#;
        let options = format!(
            "rom: {rom}, fold: [{folds}], fallback: builtin, run_time_letters: [{scripts}]"
        );
        let block = compile(&options, &screens).unwrap();
        let [charmap, letters] = [block.display_tables.charmap, block.display_tables.letters]
            .map(|table| &block.tables[table.unwrap().0]);
        for (text, screen) in texts.iter().zip(&block.screens) {
            let page = &screen.pages[0];
            let look = |code: u8| match page.slots.iter().find(|slot| slot.index == code.into()) {
                Some(slot) => Err(slot.rows.iter().map(fixed).collect()),
                None => Ok(code),
            };
            let expected: Vec<Look> = page.cells[0].iter().map(fixed).map(look).collect();
            assert_eq!(
                drawn_at_run_time(charmap, letters, text),
                expected,
                "{text:?} with {options}"
            );
        }
    }
}

macro_rules! sweeps {
    ($($rom:ident),+) => {$(
        #[test]
        #[ignore = "exhaustive"]
        fn $rom() {
            sweep(stringify!($rom));
        }
    )+};
}

sweeps!(a00, a02, cyrillic, st7066u_0b, st7032, hebrew);

/// Compares a table of the manual with the size that its first column gives on each ROM, and
/// counts its rows.
fn assert_sizes(heading: &str, size: impl Fn(&str, &str) -> usize) -> usize {
    let table = manual_table(heading);
    let row = |row: &Vec<&str>| Rom::NAMES.map(|rom| size(rom, row[0]).to_string());
    let sizes: Vec<_> = table.iter().map(row).collect();
    assert_eq!(table.iter().map(|row| &row[1..]).collect::<Vec<_>>(), sizes);
    table.len()
}

#[test]
fn the_manual_gives_the_sizes_of_the_character_maps() {
    let size = |rom: &str, folds: &str| tables(&format!("rom: {rom}, fold: {folds}")).1;
    assert_eq!(assert_sizes("| `fold` |", size), FOLDS.len());
}

#[test]
fn the_manual_gives_the_sizes_of_the_letters() {
    let size = |rom: &str, script: &str| {
        let block = compile(&format!("rom: {rom}, run_time_letters: {script}"), "").unwrap();
        (block.display_tables.letters).map_or(0, |table| block.tables[table.0].len())
    };
    assert_eq!(assert_sizes("| `run_time_letters` |", size), 7);
}
