//! Builds firmware images and reads their sizes and symbols.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use bench::{build_folder, command, output_of, repository};
use object::elf::{SHF_ALLOC, SHF_WRITE};
use object::read::elf::{ElfFile32, SectionHeader};
use object::{LittleEndian, Object, ObjectSection, ObjectSymbol};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Chip {
    CortexM0,
    Avr,
}

impl Chip {
    pub const BOTH: [Self; 2] = [Self::CortexM0, Self::Avr];

    pub fn name(self) -> &'static str {
        match self {
            Self::CortexM0 => "Cortex-M0",
            Self::Avr => "AVR",
        }
    }

    /// Its name in `bench/limits.txt`.
    pub fn key(self) -> &'static str {
        match self {
            Self::CortexM0 => "m0",
            Self::Avr => "avr",
        }
    }

    fn target(self) -> &'static str {
        match self {
            Self::CortexM0 => "thumbv6m-none-eabi",
            Self::Avr => "avr-none",
        }
    }

    /// Builds these examples of `bench/firmware` together.
    pub fn build_all<const N: usize>(self, examples: [&str; N]) -> Result<[Image; N]> {
        self.build_with("", examples)
    }

    /// The same with these cargo features. The files last until the next build.
    pub fn build_with<const N: usize>(
        self,
        features: &str,
        examples: [&str; N],
    ) -> Result<[Image; N]> {
        self.build_examples(&["--features", features], examples)
    }

    /// The same with any arguments for cargo.
    pub fn build_examples<const N: usize>(
        self,
        arguments: &[&str],
        examples: [&str; N],
    ) -> Result<[Image; N]> {
        let mut cargo = self.cargo(&repository().join("bench/firmware"));
        cargo
            .args(arguments)
            .args(examples.iter().flat_map(|name| ["--example", name]));
        output_of(&mut cargo)?;

        let read = |name| self.built(&format!("examples/{name}"));
        let images = examples.into_iter().map(read).collect::<Result<Vec<_>>>()?;
        images.try_into().ok().context("an image is missing")
    }

    /// Builds `languages` on this source. The file lasts until the next such build.
    pub fn build_languages(self, source: &Path) -> Result<Image> {
        let mut cargo = self.cargo(&repository().join("bench/firmware"));
        cargo.args(["--features", "languages", "--example", "languages"]);
        output_of(cargo.env("LCD_INTERFACE", source))?;
        self.built("examples/languages")
    }

    /// Builds the program of a whole project.
    pub fn build_project(self, folder: &Path, name: &str, arguments: &[&str]) -> Result<Image> {
        output_of(self.cargo(folder).args(arguments))?;
        self.built(name)
    }

    fn cargo(self, folder: &Path) -> Command {
        let mut cargo = command(repository().join("scripts/cross"));
        cargo
            .current_dir(folder)
            .env("CARGO_TARGET_DIR", build_folder("cross"))
            .args([self.target(), "build", "--quiet", "--release"]);
        cargo
    }

    fn built(self, name: &str) -> Result<Image> {
        let folder = build_folder("cross").join(self.target()).join("release");
        let extension = if self == Self::Avr { "elf" } else { "" };
        Image::read(folder.join(name).with_extension(extension))
    }
}

/// A linked program.
pub struct Image {
    pub path: PathBuf,
    /// All that is programmed: vectors, code, constants and the first values of statics.
    pub flash: u64,
    pub static_ram: u64,
    symbols: Vec<Symbol>,
}

struct Symbol {
    /// Still mangled.
    name: String,
    size: u64,
}

impl Image {
    /// The symbols whose names contain any of these.
    pub fn symbols_with(&self, parts: &[&str]) -> Vec<&str> {
        let names = self.symbols.iter().map(|symbol| symbol.name.as_str());
        names
            .filter(|name| parts.iter().any(|part| name.contains(part)))
            .collect()
    }

    /// The bytes of all the symbols whose names contain any of these.
    pub fn bytes_of(&self, parts: &[&str]) -> u64 {
        let is_meant = |symbol: &&Symbol| parts.iter().any(|part| symbol.name.contains(part));
        self.symbols.iter().filter(is_meant).map(|it| it.size).sum()
    }

    /// The size of the symbol whose name contains this.
    pub fn size_of(&self, part: &str) -> Result<u64> {
        let symbol = self
            .symbols
            .iter()
            .find(|symbol| symbol.name.contains(part));
        let symbol = symbol.with_context(|| format!("{} has no {part}", self.path.display()))?;
        Ok(symbol.size)
    }

    fn read(path: PathBuf) -> Result<Self> {
        let unreadable = || format!("cannot read the image {}", path.display());
        let bytes = fs::read(&path).with_context(unreadable)?;
        let elf = ElfFile32::<LittleEndian>::parse(&*bytes).with_context(unreadable)?;
        let (mut flash, mut static_ram) = (0, 0);
        for section in elf.sections() {
            let flags = section.elf_section_header().sh_flags(LittleEndian);
            if flags & SHF_ALLOC != 0 {
                flash += section.file_range().map_or(0, |(_, size)| size);
                static_ram += u64::from(flags & SHF_WRITE != 0) * section.size();
            }
        }
        ensure!(flash > 0, "{} holds no code", path.display());
        let symbols = elf
            .symbols()
            .filter_map(|symbol| {
                let (name, size) = (symbol.name().ok()?.to_owned(), symbol.size());
                Some(Symbol { name, size })
            })
            .collect();
        Ok(Self {
            path,
            flash,
            static_ram,
            symbols,
        })
    }
}
