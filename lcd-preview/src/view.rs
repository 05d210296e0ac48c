//! One screen or menu in one language.

use std::path::Path;

use lcd_compiler::Geometry;
use lcd_compiler::model::{self, Byte, Page, Rendering, ValueType};
use lcd_compiler::syntax::{self, Head};
use lcd_sim::Glass;
use syn::ext::IdentExt;

use crate::control::Control;
use crate::drawing::Drawing;
use crate::field::{Field, Surroundings};
use crate::message::Result;
use crate::project::{Built, Joined, Member, Unit, Variation};
use crate::sample::sample;
use crate::setting::{self, Names, Setting};
use crate::uses;
use crate::value::Value;

#[derive(Clone, Copy)]
pub(crate) enum Item<'a> {
    Screen(&'a model::Screen),
    Menu(&'a model::Menu, &'a Joined),
}

/// One screen or menu in one language.
pub struct View<'a> {
    pub(crate) unit: &'a Unit,
    pub(crate) head: &'a Head,
    pub(crate) item: Item<'a>,
    pub(crate) language_index: u8,
    pub(crate) surroundings: Surroundings<'a>,
    fields: &'a [syntax::Field],
    variation: &'a Variation,
}

impl<'a> Item<'a> {
    fn type_of(self, field: usize) -> Option<&'a ValueType> {
        match self {
            Self::Screen(screen) => screen.fields[field].as_ref().map(|it| &it.value),
            Self::Menu(menu, _) => menu.fields[field].as_ref(),
        }
    }

    fn renderings(self) -> Vec<&'a Rendering> {
        match self {
            Self::Screen(screen) => screen.renderings.iter().collect(),
            Self::Menu(menu, _) => {
                let pages = menu.pages.iter().flat_map(|page| &page.renderings);
                let rows = menu.rows.iter().flat_map(|row| &row.renderings);
                rows.chain(pages).collect()
            }
        }
    }
}

impl<'a> View<'a> {
    pub(crate) fn all_of(built: &'a Built) -> Vec<Self> {
        let unit = &*built.unit;
        if unit.compiled.rom.is_none() {
            return Vec::new();
        }
        let mut views = Vec::new();
        for language_index in (0..=u8::MAX).take(unit.compiled.languages.len().max(1)) {
            let screens = unit.block.screens.iter().zip(&unit.compiled.screens);
            let screens = screens
                .map(|(it, screen)| Self::new(unit, &it.head, &it.fields, Item::Screen(screen)));
            let menus = built
                .menus
                .iter()
                .map(|it| Self::of_member(&it.members[0], it));
            views.extend(screens.chain(menus).map(|view| Self {
                language_index,
                variation: &built.variation,
                ..view
            }));
        }
        views.retain(|view| {
            view.language()
                .is_none_or(|name| !built.repeated.contains(name))
        });
        views
    }

    fn new(unit: &'a Unit, head: &'a Head, fields: &'a [syntax::Field], item: Item<'a>) -> Self {
        let compiled = &unit.compiled;
        let surroundings = Surroundings {
            compiled,
            rom: (compiled.rom.as_ref()).expect("a block with a faulty display is not drawn"),
            uses: uses::all(&item.renderings(), &compiled.tables),
        };
        Self {
            unit,
            head,
            item,
            language_index: 0,
            surroundings,
            fields,
            variation: &Variation::None,
        }
    }

    /// One of some joined menus, in its first language.
    pub(crate) fn of_member(member: &'a Member, joined: &'a Joined) -> Self {
        let (declared, item) = (member.declared(), Item::Menu(member.menu(), joined));
        Self::new(&member.unit, &declared.head, &declared.fields, item)
    }

    /// Its name.
    pub fn name(&self) -> String {
        self.head.name.unraw().to_string()
    }

    /// Whether it is a menu.
    pub fn is_menu(&self) -> bool {
        matches!(self.item, Item::Menu(..))
    }

    /// The display's size and font.
    pub fn geometry(&self) -> Geometry {
        self.unit.compiled.geometry
    }

