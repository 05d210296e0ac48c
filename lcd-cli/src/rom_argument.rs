//! Finds the ROM that an argument names.

use std::borrow::Cow;
use std::path::Path;

use lcd_compiler::NamedRom;
use lcd_glyphs::rom::Rom;

use crate::failure::{Failure, Result, suggest};

pub(crate) fn help() -> String {
    format!("{}, or the path of your own table", Rom::NAMES.join(", "))
}

/// A built-in name wins over a file of that name, which `./a00` still reaches.
pub(crate) fn load(argument: &Path) -> Result<NamedRom> {
    let name = argument.to_string_lossy().into_owned();
    if let Some(rom) = NamedRom::builtin(&name) {
        return Ok(rom);
    }
    if !argument.exists() && !name.contains(['.', '/', '\\']) {
        let remedy = suggest(&name, Rom::NAMES);
        return Err(Failure::new(format!("unknown ROM `{name}`; {remedy}")));
    }
    let table = lcd_glyphs::file::read(argument)
        .and_then(|bytes| Rom::parse(&bytes))
        .map_err(|error| Failure::in_file(argument, error))?;
    let table = Cow::Owned(table);
    Ok(NamedRom { name, table })
}
