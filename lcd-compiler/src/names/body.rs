//! Resolves the rows of a screen or the label of a variant, and translates them.

use std::collections::HashMap;

use proc_macro2::Ident;
use syn::ext::IdentExt;

use super::scope::{Scope, too_tall};
use super::types::{cannot_show, labelled_operand, plain_operand, value_type};
use crate::errors::{Errors, Site};
use crate::fields::{
    self, Body, Content, FieldUse, Operand, Request, Row, ValueKind, ValueType, Wrap, big_separator,
};
use crate::syntax::template::{Piece, Placeholder};
use crate::syntax::{self, Field};
use crate::text::Part;
use crate::translation::{Original, Wording};

/// Rows as they are written, with the fields that they may show.
pub(crate) struct Item<'a> {
    /// Such as `screen`.
    pub(crate) keyword: &'static str,
    pub(crate) name: &'a Ident,
    /// What the fields follow the name of, such as `variant`. An arm can have none.
    pub(crate) owner: Option<&'static str>,
    pub(crate) fields: &'a [Field],
    pub(crate) rows: &'a [syntax::Row],
    /// Whether nothing in it may be higher than a row.
    pub(crate) is_flat: bool,
    /// Whether every field and row could be read.
    pub(crate) complete: bool,
    /// Whether a field that no row shows is a mistake.
    pub(crate) shows_all_fields: bool,
    /// The columns that a menu's markers take.
    pub(crate) markers: usize,
    /// The lists that a menu's row picks from, or that were picked from on the way to it.
    pub(crate) picked: Vec<&'a Ident>,
}

impl<'a> Item<'a> {
    pub(crate) fn screen(screen: &'a syntax::Screen) -> Self {
        Self {
            keyword: "screen",
            name: &screen.head.name,
            owner: Some("screen"),
            fields: &screen.fields,
            rows: &screen.body.rows,
            is_flat: false,
            complete: screen.body.complete,
            shows_all_fields: !screen.body.lacks_rows,
            markers: 0,
            picked: Vec::new(),
        }
    }

    /// A page of a menu, or with other settings one of its rows.
    pub(crate) fn menu_rows(
        menu: &'a syntax::Menu,
        rows: &'a [syntax::Row],
        picked: Vec<&'a Ident>,
    ) -> Self {
        Self {
            keyword: "menu",
            name: &menu.head.name,
            owner: Some("menu"),
            fields: &menu.fields,
            rows,
            is_flat: false,
            complete: menu.complete,
            shows_all_fields: false,
            markers: 0,
            picked,
        }
    }

    pub(super) fn label(choice: &'a Ident, arm: &'a syntax::Arm) -> Self {
        Self {
            keyword: "choice",
            name: choice,
            owner: matches!(arm.case, syntax::Case::Variant { .. }).then_some("variant"),
            fields: &arm.fields,
            rows: std::slice::from_ref(&arm.row),
            is_flat: true,
            complete: arm.complete,
            shows_all_fields: true,
            markers: 0,
            picked: Vec::new(),
        }
    }
}

/// A row as it is written, with what each of its placeholders stands for unless it is faulty.
struct SourceRow {
    original: Original,
    meanings: Vec<Option<Part>>,
}

/// An item's fields. All the rows of a menu share these, so that each is looked at once.
pub(crate) struct FieldNames {
    pub(crate) names: Vec<String>,
    indices: HashMap<String, usize>,
    /// Nothing for one that is faulty.
    pub(crate) types: Vec<Option<ValueType>>,
}

impl FieldNames {
    pub(crate) fn new(fields: &[Field], scope: &Scope) -> Self {
        let names: Vec<_> = fields
            .iter()
            .map(|it| it.name.unraw().to_string())
            .collect();
        Self {
            indices: names.iter().cloned().zip(0..).collect(),
            names,
            types: fields.iter().map(|it| value_type(it, scope)).collect(),
        }
    }

    pub(crate) fn index(&self, name: &str) -> Option<usize> {
        self.indices.get(name).copied()
    }
}

struct Resolver<'a> {
    item: &'a Item<'a>,
    scope: &'a Scope,
    fields: &'a mut FieldNames,
    uses: Vec<FieldUse>,
}

pub(crate) fn resolve(item: &Item<'_>, scope: &Scope, errors: &mut Errors) -> Body {
    let mut fields = FieldNames::new(item.fields, scope);
    let body = resolve_among(item, &mut fields, scope, errors);
    let types = fields.types;
    Body { types, ..body }
}

