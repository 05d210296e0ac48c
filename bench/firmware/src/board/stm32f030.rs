//! An STM32F030 on its 8 MHz reset clock, with the display on port B.

use super::Reading;

const RCC_AHBENR: *mut u32 = 0x4002_1014 as _;
const RCC_APB1ENR: *mut u32 = 0x4002_101C as _;
const TIM3_CR1: *mut u32 = 0x4000_0400 as _;
const TIM3_CNT: *const u32 = 0x4000_0424 as _;
const TIM3_PSC: *mut u32 = 0x4000_0428 as _;
const GPIOA_PUPDR: *mut u32 = 0x4800_000C as _;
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

/// Pulls the pins PA0 to PA2 up, and lets timer 3 count every 4 µs from its first overflow.
#[inline(always)]
pub fn start_controls() {
    // SAFETY: as in `start`.
    unsafe {
        GPIOA_PUPDR.write_volatile(0x2400_0015);
        RCC_APB1ENR.write_volatile(0b10);
        TIM3_PSC.write_volatile(31);
        TIM3_CR1.write_volatile(1);
    }
}

/// The levels of those pins, and the timer's count.
#[inline(always)]
pub fn read_controls() -> (u8, u16) {
    // SAFETY: as in `start`.
    unsafe {
        (
            GPIOA_IDR.read_volatile() as u8,
            TIM3_CNT.read_volatile() as u16,
        )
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
