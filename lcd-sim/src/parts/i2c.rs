//! The host's side of an I2C bus.

use embedded_hal::i2c::{ErrorType, Operation};

use crate::error::BusError;
use crate::executor::{block_on, yield_now};
use crate::log::Wire;
use crate::model::adapter::Device;
use crate::model::serial::Frame;
use crate::model::trace::Event;
use crate::simulator::Simulator;

const START_CLOCKS: u64 = 1;
const BYTE_CLOCKS: u64 = 9;
const STOP_CLOCKS: u64 = 1;

/// An I2C bus, blocking and async, with the display's device on it.
///
/// A byte takes 9 clocks and has its effect as it ends; a transaction takes 11 more. An async
/// transaction is pending before every byte, so dropping its future cuts it short.
#[derive(Clone, Debug)]
pub struct I2c {
    sim: Simulator,
    device: Device,
    clock_hz: u32,
    max_transaction_len: usize,
}

impl I2c {
    pub(super) fn new(sim: &Simulator, device: Device) -> Self {
        sim.module().fit(device);
        Self {
            sim: sim.clone(),
            device,
            clock_hz: 100_000,
            max_transaction_len: usize::MAX,
        }
    }

    /// Sets the clock. Above 400 kHz (96 kHz for an ACM1602NI, 1.7 MHz for an MCP23008 or the
    /// RGB shield) is a fault.
    #[must_use]
    pub fn clock_hz(mut self, hz: u32) -> Self {
        self.clock_hz = hz;
        self
    }

    /// Refuses transactions of more than `bytes`, not counting the address, as some HALs do.
    #[must_use]
    pub fn max_transaction_len(mut self, bytes: usize) -> Self {
        self.max_transaction_len = bytes;
        self
    }

    async fn run(&self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), BusError> {
        let mut transaction = Transaction {
            bus: self,
            record: None,
            started: false,
            finished: false,
        };
        yield_now().await;
        if self.clock_hz == 0 {
            return Err(BusError::NoClock);
        }
        if operations.iter().map(len).sum::<usize>() > self.max_transaction_len {
            return Err(BusError::TooLong);
        }
        // Neighbouring operations in one direction share a start condition.
        for run in operations.chunk_by_mut(|a, b| is_read(a) == is_read(b)) {
            let mut frame = transaction.start(address, is_read(&run[0]))?;
            let mut left: usize = run.iter().map(len).sum();
            for operation in run {
                for index in 0..len(operation) {
                    yield_now().await;
                    left -= 1;
                    match operation {
                        Operation::Write(bytes) => transaction.write(&mut frame, bytes[index])?,
                        Operation::Read(bytes) => bytes[index] = transaction.read(left == 0)?,
                    }
                }
            }
            self.sim.module().i2c_end(self.device, &frame);
        }
        transaction.finished = true;
        Ok(())
    }
}

fn is_read(operation: &Operation<'_>) -> bool {
    matches!(operation, Operation::Read(_))
}

fn len(operation: &Operation<'_>) -> usize {
    match operation {
        Operation::Read(bytes) => bytes.len(),
        Operation::Write(bytes) => bytes.len(),
    }
}

/// A transaction under way. Dropping it sends the stop condition, however it ended.
struct Transaction<'a> {
    bus: &'a I2c,
    record: Option<Wire>,
    started: bool,
    finished: bool,
}

impl Transaction<'_> {
    fn start(&mut self, address: u8, read: bool) -> Result<Frame, BusError> {
        let mut module = self.bus.sim.module();
        module.journal.wire.extend(self.record.take());
        module.begin_operation()?;
        self.started = true;
        let bytes = Vec::new();
        self.record = Some(if read {
            Wire::I2cRead { address, bytes }
        } else {
            Wire::I2cWrite { address, bytes }
        });
        let frame = module.i2c_start(self.bus.device, address, read, self.bus.clock_hz);
        let (journal, clock_hz) = (&mut module.journal, self.bus.clock_hz);
        let start_ns = journal.now_ns;
        journal.trace(Event::I2cStart { clock_hz });
        journal.advance_clocks(START_CLOCKS, clock_hz);
        journal.trace(self.event(address << 1 | u8::from(read), frame.is_ok()));
        // The time is rounded once for the ten clocks.
        journal.now_ns = start_ns;
        journal.advance_clocks(START_CLOCKS + BYTE_CLOCKS, clock_hz);
        frame
    }

    fn write(&mut self, frame: &mut Frame, byte: u8) -> Result<(), BusError> {
        let mut module = self.bus.sim.module();
        module.begin_operation()?;
        let acknowledged = module.answers(self.bus.device);
        module.journal.trace(self.event(byte, acknowledged));
        module
            .journal
            .advance_clocks(BYTE_CLOCKS, self.bus.clock_hz);
        module.i2c_write(self.bus.device, frame, byte)?;
        self.note(byte);
        Ok(())
    }

    fn read(&mut self, is_last: bool) -> Result<u8, BusError> {
        let mut module = self.bus.sim.module();
        module.begin_operation()?;
        // An expander samples its pins before it shifts them out.
        let byte = module.i2c_read(self.bus.device);
        module.journal.trace(self.event(byte, !is_last));
        module
            .journal
            .advance_clocks(BYTE_CLOCKS, self.bus.clock_hz);
        self.note(byte);
        Ok(byte)
    }

    fn event(&self, byte: u8, acknowledged: bool) -> Event {
        let clock_hz = self.bus.clock_hz;
        Event::I2cByte {
            byte,
            acknowledged,
            clock_hz,
        }
    }

    fn note(&mut self, byte: u8) {
        if let Some(Wire::I2cWrite { bytes, .. } | Wire::I2cRead { bytes, .. }) = &mut self.record {
            bytes.push(byte);
        }
    }
}

impl Drop for Transaction<'_> {
    fn drop(&mut self) {
        let mut module = self.bus.sim.module();
        module.journal.wire.extend(self.record.take());
        if self.started {
            let clock_hz = self.bus.clock_hz;
            module.journal.trace(Event::I2cStop { clock_hz });
            module.journal.advance_clocks(STOP_CLOCKS, clock_hz);
        }
        if !self.finished {
            module.transaction_cut_short();
        }
    }
}

impl ErrorType for I2c {
    type Error = BusError;
}

impl embedded_hal::i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        block_on(self.run(address, operations))
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        self.run(address, operations).await
    }
}
