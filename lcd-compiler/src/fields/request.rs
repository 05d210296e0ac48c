//! A placeholder that names a field, with all that its kind is checked against.

use super::value::ValueKind;
use crate::display::{Device, Marks};
use crate::encoding::{BLANK, KANA_FIRST, VOICING_MARK};
use crate::rendering::{Align, Expression};
use crate::syntax::template::Spec;
use crate::text::describe;

#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub(crate) name: &'a str,
    pub(crate) spec: &'a Spec,
    pub(crate) value: ValueKind,
    /// Whether a menu edits the field.
    pub(crate) is_edited: bool,
    /// What the field is that ends a bar's range, if one does.
    pub(crate) bar_end: Option<ValueKind>,
    pub(crate) device: &'a Device,
    /// Those of each language.
    pub(crate) marks: &'a [Marks],
    /// Its row's `wrap`, if it is alone in that row.
    pub(crate) wrap: Option<Wrap>,
}

#[derive(Clone, Copy)]
pub(crate) struct Wrap {
    pub(crate) columns: usize,
    pub(crate) rows: usize,
    pub(crate) align: Align,
}

/// An alignment and the code that fills the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Padding {
    pub(crate) align: Align,
    pub(crate) fill: u8,
}

impl Padding {
    pub(super) fn with_spaces(align: Align) -> Self {
        Self { align, fill: BLANK }
    }

    pub(super) fn arguments(self) -> [Expression; 2] {
        [Expression::Align(self.align), Expression::Byte(self.fill)]
    }
}

impl Request<'_> {
    pub(super) fn width(&self) -> Result<usize, String> {
        self.spec.width.map(usize::from).ok_or_else(|| {
            let example = match self.value {
                ValueKind::Float(_) => "5.1",
                ValueKind::Char => "1",
                _ => "5",
            };
            format!(
                "a field needs a width, so that each value covers the one before; \
                 write one such as `{{{}:{example}}}`",
                self.name
            )
        })
    }

    /// Nothing where the content would be without any.
    pub(super) fn padding(&self, natural: Align) -> Result<Option<Padding>, String> {
        let fill = match self.spec.fill {
            Some(fill) => self.device.alphabet.single_code(fill).ok_or_else(|| {
                format!(
                    "a fill is one cell of the ROM, and {} is not; choose another",
                    describe(&fill.to_string())
                )
            })?,
            None => BLANK,
        };
        let align = self.spec.align.unwrap_or(natural);
        Ok((align != natural || fill != BLANK).then_some(Padding { align, fill }))
    }

    /// The runtime writes these characters as ASCII, which a user's own table may contradict.
    pub(super) fn check_ascii(&self, characters: &str) -> Result<(), String> {
        let Some(rom) = self.device.alphabet.named_rom() else {
            return Ok(());
        };
        let is_elsewhere = |code: &u8| rom.table.code(char::from(*code)) != Some(*code);
        match characters.bytes().find(is_elsewhere) {
            Some(code) => Err(format!(
                "this field can show '{}' as code 0x{code:02X}, but ROM `{}` does not have it \
                 there; add it to the table, or show codes from `text!`",
                char::from(code),
                rom.name
            )),
            None => Ok(()),
        }
    }

    /// Whether the ROM has voicing marks that stay with their kana.
    pub(super) fn has_kana(&self) -> bool {
        self.device.alphabet.rom().is_some_and(|rom| {
            rom.code('ｦ') == Some(KANA_FIRST) && rom.code('ﾞ') == Some(VOICING_MARK)
        })
    }
}
