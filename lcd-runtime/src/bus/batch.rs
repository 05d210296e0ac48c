//! Packs many transfers into one I2C transaction, paced by the wire itself. It does no I/O.

use super::port::Port;
use super::transfer::Transfer;
use super::wiring::Wiring;

/// With the address this is 32 bytes, which HALs that cannot send long transactions still take.
const CAPACITY: usize = 31;

/// A wait longer than this many bytes is left to the delay instead.
const LONGEST_PACED_WAIT: u16 = 5;

/// The first nibble is latched this many bytes into its strobes.
const BYTES_BEFORE_LATCH: u16 = 2;

/// Padding or RS set-up, then two strobes.
const LONGEST_TRANSFER: usize = (LONGEST_PACED_WAIT - BYTES_BEFORE_LATCH) as usize + 4;

const FASTEST_DEFAULT_CLOCK_HZ: u32 = 400_000;

/// The slowest clock of SMBus. A lower figure is more likely to be in kHz than to be true.
const SLOWEST_CREDIBLE_CLOCK_HZ: u32 = 10_000;

/// Nine clocks, rounded down so that the wire is never credited with too much.
const fn byte_us(clock_hz: u32) -> u8 {
    if clock_hz < SLOWEST_CREDIBLE_CLOCK_HZ {
        return 0;
    }
    match 9_000_000 / clock_hz {
        us @ ..=255 => us as u8,
        _ => u8::MAX,
    }
}

#[derive(Debug)]
pub(super) struct Batch {
    length: u8,
    byte_us: u8,
    /// How long the controller may still be busy after the last byte queued.
    owed_us: u16,
    bytes: [u8; CAPACITY],
}

impl Batch {
    pub(super) const fn new() -> Self {
        Self {
            length: 0,
            byte_us: byte_us(FASTEST_DEFAULT_CLOCK_HZ),
            owed_us: 0,
            bytes: [0; CAPACITY],
        }
    }

    #[inline(always)]
    pub(super) const fn set_clock_hz(&mut self, clock_hz: u32) {
        self.byte_us = byte_us(clock_hz);
        // Bytes of the new length might never pay it, and a new driver starts with a long wait.
        self.owed_us = 0;
    }

    pub(super) fn is_empty(&self) -> bool {
        self.length == 0
    }

    pub(super) fn is_full(&self) -> bool {
        usize::from(self.length) + LONGEST_TRANSFER > CAPACITY
    }

    pub(super) fn clear(&mut self) {
        self.length = 0;
    }

    pub(super) fn push(&mut self, byte: u8) {
        if let Some(free) = self.bytes.get_mut(usize::from(self.length)) {
            *free = byte;
            self.length += 1;
        }
        self.pass_a_byte();
    }

    /// Queues a transfer. Tells whether the caller must now send the batch and wait itself.
    #[inline]
    pub(super) fn queue<W: Wiring>(&mut self, port: &mut Port<W>, transfer: Transfer) -> bool {
        if let Some(byte) = port.set_up(transfer) {
            self.push(byte);
        }
        while self.owed_us > BYTES_BEFORE_LATCH * u16::from(self.byte_us) {
            self.push(port.idle());
        }
        for nibble in transfer.nibbles() {
            let [high, low] = port.strobe(nibble);
            self.push(high);
            self.push(low);
        }
        let must_wait = transfer.busy_us > LONGEST_PACED_WAIT * u16::from(self.byte_us);
        self.owed_us = if must_wait { 0 } else { transfer.busy_us };
        must_wait
    }

    /// Empties the batch and gives what it held.
    pub(super) fn take(&mut self) -> &[u8] {
        // The next transaction starts with its address.
        self.pass_a_byte();
        let length = core::mem::take(&mut self.length);
        self.bytes.get(..length.into()).unwrap_or_default()
    }

    fn pass_a_byte(&mut self) {
        self.owed_us = self.owed_us.saturating_sub(self.byte_us.into());
    }
}
