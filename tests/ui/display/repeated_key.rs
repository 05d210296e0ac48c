lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00, size: 20x4 }
    screen Home { "Hello" }
}

fn main() {}
