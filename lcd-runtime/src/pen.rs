//! Follows the address counter, so that no needless address is sent. It does no I/O.

use crate::bus::Controllers;
use crate::display::Display;
use crate::encoding::{CGRAM_BYTES, DDRAM_LINE_LENGTH};
use crate::instruction::{SECOND_LINE, SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS};

const SET_SECOND_LINE: u8 = SET_DDRAM_ADDRESS | SECOND_LINE;

/// The byte of CGRAM or DDRAM that is next in turn.
pub(crate) struct Pen {
    /// The instruction that sets the byte's address.
    set_address: u8,
    /// Whether the controller's counter points there already.
    counter_agrees: bool,
    pub(crate) controllers: Controllers,
}

impl Pen {
    /// A pen that is nowhere until it [seeks](Self::seek).
    #[inline(always)]
    pub(crate) fn new(controllers: Controllers) -> Self {
        Self {
            set_address: 0,
            counter_agrees: true,
            controllers,
        }
    }

    #[inline(always)]
    pub(crate) fn seek(&mut self, set_address: u8) {
        self.set_address = set_address;
        self.counter_agrees = false;
    }

    /// Notes that the caller sends the address itself.
    #[inline(always)]
    pub(crate) fn catch_up(&mut self) {
        self.counter_agrees = true;
    }

    /// Moves on by a byte. If that byte is `written` and the counter is elsewhere, gives the
    /// instruction that must go first.
    #[inline(always)]
    pub(crate) fn advance<D: Display>(&mut self, written: bool) -> Option<u8> {
        let needed = (written && !self.counter_agrees).then_some(self.set_address);
        self.counter_agrees = written;
        self.set_address = self.set_address.wrapping_add(1);
        if D::PROFILE.line_length == DDRAM_LINE_LENGTH
            && self.set_address == SET_DDRAM_ADDRESS + DDRAM_LINE_LENGTH
        {
            self.set_address = SET_SECOND_LINE;
        }
        needed
    }

    /// Moves on by so many bytes, none of which is written.
    #[inline(always)]
    pub(crate) fn pass<D: Display>(&mut self, count: u8) {
        const LINE_END: u8 = SET_DDRAM_ADDRESS + DDRAM_LINE_LENGTH;
        let mut next = self.set_address.wrapping_add(count);
        if D::PROFILE.line_length == DDRAM_LINE_LENGTH && matches!(next, LINE_END..SET_SECOND_LINE)
        {
            next += SET_SECOND_LINE - LINE_END;
        }
        self.seek(next);
    }

    /// Crosses the gap in the addresses of a single row that is two lines laid side by side.
    pub(crate) fn cross_split<D: Display>(&mut self) {
        let line_length = D::PROFILE.line_length;
        if line_length < D::COLUMNS && self.set_address == SET_DDRAM_ADDRESS + line_length {
            self.seek(SET_SECOND_LINE);
        }
    }

    /// The byte's place in a copy that holds CGRAM and then each line's visible cells. A second
    /// controller's CGRAM comes last, and a byte for both has its place in the first's.
    #[inline(always)]
    pub(crate) fn index<D: Display>(&self) -> usize {
        let line_length = D::PROFILE.line_length;
        let mut index = self.set_address.wrapping_sub(SET_CGRAM_ADDRESS);
        if let Some(stride) = D::CHIP.row_stride {
            let row = self.set_address.saturating_sub(SET_DDRAM_ADDRESS) / stride;
            index -= row * (stride - line_length);
        } else if index >= SET_SECOND_LINE - SET_CGRAM_ADDRESS {
            index -= SECOND_LINE - line_length;
        }
        if D::PROFILE.controllers > 1 && self.controllers == Controllers::Lower {
            return match index < CGRAM_BYTES {
                true => lower_cgram::<D>() + usize::from(index),
                false => (index + 2 * line_length).into(),
            };
        }
        index.into()
    }

    /// Its second place in that copy, if it goes to the CGRAM of two controllers.
    #[inline(always)]
    pub(crate) fn second_index<D: Display>(&self) -> Option<usize> {
        (D::PROFILE.controllers > 1 && self.controllers == Controllers::Both)
            .then(|| lower_cgram::<D>() + self.index::<D>())
    }
}

/// Where that copy has the CGRAM of a second controller.
#[inline(always)]
pub(crate) const fn lower_cgram<D: Display>() -> usize {
    CGRAM_BYTES as usize + D::COLUMNS as usize * D::ROWS as usize
}

/// Where a byte of that copy belongs. It undoes [`Pen::index`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Address {
    pub(crate) controller: Controllers,
    pub(crate) set_address: u8,
}

impl Address {
    #[inline(always)]
    pub(crate) fn of<D: Display>(mut index: usize) -> Self {
        let mut controller = Controllers::Upper;
        if D::PROFILE.controllers > 1 && index >= lower_cgram::<D>() {
            (controller, index) = (Controllers::Lower, index - lower_cgram::<D>());
        }
        let (mut offset, mut start, mut length) = (index as u8, SET_CGRAM_ADDRESS, CGRAM_BYTES);
        let mut stride = SET_DDRAM_ADDRESS - SET_CGRAM_ADDRESS;
        while offset >= length {
            (offset, start) = (offset - length, start.wrapping_add(stride));
            (length, stride) = (
                D::PROFILE.line_length,
                D::CHIP.row_stride.unwrap_or(SECOND_LINE),
            );
            if D::PROFILE.controllers > 1 && start == 0 {
                (controller, start) = (Controllers::Lower, SET_DDRAM_ADDRESS);
            }
        }
        Self {
            controller,
            set_address: start + offset,
        }
    }

    #[inline(always)]
    pub(crate) fn is<D: Display>(self, other: Self) -> bool {
        self.set_address == other.set_address
            && (D::PROFILE.controllers == 1 || self.controller == other.controller)
    }

    /// Moves on, as the address counter does with a byte of data.
    #[inline(always)]
    pub(crate) fn advance(&mut self) {
        self.set_address = self.set_address.wrapping_add(1);
        if self.set_address == SET_DDRAM_ADDRESS {
            // From the end of CGRAM the counter does not go on to DDRAM.
            self.forget();
        }
    }

    /// Makes it an address that no byte has.
    #[inline(always)]
    pub(crate) fn forget(&mut self) {
        self.set_address = 0;
    }
}
