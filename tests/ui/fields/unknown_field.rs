lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home(temp: i16) { "{tmep:5.1}" }
}

fn main() {}
