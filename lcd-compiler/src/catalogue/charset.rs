//! The charset that a header names, and whether the file is really in it.
//!
//! `encoding_rs` follows web browsers, which take several names to mean a Windows code page.
//! gettext means the standard that is named, so the differences are undone here.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GB18030, GBK, KOI8_U, SHIFT_JIS, UTF_8, UTF_8_INIT,
    WINDOWS_874, WINDOWS_1252, WINDOWS_1254, X_USER_DEFINED,
};

use super::code_pages::CodePage;
use super::entry::CatalogueEntry;
use super::error::CatalogueError;
use super::source::{Line, Source};

/// Never text: a byte that decodes to one of these belongs to another charset.
const C1_CONTROLS: RangeInclusive<u8> = 0x80..=0x9F;

/// What code page 932 decodes to, and what JIS X 0208 has at the same code.
const JIS_CORRECTIONS: &[(char, char)] = &[
    ('\u{FF5E}', '\u{301C}'),
    ('\u{2225}', '\u{2016}'),
    ('\u{FF0D}', '\u{2212}'),
    ('\u{FFE0}', '¢'),
    ('\u{FFE1}', '£'),
    ('\u{FFE2}', '¬'),
];

/// What KOI8-RU decodes to, and what KOI8-U has at the same code.
const KOI8_U_CORRECTIONS: &[(char, char)] = &[('ў', '╝'), ('Ў', '╬')];

/// What browsers decode Big5's last code to, and what code page 950 has there.
const BIG5_CORRECTIONS: &[(char, char)] = &[('\u{FFED}', '▓')];

#[derive(PartialEq)]
pub(super) struct Charset {
    decoder: Decoder,
    origin: Origin,
    /// Bytes that `decoder` accepts and the named charset does not.
    excluded: Option<RangeInclusive<u8>>,
    corrections: &'static [(char, char)],
}

#[derive(PartialEq)]
enum Decoder {
    Web(&'static Encoding),
    Dos(CodePage),
}

#[derive(PartialEq)]
enum Origin {
    Undeclared,
    ByteOrderMark,
    Header { name: String },
}

impl Charset {
    pub const UNDECLARED: Self = Self::utf8(Origin::Undeclared);
    pub const MARKED: Self = Self::utf8(Origin::ByteOrderMark);

    const fn utf8(origin: Origin) -> Self {
        Self {
            decoder: Decoder::Web(&UTF_8_INIT),
            origin,
            excluded: None,
            corrections: &[],
        }
    }

    pub fn of_header(header: &CatalogueEntry, source: &Source) -> Result<Self, CatalogueError> {
        let Some(name) = declared_name(&header.text) else {
            return Ok(Self::UNDECLARED);
        };
        Self::named(name).ok_or_else(|| {
            let declaration = source.lines().skip(header.line - 1).find(|line| {
                let text = String::from_utf8_lossy(line.bytes);
                after(&text, "charset").is_some_and(|rest| rest.contains(name))
            });
            let remedy = if name.to_ascii_lowercase().starts_with("utf-16") {
                "is not what this file is saved in; write"
            } else {
                "is unknown or not supported; correct the name, or save the file as UTF-8 and write"
            };
            CatalogueError::new(
                declaration.map_or(header.line, |line| line.number),
                format!("the charset {name:?} {remedy} `charset=UTF-8`"),
            )
        })
    }

    fn named(name: &str) -> Option<Self> {
        let label = name.to_ascii_lowercase();
        let origin = Origin::Header {
            name: name.to_owned(),
        };
        if let Some(code_page) = CodePage::named(&label) {
            let decoder = Decoder::Dos(code_page);
            return Some(Self {
                decoder,
                ..Self::utf8(origin)
            });
        }
        let encoding = match label.as_str() {
            "cp874" => WINDOWS_874,
            "cp932" | "windows-932" => SHIFT_JIS,
            "cp936" => GBK,
            "cp949" => EUC_KR,
            "cp950" => BIG5,
            _ => Encoding::for_label(label.as_bytes())?,
        };
        if !encoding.is_ascii_compatible() || encoding == X_USER_DEFINED {
            return None;
        }
        let names_code_page = ["125", "874", "932", "31j"]
            .iter()
            .any(|number| label.contains(number));
        let excluded = if matches!(label.as_str(), "ascii" | "us-ascii" | "ansi_x3.4-1968") {
            Some(0x80..=0xFF)
        } else if [WINDOWS_874, WINDOWS_1252, WINDOWS_1254].contains(&encoding) && !names_code_page
        {
            Some(C1_CONTROLS)
        } else {
            None
        };
        let corrections = if [SHIFT_JIS, EUC_JP].contains(&encoding) && !names_code_page {
            JIS_CORRECTIONS
        } else if encoding == KOI8_U && label != "koi8-ru" {
            KOI8_U_CORRECTIONS
        } else if encoding == BIG5 && label != "big5-hkscs" {
            BIG5_CORRECTIONS
        } else {
            &[]
        };
        Some(Self {
            decoder: Decoder::Web(encoding),
            origin,
            excluded,
            corrections,
        })
    }

    pub fn is_utf8(&self) -> bool {
        self.is(UTF_8)
    }

    fn is(&self, encoding: &'static Encoding) -> bool {
        self.decoder == Decoder::Web(encoding)
    }

    fn is_single_byte(&self) -> bool {
        match self.decoder {
            Decoder::Web(encoding) => encoding.is_single_byte(),
            Decoder::Dos(_) => true,
        }
    }

    pub fn name(&self) -> &str {
        match &self.origin {
            Origin::Header { name } => name,
            Origin::Undeclared | Origin::ByteOrderMark => "UTF-8",
        }
    }

