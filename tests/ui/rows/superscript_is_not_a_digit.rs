lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home { "12 m²" }
}

fn main() {}
