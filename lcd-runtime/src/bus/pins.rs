//! Groups of pins, each of which may be of its own type.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin, PinState};

use super::transfer::{Controllers, Width};

/// A data pin that can let go of its line, so that the controller can drive it.
///
/// embedded-hal cannot switch a pin's direction. Wrap an open-drain pin in [`OpenDrain`], or
/// implement this for your HAL's flexible pin.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to let go of its line, so it cannot be read safely",
    note = "wrap an open-drain pin in `bus::OpenDrain`, or implement `bus::DataPin`"
)]
pub trait DataPin: OutputPin + InputPin {
    /// Stops driving the line and pulls it up, until the next `set_low` or `set_high`.
    fn release(&mut self) -> Result<(), Self::Error>;
}

/// Vouches that a pin is open-drain: set high, it lets go of its line and can be read.
///
/// The line must rise within 400 ns, so give it a pull-up of about 4.7 kΩ.
#[derive(Debug)]
pub struct OpenDrain<P>(pub P);

impl<P: ErrorType> ErrorType for OpenDrain<P> {
    type Error = P::Error;
}

impl<P: OutputPin> OutputPin for OpenDrain<P> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }
}

impl<P: InputPin> InputPin for OpenDrain<P> {
    fn is_high(&mut self) -> Result<bool, P::Error> {
        self.0.is_high()
    }

    fn is_low(&mut self) -> Result<bool, P::Error> {
        self.0.is_low()
    }
}

impl<P: OutputPin + InputPin> DataPin for OpenDrain<P> {
    fn release(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }
}

/// The two E pins of a 40x4 display, to pass where a GPIO bus takes its E pin.
#[derive(Debug)]
pub struct TwoEnables<Upper, Lower> {
    upper: Upper,
    lower: Lower,
    selected: Controllers,
}

impl<Upper, Lower> TwoEnables<Upper, Lower> {
    /// Takes E1, of rows 0 and 1, and E2, of rows 2 and 3.
    pub const fn new(upper: Upper, lower: Lower) -> Self {
        Self {
            upper,
            lower,
            selected: Controllers::Both,
        }
    }

    /// Gives the pins back.
    pub fn release(self) -> (Upper, Lower) {
        (self.upper, self.lower)
    }
}

/// One E pin, or [`TwoEnables`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the E line",
    note = "E is an embedded-hal 1.0 `OutputPin` with the same error type as RS, or `bus::TwoEnables`"
)]
pub trait Enable<Error> {
    const CONTROLLERS: u8;

    fn set(&mut self, level: PinState) -> Result<(), Error>;

    fn select(&mut self, _controllers: Controllers) {}

    fn selected(&self) -> Controllers {
        Controllers::Upper
    }
}

impl<P: OutputPin> Enable<P::Error> for P {
    const CONTROLLERS: u8 = 1;

    fn set(&mut self, level: PinState) -> Result<(), P::Error> {
        match level {
            PinState::Low => self.set_low(),
            PinState::High => self.set_high(),
        }
    }
}

impl<Upper: OutputPin, Lower: OutputPin<Error = Upper::Error>> Enable<Upper::Error>
    for TwoEnables<Upper, Lower>
{
    const CONTROLLERS: u8 = 2;

    fn set(&mut self, level: PinState) -> Result<(), Upper::Error> {
        if self.selected != Controllers::Lower {
            self.upper.set_state(level)?;
        }
        if self.selected != Controllers::Upper {
            self.lower.set_state(level)?;
        }
        Ok(())
    }

    fn select(&mut self, controllers: Controllers) {
        self.selected = controllers;
    }

    fn selected(&self) -> Controllers {
        self.selected
    }
}

/// A tuple of four or eight pins. Dn carries bit n, so four pins carry a byte's upper half.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the data lines",
    note = "they are a tuple of four or eight embedded-hal 1.0 `OutputPin`s with the same error type as RS"
)]
pub trait DataLines<Error> {
    const WIDTH: Width;

    fn drive(&mut self, bits: u8) -> Result<(), Error>;
}

/// Data lines that the controller can drive too.
pub trait ReadableLines<Error>: DataLines<Error> {
    fn release(&mut self) -> Result<(), Error>;

    fn sample(&mut self) -> Result<u8, Error>;
}

macro_rules! data_lines {
    ($width:ident: $($pin:ident at $index:tt is $bit:literal),+) => {
        impl<Error, $($pin: OutputPin<Error = Error>),+> DataLines<Error> for ($($pin,)+) {
            const WIDTH: Width = Width::$width;

            fn drive(&mut self, bits: u8) -> Result<(), Error> {
                $(self.$index.set_state(PinState::from(bits & (1 << $bit) != 0))?;)+
                Ok(())
            }
        }

        impl<Error, $($pin: DataPin<Error = Error>),+> ReadableLines<Error> for ($($pin,)+) {
            fn release(&mut self) -> Result<(), Error> {
                $(self.$index.release()?;)+
                Ok(())
            }

            fn sample(&mut self) -> Result<u8, Error> {
                Ok($((u8::from(self.$index.is_high()?) << $bit))|+)
            }
        }
    };
}

data_lines!(Four: D4 at 0 is 4, D5 at 1 is 5, D6 at 2 is 6, D7 at 3 is 7);
data_lines!(
    Eight: D0 at 0 is 0, D1 at 1 is 1, D2 at 2 is 2, D3 at 3 is 3,
    D4 at 4 is 4, D5 at 5 is 5, D6 at 6 is 6, D7 at 7 is 7
);
