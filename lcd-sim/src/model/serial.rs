//! What the module does with the bytes of a serial transaction.

use super::{
    adapter::{Adapter, Device},
    chip::{Origin, Transfer},
    module::Module,
    shield, timing,
};
use crate::error::BusError;
use crate::fault::FaultKind;
use crate::instruction::Register;

/// The bits of an ST7032, AiP31068 or US2066 control byte.
const ANOTHER_CONTROL_FOLLOWS: u8 = 0x80;
const CONTROL_RS: u8 = 0x40;
const ACM1602NI_DATA: u8 = 0x80;

/// The bytes of an I2C write so far.
#[derive(Default)]
pub(crate) struct Frame {
    position: usize,
    /// The control byte that governs the next byte, or `None` if the next is a control byte.
    control: Option<u8>,
    dropped: bool,
    /// Whether it goes to the LED chip beside the controller.
    for_leds: bool,
}

impl Module {
    /// A part whose device has been replaced by another finds nothing on its bus.
    pub(crate) fn answers(&self, device: Device) -> bool {
        self.is_fitted(device)
            && if device.family().is_none() {
                self.powered
            } else {
                self.is_live()
            }
    }

    /// Judges the start of an I2C transfer, before its address is clocked out.
    pub(crate) fn i2c_start(
        &mut self,
        device: Device,
        address: u8,
        read: bool,
        clock_hz: u32,
    ) -> Result<Frame, BusError> {
        let for_leds = matches!(device, Device::RgbModule(board) if board.address() == address);
        if !self.answers(device) || !(for_leds || device.i2c_address() == Some(address)) {
            return Err(BusError::NoAcknowledge);
        }
        self.check_clock(device, clock_hz);
        let reads =
            for_leds || device.family().is_none() || matches!(device, Device::Us2066 { .. });
        if read && !reads {
            self.journal.report(
                FaultKind::Protocol,
                "this controller cannot be read over I2C",
            );
            return Err(BusError::NoAcknowledge);
        }
        let dropped = !self.journal.require(
            FaultKind::TransactionGap,
            self.last_byte_at_ns(),
            self.acm1602ni_gap_ns,
        );
        Ok(Frame {
            dropped,
            for_leds,
            ..Frame::default()
        })
    }

    fn check_clock(&mut self, device: Device, clock_hz: u32) {
        let limit = device.max_clock_hz();
        if clock_hz > limit {
            self.journal.report(
                FaultKind::ClockTooFast,
                format!("it is {clock_hz} Hz; use at most {limit} Hz"),
            );
        }
    }

    fn last_byte_at_ns(&self) -> Option<u64> {
        self.adapter.as_ref()?.last_byte_at_ns
    }

    fn note_last_byte(&mut self) {
        if let Some(adapter) = &mut self.adapter {
            adapter.last_byte_at_ns = Some(self.journal.now_ns);
        }
    }

    pub(crate) fn i2c_write(
        &mut self,
        device: Device,
        frame: &mut Frame,
        byte: u8,
    ) -> Result<(), BusError> {
        if !self.answers(device) {
            return Err(BusError::NoAcknowledge);
        }
        let (colour, mut acknowledged) = (self.rgb_colour(), Ok(()));
        match (device, &mut self.adapter) {
            (
                _,
                Some(Adapter {
                    leds: Some(leds), ..
                }),
            ) if frame.for_leds => {
                acknowledged = leds.write(frame.position, byte);
            }
            (Device::Mcp23008 { .. } | Device::RgbShield, Some(adapter)) => {
                (adapter.expander).write(frame.position, byte, &mut self.journal);
                let lines = adapter.lines();
                self.change_lines(lines);
                self.check_buttons();
            }
            (Device::Pcf8574 { .. }, _) => self.set_latch(device, byte),
            (Device::Acm1602ni, _) => self.acm1602ni_write(frame, byte),
            _ => self.control_byte_write(frame, byte),
        }
        self.backlight_changes += u64::from(self.rgb_colour() != colour);
        frame.position += 1;
        acknowledged
    }

    pub(crate) fn i2c_read(&mut self, device: Device) -> u8 {
        let (answers, data_levels) = (self.answers(device), self.sample_data());
        self.adapter
            .as_mut()
            .filter(|_| answers)
            .map_or(0xFF, |adapter| adapter.read(data_levels, self.held_buttons))
    }

