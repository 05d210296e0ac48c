//! The built-in ROMs, and users' tables.

use lcd_glyphs::Baseline;
use lcd_glyphs::rom::Rom;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const EXAMPLE: &str = "# Made to order\nextends a00\n\n0x5C \\\n0x80-0x81 ą U+0107  # Polish\n";

fn table(text: &str) -> Rom {
    Rom::parse(text.as_bytes()).unwrap()
}

#[test]
fn each_name_gives_its_own_rom() {
    let telling = [
        ("a00", '°', 0xDF),
        ("a02", 'Б', 0x80),
        ("cyrillic", 'Б', 0xA0),
        ("st7066u_0b", '°', 0xB2),
        ("st7032", '°', 0xF2),
        ("hebrew", '\u{5EA}', 0xBA),
    ];
    assert_eq!(telling.map(|(name, ..)| name), Rom::NAMES);
    for (name, character, code) in telling {
        let rom = Rom::builtin(name).unwrap();
        assert_eq!(rom.code(character), Some(code), "{name}");
        assert_eq!(rom.baseline() == Baseline::Row7, name == "a02");
    }
    assert!(Rom::builtin("A00").is_none());
}

#[test]
fn blank_codes_differ_from_unknown_ones() {
    let a00 = Rom::builtin("a00").unwrap();
    assert!(a00.is_blank(0x20) && a00.is_blank(0xA0));
    assert!(!a00.is_blank(0xE9) && !a00.is_blank(0x00) && !a00.is_blank(b'A'));
    assert_eq!(
        [0xA0, 0xE9, 0x00].map(|code| a00.character(code)),
        [None; 3]
    );
}

#[test]
fn a_table_that_extends_nothing_has_only_its_own_characters_and_the_space() {
    let rom = table("baseline 7\n0x41 A B\n0X42 also u+0412\n0xfe\tU+0023 U+1F514");
    let expected = [
        (' ', 0x20),
        ('#', 0xFE),
        ('A', 0x41),
        ('B', 0x42),
        ('В', 0x42),
        ('🔔', 0xFF),
    ];
    assert_eq!(rom.mappings().collect::<Vec<_>>(), expected);
    assert_eq!(rom.character(0x42), Some('B'));
    assert_eq!(rom.baseline(), Baseline::Row7);
    assert!(!rom.is_blank(0x43));
}

#[test]
fn overriding_a_code_drops_its_character_and_look_alikes() {
    let rom = table("extends a00\n0xDF ł\n0xB1 blank\n0xB2 unknown");
    assert_eq!(rom.code('ł'), Some(0xDF));
    for dropped in ['ﾟ', '°', 'ｱ', 'ア', 'ｲ', 'イ'] {
        assert_eq!(rom.code(dropped), None, "{dropped}");
    }
    assert_eq!(rom.code('ウ'), Some(0xB3));
    assert!(rom.is_blank(0xB1) && !rom.is_blank(0xB2));
}

#[test]
fn a_table_wins_over_the_one_it_extends_whatever_the_order() {
    let rom = table("extends a00\n0x80 ° ä ö\n0xEF x");
    assert_eq!(
        ['°', 'ä', 'ö'].map(|c| rom.code(c).unwrap()),
        [0x80, 0x81, 0x82]
    );
    assert_eq!(rom.character(0xE1), Some('ä'));
    assert_eq!(rom, table("extends a00\n0xEF x\n0x80 ° ä ö"));
}

#[test]
fn the_baseline_is_inherited_unless_stated() {
    assert_eq!(table("extends a02").baseline(), Baseline::Row7);
    assert_eq!(table("extends a02\nbaseline 6").baseline(), Baseline::Row6);
}

#[test]
fn the_ohm_sign_stays_apart_from_omega() {
    let rom = table("0x80 \u{2126} \u{3A9}");
    assert_eq!(
        (rom.code('\u{2126}'), rom.code('\u{3A9}')),
        (Some(0x80), Some(0x81))
    );
}

#[test]
fn tables_read_the_same_however_an_editor_saves_them() {
    let marked = format!("\u{FEFF}{EXAMPLE}");
    let saved: [Vec<u8>; 5] = [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.into(),
        EXAMPLE.replace('\n', "\r\n").into(),
        EXAMPLE.replace('\n', "\r").into(),
        EXAMPLE.replace(' ', "\t").replace('\n', " \n ").into(),
    ];
    assert_eq!(table(EXAMPLE).code('ć'), Some(0x81));
    for bytes in saved {
        assert_eq!(Rom::parse(&bytes).unwrap(), table(EXAMPLE));
    }
}

