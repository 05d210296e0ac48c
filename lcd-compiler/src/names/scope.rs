//! All that a block's rows and sequences can refer to.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::display::{Device, Marks};
use crate::errors::{Errors, Site};
use crate::fields::{Body, Choice};
use crate::syntax::template::{Piece, Placeholder, Spec, Template};
use crate::syntax::{self, TypeName, looks_like_a_constant};
use crate::text::Part;
use crate::translation::Translator;

pub(crate) struct Scope {
    pub(crate) device: Device,
    /// The names of the languages; none without `languages`.
    pub(crate) languages: Vec<String>,
    /// One for each language, or one without `languages`.
    pub(crate) translators: Vec<Translator>,
    /// Likewise.
    pub(crate) marks: Vec<Marks>,
    /// The named glyphs and the texts.
    pub(super) constants: BTreeMap<String, Part>,
    /// The inherited ones come first.
    pub(crate) choices: Vec<NamedChoice>,
    /// The path before the display's name in a `use`.
    pub(super) display_module: Option<String>,
    /// Whether the block's own glyphs draw any character.
    pub(crate) draws_characters: bool,
    /// Whether a name may seem unknown only because its item could not be read.
    pub(super) incomplete: bool,
}

pub(crate) struct NamedChoice {
    pub(super) name: String,
    pub(crate) declared: syntax::Choice,
    pub(crate) inherited: bool,
    /// Whether its enum has a lifetime.
    pub(crate) borrows: bool,
    /// Nothing until the choices in its labels are resolved, or if it shows itself.
    pub(crate) resolved: Option<Rc<Choice>>,
}

impl NamedChoice {
    pub(crate) fn labels(&self) -> &[Body] {
        self.resolved.as_ref().map_or(&[], |choice| &choice.labels)
    }
}

impl Scope {
    /// The index of the choice of this name. A block's own hides an inherited one.
    pub(super) fn choice_named(&self, name: &str) -> Option<usize> {
        self.choices.iter().rposition(|choice| choice.name == name)
    }

    /// The same for a type, whose path may say that it is the display's block that is meant.
    pub(super) fn choice_of_type(&self, name: &TypeName) -> Option<usize> {
        let beside_display = self.display_module.as_ref() == Some(&name.module);
        let is_meant = |choice: &NamedChoice| choice.inherited && choice.name == name.name;
        (self.choices.iter().position(is_meant))
            .filter(|_| beside_display && !name.module.is_empty())
            .or_else(|| self.choice_named(&name.name))
    }

    /// The cells of the glyph of this name, or 0.
    pub(crate) fn glyph_cells(&self, name: &str) -> usize {
        match self.constants.get(name) {
            Some(Part::Picture(tile)) => tile.symbols.len(),
            _ => 0,
        }
    }

    /// The glyph or the text that a placeholder names. It might have meant one of `fields`, which
    /// follow the name of their `owner`.
    pub(crate) fn constant(
        &self,
        placeholder: &Placeholder,
        fields: &[String],
        owner: Option<&str>,
        site: &Site,
        errors: &mut Errors,
    ) -> Option<Part> {
        let Placeholder { name, spec, quoted } = placeholder;
        let has_format = *spec != Spec::default();
        if let Some(part) = self.constants.get(name) {
            if has_format {
                let kind = if matches!(part, Part::Constant(_)) {
                    "text"
                } else {
                    "glyph"
                };
                let message = format!("{quoted}: a {kind} takes no format; write `{{{name}}}`");
                errors.push(site.error(message));
            }
            return Some(part.clone());
        }
        let known = fields
            .iter()
            .chain(self.constants.keys())
            .map(String::as_str);
        let mut kind = match (has_format, fields) {
            (true, _) => "field",
            (false, []) => "glyph",
            (false, _) => "field or glyph",
        };
        let remedy = match lcd_glyphs::nearest(name, known) {
            Some(nearest) => format!("did you mean `{nearest}`?"),
            None if has_format => match owner {
                Some(owner) => {
                    format!("declare it after the {owner}'s name, as in `({name}: i16)`")
                }
                None => format!(
                    "an arm shows only the whole value, which it binds as in `{name} => \"..\"`; show \
                     anything else in a screen's row, or in a choice with a variant such as \
                     `Count({name}: i16) = \"..\"`"
                ),
            },
            None if looks_like_a_constant(name) => {
                kind = "name";
                format!(
                    "a macro cannot see Rust's constants, so add `text {name} = \"..\";` to the \
                     block, with a literal, `env!` or `concat!`"
                )
            }
            None if lcd_glyphs::icon(name).is_some() => {
                format!("add `glyph {name} = icon({name});` for the stock icon")
            }
            None => format!("declare it, as in `glyph {name} = [\"..#..\"];`"),
        };
        if !self.incomplete {
            errors.push(site.error(format!("unknown {kind} `{name}`; {remedy}")));
        }
        None
    }

    /// The parts of a sequence's text, which has no fields and is one row high.
    pub(crate) fn sequence_parts(
        &self,
        template: &Template,
        site: &Site,
        errors: &mut Errors,
    ) -> Vec<Part> {
        let part = |piece: &Piece| {
            let fault = match piece {
                Piece::Text(text) => return Some(Part::Text(text.clone())),
                Piece::Code(code) => return Some(Part::Code(*code)),
                Piece::Spring => {
                    "only a screen's row has spare columns for `{_}`; write spaces".to_owned()
                }
                Piece::Placeholder(Placeholder { name, spec, quoted })
                    if *spec != Spec::default() && !self.constants.contains_key(name) =>
                {
                    format!("{quoted}: only a screen's row can show a field; move it there")
                }
                Piece::Placeholder(placeholder) => {
                    match self.constant(placeholder, &[], None, site, errors)? {
                        Part::Picture(tile) if tile.height() > 1 => {
                            too_tall(placeholder, tile.height(), "glyph")
                        }
                        part => return Some(part),
                    }
                }
            };
            errors.push(site.error(fault));
            None
        };
        template.pieces.iter().filter_map(part).collect()
    }
}

pub(super) fn too_tall(placeholder: &Placeholder, height: usize, kind: &str) -> String {
    format!(
        "{} is {height} rows high, which only a screen's row can show; use a {kind} of one row",
        placeholder.quoted
    )
}
