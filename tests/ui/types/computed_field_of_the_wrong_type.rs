struct App {
    amps: u16,
}

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    menu Setup for App (most: u8 = self.amps / 2) { "{most:3}" }
}

fn main() {}
