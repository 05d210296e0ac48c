//! The manual's table of languages, against each one's alphabet.

use std::collections::BTreeSet;

use lcd_compiler::{NamedRom, encode_text};
use lcd_glyphs::rom::Rom;

use crate::{assert_reads, compile, manual_table};

/// The small letters beyond a to z that each language needs.
const ALPHABETS: [(&str, &str); 35] = [
    ("English", ""),
    ("Albanian", "çë"),
    ("Belarusian", "абвгдеёжзійклмнопрстуўфхцчшыьэюя"),
    ("Bosnian, Croatian", "čćđšž"),
    ("Bulgarian", "абвгдежзийклмнопрстуфхцчшщъьюяѝ"),
    ("Catalan", "àçèéíïòóúü·"),
    ("Czech", "áčďéěíňóřšťúůýž"),
    ("Danish, Norwegian", "æøåé"),
    ("Dutch", "áéèëíïóöúü"),
    ("Estonian", "äõöüšž"),
    ("Finnish, Swedish", "åäöé"),
    ("French", "àâæçéèêëîïôœùûüÿ"),
    ("German", "äöüß"),
    ("Greek", "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ"),
    ("Hebrew", "אבגדהוזחטיךכלםמןנסעףפץצקרשת"),
    ("Hungarian", "áéíóöőúüű"),
    ("Icelandic, Faroese", "áæðéíóöøúýþ"),
    ("Irish", "áéíóú"),
    ("Italian", "àèéìòù"),
    (
        "Japanese katakana",
        "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨ\
        ラリルレロワヲンァィゥェォャュョッー゛゜",
    ),
    ("Latvian", "āčēģīķļņšūž"),
    ("Lithuanian", "ąčęėįšųūž"),
    ("Macedonian", "абвгдѓежзѕијклљмнњопрстќуфхцчџшѐѝ"),
    ("Maltese", "ċġħżàèìòù"),
    ("Polish", "ąćęłńóśźż"),
    ("Portuguese", "áàâãçéêíóôõú"),
    ("Romanian", "ăâîșț"),
    ("Russian", "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"),
    ("Serbian", "абвгдђежзијклљмнњопрстћуфхцчџш"),
    ("Slovak", "áäčďéíĺľňóôŕšťúýž"),
    ("Slovene", "čšž"),
    ("Spanish", "áéíñóúü¡¿"),
    ("Turkish", "çğıİöşü"),
    ("Ukrainian", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя"),
    ("Welsh", "âêîôûŵŷáéïë"),
];

/// The letters in both cases. A capital that is several characters, as that of ß, is left out.
fn both_cases(letters: &str) -> BTreeSet<char> {
    let capitals = letters
        .chars()
        .filter_map(|letter| letter.to_uppercase().to_string().parse().ok());
    letters.chars().chain(capitals).collect()
}

/// The table's rows with the letters of their language.
fn table() -> Vec<(Vec<&'static str>, BTreeSet<char>)> {
    let rows = manual_table("| Language |");
    let names: Vec<_> = rows.iter().map(|row| row[0]).collect();
    assert_eq!(names, ALPHABETS.map(|(name, _)| name));
    let alphabets = ALPHABETS.map(|(_, letters)| both_cases(letters));
    rows.into_iter().zip(alphabets).collect()
}

#[test]
fn the_table_counts_the_letters_that_each_rom_lacks() {
    for (row, letters) in table() {
        let lacking = Rom::NAMES.map(|name| {
            let rom = NamedRom::builtin(name).unwrap();
            let refused = |letter: &&char| encode_text(&rom, &letter.to_string()).is_err();
            match letters.iter().filter(refused).count() {
                0 => "✓".to_owned(),
                count => count.to_string(),
            }
        });
        assert_eq!(row[1..7], lacking, "{}", row[0]);
    }
}

#[test]
fn the_fallback_draws_every_letter_on_both_baselines() {
    let letters: BTreeSet<char> = table()
        .into_iter()
        .flat_map(|(_, letters)| letters)
        .collect();
    // A Hebrew letter would turn those around it.
    let (hebrew, others): (Vec<_>, Vec<_>) = letters
        .into_iter()
        .partition(|letter| ('\u{5D0}'..='\u{5EA}').contains(letter));
    for rom in ["a00", "a02", "cyrillic"] {
        let options = format!("rom: {rom}, fallback: builtin");
        for text in others.chunks(8).map(String::from_iter) {
            assert_reads(&options, &text, &text);
        }
        for text in hebrew.chunks(8).map(String::from_iter) {
            assert_reads(&options, &text, &text.chars().rev().collect::<String>());
        }
    }
}

#[test]
fn the_last_column_shows_the_whole_alphabet_without_a_slot() {
    for (row, letters) in table().into_iter().filter(|(row, _)| row[7] != "none") {
        let screens = letters.iter().enumerate();
        let screens = screens.map(|(index, letter)| format!("screen S{index} {{ \"{letter}\" }}"));
        let block = compile(row[7], &screens.collect::<String>());
        assert_eq!(block.err(), None, "{}", row[0]);
    }
}
