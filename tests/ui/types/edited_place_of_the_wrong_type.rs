struct App {
    amps: u16,
}

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    menu Setup for App (amps: u8) { "{amps:3}" => edit amps in 0..=32, "x" => show { "{amps:3}" } }
}

fn main() {}
