lcd_runtime::screens! {
    display Panel { size: 2x16, rom: a00 }
    screen Home { "Hello" }
}

fn main() {}
