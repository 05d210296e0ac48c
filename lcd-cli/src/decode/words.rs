//! Says in words what the controller did.

use lcd_glyphs::rom::Rom;
use lcd_sim::{Direction, Executed, Instruction};

use crate::terminal::printable;

/// Remembers which RAM each controller is pointed at.
#[derive(Default)]
pub(super) struct Narrator {
    is_in_cgram: [bool; 2],
}

impl Narrator {
    pub(super) fn tell(&mut self, executed: &Executed, rom: &Rom) -> String {
        use Instruction::*;
        let is_in_cgram = &mut self.is_in_cgram[executed.controller];
        match executed.instruction {
            Clear | Home | SetDdramAddress(_) => *is_in_cgram = false,
            SetCgramAddress(_) => *is_in_cgram = true,
            _ => {}
        }
        let on = |is_on| if is_on { "on" } else { "off" };
        let way = |direction| {
            if direction == Direction::Left {
                "left"
            } else {
                "right"
            }
        };
        let data = |byte: u8| match rom.character(byte) {
            _ if *is_in_cgram => {
                let dots = format!("{:05b}", byte & 0x1F)
                    .replace('0', ".")
                    .replace('1', "#");
                format!("the dots {dots}")
            }
            _ if byte < 0x10 => format!("custom character {}", byte % 8),
            Some(character) => format!("'{}'", printable(&character.to_string())),
            None => "a code with no known character".into(),
        };
        let words = match executed.instruction {
            Clear => "clear display".into(),
            Home => "return home".into(),
            EntryMode { direction, shift } => {
                format!(
                    "entry mode: cursor moves {}, display shift {}",
                    way(direction),
                    on(shift)
                )
            }
            DisplayControl {
                display,
                cursor,
                blink,
            } => {
                format!(
                    "display {}, cursor {}, blink {}",
                    on(display),
                    on(cursor),
                    on(blink)
                )
            }
            ShiftCursor(direction) => format!("move cursor {}", way(direction)),
            ShiftDisplay(direction) => format!("shift display {}", way(direction)),
            FunctionSet {
                eight_bit,
                two_lines,
                font_5x10,
            } => format!(
                "function set: {} bits, {}, {} dots",
                if eight_bit { 8 } else { 4 },
                if two_lines { "two lines" } else { "one line" },
                if font_5x10 && !two_lines {
                    "5x10"
                } else {
                    "5x8"
                },
            ),
            SetCgramAddress(address) => format!("set CGRAM address {address:#04X}"),
            SetDdramAddress(address) => format!("set DDRAM address {address:#04X}"),
            WriteData(byte) => format!("write {}", data(byte)),
            ReadData(byte) => format!("read {}", data(byte)),
            Extended(_) => "an instruction of this controller's own".into(),
            _ => "no instruction".into(),
        };
        let lower = if executed.controller == 1 {
            " (on E2)"
        } else {
            ""
        };
        format!("{:02X}  {words}{lower}", executed.byte)
    }
}
