//! Lifetimes, generics, packed fields, raw names and expressions of every kind, under strict lints.

#![allow(dead_code)]
#![deny(
    warnings,
    unused_qualifications,
    missing_debug_implementations,
    elided_lifetimes_in_paths
)]
use lcd_runtime::menu::{Input, List};

#[derive(Clone, Copy, Debug)]
pub struct Hz(u16);

impl From<u32> for Hz {
    fn from(n: u32) -> Self {
        Hz(n as u16)
    }
}

impl From<Hz> for u32 {
    fn from(n: Hz) -> Self {
        n.0.into()
    }
}

#[derive(Debug)]
pub struct Card;

impl List for Card {
    fn len(&self) -> usize {
        2
    }
    fn write_name(&self, i: usize, n: &mut impl core::fmt::Write) -> core::fmt::Result {
        write!(n, "f{i}")
    }
}

#[repr(C, packed)]
#[derive(Debug, Clone, Copy)]
pub struct Packed {
    a: u8,
    b: u32,
    c: [u8; 2],
}

#[derive(Debug)]
pub struct Levels<const N: usize>([u8; N]);

#[derive(Debug)]
pub struct App<'a, 'b> {
    r#type: &'a mut u8,
    name: String,
    title: &'b str,
    rate: Hz,
    card: Card,
    packed: Packed,
    levels: Levels<3>,
    plain: Plain<'b>,
    index: usize,
    cell: core::cell::Cell<u8>,
    opt: Option<i16>,
    boxed: Box<Levels<3>>,
}

impl App<'_, '_> {
    const MAX: u8 = 9;
    fn name(&self) -> &str {
        &self.name
    }
}

lcd_runtime::screens! {
    pub display Panel { size: 20x4, rom: a00 }
    pub choice Mode { A = "a", B = "b" }
    screen Splash { "Hi" }
    pub menu Top for App<'_, '_> (
        r#type: u8 = *self.r#type, name: &str = self.name(), own: String as str = self.name.to_uppercase(),
        title: &str,
        rate: Hz as u32, card: Card as List, most: u8 = Self::MAX,
        close: u8 = self.levels.0[self.index], cell: u8 = self.cell.get(), opt: Option<i16>,
        mode: Mode = if self.index > 0 { Mode::A } else { Mode::B },
        sum: u8 = self.levels.0.iter().map(|index| index + 1).sum::<u8>(),
        #[cfg(any())] gone: u8,
    ) {
        draft: true,
        title: "{name:8}{own:4}{title:4}",
        "{type:1}" as Type => edit r#type in 0..=most,
        "{rate:5}" => edit rate in 0..=9999 by digit show { "{rate:5}{cell:3}{opt:4}{mode}{sum:3}" },
        "{close:3}" => edit close in 0..=99 then back,
        #[cfg(any())] "{gone:3}" as Gone => open Missing(self.gone),
        "{card:8}" => pick card then show { "{card:12}" },
        "p" => open P(self.packed),
        "l" => open L(self.levels),
        "b" as Boxed => open L(*self.boxed),
        "q" => open Plain(self.plain),
        "u" => action Go then open Unit(Unit),
    }
    pub menu P for Packed (a: u8, b: u32, c: [u8; 2]) { draft: true, "{a:1}{b:5}" => edit a in 0..=9 then b in 0..=999, "{c:2}" => edit c in "01" }
    pub menu L for Levels<3> (first: u8 = self.0[0]) { "{first:1}" => edit first in 0..=9 }
    pub menu Plain(text: &str, n: u8, twice: u16 = u16::from(self.n) * 2) { "{text:4}{twice:4}{n:1}" => edit n in 0..=9 }
    pub menu Unit { "Back" => back }
    pub menu Byte for u8 (v: u8 = *self) { "{v:3}" => edit v in 0..=200 }
    pub menu Ip for [u8; 4] (a: u8 = self[0], b: u8 = self[3]) { "{a:3}.{b:3}" => edit a in 0..=255 then b in 0..=255 }
    pub menu Pair for (u8, bool) (a: u8 = self.0, b: bool = self.1) { "{a:3}" if b => edit a in 0..=255 }
    group Page { Splash, Top }
}

static NAV: TopNavigator = TopNavigator::new();

fn main() {
    let mut t = 1;
    let mut app = App {
        r#type: &mut t,
        name: "n".into(),
        title: "t",
        rate: Hz(1),
        card: Card,
        packed: Packed {
            a: 0,
            b: 0,
            c: *b"00",
        },
        levels: Levels([0; 3]),
        plain: Plain { text: "x", n: 1 },
        index: 0,
        cell: 1.into(),
        opt: None,
        boxed: Box::new(Levels([0; 3])),
    };
    let mut n = NAV;
    n.handle(Input::Select, &mut app);
    n.go_to(TopRow::Boxed, &mut app);
    let _ = Page::Top(n.view(&app));
    let _ = Page::Splash(Splash);
    lcd_runtime::screens! { use Panel; menu Local for Hz (v: u16 = self.0) { "{v:5}" => edit v in 0..=9, "u" => open Unit(Unit) } }
    LocalNavigator::new().handle(Input::Select, &mut app.rate);
}
