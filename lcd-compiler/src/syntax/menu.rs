//! The `menu` item.

use std::collections::HashSet;

use proc_macro2::{Delimiter, Ident, TokenTree};
use syn::ext::IdentExt;
use syn::{Error, LitStr, Result};

use super::edit::Edit;
use super::field::Field;
use super::head::{Attributes, Head};
use super::row::Row;
use super::tokens::{Setting, Tokens, is_punctuation, is_word};
use crate::errors::Errors;

/// The most levels that a menu has, with its top one.
pub const MAX_MENU_LEVELS: usize = 16;

/// `menu Name(field: Type, ..) { "row" if flag => effect, .. }`
#[derive(Clone)]
pub struct Menu {
    /// Its name and attributes.
    pub head: Head,
    /// Its fields.
    pub fields: Vec<Field>,
    /// Whether it has no parentheses, or empty ones. Fields that `#[cfg]` leaves out still count.
    pub is_unit: bool,
    pub(crate) markers: Markers,
    pub(crate) rows: Vec<MenuRow>,
    /// Whether `#[cfg]` left a row out, which may have been the one to use a field.
    pub(crate) lacks_rows: bool,
    /// Whether every field and row could be read.
    pub(crate) complete: bool,
}

/// The options, which stand among the rows of the top level.
#[derive(Clone, Default)]
pub(crate) struct Markers {
    pub(crate) selected: Option<Setting<LitStr>>,
    pub(crate) edited: Option<Setting<LitStr>>,
    /// The one for rows above, and the one for rows below.
    pub(crate) arrows: Option<Setting<[LitStr; 2]>>,
}

impl Markers {
    /// The columns that they take from each row.
    pub(crate) fn columns(&self) -> usize {
        1 + usize::from(self.arrows.is_some())
    }
}

#[derive(Clone)]
pub(crate) struct MenuRow {
    pub(crate) row: Row,
    pub(crate) condition: Option<Condition>,
    pub(crate) effect: Effect,
}

/// `if flag` or `if !flag`
#[derive(Clone)]
pub(crate) struct Condition {
    pub(crate) field: Ident,
    /// The value with which the row shows.
    pub(crate) value: bool,
}

/// What `Select` does on a row.
#[derive(Clone)]
pub(crate) enum Effect {
    Nothing,
    Back,
    Action { name: Ident, returns: bool },
    Pick { field: Ident, returns: bool },
    Edit(Vec<Edit>),
    Submenu(Vec<MenuRow>),
}

impl Menu {
    pub(super) fn parse(head: Head, tokens: &mut Tokens, errors: &mut Errors) -> Self {
        let mut fields = Vec::new();
        let list = tokens.eat_group(Delimiter::Parenthesis);
        let is_unit = list.as_ref().is_none_or(|group| group.stream().is_empty());
        let has_fields = list.is_none_or(|list| Field::parse_list(&list, &mut fields, errors));
        let mut parser = Parser::default();
        let (rows, has_rows) = parser.level(tokens, errors);
        if has_rows && rows.is_empty() && !parser.lacks_rows {
            errors.push(head.empty_error("rows such as `\"Start\" => action Start`"));
        }
        for field in &mut fields {
            field.is_edited = parser.edited.contains(&field.name.unraw());
        }
        Self {
            head,
            fields,
            is_unit,
            markers: parser.markers,
            rows,
            lacks_rows: parser.lacks_rows,
            complete: has_fields && has_rows,
        }
    }
}

#[derive(Default)]
struct Parser {
    markers: Markers,
    lacks_rows: bool,
    /// The numbers of the rows that lead to the level being read.
    path: Vec<usize>,
    /// The fields that rows edit.
    edited: HashSet<Ident>,
}

impl Parser {
    /// Reads rows in braces, and tells whether all was well.
    fn level(&mut self, tokens: &mut Tokens, errors: &mut Errors) -> (Vec<MenuRow>, bool) {
        let (mut rows, mut written) = (Vec::new(), 0);
        let complete = tokens.body("the rows", errors, |tokens, errors| {
            let wanted = Attributes::keep(tokens, errors)?;
            if tokens
                .peek_second()
                .is_some_and(|next| is_punctuation(next, ':'))
            {
                return self.option(tokens, wanted);
            }
            written += 1;
            self.path.push(written);
            let row = self.row(tokens, errors);
            self.path.pop();
            self.lacks_rows |= !wanted;
            rows.extend(Some(row?).filter(|_| wanted));
            Ok(())
        });
        (rows, complete)
    }

    fn option(&mut self, tokens: &mut Tokens, wanted: bool) -> Result<()> {
        #[derive(Clone, Copy)]
        enum Key {
            Marker,
            EditMarker,
            Arrows,
        }
        let keys = [
            ("marker", Key::Marker),
            ("edit_marker", Key::EditMarker),
            ("arrows", Key::Arrows),
        ];
        let span = tokens.span();
        let key = tokens.one_of("option of a menu", &keys)?;
        tokens.eat(':');
        if !self.path.is_empty() {
            let message = "an option holds for the whole menu; move it to the top level";
            return Err(Error::new(span, message));
        }
        let mut left_out = Markers::default();
        let markers = if wanted {
            &mut self.markers
        } else {
            &mut left_out
        };
        let marker = |tokens: &mut Tokens| tokens.string("a marker such as `\"→\"`");
        let repeated = match key {
            Key::Marker => tokens.set(&mut markers.selected, marker)?,
            Key::EditMarker => tokens.set(&mut markers.edited, marker)?,
            Key::Arrows => tokens.set(&mut markers.arrows, arrows)?,
        };
        if repeated {
            return Err(Error::new(span, "this option is given twice; remove one"));
        }
        Ok(())
    }