    /// Judges a write that the driver ended of its own accord.
    pub(crate) fn i2c_end(&mut self, device: Device, frame: &Frame) {
        if device.family().is_some() && !frame.for_leds && frame.position == 1 {
            self.journal.report(
                FaultKind::Protocol,
                "a control byte came alone; send its byte in the same transaction",
            );
        }
    }

    /// After an error or a dropped future, the driver cannot know which byte is on the lines.
    pub(crate) fn transaction_cut_short(&mut self) {
        self.port.excuse_open_pulses();
    }

    /// Reports a button of the shield that is held against a high output.
    pub(crate) fn check_buttons(&mut self) {
        let shield = (self.adapter.as_ref()).filter(|it| it.device == Device::RgbShield);
        if shield.is_some_and(|it| shield::shorts_an_output(&it.expander, self.held_buttons)) {
            let detail = "a held button shorts a high output; make its line an input";
            self.journal.report(FaultKind::BusContention, detail);
        }
    }

    /// Takes a byte on SPI. An ST7036 latches it, and RS, with the eighth clock.
    pub(crate) fn spi_write(&mut self, device: Device, byte: u8, clock_hz: u32) {
        if device == Device::St7036 && self.answers(device) {
            self.check_clock(device, clock_hz);
            self.deliver(self.port.lines.rs, byte);
            self.note_last_byte();
        }
    }

    /// Releases the chip select after `last`, which a 74HC595 then puts on its outputs.
    pub(crate) fn spi_end(&mut self, device: Device, last: u8) {
        if device != Device::St7036 {
            self.set_latch(device, last);
        }
    }

    /// Judges a change of the RS pin.
    pub(super) fn check_rs_hold(&mut self) {
        if self.is_fitted(Device::St7036) {
            let since_ns = self.last_byte_at_ns();
            (self.journal).require(FaultKind::ControlHold, since_ns, timing::ST7036_RS_HOLD_NS);
        }
    }

    /// Takes a PCF8574's outputs to have been `byte` all along.
    pub(crate) fn assume_latch(&mut self, byte: u8) {
        if let Some(adapter) = &mut self.adapter {
            adapter.latch = byte;
            self.port.restart(adapter.lines());
        }
    }

    /// Sets all the outputs of a PCF8574 or a 74HC595.
    fn set_latch(&mut self, device: Device, byte: u8) {
        if let (true, Some(adapter)) = (self.answers(device), &mut self.adapter) {
            adapter.latch = byte;
            let lines = adapter.lines();
            self.change_lines(lines);
        }
    }

    fn acm1602ni_write(&mut self, frame: &mut Frame, byte: u8) {
        match (frame.position, frame.control) {
            (0, _) if byte & !ACM1602NI_DATA == 0 => frame.control = Some(byte),
            (0, _) => self.journal.report(
                FaultKind::Protocol,
                format!("the ACM1602NI's control byte is 0x00 or 0x80, not {byte:#04X}"),
            ),
            (1, Some(control)) if !frame.dropped => {
                self.deliver(control == ACM1602NI_DATA, byte);
                self.note_last_byte();
            }
            (2, _) => self.journal.report(
                FaultKind::Protocol,
                "the ACM1602NI takes one control byte and one byte a transaction",
            ),
            _ => {}
        }
    }

    fn control_byte_write(&mut self, frame: &mut Frame, byte: u8) {
        let Some(control) = frame.control else {
            if byte & !(ANOTHER_CONTROL_FOLLOWS | CONTROL_RS) != 0 {
                self.journal.report(
                    FaultKind::Protocol,
                    format!("a control byte is 0x00, 0x40, 0x80 or 0xC0, not {byte:#04X}"),
                );
            }
            frame.control = Some(byte);
            return;
        };
        self.deliver(control & CONTROL_RS != 0, byte);
        if control & ANOTHER_CONTROL_FOLLOWS != 0 {
            frame.control = None;
        }
    }

    fn deliver(&mut self, rs: bool, data: u8) {
        let transfer = Transfer {
            register: Register::from_rs(rs),
            read: false,
            data,
            origin: Origin::Driver,
        };
        self.chips[0].latch(transfer, &mut self.journal);
    }
}
