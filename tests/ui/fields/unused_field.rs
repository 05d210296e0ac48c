lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home(a: u8, b: u8) { "{a:3}" }
}

fn main() {}
