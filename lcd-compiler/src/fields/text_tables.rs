//! The tables of run-time text, which are made when first needed since that takes long.

use std::rc::Rc;

use crate::display::Device;
use crate::encoding::END;
use crate::rendering::TableId;
use crate::table::Tables;
use crate::text::{LetterTable, bidi_classes, charmap, has_right_to_left};

#[derive(Clone)]
pub(crate) struct TextTables {
    pub(crate) charmap: TableId,
    /// Nothing unless text may have right-to-left letters.
    pub(crate) bidi_classes: Option<TableId>,
    pub(crate) letters: Option<(TableId, Rc<LetterTable>)>,
}

impl TextTables {
    pub(super) fn new(device: &Device, tables: &mut Tables) -> Self {
        let alphabet = &device.alphabet;
        if device.has_only_ascii {
            let is_lacking = |code: &u8| {
                alphabet
                    .rom()
                    .is_some_and(|rom| rom.code(char::from(*code)) != Some(*code))
            };
            return Self {
                charmap: tables.add((b' '..=b'~').filter(is_lacking).chain([END]).collect()),
                bidi_classes: None,
                letters: None,
            };
        }
        let letters = LetterTable::new(alphabet);
        let is_ordered = (letters.as_ref())
            .map_or_else(|| has_right_to_left(alphabet), |it| it.has_right_to_left);
        Self {
            charmap: tables.add(charmap(alphabet)),
            bidi_classes: is_ordered.then(|| tables.add(bidi_classes(alphabet, &[]))),
            letters: letters.map(|it| (tables.add(it.bytes.clone()), Rc::new(it))),
        }
    }
}
