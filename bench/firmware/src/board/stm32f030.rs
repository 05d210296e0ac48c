//! An STM32F030 on its 8 MHz reset clock, with the display on port B.

use super::Reading;

const RCC_AHBENR: *mut u32 = 0x4002_1014 as _;
const GPIOB_MODER: *mut u32 = 0x4800_0400 as _;
const GPIOB_BSRR: *mut u32 = 0x4800_0418 as _;
const GPIOB_BRR: *mut u32 = 0x4800_0428 as _;
const GPIOA_IDR: *const u32 = 0x4800_0010 as _;
const ADC_DR: *const u32 = 0x4001_2440 as _;
const I2C1_TXDR: *mut u32 = 0x4000_5428 as _;
/// The 32-bit timer of the STM32F031.
const TIM2_CNT: *const u32 = 0x4000_0024 as _;

/// Clocks the memories and ports A and B, and makes the display's pins outputs.
#[inline(always)]
pub fn start() {
    // SAFETY: these are the chip's registers, and nothing else runs.
    unsafe {
        RCC_AHBENR.write_volatile(0x0006_0014);
        GPIOB_MODER.write_volatile(0x0140_0550);
    }
}

/// Reads the inputs.
#[inline(always)]
pub fn read() -> Reading {
    // SAFETY: as in `start`.
    unsafe {
        let byte = GPIOA_IDR.read_volatile() as u8;
        let word = ADC_DR.read_volatile() as i16;
        Reading { word, byte }
    }
}

#[inline(always)]
pub fn set_pin(number: u8, high: bool) {
    let register = if high { GPIOB_BSRR } else { GPIOB_BRR };
    // SAFETY: as in `start`.
    unsafe { register.write_volatile(1 << number) }
}

/// Reads a clock that the application is taken to have anyway.
#[inline(always)]
pub fn micros() -> u32 {
    // SAFETY: as in `start`.
    unsafe { TIM2_CNT.read_volatile() }
}

/// Writes a byte to a register.
#[inline(always)]
pub fn send(byte: u8) {
    // SAFETY: as in `start`.
    unsafe { I2C1_TXDR.write_volatile(byte.into()) }
}

/// Takes 8 cycles for each microsecond, and 6 more besides the call and the return.
#[inline(never)]
pub fn wait_us(us: u32) {
    // SAFETY: it changes only its operand and the flags.
    unsafe {
        core::arch::asm!(
            // A branch that is taken is 3 cycles.
            "2: b 3f",
            "3: nop",
            "subs {us}, #1",
            "bcs 2b",
            us = inout(reg) us as usize => _,
            options(nostack),
        );
    }
}
