lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home(n: u8) { "{n:8|bars(0..=9)}" }
}

fn main() {}