    /// Its language, if the display has any.
    pub fn language(&self) -> Option<&'a str> {
        let languages = &self.unit.compiled.languages;
        languages
            .get(usize::from(self.language_index))
            .map(String::as_str)
    }

    /// The file and the line of its name.
    pub fn start(&self) -> (&Path, usize) {
        (
            &self.unit.call.source.path,
            self.head.name.span().start().line,
        )
    }

    /// Whether time may change what it shows.
    pub fn moves(&self) -> bool {
        !matches!(self.item, Item::Screen(screen) if !screen.scrolls())
    }

    /// Such as `src/ui.rs:12`.
    pub(crate) fn place(&self) -> String {
        self.unit.call.source.place(self.head.name.span())
    }

    /// Its name, its language and its place.
    pub fn heading(&self) -> String {
        let language = self.language().map(|name| format!(" in {name}"));
        let (name, language) = (self.name(), language.unwrap_or_default());
        format!("{name}{language}{}, {}", self.variation, self.place())
    }

    /// Its own, and those of any menus that it opens.
    pub(crate) fn names(&self) -> Vec<Names> {
        let names = |head: &Head, fields: &[syntax::Field]| Names {
            screen: head.name.unraw().to_string(),
            fields: fields
                .iter()
                .map(|it| it.name.unraw().to_string())
                .collect(),
        };
        match self.item {
            Item::Screen(_) => vec![names(self.head, self.fields)],
            Item::Menu(_, joined) => {
                let menus = joined.members.iter().map(Member::declared);
                menus.map(|menu| names(&menu.head, &menu.fields)).collect()
            }
        }
    }

    pub(crate) fn field(&self, index: usize) -> Field<'_> {
        let known = self.item.type_of(index);
        Field {
            surroundings: &self.surroundings,
            declared: &self.fields[index],
            value: known.expect("a block with a faulty field is not drawn"),
            place: vec![index],
        }
    }

    pub(crate) fn fields(&self) -> impl Iterator<Item = Field<'_>> {
        (0..self.fields.len()).map(|index| self.field(index))
    }

    pub(crate) fn is_set(&self, settings: &[Setting], field: usize) -> bool {
        setting::find(settings, &self.name(), &self.field(field).name()).is_some()
    }

    /// One for each field: what is set, or else a sample.
    pub(crate) fn values(&self, settings: &[Setting]) -> Result<Vec<Value>> {
        let value = |field| {
            let set = setting::value(settings, &self.name(), &field)?;
            Ok(set.unwrap_or_else(|| sample(&field)))
        };
        self.fields().map(value).collect()
    }

    /// Its fields, each with what is set or else a sample. For a menu, ask its [`Walk`](crate::Walk).
    pub fn controls(&self, settings: &[Setting]) -> Result<Vec<Control>> {
        Ok(self.controls_of(&self.values(settings)?))
    }

    pub(crate) fn controls_of(&self, values: &[Value]) -> Vec<Control> {
        let pairs = self.fields().zip(values);
        pairs.map(|(field, it)| Control::new(&field, it)).collect()
    }

    /// Such as `temp = 215`.
    pub(crate) fn describe(&self, field: usize, values: &[Value]) -> String {
        let (field, value) = (self.field(field), &values[field]);
        format!("{} = {}", field.name(), value.written())
    }

    /// The same for each of some fields, if there are any.
    pub(crate) fn describe_all(
        &self,
        fields: impl IntoIterator<Item = usize>,
        values: &[Value],
    ) -> Option<String> {
        let described: Vec<_> = fields
            .into_iter()
            .map(|it| self.describe(it, values))
            .collect();
        (!described.is_empty()).then(|| described.join(", "))
    }

    /// `fields` is the buffer that the page's [`Byte::Field`]s index.
    pub(crate) fn glass(&self, page: &Page, fields: &[u8]) -> Result<Glass> {
        let filled = |bytes: &[Byte]| -> Vec<u8> {
            let fill = |byte: &Byte| match *byte {
                Byte::Fixed(value) => value,
                Byte::Field(index) => fields[index],
            };
            bytes.iter().map(fill).collect()
        };
        let geometry = self.unit.compiled.geometry;
        let mut cgrams = [[0; 64]; 2];
        for slot in &page.slots {
            let start = slot.index * geometry.slot_bytes();
            cgrams.as_flattened_mut()[start..][..slot.rows.len()]
                .copy_from_slice(&filled(&slot.rows));
        }
        let codes: Vec<_> = page.cells.iter().map(|row| filled(row)).collect();
        let (columns, rows) = (geometry.columns, geometry.rows);
        let rom = &self.surroundings.rom.table;
        let with = |cgram| Glass::from_table(columns, rows, rom, &codes, cgram, geometry.font);
        let mut glass = with(&cgrams[0])?;
        if page.has_halves(geometry) {
            glass = glass.with_lower_half_of(with(&cgrams[1])?);
        }
        Ok(glass.with_rom_from(geometry.glyph_codes(), rom))
    }

    pub(crate) fn drawing(&self, glass: Glass, slots: usize, facts: Vec<String>) -> Drawing {
        let suffix = self.language().map(|name| format!(".{name}"));
        Drawing {
            glass,
            file_stem: self.name() + &suffix.unwrap_or_default(),
            heading: self.heading(),
            facts,
            slots,
            flash_bytes: None,
        }
    }
}
