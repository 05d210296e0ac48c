lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home(n: u16) { "{n:5|big}" }
}

fn main() {}
