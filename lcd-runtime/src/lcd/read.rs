//! Reads the controller back, on a bus that can.

use super::*;
use crate::bus::Controllers;
use crate::error::Error;
use crate::instruction::SET_DDRAM_ADDRESS;
use crate::position::{Place, locate_slot};

// The bounds are on the methods so that a write-only bus gets `ReadBus`'s own message.
#[both_flavours]
impl<D: Display, B: AsyncBus, T: AsyncDelayNs, M: Buffering> AsyncLcd<D, B, T, M> {
    /// Reads the address counter; of two controllers, that of the one with the cursor.
    pub async fn read_address(&mut self) -> Result<u8, B::Error>
    where
        B: AsyncReadBus,
    {
        if !self.state.showing.is_in_step() {
            // Recovery moves the counter, so it must be over, and the cursor back, before reading.
            let showing = self.open().await?;
            self.close(showing, true).await?;
        }
        let showing = self.open_as_is().await?;
        self.select(self.state.cursor.controller());
        self.let_counter_settle().await;
        let address = self.bus.read_address(&mut self.delay).await?;
        self.close(showing, false).await?;
        Ok(address)
    }

    /// Fills `codes` from DDRAM, from a cell rightwards.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] unless all the cells are in the row.
    pub async fn read_at(
        &mut self,
        place: impl Place<D>,
        codes: &mut [u8],
    ) -> Result<(), Error<B::Error>>
    where
        B: AsyncReadBus,
    {
        let start = self.locate(place, codes.len())?;
        Ok(self
            .read(start.controller(), start.set_address(), codes)
            .await?)
    }

    /// Fills `rows` from a slot of CGRAM. Only the low five bits of a row are dots.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] as for [`define_glyph`](Self::define_glyph).
    pub async fn read_glyph(&mut self, slot: u8, rows: &mut [u8]) -> Result<(), Error<B::Error>>
    where
        B: AsyncReadBus,
    {
        let addresses = locate_slot::<D>(slot, rows.len()).ok_or(Error::OutOfRange)?;
        Ok(self.read(Controllers::Upper, addresses.start, rows).await?)
    }

    async fn read(
        &mut self,
        controller: Controllers,
        set_address: u8,
        bytes: &mut [u8],
    ) -> Result<(), B::Error>
    where
        B: AsyncReadBus,
    {
        let showing = self.open_as_is().await?;
        let mut pen = self.pen_at(controller, set_address);
        for byte in bytes {
            pen.cross_split::<D>();
            if let Some(set_address) = pen.advance::<D>(true) {
                self.instruct(set_address).await?;
            }
            self.let_counter_settle().await;
            *byte = self
                .bus
                .read_data(D::PROFILE.data_us.into(), &mut self.delay)
                .await?;
        }
        // The C1602A's datasheet warns that a shift may go wrong after a read of CGRAM.
        if set_address < SET_DDRAM_ADDRESS {
            self.instruct(SET_DDRAM_ADDRESS).await?;
        }
        self.close(showing, true).await
    }

    /// The counter lags the busy flag by 1.5 oscillator periods; an instruction takes ten.
    async fn let_counter_settle(&mut self) {
        self.delay
            .delay_us(const { (D::PROFILE.execution_us as u32 * 3).div_ceil(20) })
            .await;
    }
}
