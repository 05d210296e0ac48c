//! Brings the controller from any state to a known one, at the start of every call.

use super::*;
use crate::bus::pause::at_least;
use crate::bus::{Controllers, TransferKind, Width};
use crate::chip::Family;
use crate::instruction::{CLEAR, DISPLAY_CONTROL, ENTRY_LEFT_TO_RIGHT, HOME, function_set};
use crate::state::Showing;

#[both_flavours]
impl<D: Display, B: AsyncBus, T: AsyncDelayNs, M: Buffering> AsyncLcd<D, B, T, M> {
    /// Resets the controller by instruction, from any state, and clears it. It takes about 55 ms.
    ///
    /// The first call that needs the display does this if nobody has.
    pub async fn init(&mut self) -> Result<(), B::Error> {
        self.state.showing = Showing::COLD;
        self.resync().await
    }

    /// Recovers from noise or a loss of power without Clear; the next `show` sends everything.
    ///
    /// It takes about 55 ms, most of it in case power has only just come back, so it can be called
    /// every few seconds. A WS0010 takes 570 ms: call it there only after trouble. Until some call
    /// has succeeded, it clears as `init` does.
    pub async fn resync(&mut self) -> Result<(), B::Error> {
        self.state.take_showing();
        let showing = self.open().await?;
        self.close(showing, true).await
    }

    /// Starts a call, setting up whatever is in doubt. Gives what the display then shows.
    pub(super) async fn open(&mut self) -> Result<Showing, B::Error> {
        let showing = self.state.take_showing();
        if showing.is_set_up() {
            return Ok(showing);
        }
        self.select(Controllers::Both);
        if !showing.is_in_step() {
            self.handshake().await?;
        }
        let mut unshift = HOME;
        // A US2066's set-up selects the ROM, for which its datasheet wants the display off.
        if matches!(D::CHIP.family, Family::Us2066) && showing.is(Showing::LOST) {
            self.instruct(DISPLAY_CONTROL).await?;
        }
        if showing.is(Showing::COLD) {
            self.instruct(DISPLAY_CONTROL).await?;
            unshift = CLEAR;
        }
        if D::CHIP.has_set_up && !showing.is_in_step() {
            self.perform(D::set_up()).await?;
        }
        self.instruct(unshift).await?;
        if D::CHIP.home_after_clear && unshift == CLEAR {
            self.instruct(HOME).await?;
        }
        self.instruct(ENTRY_LEFT_TO_RIGHT).await?;
        self.send_display_control().await?;
        self.shadow.forget();
        Ok(Showing::NOTHING)
    }

    /// Like `open`, but leaves alone what a sequence or a shift did to the glass.
    pub(super) async fn open_as_is(&mut self) -> Result<Showing, B::Error> {
        if !self.state.showing.is(Showing::DISTURBED) {
            return self.open().await;
        }
        self.state.take_showing();
        self.shadow.forget();
        self.select(Controllers::Both);
        self.instruct(ENTRY_LEFT_TO_RIGHT).await?;
        Ok(Showing::DISTURBED)
    }

    /// Ends a call that went well, putting the cursor back if the address counter `moved`.
    #[inline(always)]
    pub(super) async fn close(&mut self, showing: Showing, moved: bool) -> Result<(), B::Error> {
        if moved && self.state.cursor_is_shown() {
            self.select(self.state.cursor.controller());
            self.instruct(self.state.cursor.set_address()).await?;
        }
        self.bus.flush(&mut self.delay).await?;
        self.state.showing = showing;
        Ok(())
    }

    #[inline(always)]
    pub(super) async fn send_display_control(&mut self) -> Result<(), B::Error> {
        if D::PROFILE.controllers > 1 {
            self.select(Controllers::Both);
            self.instruct(self.state.display_control_without_cursor())
                .await?;
            self.select(self.state.cursor.controller());
        }
        self.instruct(self.state.display_control::<D>()).await
    }

    /// Gets the bus in step and sets its width, the lines and the font.
    #[inline(always)]
    async fn handshake(&mut self) -> Result<(), B::Error> {
        let handshake = const {
            match D::CHIP.handshake {
                Some(byte) => byte,
                None => function_set::<D>(Width::Eight),
            }
        };
        let function = const { function_set::<D>(B::WIDTH) };

        // Lowering E can latch a slow instruction, which the wait for power then covers.
        self.bus.prepare(&mut self.delay).await?;
        // After each handshake the bus itself waits as for Clear. Only the first needs more than
        // that, but one loop for all is smaller.
        let mut wait_us = const { at_least(D::CHIP.power_on_us) };
        for _ in 0..D::CHIP.handshakes {
            self.delay.delay_us(wait_us).await;
            self.send(handshake, TransferKind::Handshake).await?;
            self.bus.flush(&mut self.delay).await?;
            wait_us =
                const { at_least(D::CHIP.handshake_us.saturating_sub(D::PROFILE.clear_us) as u32) };
        }
        if B::WIDTH == Width::Four {
            self.send(function, TransferKind::Handshake).await?;
        } else if D::CHIP.widenings > 0 {
            for _ in 0..D::CHIP.widenings {
                self.send(function, TransferKind::Handshake).await?;
            }
        }
        self.instruct(function).await?;
        self.bus.configure(function, &mut self.delay).await
    }
}
