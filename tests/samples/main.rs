//! The menus of a 3D printer's firmware in six languages, from their text to the simulated glass.

#[path = "../support/compiled.rs"]
mod compiled;
mod run_time;
#[path = "../support/samples.rs"]
mod samples;

use std::collections::BTreeSet;

use lcd_compiler::{NamedRom, encode_text};
use lcd_glyphs::rom::Rom;
use samples::{lines, samples};

/// Shows rows on a 40x4, and checks that its cells read as they do.
fn show(options: &str, rows: &[String]) -> Result<(), Vec<String>> {
    let literals: String = rows.iter().map(|row| format!("{row:?},")).collect();
    let items = format!("display Panel {{ size: 40x4, {options} }} screen Menu {{ {literals} }}");
    let sim = compiled::show(&compiled::compile(&items, samples())?, 0, 0);
    sim.assert_rows((0..4).map(|row| rows.get(row).map_or("", String::as_str)));
    Ok(())
}

/// One line as one screen, in rows short enough for kana that take two cells.
fn show_line(options: &str, line: &str) -> Result<(), Vec<String>> {
    let characters: Vec<char> = line.chars().collect();
    let rows: Vec<_> = characters.chunks(22).map(String::from_iter).collect();
    show(options, &rows)
}

/// The numbers of the lines that the fallback cannot show, each truly for want of slots.
fn refused(language: &str, rom: &str, count: usize) -> Vec<usize> {
    let lines = lines(language);
    assert_eq!(lines.len(), count);
    let options = format!("rom: {rom}, fallback: builtin");
    let table = Rom::builtin(rom).unwrap();
    let mut numbers = Vec::new();
    for (number, line) in (1..).zip(&lines) {
        let Err(errors) = show_line(&options, line) else {
            continue;
        };
        let lacking: BTreeSet<char> = line.chars().filter(|c| table.code(*c).is_none()).collect();
        let reason = format!("this screen needs {} custom characters", lacking.len());
        assert!(lacking.len() > 8 && errors.len() == 1, "{errors:?}");
        assert!(errors[0].starts_with(&reason), "{errors:?}");
        println!("{language}.txt:{number}: {line}: {}", errors[0]);
        numbers.push(number);
    }
    numbers
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn reference_japanese_and_russian_need_only_their_rom() {
    for (language, rom, count) in [("jp_kana", "a00", 202), ("ru", "cyrillic", 846)] {
        let (lines, table) = (lines(language), NamedRom::builtin(rom).unwrap());
        assert_eq!(lines.len(), count);
        for line in &lines {
            encode_text(&table, line).unwrap();
        }
        let short = lines.into_iter().filter(|line| line.chars().count() <= 20);
        for rows in short.collect::<Vec<_>>().chunks(4) {
            show(&format!("rom: {rom}"), rows).unwrap();
        }
    }
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn reference_czech_german_polish_and_japanese_show_on_a00() {
    for (language, count) in [("cz", 519), ("de", 732), ("pl", 466), ("jp_kana", 202)] {
        assert_eq!(refused(language, "a00", count), [], "{language}");
    }
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn reference_russian_shows_on_cyrillic() {
    assert_eq!(refused("ru", "cyrillic", 846), []);
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn reference_greek_shows_on_st7066u_0b() {
    assert_eq!(refused("el", "st7066u_0b", 167), []);
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn reference_a_published_font_draws_polish() {
    let mut lines = lines("pl");
    lines.retain(|line| !line.is_ascii() && line.chars().count() <= 40);
    assert!(lines.len() > 100);
    for line in lines.iter().step_by(10) {
        let items = format!(
            r#"display Panel {{ size: 40x4, rom: a00, fallback: "bdf/5x8.bdf" }}
            screen Menu {{ {line:?} }}"#
        );
        let sim = compiled::show(&compiled::compile(&items, samples()).unwrap(), 0, 0);
        let expected: String = (line.chars())
            .map(|c| if c.is_ascii() { c } else { '▣' })
            .collect();
        sim.assert_rows([&expected, "", "", ""]);
    }
}

#[test]
#[ignore = "needs LCD_REFERENCE_DIR"]
fn reference_a_letter_that_a_font_leaves_blank_is_refused() {
    let errors = show_line(r#"rom: a00, fallback: "bdf/spleen-5x8.bdf""#, "é").unwrap_err();
    assert!(errors[0].contains("'é' (U+00E9)"), "{errors:?}");
}
