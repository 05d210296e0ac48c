lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00, oscillator_khz: 270000 }
    screen Home { "Hello" }
}

fn main() {}
