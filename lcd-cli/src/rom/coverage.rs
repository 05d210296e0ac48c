//! Which ROMs can show a text.

use lcd_compiler::{Files, NamedRom};
use lcd_preview::Coverage;
use unicode_width::UnicodeWidthStr;

use crate::failure::{Failure, Result};
use crate::terminal::{self, printable};

pub(super) fn report(roms: &[NamedRom], text: &str) -> Result<()> {
    let names: Vec<_> = roms.iter().map(|rom| printable(&rom.name)).collect();
    let name_width = names.iter().map(|name| name.width()).max().unwrap_or(0);
    let mut any_can = false;
    let mut lines = String::new();
    for (rom, name) in roms.iter().zip(&names) {
        let Coverage { codes, detail } = Coverage::new(rom, text, &mut Files::new(""));
        any_can |= codes.is_some();
        let verdict = if codes.is_some() { "yes" } else { "no " };
        lines += &format!(
            "{name}{}  {verdict}  {detail}\n",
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
