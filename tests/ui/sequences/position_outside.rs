lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    sequence Hello { at(0, 2), "Hello" }
}

fn main() {}
