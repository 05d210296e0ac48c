lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00, fallback: builtin }
    screen Home { "ąćęłńóśźż" }
}

fn main() {}
