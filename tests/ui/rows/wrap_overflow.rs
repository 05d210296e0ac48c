lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home { wrap 2 "The quick brown fox jumps over the lazy dog" }
}

fn main() {}
