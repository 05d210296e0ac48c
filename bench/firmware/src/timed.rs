//! A loop whose calls the benchmark times.

/// Shows a screen of `Panel` in each pass. The reading's byte chooses how: 0 buffered, 1 polled
/// until it is on the glass, and 2 the same after a `resync`. Its word is for the screen.
///
/// It sends 0 before `show` or `draw`, 1 after it, and 2 after each `poll`.
#[macro_export]
macro_rules! timed {
    ($({ $($set_up:tt)* })? |$word:ident| $screen:expr) => {
        $crate::entry!(run);

        fn run() -> ! {
            use $crate::board::{self, Delay};

            let mut buffered = lcd_runtime::Lcd::new(Panel, board::gpio4(), Delay).buffered();
            let mut polled =
                lcd_runtime::Lcd::new(Panel, board::gpio4(), Delay).polled(board::TICK_US);
            $($($set_up)*)?
            loop {
                let board::Reading { word: $word, byte } = board::read();
                if byte == 2 {
                    polled.resync();
                }
                board::send(0);
                let screen = $screen;
                if byte == 0 {
                    let Ok(()) = buffered.show(&screen);
                    board::send(1);
                    continue;
                }
                polled.draw(&screen);
                board::send(1);
                while let Ok(Some(_)) = polled.poll(board::micros) {
                    board::send(2);
                }
                board::send(2);
            }
        }
    };
}
