lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    sequence Hello { at(12, 0), "Hello" }
}

fn main() {}