    /// Whether the next byte is part of the same character, even if it looks like a backslash.
    pub fn is_lead_byte(&self, byte: u8) -> bool {
        match byte {
            0x81..=0x9F | 0xE0..=0xFC if self.is(SHIFT_JIS) => true,
            0x81..=0xFE => self.is(BIG5) || self.is(GBK) || self.is(GB18030),
            _ => false,
        }
    }

    /// The text, or `None` if the bytes are not valid in this charset.
    pub fn decode<'a>(&self, bytes: &'a [u8]) -> Option<Cow<'a, str>> {
        let mut text = match self.decoder {
            Decoder::Web(encoding) => {
                encoding.decode_without_bom_handling_and_without_replacement(bytes)?
            }
            Decoder::Dos(code_page) => code_page.decode(bytes)?.into(),
        };
        if self.is_utf8() || bytes.is_ascii() {
            return Some(text);
        }
        let is_excluded = |byte| {
            self.excluded
                .as_ref()
                .is_some_and(|range| range.contains(byte))
        };
        let is_control = |c| u8::try_from(c).is_ok_and(|code| C1_CONTROLS.contains(&code));
        if bytes.iter().any(is_excluded) || text.chars().any(is_control) {
            return None;
        }
        for &(decoded, meant) in self.corrections {
            if text.contains(decoded) {
                text = text.replace(decoded, meant.encode_utf8(&mut [0; 4])).into();
            }
        }
        Some(text)
    }

    /// Finds the first sign that the file is in another charset.
    pub fn check(&self, source: &Source) -> Result<(), CatalogueError> {
        let lines: Vec<Line> = source
            .lines()
            .filter(|line| !line.bytes.is_ascii())
            .collect();
        if let Some(line) = self.find_stray_utf8(&lines) {
            return Err(CatalogueError::new(
                line.number,
                format!(
                    "the header says {}, but this line reads as UTF-8: `{}`; \
                 save the whole file as UTF-8 and write `charset=UTF-8`",
                    self.name(),
                    String::from_utf8_lossy(line.bytes).trim(),
                ),
            ));
        }
        match lines.iter().find(|line| self.decode(line.bytes).is_none()) {
            Some(line) => Err(CatalogueError::new(
                line.number,
                self.describe_invalid(line),
            )),
            None => Ok(()),
        }
    }

    fn find_stray_utf8<'a>(&self, lines: &'a [Line<'a>]) -> Option<&'a Line<'a>> {
        if self.is_utf8() {
            None
        } else if lines
            .iter()
            .all(|line| std::str::from_utf8(line.bytes).is_ok())
        {
            lines.first()
        } else {
            lines.iter().find(|line| self.is_pasted_utf8(line.bytes))
        }
    }

    /// Whether one line of a legacy file is UTF-8 beyond doubt. Being valid UTF-8 is not enough:
    /// so are Polish `PÓŁ` in CP1250 and many words in EUC-JP.
    fn is_pasted_utf8(&self, line: &[u8]) -> bool {
        let Ok(text) = std::str::from_utf8(line) else {
            return false;
        };
        // In Western text, `Ã` is never followed by a symbol.
        (self.is(WINDOWS_1252) && text.contains(|c| ('À'..='ÿ').contains(&c)))
            || (self.is_single_byte() && text.chars().filter(|c| !c.is_ascii()).count() >= 3)
    }

    fn describe_invalid(&self, line: &Line) -> String {
        // Steps over whole characters, none of which is longer than four bytes.
        let (mut valid, mut end) = (0, 1);
        while let Some(character) = line.bytes.get(valid..end).filter(|_| end - valid <= 4) {
            if self.decode(character).is_some() {
                valid = end;
            }
            end += 1;
        }
        let rest = &line.bytes[valid..];
        let is_partial = match std::str::from_utf8(rest) {
            Err(error) if self.is_utf8() => error.error_len().is_none(),
            _ => !self.is_single_byte() && rest.len() == 1,
        };
        if line.unfinished && is_partial {
            return "the file ends in the middle of a character; it was cut off, so restore the \
                    rest"
                .to_owned();
        }
        let remedy = match self.origin {
            Origin::Undeclared => {
                "and no header names another charset; save the file as UTF-8, \
                 or name its charset in the header's `Content-Type`"
            }
            Origin::ByteOrderMark => {
                "which the byte-order mark announces; retype the character and save the file as \
                 UTF-8"
            }
            Origin::Header { .. } => {
                "which the header names; set `charset=` to the one the file is saved in, \
                 or save the file as UTF-8 and write `charset=UTF-8`"
            }
        };
        let byte = rest.first().copied().unwrap_or_default();
        format!("byte 0x{byte:02X} is not valid {}, {remedy}", self.name())
    }
}

/// The value of `charset=`, unless it is empty or a template's placeholder.
///
/// The header is not split into lines first, because until the charset is known a Shift_JIS name
/// before `Content-Type` can swallow the backslash of its `\n`.
fn declared_name(header: &str) -> Option<&str> {
    let fields = after(header, "content-type:").unwrap_or(header);
    let value = fields
        .lines()
        .find_map(|field| after(field, "charset")?.trim_start().strip_prefix('='))?;
    let name = value.split(';').next()?.trim().trim_matches(['"', '\'']);
    (!name.is_empty() && !name.eq_ignore_ascii_case("CHARSET")).then_some(name)
}

/// What follows the first occurrence of a lower-case `word`, in any case.
fn after<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    text.get(text.to_ascii_lowercase().find(word)? + word.len()..)
}
