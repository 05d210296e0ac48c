//! An Arduino Uno: an ATmega328P at 16 MHz.

use super::Reading;

const PINC: *const u8 = 0x26 as _;
const PORTC: *mut u8 = 0x28 as _;
const TCCR1B: *mut u8 = 0x81 as _;
const TCNT1: *const u16 = 0x84 as _;
const DDRB: *mut u8 = 0x24 as _;
const PORTB: *mut u8 = 0x25 as _;
const DDRD: *mut u8 = 0x2A as _;
const PORTD: *mut u8 = 0x2B as _;
const GPIOR0: *const u8 = 0x3E as _;
const GPIOR1_AND_2: *const i16 = 0x4A as _;
const TWDR: *mut u8 = 0xBB as _;
/// Reserved on the chip. The simavr harness has a clock there.
const CLOCK: *const u32 = 0xF0 as _;

/// Makes the display's pins outputs.
#[inline(always)]
pub fn start() {
    // SAFETY: these are the chip's registers, and nothing else runs.
    unsafe {
        DDRB.write_volatile(0b0001_1000);
        DDRD.write_volatile(0b0011_1100);
    }
}

/// Pulls the pins A0 to A2 up, and lets timer 1 count every 4 µs.
#[inline(always)]
pub fn start_controls() {
    // SAFETY: as in `start`.
    unsafe {
        PORTC.write_volatile(0b111);
        TCCR1B.write_volatile(0b011);
    }
}

/// The levels of those pins, and the timer's count.
#[inline(always)]
pub fn read_controls() -> (u8, u16) {
    // SAFETY: as in `start`.
    unsafe { (PINC.read_volatile(), TCNT1.read_volatile()) }
}

/// Reads the inputs. The simavr harness starts a pass when the byte is read.
#[inline(always)]
pub fn read() -> Reading {
    // SAFETY: as in `start`.
    unsafe {
        let byte = GPIOR0.read_volatile();
        let word = GPIOR1_AND_2.read_volatile();
        Reading { word, byte }
    }
}

#[inline(always)]
pub fn set_pin(number: u8, high: bool) {
    let port = if number < 8 { PORTD } else { PORTB };
    let mask = 1 << (number % 8);
    // SAFETY: as in `start`.
    unsafe {
        let levels = port.read_volatile();
        port.write_volatile(if high { levels | mask } else { levels & !mask });
    }
}

/// Reads a clock that the application is taken to have anyway.
#[inline(always)]
pub fn micros() -> u32 {
    // SAFETY: as in `start`.
    unsafe { CLOCK.read_volatile() }
}

/// Writes a byte to a register.
#[inline(always)]
pub fn send(byte: u8) {
    // SAFETY: as in `start`.
    unsafe { TWDR.write_volatile(byte) }
}

/// Takes 16 cycles for each microsecond, and 7 more besides the call and the return.
#[inline(never)]
pub fn wait_us(us: u32) {
    let [a, b, c, d] = us.to_le_bytes();
    // SAFETY: it changes only its operands and the flags.
    unsafe {
        core::arch::asm!(
            "rjmp 3f",
            // 10 cycles: 1, then 3 turns of 3 but for the last branch, then 1.
            "1: ldi {turns}, 3",
            "2: dec {turns}",
            "brne 2b",
            "nop",
            // 6 cycles.
            "3: subi {a}, 1",
            "sbci {b}, 0",
            "sbci {c}, 0",
            "sbci {d}, 0",
            "brcc 1b",
            a = inout(reg_upper) a => _,
            b = inout(reg_upper) b => _,
            c = inout(reg_upper) c => _,
            d = inout(reg_upper) d => _,
            turns = out(reg_upper) _,
            options(nostack),
        );
    }
}
