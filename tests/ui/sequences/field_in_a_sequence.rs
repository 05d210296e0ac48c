lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    sequence Hello { clear, "{n:3}" }
}

fn main() {}
