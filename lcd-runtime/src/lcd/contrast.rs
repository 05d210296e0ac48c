//! The contrast of an ST7032.

use super::*;
use crate::bus::{HoldsSt7032, Width};
use crate::instruction::function_set;

#[both_flavours]
impl<D: Display, B: AsyncBus, T: AsyncDelayNs, M: Buffering> AsyncLcd<D, B, T, M> {
    /// Sets the contrast of an [`St7032`](crate::bus::St7032), from 0 to 63. A higher value counts
    /// as 63.
    pub async fn set_contrast(&mut self, contrast: u8) -> Result<(), B::Error>
    where
        B: HoldsSt7032<B::Error, Part: AsyncI2c>,
    {
        self.bus.st7032().set_contrast(contrast);
        let showing = self.open_as_is().await?;
        let function = function_set(D::PROFILE, Width::Eight);
        let st7032 = self.bus.st7032();
        st7032
            .send_contrast_async(function, false, &mut self.delay)
            .await
            .map_err(B::wrap)?;
        self.close(showing, true).await
    }
}
