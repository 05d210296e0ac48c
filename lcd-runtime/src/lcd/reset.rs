//! Brings the controller from any state to a known one, at the start of every call.
//!
//! Forced inlining here saves up to 42 bytes on AVR.

use super::*;
use crate::bus::Controllers;
use crate::instruction::ENTRY_LEFT_TO_RIGHT;
use crate::state::Showing;

#[both_flavours]
impl<D: Display, B: AsyncBus, T: AsyncDelayNs, M: Buffering> AsyncLcd<D, B, T, M> {
    /// Resets the controller by instruction, from any state, and clears it. It takes about 55 ms.
    ///
    /// The first call that needs the display does this if nobody has.
    pub async fn init(&mut self) -> Result<(), B::Error> {
        self.state.showing = Showing::Cold;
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
        if !M::SENDS {
            return Ok(Showing::Nothing);
        }
        let showing = self.state.take_showing();
        if showing.is_set_up() {
            return Ok(showing);
        }
        self.select(Controllers::Both);
        if !showing.is_in_step() {
            self.handshake().await?;
        }
        self.restore(showing).await?;
        self.send_display_control().await?;
        self.shadow.forget();
        Ok(Showing::Nothing)
    }

    /// Like `open`, but leaves alone what a sequence or a shift did to the glass.
    pub(super) async fn open_as_is(&mut self) -> Result<Showing, B::Error> {
        if !self.state.showing.is(Showing::Disturbed) {
            return self.open().await;
        }
        self.state.take_showing();
        self.shadow.forget();
        self.select(Controllers::Both);
        self.instruct(ENTRY_LEFT_TO_RIGHT).await?;
        Ok(Showing::Disturbed)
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
}
