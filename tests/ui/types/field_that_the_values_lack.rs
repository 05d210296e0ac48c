struct App {
    amps: u16,
}

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    menu Setup for App (volts: u16) { "{volts:3}" => edit volts in 0..=240 }
}

fn main() {}
