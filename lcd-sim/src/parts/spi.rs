//! The host's side of an SPI bus.

use embedded_hal::spi::{ErrorType, Operation};

use crate::error::BusError;
use crate::executor::{block_on, yield_now};
use crate::log::Wire;
use crate::model::adapter::Device;
use crate::model::trace::Event;
use crate::simulator::Simulator;

const BYTE_CLOCKS: u64 = 8;

/// A 74HC595 or an ST7036 as an SPI device, blocking and async.
///
/// A byte takes 8 clocks, and reads give 0. A 74HC595's latch is on the chip select, so its outputs
/// change when a transaction ends, to its last byte.
#[derive(Clone, Debug)]
pub struct Spi {
    sim: Simulator,
    device: Device,
    clock_hz: u32,
}

impl Spi {
    pub(super) fn new(sim: &Simulator, device: Device) -> Self {
        sim.module().fit(device);
        Self {
            sim: sim.clone(),
            device,
            clock_hz: 1_000_000,
        }
    }

    /// Sets the clock. Above 3.125 MHz is a fault on an ST7036.
    #[must_use]
    pub fn clock_hz(mut self, hz: u32) -> Self {
        self.clock_hz = hz;
        self
    }

    async fn run(&self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        let mut transaction = Transaction {
            bus: self,
            shifted: Vec::new(),
            finished: false,
        };
        yield_now().await;
        if self.clock_hz == 0 {
            return Err(BusError::NoClock);
        }
        for operation in operations {
            let (mut sent, received): (Vec<u8>, &mut [u8]) = match operation {
                Operation::Write(bytes) => (bytes.to_vec(), &mut []),
                Operation::Read(received) => (Vec::new(), received),
                Operation::Transfer(received, bytes) => (bytes.to_vec(), received),
                Operation::TransferInPlace(bytes) => (bytes.to_vec(), bytes),
                Operation::DelayNs(ns) => {
                    embedded_hal_async::delay::DelayNs::delay_ns(&mut self.sim.delay(), *ns).await;
                    continue;
                }
            };
            sent.resize(sent.len().max(received.len()), 0);
            received.fill(0);
            for byte in sent {
                if !transaction.shifted.is_empty() {
                    yield_now().await;
                }
                transaction.shift(byte)?;
            }
        }
        transaction.finished = true;
        Ok(())
    }
}

/// A transaction under way. Dropping it releases the chip select, however it ended.
struct Transaction<'a> {
    bus: &'a Spi,
    shifted: Vec<u8>,
    finished: bool,
}

impl Transaction<'_> {
    fn shift(&mut self, byte: u8) -> Result<(), BusError> {
        let mut module = self.bus.sim.module();
        module.begin_operation()?;
        let clock_hz = self.bus.clock_hz;
        module.journal.trace(Event::SpiByte { byte, clock_hz });
        module.journal.advance_clocks(BYTE_CLOCKS, clock_hz);
        module.spi_write(self.bus.device, byte, clock_hz);
        self.shifted.push(byte);
        Ok(())
    }
}

impl Drop for Transaction<'_> {
    fn drop(&mut self) {
        let mut module = self.bus.sim.module();
        if let Some(&byte) = self.shifted.last() {
            module.journal.trace(Event::SpiEnd);
            module.spi_end(self.bus.device, byte);
            module
                .journal
                .wire
                .push(Wire::Spi(std::mem::take(&mut self.shifted)));
        }
        if !self.finished {
            module.transaction_cut_short();
        }
    }
}

impl ErrorType for Spi {
    type Error = BusError;
}

impl embedded_hal::spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        block_on(self.run(operations))
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.run(operations).await
    }
}
