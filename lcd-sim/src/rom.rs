//! The choice of character ROM.

use std::{fmt, fs, path::Path, sync::Arc};

use lcd_glyphs::rom::Rom as Table;

use crate::error::SetupError;

/// A character ROM: which character each code shows.
///
/// A WS0010 and a US2066 have several, and draw with the one that the driver selects, whichever
/// constant is given. A table of your own stands for any of them.
#[derive(Clone)]
pub struct Rom(Source);

#[derive(Clone)]
enum Source {
    Builtin(&'static str),
    Custom(Arc<Table>),
}

impl Rom {
    /// ASCII and katakana, the most common ROM.
    pub const A00: Self = Self(Source::Builtin("a00"));
    /// The HD44780U's European ROM.
    pub const A02: Self = Self(Source::Builtin("a02"));
    /// ASCII and Russian: "ROM Code: 02" in module datasheets.
    pub const CYRILLIC: Self = Self(Source::Builtin("cyrillic"));
    /// Western European and Greek.
    pub const ST7066U_0B: Self = Self(Source::Builtin("st7066u_0b"));
    /// The ST7032's ROM: katakana and Western European.
    pub const ST7032: Self = Self(Source::Builtin("st7032"));
    /// ASCII and Hebrew.
    pub const HEBREW: Self = Self(Source::Builtin("hebrew"));

    /// Reads your own table, in the format that `rom: "path"` takes in `screens!`.
    ///
    /// # Errors
    ///
    /// If the file cannot be read or is not a valid table.
    pub fn from_file(path: impl AsRef<Path>) -> Result<Self, SetupError> {
        let path = path.as_ref();
        let failed = |cause: &dyn fmt::Display| {
            SetupError(format!(
                "cannot load the ROM table {}: {cause}",
                path.display()
            ))
        };
        let bytes = fs::read(path).map_err(|error| failed(&error))?;
        let table = Table::parse(&bytes).map_err(|error| failed(&error))?;
        Ok(Self(Source::Custom(Arc::new(table))))
    }

    /// The built-in ROM that the `lcd` command knows by this name.
    #[doc(hidden)]
    pub fn named(name: &str) -> Option<Self> {
        let name = Table::NAMES.into_iter().find(|&known| known == name)?;
        Some(Self(Source::Builtin(name)))
    }

    pub(crate) fn is_custom(&self) -> bool {
        matches!(self.0, Source::Custom(_))
    }

    pub(crate) fn table(&self) -> &Table {
        match &self.0 {
            Source::Builtin(name) => {
                Table::builtin(name).expect("the constants name built-in ROMs")
            }
            Source::Custom(table) => table,
        }
    }
}

impl fmt::Debug for Rom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Source::Builtin(name) => write!(f, "Rom({name})"),
            Source::Custom(_) => f.write_str("Rom(custom)"),
        }
    }
}
