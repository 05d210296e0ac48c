lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home(n: u8) {
        "Count",
        "{n:2|big}",
    }
}

fn main() {}
