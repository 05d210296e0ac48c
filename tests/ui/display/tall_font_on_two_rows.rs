lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00, font: 5x10 }
    screen Home { "Hello" }
}

fn main() {}
