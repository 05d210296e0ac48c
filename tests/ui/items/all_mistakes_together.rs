lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    glyph dot = ["..#.", "....."];
    choice Mode { Heat = "Hëat", Cool = "{snow}" }
    screen Home(temp: i16, mode: Mode, on: bool) {
        "{tmep:5}{dot}{on}",
        "The mode is now {mode}",
    }
    sequence Hello { clear, at(16, 0) }
}

const HOME: Home = Home { temp: 1, mode: Mode::Heat, on: true };

pub fn run(bus: impl lcd_runtime::bus::Bus, delay: lcd_sim::Delay) {
    let mut lcd = lcd_runtime::Lcd::new(Panel, bus, delay);
    let _ = lcd.show(&HOME);
    let _ = lcd.update(&HOME.clone());
    let _ = lcd.set_cursor(Home::TEMP.last(), lcd_runtime::Cursor::Blink);
    let _ = lcd.run(&Hello);
    println!("{HOME:?} {}", HOME == HOME);
}

fn main() {}
