//! Each kind of value that can be edited.

use lcd_runtime::menu::Input;

use crate::press;
use crate::rig::shown;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Hertz(u32);

impl From<Hertz> for u32 {
    fn from(hertz: Hertz) -> Self {
        hertz.0
    }
}

impl From<u32> for Hertz {
    fn from(hertz: u32) -> Self {
        Self(hertz)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Unit {
    Metric,
    Imperial,
    Nautical,
}

type Gain = f32;
const NAME_CELLS: usize = 2;

lcd_runtime::screens! {
    display Panel { size: 40x2, rom: a00 }

    choice Mode { Heat = "Heat", Cool = "Cool", Auto = "Auto" }
    choice Switch for bool { true => "On", false => "Off" }
    choice UnitName for Unit { Unit::Nautical => "nmi", Unit::Metric => "km", Unit::Imperial => "mi" }
    choice Charge for u8 { 0..=19 => "low", _ => "ok" }

    menu Target(value: i16) { "{value:5.1}" => edit value in 50..=300 step 5 }
    menu Signed(value: i8) { "{value:4}" => edit value in -128..=127 step 100 cycle }
    menu Minutes(value: u8) { "{value:02}" => edit value in 0..=51 }
    menu Huge(value: u128) {
        "{value:39}" => edit value in 0..=100_000_000_000_000_000_000_000 step 7
    }
    menu Size(value: usize) { "{value:4X}" => edit value in 0x10..=0xFFFF step 0x10 }
    menu Rate(value: Hertz as u32) { "{value:13,}" => edit value in 0..=4_000_000_000 step 1000 }
    menu Level(value: u8) { "{value|Charge} {value:10|bar(0..=100)}" => edit value in 0..=100 step 20 }
    menu Ratio(value: f32) { "{value:5.2}" => edit value in -1.0..=1.0 step 0.1 }
    menu Fine(value: Gain as f32) { "{value:4.1}" => edit value in 0..=10 }
    menu Coarse(value: f32) { "{value:8.0}" => edit value in 1e6..=3e7 step 1000.0 }
    menu Dense(value: f32) { "{value:9.3}" => edit value in -4194.304..=4194.304 }
    menu Tiny(value: f32) { "{value:15.13}" => edit value in 0..=4e-7 }
    menu Vast(value: f32) { "{value:11.0}" => edit value in 0..=1.7e10 step 1e4 }
    menu Modes(value: Mode) { "{value}" => edit value }
    menu Round(value: Mode) { "{value}" => edit value cycle }
    menu Units(value: Unit) { "{value|UnitName}" => edit value }
    menu Fan(value: bool) { "{value|Switch}" => edit value }
    menu Name(value: [u8; NAME_CELLS]) { "{value:2}" => edit value in " ABｱ" cycle }
    menu Mixed(big_number: i32, small: i8, on: bool, gain: f32, mode: Mode, other: bool) {
        "{big_number:7} {small:3} {on|Switch} {gain:3.1} {mode}" if other =>
            edit big_number in -99_999..=99_999 then small in -9..=9 then on
            then gain in 0.0..=1.0 step 0.5 then mode
    }
}

/// Asserts the value after each input, in an edit that starts from the first value.
macro_rules! assert_steps {
    ($menu:ident, $navigator:ident: $start:expr, $($input:expr => $value:expr),+ $(,)?) => {{
        let (mut values, mut navigator) = ($menu { value: $start }, $navigator::new());
        press!(navigator, values; Select);
        $(
            assert_eq!(press!(navigator, values; $input), []);
            assert_eq!(values.value, $value, "after {}", stringify!($input));
        )+
    }};
}

#[test]
fn a_number_steps_and_stops_at_its_ends() {
    assert_steps!(Target, TargetNavigator: 215, Up => 220, Down => 215, Turn(-2) => 205, Turn(0) => 205,
        Turn(127) => 300, Up => 300, Turn(-128) => 50, Down => 50, Back => 215);
    assert_steps!(Level, LevelNavigator: 0, Up => 20, Turn(9) => 100);
    assert_steps!(Size, SizeNavigator: 0xFFE0, Up => 0xFFF0, Up => 0xFFFF, Down => 0xFFF0);
}

#[test]
fn a_value_off_its_step_or_outside_comes_into_range_at_the_first_step() {
    assert_steps!(Target, TargetNavigator: 217, Turn(0) => 217, Up => 220, Back => 217);
    assert_steps!(Target, TargetNavigator: 217, Down => 215);
    assert_steps!(Target, TargetNavigator: i16::MAX, Up => 300);
    assert_steps!(Target, TargetNavigator: 301, Turn(-2) => 295);
    assert_steps!(Target, TargetNavigator: i16::MIN, Down => 50, Back => i16::MIN);
    assert_steps!(Target, TargetNavigator: 49, Up => 50);

    let (mut target, mut navigator) = (Target { value: -17 }, TargetNavigator::new());
    press!(navigator, target; Select);
    shown(Panel, &navigator.view(&target)).assert_rows(["= -1.7", ""]);
    assert_eq!(press!(navigator, target; Select), [TargetEvent::Value]);
    assert_eq!(target.value, -17);
}

#[test]
fn a_range_can_be_all_of_its_type() {
    assert_steps!(Signed, SignedNavigator: -128, Up => -28, Up => 72, Up => 127, Up => -128, Down => 127, Down => 72);
}

#[test]
fn a_fast_turn_is_ten_steps_only_in_a_range_of_over_fifty() {
    assert_steps!(Target, TargetNavigator: 100, FastTurn(2) => 110);
    assert_steps!(Minutes, MinutesNavigator: 1, FastTurn(2) => 21, FastTurn(-1) => 11, FastTurn(-128) => 0);
}

#[test]
fn a_wide_range_takes_no_time() {
    let top = 10u128.pow(23);
    // 10^23 is 5 more than a multiple of 7.
    assert_steps!(Huge, HugeNavigator: u128::MAX, Down => top, Down => top - 5, FastTurn(-100) => top - 7005);
    assert_steps!(Rate, RateNavigator: Hertz(3_999_999_999), Down => Hertz(3_999_999_000),
        FastTurn(127) => Hertz(4_000_000_000), Back => Hertz(3_999_999_999));
}

#[test]
fn a_float_lands_exactly_on_its_literals() {
    assert_steps!(Ratio, RatioNavigator: 0.0, Turn(3) => 0.3, Turn(4) => 0.7, Turn(-14) => -0.7,
        Turn(-9) => -1.0, Turn(10) => 0.0, Turn(99) => 1.0);
    assert_steps!(Ratio, RatioNavigator: 0.34, Up => 0.4, Back => 0.34);
    assert_steps!(Ratio, RatioNavigator: 0.34, Down => 0.3);
    assert_steps!(Ratio, RatioNavigator: f32::INFINITY, Down => 1.0);
    assert_steps!(Ratio, RatioNavigator: f32::MIN, Up => -1.0);
    assert_steps!(Ratio, RatioNavigator: f32::NAN, Up => 1.0);
    assert_steps!(Fine, FineNavigator: 1.0, Up => 1.1, FastTurn(1) => 2.1);
    assert_steps!(Coarse, CoarseNavigator: 29_998_000.0, Up => 29_999_000.0, Turn(2) => 3e7);
}

#[test]
fn every_step_of_a_float_is_what_its_digits_parse_to() {
    macro_rules! sweep {
        ($menu:ident, $navigator:ident, $units:expr, $exponent:literal) => {
            let exact = |units: i32| format!("{units}e{}", $exponent).parse::<f32>().unwrap();
            for units in $units.step_by(1009) {
                assert_steps!($menu, $navigator: exact(units), Up => exact(units + 1), Down => exact(units));
            }
        };
    }
    sweep!(Dense, DenseNavigator, -4_194_304..4_194_304, -3);
    sweep!(Tiny, TinyNavigator, 0..4_000_000, -13);
    sweep!(Vast, VastNavigator, 0..1_700_000, 4);
    // The application's own arithmetic may leave a value a hair off its step.
    assert_steps!(Ratio, RatioNavigator: 0.299_999_9, Up => 0.4);
}

#[test]
fn more_of_a_choice_is_its_next_variant() {
    assert_steps!(Modes, ModesNavigator: Mode::Heat, Down => Mode::Heat, Up => Mode::Cool, Turn(5) => Mode::Auto);
    assert_steps!(Round, RoundNavigator: Mode::Heat, Down => Mode::Auto, Turn(2) => Mode::Cool);
    assert_steps!(Units, UnitsNavigator: Unit::Metric, Up => Unit::Imperial, Turn(-2) => Unit::Nautical, Back => Unit::Metric);
}

#[test]
fn a_bool_flips_at_once() {
    let (mut fan, mut navigator) = (Fan { value: false }, FanNavigator::new());
    assert_eq!(
        navigator.handle(Input::Select, &mut fan),
        Some(FanEvent::Value)
    );
    shown(Panel, &navigator.view(&fan)).assert_rows([">On", ""]);
    assert_eq!(
        press!(navigator, fan; Select, Back),
        [FanEvent::Value, FanEvent::Closed]
    );
    assert!(!fan.value);
}

#[test]
fn codes_are_edited_cell_by_cell() {
    assert_steps!(Name, NameNavigator: *b"A?", Up => *b"B?", Up => *b"\xB1?", Up => *b" ?",
        Select => *b" ?", Down => *b"  ", Down => *b" \xB1", Back => *b"A?");
}

const MIXED: Mixed = Mixed {
    big_number: -70_000,
    small: -100,
    on: false,
    gain: 0.25,
    mode: Mode::Auto,
    other: true,
};

fn mixed_edit() -> (Mixed, MixedNavigator) {
    let (mut mixed, mut navigator) = (MIXED, MixedNavigator::new());
    press!(navigator, mixed; Select, Down, Select, Turn(3), Select, Up, Select, Up, Select, Down);
    let changed = Mixed {
        big_number: -70_001,
        small: -7,
        on: true,
        gain: 0.5,
        mode: Mode::Cool,
        ..MIXED
    };
    assert_eq!(mixed, changed);
    (mixed, navigator)
}

#[test]
fn a_row_of_several_parts_is_reported_after_the_last_and_named_after_the_first() {
    let (mut mixed, mut navigator) = mixed_edit();
    assert_eq!(press!(navigator, mixed; Select), [MixedEvent::BigNumber]);
    assert_eq!(size_of::<MixedNavigator>(), 1 + 1 + (4 + 1 + 1 + 4 + 1));
}

#[test]
fn back_a_time_out_and_a_vanished_row_each_restore_all_parts() {
    let (mut mixed, mut navigator) = mixed_edit();
    assert_eq!((press!(navigator, mixed; Back), mixed), (vec![], MIXED));

    let (mut mixed, mut navigator) = mixed_edit();
    navigator.reset(&mut mixed);
    assert_eq!((navigator.is_editing(&mixed), mixed), (false, MIXED));

    let (mut mixed, mut navigator) = mixed_edit();
    mixed.other = false;
    assert_eq!(press!(navigator, mixed; Select), []);
    assert_eq!(
        mixed,
        Mixed {
            other: false,
            ..MIXED
        }
    );
}

/// A block that sees none of the names in its display's choices.
mod elsewhere {
    use core::num::NonZeroU8;

    use crate::press;

    lcd_runtime::screens! {
        use super::Panel;

        menu Far(r#type: super::Unit, count: NonZeroU8 as u8, #[cfg(not(test))] gone: u8) {
            "{type|UnitName} {count:1}" => edit r#type then count in 0..=3,
            "Empty" => { #[cfg(not(test))] "{gone:3}" },
        }

        menu Nothing { #[cfg(not(test))] "Gone" }
    }

    #[test]
    fn it_edits_them_and_a_type_that_refuses_a_number_keeps_its_value() {
        let mut far = Far {
            r#type: super::Unit::Metric,
            count: NonZeroU8::MIN,
        };
        let mut navigator = FarNavigator::new();
        let events =
            press!(navigator, far; Select, Up, Select, Down, Up, Select, Down, Select, Back);
        assert_eq!(events, [FarEvent::Type, FarEvent::Closed]);
        assert_eq!((far.r#type, far.count.get()), (super::Unit::Imperial, 2));
    }

    #[test]
    fn a_menu_whose_rows_are_all_left_out_is_blank() {
        let mut navigator = NothingNavigator::new();
        let events = press!(navigator, Nothing; Down, Select, Turn(-128), Turn(127), Back);
        assert_eq!(events, [NothingEvent::Closed]);
        crate::rig::shown(super::Panel, &navigator.view(&Nothing)).assert_rows(["", ""]);
    }
}

#[test]
fn nuls_are_blank_in_a_text_that_is_edited_and_a_glyph_in_any_other() {
    lcd_runtime::screens! {
        use self::Panel;
        menu Owner(name: [u8; 4], icon: [u8; 1]) {
            "{name:4}|{icon:1}",
            "{name:*>5}" => edit name in " AB",
        }
    }
    let owner = Owner {
        name: *b"AB\0\0",
        icon: [0],
    };
    let codes = shown(Panel, &OwnerNavigator::new().view(&owner))
        .glass()
        .codes();
    assert_eq!(codes[0][..7], *b">AB  |\0");
    assert_eq!(codes[1][..7], *b" *AB   ");
}
