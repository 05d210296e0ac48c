//! Makes up a menu and its values.

use std::mem::discriminant;
use std::ops::Range;

use super::dice::Dice;
use super::menu::{
    Block, Edit, Effect, End, Kind, Level, Menu, Page, Row, Stops, Text, Then, Value, Words,
};

/// The ROM lacks these, so each takes a slot. There are more of them than slots.
const DRAWN: [char; 14] = [
    'ą', 'ć', 'ę', 'ł', 'ś', 'ź', 'ż', 'č', 'ř', 'š', 'ů', 'ž', 'ő', 'ě',
];
const INTEGERS: [&str; 8] = ["u8", "i8", "u16", "i16", "u32", "i32", "u64", "i128"];
const MOST_LEVELS: usize = 4;
/// No submenu is added after this many texts.
const ENOUGH_TEXTS: usize = 30;

struct Generator<'a, 'b> {
    dice: &'a mut Dice<'b>,
    height: usize,
    /// The most drawn letters in one text.
    letters: usize,
    /// Whether rows may be hidden, lists or headings. If none is, the runtime takes other paths.
    varies: bool,
    fields: Vec<Kind>,
    /// How many texts there are. Each has its number, so no two are equal.
    texts: usize,
    /// The menus that the present one may open.
    later_menus: Range<usize>,
    /// The lists that were picked from on the way to the present level.
    picked: Vec<usize>,
}

pub fn block(dice: &mut Dice<'_>, draws_letters: bool) -> Block {
    let (height, menus) = (dice.pick(&[2, 4, 1]), dice.pick(&[1, 1, 2, 3]));
    let mut generator = Generator {
        height,
        letters: usize::from(draws_letters) * (12 / height).min(6),
        varies: !dice.one_in(4),
        fields: Vec::new(),
        texts: 0,
        later_menus: 0..menus,
        picked: Vec::new(),
        dice,
    };
    Block {
        height,
        languages: 1 + generator.dice.below(2),
        first_apart: menus - generator.dice.below(menus),
        labels: [(); 3].map(|()| generator.words(1)),
        menus: (0..menus).map(|_| generator.menu()).collect(),
        fields: generator.fields,
    }
}

/// Any that the application may give a field, even outside the range of its edits.
pub fn value(dice: &mut Dice<'_>, kind: Kind) -> Value {
    let cells = if kind == Kind::Codes { 2 } else { 1 };
    (0..cells).map(|_| number(dice, kind.limits())).collect()
}

fn number(dice: &mut Dice<'_>, (least, greatest): (i64, i64)) -> i64 {
    least + (i64::from(dice.byte()) * (greatest - least) + 127) / 255
}

impl Generator<'_, '_> {
    fn menu(&mut self) -> Menu {
        self.later_menus.start += 1;
        let drawn = self.dice.one_in(3);
        let [marker, edit_marker, up, down] = ['>', '=', '^', 'v'].map(|plain| {
            if drawn && self.dice.one_in(2) {
                self.dice.pick(&DRAWN)
            } else {
                plain
            }
        });
        Menu {
            markers: [marker, edit_marker],
            arrows: self.dice.one_in(3).then_some([up, down]),
            cycles: self.dice.one_in(3),
            drafts: self.dice.one_in(2),
            time_out: self.dice.pick(&[None, None, Some(None), Some(Some(2000))]),
            home: self.dice.one_in(4).then(|| self.page(None)),
            top: self.level(1),
        }
    }

    fn words(&mut self, most_letters: usize) -> Words {
        self.texts += 1;
        ['e', 't'].map(|language| {
            let most = most_letters.min(self.letters);
            let count = self.dice.below(2 * most + 1).min(most);
            let letters: String = (0..count).map(|_| self.dice.pick(&DRAWN)).collect();
            format!("{language}{}{letters}", self.texts)
        })
    }

    /// A field of this kind, which other rows may have too.
    fn field(&mut self, kind: Kind) -> usize {
        let known = (0..self.fields.len()).filter(|&field| self.fields[field] == kind);
        let known: Vec<_> = known.collect();
        if known.is_empty() || self.dice.one_in(3) {
            self.fields.push(kind);
            return self.fields.len() - 1;
        }
        self.dice.pick(&known)
    }

    /// It has the `shown` fields, or else perhaps one of any kind.
    fn text(&mut self, most_letters: usize, shown: Option<Vec<usize>>) -> Text {
        let shown = shown.unwrap_or_else(|| match self.dice.below(6) {
            3 | 4 if !self.picked.is_empty() => vec![self.dice.pick(&self.picked)],
            4 | 5 => {
                let kind = self.kind();
                vec![self.field(kind)]
            }
            _ => Vec::new(),
        });
        Text {
            words: self.words(most_letters),
            shown,
        }
    }

    fn page(&mut self, shown: Option<Vec<usize>>) -> Page {
        let mut page = vec![self.text(3, shown)];
        if self.height > 1 && self.dice.one_in(2) {
            page.push(self.text(3, None));
        }
        page
    }

    fn level(&mut self, depth: usize) -> Level {
        let title = (self.height > 1 && self.dice.one_in(4)).then(|| {
            let rows = 1 + self.dice.below(self.height / 2);
            (self.text(3, (rows > 1).then(Vec::new)), rows)
        });
        let mut rows = Vec::new();
        for _ in 0..=self.dice.below(7 - depth) {
            while self.varies && self.dice.one_in(6) {
                rows.push(self.heading());
            }
            rows.push(self.row(depth));
        }
        if self.varies && self.dice.one_in(12) {
            rows.push(self.heading());
        }
        Level { title, rows }
    }

