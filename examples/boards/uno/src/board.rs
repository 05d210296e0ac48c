//! embedded-hal pins and a delay for the Uno. A HAL such as `arduino-hal` can replace this file.

use core::convert::Infallible;

use avr_device::asm::delay_cycles;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};

const CYCLES_PER_US: u32 = 16;

/// Declares output pins. Making one switches its line to an output, which is low after a reset.
macro_rules! output_pins {
    ($($name:ident: $port:ident, $direction:ident, $level:ident, $bit:ident;)+) => {$(
        pub struct $name<'a>(&'a avr_device::atmega328p::$port);

        impl<'a> $name<'a> {
            pub fn new(port: &'a avr_device::atmega328p::$port) -> Self {
                port.$direction.modify(|_, lines| lines.$bit().set_bit());
                Self(port)
            }
        }

        impl ErrorType for $name<'_> {
            type Error = Infallible;
        }

        impl OutputPin for $name<'_> {
            fn set_low(&mut self) -> Result<(), Infallible> {
                self.0.$level.modify(|_, lines| lines.$bit().clear_bit());
                Ok(())
            }

            fn set_high(&mut self) -> Result<(), Infallible> {
                self.0.$level.modify(|_, lines| lines.$bit().set_bit());
                Ok(())
            }
        }
    )+};
}

output_pins! {
    D2: PORTD, ddrd, portd, pd2;
    D3: PORTD, ddrd, portd, pd3;
    D4: PORTD, ddrd, portd, pd4;
    D5: PORTD, ddrd, portd, pd5;
    D11: PORTB, ddrb, portb, pb3;
    D12: PORTB, ddrb, portb, pb4;
}

/// Waits by counting the CPU's cycles.
pub struct Delay;

impl DelayNs for Delay {
    // Inlined, so that the division of a constant happens while compiling.
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        delay_cycles(ns.div_ceil(1000 / CYCLES_PER_US));
    }

    fn delay_us(&mut self, mut us: u32) {
        const LONGEST_US: u32 = u32::MAX / CYCLES_PER_US;
        while us > LONGEST_US {
            delay_cycles(LONGEST_US * CYCLES_PER_US);
            us -= LONGEST_US;
        }
        delay_cycles(us * CYCLES_PER_US);
    }
}
