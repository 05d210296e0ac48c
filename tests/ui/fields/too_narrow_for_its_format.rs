lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home(n: i16) { "{n:+3.1}" }
}

fn main() {}
