mod motor {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Mode {
        Cool,
        Heat,
    }
}

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    choice Mode { Heat = "Heat", Cool = "Cool" }
    screen Home(mode: motor::Mode) { "{mode}" }
}

fn main() {}