    fn condition(&mut self) -> Option<(usize, bool)> {
        let is_hidden = self.varies && self.dice.one_in(3);
        is_hidden.then(|| (self.field(Kind::Bool), self.dice.one_in(2)))
    }

    fn heading(&mut self) -> Row {
        Row {
            text: self.text(6, None),
            is_heading: true,
            name: None,
            condition: self.condition(),
            effect: Effect::Nothing,
            then: Then::Stay,
        }
    }

    fn row(&mut self, depth: usize) -> Row {
        let (effect, shown) = match self.dice.below(10) {
            0..=2 => (Effect::Nothing, None),
            3 => (Effect::Action(self.dice.below(3)), None),
            4 | 5 if self.varies => {
                let list = self.field(Kind::List);
                (Effect::Pick(list), Some(vec![list]))
            }
            _ => {
                let (edits, is_live) = (self.edits(), self.dice.one_in(5));
                let edited = Some(Vec::from_iter(edits.iter().map(|edit| edit.field)));
                let page = self.dice.one_in(5).then(|| self.page(edited.clone()));
                let shown = edited.filter(|_| page.is_none() || self.dice.one_in(2));
                (
                    Effect::Edit {
                        edits,
                        is_live,
                        page,
                    },
                    shown,
                )
            }
        };
        let text = self.text(6, shown);
        let name = self.dice.one_in(3).then(|| format!("R{}", self.texts));
        let (condition, then) = (self.condition(), Then::Stay);
        let mut row = Row {
            text,
            is_heading: false,
            name,
            condition,
            effect,
            then,
        };
        self.picked.extend(row.list());
        row.then = self.then(&row, depth);
        self.picked
            .truncate(self.picked.len() - usize::from(row.list().is_some()));
        row
    }

    fn then(&mut self, row: &Row, depth: usize) -> Then {
        let is_alone = matches!(row.effect, Effect::Nothing);
        // The events of one menu cannot both have an index and lack it.
        let suits = |menu: &usize| (menu % 2 == 0) == row.list().is_some();
        let menus = Vec::from_iter(self.later_menus.clone().filter(suits));
        match self.dice.below(12) {
            0 => Then::Stay,
            1 => Then::Back,
            2 if self.dice.one_in(2) => Then::Close,
            _ if matches!(row.effect, Effect::Edit { .. }) => Then::Stay,
            3 => Then::Show(self.page(None)),
            4..=8 if !menus.is_empty() => {
                let places = [
                    "self",
                    "self.part",
                    "self.zones[index]",
                    "self.zones[index]",
                ];
                let places = &places[..if row.list().is_some() { 4 } else { 2 }];
                Then::Open(self.dice.pick(&menus), self.dice.pick(places))
            }
            _ if depth < MOST_LEVELS
                && self.texts < ENOUGH_TEXTS
                && (is_alone || self.dice.one_in(2)) =>
            {
                Then::Level(self.level(depth + 1))
            }
            _ => Then::Stay,
        }
    }

    fn kind(&mut self) -> Kind {
        let integer = Kind::Integer(self.dice.pick(&INTEGERS));
        let others = [
            Kind::Bool,
            Kind::Choice,
            Kind::Arms,
            Kind::Float,
            Kind::Codes,
            Kind::Bound,
        ];
        if self.dice.one_in(2) {
            integer
        } else {
            self.dice.pick(&others)
        }
    }

    fn edits(&mut self) -> Vec<Edit> {
        let mut edits = vec![self.edit(None)];
        if self.dice.one_in(3) {
            let other = self.edit(Some(edits[0].field));
            edits.insert(self.dice.below(2), other);
        }
        edits.dedup_by_key(|edit| edit.field);
        edits
    }

    /// Its range may end at the `other` field that its row edits.
    fn edit(&mut self, other: Option<usize>) -> Edit {
        let kind = self.kind();
        let (field, (least, greatest)) = (self.field(kind), kind.limits());
        let stops = match (kind, self.dice.below(5)) {
            (Kind::Integer(_) | Kind::Float | Kind::Bound, 4) => {
                let first = number(self.dice, (least, greatest - 9));
                Stops::List([3, 0, 9, 4].map(|it| first + it)[..=self.dice.below(4)].to_vec())
            }
            (Kind::Integer(_) | Kind::Float | Kind::Bound, form) => {
                let first = number(self.dice, (least, greatest - 1));
                let last = (first + self.dice.pick(&[3, 1, 50, 51, 300, 20_000])).min(greatest);
                let step = self.dice.pick(&[1, 1, 2, 7]).min(last - first);
                let ends = [first, last].map(|number| self.end(number, field, other));
                if form == 3 && kind != Kind::Bound {
                    Stops::Digits(ends)
                } else {
                    Stops::Range { ends, step }
                }
            }
            (Kind::Codes, _) => Stops::List((least..=greatest).collect()),
            _ => Stops::Range {
                ends: [least, greatest].map(End::Number),
                step: 1,
            },
        };
        let cycles = self.dice.one_in(3) && !matches!(stops, Stops::Digits(_));
        Edit {
            field,
            stops,
            cycles,
        }
    }

    fn end(&mut self, number: i64, edited: usize, other: Option<usize>) -> End {
        if !self.dice.one_in(4) {
            return End::Number(number);
        }
        let kind = match self.fields[edited] {
            Kind::Float => Kind::Float,
            _ => Kind::Integer(self.dice.pick(&INTEGERS)),
        };
        let suits = |other: &usize| discriminant(&self.fields[*other]) == discriminant(&kind);
        match other.filter(suits).unwrap_or_else(|| self.field(kind)) {
            field if field == edited => End::Number(number),
            field => End::Field(field),
        }
    }
}
