use lcd_runtime::{Display, bus::Bus};

lcd_runtime::screens! {
    screen Home(n: u8) { "{n:3}" }
    sequence Hello { clear }
}

pub fn run(display: impl Display, bus: impl Bus, delay: lcd_sim::Delay) {
    let mut lcd = lcd_runtime::Lcd::new(display, bus, delay);
    let _ = lcd.show(&Home { n: 1 });
    let _ = lcd.run(&Hello);
    let _ = lcd.set_cursor(Home::N, lcd_runtime::Cursor::Blink);
}

fn main() {}
