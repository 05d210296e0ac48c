//! Modules with I2C built in, which take a control byte and then the byte itself.

use super::flavours::*;
use super::pause::at_least;
use super::suits::BusKind;
use super::traits::*;
use super::transfer::{Transfer, Width};

pub(super) struct Protocol {
    address: u8,
    /// The control byte before data. Before an instruction it is 0.
    data_control: u8,
}

const ACM1602NI: Protocol = Protocol {
    address: 0x50,
    data_control: 0x80,
};

/// The ST7032 speaks this too, and the RW1063 and the US2066 at other addresses.
pub(super) const AIP31068: Protocol = Protocol {
    address: 0x3E,
    data_control: 0x40,
};

impl Protocol {
    pub(super) const fn at(self, address: u8) -> Self {
        Self { address, ..self }
    }
}

#[both_flavours]
impl Protocol {
    /// One transaction for each byte: streamed at 400 kHz, data would outrun these controllers.
    /// The next transaction's first two bytes make up for a delay that is a tick short.
    pub(super) async fn write_async<I: AsyncI2c>(
        self,
        i2c: &mut I,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        let control = if transfer.is_data() {
            self.data_control
        } else {
            0
        };
        i2c.write(self.address, &[control, transfer.byte()]).await?;
        delay.delay_us(transfer.busy_us()).await;
        Ok(())
    }
}

/// The ACM1602NI module, at address 0x50.
///
/// Run the I2C clock at 50 kHz: the module needs SCL low for 5.2 µs, which an even 100 kHz is not.
#[derive(Debug)]
pub struct Acm1602ni<I> {
    i2c: I,
    wait_us: u16,
}

impl<I> Acm1602ni<I> {
    /// Takes the I2C bus, and waits 5 ms after every byte as the maker's own code does.
    pub const fn new(i2c: I) -> Self {
        Self {
            i2c,
            wait_us: 5_000,
        }
    }

    /// Sets the wait after every byte, which the maker does not specify. The controller always
    /// gets at least its own time.
    #[must_use]
    pub const fn wait_us(mut self, wait_us: u16) -> Self {
        self.wait_us = wait_us;
        self
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }
}

#[both_flavours]
impl<I: AsyncI2c> AsyncBus for Acm1602ni<I> {
    type Error = I::Error;
    const WIDTH: Width = Width::Eight;
    const KIND: BusKind = BusKind::Hd44780OnI2c;

    #[inline]
    async fn write(
        &mut self,
        mut transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        let wait_us = u16::try_from(at_least(self.wait_us.into())).unwrap_or(u16::MAX);
        transfer.busy_us = transfer.busy_us.max(wait_us);
        ACM1602NI.write_async(&mut self.i2c, transfer, delay).await
    }
}

/// An AiP31068 controller, at address 0x3E, as on Grove's 16x2 modules. Up to 400 kHz.
#[derive(Debug)]
pub struct Aip31068<I, A = UsualAddress> {
    pub(super) i2c: I,
    address: A,
}

/// 0x3E, which as a type takes no RAM.
#[derive(Clone, Copy, Debug)]
pub struct UsualAddress;

impl From<UsualAddress> for u8 {
    fn from(_: UsualAddress) -> Self {
        AIP31068.address
    }
}

impl<I> Aip31068<I> {
    /// Takes the I2C bus.
    pub const fn new(i2c: I) -> Self {
        Self {
            i2c,
            address: UsualAddress,
        }
    }

    /// Uses another 7-bit address. The RW1063 speaks the same protocol at 0x3C to 0x3F.
    pub fn address(self, address: u8) -> Aip31068<I, u8> {
        Aip31068 {
            i2c: self.i2c,
            address,
        }
    }
}

impl<I, A> Aip31068<I, A> {
    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }
}

#[both_flavours]
impl<I: AsyncI2c, A: Copy + Into<u8>> AsyncBus for Aip31068<I, A> {
    type Error = I::Error;
    const WIDTH: Width = Width::Eight;
    const KIND: BusKind = BusKind::Hd44780OnI2c;

    #[inline]
    async fn write(
        &mut self,
        transfer: Transfer,
        delay: &mut impl AsyncDelayNs,
    ) -> Result<(), I::Error> {
        let protocol = AIP31068.at(self.address.into());
        protocol.write_async(&mut self.i2c, transfer, delay).await
    }
}
