//! Finds one step of a routine, and sends a byte without the wait that follows it.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;

use crate::bus::suits::BusKind;
use crate::bus::turns::{OneStep, Routine, Turn};
use crate::bus::{Bus, Controllers, Transfer, TransferKind, Width};
use crate::display::Display;
use crate::link::Link;
use crate::state::State;

/// Long enough for every time of the pins, as the documentation of `Bus` says.
const PIN_TIME_US: u32 = 3;

/// Why a routine ended early.
pub(super) enum Stop<E> {
    /// It has come to the step whose turn it is.
    Found,
    Failed(E),
}

/// A link that passes over the steps that are done, and ends the routine with the next as an `Err`.
pub(super) struct Finder<'a, D, B, T> {
    pub(super) bus: &'a mut B,
    pub(super) delay: &'a mut T,
    pub(super) state: State,
    pub(super) turn: OneStep,
    /// The step's byte is left to the caller, so that the bus's code is in flash once.
    pub(super) to_send: Option<(u8, TransferKind)>,
    /// For how long nothing may follow the step.
    pub(super) wait_us: &'a mut u32,
    pub(super) display: PhantomData<D>,
}

impl<D: Display, B: Bus, T: DelayNs> Finder<'_, D, B, T> {
    #[inline(always)]
    pub(super) fn run(&mut self, routine: Routine) -> Result<(), Stop<B::Error>> {
        let mut us = 0;
        let result = if is_ours::<B>() {
            (self.bus).run_step(routine, &self.turn, &mut OurDelay(self.delay, &mut us))
        } else {
            // The bus may put off the wait for its last byte until its next, and there lose it.
            us = D::PROFILE.clear_us.into();
            self.bus.run_step(routine, &self.turn, self.delay)
        };
        result.map_err(Stop::Failed)?;
        if self.turn.is_done() {
            *self.wait_us = us;
            return Err(Stop::Found);
        }
        Ok(())
    }
}

impl<D: Display, B: Bus, T: DelayNs> Link<D> for Finder<'_, D, B, T> {
    type Error = Stop<B::Error>;
    const WIDTH: Width = B::WIDTH;

    #[inline(always)]
    fn state(&self) -> &State {
        &self.state
    }

    #[inline(always)]
    fn select(&mut self, controllers: Controllers) {
        if let Some(wired) = controllers.wired::<D>(B::CONTROLLERS) {
            self.bus.select(wired);
        }
    }

    #[inline(always)]
    fn send(&mut self, byte: u8, kind: TransferKind) -> Result<(), Self::Error> {
        if self.turn.is_due() {
            self.to_send = Some((byte, kind));
            return Err(Stop::Found);
        }
        Ok(())
    }

    #[inline(always)]
    fn instruct(&mut self, instruction: u8) -> Result<(), Self::Error> {
        self.send(instruction, TransferKind::Instruction)
    }

    #[inline(always)]
    fn wait(&mut self, us: u32) -> Result<(), Self::Error> {
        if self.turn.is_due() {
            *self.wait_us = us;
            return Err(Stop::Found);
        }
        Ok(())
    }

    #[inline(always)]
    fn flush(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    #[inline(always)]
    fn prepare(&mut self) -> Result<(), Self::Error> {
        self.run(Routine::Prepare)
    }

    #[inline(always)]
    fn configure(&mut self, function_set: u8) -> Result<(), Self::Error> {
        self.run(Routine::Configure(function_set))
    }
}

/// Whether the bus is one of this crate's, whose waits are known.
pub(super) const fn is_ours<B: Bus>() -> bool {
    !matches!(B::KIND, BusKind::Unknown)
}

/// Sends a byte, and gives the time for which nothing may follow it.
#[inline(never)]
pub(super) fn send<D: Display, B: Bus>(
    bus: &mut B,
    delay: &mut impl DelayNs,
    byte: u8,
    kind: TransferKind,
) -> Result<u32, B::Error> {
    let transfer = Transfer::new::<D>(kind, byte);
    let mut us = transfer.busy_us();
    if is_ours::<B>() {
        bus.write_step(transfer, &mut OurDelay(delay, &mut us))?;
    } else {
        // On a delay that counts ticks, the bus's first wait must follow another.
        delay.delay_us(PIN_TIME_US);
        bus.write_step(transfer, &mut OtherDelay(delay, us))?;
    }
    Ok(us)
}

/// The delay for this crate's buses, which ask for pulses in nanoseconds, and in microseconds only
/// for what must pass after a step. It notes the longest of those.
struct OurDelay<'a, T>(&'a mut T, &'a mut u32);

impl<T: DelayNs> DelayNs for OurDelay<'_, T> {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_ns(ns);
    }

    #[inline(always)]
    fn delay_us(&mut self, us: u32) {
        *self.1 = us.max(*self.1);
    }
}

/// The delay for any other bus, any of whose waits could be a pulse. It shortens only a wait for
/// exactly the transfer's `busy_us`.
struct OtherDelay<'a, T>(&'a mut T, u32);

impl<T: DelayNs> DelayNs for OtherDelay<'_, T> {
    fn delay_ns(&mut self, ns: u32) {
        self.0.delay_ns(ns);
    }

    fn delay_us(&mut self, us: u32) {
        self.0.delay_us(if us == self.1 { PIN_TIME_US } else { us });
    }

    fn delay_ms(&mut self, ms: u32) {
        self.0.delay_ms(ms);
    }
}
