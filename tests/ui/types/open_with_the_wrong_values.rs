struct App {
    amps: u16,
    nets: [Net; 2],
}

pub struct Net {
    port: u8,
}

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    menu Setup for App { "Network" => open Network(self.amps) }
    menu Network for Net (port: u8) { "{port:3}" => edit port in 1..=99 }
}

fn main() {}