pub(crate) fn resolve_among(
    item: &Item<'_>,
    fields: &mut FieldNames,
    scope: &Scope,
    errors: &mut Errors,
) -> Body {
    let name = item.name.unraw().to_string();
    let mut resolver = Resolver {
        item,
        scope,
        fields,
        uses: Vec::new(),
    };
    let source_row = |row| resolver.source_row(row, &name, errors);
    let rows: Vec<_> = item.rows.iter().map(source_row).collect();
    // A misspelt name may have been meant for the field.
    if item.shows_all_fields && item.complete && rows.iter().all(SourceRow::is_sound) {
        resolver.check_all_are_shown(errors);
    }
    let in_language = |language| {
        let rows = item.rows.iter().zip(&rows);
        (rows.map(|(row, source)| resolver.row(row, source, language, errors))).collect()
    };
    Body {
        site: Site::source(item.name.span(), format!("{} `{name}`", item.keyword)),
        languages: (0..scope.translators.len()).map(in_language).collect(),
        messages: rows.iter().map(|row| row.original.message()).collect(),
        types: Vec::new(),
        uses: resolver.uses,
    }
}

impl SourceRow {
    fn is_sound(&self) -> bool {
        self.original.wording.template.faults.is_empty() && self.is_resolved()
    }

    fn is_resolved(&self) -> bool {
        self.meanings.iter().all(Option::is_some)
    }
}

