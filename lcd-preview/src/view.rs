//! One screen or menu in one language.

use lcd_compiler::Geometry;
use lcd_compiler::model::{self, Byte, Page, Rendering, ValueType};
use lcd_compiler::syntax::{self, Head};
use lcd_sim::Glass;
use syn::ext::IdentExt;

use crate::control::Control;
use crate::drawing::Drawing;
use crate::field::{Field, Surroundings};
use crate::message::Result;
use crate::project::{Built, Unit, Variation};
use crate::sample::sample;
use crate::setting::{self, Names, Setting};
use crate::uses;
use crate::value::Value;

#[derive(Clone, Copy)]
pub(crate) enum Item<'a> {
    Screen(&'a model::Screen),
    Menu(&'a model::Menu),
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
            Self::Menu(menu) => menu.fields[field].as_ref(),
        }
    }

    fn renderings(self) -> Vec<&'a Rendering> {
        match self {
            Self::Screen(screen) => screen.renderings.iter().collect(),
            Self::Menu(menu) => menu.rows.iter().flat_map(|row| &row.renderings).collect(),
        }
    }
}

impl<'a> View<'a> {
    pub(crate) fn all_of(built: &'a Built) -> Vec<Self> {
        let Built {
            unit,
            variation,
            repeated,
        } = built;
        let (block, compiled) = (&unit.block, &unit.compiled);
        let Some(rom) = &compiled.rom else {
            return Vec::new();
        };
        let screens = block.screens.iter().zip(&compiled.screens);
        let screens = screens.map(|(it, screen)| (&it.head, &it.fields, Item::Screen(screen)));
        let menus = block.menus.iter().zip(&compiled.menus);
        let menus = menus.map(|(it, menu)| (&it.head, &it.fields, Item::Menu(menu)));
        let mut views = Vec::new();
        for (head, fields, item) in screens.chain(menus) {
            for language_index in (0..=u8::MAX).take(compiled.languages.len().max(1)) {
                let uses = uses::all(&item.renderings(), &compiled.tables);
                views.push(Self {
                    unit,
                    head,
                    item,
                    language_index,
                    surroundings: Surroundings {
                        compiled,
                        rom,
                        uses,
                    },
                    fields,
                    variation,
                });
            }
        }
        views.retain(|view| view.language().is_none_or(|name| !repeated.contains(name)));
        views
    }

    /// Its name.
    pub fn name(&self) -> String {
        self.head.name.unraw().to_string()
    }

    /// Whether it is a menu.
    pub fn is_menu(&self) -> bool {
        matches!(self.item, Item::Menu(_))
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

    pub(crate) fn names(&self) -> Names {
        Names {
            screen: self.name(),
            fields: self.fields().map(|field| field.name()).collect(),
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

    fn fields(&self) -> impl Iterator<Item = Field<'_>> {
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