#[test]
fn mistakes_are_named_with_their_line() {
    let mistakes = [
        ("# nothing\n", "line 1: the table names no character"),
        ("\nextend a00", "line 2: a line cannot begin with `extend`"),
        (
            "\u{200B}0x80 a",
            "line 1: a line cannot begin with `<U+200B>0x80`",
        ),
        (
            "extends cyrilic",
            "line 1: `cyrilic` is not a built-in ROM; after `extends`, write `cyrillic`",
        ),
        ("extends", "line 1: `extends` names no ROM"),
        (
            "0x80 a\nextends a00",
            "line 2: `extends` follows another statement",
        ),
        (
            "extends a00\nextends a02",
            "line 2: `extends` follows another statement",
        ),
        ("baseline 8", "line 1: the baseline is not 6 or 7"),
        (
            "baseline 6\nbaseline 7",
            "line 2: line 1 already gives the baseline",
        ),
        ("80 a", "line 1: `80` is not a code"),
        ("0x100 a", "line 1: `0x100` is not a code"),
        ("0x+F a", "line 1: `0x+F` is not a code"),
        ("0x80..0x9F blank", "line 1: `0x80..0x9F` is not a code"),
        ("0x0F a", "line 1: code 0x0F selects a custom glyph"),
        (
            "0x9F-0x80 blank",
            "line 1: the range runs backwards; write `0x80-0x9F`",
        ),
        ("0x80", "line 1: the line names no character"),
        ("0x80 ab", "line 1: `ab` is not one character"),
        ("0x80 a blank", "line 1: `blank` is not one character"),
        ("0x80 e\u{301}", "line 1: `e<U+0301>` is not one character"),
        ("0x80 U+D800", "line 1: `U+D800` is not a Unicode character"),
        (
            "0x80 \u{A0}",
            "line 1: the line holds the invisible or combining character U+00A0",
        ),
        ("0x80 U+000A", "line 1: U+000A is a control character"),
        ("0x21 ! \" # $ %", "line 1: `#` begins a comment"),
        ("0x21 ! \" # $ % # signs", "line 1: `#` begins a comment"),
        ("0x23 #", "line 1: `#` begins a comment"),
        ("0x80 = ł", "line 1: `=` after a code reads as a separator"),
        ("0x80 : ł", "line 1: `:` after a code reads as a separator"),
        (
            "0x80-0x82 a b",
            "line 1: the number of characters is 2 but the range holds 3",
        ),
        ("0xFF a b", "line 1: 'b' (U+0062) would come after 0xFF"),
        ("0x80-0x81 also a", "line 1: `also` follows a range"),
        (
            "extends a00\n0x80 also a",
            "line 2: code 0x80 has no character",
        ),
        ("0x80 a b\n0x81 c", "line 2: line 1 already uses code 0x81"),
        (
            "extends a00\n0x41 also Ä\n0x41 A",
            "line 3: line 2 already uses code 0x41",
        ),
        (
            "0x80 a b\n0x81 also a",
            "line 2: line 1 already gives 'a' (U+0061) a code",
        ),
        ("0x20 a", "line 1: code 0x20 and the space"),
        ("0x80 U+0020", "line 1: code 0x20 and the space"),
    ];
    for (text, expected) in mistakes {
        let message = Rom::parse(text.as_bytes()).unwrap_err().to_string();
        assert!(message.starts_with(expected), "{text:?} gave: {message}");
        assert!(message.contains("; "), "no remedy in: {message}");
    }
}

#[test]
fn signs_that_could_be_separators_are_characters_where_that_is_plain() {
    assert_eq!(table("0x3D = >").code('>'), Some(0x3E));
    assert_eq!(table("0x80 =").code('='), Some(0x80));
    assert_eq!(table("0x80-0x81 = ł").code('ł'), Some(0x81));
    assert_eq!(table("0x80 U+003D ł").code('ł'), Some(0x81));
}

#[test]
fn a_legacy_code_page_is_refused() {
    let message = Rom::parse(b"extends a00\n0x80 \xB3")
        .unwrap_err()
        .to_string();
    assert!(
        message.starts_with("line 2: ") && message.contains("UTF-8"),
        "{message}"
    );
}

fn likely_table() -> impl Strategy<Value = Vec<u8>> {
    let character = r"(\PC|[ -~]|U\+[0-9A-F]{4,5})";
    let code = "0x[0-9A-F]{2}(-0x[89A-F]{2})?";
    let rest = format!("( blank| unknown|( also)?( {character}){{1,3}})");
    let text = format!("(extends a0[02]\n)?(baseline [67]\n)?({code}{rest}\n){{0,3}}(.{{0,4}})?");
    proptest::string::string_regex(&text)
        .unwrap()
        .prop_map(String::into_bytes)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(44780),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_file_gives_a_sound_rom_or_a_line(bytes in prop_oneof![any::<Vec<u8>>(), likely_table()]) {
        match Rom::parse(&bytes) {
            Ok(rom) => {
                prop_assert_eq!(rom.code(' '), Some(0x20));
                for (_, code) in rom.mappings() {
                    prop_assert!(code >= 0x10 && rom.character(code).is_some());
                }
            }
            Err(error) => prop_assert!(error.to_string().starts_with("line "), "{}", error),
        }
    }
}