    fn row(&mut self, tokens: &mut Tokens, errors: &mut Errors) -> Result<MenuRow> {
        let span = tokens.span();
        let mut row = Row::parse(tokens, 0)?;
        let numbers: Vec<_> = self.path.iter().map(usize::to_string).collect();
        row.context = numbers.join(".");
        if row.wrap.take_if(|rows| *rows > 1).is_some() {
            let message =
                "a row of a menu is one row high; remove `wrap`, and write a row for each";
            errors.add(span, message);
        }
        let condition = match tokens.eat_word("if") {
            Some(_) => Some(condition(tokens)?),
            None => None,
        };
        let effect = if tokens.eat('=') {
            tokens.punctuation('>', "after `=`, as in `\"Start\" => action Start`")?;
            self.effect(tokens, errors)?
        } else if matches!(tokens.peek(), Some(TokenTree::Group(_))) {
            return Err(tokens.expected("`=>` before a submenu's rows"));
        } else {
            Effect::Nothing
        };
        if tokens.peek().is_some_and(|next| is_word(next, "if")) {
            let message = "`if` comes before `=>`, as in `\"Stop\" if running => action Stop`";
            return Err(Error::new(tokens.span(), message));
        }
        Ok(MenuRow {
            row,
            condition,
            effect,
        })
    }

    fn effect(&mut self, tokens: &mut Tokens, errors: &mut Errors) -> Result<Effect> {
        #[derive(Clone, Copy)]
        enum Word {
            Action,
            Back,
            Edit,
            Pick,
        }
        if matches!(tokens.peek(), Some(TokenTree::Group(_))) {
            return self.submenu(tokens, errors);
        }
        if let Some(TokenTree::Ident(name)) = tokens.peek() {
            let word = name.to_string();
            if word.starts_with(char::is_uppercase) && word != "Back" {
                let message =
                    format!("an event needs `action` before its name; write `action {name}`");
                return Err(Error::new(name.span(), message));
            }
        }
        let words = [
            ("action", Word::Action),
            ("back", Word::Back),
            ("edit", Word::Edit),
            ("pick", Word::Pick),
        ];
        Ok(match tokens.one_of("word after `=>`", &words)? {
            Word::Back => Effect::Back,
            Word::Edit => {
                let edits = Edit::parse_all(tokens)?;
                (self.edited).extend(edits.iter().map(|edit| edit.field.unraw()));
                Effect::Edit(edits)
            }
            Word::Action => Effect::Action {
                name: tokens.name("the name of an event, as in `action Start`")?,
                returns: then_back(tokens)?,
            },
            Word::Pick => Effect::Pick {
                field: tokens.ident("the name of a list, as in `pick files`")?,
                returns: then_back(tokens)?,
            },
        })
    }

    fn submenu(&mut self, tokens: &mut Tokens, errors: &mut Errors) -> Result<Effect> {
        let span = tokens.span();
        if self.path.len() == MAX_MENU_LEVELS {
            let message = format!(
                "a menu has at most {MAX_MENU_LEVELS} levels, and this is one more; move its rows \
                 up, or to a menu of their own"
            );
            return Err(Error::new(span, message));
        }
        let lacked_rows = std::mem::take(&mut self.lacks_rows);
        let (rows, complete) = self.level(tokens, errors);
        if complete && rows.is_empty() && !self.lacks_rows {
            errors.add(
                span,
                "this submenu has no rows; add one, such as `\"Back\" => back`",
            );
        }
        self.lacks_rows |= lacked_rows;
        Ok(Effect::Submenu(rows))
    }
}

fn condition(tokens: &mut Tokens) -> Result<Condition> {
    const EXPECTED: &str = "a `bool` field or its negation after `if`, as in `if !running`; work \
                            anything else out in the application, and keep the result in a field";
    let value = !tokens.eat('!');
    let field = tokens.ident(EXPECTED)?;
    let is_arrow = tokens.is_at('=')
        && !tokens
            .peek_second()
            .is_some_and(|it| is_punctuation(it, '='));
    let goes_on = matches!(
        tokens.peek(),
        Some(TokenTree::Punct(_) | TokenTree::Group(_))
    );
    if goes_on && !is_arrow && !tokens.is_at(',') {
        return Err(tokens.expected(EXPECTED));
    }
    Ok(Condition { field, value })
}

fn then_back(tokens: &mut Tokens) -> Result<bool> {
    let returns = tokens.eat_word("then").is_some();
    if returns && tokens.eat_word("back").is_none() {
        return Err(tokens.expected("`back` after `then`"));
    }
    Ok(returns)
}

fn arrows(tokens: &mut Tokens) -> Result<[LitStr; 2]> {
    const EXPECTED: &str = "the two arrows, as in `[\"↑\", \"↓\"]`";
    let wrong = tokens.expected(EXPECTED);
    let list = tokens.group(Delimiter::Bracket, EXPECTED)?;
    let arrows = list.separated(|tokens| tokens.string(EXPECTED))?;
    arrows.try_into().map_err(|_| wrong)
}
