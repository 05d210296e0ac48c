//! Programs with many screens.

/// A whole program that shows any of the screens in a file that the build script wrote.
#[macro_export]
macro_rules! menu {
    ($file:literal) => {
        use $crate::board::{self, Delay};

        include!(concat!(env!("OUT_DIR"), "/", $file));
        $crate::entry!(run);

        fn run() -> ! {
            let mut lcd = lcd_runtime::Lcd::new(Panel, board::gpio4(), Delay);
            loop {
                let reading = board::read();
                let Ok(()) = show(&mut lcd, reading.word as u16, reading.byte);
            }
        }
    };
}
