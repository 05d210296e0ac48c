//! Hands single bytes to the bus.

use super::*;
use crate::bus::{Controllers, Transfer, TransferKind};
use crate::pen::Pen;

#[both_flavours]
impl<D: Display, B: AsyncBus, T: AsyncDelayNs, M: Buffering> AsyncLcd<D, B, T, M> {
    /// The one caller of the bus's `write`, which is therefore in flash once.
    #[inline(never)]
    pub(super) async fn send(&mut self, byte: u8, kind: TransferKind) -> Result<(), B::Error> {
        let busy_us = if kind.is_slow(byte) {
            // arduino-hal loses 3 µs in each 4,096.
            const { D::PROFILE.clear_us + D::PROFILE.clear_us / 4096 * 3 }
        } else if kind == TransferKind::Data {
            D::PROFILE.data_us
        } else {
            D::PROFILE.execution_us
        };
        let transfer = Transfer {
            kind,
            byte,
            busy_us,
        };
        self.bus.write(transfer, &mut self.delay).await
    }

    #[inline(never)]
    pub(super) async fn instruct(&mut self, instruction: u8) -> Result<(), B::Error> {
        self.send(instruction, TransferKind::Instruction).await
    }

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

    #[inline(always)]
    pub(super) fn select(&mut self, controllers: Controllers) {
        if D::PROFILE.controllers > 1 {
            self.bus.select(controllers);
        } else if B::CONTROLLERS > 1 {
            self.bus.select(Controllers::Upper);
        }
    }
}
