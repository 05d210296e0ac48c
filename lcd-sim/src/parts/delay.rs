//! Waiting on the virtual clock.

use crate::{Simulator, executor::yield_now};

/// A delay that advances the virtual clock by exactly what is asked, and takes no real time.
///
/// The async delay is pending once. If it is dropped then, no time has passed.
#[derive(Clone, Debug)]
pub struct Delay(pub(super) Simulator);

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.module().journal.now_ns += u64::from(ns);
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        yield_now().await;
        embedded_hal::delay::DelayNs::delay_ns(self, ns);
    }
}
