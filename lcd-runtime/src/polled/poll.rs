//! Does the next step for the next mark, if the controller has had its time.

use super::frame::{BACKLIGHT, CURSOR, LEVELS};
use super::step::{Finder, Stop, is_ours, send};
use super::*;
use crate::bus::turns::{OneStep, Routine};
use crate::bus::{TransferKind, Width};
use crate::instruction::function_set;
use crate::link::Link;
use crate::state::Showing;

impl<D: Display, B: Bus, T: DelayNs> PolledLcd<D, B, T> {
    /// Sends at most one instruction or byte of data, and never waits for the controller.
    ///
    /// It gives `None` if the glass shows the last [`draw`](Self::draw). `Some(us)` means that
    /// there is more to do, and that nothing can be sent for that long. It may be called sooner or
    /// later than that.
    ///
    /// `now_us` reads a clock in microseconds. It may wrap round, but only from `u32::MAX` to 0.
    ///
    /// # Errors
    ///
    /// The bus's error. The next polls then do what [`resync`](Self::resync) asks for.
    #[inline]
    pub fn poll(&mut self, now_us: impl FnMut() -> u32) -> Result<Option<u32>, B::Error> {
        match D::PROFILE.is_large {
            true => self.poll_out_of_line(now_us),
            false => self.poll_inline(now_us),
        }
    }

    /// Inline it saves about 200 bytes on AVR, but in a caller with a large stack frame each field
    /// then takes several times as long to reach.
    #[inline(never)]
    fn poll_out_of_line(&mut self, now_us: impl FnMut() -> u32) -> Result<Option<u32>, B::Error> {
        self.poll_inline(now_us)
    }

    fn poll_inline(&mut self, mut now_us: impl FnMut() -> u32) -> Result<Option<u32>, B::Error> {
        let passed_us = now_us().wrapping_sub(self.since_us);
        if passed_us < self.wait_us {
            return Ok(Some(self.wait_us - passed_us));
        }
        self.wait_us = 0;
        if !self.advance().inspect_err(|_| self.resync())? {
            return Ok(None);
        }
        // Read after the transfer, the clock allows for any interrupt. It may be a tick behind.
        self.since_us = now_us();
        self.wait_us = self.wait_us.wrapping_add(self.tick_us);
        Ok(Some(self.wait_us))
    }

    /// Does a step and notes its wait, unless nothing is marked. Tells whether it did.
    #[inline(always)]
    fn advance(&mut self) -> Result<bool, B::Error> {
        if self.marks == 0 {
            let Some((group, marks)) = self.frame.take_after(self.group) else {
                // A new screen then starts with its glyphs, and ends with the cursor.
                self.group = Frame::<D>::CHORES;
                if is_ours::<B>() {
                    self.bus.flush(&mut self.delay)?;
                }
                return Ok(false);
            };
            let passed = group.wrapping_sub(self.group);
            (self.group, self.marks, self.done) = (group, marks, 0);
            // A long search and a byte together would take an AVR over 60 µs.
            if D::PROFILE.is_large && passed > 2 {
                return Ok(true);
            }
        }
        let mut state = self.state.clone();
        if self.lent_cursor != Location::NOWHERE {
            state.lend_cursor(self.lent_cursor);
        }
        let to_send = if self.group != Frame::<D>::CHORES {
            if state.cursor_is_shown() {
                self.frame.mark(CURSOR);
            }
            Some(self.next_byte())
        } else {
            self.next_chore(state)?
        };
        if let Some((byte, kind)) = to_send {
            self.wait_us = send::<D, B>(&mut self.bus, &mut self.delay, byte, kind)?;
        }
        Ok(true)
    }

    /// The next byte that is marked, or first its address.
    #[inline(always)]
    fn next_byte(&mut self) -> (u8, TransferKind) {
        while self.marks & 1 == 0 {
            (self.marks, self.done) = (self.marks >> 1, self.done.wrapping_add(1));
        }
        let index = usize::from(self.group) * 8 + usize::from(self.done);
        let address = Address::of::<D>(index);
        if let Some(wired) = address.controller.wired::<D>(B::CONTROLLERS) {
            self.bus.select(wired);
        }
        if !self.counter.is::<D>(address) {
            self.counter = address;
            return (address.set_address, TransferKind::Instruction);
        }
        self.counter.advance();
        self.marks &= !1;
        (self.frame.byte(index), TransferKind::Data)
    }

    /// Does the next step of the chores, or gives the byte that it sends.
    #[inline(always)]
    fn next_chore(&mut self, state: State) -> Result<Option<(u8, TransferKind)>, B::Error> {
        let mut link = Finder {
            bus: &mut self.bus,
            delay: &mut self.delay,
            state,
            turn: OneStep::after(self.done),
            to_send: None,
            display: PhantomData,
            wait_us: &mut self.wait_us,
        };
        self.done = self.done.wrapping_add(1);
        self.counter.forget();
        match chores::<D, B, T>(&mut link, self.marks, self.backlight == Some(true)) {
            Ok(()) => {
                if self.marks & RESET != 0 {
                    self.frame.mark_every_byte();
                }
                (self.marks, self.state.showing) = (0, Showing::Lost);
            }
            Err(Stop::Found) => {}
            Err(Stop::Failed(error)) => return Err(error),
        }
        Ok(link.to_send)
    }
}

/// All the chores that have `marks`, as one routine.
#[inline(always)]
fn chores<D: Display, B: Bus, T: DelayNs>(
    link: &mut Finder<'_, D, B, T>,
    marks: u8,
    backlight: bool,
) -> Result<(), Stop<B::Error>> {
    // It comes first, so that a backlight which is to start dark is never lit.
    if marks & BACKLIGHT != 0 {
        link.run(Routine::Backlight(backlight))?;
    }
    if marks & RESET != 0 {
        link.select(Controllers::Both);
        link.handshake()?;
        link.restore(link.state.showing)?;
    } else if is_ours::<B>() && marks & LEVELS != 0 {
        link.run(Routine::Levels(function_set::<D>(Width::Eight)))?;
    }
    if marks & (RESET | CONTROL) != 0 {
        link.send_display_control()?;
    }
    if link.state.cursor_is_shown() {
        link.select(link.state.cursor.controller());
        link.instruct(link.state.cursor.set_address())?;
    }
    Ok(())
}
