//! Which ROMs can show a text.

use lcd_compiler::syntax::Block;
use lcd_compiler::{Errors, Files, NamedRom, clusters, encode_text};
use lcd_glyphs::counted;
use quote::{ToTokens, format_ident, quote};
use unicode_width::UnicodeWidthStr;

use crate::failure::{Failure, Result};
use crate::terminal::{self, printable};

/// More would only bury the answer.
const MOST_LISTED: usize = 8;

pub(super) fn report(roms: &[NamedRom], text: &str) -> Result<()> {
    let names: Vec<_> = roms.iter().map(|rom| printable(&rom.name)).collect();
    let name_width = names.iter().map(|name| name.width()).max().unwrap_or(0);
    let mut any_can = false;
    let mut lines = String::new();
    for (rom, name) in roms.iter().zip(&names) {
        let codes = encode_text(rom, text);
        any_can |= codes.is_ok();
        let verdict = match codes {
            Ok(codes) => format!("yes  {}", counted(codes.len(), "cell")),
            Err(_) => format!("no   {}", shortfall(rom, text)),
        };
        lines += &format!(
            "{name}{}  {verdict}\n",
            " ".repeat(name_width - name.width())
        );
    }
    let printed = terminal::print(&lines);
    if any_can {
        return printed;
    }
    Err(Failure::new(match roms {
        [rom] => format!("ROM `{}` cannot show the text by itself", rom.name),
        _ => "no built-in ROM can show the text by itself".to_owned(),
    }))
}

fn shortfall(rom: &NamedRom, text: &str) -> String {
    let mut lacking = letters(text);
    lacking.retain(|letter| encode_text(rom, letter).is_err());
    let mut listed: Vec<_> = lacking
        .iter()
        .take(MOST_LISTED)
        .map(|l| describe(l))
        .collect();
    if lacking.len() > MOST_LISTED {
        listed.push(format!("and {} more", lacking.len() - MOST_LISTED));
    }
    let remedy = fallback_slots(rom, &lacking.concat()).map_or(String::new(), |slots| {
        format!("; `fallback: builtin` needs {}", counted(slots, "slot"))
    });
    format!("lacks {}{remedy}", listed.join(", "))
}

/// Each different letter, with the marks that belong to it.
fn letters(text: &str) -> Vec<String> {
    let mut seen = std::collections::HashSet::new();
    let mut letters = clusters(text);
    letters.retain(|letter| seen.insert(letter.clone()));
    letters
}

fn describe(letter: &str) -> String {
    let code_point = |character: char| format!("U+{:04X}", u32::from(character));
    let code_points: Vec<_> = letter.chars().map(code_point).collect();
    format!("'{}' ({})", printable(letter), code_points.join(" "))
}

/// The slots that a screen takes to draw these letters, if it can.
fn fallback_slots(rom: &NamedRom, letters: &str) -> Option<usize> {
    let rom = match NamedRom::builtin(&rom.name) {
        Some(_) => format_ident!("{}", rom.name).into_token_stream(),
        None => rom.name.to_token_stream(),
    };
    let row = letters.replace('{', "{{").replace('}', "}}");
    let items = quote! {
        display Panel { size: 40x2, rom: #rom, fallback: builtin }
        screen Letters { #row }
    };
    let mut errors = Errors::default();
    let block = Block::parse(items, &mut errors);
    let compiled = lcd_compiler::compile(&block, None, &mut Files::new(""), &mut errors);
    let page = compiled.screens.first()?.pages.first()?;
    errors.is_empty().then_some(page.slots.len())
}