impl Resolver<'_> {
    fn source_row(&mut self, row: &syntax::Row, item: &str, errors: &mut Errors) -> SourceRow {
        let original = Original::new(row, self.item.keyword, item, errors);
        // A field that could not be read would be reported again as unknown.
        let unreported = &mut Errors::default();
        let errors = if self.item.complete {
            errors
        } else {
            unreported
        };
        let Wording { template, site, .. } = &original.wording;
        let is_alone = matches!(*template.pieces, [Piece::Placeholder(_)]);
        let (align, columns) = (
            row.align,
            self.scope.device.geometry.columns - self.item.markers,
        );
        let wrap = (row.wrap.filter(|_| is_alone)).map(|rows| Wrap {
            columns,
            rows,
            align,
        });
        let meanings = (template.placeholders())
            .map(|placeholder| self.meaning(placeholder, wrap, site, errors))
            .collect();
        SourceRow { original, meanings }
    }

    fn meaning(
        &mut self,
        placeholder: &Placeholder,
        wrap: Option<Wrap>,
        site: &Site,
        errors: &mut Errors,
    ) -> Option<Part> {
        let is_flat = self.item.is_flat;
        let Some(field) = self.fields.index(&placeholder.name) else {
            let (names, owner) = (&self.fields.names, self.item.owner);
            return match self
                .scope
                .constant(placeholder, names, owner, site, errors)?
            {
                Part::Picture(tile) if is_flat && tile.height() > 1 => {
                    errors.push(site.error(too_tall(placeholder, tile.height(), "glyph")));
                    None
                }
                part => Some(part),
            };
        };
        if self.fields.types[field]?.kind == ValueKind::Other && placeholder.spec.labels.is_none() {
            let declared = &self.item.fields[field];
            if !self.scope.incomplete {
                errors.add(declared.written.span, cannot_show(declared, self.scope));
            }
            self.fields.types[field] = None;
            return None;
        }
        let field_use = match self.field_use(field, placeholder, wrap) {
            Ok(field_use) => field_use?,
            Err(fault) => {
                errors.push(site.error(format!("{}: {fault}", placeholder.quoted)));
                return None;
            }
        };
        if let (true, Content::Cells { extent, .. }) = (is_flat, field_use.kind.content(0)) {
            // A title that wraps has the rows for it.
            if extent.height
                > wrap
                    .filter(|wrap| wrap.columns == extent.width)
                    .map_or(1, |wrap| wrap.rows)
            {
                errors.push(site.error(too_tall(placeholder, extent.height, "field")));
                return None;
            }
        }
        let (index, is_number) = (self.uses.len(), field_use.kind.is_number());
        self.uses.push(field_use);
        Some(Part::Field { index, is_number })
    }

    /// Nothing if its type is faulty.
    fn operand(&self, field: usize) -> Option<(Operand, ValueKind)> {
        let kind = self.fields.types[field]?.kind;
        Some((
            plain_operand(field, &self.item.fields[field].written, kind),
            kind,
        ))
    }

    /// Nothing if it rests on a mistake that is reported elsewhere.
    fn field_use(
        &self,
        field: usize,
        placeholder: &Placeholder,
        wrap: Option<Wrap>,
    ) -> Result<Option<FieldUse>, String> {
        let (scope, spec) = (self.scope, &placeholder.spec);
        let Some((operand, value)) = self.operand(field) else {
            return Ok(None);
        };
        let (operand, choice) = match (&spec.labels, value) {
            (Some(labels), _) if scope.incomplete && scope.choice_named(labels).is_none() => {
                return Ok(None);
            }
            (Some(labels), _) => {
                let written = &self.item.fields[field].written;
                let (operand, choice) = labelled_operand(operand, written, labels, scope)?;
                (operand, Some(choice))
            }
            (None, ValueKind::Choice(choice)) => (operand, Some(choice)),
            (None, _) => (operand, None),
        };
        let value = match value {
            ValueKind::List if choice.is_none() => self.element_kind(field)?,
            value => value,
        };
        let (mut operands, mut bar_end) = (vec![operand], None);
        if let Some(name) = spec.bar_end() {
            let Some((end, kind)) = self.operand(self.bar_end(name)?) else {
                return Ok(None);
            };
            operands.push(end);
            bar_end = Some(kind);
        }
        let request = Request {
            name: &placeholder.name,
            spec,
            value,
            is_edited: self.item.fields[field].is_edited,
            bar_end,
            device: &scope.device,
            marks: &scope.marks,
            wrap,
        };
        let kind = match choice.map(|choice| &scope.choices[choice].resolved) {
            Some(Some(choice)) => fields::labels(&request, choice.clone())?,
            Some(None) => return Ok(None),
            None => fields::select(&request)?,
        };
        Ok(Some(FieldUse {
            placeholder: placeholder.clone(),
            operands,
            kind,
        }))
    }

    /// What one name of a list is shown as.
    fn element_kind(&self, list: usize) -> Result<ValueKind, String> {
        let name = &self.fields.names[list];
        if !self.item.picked.iter().any(|field| field.unraw() == name) {
            return Err(format!(
                "`{name}` is a list, which takes a row for each name; show it in a row of a menu \
                 that ends in `=> pick {name}`"
            ));
        }
        Ok(match self.item.fields[list].written.conversion {
            Some(_) => ValueKind::Display,
            None => ValueKind::Str,
        })
    }

    fn bar_end(&self, name: &str) -> Result<usize, String> {
        self.fields.index(name).ok_or_else(|| {
            let remedy =
                match lcd_glyphs::nearest(name, self.fields.names.iter().map(String::as_str)) {
                    Some(nearest) => format!("did you mean `{nearest}`?"),
                    None => "end the range with a number or a field, as in `0..=100`".to_owned(),
                };
            format!(
                "`{name}` is no field of this {}; {remedy}",
                self.item.owner.unwrap_or("choice")
            )
        })
    }

    fn check_all_are_shown(&self, errors: &mut Errors) {
        let operands = || self.uses.iter().flat_map(|field_use| &field_use.operands);
        for (index, (field, name)) in self.item.fields.iter().zip(&self.fields.names).enumerate() {
            if operands().all(|operand| operand.field != index) {
                let message = format!(
                    "no row shows the field `{name}`; \
                     put `{{{name}:5}}` or the like in one, or remove the field"
                );
                errors.add(field.name.span(), message);
            }
        }
    }

    fn row(
        &self,
        row: &syntax::Row,
        source: &SourceRow,
        language: usize,
        errors: &mut Errors,
    ) -> Row {
        let original = &source.original;
        // No catalogue has an entry for a row with a misspelt name.
        let wording = if source.is_resolved() {
            self.scope.translators[language].translate(original, errors)
        } else {
            (language == 0).then(|| original.wording.clone())
        };
        let parts = wording.as_ref().map(|wording| self.parts(wording, source));
        let Wording { text, site, .. } = wording.unwrap_or_else(|| original.wording.clone());
        Row {
            align: row.align,
            wrap: row.wrap,
            has_markers: self.item.markers > 0,
            text,
            site,
            parts: parts.unwrap_or_default(),
        }
    }

    /// A wording's parts, with its placeholders matched to those of the source text.
    fn parts(&self, wording: &Wording, source: &SourceRow) -> Vec<Part> {
        let placeholders = source.original.wording.template.placeholders();
        let mut unused: Vec<_> = placeholders.zip(&source.meanings).collect();
        let part = |piece: &Piece| match piece {
            Piece::Text(text) => Some(Part::Text(text.clone())),
            Piece::Spring => Some(Part::Spring),
            Piece::Code(code) => Some(Part::Code(*code)),
            Piece::Placeholder(placeholder) => {
                let index = unused.iter().position(|(it, _)| *it == placeholder)?;
                unused.remove(index).1.clone()
            }
        };
        let mut parts: Vec<Part> = wording.template.pieces.iter().filter_map(part).collect();
        let size = |part: &Part| match part {
            Part::Field { index, .. } => self.uses[*index].kind.big_size(),
            _ => None,
        };
        for start in 0..parts.len() {
            if let [before, middle, after, ..] = &mut parts[start..] {
                if let (Some(sizes), Part::Text(text)) = (size(before).zip(size(after)), &*middle) {
                    *middle = big_separator(text, sizes.into()).unwrap_or_else(|| middle.clone());
                }
            }
        }
        parts
    }
}
