lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    screen Home(name: &str) { "{name:08}" }
}

fn main() {}
