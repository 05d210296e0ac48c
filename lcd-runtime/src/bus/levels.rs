//! What only some buses can set: the contrast, and the backlight's colour.

use super::flavours::*;
use super::traits::*;
use crate::colour::Colour;

/// The supply voltage of a controller that makes its own voltages from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// 3.3 V.
    V3_3,
    /// 5 V.
    V5,
}

/// A bus whose controller has a contrast, which gives the driver `set_contrast`.
///
/// A reset must send the contrast that is kept too, as in [`configure`](super::Bus::configure).
#[both_flavours]
#[allow(async_fn_in_trait)]
#[diagnostic::on_unimplemented(
    message = "only an ST7032, an ST7036 and a US2066 have a contrast that the driver can set",
    note = "on other LCD modules, turn the potentiometer on V0 or on the backpack"
)]
pub trait AsyncContrastBus: AsyncBus {
    /// Notes the contrast, without I/O. The driver calls this first, so an error cannot lose it.
    fn keep_contrast(&mut self, contrast: u8);

    /// Whether that contrast is known to be kept already.
    #[doc(hidden)]
    fn has_contrast(&self, _contrast: u8) -> bool {
        false
    }

    /// Sends the contrast that is kept. The instruction `function_set` is in force, and must be
    /// again afterwards.
    async fn send_contrast(
        &mut self,
        function_set: u8,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), Self::Error>;
}

/// A bus with an RGB backlight, which gives the driver `set_colour`.
///
/// A reset must send the colour that is kept too, as in [`configure`](super::Bus::configure).
#[both_flavours]
#[allow(async_fn_in_trait)]
#[diagnostic::on_unimplemented(
    message = "this bus has no RGB backlight",
    note = "`bus::RgbModule` and `bus::RgbShield` have one; `set_backlight` switches any other"
)]
pub trait AsyncColourBus: AsyncBus {
    /// Notes the colour, without I/O. The driver calls this first, so an error cannot lose it.
    fn keep_colour(&mut self, colour: Colour);

    /// Whether that colour is known to be kept already.
    #[doc(hidden)]
    fn has_colour(&self, _colour: Colour) -> bool {
        false
    }

    /// Sends the colour that is kept. A reset has set the bus up, and nothing is queued.
    async fn send_colour(&mut self) -> Result<(), Self::Error>;
}
