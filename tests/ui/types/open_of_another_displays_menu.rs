pub struct App;

lcd_runtime::screens! {
    display Panel { size: 16x2, rom: a00 }
    menu Setup for App { "Network" => open wide::Network(self) }
}

mod wide {
    lcd_runtime::screens! {
        pub display Wide { size: 20x4, rom: a00 }
        pub menu Network for super::App { "Up" => back }
    }
}

fn main() {}
