lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    display Other { size: 20x4, rom: a00 }
    screen Home { "Hello" }
}

fn main() {}
