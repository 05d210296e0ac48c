//! Lets one image be built on `Lcd`, or with the feature `async` on `AsyncLcd`.

#[cfg(feature = "async")]
pub use lcd_runtime::{AsyncLcd as Lcd, bus::AsyncBus as Bus, bus::AsyncReadBus as ReadBus};
#[cfg(not(feature = "async"))]
pub use lcd_runtime::{Lcd, bus::Bus, bus::ReadBus};

use crate::board::{self, Delay};

/// Gives the result of a call of the driver.
#[cfg(not(feature = "async"))]
pub fn finish<T>(result: T) -> T {
    result
}

/// Gives the result of a call of the driver.
#[cfg(feature = "async")]
pub fn finish<T>(future: impl Future<Output = T>) -> T {
    use core::task::{Context, Poll, Waker};

    let mut future = core::pin::pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    loop {
        if let Poll::Ready(result) = future.as_mut().poll(&mut context) {
            return result;
        }
    }
}

lcd_runtime::screens! {
    pub display Panel { size: 16x2, rom: a00 }
    screen Ready { "Ready" }
}

/// Makes the calls that reach every method of a bus.
pub fn show_on<B: Bus>(bus: B) -> Lcd<Panel, B, Delay> {
    let mut lcd = Lcd::new(Panel, bus, Delay);
    let _ = finish(lcd.show(&Ready));
    let _ = finish(lcd.set_backlight(board::read().byte > 0));
    lcd
}
