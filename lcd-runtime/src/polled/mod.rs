//! The driver that never waits.
//!
//! `draw` gives the screen to an `Lcd` that is connected to nothing, whose copy of the display is a
//! `frame`. Every change leaves a mark there, and `poll` does one `step` for the next mark.

mod frame;
mod poll;
mod settings;
mod step;

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;

use self::frame::{CONTROL, Frame, Nowhere, RESET};
use crate::bus::{Bus, Controllers};
use crate::display::Display;
use crate::lcd::Lcd;
use crate::pen::Address;
use crate::position::Location;
use crate::screen::Screen;
use crate::shadow::Buffering;
use crate::state::State;

/// A driver that never waits for the display, for a loop that has other work to do.
/// [`Lcd::polled`] makes it.
///
/// [`draw`](Self::draw) and the settings only change a copy of the display in RAM. Each
/// [`poll`](Self::poll) sends at most one instruction or byte of what changed.
///
/// ```
/// use embedded_hal::{delay::DelayNs, i2c::I2c};
/// use lcd_runtime::{Lcd, bus::Pcf8574, screens};
///
/// screens! {
///     display Panel { size: 16x2, rom: a00 }
///     screen Speed(rpm: u16) { "{rpm:5} rpm" }
/// }
///
/// fn run<I: I2c>(i2c: I, delay: impl DelayNs, micros: fn() -> u32, motor: fn() -> u16) -> I::Error {
///     let mut lcd = Lcd::new(Panel, Pcf8574::new(i2c, 0x27), delay).polled(1);
///     loop {
///         lcd.draw(&Speed { rpm: motor() });
///         if let Err(error) = lcd.poll(micros) {
///             return error;
///         }
///     }
/// }
/// ```
#[derive(Debug)]
// As in `Lcd`, the arrays come last.
#[repr(C)]
pub struct PolledLcd<D: Display, B, T> {
    /// Nothing may be sent until `wait_us` after the clock read this.
    since_us: u32,
    wait_us: u32,
    tick_us: u32,
    /// The group of marks that is being worked on.
    group: u8,
    /// Those of its marks that are left, with the next byte's in bit 0.
    marks: u8,
    /// How many of its bytes, or steps of the chores, are done with.
    done: u8,
    /// Where the controller's address counter is.
    counter: Address,
    /// The settings. It is `COLD` until a reset has ended, and then `LOST`: what the next starts from.
    state: State,
    /// Where the last screen has the cursor, or `NOWHERE` if it leaves that to the user.
    lent_cursor: Location,
    /// What the user last asked for.
    backlight: Option<bool>,
    bus: B,
    delay: T,
    frame: Frame<D>,
}

impl<D: Display, B: Bus, T: DelayNs, M: Buffering> Lcd<D, B, T, M> {
    /// Makes a driver that never waits, without any I/O. It keeps the settings, and starts with a
    /// reset and blank cells.
    ///
    /// `tick_us` is the step in which the clock of [`poll`](PolledLcd::poll) advances, rounded up:
    /// 4 for Arduino's `micros`, 31 at 32,768 Hz, and 1,000 for a count of milliseconds. It is added
    /// to each wait. The delay then serves only the pulses within a byte.
    #[inline(always)]
    pub fn polled(mut self, tick_us: u32) -> PolledLcd<D, B, T> {
        self.state.take_showing();
        PolledLcd {
            since_us: 0,
            wait_us: 0,
            tick_us: tick_us.min(u32::MAX / 2),
            group: Frame::<D>::CHORES - 1,
            marks: 0,
            done: 0,
            counter: Address {
                controller: Controllers::Upper,
                set_address: 0,
            },
            state: self.state,
            lent_cursor: Location::NOWHERE,
            backlight: None,
            bus: self.bus,
            delay: self.delay,
            frame: Frame::new(),
        }
    }
}

impl<D: Display, B: Bus, T: DelayNs> PolledLcd<D, B, T> {
    /// Makes the screen what the display is to show. It does no I/O, and may be called at any time.
    ///
    /// It renders the whole screen, which takes longer than a `poll`. In a loop that is short of
    /// time, call it only when a value has changed, or a few times a second.
    #[inline]
    pub fn draw<S: Screen<D>>(&mut self, screen: &S) {
        let mut lcd = self.in_frame();
        let Ok(()) = lcd.show(screen);
        let lent = S::HAS_CURSOR.then(|| lcd.state.take_lent_cursor());
        let lent = lent.flatten().unwrap_or(Location::NOWHERE);
        if lent != self.lent_cursor {
            self.lent_cursor = lent;
            self.frame.mark(CONTROL);
        }
    }

    /// Has the next polls recover from noise or a loss of power, without Clear, and then send the
    /// whole of the last screen again.
    ///
    /// The glass stands still for as long as [`Lcd::resync`] takes, and each call starts afresh.
    pub fn resync(&mut self) {
        (self.group, self.marks) = (Frame::<D>::CHORES - 1, 0);
        self.frame.mark(RESET);
    }

    /// Lends the bus, as [`Lcd::bus_mut`] does.
    pub fn bus_mut(&mut self) -> &mut B {
        &mut self.bus
    }

    /// Lends the delay, for a program that has only one.
    pub fn delay_mut(&mut self) -> &mut T {
        &mut self.delay
    }

    /// Gives the bus and the delay back. What is not yet sent is lost, so first call
    /// [`poll`](Self::poll) until it gives `None`.
    pub fn release(self) -> (B, T) {
        (self.bus, self.delay)
    }

    /// A driver with a copy of the settings, whose calls change only the frame.
    #[inline(always)]
    fn in_frame(&mut self) -> InFrame<'_, D> {
        Lcd {
            state: self.state.clone(),
            bus: Nowhere,
            delay: Nowhere,
            shadow: &mut self.frame,
            display: PhantomData,
        }
    }
}

type InFrame<'a, D> = Lcd<D, Nowhere, Nowhere, &'a mut Frame<D>>;
