//! The values of `--format`.

use lcd_glyphs::export::Language;

#[derive(Clone, Copy, Default, clap::ValueEnum)]
pub(crate) enum Format {
    #[default]
    Rust,
    C,
    Python,
    Art,
}

impl Format {
    pub(crate) fn language(self) -> Option<Language> {
        match self {
            Self::Rust => Some(Language::Rust),
            Self::C => Some(Language::C),
            Self::Python => Some(Language::Python),
            Self::Art => None,
        }
    }
}
