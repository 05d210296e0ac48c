lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    choice Mode { Off = "Off", Defrost = "Defrost" }
    screen Home(mode: Mode) { "{mode:4}" }
}

fn main() {}
