lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home(volts: f32) { "{volts:5}" }
}

fn main() {}
