//! The operands that a controller's datasheet forbids.

use super::{controller::Controller, family::Family, journal::Journal};
use crate::fault::FaultKind;
use crate::instruction::Instruction;

/// Reports an instruction that `controller`, as it is now, must not be given.
pub(super) fn check(
    controller: &Controller,
    instruction: Instruction,
    byte: u8,
    journal: &mut Journal,
) {
    use Family::*;
    use Instruction::*;

    let (family, three_rows) = (controller.family, controller.wired_for_three_rows);
    let detail = match (family, instruction) {
        (_, SetDdramAddress(address)) if controller.ddram(address).is_none() => {
            let detail = format!("{address:#04X} was set, but {}", controller.layout());
            return journal.report(FaultKind::InvalidAddress, detail);
        }
        // With RE set, the bit makes glyphs blink.
        (Us2066, FunctionSet { .. }) if byte & 0x02 != 0 => return,
        (_, FunctionSet { font_5x10, .. }) if font_5x10 && family.has_double_height() => {
            let detail = "this controller has no 5x10 font; clear bit 2 of the function set";
            return journal.report(FaultKind::DoubleHeight, detail);
        }
        (Acm1602ni, FunctionSet { eight_bit, .. }) if !eight_bit => {
            "the ACM1602NI passes on whole bytes; set DL in the function set"
        }
        (Ws0010, FunctionSet { .. }) if !controller.eight_bit && byte & 0x11 == 0x01 => {
            "the WS0010 forbids font tables 1 and 3 on four data lines"
        }
        (Ws0010, Home) if byte == 0x03 => "bit 0 of the WS0010's Return Home is a test bit",
        (St7032, Extended(0x50..=0x5F)) if byte & 0x04 != 0 && controller.supply_mv > 3_500 => {
            "the ST7032's booster is allowed only up to 3.5 V; clear bit 2 of the power instruction"
        }
        (St7036, FunctionSet { .. }) if byte & 0x03 == 0x03 => {
            "the ST7036's instruction table 3 is for its maker's tests"
        }
        (St7036, FunctionSet { two_lines, .. }) if three_rows && !two_lines => {
            "an ST7036 with three rows needs N in the function set"
        }
        (St7036, Extended(0x10..=0x1F))
            if controller.st7032.is_some_and(|set| set.extended_table)
                && three_rows != (byte & 0x01 != 0) =>
        {
            "FX, bit 0 of the ST7036's Bias Set, is 1 with three rows and 0 with fewer"
        }
        _ => return,
    };
    journal.report(FaultKind::Protocol, detail);
}
