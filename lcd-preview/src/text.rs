//! Calls the runtime's functions for text, whose arguments have types with no names.

use std::cell::RefCell;
use std::rc::Rc;

use lcd_glyphs::CellSize;
use lcd_runtime::export::{self, Flash, Record};

/// The arguments of a source of text. A `char` and a `Display` are shown as their string is.
#[derive(Clone)]
pub(crate) enum Text<'a> {
    Unicode(String, Flash<'a>, Option<Letters<'a>>),
    Ascii(String, Flash<'a>),
    Codes(Vec<u8>, bool),
}

/// The arguments of a screen's run-time letters.
#[derive(Clone)]
pub(crate) struct Letters<'a> {
    pub(crate) slots: Rc<RefCell<Vec<u8>>>,
    pub(crate) table: Flash<'a>,
    pub(crate) usable_codes: u8,
    pub(crate) font: CellSize,
}

#[derive(Clone, Copy)]
pub(crate) enum Placing {
    OneRow,
    Marquee { step: u32 },
    Wrapped { columns: u8 },
    ScrolledUp { columns: u8, rows: u8, step: u32 },
}

/// Runs `$body` with `$name` as the runtime's own letters.
macro_rules! with_letters {
    ($letters:expr, |$name:ident| $body:expr) => {{
        let (slots, table) = (&mut $letters.slots.borrow_mut(), $letters.table);
        match $letters.font {
            CellSize::Dots5x8 => {
                let $name = &mut export::letters::<8>(slots, table, $letters.usable_codes).1;
                $body
            }
            CellSize::Dots5x10 => {
                let $name = &mut export::letters::<11>(slots, table, $letters.usable_codes).1;
                $body
            }
        }
    }};
}

impl Letters<'_> {
    pub(crate) fn share_all(&self, record: Record<'_>) {
        with_letters!(self, |letters| letters.share_all(record));
    }

    pub(crate) fn reorder(&self, cells: &mut [u8], used: usize, classes: Flash<'_>) {
        with_letters!(self, |it| export::reorder_with_letters(
            cells, used, classes, it
        ));
    }
}

impl Text<'_> {
    /// Gives the cells used in each row.
    pub(crate) fn place(&self, cells: &mut [u8], placing: Placing) -> [u8; 4] {
        match self {
            Self::Codes(codes, has_kana) => {
                placing.of(cells, export::codes(codes.iter().copied(), *has_kana))
            }
            Self::Ascii(text, lacking) => {
                placing.of(cells, export::ascii(export::characters(text, *lacking)))
            }
            Self::Unicode(text, charmap, letters) => {
                let text = export::characters(text, *charmap);
                match letters {
                    None => placing.of(cells, text),
                    Some(letters) => {
                        with_letters!(letters, |it| placing
                            .of(cells, export::with_letters(text, it)))
                    }
                }
            }
        }
    }
}

impl Placing {
    fn of(self, cells: &mut [u8], text: impl export::Text) -> [u8; 4] {
        match self {
            Self::OneRow => [export::write_text(cells, text) as u8, 0, 0, 0],
            Self::Marquee { step } => [export::scroll(cells, text, step) as u8, 0, 0, 0],
            Self::Wrapped { columns } => export::wrap(cells, text, columns),
            Self::ScrolledUp {
                columns,
                rows,
                step,
            } => export::scroll_up(cells, text, columns, rows, step),
        }
    }
}
