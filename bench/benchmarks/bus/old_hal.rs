//! The simulator's parts behind embedded-hal 0.2, for `hd44780-driver`.

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use embedded_hal_02::blocking::{delay, i2c};
use embedded_hal_02::digital::v2 as digital;

pub struct Old<T>(pub T);

impl<T: OutputPin> digital::OutputPin for Old<T> {
    type Error = T::Error;

    fn set_low(&mut self) -> Result<(), T::Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), T::Error> {
        self.0.set_high()
    }
}

impl<T: I2c> i2c::Write for Old<T> {
    type Error = T::Error;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), T::Error> {
        self.0.write(address, bytes)
    }
}

impl<T: DelayNs> delay::DelayUs<u16> for Old<T> {
    fn delay_us(&mut self, us: u16) {
        self.0.delay_us(us.into());
    }
}

impl<T: DelayNs> delay::DelayMs<u8> for Old<T> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.delay_ms(ms.into());
    }
}
