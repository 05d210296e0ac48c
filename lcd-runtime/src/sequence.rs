//! Decodes a sequence into instructions, data and waits, without I/O.

use crate::bus::Controllers;
use crate::display::Display;
use crate::encoding::{
    END, SELECT_BOTH, SELECT_LOWER, SELECT_UPPER, SEQUENCE_INSTRUCTION, SEQUENCE_WAIT,
    SET_CGRAM_ADDRESS,
};
use crate::flash::Flash;

/// A sequence that [`screens!`](crate::screens) declared for the display `D`. Only the macro
/// implements this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a sequence of the display `{D}`",
    label = "not a sequence for `{D}`",
    note = "`run` takes a `sequence` declared for `{D}`; a `screen` goes to `show`"
)]
pub trait Sequence<D: Display> {
    #[doc(hidden)]
    fn code(&self) -> Flash<'static>;
}

pub(crate) enum Action {
    Instruction(u8),
    Data(u8),
    Select(Controllers),
    Wait { us: u32 },
}

pub(crate) struct Actions<'a> {
    code: Flash<'a>,
    data_left: u8,
}

impl<'a> Actions<'a> {
    pub(crate) fn new(code: Flash<'a>) -> Self {
        Self { code, data_left: 0 }
    }
}

impl Iterator for Actions<'_> {
    type Item = Action;

    #[inline]
    fn next(&mut self) -> Option<Action> {
        let op = self.code.take();
        if self.data_left > 0 {
            self.data_left -= 1;
            return Some(Action::Data(op));
        }
        Some(match op {
            END => return None,
            SELECT_UPPER => Action::Select(Controllers::Upper),
            SELECT_LOWER => Action::Select(Controllers::Lower),
            SELECT_BOTH => Action::Select(Controllers::Both),
            SEQUENCE_WAIT => Action::Wait {
                us: u32::from(self.code.take_word()) | u32::from(self.code.take_word()) << 16,
            },
            SEQUENCE_INSTRUCTION => Action::Instruction(self.code.take()),
            SET_CGRAM_ADDRESS.. => Action::Instruction(op),
            count => {
                self.data_left = count - 1;
                Action::Data(self.code.take())
            }
        })
    }
}
