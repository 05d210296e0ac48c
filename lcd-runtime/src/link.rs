//! The controller's start-up, and what else every driver sends in the same order.

use crate::bus::flavours::*;
use crate::bus::pause::at_least;
use crate::bus::{Controllers, TransferKind, Width};
use crate::chip::Family;
use crate::display::Display;
use crate::flash::Flash;
use crate::instruction::{CLEAR, DISPLAY_CONTROL, ENTRY_LEFT_TO_RIGHT, HOME, function_set};
use crate::sequence::{Action, Actions};
use crate::state::{Showing, State};

/// A driver's way to the display `D`. `Lcd` and `AsyncLcd` do each call as it comes, and
/// `PolledLcd` only the one whose [turn](crate::bus::turns) it is.
#[both_flavours]
pub(crate) trait AsyncLink<D: Display> {
    type Error;
    const WIDTH: Width;

    fn state(&self) -> &State;

    fn select(&mut self, controllers: Controllers);

    async fn send(&mut self, byte: u8, kind: TransferKind) -> Result<(), Self::Error>;

    async fn instruct(&mut self, instruction: u8) -> Result<(), Self::Error>;

    async fn wait(&mut self, us: u32) -> Result<(), Self::Error>;

    async fn flush(&mut self) -> Result<(), Self::Error>;

    async fn prepare(&mut self) -> Result<(), Self::Error>;

    async fn configure(&mut self, function_set: u8) -> Result<(), Self::Error>;

    /// Gets the bus in step and sets its width, the lines and the font.
    #[inline(always)]
    async fn handshake(&mut self) -> Result<(), Self::Error> {
        let handshake = const {
            match D::CHIP.handshake {
                Some(byte) => byte,
                None => function_set::<D>(Width::Eight),
            }
        };
        let function = const { function_set::<D>(Self::WIDTH) };

        // Lowering E can latch a slow instruction, which the wait for power then covers.
        self.prepare().await?;
        // After each handshake the bus itself waits as for Clear. Only the first needs more than
        // that, but one loop for all is smaller.
        let mut wait_us = const { at_least(D::CHIP.power_on_us) };
        for _ in 0..D::CHIP.handshakes {
            self.wait(wait_us).await?;
            self.send(handshake, TransferKind::Handshake).await?;
            self.flush().await?;
            wait_us =
                const { at_least(D::CHIP.handshake_us.saturating_sub(D::PROFILE.clear_us) as u32) };
        }
        if Self::WIDTH == Width::Four {
            self.send(function, TransferKind::Handshake).await?;
        } else if D::CHIP.widenings > 0 {
            for _ in 0..D::CHIP.widenings {
                self.send(function, TransferKind::Handshake).await?;
            }
        }
        self.instruct(function).await?;
        self.configure(function).await
    }

    /// On a bus that is in step, sets up all else that `showing` leaves in doubt.
    #[inline(always)]
    async fn restore(&mut self, showing: Showing) -> Result<(), Self::Error> {
        let mut unshift = HOME;
        // A US2066's set-up selects the ROM, for which its datasheet wants the display off.
        if matches!(D::CHIP.family, Family::Us2066) && showing.is(Showing::Lost) {
            self.instruct(DISPLAY_CONTROL).await?;
        }
        if showing.is(Showing::Cold) {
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
        self.instruct(ENTRY_LEFT_TO_RIGHT).await
    }

    #[inline(always)]
    async fn send_display_control(&mut self) -> Result<(), Self::Error> {
        if D::PROFILE.controllers > 1 {
            self.select(Controllers::Both);
            self.instruct(self.state().display_control_without_cursor())
                .await?;
            self.select(self.state().cursor.controller());
        }
        self.instruct(self.state().display_control::<D>()).await
    }

    /// Sends a sequence.
    #[inline(always)]
    async fn perform(&mut self, code: Flash<'_>) -> Result<(), Self::Error> {
        for action in Actions::new(code) {
            match action {
                Action::Instruction(instruction) => self.instruct(instruction).await?,
                Action::Data(byte) => self.send(byte, TransferKind::Data).await?,
                Action::Select(controllers) => self.select(controllers),
                Action::Wait { us } => {
                    self.flush().await?;
                    // nrf-hal's timer hangs on 0.
                    if us > 0 {
                        self.wait(us).await?;
                    }
                }
            }
        }
        Ok(())
    }
}
