lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    sequence Hello { wait 500 }
}

fn main() {}
