lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    choice Mode { On = "On" }
    screen Home(mode: Mod) { "{mode}" }
}

const HOME: Home = Home { mode: Mode::On };

pub fn run(bus: impl lcd_runtime::bus::Bus, delay: lcd_sim::Delay) {
    let mut lcd = lcd_runtime::Lcd::new(Panel, bus, delay);
    let _ = lcd.show(&HOME);
    let _ = lcd.set_cursor(Home::MODE, lcd_runtime::Cursor::Blink);
}

fn main() {}
