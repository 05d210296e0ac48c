//! Hands single bytes to the bus.

use super::*;
use crate::bus::{Controllers, Transfer, TransferKind, Width};
use crate::pen::Pen;

#[both_flavours]
impl<D: Display, B: AsyncBus, T: AsyncDelayNs, M: Buffering> AsyncLcd<D, B, T, M> {
    #[inline(always)]
    pub(super) async fn send_data(&mut self, byte: u8) -> Result<(), B::Error> {
        self.send(byte, TransferKind::Data).await
    }

    /// Writes `byte` at the pen if it is `wanted` and not there already. Tells whether it did.
    #[inline(always)]
    pub(super) async fn put(
        &mut self,
        pen: &mut Pen,
        byte: u8,
        wanted: bool,
    ) -> Result<bool, B::Error> {
        let mut differs = |index| self.shadow.replace(index, byte);
        if !(wanted && differs(pen.index::<D>()) | pen.second_index::<D>().is_some_and(differs)) {
            pen.advance::<D>(false);
            return Ok(false);
        }
        if let Some(set_address) = pen.advance::<D>(true) {
            self.instruct(set_address).await?;
        }
        self.send_data(byte).await?;
        Ok(true)
    }
}

#[both_flavours]
impl<D: Display, B: AsyncBus, T: AsyncDelayNs, M: Buffering> AsyncLink<D> for AsyncLcd<D, B, T, M> {
    type Error = B::Error;
    const WIDTH: Width = B::WIDTH;

    #[inline(always)]
    fn state(&self) -> &State {
        &self.state
    }

    #[inline(always)]
    fn select(&mut self, controllers: Controllers) {
        if let Some(wired) = controllers.wired::<D>(B::CONTROLLERS) {
            self.bus.select(wired);
        }
    }

    /// The one caller of the bus's `write`, which is therefore in flash once.
    #[inline(never)]
    async fn send(&mut self, byte: u8, kind: TransferKind) -> Result<(), B::Error> {
        let transfer = Transfer::new::<D>(kind, byte);
        self.bus.write(transfer, &mut self.delay).await
    }

    #[inline(never)]
    async fn instruct(&mut self, instruction: u8) -> Result<(), B::Error> {
        self.send(instruction, TransferKind::Instruction).await
    }

    #[inline(always)]
    async fn wait(&mut self, us: u32) -> Result<(), B::Error> {
        self.delay.delay_us(us).await;
        Ok(())
    }

    #[inline(always)]
    async fn flush(&mut self) -> Result<(), B::Error> {
        self.bus.flush(&mut self.delay).await
    }

    #[inline(always)]
    async fn prepare(&mut self) -> Result<(), B::Error> {
        self.bus.prepare(&mut self.delay).await
    }

    #[inline(always)]
    async fn configure(&mut self, function_set: u8) -> Result<(), B::Error> {
        self.bus.configure(function_set, &mut self.delay).await
    }
}
