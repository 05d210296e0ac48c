pub struct App;

lcd_runtime::screens! {
    pub display Panel { size: 16x2, rom: a00 }
    pub menu Setup for App { "Network" => open net::Network(self) }
}

mod net {
    lcd_runtime::screens! {
        use super::Panel;
        pub menu Network for super::App { "Setup" => open super::Setup(self) }
    }
}

fn main() {}
