lcd_runtime::screens! {
    display Panel { size: 16x1, rom: a00 }
    screen Home { "Hello" }
}

fn main() {}
